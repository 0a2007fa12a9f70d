using System.Runtime.CompilerServices;

namespace Tropical.CompilerServices;

/// <summary>
/// Howard's method for the greatest cycle ratio. Each node follows one arc, and changes to another that looks better.
/// It works in plain precision and only proposes a cycle: <see cref="Paths"/> proves that there is no better one.
/// </summary>
internal struct Policy
{
    private const int None = -1;

    /// <summary>A node changes its arc only for a gain of this fraction of its value.</summary>
    private const double LeastGain = 1.0 / (1L << 40);

    private readonly Arcs arcs;
    private readonly Choice[] choices;
    private readonly double[] values;

    /// <summary>Where each choice leads, or the origin. It is kept apart so that more of it fits the cache.</summary>
    private readonly int[] nexts;

    /// <summary>How many nodes lead to each, of those that are not yet in order.</summary>
    private readonly int[] followers;

    /// <summary>Each node before the one that it leads to. One node of each cycle is left out.</summary>
    private readonly int[] order;
    private int count;
    private double theta;

    /// <summary>How many rounds it goes on without finding a better cycle.</summary>
    private int patience;

    public Policy(Arcs arcs)
    {
        (this.arcs, theta, patience) = (arcs, double.NegativeInfinity, 8);
        choices = Rented.Array<Choice>(arcs.Origin);
        values = Rented.Filled(arcs.Origin + 1, 0.0);
        nexts = Rented.Array<int>(arcs.Origin);
        followers = Rented.Array<int>(arcs.Origin + 1);
        order = Rented.Array<int>(arcs.Origin + 1);
        for (int node = 0; node < arcs.Origin; node++)
        {
            (int start, int end) = arcs.Of(node);
            int heaviest = start < end ? start : None;
            for (int place = start + 1; place < end; place++)
            {
                heaviest = arcs.All[place].Weight > arcs.All[heaviest].Weight ? place : heaviest;
            }

            Choose(node, heaviest);
        }
    }

    public readonly bool IsMade => choices is not null;

    /// <summary>Looks for a cycle whose ratio is above a floor. Each call tries for longer than the last.</summary>
    public bool TryPropose(double floor, ref Cycle cycle)
    {
        theta = floor;
        cycle.Clear();
        for (int idle = 0; idle < patience; idle++)
        {
            SortPaths();
            idle = RateCycles(ref cycle) ? 0 : idle;
            if (double.IsNegativeInfinity(theta) || !EvaluateAndImprove())
            {
                break;
            }
        }

        patience = Math.Min(2 * patience, 1024);
        return cycle.Length > 0;
    }

    public readonly void Dispose()
    {
        Rented.Return(choices);
        Rented.Return(values);
        Rented.Return(nexts);
        Rented.Return(followers);
        Rented.Return(order);
    }

    /// <summary>Makes a node follow an arc. With none it leads to the origin, whose value is zero.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly void Choose(int node, int place)
    {
        Arc arc = place == None ? default : arcs.All[place];
        choices[node] = new(arc.Weight, arc.Transit, place);
        nexts[node] = place == None ? arcs.Origin : arc.To;
    }

    /// <summary>
    /// Puts the nodes that are on no cycle in order, from the leaves inwards. It has no branch that waits for memory,
    /// which on a large graph is several times as fast as walking each path.
    /// </summary>
    private void SortPaths()
    {
        (int[] leadsTo, int[] waiting, int[] sorted, int length) = (nexts, followers, order, 0);
        waiting.AsSpan(0, arcs.Origin).Clear();

        // The origin must never come free.
        waiting[arcs.Origin] = 1;
        foreach (int next in leadsTo.AsSpan(0, arcs.Origin))
        {
            waiting[next]++;
        }

        for (int node = 0; node < arcs.Origin; node++)
        {
            sorted[length] = node;
            length += waiting[node] == 0 ? 1 : 0;
        }

        for (int i = 0; i < length; i++)
        {
            int next = sorted[length] = leadsTo[sorted[i]];
            length += --waiting[next] == 0 ? 1 : 0;
        }

        count = length;
    }

    /// <summary>Adds the cycles to the order, and raises θ to the best of them. False if none was better.</summary>
    private bool RateCycles(ref Cycle cycle)
    {
        int best = None;
        for (int start = 0; start < arcs.Origin; start++)
        {
            if (followers[start] == 0)
            {
                continue;
            }

            (double weight, double transit) = (choices[start].Weight, choices[start].Transit);
            for (int node = nexts[start]; node != start; node = nexts[node])
            {
                (weight, transit) = (weight + choices[node].Weight, transit + choices[node].Transit);
                (order[count++], followers[node]) = (node, 0);
            }

            if (transit > 0 && (weight - (LeastGain * Math.Abs(weight))) / transit > theta)
            {
                (theta, best) = (weight / transit, start);
            }
        }

        if (best != None)
        {
            Copy(best, ref cycle);
        }

        return best != None;
    }

    private readonly void Copy(int start, ref Cycle cycle)
    {
        cycle.Clear();
        for (int node = start; cycle.Length == 0 || node != start; node = nexts[node])
        {
            cycle.Add(choices[node].Place);
        }
    }

    /// <summary>Gives each node the weight of its path, and then the best arc. False if none has changed.</summary>
    private readonly bool EvaluateAndImprove()
    {
        (Arc[] all, double[] known, double rate) = (arcs.All, values, theta);
        for (int node = 0; node < arcs.Origin; node++)
        {
            // The node that was left out of a cycle keeps its value, from which the others are measured.
            bool isInOrder = followers[node] == 0;
            known[node] = isInOrder ? choices[node].Weight - (choices[node].Transit * rate) : known[node];
        }

        for (int i = count - 1; i >= 0; i--)
        {
            int node = order[i];
            known[node] += known[nexts[node]];
            if (known[node] < 0)
            {
                // A path that loses is not worth following, and without those the rest are short.
                known[node] = 0;
                Choose(node, None);
            }
        }

        bool hasChanged = false;
        for (int node = arcs.Origin - 1; node >= 0; node--)
        {
            (int start, int end) = arcs.Of(node);
            (int best, double most) = (None, known[node] + (LeastGain * Math.Abs(known[node])));
            for (int place = start; place < end; place++)
            {
                ref Arc arc = ref all[place];
                double value = arc.Weight - (arc.Transit * rate) + known[arc.To];
                if (value > most)
                {
                    (best, most) = (place, value);
                }
            }

            if (best != None)
            {
                hasChanged |= best != choices[node].Place;
                known[node] = most;
                Choose(node, best);
            }
        }

        return hasChanged;
    }

    /// <summary>The arc that a node follows, copied so that a round need not look it up.</summary>
    private readonly record struct Choice(double Weight, double Transit, int Place);
}
