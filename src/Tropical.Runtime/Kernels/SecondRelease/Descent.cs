using System.Runtime.CompilerServices;

namespace Tropical.CompilerServices;

/// <summary>How a <see cref="Descent{TSize}"/> stands after a pass.</summary>
internal enum Progress
{
    /// <summary>It needs another pass.</summary>
    GoesOn,

    /// <summary>No row is violated, and the goal can go no lower.</summary>
    Optimal,

    /// <summary>No row blocks a direction in which the goal falls.</summary>
    Endless,

    /// <summary>The best offer cannot hold together with the rows that have a negative share in it.</summary>
    Conflict,

    /// <summary>Plain precision cannot tell.</summary>
    Doubt,

    /// <summary>Nor can twice the precision.</summary>
    Stuck,
}

/// <summary>
/// The dual simplex method for one goal, which is to make a coordinate least or greatest. While a stand-in holds the
/// goal back, it asks for a row that blocks the direction in which they give way. After that it asks for one that is
/// violated at the vertex. So no big number stands for infinity.
/// </summary>
internal unsafe struct Descent<TSize>
    where TSize : struct, ISize
{
    public Basis<TSize> Basis;
    public Offers<TSize> Offers;
    public Windows Windows;

    /// <summary>A pass looks this many times as far out as the vertex for a row that blocks. Any row will do.</summary>
    private const double Far = 1L << 36;

    private readonly double* direction;

    /// <summary>The multipliers of a second, arbitrary goal, which decides ties so that no basis comes twice.</summary>
    private readonly double* tieBreakers;
    private readonly bool isAlwaysThorough;
    private int goal;
    private double goalSign;
    private bool isPolished;
    private double highest;
    private int stalls;
    private uint draws;

    /// <param name="isAlwaysThorough">Whether a quick pass is too coarse to prove anything, as in floats.</param>
    public Descent(int count, double* memory, int longest, bool isAlwaysThorough)
    {
        this.isAlwaysThorough = isAlwaysThorough;
        Point = memory;
        direction = Point + count;
        tieBreakers = direction + count;
        Offers = new(count, tieBreakers + count);
        Basis = new(count, tieBreakers + count + Offers<TSize>.MemoryFor(count));
        Windows = new(longest);
        Offers.Draft.Clear(Basis.Count);
    }

    /// <summary>Where the next pass is to evaluate the problem.</summary>
    public double* Point { get; }

    /// <summary>Whether it wants a row that blocks a direction.</summary>
    public bool IsOnRay { readonly get; private set; }

    /// <summary>Whether the pass is to offer every violated row, rather than the worst of each kind.</summary>
    public bool IsThorough { readonly get; private set; }

    private readonly int Count => Basis.Count;

    public static int MemoryFor(int count) =>
        (3 * count) + Offers<TSize>.MemoryFor(count) + Basis<TSize>.MemoryFor(count);

    /// <summary>How fast the goal falls as a row gives way.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly double Multiplier(int i) => -goalSign * Basis.Rate(i, goal);

    /// <summary>Starts from the basis as it is.</summary>
    /// <param name="sign">1 to make the coordinate least, −1 for greatest, and 0 for any feasible point.</param>
    public void Start(int coordinate, int sign)
    {
        (goal, goalSign, highest, stalls) = (coordinate, sign, double.NegativeInfinity, 0);
        for (int i = 0; i < Count; i++)
        {
            tieBreakers[i] = 0;
        }

        Aim();
    }

    /// <summary>Judges the draft.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Offer()
    {
        if (IsOnRay)
        {
            Offers.JudgeAlong(direction, IsThorough);
        }
        else
        {
            Offers.JudgeAt(Point, ThetaSize());
        }
    }

    /// <summary>The size of the numbers that fix θ at the vertex.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly double ThetaSize()
    {
        double size = Math.Abs(Basis.Vertex[Count - 1]);
        for (int i = 0; i < Count; i++)
        {
            size += Math.Abs(Basis.Rate(i, Count - 1)) * Basis[i].ConstantSize;
        }

        return size;
    }

    /// <summary>Whether θ at the vertex is above a value by more than the allowance of the rows that fix it.</summary>
    public readonly bool Exceeds(double value)
    {
        double excess = Basis.Vertex[Count - 1] - value;
        for (int i = 0; i < Count && excess > 0; i++)
        {
            excess -= 4 * Math.Abs(Basis.Rate(i, Count - 1)) * Basis[i].ErrorAt(Basis.Vertex, Count);
        }

        return excess > 0 && excess > Tolerances.Balanced * ThetaSize();
    }

    /// <summary>Acts on what a pass has offered.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Progress Step() => Offers.IsPlain ? Pivot() : StepNearTheEnd();

    private Progress StepNearTheEnd()
    {
        if (!IsOnRay && !isPolished)
        {
            isPolished = true;
            bool hasMoved = Basis.Polish();
            Ask(isThorough: false, keepsOffers: !hasMoved);
            if (hasMoved)
            {
                return Progress.GoesOn;
            }
        }

        bool isViolated = Offers.HasBest && Offers.Excess(Offers.Best, Point) > 0;
        return isViolated ? Pivot() : Widen();
    }

    /// <summary>Looks further, as the last pass found nothing.</summary>
    private Progress Widen()
    {
        if (Offers.HasLevelPiece)
        {
            // The ray is not shown to be endless, and yet no row can be seen to block it.
            return Basis.IsCareful ? Progress.Stuck : Progress.Doubt;
        }

        bool needsThorough = !IsThorough && (IsOnRay || isAlwaysThorough || Offers.MayHideAnother || Offers.HasBest);
        if (!needsThorough && !Windows.MoveNext())
        {
            return IsOnRay ? Progress.Endless : Progress.Optimal;
        }

        Ask(needsThorough);
        return Progress.GoesOn;
    }

    private Progress Pivot()
    {
        Row entering = Offers.Best;
        Basis.Express(entering);
        if (IsOnRay && Basis.IsCareful && !BlocksRay())
        {
            return Widen();
        }

        int leaving = Leaving();
        if (!Basis.IsCareful)
        {
            double doubtful = Math.Max(Tolerances.Doubtful, 64 * entering.Allowance);
            if (leaving < 0 || Basis.Clarity(leaving) < doubtful || ++stalls > 50 * Count * Count)
            {
                return Progress.Doubt;
            }
        }
        else if (++stalls > 200 * Count * Count && !TryForgiveMore())
        {
            return Progress.Stuck;
        }

        if (leaving < 0)
        {
            return GiveWay(entering);
        }

        double tie = tieBreakers[leaving] / Basis.Share(leaving);
        for (int i = 0; i < Count; i++)
        {
            tieBreakers[i] = i == leaving ? tie : tieBreakers[i] - (tie * Basis.Share(i));
        }

        Basis.Replace(leaving, entering);
        Aim();
        return Progress.GoesOn;
    }

    private readonly bool BlocksRay()
    {
        for (int i = 0; i < Count; i++)
        {
            if (Basis[i].Kind == RowKind.StandIn && Multiplier(i) > 0 && Basis.Share(i) > 0)
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>The row whose multiplier first falls to zero as the entering one grows, or −1 if none does.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly int Leaving()
    {
        (int best, int idle) = (-1, -1);
        for (int i = 0; i < Count; i++)
        {
            double share = Basis.Share(i);
            if (Basis[i].Kind == RowKind.StandIn && Multiplier(i) == 0)
            {
                // A stand-in that holds nothing back leaves for nothing, whichever way it is pushed.
                idle = share != 0 && (idle < 0 || Basis.Clarity(i) > Basis.Clarity(idle)) ? i : idle;
            }
            else if (share > 0 && Basis[i].Kind != RowKind.Locked)
            {
                best = best < 0 || Precedes(i, best) ? i : best;
            }
        }

        return idle >= 0 ? idle : best;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly bool Precedes(int i, int other)
    {
        double own = Multiplier(i) * Basis.Share(other);
        double others = Multiplier(other) * Basis.Share(i);
        return Math.Abs(own - others) > Tolerances.Tied * own
            ? own < others
            : tieBreakers[i] * Basis.Share(other) < tieBreakers[other] * Basis.Share(i);
    }

    /// <summary>
    /// Rows that conflict by less than their allowance share the gap out. Any more is a real conflict.
    /// </summary>
    private Progress GiveWay(Row entering)
    {
        double gap = Basis.Violation(entering);
        double allowance = entering.ErrorAt(Point, Count);
        for (int i = 0; i < Count; i++)
        {
            allowance += Math.Abs(Basis.Share(i)) * Basis[i].ErrorAt(Point, Count);
        }

        if (gap > allowance)
        {
            return Progress.Conflict;
        }

        for (int i = 0; i < Count && gap > 0; i++)
        {
            // A step of less than a unit in the last place would be lost.
            double step = gap / allowance * (1 + Tolerances.Doubtful) * Basis[i].ErrorAt(Point, Count);
            double least = Basis[i].Allowance == 0 ? 0 : Magnitudes.DoubleEpsilon * Basis[i].ConstantSize;
            Basis[i].Constant += Math.Sign(Basis.Share(i)) * (step + least);
        }

        Offers.Forgiveness = Math.Max(Offers.Forgiveness, 2);
        Basis.Refresh();
        Aim();
        return Progress.GoesOn;
    }

    /// <summary>Only rounding can make it go round in circles, so each time more of that is forgiven.</summary>
    private bool TryForgiveMore()
    {
        stalls = 0;
        Offers.Forgiveness = 4 * (Offers.Forgiveness + 1);
        return Offers.Forgiveness < 4096;
    }

    /// <summary>Gives every multiplier the right sign, and decides what the next pass is for.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Aim()
    {
        IsOnRay = false;
        for (int i = 0; i < Count; i++)
        {
            if (Multiplier(i) < 0 && Basis[i].Kind != RowKind.Locked)
            {
                Basis.Reverse(i);
            }

            IsOnRay |= Basis[i].Kind == RowKind.StandIn && Multiplier(i) > 0;
            if (!(tieBreakers[i] > 0) && Multiplier(i) == 0)
            {
                tieBreakers[i] = 1 + (((draws += 0x9E3779B9) >> 8) / (double)(1 << 24));
            }
        }

        isPolished = Windows.AreMany && !IsOnRay;
        if (isPolished)
        {
            Basis.Polish();
        }

        if (!IsOnRay && goalSign * Basis.Vertex[goal] > highest)
        {
            (highest, stalls) = (goalSign * Basis.Vertex[goal], 0);
        }

        Windows.Forget();
        Ask(isThorough: false);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Ask(bool isThorough, bool keepsOffers = false)
    {
        IsThorough = isThorough;
        if (!keepsOffers)
        {
            Offers.Clear();
        }

        for (int k = 0; k < Count; k++)
        {
            Point[k] = Basis.Vertex[k];
        }

        if (IsOnRay)
        {
            PointAlongRay();
        }
    }

    /// <summary>A quick pass looks at a point far along the ray, and a thorough one at its direction alone.</summary>
    private readonly void PointAlongRay()
    {
        (double length, double reach) = (0, 1);
        for (int k = 0; k < Count; k++)
        {
            (double sum, double size) = (0, 0);
            for (int i = 0; i < Count; i++)
            {
                double rate = Basis[i].Kind == RowKind.StandIn && Multiplier(i) > 0 ? Basis.Rate(i, k) : 0;
                (sum, size) = (sum + rate, size + Math.Abs(rate));
            }

            direction[k] = Math.Abs(sum) <= Tolerances.Tied * size ? 0 : sum;
            (length, reach) = (length + Math.Abs(sum), reach + Math.Abs(Point[k]));
        }

        double far = Far * Math.Min(reach, Far * Far) / length;
        for (int k = 0; k < Count; k++)
        {
            Point[k] = IsThorough ? direction[k] : Point[k] + (far * direction[k]);
        }
    }
}
