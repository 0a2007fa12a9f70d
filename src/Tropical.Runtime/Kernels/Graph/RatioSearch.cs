namespace Tropical.CompilerServices;

/// <summary>
/// Finds the least θ at which no cycle gains. While one does, θ is raised to that cycle's ratio; if it has no transit,
/// no θ will do and the constraints conflict.
/// </summary>
internal struct RatioSearch
{
    public Paths Paths;

    /// <summary>The cycle that fixes θ, or that cannot hold.</summary>
    public Cycle Deciding;

    /// <summary>Values within this multiple of the lightest arc hide no cycle in their rounding.</summary>
    private const double SafeRatio = 1L << 30;

    private readonly Arcs arcs;
    private readonly GraphKind kind;
    private readonly bool hasInnerTransit;

    /// <summary>Whether the paths from the origin depend on θ.</summary>
    private readonly bool hasPathTransit;
    private readonly double lightest;
    private Policy policy;

    /// <summary>Room for a cycle that has yet to be judged.</summary>
    private Cycle found;

    public RatioSearch(Arcs arcs, GraphKind kind)
    {
        (this.arcs, this.kind, lightest) = (arcs, kind, double.PositiveInfinity);
        Level = new(Theta: 0, IsWhole: kind != GraphKind.Real);
        Paths = new(arcs);
        Deciding = new(arcs.All, arcs.Origin + 2);
        found = new(arcs.All, arcs.Origin + 2);
        foreach (ref Arc arc in arcs.All.AsSpan(0, arcs.InnerCount))
        {
            hasInnerTransit |= arc.Transit > 0;
            double size = arc.Weight == 0 ? lightest : Math.Abs(arc.Weight);
            lightest = size < lightest ? size : lightest;
        }

        hasPathTransit = hasInnerTransit;
        for (int place = arcs.LowerBounds.Start; place < arcs.LowerBounds.End; place++)
        {
            hasPathTransit |= arcs.All[place].Transit > 0;
        }
    }

    /// <summary>What <see cref="Paths"/> holds.</summary>
    public enum Closure
    {
        Nothing,
        FromBounds,
        FromZeros,
    }

    public Closure Held { readonly get; private set; }

    /// <summary>The optimum. If there is none, any θ will do and this is 0.</summary>
    public Level Level { readonly get; private set; }

    public bool IsBounded { readonly get; private set; }

    /// <summary>False if the constraints conflict.</summary>
    public bool TrySolve()
    {
        Propose();
        while (FindCycle(Level) || (!IsBounded && hasPathTransit && FindCycle(Level.OfTransits)))
        {
            if (found.Transit == 0)
            {
                (Deciding, found) = (found, Deciding);
                return false;
            }

            if (!TryRaise())
            {
                throw Arguments.IllConditioned();
            }

            Propose();
        }

        return !IsBounded || IsBelowCaps();
    }

    /// <summary>
    /// Finishes the paths that were started at the optimum, where only rounding can make a cycle gain.
    /// </summary>
    public void Close()
    {
        Held = Closure.Nothing;
        if (!Paths.TryClose(ref found))
        {
            throw Arguments.IllConditioned();
        }
    }

    public readonly void Dispose()
    {
        Paths.Dispose();
        Deciding.Dispose();
        found.Dispose();
        policy.Dispose();
    }

    private void Propose()
    {
        if (!hasInnerTransit)
        {
            return;
        }

        policy = policy.IsMade ? policy : new(arcs);
        if (policy.TryPropose(IsBounded ? Level.Theta : double.NegativeInfinity, ref found))
        {
            TryRaise();
        }
    }

    private bool TryRaise()
    {
        double theta = found.LeastTheta(Level.IsWhole);
        if (!(Math.Abs(theta) < Magnitudes.DoubleCeiling) && !(theta < 0))
        {
            throw Arguments.Overflow();
        }

        // A huge limit may give a cycle a ratio that is too low to compute with. A better one usually follows.
        theta = Math.Max(theta, -Magnitudes.DoubleCeiling);
        if (kind == GraphKind.WholeWithWholeTheta)
        {
            theta = found.Gains(Level with { Theta = Math.Floor(theta) }) ? Math.Floor(theta) + 1 : Math.Floor(theta);
        }

        if (IsBounded && theta <= Level.Theta)
        {
            return false;
        }

        (Level, IsBounded) = (Level with { Theta = theta }, true);
        (Deciding, found) = (found, Deciding);
        Held = hasPathTransit ? Closure.Nothing : Held;
        return true;
    }

    /// <summary>Looks for a cycle that gains, or for any that bounds θ if none has yet.</summary>
    private bool FindCycle(Level level)
    {
        if (Held != Closure.FromBounds || level != Level)
        {
            Held = Closure.Nothing;
            Paths.Reset(level);
            Paths.StartAtBounds();
            if (!Paths.TryClose(ref found))
            {
                return true;
            }
        }

        Paths.Weigh(level);
        Held = level == Level ? Closure.FromBounds : Closure.Nothing;
        if (Paths.TryReturnToOrigin(ref found, takesAny: !IsBounded))
        {
            return true;
        }

        if (arcs.InnerCount == 0 || Paths.Farthest() < SafeRatio * lightest)
        {
            return false;
        }

        // The bounds do not reach every node, or are so far out that they could hide a cycle.
        Held = Closure.Nothing;
        Paths.Reset(level);
        for (int node = 0; node < arcs.Origin; node++)
        {
            Paths.Start(node, 0);
        }

        bool isClosed = Paths.TryClose(ref found);
        Held = isClosed && level == Level ? Closure.FromZeros : Closure.Nothing;
        return !isClosed;
    }

    private bool IsBelowCaps()
    {
        (_, double slack, Wide transit) = Deciding.Totals(Level with { IsWhole = false });
        for (int place = arcs.Caps.Start; place < arcs.Caps.End; place++)
        {
            (Wide excess, double own) = (Level with { IsWhole = false }).Of(arcs.All[place]);
            double ofTheta = Level.IsWhole ? 0 : -arcs.All[place].Transit * slack / transit.High;
            if (excess.High > (Level.IsWhole ? Math.Min(own, 0.25) : own + ofTheta))
            {
                Deciding.Add(place);
                return false;
            }
        }

        return true;
    }
}
