namespace Tropical.CompilerServices;

/// <summary>Some arcs that lead round in a circle, perhaps through the origin.</summary>
internal struct Cycle(Arcs arcs)
{
    private readonly int[] places = Rented.Array<int>(arcs.Origin + 2);

    public int Length { readonly get; private set; }

    /// <summary>Where its arcs are among all arcs.</summary>
    public readonly Span<int> Places => places.AsSpan(0, Length);

    public readonly double Transit => Totals(default).Transit.High;

    public void Clear() => Length = 0;

    public void Add(int place) => places[Length++] = place;

    /// <summary>Its weight, the slack in that, and its transit.</summary>
    public readonly (Wide Weight, double Slack, Wide Transit) Totals(Level level)
    {
        (Wide weight, double slack, Wide transit) = (0, 0, 0);
        foreach (int place in Places)
        {
            (Wide own, double ownSlack) = level.Of(arcs, place);
            (weight, slack, transit) = (weight + own, slack + ownSlack, transit + arcs.All[place].Transit);
        }

        return (weight, slack, transit);
    }

    /// <summary>Whether its weight is positive by more than rounding explains.</summary>
    public readonly bool Gains(Level level) => Totals(level) is var (weight, slack, _) && weight.High > slack;

    /// <summary>The least θ at which it does not gain. It must have a transit.</summary>
    /// <param name="isRough">Whether it is too large to be exact, and so only a little above the least.</param>
    public readonly double LeastTheta(bool isWhole, out bool isRough)
    {
        isRough = false;
        (Wide weight, _, Wide transit) = Totals(new(Theta: 0, IsWhole: false));
        double ratio = (weight / transit).High;
        return isWhole ? LeastWholeTheta(ratio, transit.High, out isRough) : ratio;
    }

    /// <summary>
    /// Makes a whole cycle with no transit weigh nothing, if all of its arcs' allowances are enough for that.
    /// </summary>
    public readonly bool TryLighten()
    {
        (double needed, double spare) = (WholeWeight(0), 0);
        foreach (int place in Places)
        {
            spare += arcs.StepsToSpare(place);
        }

        for (int i = 0; i < Length && needed > 0 && needed <= spare; i++)
        {
            double own = arcs.StepsToSpare(places[i]);
            double steps = Math.Min(own, Math.Ceiling(needed * own / spare));
            arcs.Lighten(places[i], steps);
            (needed, spare) = (needed - steps, spare - own);
        }

        return needed <= 0;
    }

    public readonly void Dispose() => Rented.Return(places);

    /// <summary>Rounding each weight up costs less than 1, so the answer is not far above the ratio.</summary>
    private readonly double LeastWholeTheta(double low, double transit, out bool isRough)
    {
        const int FewSteps = 4;
        double high = low + ((Length + 1) / transit);
        for (int halvings = 0; halvings < 64 && WholeWeight(low) > FewSteps; halvings++)
        {
            double middle = (low + high) / 2;
            (low, high) = WholeWeight(middle) > 0 ? (middle, high) : (low, middle);
        }

        isRough = false;
        while (!isRough && WholeWeight(low) > 0)
        {
            double next = NextStep(new(low, IsWhole: true));
            isRough = !(next > low);
            low = isRough ? high + (Magnitudes.DoubleAllowance * Math.Abs(high)) : next;
        }

        return low;
    }

    private readonly double WholeWeight(double theta) => Totals(new(theta, IsWhole: true)).Weight.High;

    /// <summary>The next θ at which one of its arcs gets lighter.</summary>
    private readonly double NextStep(Level level)
    {
        double next = double.PositiveInfinity;
        foreach (int place in Places)
        {
            Arc arc = arcs.All[place];
            if (arc.Transit > 0)
            {
                Wide over = new Wide(arc.Weight, arcs.LowAt(place)) - level.Of(arcs, place).Weight;
                next = Math.Min(next, (over + 1).High / arc.Transit);
            }
        }

        return next;
    }
}
