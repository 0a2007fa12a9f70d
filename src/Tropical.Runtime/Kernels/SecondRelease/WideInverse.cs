namespace Tropical.CompilerServices;

/// <summary>
/// The inverse of a basis in twice the precision, made afresh at each step. With arithmetic out of the way, what is
/// zero can be judged by the allowance of the data alone.
/// </summary>
/// <param name="rows">The memory of the basis.</param>
/// <param name="n">The number of rows, and of coordinates.</param>
internal readonly unsafe struct WideInverse(double* rows, int n, double* memory)
{
    /// <summary>The basis, and beside it what becomes its inverse.</summary>
    private Wide* Table => (Wide*)memory;

    public static int MemoryFor(int n) => (6 * n * n) + n;

    /// <summary>Gauss–Jordan elimination. False if the rows depend on each other.</summary>
    public bool TryInvert()
    {
        for (int i = 0; i < n; i++)
        {
            for (int k = 0; k < n; k++)
            {
                Entry(i, k) = RowAt(i).Slope(k);
                Entry(i, n + k) = i == k ? 1 : 0;
                (Noise(i, k), Noise(i, n + k)) = (0, 0);
            }
        }

        for (int column = 0; column < n; column++)
        {
            if (!TryRaisePivot(column))
            {
                return false;
            }

            Eliminate(column);
        }

        return true;
    }

    /// <summary>A coordinate of the point at which all the rows are tight.</summary>
    public Wide Vertex(int k)
    {
        (Wide sum, double noise) = (0, 0);
        for (int i = 0; i < n; i++)
        {
            Wide term = Entry(k, n + i) * RowAt(i).Constant;
            sum -= term;
            noise += (Tolerances.WideNoise * Math.Abs(term.High)) + (Noise(k, n + i) * Math.Abs(RowAt(i).Constant));
        }

        return Math.Abs(sum.High) <= noise ? 0 : sum;
    }

    /// <summary>
    /// Writes a row as a combination of the basis. A share that the data's allowance explains is zero.
    /// </summary>
    public void Express(Row row, double* shares)
    {
        for (int i = 0; i < n; i++)
        {
            Wide share = 0;
            for (int k = 0; k < n; k++)
            {
                share += row.Slope(k) == 0 ? 0 : Entry(k, n + i) * row.Slope(k);
            }

            shares[i] = share.High;
        }

        double* errors = memory + (6 * n * n);
        for (int k = 0; k < n; k++)
        {
            errors[k] = row.SlopeError(k);
            for (int i = 0; i < n; i++)
            {
                errors[k] += Math.Abs(shares[i]) * RowAt(i).SlopeError(k);
            }
        }

        for (int i = 0; i < n; i++)
        {
            double error = 0;
            for (int k = 0; k < n; k++)
            {
                error += (Math.Abs(Entry(k, n + i).High) * errors[k]) + (Noise(k, n + i) * Math.Abs(row.Slope(k)));
            }

            shares[i] = Math.Abs(shares[i]) <= error ? 0 : shares[i];
        }
    }

    private Row RowAt(int i) => new(rows + (i * Row.LengthFor(n)));

    private ref Wide Entry(int i, int k) => ref Table[(i * 2 * n) + k];

    /// <summary>A bound on an entry's rounding. It is not in proportion to an entry that has cancelled.</summary>
    private ref double Noise(int i, int k) => ref memory[(4 * n * n) + (i * 2 * n) + k];

    /// <summary>
    /// Brings up the row whose entry is largest for its own scale, so that scaling a row changes nothing.
    /// </summary>
    private bool TryRaisePivot(int column)
    {
        (int best, double bestShare) = (-1, 0);
        for (int i = column; i < n; i++)
        {
            double scale = 0;
            for (int k = column; k < n; k++)
            {
                scale += Math.Abs(Entry(i, k).High);
            }

            double share = Math.Abs(Entry(i, column).High) / scale;
            (best, bestShare) = share > bestShare ? (i, share) : (best, bestShare);
        }

        for (int k = 0; best > column && k < 2 * n; k++)
        {
            (Entry(best, k), Entry(column, k)) = (Entry(column, k), Entry(best, k));
            (Noise(best, k), Noise(column, k)) = (Noise(column, k), Noise(best, k));
        }

        return best >= 0;
    }

    private void Eliminate(int column)
    {
        Wide inverse = 1 / Entry(column, column);
        double pivotNoise = (Noise(column, column) * Math.Abs(inverse.High)) + Tolerances.WideStep;
        for (int k = column; k < 2 * n; k++)
        {
            Entry(column, k) *= inverse;
            Noise(column, k) =
                (Noise(column, k) * Math.Abs(inverse.High)) + (pivotNoise * Math.Abs(Entry(column, k).High));
        }

        for (int i = 0; i < n; i++)
        {
            Wide factor = Entry(i, column);
            double factorNoise = Noise(i, column);
            for (int k = column; i != column && factor.High != 0 && k < 2 * n; k++)
            {
                Wide rest = Entry(i, k) - (factor * Entry(column, k));
                double old = Math.Abs(Entry(i, k).High);
                double noise =
                    Noise(i, k)
                    + (Tolerances.WideStep * old)
                    + (Math.Abs(factor.High) * Noise(column, k))
                    + (factorNoise * Math.Abs(Entry(column, k).High));
                bool isZero = Math.Abs(rest.High) <= noise + (Tolerances.WideNoise * old);
                (Entry(i, k), Noise(i, k)) = isZero ? (0, 0) : (rest, noise);
            }
        }
    }
}
