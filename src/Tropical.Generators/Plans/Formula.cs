namespace Tropical.Generators.Plans;

/// <summary>Straight-line semifield arithmetic on the terms of a problem. Making one folds 𝟘 and 𝟙 away.</summary>
internal abstract record Formula
{
    public static Formula Zero { get; } = new OplusFormula([]);

    public static Formula One { get; } = new OtimesFormula([]);

    public bool IsZero => this is OplusFormula { Operands.Count: 0 };

    public bool IsOne => this is OtimesFormula { Factors.Count: 0 };

    public bool IsLeaf => this is Step or TermFormula;

    public virtual IEnumerable<Formula> Parts => [];

    /// <summary>The steps and the terms that it is written in.</summary>
    public IEnumerable<Formula> Leaves => IsLeaf ? [this] : Parts.SelectMany(part => part.Leaves);

    public static Formula operator +(Formula a, Formula b) => Oplus([a, b]);

    public static Formula operator *(Formula a, Formula b) => Otimes([(a, 1), (b, 1)]);

    public static Formula Oplus(IEnumerable<Formula> operands)
    {
        Formula[] all =
        [
            .. operands.SelectMany(part => part is OplusFormula inner ? inner.Operands : [part]).Distinct(),
        ];
        return all.Length == 1 ? all[0] : new OplusFormula(new(all));
    }

    /// <summary>Only what is known to be finite may have a negative exponent.</summary>
    public static Formula Otimes(IEnumerable<(Formula Base, Rational Exponent)> factors)
    {
        List<(Formula Base, Rational Exponent)> all = [];
        foreach ((Formula factor, Rational exponent) in factors.Where(factor => !factor.Exponent.IsZero))
        {
            all.AddRange(
                factor is OtimesFormula product
                    ? product.Factors.Select(inner => (inner.Base, inner.Exponent * exponent))
                    : [(factor, exponent)]
            );
        }

        if (all.Exists(factor => factor.Base.IsZero))
        {
            return Zero;
        }

        return all is [var only] && only.Exponent == 1 ? only.Base : new OtimesFormula([.. all]);
    }

    /// <summary>A row times a column.</summary>
    public static Formula Dot(IEnumerable<Formula> row, IEnumerable<Formula> column) =>
        Oplus(row.Zip(column, (a, b) => a * b));

    /// <summary>The steps and the terms that some formulas need.</summary>
    public static HashSet<Formula> Needs(IEnumerable<Formula> roots)
    {
        HashSet<Formula> seen = [];
        var pending = new Stack<Formula>(roots);
        while (pending.Count > 0)
        {
            Formula next = pending.Pop();
            if (next.IsLeaf && !seen.Add(next))
            {
                continue;
            }

            foreach (Formula part in next.Parts)
            {
                pending.Push(part);
            }
        }

        return seen;
    }

    /// <summary>The numbers of the terms that some formulas need, in order.</summary>
    public static List<int> TermsOf(params IEnumerable<Formula> roots) =>
        [.. Needs(roots).OfType<TermFormula>().Select(term => term.Index).OrderBy(index => index)];

    public Formula Pow(Rational exponent) => exponent == 1 ? this : Otimes([(this, exponent)]);
}

/// <summary>The coefficient of a term of the tropical form.</summary>
internal sealed record TermFormula(int Index) : Formula;

internal sealed record OplusFormula(EquatableArray<Formula> Operands) : Formula
{
    public override IEnumerable<Formula> Parts => Operands;
}

internal sealed record OtimesFormula(EquatableArray<(Formula Base, Rational Exponent)> Factors) : Formula
{
    public override IEnumerable<Formula> Parts => Factors.Select(factor => factor.Base);
}

/// <summary>A finite point from <paramref name="Low"/> to the inverse of <paramref name="InverseHigh"/>.</summary>
/// <param name="Coordinate">Which of the caller's fractions chooses it, if there are any.</param>
internal sealed record BetweenFormula(Formula Low, Formula InverseHigh, int Coordinate) : Formula
{
    /// <summary>Whether it is the low end, even 𝟘, where the fraction asks for an end that is missing.</summary>
    public bool MayStayLoose { get; init; }

    public override IEnumerable<Formula> Parts => [Low, InverseHigh];
}

/// <summary>
/// The point at a share of the way from <paramref name="P"/> to the inverse of <paramref name="InverseQ"/>. It is 𝟘 if
/// P is, and else infinite if the other end is.
/// </summary>
internal sealed record BalanceFormula(Formula P, Formula InverseQ, Rational Share) : Formula
{
    public override IEnumerable<Formula> Parts => [P, InverseQ];
}

/// <summary>The nearest value to a wish in an interval, or another finite one if that is infinite or far.</summary>
internal sealed record WishedFormula(Formula Wish, Formula Low, Formula InverseHigh) : Formula
{
    public override IEnumerable<Formula> Parts => [Wish, Low, InverseHigh];
}

/// <summary>The low end of an interval, or the high end if the low one is infinite or far.</summary>
internal sealed record LeastOrGreatestFormula(Formula Low, Formula InverseHigh) : Formula
{
    public override IEnumerable<Formula> Parts => [Low, InverseHigh];
}

/// <summary>The low end of an interval; or if that is 𝟘 the high end; or else 𝟙.</summary>
internal sealed record FiniteEndFormula(Formula Low, Formula InverseHigh) : Formula
{
    public override IEnumerable<Formula> Parts => [Low, InverseHigh];
}

/// <summary>The high end of an interval, or its nearest point to 𝟙 if that end is infinite or far.</summary>
internal sealed record GreatestOrOneFormula(Formula Low, Formula InverseHigh) : Formula
{
    public override IEnumerable<Formula> Parts => [Low, InverseHigh];
}

/// <summary>A value that is computed once, into a variable.</summary>
/// <param name="HoldsInverse">
/// Whether the variable holds the inverse, as the paper's q1 does for an entry of q⁻.
/// </param>
/// <param name="Note">What it stands for, where the name does not say.</param>
internal sealed record Step(int Id, string Name, Formula Value, bool HoldsInverse, string? Note) : Formula
{
    public override IEnumerable<Formula> Parts => [Value];

    public bool Equals(Step? other) => ReferenceEquals(this, other);

    public override int GetHashCode() => Id;
}
