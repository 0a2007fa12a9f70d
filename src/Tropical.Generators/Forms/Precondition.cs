using Tropical.Generators.Ir;

namespace Tropical.Generators.Forms;

/// <summary>
/// A condition on the data alone, Excess ≤ 𝟙 for each value of its indices. It is what is left when the unknowns
/// cancel between two terms, as s ≤ t is left of s ≤ x and x ≤ t.
/// </summary>
/// <param name="First">One of the two terms, with each ⊕ in its coefficient opened.</param>
internal sealed record Precondition(Monomial Excess, Monomial First, Monomial Second)
{
    private const int Most = 200;

    /// <summary>The spans of unknowns whose elements its terms are about. If one is empty it need not hold.</summary>
    public IReadOnlyList<Dimension> Spans { get; init; } = [];

    /// <summary>Whether it says that one datum is at most another.</summary>
    public bool ComparesTwoData =>
        Excess.Factors is [{ Base.Value.Op: Op.Datum } a, { Base.Value.Op: Op.Datum } b]
        && a.Exponent == -b.Exponent
        && Excess.Constant == Excess.Semifield.One;

    public static List<Precondition> Derive(Semifield semifield, IEnumerable<Term> terms) =>
        [
            .. Pairs(semifield, terms)
                .Take(Most)
                .Where(condition => !condition.Excess.Powers.IsEmpty)
                .GroupBy(condition => condition.Excess)
                .Select(same => same.First())
                .OrderBy(condition => condition.Excess),
        ];

    /// <summary>In ordinary arithmetic, with each factor on the side where its exponent is positive.</summary>
    public string Describe(Notation notation)
    {
        Semifield semifield = Excess.Semifield;
        int constantSide = Excess.Constant > semifield.One ? 1 : -1;
        string Side(int sign)
        {
            Monomial side = Excess.Where(atom => Excess.Powers[atom].Sign == sign);
            side = sign == constantSide ? side : side with { Constant = semifield.One };
            return notation.Of(side.Pow(sign).ToExpr());
        }

        return $"{Side(1)} {(semifield.IsMax ? "≤" : "≥")} {Side(-1)}";
    }

    /// <summary>
    /// Nothing cancels under a condition, so such a term would give a relation that no one could read.
    /// </summary>
    private static bool HasCondition(Term term) =>
        term.Coefficient.Atoms.Any(atom => atom.Value.AndDescendants().Any(part => part.Op == Op.When));

    private static IEnumerable<Precondition> Pairs(Semifield semifield, IEnumerable<Term> terms)
    {
        ILookup<Powers<Coordinate>, Monomial> byDirection = terms
            .Where(term => !term.IsObjective && !HasCondition(term))
            .ToLookup(
                term => term.Exponents.Pow(1 / term.Exponents.Scale),
                term => term.Coefficient.Opened().Pow(1 / term.Exponents.Scale)
            );
        foreach (IGrouping<Powers<Coordinate>, Monomial> direction in byDirection)
        {
            // Each pair of opposite directions is met once, from the one that starts upwards.
            if (direction.Key.Factors is [{ Exponent.Sign: < 0 }, ..])
            {
                continue;
            }

            IEnumerable<Subscript> indices = direction.Key.Factors.SelectMany(factor => factor.Base.Place.Indices);
            List<Dimension> spans = [.. indices.Select(index => index.Dimension!)];
            IEnumerable<Monomial> opposite = direction.Key.IsEmpty
                ? [Monomial.One(semifield)]
                : byDirection[direction.Key.Pow(-1)];
            foreach (Monomial first in direction)
            {
                foreach (Monomial second in opposite)
                {
                    Monomial excess = first * second;
                    Rational scale = 1 / excess.Powers.Scale;
                    yield return new(excess.Pow(scale), first.Pow(scale), second.Pow(scale)) { Spans = spans };
                }
            }
        }
    }
}
