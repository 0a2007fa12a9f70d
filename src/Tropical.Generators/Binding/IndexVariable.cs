using Tropical.Generators.Ir;

namespace Tropical.Generators.Binding;

/// <summary>An index that a sum declares, or that is free in a constraint. Its uses decide what it runs over.</summary>
internal sealed class IndexVariable(string name, Span span)
{
    private readonly List<Use> uses = [];

    public string Name => name;

    public Span Span => span;

    /// <summary>What it runs over, once it is settled. Null if nothing is indexed by it.</summary>
    public Dimension? Dimension { get; private set; }

    /// <summary>Its value in the first place of that dimension. It is 1 where the problem has x[i-1].</summary>
    public int First { get; private set; }

    /// <summary>What its uses count from: 0 in brackets, and 1 as a subscript.</summary>
    public HashSet<int> Origins { get; } = [];

    public IndexSelector Selector => new(this, 0, span);

    /// <param name="owner">What to call the axis in a message.</param>
    public void Picks(Dimension axis, string owner, IndexSelector selector) =>
        uses.Add(new(axis, owner, selector.Offset, selector.Span));

    /// <summary>Makes it run over the places where all its uses are in range.</summary>
    public void Settle(Layout layout)
    {
        if (uses.Count == 0)
        {
            return;
        }

        First = Math.Max(0, -uses.Min(use => use.Offset));
        int shortfall = First + uses.Max(use => use.Offset);

        // The span that it reaches farthest along is the whole. Others are as long, or as long as it needs them.
        List<(Use Top, int Spread)> axes =
        [
            .. uses.GroupBy(use => use.Axis.Root)
                .Select(same => same.OrderBy(use => use.Offset).ToList())
                .Select(sorted => (sorted[^1], sorted[^1].Offset - sorted[0].Offset)),
        ];
        Dimension whole =
            shortfall == 0
                ? uses[0].Axis
                : axes.OrderByDescending(axis => (axis.Spread, axis.Top.Offset, axis.Top.Axis.HasUnknown))
                    .First()
                    .Top.Axis;
        Dimension = shortfall == 0 ? whole : layout.Shortened(whole, shortfall);
        foreach (Use top in axes.Select(axis => axis.Top))
        {
            Tie(top, whole, shortfall - First - top.Offset, layout);
            if (shortfall > 0)
            {
                Dimension.Picked.Add(top.Axis);
            }
        }
    }

    /// <param name="spare">How many elements at the end of the whole this use never reaches.</param>
    private void Tie(Use use, Dimension whole, int spare, Layout layout)
    {
        if (spare > 0)
        {
            layout.Companions.Add((use.Axis, whole, spare));
        }
        else if (!whole.TryMerge(use.Axis))
        {
            throw new MistakeException(
                MistakeKind.Shape,
                $"'{name}' runs over the {whole.Size} elements of '{whole.Origin}', "
                    + $"but '{use.Owner}' has {use.Axis.Size}.",
                use.Span
            );
        }
    }

    private sealed record Use(Dimension Axis, string Owner, int Offset, Span Span);
}
