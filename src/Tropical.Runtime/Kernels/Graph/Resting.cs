namespace Tropical.CompilerServices;

/// <summary>
/// Chooses among the optimal solutions of a graph, so that what nothing pushes stays where it wants to be.
/// </summary>
/// <param name="arcs">Those of the graph.</param>
/// <param name="visible">How many nodes are unknowns. The rest only join arcs.</param>
/// <param name="far">A limit beyond this may stand for none, and is no place to rest.</param>
internal readonly struct Resting(Arcs arcs, int visible, double far)
{
    private const int NoArc = -1;

    private readonly Node[] nodes = Rented.Array<Node>(arcs.Origin);

    /// <summary>The value that was chosen; or before that, the least.</summary>
    public ref double this[int node] => ref nodes[node].Least;

    private Span<Node> Visible => nodes.AsSpan(0, visible);

    public double Greatest(int node) => nodes[node].Greatest;

    public void FindLeast(ref RatioSearch search)
    {
        if (search.Held != RatioSearch.Closure.FromBounds)
        {
            search.Paths.Reset(search.Level);
            search.Paths.StartAtBounds();
            search.Close();
        }

        for (int node = 0; node < arcs.Origin; node++)
        {
            nodes[node] = new()
            {
                Least = search.Paths[node],
                Greatest = double.PositiveInfinity,
                Wish = double.NaN,
                Below = NoArc,
                Above = NoArc,
            };
        }
    }

    /// <summary>Finds the greatest solution in which those that have a wish are no higher than it.</summary>
    public void FindGreatest(ref RatioSearch search)
    {
        search.Paths.Reset(search.Level, isDown: true);
        search.Paths.StartAtBounds();
        for (int node = visible - 1; node >= 0; node--)
        {
            search.Paths.Start(node, nodes[node].Wish);
        }

        search.Close();
        for (int node = 0; node < visible; node++)
        {
            nodes[node].Greatest = search.Paths[node];
        }
    }

    /// <summary>Raises the values as little as the arcs allow.</summary>
    public void CloseUpwards(ref RatioSearch search)
    {
        search.Paths.Reset(search.Level);
        for (int node = 0; node < arcs.Origin; node++)
        {
            search.Paths.Start(node, nodes[node].Least);
        }

        search.Close();
        for (int node = 0; node < visible; node++)
        {
            nodes[node].Least = search.Paths[node];
        }
    }

    /// <summary>What a pick has left with no value takes its greatest given the others, or else zero.</summary>
    public void PlaceUnpicked(ref RatioSearch search)
    {
        bool isAnyLoose = false;
        foreach (ref Node node in Visible)
        {
            node.Wish = double.IsNegativeInfinity(node.Least) ? double.NaN : node.Least;
            isAnyLoose |= double.IsNaN(node.Wish);
        }

        if (isAnyLoose)
        {
            FindGreatest(ref search);
            foreach (ref Node node in Visible)
            {
                node.Least = Field<double, MaxPlus>.Between(node.Least, node.Greatest, 0);
            }

            CloseUpwards(ref search);
        }
    }

    public void Choose(ref RatioSearch search)
    {
        bool hasBounds = arcs.Count > arcs.InnerCount;
        if (!hasBounds && visible == arcs.Origin && search.Held == RatioSearch.Closure.FromZeros)
        {
            for (int node = 0; node < visible; node++)
            {
                nodes[node].Least = search.Paths[node];
            }

            return;
        }

        FindLeast(ref search);
        if (FindWishes(search.Level))
        {
            GrantWishes(ref search);
        }

        AnchorTheRest(ref search);
    }

    /// <summary>Keeps each value inside its own bounds, which rounding could otherwise cross.</summary>
    public void Clamp(Level level)
    {
        for (int place = arcs.LowerBounds.Start; place < arcs.UpperBounds.End && !level.IsWhole; place++)
        {
            ref Arc arc = ref arcs.All[place];
            if (arc.Transit == 0 && arc.To != arcs.Origin)
            {
                this[arc.To] = Math.Max(this[arc.To], arc.Weight);
            }
            else if (arc.Transit == 0 && arc.From != arcs.Origin)
            {
                this[arc.From] = Math.Min(this[arc.From], -arc.Weight);
            }
        }
    }

    public void Dispose() => Rented.Return(nodes);

    private bool IsFar(double value, in Node node)
    {
        double nearest = Math.Max(node.Least, Math.Min(node.Greatest, 0));
        return Math.Abs(value) >= far && Math.Abs(value) >= Magnitudes.FarRatio * Math.Abs(nearest);
    }

    /// <summary>A wish is where the terms of the objective balance. False if none pulls upwards.</summary>
    private bool FindWishes(Level level)
    {
        bool isAnyPulledUp = false;
        for (int place = arcs.LowerBounds.Start; place < arcs.LowerBounds.End; place++)
        {
            isAnyPulledUp |= arcs.All[place].Transit > 0;
        }

        if (!isAnyPulledUp)
        {
            return false;
        }

        // Of several terms on one side, the one that binds first counts.
        for (int place = arcs.LowerBounds.Start; place < arcs.UpperBounds.End; place++)
        {
            ref Arc arc = ref arcs.All[place];
            if (arc.Transit > 0 && arc.From != arc.To)
            {
                ref int tightest = ref arc.To == arcs.Origin ? ref nodes[arc.From].Above : ref nodes[arc.To].Below;
                tightest = tightest == NoArc || WeightOf(place, level) > WeightOf(tightest, level) ? place : tightest;
            }
        }

        return true;
    }

    private double WeightOf(int place, Level level) => arcs.All[place].Weight - (arcs.All[place].Transit * level.Theta);

    private double WishOf(in Node node, bool isWhole)
    {
        if (node.Below == NoArc || node.Above == NoArc)
        {
            double end = node.Below == NoArc ? node.Least : node.Greatest;
            return node.Below == node.Above || IsFar(end, node) ? double.NaN : end;
        }

        (Arc below, Arc above) = (arcs.All[node.Below], arcs.All[node.Above]);
        double wish = below.Weight - ((below.Weight + above.Weight) * below.Transit / (below.Transit + above.Transit));
        return Math.Min(Math.Max(isWhole ? Wholes.Nearest(wish) : wish, node.Least), node.Greatest);
    }

    /// <summary>Closes the wishes downwards and upwards. The mean of two solutions is one too.</summary>
    private void GrantWishes(ref RatioSearch search)
    {
        FindGreatest(ref search);
        foreach (ref Node node in Visible)
        {
            node.Wish = WishOf(node, search.Level.IsWhole);
        }

        FindGreatest(ref search);
        search.Paths.Reset(search.Level);
        for (int node = 0; node < visible; node++)
        {
            search.Paths.Start(node, nodes[node].Wish);
        }

        search.Close();
        bool allHaveWishes = true;
        for (int i = 0; i < visible; i++)
        {
            ref Node node = ref nodes[i];
            double halfway = (search.Paths[i] - node.Greatest) / 2;
            double mean = node.Greatest + (search.Level.IsWhole ? Math.Floor(halfway) : halfway);
            node.Least = double.IsNaN(node.Wish) ? node.Least : mean;
            allHaveWishes &= !double.IsNaN(node.Wish);
        }

        if (!allHaveWishes)
        {
            CloseUpwards(ref search);
        }
    }

    /// <summary>What has no least value takes its greatest, or failing that the one nearest to zero.</summary>
    private void AnchorTheRest(ref RatioSearch search)
    {
        bool isAnyLoose = false;
        foreach (ref Node node in Visible)
        {
            node.Wish = node.Least > -far || !double.IsNaN(node.Wish) ? node.Least : double.NaN;
            isAnyLoose |= double.IsNaN(node.Wish);
        }

        if (!isAnyLoose)
        {
            return;
        }

        FindGreatest(ref search);
        foreach (ref Node node in Visible)
        {
            if (double.IsNaN(node.Wish) && IsFar(node.Least, node))
            {
                node.Least = IsFar(node.Greatest, node) ? Math.Min(node.Greatest, 0) : node.Greatest;
            }
        }

        CloseUpwards(ref search);
    }

    private struct Node
    {
        public double Least;
        public double Greatest;

        /// <summary>NaN if it has none.</summary>
        public double Wish;

        /// <summary>The terms of the objective that pull it up from below, and down from above.</summary>
        public int Below;
        public int Above;
    }
}
