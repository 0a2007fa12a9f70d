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

    /// <summary>After so many rounds of one kind, a search stops going one cycle at a time.</summary>
    private const int FewRaises = 4;
    private const int FewLightenings = 16;

    private readonly Arcs arcs;
    private readonly GraphKind kind;
    private readonly bool hasInnerTransit;

    /// <summary>Whether the paths from the origin depend on θ.</summary>
    private readonly bool hasPathTransit;
    private readonly double lightest;
    private Policy policy;
    private int raises;
    private int lightenings;

    /// <summary>No cycle gains at this θ.</summary>
    private double enough = double.PositiveInfinity;

    /// <summary>How far above the level to look for such a θ, while none is known.</summary>
    private double stride;

    /// <summary>Room for a cycle that has yet to be judged.</summary>
    private Cycle found;

    public RatioSearch(Arcs arcs, GraphKind kind)
    {
        (this.arcs, this.kind, lightest) = (arcs, kind, double.PositiveInfinity);
        Level = new(Theta: 0, IsWhole: kind != GraphKind.Real);
        Paths = new(arcs);
        Deciding = new(arcs);
        found = new(arcs);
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

    /// <summary>Whether the optimum is too large to be exact.</summary>
    public bool IsRough { readonly get; private set; }

    /// <summary>False if the constraints conflict.</summary>
    public bool TrySolve()
    {
        Propose();
        while (FindCycleByBisection() || FindCycle(Level) || FindCycleThatBounds())
        {
            if (found.Transit == 0 && !TryLighten())
            {
                (Deciding, found) = (found, Deciding);
                return false;
            }

            if (found.Transit != 0 && !TryRaise())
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
        // Howard's method knows nothing of rounding up, so it has no more to give once that takes over.
        if (!hasInnerTransit || (Level.IsWhole && raises >= FewRaises))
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
        double theta = found.LeastTheta(Level.IsWhole, out bool isRough);
        if (!(Math.Abs(theta) < Magnitudes.DoubleCeiling) && !(theta < 0))
        {
            throw Arguments.Overflow();
        }

        // A huge limit may give a cycle a ratio that is too low to compute with. A better one usually follows.
        theta = Math.Max(theta, -Magnitudes.DoubleCeiling);
        if (kind == GraphKind.WholeWithWholeTheta && !isRough)
        {
            theta = found.Gains(Level with { Theta = Math.Floor(theta) }) ? Math.Floor(theta) + 1 : Math.Floor(theta);
        }

        theta = kind == GraphKind.Whole ? WithinCaps(theta) : theta;
        if (IsBounded && theta <= Level.Theta)
        {
            return false;
        }

        (Level, IsBounded, IsRough, raises) = (Level with { Theta = theta }, true, isRough, raises + 1);
        (Deciding, found) = (found, Deciding);
        Held = hasPathTransit ? Closure.Nothing : Held;
        return true;
    }

    /// <summary>Takes a cap instead that is below θ only by the allowances of the cycle that was found.</summary>
    private readonly double WithinCaps(double theta)
    {
        double cap = double.PositiveInfinity;
        foreach (ref Arc arc in arcs.All.AsSpan(arcs.Caps.Start, arcs.Caps.End - arcs.Caps.Start))
        {
            cap = Math.Min(cap, arc.Weight / arc.Transit);
        }

        return cap < theta && double.IsFinite(cap) && !found.Gains(Level with { Theta = cap }) ? cap : theta;
    }

    /// <summary>Between integers an allowance is capped, but not where that would leave a conflict.</summary>
    private bool TryLighten()
    {
        if (!Level.IsWhole || !found.TryLighten())
        {
            return false;
        }

        if (++lightenings == FewLightenings)
        {
            for (int place = 0; place < arcs.Count; place++)
            {
                arcs.Lighten(place, arcs.StepsToSpare(place));
            }
        }

        // A lighter arc may lower the optimum, so that is sought afresh.
        (Level, IsBounded, Held) = (Level with { Theta = 0 }, false, Closure.Nothing);
        (raises, enough, stride) = (0, double.PositiveInfinity, 0);
        return true;
    }

    /// <summary>
    /// Rounding up can leave as many cycles as arcs, each of which needs a little more than the last. Looking halfway
    /// to a θ that is enough passes over half of them.
    /// </summary>
    private bool FindCycleByBisection()
    {
        if (!Level.IsWhole || raises < FewRaises || IsRough)
        {
            return false;
        }

        stride = Math.Max(2 * stride, 1 / Deciding.Transit);
        double middle = double.IsInfinity(enough) ? Level.Theta + stride : (Level.Theta + enough) / 2;
        middle = kind == GraphKind.WholeWithWholeTheta ? Math.Floor(middle) : middle;
        if (!(middle > Level.Theta && middle < enough))
        {
            return false;
        }

        bool gains = FindCycle(Level with { Theta = middle });
        enough = gains ? enough : middle;
        return gains;
    }

    private bool FindCycleThatBounds() => !IsBounded && hasPathTransit && FindCycle(Level.OfTransits);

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
            (Wide excess, double own) = (Level with { IsWhole = false }).Of(arcs, place);
            double ofTheta = Level.IsWhole ? 0 : -arcs.All[place].Transit * slack / transit.High;
            own = Level.IsWhole ? Math.Max(Math.Min(own, Wholes.MostSlack), arcs.All[place].Slack) : own;
            if (excess.High > own + ofTheta)
            {
                Deciding.Add(place);
                return false;
            }
        }

        return true;
    }
}
