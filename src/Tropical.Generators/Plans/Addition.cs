namespace Tropical.Generators.Plans;

/// <summary>
/// A summand as a tree of additions with every sign on an atom. Negating is exact and adding two numbers commutes, so
/// it rounds just as the summand does.
/// </summary>
/// <param name="Shape">The same for trees that differ only in their signs.</param>
/// <param name="Signs">A + or - for each atom, the last one first.</param>
internal abstract record Addition(string Shape, string Signs)
{
    /// <summary>The tree whose maximum is a sum or its negation. Null if the summand is more than signs and pairs.</summary>
    public static Addition? Of(Summands summands, Reduction sum) =>
        sum.Summand.Semifield.IsTimes
            ? null
            : summands.Of(sum) switch
            {
                [var only] => Of(summands, only, sum.IsMax ? 1 : -1),
                [var first, var second] => Of(summands, (first, second), sum.IsMax ? 1 : -1),
                _ => null,
            };

    private static Addition? Of(Summands summands, Power power, int sign) =>
        power.Exponent.Abs != 1 ? null
        : power.Operand < summands.Atoms.Count ? new Leaf(power.Operand, power.Exponent.Sign * sign)
        : Of(summands, summands.Pairs[power.Operand - summands.Atoms.Count], power.Exponent.Sign * sign);

    private static Node? Of(Summands summands, (Power First, Power Second) pair, int sign) =>
        Of(summands, pair.First, sign) is not { } a || Of(summands, pair.Second, sign) is not { } b ? null
        : string.CompareOrdinal(a.Shape, b.Shape) <= 0 ? new(a, b)
        : new(b, a);

    internal sealed record Leaf(int Atom, int Sign) : Addition(Words.Number(Atom), Sign > 0 ? "+" : "-");

    internal sealed record Node(Addition Left, Addition Right)
        : Addition($"({Left.Shape} {Right.Shape})", Right.Signs + Left.Signs);
}
