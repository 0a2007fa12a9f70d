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

    /// <summary>Each node after the one that it leads to, without the end of each path or cycle.</summary>
    private readonly int[] order;
    private int count;
    private double theta;

    /// <summary>How many rounds it goes on without finding a better cycle.</summary>
    private int patience;

    public Policy(Arcs arcs)
    {
        (this.arcs, theta, patience) = (arcs, double.NegativeInfinity, 8);
        choices = Rented.Array<Choice>(arcs.Origin);
        values = Rented.Filled(arcs.Origin, 0.0);
        order = Rented.Array<int>(arcs.Origin);
        for (int node = 0; node < arcs.Origin; node++)
        {
            (int start, int end) = arcs.Of(node);
            int heaviest = start < end ? start : None;
            for (int place = start + 1; place < end; place++)
            {
                heaviest = arcs.All[place].Weight > arcs.All[heaviest].Weight ? place : heaviest;
            }

            choices[node] = new() { Place = heaviest, Next = heaviest == None ? None : arcs.All[heaviest].To };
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
            idle = SortAndRate(ref cycle) ? 0 : idle;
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
        Rented.Return(order);
    }

    /// <summary>Puts the nodes in order, and raises θ to the best of the cycles. False if none was better.</summary>
    private bool SortAndRate(ref Cycle cycle)
    {
        Span<Choice> all = choices.AsSpan(0, arcs.Origin);
        foreach (ref Choice choice in all)
        {
            choice.Walk = None;
        }

        int best = None;
        count = 0;
        for (int start = 0; start < all.Length; start++)
        {
            (int first, int node) = (count, start);
            for (; node != None && all[node].Walk == None; node = all[node].Next)
            {
                (all[node].Walk, order[count++]) = (start, node);
            }

            if (node == None || all[node].Walk == start)
            {
                count--;
                best = node != None && TryRaise(node) ? node : best;
            }

            if (count - first > 1)
            {
                order.AsSpan(first, count - first).Reverse();
            }
        }

        if (best != None)
        {
            Copy(best, ref cycle);
        }

        return best != None;
    }

    private bool TryRaise(int start)
    {
        (double weight, double transit, int node) = (0, 0, start);
        do
        {
            ref Arc arc = ref arcs.All[choices[node].Place];
            (weight, transit, node) = (weight + arc.Weight, transit + arc.Transit, arc.To);
        } while (node != start);

        bool isBetter = transit > 0 && (weight - (LeastGain * Math.Abs(weight))) / transit > theta;
        theta = isBetter ? weight / transit : theta;
        return isBetter;
    }

    private readonly void Copy(int start, ref Cycle cycle)
    {
        cycle.Clear();
        for (int node = start; cycle.Length == 0 || node != start; node = choices[node].Next)
        {
            cycle.Add(choices[node].Place);
        }
    }

    /// <summary>Gives each node the weight of its path, and then the best arc. False if none has changed.</summary>
    private readonly bool EvaluateAndImprove()
    {
        (Arc[] all, double[] known, double rate) = (arcs.All, values, theta);
        foreach (int node in order.AsSpan(0, count))
        {
            ref Arc arc = ref all[choices[node].Place];
            known[node] = arc.Weight - (arc.Transit * rate) + known[arc.To];
            if (known[node] < 0)
            {
                // A path that loses is not worth following, and without those the rest are short.
                (known[node], choices[node].Place, choices[node].Next) = (0, None, None);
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
                (choices[node].Place, choices[node].Next, known[node]) = (best, all[best].To, most);
            }
        }

        return hasChanged;
    }

    private struct Choice
    {
        public int Place;
        public int Next;

        /// <summary>The node from which the walk that met this one started.</summary>
        public int Walk;
    }
}
