using Tropical.Generators.Ir;

namespace Tropical.Generators.Forms;

/// <summary>Rewrites an expression of the data as a ⊕ of monomials, the same for any way of spelling it.</summary>
internal sealed class Coefficients(Semifield semifield, Budget budget)
{
    /// <summary>A product of ⊕s is multiplied out up to this many terms. Past it, a ⊕ is cheaper left whole.</summary>
    private const int MostDistributed = 4;

    public static MistakeException Negative(Semifield semifield, Expr constant) =>
        new(MistakeKind.Semifield, $"{semifield} has no negative numbers.", constant.Span);

    /// <summary>The monomials whose ⊕ is the given power of an expression. 𝟘 has none.</summary>
    public List<Monomial> Of(Expr data, Rational exponent)
    {
        budget.Spend(1, data.Span);
        if (exponent.IsZero)
        {
            return [Monomial.One(semifield)];
        }

        if (data.Op is Op.Number or Op.Infinity)
        {
            return Constant(data, exponent);
        }

        if (semifield.IsOplus(data, exponent))
        {
            IEnumerable<Monomial> terms = data.Operands.SelectMany(operand => Of(operand, exponent));
            return data.Reduction is { } reduction
                ? [.. terms.Select(body => OplusOver(reduction.Index, body, data.Span)).Distinct()]
                : [.. terms.Distinct()];
        }

        return semifield.FactorsOf(data) is { } factors ? Product(factors, exponent) : [Whole(data, exponent)];
    }

    /// <summary>m − m is 𝟙 where m is a ⊕ over an index, although its inverse is no ⊕ and so is another atom.</summary>
    private static Monomial CancelInverses(Monomial product)
    {
        foreach ((Atom oplus, Rational exponent) in product.Factors.Where(factor => factor.Base.Body is not null))
        {
            var whole = new Atom(oplus.Value);
            Rational inverse = -product.Powers[whole];
            if (inverse.Sign > 0)
            {
                Rational common = inverse < exponent ? inverse : exponent;
                product *=
                    Monomial.Of(product.Semifield, oplus, -common) * Monomial.Of(product.Semifield, whole, common);
            }
        }

        return product;
    }

    private List<Monomial> Constant(Expr constant, Rational exponent)
    {
        if (semifield.IsTimes && constant.Value.Sign < 0)
        {
            throw Negative(semifield, constant);
        }

        if (constant.Op == Op.Number && !(semifield.IsTimes && constant.Value.IsZero))
        {
            return [new Monomial(semifield, constant.Value, default).Pow(exponent)];
        }

        // It is at one end of the order, and a negative exponent takes it to the other.
        bool isZero = semifield.IsMax ? constant.Value.Sign <= 0 : constant.Value.Sign > 0;
        bool isKept = exponent.Sign > 0;
        return isZero == isKept
            ? []
            : throw new MistakeException(
                MistakeKind.Contradiction,
                "No finite point can make up for this constant, which is infinite in the direction that tightens.",
                constant.Span
            );
    }

    private List<Monomial> Product(List<(Expr Base, Rational Exponent)> factors, Rational exponent)
    {
        // 𝟘 absorbs everything, even a constant that would be an error without it.
        if (factors.Exists(factor => IsZero(factor.Base, factor.Exponent * exponent)))
        {
            return [];
        }

        List<Monomial> product = [Monomial.One(semifield)];
        foreach ((Expr factor, Rational power) in factors)
        {
            List<Monomial> terms = Of(factor, power * exponent);
            if (terms.Count == 0)
            {
                return [];
            }

            bool wouldGrow = factors.Count > 1 && terms.Count > 1 && terms.Count * product.Count > MostDistributed;
            List<Monomial> kept = wouldGrow && !terms.TrueForAll(HasPass) ? [Whole(factor, power * exponent)] : terms;
            budget.Spend(product.Count * kept.Count, factor.Span);
            product = [.. product.SelectMany(left => kept.Select(right => CancelInverses(left * right))).Distinct()];
        }

        return product;
    }

    /// <summary>
    /// A ⊕ over the data is always multiplied out, as only then is it vectorized and its elements named.
    /// </summary>
    private bool HasPass(Monomial term) =>
        term.Atoms.Any(atom => atom.Value.Reduction?.Kind == semifield.SumOp() && atom.Value.FreeIndices.Count == 0);

    private bool IsZero(Expr data, Rational exponent) =>
        !exponent.IsZero && data.Equals(semifield.Power(semifield.Identity(isZero: true), exponent.Sign, default));

    private Monomial Whole(Expr data, Rational exponent) => Monomial.Of(semifield, new(data.Canonical()), exponent);

    /// <summary>Takes out of the ⊕ what does not depend on the index, so that like ones are computed once.</summary>
    private Monomial OplusOver(Subscript index, Monomial body, Span span)
    {
        // The inverse of an empty maximum is endless. Inside the ⊕ that only matters if there is an element.
        static bool MayBeEndless(Atom atom) => atom is { Body: null, Value: { Op: Op.Reduce, Combiner: not Op.Add } };
        bool Varies(Atom atom) => atom.Value.FreeIndices.Contains(index);

        Monomial plain = OplusOver(index, body, Varies, span);
        return plain.Atoms.Any(MayBeEndless) && body.Atoms.Any(Varies)
            ? OplusOver(index, body, atom => Varies(atom) || MayBeEndless(atom), span)
            : plain;
    }

    private Monomial OplusOver(Subscript index, Monomial body, Func<Atom, bool> staysInside, Span span)
    {
        Powers<Atom> inside = body.Powers.Where(staysInside);
        Monomial outside = body.Where(atom => !staysInside(atom));
        Rational scale = inside.Factors.All(factor => factor.Exponent.Abs == inside.Scale) ? inside.Scale : 1;
        Atom oplus = Atom.Oplus(index, new(semifield, semifield.One, inside.Pow(1 / scale)), span);
        return CancelInverses(outside * Monomial.Of(semifield, oplus, scale));
    }
}
