using System.ComponentModel;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Tropical.CompilerServices;

/// <summary>
/// Minimizes a convex piecewise-linear function of a few unknowns, keeping one row more than there are unknowns. While
/// <see cref="Next"/> asks, a generated solver evaluates its problem at the point that this gives, and offers the
/// pieces that are violated there.
/// </summary>
/// <remarks>
/// Only solvers that 0.2.0 compiled call it, so it is frozen. Newer ones call <see cref="Simplex{TSize}"/>. It works in
/// plain precision, and in any doubt starts again in twice the precision.
/// </remarks>
/// <typeparam name="TSize">The number of unknown coordinates.</typeparam>
[EditorBrowsable(EditorBrowsableState.Never)]
public unsafe struct Exchange<TSize>
    where TSize : struct, ISize
{
    private readonly Citation* cited;

    /// <summary>The first sizes of a sum: one for each unknown, and then that of the constant.</summary>
    private readonly double* sizes;
    private Descent<TSize> descent;
    private Centring<TSize> centring;
    private ObjectiveAllowance objectiveAllowance;
    private Stage stage;

    /// <summary>Where offers are added up instead of being judged, or null.</summary>
    private double* total;
    private bool wantsOnlyValue;

    /// <summary>Sets a problem up.</summary>
    /// <param name="unknowns">The number of unknown coordinates.</param>
    /// <param name="stack">As much as <see cref="MemoryFor"/> says. It must be on the stack, and outlive this.</param>
    /// <param name="longest">The length of the longest data, or 0 if each pass must see them all, as a sum
    /// does.</param>
    /// <param name="searchesInFloat">Whether the search for the worst piece is in single precision.</param>
    public Exchange(int unknowns, Span<double> stack, int longest, bool searchesInFloat)
    {
        int count = unknowns + 1;
        fixed (double* memory = &MemoryMarshal.GetReference(stack[..MemoryFor(unknowns)]))
        {
            cited = (Citation*)memory;
            sizes = memory + ((count + 1) * Citation.Length);
            double* rest = sizes + count;
            centring = new(count, rest);
            descent = new(count, rest + Centring<TSize>.MemoryFor(count), longest, searchesInFloat);
        }

        for (int k = 0; k < Count; k++)
        {
            centring.Fractions[k] = double.NaN;
        }
    }

    private enum Stage
    {
        NotStarted,
        Optimum,

        /// <summary>The objective has no floor, which only matters if the constraints can hold.</summary>
        Feasibility,
        Centring,
    }

    /// <summary>Whether the constraints conflict.</summary>
    public bool IsInfeasible { readonly get; private set; }

    /// <summary>The optimum, or −∞ if there is none.</summary>
    public double Value { readonly get; private set; }

    /// <summary>Whether the optimum is a difference of much larger numbers, and so has lost some digits.</summary>
    public readonly bool HasCancelled => ValueSize > 64 * Math.Abs(Value);

    /// <summary>Whether the pass is to try every element, rather than the worst of each kind.</summary>
    public readonly bool IsThorough => descent.IsThorough;

    /// <summary>Whether <see cref="KeepFirstSizes"/> has its sizes, so that a pass need not add them up.</summary>
    public bool HasSizes { readonly get; private set; }

    /// <summary>What a piece of the objective must exceed to be worth offering.</summary>
    public readonly double Theta => stage == Stage.Feasibility ? double.PositiveInfinity : descent.Point[Count - 1];

    /// <summary>The constraints that conflict.</summary>
    public readonly ConstraintSet Conflict
    {
        get
        {
            ConstraintSet constraints = default;
            for (int i = 0; i < CitedCount; i++)
            {
                constraints.Add(cited[i].Statement);
            }

            return constraints;
        }
    }

    internal int CitedCount { readonly get; private set; }

    /// <summary>The rows that fix the optimum, or that conflict.</summary>
    internal readonly Span<Citation> Cited => new(cited, CitedCount);

    internal readonly int Count => descent.Basis.Count;

    internal readonly double ValueSize => descent.ThetaSize();

    /// <summary>A coordinate of the point at which to evaluate the problem.</summary>
    public readonly double this[int coordinate] => descent.Point[coordinate];

    /// <summary>The stack memory that it needs, in doubles.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int MemoryFor(int unknowns) =>
        ((unknowns + 2) * Citation.Length)
        + (unknowns + 1)
        + Centring<TSize>.MemoryFor(unknowns + 1)
        + Descent<TSize>.MemoryFor(unknowns + 1);

    /// <summary>Asks for a coordinate at a fraction of its range, rather than in the middle.</summary>
    public readonly void Pick(int coordinate, double fraction) => centring.Fractions[coordinate] = fraction;

    /// <summary>A coordinate of the optimal point.</summary>
    public readonly double Answer(int coordinate) => centring.Answer[coordinate];

    /// <summary>A coordinate of one end of the optimal set, which must be a segment.</summary>
    public readonly double End(int end, int coordinate, string parameter) =>
        centring.IsEndless || centring.Dimension > 1
            ? throw Arguments.NoSegment(parameter)
            : centring.Segment[(end * Count) + coordinate];

    /// <summary>The first element that the pass is to look at, in data of some length.</summary>
    public readonly int From(int length) => descent.Windows.Edge(length, 0);

    /// <summary>The first element after those.</summary>
    public readonly int Until(int length) => descent.Windows.Edge(length, 1);

    /// <summary>
    /// An addend of the data as the pass is to take it. Along a direction, only an endless one counts.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly double Addend(double value) =>
        Math.Abs(value) >= Magnitudes.DoubleEndless ? value * double.PositiveInfinity
        : descent.IsThorough && descent.IsOnRay ? 0
        : value;

    /// <summary>Adds to the slope of the row that is being written.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly void AddSlope(int coordinate, double slope, double size)
    {
        descent.Offers.Draft.Slope(coordinate) += slope;
        descent.Offers.Draft.Size(coordinate) += size;
    }

    /// <summary>Adds to its constant.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly void AddConstant(double constant, double size)
    {
        descent.Offers.Draft.Constant += constant;
        descent.Offers.Draft.ConstantSize += size;
    }

    /// <summary>
    /// Gives the row the sizes that it had at the first call. This is for one sum whose sizes never change.
    /// </summary>
    public void KeepFirstSizes()
    {
        Row row = descent.Offers.Draft;
        for (int k = 0; k < Count; k++)
        {
            ref double size = ref k == Count - 1 ? ref row.ConstantSize : ref row.Size(k);
            size = sizes[k] = HasSizes ? sizes[k] : size;
        }

        HasSizes = true;
    }

    /// <summary>Offers the row that has been written.</summary>
    /// <param name="origin">Where it is from.</param>
    /// <param name="allowance">The relative allowance of its data, which is 0 if they are integers.</param>
    /// <param name="terms">How many elements were added up in it.</param>
    public void Offer(Citation origin, double allowance, int terms = 0)
    {
        Row row = descent.Offers.Draft;
        if (row.Constant <= -Magnitudes.DoubleEndless)
        {
            row.Clear(Count);
            return;
        }

        bool isExact = allowance == 0 && row.ConstantSize < 1L << 53;
        row.Rounding = isExact ? 0 : Magnitudes.DoubleAllowance * (terms == 0 ? 1 : 1 + (Math.Sqrt(terms) / 8));
        row.Origin = origin;
        if (origin.Statement == 0)
        {
            AddSlope(Count - 1, -1, 1);
            allowance = objectiveAllowance.Of(allowance, row.Rounding);
        }

        row.Allowance = allowance + row.Rounding;

        // The allowance of a whole sum of floats can be more than a slope that matters.
        double cancelled = terms == 0 ? row.Allowance : Math.Min(row.Allowance, 2 * row.Rounding);
        for (int k = 0; k < Count; k++)
        {
            if (Math.Abs(row.Slope(k)) <= cancelled * row.Size(k))
            {
                row.Slope(k) = 0;
            }
        }

        if (total is null)
        {
            descent.Offer();
        }
        else
        {
            Move(row, new(total));
        }
    }

    /// <summary>Acts on what was offered, and says whether another pass is needed.</summary>
    public bool Next()
    {
        Progress progress = stage == Stage.NotStarted ? Start(isCareful: false) : descent.Step();
        return progress == Progress.GoesOn || Conclude(progress);
    }

    /// <summary>Starts on another problem, whose objective is the sum of what each pass offers.</summary>
    internal void StartOnTotals()
    {
        (stage, wantsOnlyValue) = (Stage.NotStarted, true);
        descent.Windows = new(longest: 0);
    }

    internal void BeginTotal(double* memory)
    {
        total = memory;
        new Row(total).Clear(Count);
    }

    internal void OfferTotal()
    {
        var sum = new Row(total);
        total = null;
        double allowance = sum.Allowance;
        Move(sum, descent.Offers.Draft);
        Offer(default, allowance);
    }

    private readonly void Move(Row from, Row to)
    {
        to.Constant += from.Constant;
        to.ConstantSize += from.ConstantSize;
        to.Allowance = Math.Max(to.Allowance, from.Allowance);
        for (int k = 0; k < Count; k++)
        {
            to.Slope(k) += from.Slope(k);
            to.Size(k) += from.Size(k);
        }

        from.Clear(Count);
    }

    private Progress Start(bool isCareful)
    {
        stage = Stage.Optimum;
        descent.Basis.Reset(isCareful);
        descent.Offers.Forgiveness = 0;
        descent.Start(Count - 1, sign: 1);
        return Progress.GoesOn;
    }

    /// <summary>Goes on from a descent that has ended. False if that was the last.</summary>
    private bool Conclude(Progress progress)
    {
        bool isCarefulOptimum = stage == Stage.Optimum && descent.Basis.IsCareful;
        if (isCarefulOptimum && objectiveAllowance.TryChange(progress, descent.Basis.HadFullRank))
        {
            Start(isCareful: true);
            return true;
        }

        if (progress == Progress.Stuck)
        {
            GiveUp();
            return false;
        }

        bool isSure =
            stage == Stage.Centring
                ? progress != Progress.Doubt
                : descent.Basis.IsCareful || (progress == Progress.Optimal && descent.Basis.Balances(Count - 1));
        if (!isSure)
        {
            Start(isCareful: true);
            return true;
        }

        if (stage == Stage.Centring)
        {
            // Rounding can make a set too thin to move in, or let θ slip. Then the last point stands.
            bool isLost = progress == Progress.Conflict || (progress == Progress.Optimal && descent.Exceeds(Value));
            return !isLost && centring.Take(ref descent, progress == Progress.Endless);
        }

        Value = double.NegativeInfinity;
        if (progress == Progress.Conflict)
        {
            ConfirmConflict();
            return false;
        }

        if (stage == Stage.Feasibility)
        {
            return false;
        }

        if (progress == Progress.Endless)
        {
            stage = Stage.Feasibility;
            descent.Start(0, sign: 0);
            return true;
        }

        (stage, Value) = (Stage.Centring, descent.Basis.Vertex[Count - 1]);
        Cite(isConflict: false);
        return !wantsOnlyValue && centring.Start(ref descent);
    }

    /// <summary>
    /// A witness adds up limits of any sizes, and a double can lose the small ones. It can do with a lower bound, which
    /// every basis gives. An answer cannot.
    /// </summary>
    private void GiveUp()
    {
        double bound = descent.IsOnRay ? 0 : Math.Max(0, descent.Basis.Vertex[Count - 1]);
        Value = wantsOnlyValue ? bound : throw Arguments.IllConditioned();
    }

    private void ConfirmConflict()
    {
        Cite(isConflict: true);
        foreach (Citation row in Cited)
        {
            // A greater θ would satisfy a piece of the objective, so only rounding can put one in a conflict.
            if (row.Statement == 0)
            {
                GiveUp();
                return;
            }
        }

        IsInfeasible = true;
    }

    private void Cite(bool isConflict)
    {
        CitedCount = 0;
        for (int i = 0; i < Count; i++)
        {
            if (isConflict ? descent.Basis.Share(i) != 0 : descent.Multiplier(i) > 0)
            {
                cited[CitedCount++] = descent.Basis[i].Origin;
            }
        }

        if (isConflict)
        {
            cited[CitedCount++] = descent.Offers.Best.Origin;
        }
    }
}
