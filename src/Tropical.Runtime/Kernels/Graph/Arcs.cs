using System.Runtime.CompilerServices;

namespace Tropical.CompilerServices;

/// <summary>
/// The arcs of a graph, sorted by the node that they leave. They are given twice: to be counted, and to be placed.
/// </summary>
/// <remarks>
/// One more node, the origin, stands for zero. Its arcs are the bounds, and have groups of their own after the nodes':
/// the lower bounds, which leave it; the upper bounds and the conditions, which enter it; and the caps on θ.
/// </remarks>
/// <param name="isWhole">Whether the nodes are integers, so that weights are kept in twice the precision.</param>
internal struct Arcs(int nodes, bool isWhole)
{
    private const int OwnGroups = 3;

    /// <summary>While arcs are being placed, where the next one of the group before goes.</summary>
    private readonly int[] starts = Rented.Filled(checked(nodes + OwnGroups + 2), 0);

    /// <summary>What rounding took from each weight, if the nodes are integers.</summary>
    private double[]? lows;

    /// <summary>The number of nodes, which is also the origin's own.</summary>
    public readonly int Origin => nodes;

    public Arc[] All { readonly get; private set; } = [];

    public readonly int Count => starts[nodes + OwnGroups];

    /// <summary>The number of arcs between nodes, which come first.</summary>
    public readonly int InnerCount => starts[nodes];

    public readonly (int Start, int End) LowerBounds => Of(nodes);

    public readonly (int Start, int End) UpperBounds => Of(nodes + 1);

    public readonly (int Start, int End) Caps => Of(nodes + 2);

    public readonly (int Start, int End) Of(int group) => (starts[group], starts[group + 1]);

    public readonly int GroupOf(int from, int to, double transit) =>
        to != nodes ? from
        : transit < 0 ? nodes + 2
        : nodes + 1;

    public readonly void CountIn(int group) => starts[group + 2]++;

    public void StartPlacing()
    {
        int end = nodes + OwnGroups + 1;
        for (int group = 2; group <= end; group++)
        {
            starts[group] = checked(starts[group] + starts[group - 1]);
        }

        All = Rented.Array<Arc>(starts[end]);
        lows = isWhole ? Rented.Array<double>(starts[end]) : null;
    }

    public readonly double LowAt(int place) => lows is null ? 0 : lows[place];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly void Place(int group, int from, int to, Inexact weight, double transit)
    {
        int place = NextPlaceIn(group);
        All[place] = new(from, to, weight.Value, transit, lows is null ? weight.Slack : weight.Allowance);
        if (lows is not null)
        {
            lows[place] = weight.Low;
        }
    }

    /// <summary>By how many whole steps all of its allowance would make an arc with no transit lighter.</summary>
    public readonly double StepsToSpare(int place)
    {
        var weight = new Wide(All[place].Weight, LowAt(place));
        double slack = All[place].Transit == 0 && double.IsFinite(All[place].Slack) ? All[place].Slack : 0;
        return (Wholes.Ceiling(weight, slack) - Wholes.LoosestCeiling(weight, slack)).High;
    }

    /// <summary>Spends some of those steps.</summary>
    public readonly void Lighten(int place, double steps)
    {
        if (steps > 0)
        {
            Arc arc = All[place];
            var old = new Wide(arc.Weight, LowAt(place));
            Wide weight = Wholes.Ceiling(old, arc.Slack) - steps;
            All[place] = arc with { Weight = weight.High, Slack = Math.Max(arc.Slack - (old - weight).High, 0) };
            lows![place] = weight.Low;
        }
    }

    /// <summary>Gets ready for the same arcs once more, each of which then gets the place that it had.</summary>
    public readonly void Rewind() => Array.Copy(starts, 0, starts, 1, nodes + OwnGroups);

    public readonly int NextPlaceIn(int group) => starts[group + 1]++;

    public readonly void Dispose()
    {
        Rented.Return(starts);
        Rented.Return(All);
        Rented.Return(lows);
    }
}
