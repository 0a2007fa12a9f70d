using System.Runtime.CompilerServices;

namespace Tropical.CompilerServices;

/// <summary>
/// What either search has found, in the solver's stack memory. It also holds the rule by which both choose a point of
/// the optimal set: each coordinate in turn is taken to its two ends, and then fixed between them.
/// </summary>
internal unsafe struct Findings
{
    /// <summary>The optimum, or −∞ if there is none.</summary>
    public double Value;

    /// <summary>The least total by which the limits of a conflict must be loosened.</summary>
    public double Amount;
    public ConstraintSet Conflict;
    public int CitedCount;

    /// <summary>In how many directions the optimal set extends.</summary>
    public int Dimension;
    public bool IsEndless;

    /// <summary>The number of unknown coordinates, without θ.</summary>
    private readonly int unknowns;
    private readonly bool isFloat;

    public Findings(int unknowns, bool isFloat, double* memory)
    {
        (this.unknowns, this.isFloat) = (unknowns, isFloat);
        Answer = memory;
        for (int k = 0; k < unknowns; k++)
        {
            (Fractions[k], Lower[k], Upper[k]) = (double.NaN, double.NegativeInfinity, double.PositiveInfinity);
        }
    }

    /// <summary>The room that it takes itself, in doubles.</summary>
    public static int Length => (sizeof(Findings) + sizeof(double) - 1) / sizeof(double);

    public readonly double* Answer { get; }

    /// <summary>A fraction of the way for each coordinate, or NaN for the middle.</summary>
    public readonly double* Fractions => Answer + unknowns;

    /// <summary>The limits that fix the optimum, or that conflict.</summary>
    public readonly Citation* Cited => (Citation*)(Answer + (8 * unknowns));

    /// <summary>The tightest bounds on single coordinates that have been seen.</summary>
    private readonly double* Lower => Answer + (6 * unknowns);

    private readonly double* Upper => Answer + (7 * unknowns);

    public static int MemoryFor(int unknowns) => (8 * unknowns) + ((unknowns + 2) * Citation.Length);

    /// <summary>The point at which the coordinate at hand is least, for a sign of 1, or else greatest.</summary>
    public readonly double* End(int sign) => Answer + ((sign > 0 ? 2 : 3) * unknowns);

    /// <summary>End 0 or 1 of the optimal set, if it is a segment.</summary>
    public readonly double* SegmentEnd(int end) => Answer + ((4 + end) * unknowns);

    /// <summary>Notes the bound slope · x + constant ≤ 0, whose slope is 1 or −1.</summary>
    public readonly void Bound(int coordinate, double slope, double constant)
    {
        Upper[coordinate] = slope > 0 && -constant < Upper[coordinate] ? -constant : Upper[coordinate];
        Lower[coordinate] = slope < 0 && constant > Lower[coordinate] ? constant : Lower[coordinate];
    }

    /// <summary>A value of a coordinate, which rounding may not take past its own bounds.</summary>
    public readonly double WithinBounds(int coordinate, double value) =>
        value > Upper[coordinate] ? Upper[coordinate]
        : value < Lower[coordinate] ? Lower[coordinate]
        : value;

    public void Cite(Citation limit)
    {
        for (int i = 0; i < CitedCount; i++)
        {
            if (Cited[i].Is(limit))
            {
                return;
            }
        }

        Cited[CitedCount++] = limit;
    }

    /// <summary>Takes the answer for the whole optimal set, until more of that is found.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void StartSet()
    {
        (Dimension, IsEndless) = (0, false);
        for (int k = 0; k < unknowns; k++)
        {
            SegmentEnd(0)[k] = SegmentEnd(1)[k] = Answer[k];
        }
    }

    public readonly void SetEndless(int sign) => new Span<double>(End(sign), unknowns).Fill(-sign / 0.0);

    /// <summary>Given both its ends, where to fix a coordinate. False if they differ only by rounding.</summary>
    public bool TryChoose(int coordinate, out double target)
    {
        (double low, double high) = (End(1)[coordinate], End(-1)[coordinate]);
        double fraction = Fractions[coordinate];
        target = double.IsNaN(fraction) ? Middle(low, high) : Field<double, MaxPlus>.Between(low, high, fraction);

        bool isBounded = high - low < Magnitudes.DoubleEndless;
        if (isBounded && high - low <= 4 * Thresholds.Rounding * Math.Abs(low))
        {
            return false;
        }

        double size = 0;
        for (int k = 0; k < unknowns; k++)
        {
            size += Math.Abs(End(1)[k]);
        }

        IsEndless |= !isBounded;
        if (high - low > Thresholds.Cancelled * size)
        {
            Dimension++;
            for (int k = 0; k < unknowns; k++)
            {
                (SegmentEnd(0)[k], SegmentEnd(1)[k]) = (End(1)[k], End(-1)[k]);
            }
        }

        return true;
    }

    /// <summary>Floats lose small differences much nearer to zero than doubles do.</summary>
    private readonly double Middle(double low, double high)
    {
        double middle = Intervals<double, MaxPlus>.DefaultPoint(low, high);
        double nearest = Math.Max(low, Math.Min(high, 0));
        bool isFar = Math.Abs(middle) >= Math.Max(Magnitudes.FloatFar, Magnitudes.FarRatio * Math.Abs(nearest));
        return isFloat && isFar ? nearest : middle;
    }
}
