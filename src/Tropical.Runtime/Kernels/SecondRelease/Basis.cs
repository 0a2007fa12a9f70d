using System.Runtime.CompilerServices;

namespace Tropical.CompilerServices;

/// <summary>
/// The rows that an exchange keeps, one for each coordinate, with their inverse and the vertex where they meet. The
/// inverse is updated in plain precision; or, if the basis is careful, made afresh in twice that.
/// </summary>
internal unsafe struct Basis<TSize>
    where TSize : struct, ISize
{
    private readonly int count;
    private readonly double* rows;
    private readonly double* rates;
    private readonly double* shares;
    private readonly double* shareSizes;

    public Basis(int count, double* memory)
    {
        this.count = count;
        rows = memory;
        rates = rows + ((count + 1) * Row.LengthFor(count));
        shares = rates + (count * count);
        shareSizes = shares + count;
        Vertex = shareSizes + count;
    }

    public double* Vertex { get; }

    public bool IsCareful { readonly get; private set; }

    /// <summary>Whether, since it became careful, pieces of the problem have once held every direction.</summary>
    public bool HadFullRank { readonly get; private set; }

    public readonly int Count
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => default(TSize).Rows > 0 ? default(TSize).Rows : count;
    }

    private readonly WideInverse Inverse => new(rows, Count, Vertex + Count);

    /// <summary>A row. The one after the last is spare.</summary>
    public readonly Row this[int i]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => new(rows + (i * Row.LengthFor(Count)));
    }

    public static int MemoryFor(int count) =>
        ((count + 1) * Row.LengthFor(count)) + (count * (count + 3)) + WideInverse.MemoryFor(count);

    /// <summary>How fast a coordinate of the vertex moves as a row gives way.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly double Rate(int i, int k) => rates[(i * Count) + k];

    /// <summary>How much of a row is in the one that was last expressed.</summary>
    public readonly double Share(int i) => shares[i];

    /// <summary>What is left of a share after cancellation, from 0 to 1.</summary>
    public readonly double Clarity(int i) => Math.Abs(shares[i]) / shareSizes[i];

    /// <summary>Starts from the origin, with a stand-in for each coordinate.</summary>
    public void Reset(bool isCareful)
    {
        IsCareful = isCareful;
        for (int i = 0; i < Count; i++)
        {
            this[i].SetBound(i, sign: -1, value: 0, Count);
            this[i].Kind = RowKind.StandIn;
            Vertex[i] = 0;
            for (int k = 0; k < Count; k++)
            {
                rates[(i * Count) + k] = i == k ? -1 : 0;
            }
        }

        if (isCareful)
        {
            Refresh();
        }
    }

    /// <summary>Turns a row round, which makes it a stand-in. The vertex stays.</summary>
    public readonly void Reverse(int i)
    {
        Row row = this[i];
        row.Kind = RowKind.StandIn;
        row.Constant = -row.Constant;
        for (int k = 0; k < Count; k++)
        {
            row.Slope(k) = -row.Slope(k);
            rates[(i * Count) + k] = -rates[(i * Count) + k];
        }

        if (IsCareful)
        {
            Inverse.TryInvert();
        }
    }

    /// <summary>Writes a row as a combination of those of the basis.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly void Express(Row row)
    {
        for (int i = 0; i < Count; i++)
        {
            (double share, double size) = (0, 0);
            for (int k = 0; k < Count; k++)
            {
                share += row.Slope(k) * Rate(i, k);
                size += row.Size(k) * Math.Abs(Rate(i, k));
            }

            shares[i] = Math.Abs(share) <= Tolerances.Cancelled * size ? 0 : share;
            shareSizes[i] = size;
        }

        if (IsCareful)
        {
            Inverse.Express(row, shares);
        }
    }

    /// <summary>Puts the row that was last expressed in place of another.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Replace(int leaving, Row row)
    {
        if (IsCareful)
        {
            row.CopyTo(this[leaving], Count);
            Refresh();
            HadFullRank |= !HasStandIn();
            return;
        }

        // The wide copy of the row comes last, as a read of what it has just written would stall.
        this[leaving].Constant = row.Constant;
        double* pivot = rates + (leaving * Count);
        double scale = 1 / shares[leaving];
        shares[leaving] = 0;
        for (int k = 0; k < Count; k++)
        {
            double rate = pivot[k] *= scale;
            double coordinate = 0;
            for (int i = 0; i < Count; i++)
            {
                double old = rates[(i * Count) + k];
                double next = old - (shares[i] * rate);
                next = Math.Abs(next) <= Tolerances.Cancelled * Math.Abs(old) ? 0 : next;
                rates[(i * Count) + k] = next;
                coordinate -= next * this[i].Constant;
            }

            Vertex[k] = coordinate;
        }

        row.CopyTo(this[leaving], Count);
    }

    /// <summary>
    /// Corrects the vertex by its exact residuals, and says whether that moved it by more than rounding.
    /// </summary>
    public readonly bool Polish()
    {
        if (IsCareful)
        {
            return false;
        }

        for (int i = 0; i < Count; i++)
        {
            shareSizes[i] = this[i].ExactlyAt(Vertex, Count);
        }

        bool hasMoved = false;
        for (int k = 0; k < Count; k++)
        {
            (double step, double size) = (0, 0);
            for (int i = 0; i < Count; i++)
            {
                step += Rate(i, k) * shareSizes[i];
                size += Math.Abs(Rate(i, k) * shareSizes[i]);
            }

            double next = Vertex[k] - step;
            hasMoved |= Math.Abs(step) > Tolerances.Balanced * Math.Abs(next);
            Vertex[k] = Math.Abs(next) <= Tolerances.Cancelled * size ? 0 : next;
        }

        return hasMoved;
    }

    /// <summary>By how much a row is violated at the vertex of a careful basis, before that is rounded.</summary>
    public readonly double Violation(Row row)
    {
        Wide value = row.Constant;
        for (int k = 0; k < Count; k++)
        {
            value += Inverse.Vertex(k) * row.Slope(k);
        }

        return value.High;
    }

    /// <summary>Computes all of a careful basis again from its rows.</summary>
    public readonly void Refresh()
    {
        if (!Inverse.TryInvert())
        {
            throw Arguments.IllConditioned();
        }

        for (int k = 0; k < Count; k++)
        {
            this[Count].SetBound(k, sign: 1, value: 0, Count);
            Inverse.Express(this[Count], shares);
            Vertex[k] = Inverse.Vertex(k).High;
            for (int i = 0; i < Count; i++)
            {
                rates[(i * Count) + k] = shares[i];
            }
        }
    }

    /// <summary>
    /// Whether the rates of a coordinate, as multipliers, really balance it. They are checked against the rows
    /// themselves, so no error on the way here can pass.
    /// </summary>
    public readonly bool Balances(int goal)
    {
        double* residuals = shareSizes;
        for (int attempt = 0; attempt < 2; attempt++)
        {
            bool isBalanced = true;
            for (int k = 0; k < Count; k++)
            {
                (double sum, double size, double condition) = (k == goal ? -1 : 0, 0, 0);
                for (int i = 0; i < Count; i++)
                {
                    sum += Rate(i, goal) * this[i].Slope(k);
                    size += Math.Abs(Rate(i, goal)) * this[i].Size(k);
                    condition += Math.Abs(Rate(i, k) * this[i].Slope(k));
                }

                residuals[k] = sum;
                isBalanced &= Math.Abs(sum) <= Tolerances.Balanced * size && condition * Tolerances.Doubtful < 16;
            }

            if (isBalanced || !TryRefine(goal, residuals))
            {
                return isBalanced;
            }
        }

        return false;
    }

    private readonly bool HasStandIn()
    {
        for (int i = 0; i < Count; i++)
        {
            if (this[i].Kind == RowKind.StandIn)
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Many updates leave the multipliers a little off. False if putting them right changes a sign.</summary>
    private readonly bool TryRefine(int goal, double* residuals)
    {
        for (int i = 0; i < Count; i++)
        {
            double step = 0;
            for (int k = 0; k < Count && Rate(i, goal) != 0; k++)
            {
                step += residuals[k] * Rate(i, k);
            }

            if (!(Math.Abs(step) <= Math.Abs(Rate(i, goal)) / 2))
            {
                return false;
            }

            rates[(i * Count) + goal] -= step;
        }

        return true;
    }
}
