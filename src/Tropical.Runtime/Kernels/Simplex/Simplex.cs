using System.ComponentModel;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Tropical.CompilerServices;

/// <summary>
/// Minimizes a convex piecewise-linear function of a few unknowns. While <see cref="Next"/> asks, a generated solver
/// evaluates its problem at the point that this gives, and offers the pieces that are violated there.
/// </summary>
/// <remarks>
/// It works in doubles, within a budget, and its only answer is an optimum that has passed its check. All else is
/// left to <see cref="Exactly"/>.
/// </remarks>
/// <typeparam name="TSize">The number of unknown coordinates.</typeparam>
[EditorBrowsable(EditorBrowsableState.Never)]
public unsafe struct Simplex<TSize>
    where TSize : struct, ISize
{
    private readonly Findings* findings;
    private readonly double allowance;
    private readonly bool isFloat;
    private FaceWalk<TSize> face;
    private PartialSums sums;
    private Stage stage;
    private bool hasSums;
    private bool hasOrigin;
    private bool endedInConflict;

    /// <summary>Sets a problem up.</summary>
    /// <param name="unknowns">The number of unknown coordinates.</param>
    /// <param name="stack">As much as <see cref="MemoryFor"/> says. It must be on the stack, and outlive this.</param>
    /// <param name="longest">The length of the longest data, or 0 if each pass must see them all.</param>
    /// <param name="factorBits">How many bits of the least precise factor count, or 0 if all are exact.</param>
    /// <param name="isFloat">Whether the solver searches in floats, and rounds its answer to them.</param>
    public Simplex(int unknowns, Span<double> stack, int longest, int factorBits, bool isFloat)
    {
        int count = unknowns + 1;
        (allowance, this.isFloat) = (factorBits == 0 ? 0 : 1.0 / (1L << factorBits), isFloat);
        fixed (double* memory = &MemoryMarshal.GetReference(stack[..MemoryFor(unknowns)]))
        {
            findings = (Findings*)memory;
            double* next = memory + Findings.Length;
            *findings = new(unknowns, isFloat, next);
            next += Findings.MemoryFor(unknowns);
            sums = new(count, next);
            next += PartialSums.MemoryFor(count);
            face = new(findings, Tie);
            face.Multipliers = new(count, next);
            face.Search = new(count, next + Multipliers<TSize>.MemoryFor(count), longest, allowance, isFloat);
        }
    }

    private enum Stage
    {
        NotStarted,
        Optimum,
        Face,
        Answered,
        InDoubt,
    }

    /// <summary>Whether the pass is to try every element, rather than the worst of each limit.</summary>
    public readonly bool IsThorough => face.Search.IsThorough;

    /// <summary>Whether the pass is along a direction, so that only an endless addend counts.</summary>
    public readonly bool IsAlongRay => face.Search.IsThorough && face.Search.IsOnRay;

    /// <summary>Whether a sum of fixed sizes must add them up in this pass.</summary>
    public readonly bool NeedsSizes => !sums.HasFixedSizes;

    /// <summary>Whether it has ended without an answer.</summary>
    public readonly bool IsInDoubt => stage == Stage.InDoubt;

    /// <summary>The optimum, or −∞ if there is none.</summary>
    public readonly double Value => findings->Value;

    /// <summary>The constraints that conflict, if any do.</summary>
    public readonly ConstraintSet Conflict => findings->Conflict;

    private readonly int Count => face.Search.Basis.Count;

    /// <summary>An answer in floats cannot show what the allowance of their factors does to θ.</summary>
    private readonly double Tie => isFloat ? allowance : 0;

    /// <summary>A coordinate of the point at which to evaluate the problem.</summary>
    public readonly double this[int coordinate] => face.Search.Point[coordinate];

    /// <summary>The stack memory that it needs, in doubles.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int MemoryFor(int unknowns) =>
        Findings.Length
        + Findings.MemoryFor(unknowns)
        + PartialSums.MemoryFor(unknowns + 1)
        + Multipliers<TSize>.MemoryFor(unknowns + 1)
        + DualSimplex<TSize>.MemoryFor(unknowns + 1);

    /// <summary>Asks for a coordinate at a fraction of its range, rather than in the middle.</summary>
    public readonly void Pick(int coordinate, double fraction) => findings->Fractions[coordinate] = fraction;

    /// <summary>Acts on what was offered, and says whether another pass is needed.</summary>
    public bool Next()
    {
        Verdict verdict = stage == Stage.NotStarted ? Start() : face.Search.Step();
        return verdict == Verdict.GoesOn || Conclude(verdict);
    }

    /// <summary>The end of the elements that the pass is to look at, in data of some length.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly int Window(int length, out int start)
    {
        start = face.Search.Windows.Edge(length, 0);
        return face.Search.Windows.Edge(length, 1);
    }

    /// <summary>A coordinate of the point at which a row with a sum is to take its constant.</summary>
    public readonly double Origin(int coordinate) => face.Search.Origin[coordinate];

    /// <summary>An addend of the data as the pass is to take it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly double Addend(double value) =>
        Math.Abs(value) >= Magnitudes.DoubleEndless ? value * double.PositiveInfinity
        : IsAlongRay ? 0
        : value;

    /// <summary>Whether the row of a limit that has this value is worth offering.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Wants(double value, bool isObjective)
    {
        ref Pricing<TSize> pricing = ref face.Search.Pricing;
        ref double greatest = ref isObjective ? ref pricing.GreatestObjective : ref pricing.GreatestConstraint;
        greatest = double.MaxNative(value, greatest);
        return isObjective ? !(value <= face.Search.Point[Count - 1]) : !(value < face.Search.Margin);
    }

    /// <summary>Adds to a slope of the row that is being written; or past the last, to its constant.</summary>
    /// <param name="place">The coordinate.</param>
    /// <param name="term">What to add.</param>
    /// <param name="size">The sum of the magnitudes that it was added up from.</param>
    /// <param name="spread">The same with each factor taken apart into its data, if some are differences.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly void Add(int place, double term, double size, double spread = 0)
    {
        Cut row = face.Search.Pricing.Draft;
        (place == Count - 1 ? ref row.Constant : ref row.Slope(place)) += term;
        (place == Count - 1 ? ref row.ConstantSize : ref row.Size(place)) += size;
        row.Spread(place) = spread;
    }

    /// <summary>
    /// Where a sum adds to a place of that row: eight partial sums, which its elements take in turn, and their sizes.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Span<double> Sums(int place) => sums.At(place);

    /// <summary>Offers the row that has been written.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Offer(Citation origin)
    {
        Cut row = face.Search.Pricing.Draft;
        if (origin.Statement > 0 && row.BoundedCoordinate(Count - 1) is >= 0 and int bounded)
        {
            findings->Bound(bounded, row.Slope(bounded), row.Constant);
        }

        for (int k = 0; k < Count - 1 && hasOrigin; k++)
        {
            row.Constant += row.Slope(k) * Origin(k);
            row.ConstantSize += row.Size(k) * Math.Abs(Origin(k));
        }

        Price(origin, Thresholds.Rounding);
    }

    /// <summary>Offers a row with sums, whose constant was taken at the <see cref="Origin"/>.</summary>
    /// <param name="origin">Where it is from.</param>
    /// <param name="terms">How many elements were added up.</param>
    /// <param name="hasFixedSizes">Whether this is the one sum whose sizes are the same at every point.</param>
    public void OfferSum(Citation origin, int terms, bool hasFixedSizes)
    {
        hasSums = true;
        sums.AddTo(face.Search.Pricing.Draft, Count, hasFixedSizes);

        // Roundings of either sign add up as the root of their number.
        Price(origin, Thresholds.Rounding * (1 + (Math.Sqrt(terms) / 8)));
    }

    /// <summary>Starts the search that does not round, which writes its answer here.</summary>
    /// <param name="explains">Whether a conflict is to be made minimal, and measured.</param>
    public readonly ExactSimplex Exactly(bool explains)
    {
        var exact = ExactSimplex.Rent(Count, isFloat, allowance, explains, findings);
        for (int i = 0; i <= Count; i++)
        {
            Cut row = i < Count ? face.Search.Basis[i] : face.Search.Pricing.Best;
            if (i < Count ? row.Origin.Statement >= 0 : endedInConflict)
            {
                exact.Hint(row);
            }
        }

        return exact;
    }

    /// <summary>A coordinate of the optimal point.</summary>
    public readonly double Answer(int coordinate) =>
        findings->WithinBounds(coordinate, findings->Answer[coordinate]);

    /// <summary>A coordinate of one end of the optimal set, which must be a segment.</summary>
    public readonly double End(int end, int coordinate, string parameter) =>
        findings->IsEndless || findings->Dimension > 1
            ? throw Arguments.NoSegment(parameter)
            : findings->WithinBounds(coordinate, findings->SegmentEnd(end)[coordinate]);

    /// <summary>The limits that decide the answer.</summary>
    /// <param name="amount">For a conflict, the least total by which they must be loosened.</param>
    public readonly Span<Citation> Cited(out double amount)
    {
        amount = findings->Amount;
        return new(findings->Cited, findings->CitedCount);
    }

    private void Price(Citation origin, double rounding)
    {
        Cut row = face.Search.Pricing.Draft;
        if (row.Constant <= -Magnitudes.DoubleEndless)
        {
            row.Clear(Count);
            return;
        }

        double weight = origin.Statement == 0 ? 1 : 0;
        (row.Slope(Count - 1), row.Size(Count - 1)) = (-weight, weight);
        for (int k = 0; k < Count - 1; k++)
        {
            weight += row.Size(k);
        }

        (row.Kind, row.Origin, row.Rounding, row.Norm) = (CutKind.Piece, origin, rounding, weight);
        face.Search.Offer();
    }

    private Verdict Start()
    {
        stage = Stage.Optimum;
        face.Search.Start();
        return Verdict.GoesOn;
    }

    /// <summary>Goes on from a search that has ended. False if that was the last.</summary>
    private bool Conclude(Verdict verdict)
    {
        endedInConflict = verdict == Verdict.Conflict && stage == Stage.Optimum;
        verdict = (stage, verdict) switch
        {
            (Stage.Optimum, Verdict.Optimal) => Check(),
            (Stage.Optimum, Verdict.Doubt) when CanMoveOrigin() => MoveOrigin(),
            (Stage.Face, Verdict.Optimal or Verdict.Endless) => face.Take(verdict == Verdict.Endless),
            _ => Verdict.Doubt,
        };
        if (verdict != Verdict.GoesOn)
        {
            stage = verdict == Verdict.Optimal ? Stage.Answered : Stage.InDoubt;
        }

        return verdict == Verdict.GoesOn;
    }

    private Verdict Check()
    {
        ref CutBasis<TSize> basis = ref face.Search.Basis;
        findings->Value = basis.Vertex[Count - 1];
        face.Multipliers.Find(ref basis);
        if (face.Multipliers.MayBeSingular(ref basis, face.Search.Point, allowance))
        {
            // The exact search is slow to find a sum's tangents, so it gets those of the answer in decimals.
            return hasSums && face.Search.TryBlurPins() ? Start() : Verdict.Doubt;
        }

        if (face.Search.BlursPins)
        {
            return Verdict.Doubt;
        }

        if (CanMoveOrigin() && face.Multipliers.ThetaSize(basis.Vertex) > Thresholds.Cancellation * Math.Abs(Value))
        {
            return MoveOrigin();
        }

        if (!face.Multipliers.TryLock(ref basis, Tie))
        {
            return Verdict.Doubt;
        }

        for (int i = 0; i < Count; i++)
        {
            if (basis[i].Kind == CutKind.Locked)
            {
                findings->Cite(basis[i].Origin);
            }
        }

        stage = Stage.Face;
        return face.Start();
    }

    private readonly bool CanMoveOrigin() => hasSums && !hasOrigin && !face.Search.IsOnRay;

    /// <summary>Far from zero the rows of a sum are much larger than it is. About a near point they are not.</summary>
    private Verdict MoveOrigin()
    {
        hasOrigin = true;
        sums.HasFixedSizes = false;
        for (int k = 0; k < Count - 1; k++)
        {
            face.Search.Origin[k] = face.Search.Basis.Vertex[k];
        }

        return Start();
    }
}
