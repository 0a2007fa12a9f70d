using System.Runtime.CompilerServices;

namespace Tropical.CompilerServices;

/// <summary>
/// Longest paths, by Bellman–Ford with subtree disassembly (Tarjan), which meets a cycle that gains as soon as there is
/// one. Upwards it finds the least solution above some values. Downwards it follows the arcs in reverse, with each
/// value negated, and so finds the greatest solution below them.
/// </summary>
/// <remarks>
/// Weights are summed in twice the precision, and paths are compared with their slack taken off. So a cycle that is
/// zero in decimals never gains, and a small positive one is seen even beside large arcs.
/// </remarks>
internal struct Paths
{
    private const int NoArc = -1;

    /// <summary>A gain of less than these fractions of a path's weight and of its slack is noise.</summary>
    private const double WeightNoise = 1.0 / (1L << 48) / (1L << 48);
    private const double SlackNoise = 1.0 / (1L << 48);

    private readonly Arcs arcs;
    private readonly Forest forest;
    private readonly Label[] labels;

    /// <summary>Each label's weight less its slack, roughly. Most arcs are dismissed by this alone.</summary>
    private readonly double[] keys;
    private readonly int[] queue;
    private ReverseArcs reverse;
    private Level level;
    private bool isDown;
    private int head;
    private int tail;

    /// <summary>How many arcs have been looked at since the queue was last sorted.</summary>
    private long work;

    public Paths(Arcs arcs)
    {
        this.arcs = arcs;
        forest = new(arcs.Origin);
        labels = Rented.Array<Label>(arcs.Origin + 1);
        keys = Rented.Array<double>(arcs.Origin + 1);
        queue = Rented.Array<int>(arcs.Origin + 1);
    }

    private readonly int Origin => arcs.Origin;

    private readonly int Sign => isDown ? -1 : 1;

    /// <summary>The value of a node, which is infinite if no path leads there.</summary>
    public readonly double this[int node] =>
        Sign * (double.IsNegativeInfinity(keys[node]) ? keys[node] : labels[node].Weight.High);

    /// <summary>Forgets all paths.</summary>
    public void Reset(Level level, bool isDown = false)
    {
        (this.level, this.isDown, head, tail) = (level, isDown, 0, 0);
        if (isDown && !reverse.IsMade)
        {
            reverse = new(arcs);
        }

        forest.Clear();
        labels.AsSpan(0, Origin + 1).Clear();
        keys.AsSpan(0, Origin).Fill(double.NegativeInfinity);
        (keys[Origin], labels[Origin].Parent) = (0, NoArc);
    }

    /// <summary>Changes θ, which only the upper bounds may depend on.</summary>
    public void Weigh(Level level) => this.level = level;

    /// <summary>Starts a path at a node, with a value that may be infinite.</summary>
    public void Start(int node, double value) => Start(node, new Label { Weight = Sign * value, Parent = NoArc });

    /// <summary>Starts a path at each lower bound, or downwards at each upper bound.</summary>
    public void StartAtBounds()
    {
        (int start, int end) = isDown ? arcs.UpperBounds : arcs.LowerBounds;
        for (int place = start; place < end; place++)
        {
            int node = isDown ? arcs.All[place].From : arcs.All[place].To;
            if (node != Origin)
            {
                Start(node, Extend(Origin, place));
            }
        }
    }

    /// <summary>Finds the longest paths, or stops at a cycle that gains and gives false.</summary>
    public bool TryClose(ref Cycle cycle)
    {
        const int RoundsBetweenSorts = 6;
        long budget = RoundsBetweenSorts * ((long)arcs.InnerCount + Origin);
        bool followsAll = false;
        work = 0;
        while (head != tail)
        {
            if (work > budget)
            {
                // The order of all arcs settles a graph with no cycles. That of the tight ones suits the rest.
                Sort(followsAll = !followsAll);
                work = 0;
            }

            int node = queue[head];
            head = head == Origin ? 0 : head + 1;
            labels[node].IsQueued = false;
            if (forest.Holds(node) && !TryScan(node, ref cycle))
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>Of the paths that an upper bound closes to a cycle, finds the one that needs the greatest θ.</summary>
    /// <param name="cycle">Receives it.</param>
    /// <param name="takesAny">Whether one that has a transit will do even if it does not gain.</param>
    public readonly bool TryReturnToOrigin(ref Cycle cycle, bool takesAny)
    {
        (int best, double most) = (NoArc, double.NegativeInfinity);
        (int start, int end) = arcs.UpperBounds;
        for (int place = start; place < end; place++)
        {
            int node = arcs.All[place].From;
            if (double.IsNegativeInfinity(keys[node]))
            {
                continue;
            }

            Label path = Extend(node, place);
            double rise = path.Transit > 0 ? path.Weight.High / path.Transit : double.PositiveInfinity;

            // Whole weights often tie. Taking the first each time could raise θ by as many small steps as there are.
            bool isBetter = rise > most || (rise == most && Shuffled(place) > Shuffled(best));
            if (isBetter && (Gains(path, default) || (takesAny && path.Transit > 0)))
            {
                (best, most) = (place, rise);
            }
        }

        return best != NoArc && (Trace(best, Origin, ref cycle) || (takesAny && cycle.Transit > 0));
    }

    /// <summary>The greatest magnitude of any value.</summary>
    public readonly double Farthest()
    {
        double farthest = 0;
        foreach (double key in keys.AsSpan(0, Origin))
        {
            farthest = Math.Abs(key) > farthest ? Math.Abs(key) : farthest;
        }

        return farthest;
    }

    public readonly void Dispose()
    {
        forest.Dispose();
        reverse.Dispose();
        Rented.Return(labels);
        Rented.Return(keys);
        Rented.Return(queue);
    }

    private static uint Shuffled(int place) => unchecked((uint)place * 0x9E3779B9);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool Gains(in Label path, in Label old)
    {
        double noise = (WeightNoise * Math.Abs(path.Weight.High)) + (SlackNoise * path.Slack);
        double gain = path.Weight.High - old.Weight.High + (path.Weight.Low - old.Weight.Low);
        return gain - (path.Slack - old.Slack) > noise;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly Label Extend(int node, int place)
    {
        ref Label path = ref labels[node];
        ref Arc arc = ref arcs.All[place];
        (Wide weight, double slack) = level.Of(arcs, place);
        return new()
        {
            Weight = path.Weight + weight,
            Slack = path.Slack + slack,
            Transit = path.Transit + arc.Transit,
            Parent = place,
        };
    }

    private void Start(int node, in Label path)
    {
        if (path.Weight.High - path.Slack > keys[node] || (forest.Holds(node) && Gains(path, labels[node])))
        {
            forest.AddRoot(node);
            Set(node, path);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Set(int node, in Label path)
    {
        ref Label label = ref labels[node];
        if (!label.IsQueued)
        {
            queue[tail] = node;
            tail = tail == Origin ? 0 : tail + 1;
        }

        label = path;
        label.IsQueued = true;
        keys[node] = path.Weight.High - path.Slack;
    }

    private void Sort(bool followsAll)
    {
        var order = new ScanOrder(arcs, isDown ? reverse : default, followsAll ? null : keys, level.Theta);
        for (int i = head; i != tail; i = i == Origin ? 0 : i + 1)
        {
            order.Add(queue[i]);
        }

        (head, tail) = (0, 0);
        foreach (int node in order.Nodes)
        {
            (queue[tail++], labels[node].IsQueued) = (node, true);
        }

        order.Dispose();
    }

    private bool TryScan(int node, ref Cycle cycle)
    {
        const double Margin = 8 * Magnitudes.DoubleEpsilon;
        (Arc[] all, double[] known, double theta, double scale) = (arcs.All, keys, level.Theta, level.Scale);
        int[]? places = isDown ? reverse.Places : null;
        (int start, int end) = isDown ? reverse.Into(node) : arcs.Of(node);
        work += end - start;

        // This test is in plain precision, so it leans towards letting too much through.
        double key = known[node] + (Margin * Math.Abs(known[node])) + (level.IsWhole ? 1 : 0);
        for (int i = start; i < end; i++)
        {
            int place = places is null ? i : places[i];
            ref Arc arc = ref all[place];
            int next = places is null ? arc.To : arc.From;
            (double weight, double share) = (arc.Weight * scale, arc.Transit * theta);
            bool mayGain = key + (weight - share + (Margin * (Math.Abs(weight) + Math.Abs(share)))) >= known[next];
            if (mayGain && !TryRelax(node, next, place, ref cycle))
            {
                return false;
            }
        }

        return true;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private bool TryRelax(int node, int next, int place, ref Cycle cycle)
    {
        Label path = Extend(node, place);

        // A node that was cut off must come back, even if the gain that was on its way has been lost in noise.
        bool isDue = double.IsNegativeInfinity(keys[next]) || (labels[next].Parent == place && !forest.Holds(next));
        if (!isDue && !Gains(path, labels[next]))
        {
            return true;
        }

        if (forest.IsBelow(node, next))
        {
            return isDown || !Trace(place, next, ref cycle);
        }

        forest.Move(next, node);
        Set(next, path);
        return true;
    }

    /// <summary>Follows a path back from its last arc to its first node, and says whether that cycle gains.</summary>
    private readonly bool Trace(int last, int first, ref Cycle cycle)
    {
        cycle.Clear();
        cycle.Add(last);
        for (int node = arcs.All[last].From; node != first; node = arcs.All[labels[node].Parent].From)
        {
            cycle.Add(labels[node].Parent);
        }

        cycle.Places.Reverse();
        return cycle.Gains(level);
    }

    /// <summary>The best path to a node.</summary>
    private struct Label
    {
        public Wide Weight;
        public double Slack;
        public double Transit;

        /// <summary>The place of its last arc.</summary>
        public int Parent;
        public bool IsQueued;
    }
}
