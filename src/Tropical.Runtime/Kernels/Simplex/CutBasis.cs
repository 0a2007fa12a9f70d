using System.Runtime.CompilerServices;

namespace Tropical.CompilerServices;

/// <summary>As many rows as there are coordinates, their inverse in doubles, and the vertex where they meet.</summary>
internal unsafe struct CutBasis<TSize>
    where TSize : struct, ISize
{
    private const int MostRefinements = 5;

    private readonly int count;
    private readonly Cut* rows;
    private readonly double* inverse;

    public CutBasis(int count, double* memory)
    {
        this.count = count;
        rows = (Cut*)memory;
        inverse = memory + Count;
        double* next = RowSizes + Count;
        for (int i = 0; i < Count; i++, next += Cut.LengthFor(Count))
        {
            rows[i] = new(next);
        }
    }

    /// <summary>A constant, where the type of the size gives one.</summary>
    public readonly int Count
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => default(TSize).Rows > 0 ? default(TSize).Rows : count;
    }

    /// <summary>The row that was last expressed, as a combination of these.</summary>
    public readonly double* Shares => inverse + (Count * Count);

    public readonly double* Vertex => Shares + Count;

    /// <summary>The size of each row's terms at the vertex, as of the last refinement.</summary>
    public readonly double* RowSizes => Vertex + Count;

    public readonly Cut this[int i] => rows[i];

    public static int MemoryFor(int count) => count * (count + 4 + Cut.LengthFor(count));

    /// <summary>How the vertex moves as a row gives way: a column of the inverse.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly double* Edge(int i) => inverse + (i * Count);

    /// <summary>Pins each coordinate at zero.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly void Reset()
    {
        for (int i = 0; i < Count; i++)
        {
            rows[i].SetArtificial(CutKind.Pin, i, slope: 1, constant: 0, Count);
        }

        SetIdentity();
    }

    /// <summary>Finds the shares of a row.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly void Express(Cut row)
    {
        for (int i = 0; i < Count; i++)
        {
            double* edge = Edge(i);
            (double share, double size) = (0, 0);
            for (int k = 0; k < Count; k++)
            {
                double term = row.Slope(k) * edge[k];
                (share, size) = (share + term, size + Math.Abs(term));
            }

            Shares[i] = Math.Abs(share) <= Thresholds.Cancelled * size ? 0 : share;
        }
    }

    /// <summary>Takes a pin's share for zero if it is less than a fraction of the size that it came from.</summary>
    public readonly void BlurPins(Cut row, double fraction)
    {
        for (int i = 0; i < Count; i++)
        {
            double size = 0;
            for (int k = 0; k < Count; k++)
            {
                size += (row.Size(k) + row.Spread(k)) * Math.Abs(Edge(i)[k]);
            }

            Shares[i] = rows[i].Kind == CutKind.Pin && Math.Abs(Shares[i]) <= fraction * size ? 0 : Shares[i];
        }
    }

    /// <summary>Pivots in the row that was last expressed, and gives the memory of the one that left.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly Cut Replace(int leaving, Cut entering)
    {
        Eliminate(leaving);
        Cut left = rows[leaving];
        rows[leaving] = entering;
        return left;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly void FindVertex()
    {
        for (int k = 0; k < Count; k++)
        {
            double sum = 0;
            for (int i = 0; i < Count; i++)
            {
                sum -= Edge(i)[k] * rows[i].Constant;
            }

            Vertex[k] = sum;
        }
    }

    /// <summary>Inverts the rows afresh, by Gauss–Jordan elimination. False if they are singular.</summary>
    public readonly bool TryInvert()
    {
        SetIdentity();
        for (int i = 0; i < Count; i++)
        {
            Express(rows[i]);
            int pivot = i;
            for (int other = i + 1; other < Count; other++)
            {
                pivot = Math.Abs(Shares[other]) > Math.Abs(Shares[pivot]) ? other : pivot;
            }

            if (Shares[pivot] == 0)
            {
                return false;
            }

            (Shares[i], Shares[pivot]) = (Shares[pivot], Shares[i]);
            for (int k = 0; k < Count; k++)
            {
                (Edge(i)[k], Edge(pivot)[k]) = (Edge(pivot)[k], Edge(i)[k]);
            }

            Eliminate(i);
        }

        return true;
    }

    /// <summary>Whether the inverse is so large that the next pivots may cancel most of its digits.</summary>
    public readonly bool HasGrown()
    {
        for (int i = 0; i < Count; i++)
        {
            for (int k = 0; k < Count; k++)
            {
                if (Math.Abs(Edge(i)[k]) * rows[i].Norm * Thresholds.SmallPivot > 1)
                {
                    return true;
                }
            }
        }

        return false;
    }

    /// <summary>
    /// Iterative refinement of the vertex, with residuals in twice the precision. False if it does not converge.
    /// </summary>
    /// <param name="hasMoved">Whether the vertex moved by more than rounding.</param>
    public readonly bool TryRefine(out bool hasMoved)
    {
        hasMoved = false;
        for (int round = 0; round < MostRefinements; round++)
        {
            bool holds = FindResiduals();
            bool moves = Correct();
            hasMoved |= moves;
            if (holds && !moves)
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Leaves them in <see cref="Shares"/>. True if each is within rounding.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly bool FindResiduals()
    {
        bool holds = true;
        for (int i = 0; i < Count; i++)
        {
            Cut row = rows[i];
            (double sum, double lost, double size) = (row.Constant, 0, row.ConstantSize);
            for (int k = 0; k < Count; k++)
            {
                Wide product = Wide.Product(row.Slope(k), Vertex[k]);
                Wide total = Wide.Sum(sum, product.High);
                (sum, lost) = (total.High, lost + (total.Low + product.Low));
                size += row.Size(k) * Math.Abs(Vertex[k]);
            }

            (Shares[i], RowSizes[i]) = (sum + lost, size);
            holds &= Math.Abs(Shares[i]) <= Thresholds.Rounding * size;
        }

        return holds;
    }

    /// <summary>Takes the residuals out of the vertex. True if that is more than rounding to some row.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly bool Correct()
    {
        bool moves = false;
        for (int k = 0; k < Count; k++)
        {
            double step = 0;
            for (int i = 0; i < Count; i++)
            {
                step += Edge(i)[k] * Shares[i];
            }

            Vertex[k] = Thresholds.Difference(Vertex[k], step);
            for (int i = 0; i < Count; i++)
            {
                moves |= rows[i].Size(k) * Math.Abs(step) > 2 * Thresholds.Rounding * RowSizes[i];
            }
        }

        return moves;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly void SetIdentity()
    {
        for (int i = 0; i < Count; i++)
        {
            for (int k = 0; k < Count; k++)
            {
                Edge(i)[k] = i == k ? 1 : 0;
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly void Eliminate(int leaving)
    {
        double* pivot = Edge(leaving);
        double divisor = Shares[leaving];
        for (int k = 0; k < Count; k++)
        {
            pivot[k] /= divisor;
        }

        for (int i = 0; i < Count; i++)
        {
            double share = Shares[i];
            if (i != leaving && share != 0)
            {
                double* edge = Edge(i);
                for (int k = 0; k < Count; k++)
                {
                    edge[k] = Thresholds.Difference(edge[k], share * pivot[k]);
                }
            }
        }
    }
}
