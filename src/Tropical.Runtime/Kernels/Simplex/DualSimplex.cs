using System.Runtime.CompilerServices;

namespace Tropical.CompilerServices;

/// <summary>How a search stands.</summary>
internal enum Verdict
{
    /// <summary>It needs another pass.</summary>
    GoesOn,

    /// <summary>No row is violated, and the goal can go no lower.</summary>
    Optimal,

    /// <summary>No row blocks a ray along which the goal falls.</summary>
    Endless,

    /// <summary>A violated row can take no other's place.</summary>
    Conflict,

    /// <summary>A check has failed, or the budget is spent.</summary>
    Doubt,
}

/// <summary>
/// The dual simplex method in doubles, for one goal: to make a coordinate least or greatest. Each step takes a pass
/// over the problem, which prices the rows at <see cref="Point"/>, and pivots the most violated into the basis.
/// </summary>
/// <remarks>
/// A quick pass offers the worst element of each limit. That can hide another of a much smaller scale, so where it
/// may, a thorough pass follows, which offers every row that is violated or nearly so.
/// </remarks>
internal unsafe struct DualSimplex<TSize>
    where TSize : struct, ISize
{
    public CutBasis<TSize> Basis;
    public Pricing<TSize> Pricing;

    /// <summary>A quick pass looks this many times as far out as the vertex for a row that blocks a ray.</summary>
    private const double Far = 1L << 40;

    // The budget, in pivots for each entry of the basis: in all, and without a gain.
    private const int MostPivots = 2048;
    private const int MostStalls = 16;

    /// <summary>The inverse is computed afresh after so many pivots for each row.</summary>
    private const int MostUpdates = 16;

    private readonly double allowance;
    private readonly bool searchesInFloat;
    private Windows windows;
    private int goal;
    private double goalSign;
    private double highest;
    private int pivots;
    private int stalls;
    private int updates;
    private uint draws;
    private bool isRefined;
    private bool hasGrown;

    /// <param name="allowance">The greatest relative allowance of a factor.</param>
    public DualSimplex(int count, double* memory, int longest, double allowance, bool searchesInFloat)
    {
        (this.allowance, this.searchesInFloat, windows) = (allowance, searchesInFloat, new(longest));
        Point = memory;
        Pricing = new(count, memory + (3 * count));
        Basis = new(count, memory + (3 * count) + Pricing<TSize>.MemoryFor(count));
        for (int k = 0; k < Count; k++)
        {
            Origin[k] = 0;
        }
    }

    /// <summary>Where the next pass is to evaluate the problem.</summary>
    public readonly double* Point { get; }

    /// <summary>The point that the rows and the vertex are relative to.</summary>
    public readonly double* Origin => Point + Count;

    /// <summary>The direction of the ray, while there is one.</summary>
    public readonly double* Ray => Point + (2 * Count);

    public bool IsOnRay { readonly get; private set; }

    public bool IsThorough { readonly get; private set; }

    /// <summary>A constraint whose value is below this is of no interest to the pass.</summary>
    public double Margin { readonly get; private set; }

    /// <summary>Whether a pin stays if its share is within the allowances. Then no answer can be checked.</summary>
    public bool BlursPins { readonly get; private set; }

    public readonly Windows Windows => windows;

    private readonly int Count => Basis.Count;

    private readonly bool SeeksOptimum => goal == Count - 1;

    public static int MemoryFor(int count) =>
        (3 * count) + Pricing<TSize>.MemoryFor(count) + CutBasis<TSize>.MemoryFor(count);

    /// <summary>Starts from nothing, to make θ least.</summary>
    public void Start()
    {
        Basis.Reset();
        Basis[Count - 1].SetArtificial(CutKind.Floor, Count - 1, slope: -1, constant: 0, Count);
        Basis.Edge(Count - 1)[Count - 1] = -1;
        Pricing.Draft.Clear(Count);
        (goal, goalSign, highest, stalls, updates, hasGrown) = (Count - 1, 1, double.NegativeInfinity, 0, 0, false);
        Aim();
    }

    /// <summary>Starts on another goal from the basis as it is.</summary>
    /// <param name="sign">1 to make the coordinate least, −1 for greatest, and 0 for any feasible point.</param>
    /// <param name="mayStay">Whether the vertex is known to be feasible.</param>
    /// <returns>False if it may stay, and is already the best.</returns>
    public bool TrySeek(int coordinate, int sign, bool mayStay)
    {
        (goal, goalSign, highest, stalls) = (coordinate, sign, double.NegativeInfinity, 0);
        bool isBest = true;
        for (int i = 0; i < Count; i++)
        {
            Basis[i].TieBreaker = 0;
            isBest &= Basis[i].Kind switch
            {
                CutKind.Locked => true,
                CutKind.Pin => Multiplier(i) == 0,
                _ => Multiplier(i) >= 0,
            };
        }

        if (isBest && mayStay)
        {
            return false;
        }

        if (!isBest)
        {
            // With the floor in the basis every other multiplier is zero, so none is negative.
            AddArtificial(CutKind.Floor, coordinate, -sign, constant: 0);
        }

        Aim();
        return true;
    }

    /// <summary>False if it does so already.</summary>
    public bool TryBlurPins() => !BlursPins && (BlursPins = true);

    /// <summary>Locks a coordinate, which must be able to move, at a value.</summary>
    public void Fix(int coordinate, double value) =>
        AddArtificial(CutKind.Locked, coordinate, slope: 1, Origin[coordinate] - value);

    /// <summary>Of the rows that are not locked, the one that most moves a coordinate; or −1.</summary>
    public readonly int Loosest(int coordinate)
    {
        (int best, double most) = (-1, 0);
        for (int i = 0; i < Count; i++)
        {
            double rate = Basis[i].Kind == CutKind.Locked ? 0 : Math.Abs(Basis.Edge(i)[coordinate]) * Basis[i].Norm;
            (best, most) = rate > most ? (i, rate) : (best, most);
        }

        return best;
    }

    /// <summary>Prices the draft.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Offer()
    {
        Cut row = Pricing.Draft;
        double value = Pricing.Judge(IsOnRay ? Ray : Basis.Vertex, IsOnRay, out double size);
        if (IsThorough && !IsOnRay && SeeksOptimum && row.Origin.Statement > 0 && !Pricing.HasBest)
        {
            Pricing.HasDoubt |= HiddenConflict<TSize>.IsPossible(ref Basis, row, value, size, allowance);
        }

        Pricing.Draft.Clear(Count);
    }

    /// <summary>Acts on what a pass has offered.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Verdict Step() => Pricing.IsPlain ? Pivot() : StepNearTheEnd();

    /// <summary>How fast the goal falls as a row gives way.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly double Multiplier(int i) => -goalSign * Basis.Edge(i)[goal];

    private Verdict StepNearTheEnd()
    {
        if (!IsOnRay && !isRefined)
        {
            isRefined = true;
            if (!Basis.TryRefine(out bool hasMoved))
            {
                return TryAfresh();
            }

            if (hasMoved || Pricing.HasBest)
            {
                return Ask(isThorough: false);
            }
        }

        if (Pricing.HasBest)
        {
            return Pivot();
        }

        if (Pricing.HasDoubt)
        {
            return Verdict.Doubt;
        }

        if (!IsThorough && (IsOnRay || searchesInFloat || MayHideARow()))
        {
            return Ask(isThorough: true);
        }

        return windows.MoveNext() ? Ask(isThorough: false)
            : IsOnRay ? Verdict.Endless
            : Verdict.Optimal;
    }

    /// <summary>Whether the worst elements of a quick pass came so near to binding that others need a look.</summary>
    private readonly bool MayHideARow()
    {
        double thetaSize = 0;
        for (int i = 0; i < Count; i++)
        {
            thetaSize += Math.Abs(Basis.Edge(i)[Count - 1]) * Basis.RowSizes[i];
        }

        // The rounding of a piece with a huge weight can be more than another piece's whole value.
        double theta = Basis.Vertex[Count - 1];
        double rounding = 4 * Thresholds.Rounding * Math.Min(thetaSize, Thresholds.Reach * Math.Abs(theta));
        return Pricing.GreatestObjective - theta > rounding || Pricing.GreatestConstraint >= NearMargin();
    }

    /// <summary>Far below what rounding or an allowance could do to the rows that fix the vertex.</summary>
    private readonly double NearMargin()
    {
        double greatest = 0;
        for (int i = 0; i < Count; i++)
        {
            greatest = Math.Max(greatest, Basis.RowSizes[i]);
        }

        return -(Thresholds.Near + (Thresholds.Reach * allowance)) * greatest;
    }

    private Verdict Pivot()
    {
        Cut entering = Pricing.Best;
        Express(entering);
        int leaving = RatioTest();
        bool isSmall = leaving < 0 || IsSmall(leaving, entering);
        if (isSmall && updates > 0)
        {
            // The pivot may be only the drift of the inverse.
            if (!TryInvert())
            {
                return Verdict.Doubt;
            }

            Express(entering);
            leaving = RatioTest();
        }

        for (int k = 0; k < Count; k++)
        {
            entering.Seen(k) = IsOnRay && IsThorough ? Point[k] * Far * Far * Far : Point[k];
        }

        if (leaving < 0)
        {
            return Verdict.Conflict;
        }

        Replace(leaving, entering);
        bool isSpent = ++stalls > MostStalls * Count * Count || ++pivots > MostPivots * Count * Count;
        bool hasDrifted = isSmall || hasGrown || updates > MostUpdates * Count;
        return isSpent || (hasDrifted && !TryInvert()) ? Verdict.Doubt : Aim();
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly void Express(Cut entering)
    {
        Basis.Express(entering);
        if (BlursPins)
        {
            Basis.BlurPins(entering, allowance);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly bool IsSmall(int leaving, Cut entering) =>
        Math.Abs(Basis.Shares[leaving]) * Basis[leaving].Norm < Thresholds.SmallPivot * entering.Norm;

    /// <summary>The row whose multiplier first falls to zero as the entering one's grows; or −1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly int RatioTest()
    {
        (int best, int pin) = (-1, -1);
        for (int i = 0; i < Count; i++)
        {
            double share = Basis.Shares[i];
            if (Basis[i].Kind == CutKind.Pin)
            {
                pin = Math.Abs(share) > (pin < 0 ? 0 : Math.Abs(Basis.Shares[pin])) ? i : pin;
            }
            else if (share > 0 && Basis[i].Kind != CutKind.Locked)
            {
                best = best < 0 || Precedes(i, best) ? i : best;
            }
        }

        return pin >= 0 ? pin : best;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly bool Precedes(int i, int other)
    {
        double* shares = Basis.Shares;
        double lead = Thresholds.Difference(Multiplier(i) * shares[other], Multiplier(other) * shares[i]);
        return lead != 0 ? lead < 0 : Basis[i].TieBreaker * shares[other] < Basis[other].TieBreaker * shares[i];
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Replace(int leaving, Cut entering)
    {
        double step = Basis[leaving].Kind == CutKind.Pin ? 0 : Basis[leaving].TieBreaker / Basis.Shares[leaving];
        for (int i = 0; i < Count; i++)
        {
            Basis[i].TieBreaker -= step * Basis.Shares[i];
        }

        entering.TieBreaker = step;
        Pricing.Best = Basis.Replace(leaving, entering);
        updates++;
    }

    private void AddArtificial(CutKind kind, int coordinate, double slope, double constant)
    {
        Cut row = Pricing.Best;
        row.SetArtificial(kind, coordinate, slope, constant, Count);
        Basis.Express(row);
        Replace(Loosest(coordinate), row);
    }

    private bool TryInvert()
    {
        bool isRegular = Basis.TryInvert();
        (updates, hasGrown) = (0, Basis.HasGrown());
        return isRegular;
    }

    private Verdict TryAfresh() => updates > 0 && TryInvert() ? Aim() : Verdict.Doubt;

    /// <summary>Finds the vertex or the ray of a new basis, and asks for a pass there.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Verdict Aim()
    {
        Basis.FindVertex();
        (IsOnRay, isRefined) = (false, false);
        for (int i = 0; i < Count; i++)
        {
            Cut row = Basis[i];
            if (row.Kind == CutKind.Floor)
            {
                IsOnRay = true;
                Buffer.MemoryCopy(Basis.Edge(i), Ray, Count * sizeof(double), Count * sizeof(double));
            }

            if (!(row.TieBreaker > 0) && Multiplier(i) <= 0)
            {
                // Any positive number will do. Multiples of the golden ratio are unlikely to tie again.
                row.TieBreaker = (draws += 0x9E3779B9) + (double)uint.MaxValue;
            }
        }

        if (!IsOnRay && goalSign * Basis.Vertex[goal] > highest)
        {
            (highest, stalls) = (goalSign * Basis.Vertex[goal], 0);
        }
        else if (!IsOnRay && stalls > Count)
        {
            // A vertex that has drifted makes its own rows look violated.
            isRefined = Basis.TryRefine(out _);
        }

        windows.Forget();
        return Ask(isThorough: false);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Verdict Ask(bool isThorough)
    {
        IsThorough = isThorough;
        Margin = isThorough && !IsOnRay ? NearMargin() : 0;
        Pricing.Clear();
        for (int k = 0; k < Count; k++)
        {
            Point[k] = Origin[k] + Basis.Vertex[k];
        }

        if (IsOnRay)
        {
            MoveAlongRay();
        }

        return Verdict.GoesOn;
    }

    /// <summary>A quick pass looks at a point far along the ray, and a thorough one at its direction alone.</summary>
    private readonly void MoveAlongRay()
    {
        (double length, double reach) = (0, 1);
        for (int k = 0; k < Count; k++)
        {
            (length, reach) = (length + Math.Abs(Ray[k]), reach + Math.Abs(Point[k]));
        }

        double far = Far * Math.Min(reach, Far) / length;
        for (int k = 0; k < Count; k++)
        {
            Point[k] = IsThorough ? Ray[k] : Point[k] + (far * Ray[k]);
        }
    }
}
