using Tropical.Generators.Forms;
using Tropical.Generators.Ir;

namespace Tropical.Generators.Plans;

/// <summary>One walk over a family of data, which reduces it to a few extremes.</summary>
internal sealed record Pass(Dimension Family, IReadOnlyList<Extreme> Extremes)
{
    /// <summary>The one index that stands for those of all its extremes.</summary>
    public Subscript Index => Extremes[0].Atom.Index.OfPass();

    public IEnumerable<Expr> Data => Extremes.SelectMany(extreme => extreme.Atom.Value.Data);

    /// <summary>The passes for some terms. An extreme is named after the first step that uses it.</summary>
    public static List<Pass> For(IReadOnlyList<Term> terms, IReadOnlyList<Step?> firstUses) =>
        For(
            from term in Enumerable.Range(0, terms.Count)
            orderby firstUses[term]?.Id ?? int.MaxValue
            from atom in terms[term].Coefficient.Atoms
            where atom.Body is not null
            select (atom, firstUses[term]?.Name ?? "unused", firstUses[term]?.HoldsInverse ?? false)
        );

    /// <summary>The passes for the greatest and least of some data, which are named after those.</summary>
    public static List<Pass> For(IEnumerable<Monomial> bounds) =>
        For(
            from atom in bounds.SelectMany(bound => bound.Atoms)
            where atom.Body is not null
            let isInverse = atom.Body!.Factors.All(factor => factor.Exponent.Sign < 0)
            let datum = atom.Value.Data.FirstOrDefault()
            let name = Words.Capitalize(
                datum?.Path.LastOrDefault(member => member != Member.OfFlag)?.Name ?? datum?.Parameter!.Name ?? "value"
            )
            select (atom, (isInverse == atom.Body!.Semifield.IsMax ? "least" : "most") + name, isInverse)
        );

    private static List<Pass> For(IEnumerable<(Atom Atom, string Name, bool HoldsInverse)> named)
    {
        IEnumerable<Extreme> extremes = named
            .Select(one => new Extreme(
                one.Atom,
                one.Atom.Body!.Replace(one.Atom.Index, one.Atom.Index.OfPass()),
                one.Name,
                one.HoldsInverse
            ))
            .Distinct();
        return
        [
            .. extremes
                .GroupBy(extreme => extreme.Atom.Index.Dimension!)
                .OrderBy(family => family.Key.Rank)
                .Select(family => new Pass(family.Key, [.. family])),
        ];
    }
}

/// <summary>A ⊕ over a family, as a pass computes it.</summary>
/// <param name="Body">What it is the ⊕ of, in the index of the pass.</param>
/// <param name="HoldsInverse">Whether it is computed as its inverse, as the paper's q1 is a minimum.</param>
internal sealed record Extreme(Atom Atom, Monomial Body, string Name, bool HoldsInverse)
{
    /// <summary>The body as it is computed.</summary>
    public Monomial Element => HoldsInverse ? Body.Pow(-1) : Body;

    public bool IsMax => HoldsInverse ? !Body.Semifield.IsMax : Body.Semifield.IsMax;

    public bool Equals(Extreme? other) => Atom.Equals(other?.Atom);

    public override int GetHashCode() => Atom.GetHashCode();
}
