using System.ComponentModel;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Tropical.CompilerServices;

/// <summary>
/// Finds the best whole point of a problem whose directions are constants. A generated solver gives it the constraints
/// once, and the pieces of the objective each time that <see cref="Next"/> asks.
/// </summary>
/// <remarks>
/// A trial value of the objective turns each piece into a bound on its direction. The trials start at the real optimum,
/// and the last proves that no cell is better than the best.
/// </remarks>
[EditorBrowsable(EditorBrowsableState.Never)]
public ref struct Lattice
{
    /// <summary>Trials differ by at least this fraction, which is far more than rounding.</summary>
    private const double LeastStep = 1.0 / (1L << 40);

    private readonly Projections projections;
    private readonly CellSearch search;
    private readonly Span<long> best;

    // The bound of each direction by the constraints, and by the objective too; and where each came from.
    private readonly Span<long> held;
    private readonly Span<long> tried;
    private readonly Span<Citation> holders;
    private readonly Span<Citation> causes;
    private readonly Span<bool> isKept;

    /// <summary>The bound of each direction by the constraints, if each had all of its allowance.</summary>
    private readonly Span<long> loosest;
    private Stage stage;

    /// <summary>The value on trial; or while a cell is being rated, its value so far.</summary>
    private double trial;

    /// <summary>No cell is as good as this.</summary>
    private double floor;
    private double step;

    /// <summary>
    /// Whether the last search was for a cell as good as some value, rather than better than the best.
    /// </summary>
    private bool hasJustProbed;

    /// <summary>Sets a problem up, in as much stack memory as the projections say.</summary>
    public Lattice(Projections projections, Span<long> stack)
    {
        int count = projections.GivenCount;
        this.projections = projections;
        held = stack[..count];
        tried = stack.Slice(count, count);
        holders = MemoryMarshal.Cast<long, Citation>(stack.Slice(2 * count, 3 * count))[..count];
        causes = MemoryMarshal.Cast<long, Citation>(stack.Slice(5 * count, 3 * count))[..count];
        isKept = MemoryMarshal.Cast<long, bool>(stack.Slice(8 * count, count))[..count];
        loosest = stack.Slice(9 * count, count);
        best = stack.Slice(10 * count, projections.Dimension);
        search = new(projections, stack[((10 * count) + projections.Dimension)..]);
        loosest.Fill(CellSearch.None);
        held.Fill(CellSearch.None);
        best.Clear();
        (Value, step) = (double.PositiveInfinity, double.PositiveInfinity);
    }

    private enum Stage
    {
        NotStarted,

        /// <summary>Is any cell as good as the trial?</summary>
        Trying,

        /// <summary>How good is the cell that was found?</summary>
        Rating,

        /// <summary>Is any cell better than the best?</summary>
        Proving,
    }

    /// <summary>Whether the constraints have no whole solution.</summary>
    public bool HasNoCell { readonly get; private set; }

    /// <summary>The optimum, or −∞ if there is none.</summary>
    public double Value { readonly get; private set; }

    /// <summary>The number of places that <see cref="Decides"/> can be asked about.</summary>
    public readonly int Count => held.Length;

    /// <summary>The constraints that have no whole solution together.</summary>
    public readonly ConstraintSet Conflict
    {
        get
        {
            ConstraintSet constraints = new() { OnlyWholesFail = true };
            FindDeciding();
            for (int row = 0; row < Count; row++)
            {
                if (isKept[row])
                {
                    constraints.Add(causes[row].Statement);
                }
            }

            return constraints;
        }
    }

    /// <summary>A coordinate of the best cell.</summary>
    public readonly double this[int coordinate] => best[coordinate];

    /// <summary>Asks for a coordinate at a fraction of its range, rather than in the middle.</summary>
    public readonly void Pick(int coordinate, double fraction) => search.Fractions[coordinate] = fraction;

    /// <summary>Adds the constraint factor · (direction · x + inner) + outer ≤ 0.</summary>
    public readonly void Hold(int direction, Inexact factor, Inexact inner, Inexact outer, Citation origin)
    {
        if (inner.Value <= -Magnitudes.DoubleCeiling || outer.Value <= -Magnitudes.DoubleCeiling)
        {
            return;
        }

        Inexact excess = factor.Value == 0 ? outer : inner + (outer / factor);
        excess = factor.Value < 0 ? -excess : excess;
        direction = Turned(direction, factor.Value);
        Wide exact = Wide.Sum(excess.Value, excess.Low);
        long bound = BoundOf(-Wholes.Ceiling(exact, excess.Allowance).High);
        bool hasMore = excess.Allowance is > Wholes.MostSlack and < Wholes.Limit;
        long atMost = hasMore ? BoundOf(-Wholes.LoosestCeiling(exact, excess.Allowance).High) : bound;
        loosest[direction] = Math.Min(loosest[direction], atMost);
        if (bound < held[direction])
        {
            (held[direction], holders[direction]) = (bound, origin);
        }
    }

    /// <summary>Adds the piece factor · (direction · x + inner) + outer to the objective, for this pass.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Pull(int direction, double factor, double inner, double outer, Citation origin)
    {
        if (inner <= -Magnitudes.DoubleCeiling || outer <= -Magnitudes.DoubleCeiling)
        {
            return;
        }

        var piece = new Piece(Math.Abs(factor), factor < 0 ? -inner : inner, outer);
        direction = Turned(direction, factor);
        if (stage == Stage.Rating)
        {
            trial = Math.Max(trial, piece.At(Along(direction)));
        }
        else if (!Allows(piece.At(direction == 0 ? 0 : tried[direction])))
        {
            Tighten(direction, piece, origin);
        }
    }

    /// <summary>Acts on the last pass, and says whether another is needed.</summary>
    /// <param name="real">The optimum over all points, or −∞ if there is none.</param>
    public bool Next(double real)
    {
        if (stage == Stage.NotStarted)
        {
            LoosenIfNeeded();
        }

        switch (stage)
        {
            case Stage.NotStarted when real <= -Magnitudes.DoubleEndless:
                HasNoCell = !HasCell();
                Value = double.NegativeInfinity;
                return false;
            case Stage.NotStarted:
                floor = real;
                return Try(Stage.Trying, real + (LeastStep * Math.Abs(real)));
            case Stage.Rating:
                return TakeRating();
            default:
                return search.TryFind(tried) ? Rate() : stage == Stage.Trying && TryHigher();
        }
    }

    /// <summary>Says where <see cref="FindNearest"/> is to look.</summary>
    public readonly void Aim(int coordinate, double value) =>
        best[coordinate] = Math.Abs(value) < Wholes.Limit ? (long)value : throw Arguments.PastWholes();

    /// <summary>With no objective, finds the cell that is nearest to the aim.</summary>
    public void FindNearest()
    {
        LoosenIfNeeded();
        KeepOnlyConstraints();
        HasNoCell = !search.TryFind(tried, best);
        search.Cell.CopyTo(best);
    }

    /// <summary>Finds the few rows that leave no cell, or no better one.</summary>
    public readonly void FindDeciding()
    {
        for (int row = 0; row < Count; row++)
        {
            isKept[row] = tried[row] != CellSearch.None && !double.IsNegativeInfinity(HasNoCell ? 0 : Value);
        }

        for (int row = Count - 1; row >= 0; row--)
        {
            long bound = tried[row];
            tried[row] = CellSearch.None;
            isKept[row] = isKept[row] && search.TryFind(tried);
            tried[row] = isKept[row] ? bound : CellSearch.None;
        }
    }

    /// <summary>Whether one of those rows is at a place, and if so where it came from.</summary>
    public readonly bool Decides(int row, out Citation origin)
    {
        origin = causes[row];
        return isKept[row];
    }

    private static int Turned(int direction, double factor) =>
        direction == 0 || factor == 0 ? 0
        : factor > 0 ? direction
        : ((direction - 1) ^ 1) + 1;

    private static long BoundOf(double whole) =>
        whole >= Wholes.Limit ? CellSearch.None
        : whole > -Wholes.Limit ? (long)whole
        : throw Arguments.PastWholes();

    private readonly bool Allows(double value) => stage == Stage.Proving ? value < trial : value <= trial;

    private readonly double Along(int direction)
    {
        long[] entries = projections.Directions[direction];
        (double sum, double size) = (0, 0);
        for (int k = 0; k < entries.Length; k++)
        {
            double term = (double)entries[k] * search.Cell[k];
            (sum, size) = (sum + term, size + Math.Abs(term));
        }

        return size < Wholes.Limit ? sum : throw Arguments.PastWholes();
    }

    /// <summary>The bound is tested by the arithmetic that rates a cell, so that the two cannot disagree.</summary>
    private void Tighten(int direction, Piece piece, Citation origin)
    {
        double bound = -1;
        if (direction != 0)
        {
            step = hasJustProbed ? step : Math.Min(step, piece.Factor / 2);
            bound = Math.Floor(((trial - piece.Outer) / piece.Factor) - piece.Inner) + 1;
            for (int tries = 0; tries < 3 && !Allows(piece.At(bound)); tries++)
            {
                bound--;
            }
        }

        if (BoundOf(bound) < tried[direction])
        {
            (tried[direction], causes[direction]) = (BoundOf(bound), origin);
        }
    }

    private bool Try(Stage next, double value)
    {
        (stage, trial) = (next, value);
        KeepOnlyConstraints();
        return true;
    }

    /// <summary>An allowance is capped, unless that leaves no cell. Then it gives as little as it can.</summary>
    private readonly void LoosenIfNeeded()
    {
        if (held.SequenceEqual(loosest) || HasCell() || !HasCellWithin(long.MaxValue))
        {
            return;
        }

        (long tooFew, long enough) = (0, (long)Wholes.Limit);
        while (enough - tooFew > 1)
        {
            long middle = (tooFew + enough) / 2;
            (tooFew, enough) = HasCellWithin(middle) ? (tooFew, middle) : (middle, enough);
        }

        // Each bound that need not have given way is put back.
        HasCellWithin(enough);
        for (int row = 0; row < Count; row++)
        {
            (long loose, tried[row]) = (tried[row], held[row]);
            held[row] = tried[row] = loose == held[row] || search.TryFind(tried) ? held[row] : loose;
        }
    }

    /// <summary>Whether there is a cell if each bound gives so many steps, as far as its allowance goes.</summary>
    private readonly bool HasCellWithin(long steps)
    {
        for (int row = 0; row < Count; row++)
        {
            long spare = loosest[row] == CellSearch.None ? 0 : loosest[row] - held[row];
            tried[row] = held[row] + Math.Min(steps, spare);
        }

        return search.TryFind(tried);
    }

    private readonly bool HasCell()
    {
        KeepOnlyConstraints();
        return search.TryFind(tried);
    }

    private readonly void KeepOnlyConstraints()
    {
        held.CopyTo(tried);
        holders.CopyTo(causes);
    }

    private bool Rate()
    {
        hasJustProbed = stage == Stage.Trying;
        (stage, trial) = (Stage.Rating, double.NegativeInfinity);
        return true;
    }

    /// <summary>Halving the range between proofs keeps it from improving by many small steps.</summary>
    private bool TakeRating()
    {
        if (trial < Value)
        {
            Value = trial;
            search.Cell.CopyTo(best);
        }
        else if (!hasJustProbed)
        {
            // Rounding has hidden the difference between neighbouring cells.
            return false;
        }

        return hasJustProbed ? Try(Stage.Proving, Value) : Try(Stage.Trying, (floor + Value) / 2);
    }

    private bool TryHigher()
    {
        if (!double.IsPositiveInfinity(Value))
        {
            floor = trial;
            return Try(Stage.Proving, Value);
        }

        if (!hasJustProbed && !HasCell())
        {
            HasNoCell = true;
            return false;
        }

        double least = LeastStep * (Math.Abs(trial) + 1);
        step = double.IsPositiveInfinity(step) ? least : Math.Max(step, least);
        (floor, hasJustProbed) = (trial, true);
        double next = trial + step;
        step *= 2;
        return next < Magnitudes.DoubleCeiling ? Try(Stage.Trying, next) : throw Arguments.Overflow();
    }

    private readonly record struct Piece(double Factor, double Inner, double Outer)
    {
        public double At(double along) => (Factor * (along + Inner)) + Outer;
    }
}
