namespace Tropical.CompilerServices;

/// <summary>
/// Finds a point inside the optimal set, where a simplex method stops at a corner. The rows that fix the optimum are
/// locked. Then each coordinate that can still move is taken to both its ends, and locked between them.
/// </summary>
internal unsafe struct Centring<TSize>(int count, double* memory)
    where TSize : struct, ISize
{
    /// <summary>The coordinate at hand. Past the last, only the answer is left to be checked.</summary>
    private int coordinate;

    /// <summary>The sign of the goal at hand, and whether it is the second of the two.</summary>
    private int sign;
    private bool isSecond;

    /// <summary>Whether a pass has found the vertex feasible since it last moved.</summary>
    private bool isChecked;

    /// <summary>The last point that is known to be optimal.</summary>
    public readonly double* Answer => memory;

    /// <summary>A fraction of the way for each coordinate, or NaN for the middle.</summary>
    public readonly double* Fractions => memory + Count;

    /// <summary>The two ends of the optimal set, one after the other, if it is a segment.</summary>
    public readonly double* Segment => memory + (2 * Count);

    /// <summary>In how many directions the optimal set extends.</summary>
    public int Dimension { readonly get; private set; }

    public bool IsEndless { readonly get; private set; }

    private readonly int Count => default(TSize).Rows > 0 ? default(TSize).Rows : count;

    private readonly double* Least => memory + (4 * Count);

    private readonly double* Greatest => memory + (5 * Count);

    public static int MemoryFor(int count) => 6 * count;

    /// <summary>Starts from an optimal vertex. False if no pass is needed.</summary>
    public bool Start(ref Descent<TSize> descent)
    {
        for (int i = 0; i < Count; i++)
        {
            descent.Basis[i].Kind = descent.Multiplier(i) > 0 ? RowKind.Locked : descent.Basis[i].Kind;
            Answer[i] = Segment[i] = Segment[Count + i] = descent.Basis.Vertex[i];
        }

        (coordinate, isChecked, Dimension, IsEndless) = (-1, true, 0, false);
        return StartNextCoordinate(ref descent);
    }

    /// <summary>Takes the end that a descent has come to. False if no more passes are needed.</summary>
    public bool Take(ref Descent<TSize> descent, bool isEndless)
    {
        isChecked = !isEndless;
        double* end = sign > 0 ? Least : Greatest;
        for (int k = 0; k < Count; k++)
        {
            end[k] = isEndless ? -sign * double.PositiveInfinity : Answer[k] = descent.Basis.Vertex[k];
        }

        if (coordinate >= Count - 1)
        {
            return false;
        }

        return isSecond ? Settle(ref descent) : StartEnd(ref descent, -sign, isSecond: true);
    }

    private bool StartNextCoordinate(ref Descent<TSize> descent)
    {
        while (++coordinate < Count - 1)
        {
            for (int i = 0; i < Count; i++)
            {
                double rate = descent.Basis.Rate(i, coordinate);
                if (rate != 0 && descent.Basis[i].Kind != RowKind.Locked)
                {
                    // The vertex is often at the end that this row holds.
                    return StartEnd(ref descent, rate > 0 ? -1 : 1, isSecond: false);
                }
            }
        }

        if (!isChecked)
        {
            descent.Start(0, sign: 0);
        }

        return !isChecked;
    }

    private bool StartEnd(ref Descent<TSize> descent, int sign, bool isSecond)
    {
        (this.sign, this.isSecond) = (sign, isSecond);
        descent.Start(coordinate, sign);
        return descent.IsOnRay || !isChecked || Take(ref descent, isEndless: false);
    }

    private bool Settle(ref Descent<TSize> descent)
    {
        (double low, double high) = (Least[coordinate], Greatest[coordinate]);
        bool isBounded = high - low < Magnitudes.DoubleEndless;
        if (isBounded && high - low <= Tolerances.Balanced * Math.Abs(low))
        {
            return StartNextCoordinate(ref descent);
        }

        NoteShape(isBounded);
        double fraction = Fractions[coordinate];
        double target = double.IsNaN(fraction)
            ? Intervals<double, MaxPlus>.DefaultPoint(low, high)
            : Field<double, MaxPlus>.Between(low, high, fraction);
        int leaving = Loosest(ref descent.Basis, out int free);
        if (free == 1 && isBounded && (!double.IsNaN(fraction) || target == (low + high) / 2))
        {
            // Both ends were checked, so all between them is optimal.
            for (int k = 0; k < Count; k++)
            {
                Answer[k] = Field<double, MaxPlus>.Mix(Least[k], Greatest[k], double.IsNaN(fraction) ? 0.5 : fraction);
            }

            return false;
        }

        if (leaving >= 0)
        {
            Row row = descent.Offers.Best;
            row.SetBound(coordinate, sign: 1, target, Count);
            row.Kind = RowKind.Locked;
            row.Allowance = Magnitudes.DoubleAllowance;
            descent.Basis.Express(row);
            descent.Basis.Replace(leaving, row);
            isChecked = false;
        }

        return StartNextCoordinate(ref descent);
    }

    /// <summary>Counts a direction in which the set extends by more than the rounding of its coordinates.</summary>
    private void NoteShape(bool isBounded)
    {
        double size = 0;
        for (int k = 0; k < Count; k++)
        {
            size += Math.Abs(Least[k]);
        }

        IsEndless |= !isBounded;
        if (Greatest[coordinate] - Least[coordinate] > Tolerances.Cancelled * size)
        {
            Dimension++;
            new Span<double>(Least, 2 * Count).CopyTo(new(Segment, 2 * Count));
        }
    }

    /// <summary>The row, of those that are not locked, that most moves the coordinate.</summary>
    private readonly int Loosest(ref Basis<TSize> basis, out int free)
    {
        (int best, double most) = (-1, 0);
        free = 0;
        for (int i = 0; i < Count; i++)
        {
            if (basis[i].Kind != RowKind.Locked)
            {
                free++;
                double rate = Math.Abs(basis.Rate(i, coordinate));
                (best, most) = rate > most ? (i, rate) : (best, most);
            }
        }

        return best;
    }
}
