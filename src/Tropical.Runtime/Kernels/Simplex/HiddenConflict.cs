namespace Tropical.CompilerServices;

/// <summary>
/// A row can seem to hold only because another limit has put the vertex far away, where rounding is large. So a row
/// that is tight is also combined with the basis until the slopes cancel, and the constants that remain must agree.
/// </summary>
internal static unsafe class HiddenConflict<TSize>
    where TSize : struct, ISize
{
    /// <summary>Room for the drift of the inverse, in units of rounding.</summary>
    private const double Drift = 16;

    /// <param name="value">The row's value at the vertex.</param>
    /// <param name="size">The size of its terms there.</param>
    /// <param name="allowance">The greatest relative allowance of a factor.</param>
    public static bool IsPossible(ref CutBasis<TSize> basis, Cut row, double value, double size, double allowance)
    {
        double reach = (allowance + row.Rounding) * size;
        for (int k = 0; k < basis.Count; k++)
        {
            reach += allowance * row.Spread(k) * Math.Abs(basis.Vertex[k]);
        }

        if (value < -reach)
        {
            return false;
        }

        for (int i = 0; i < basis.Count; i++)
        {
            if (IsSameLine(basis[i], row, basis.Count))
            {
                return false;
            }
        }

        return LeavesAGap(ref basis, row, allowance);
    }

    private static bool LeavesAGap(ref CutBasis<TSize> basis, Cut row, double allowance)
    {
        basis.Express(row);
        double* sizes = stackalloc double[2 * basis.Count];
        double* spreads = sizes + basis.Count;
        for (int k = 0; k < basis.Count; k++)
        {
            sizes[k] = row.Size(k);
            spreads[k] = row.Spread(k);
            for (int i = 0; i < basis.Count; i++)
            {
                sizes[k] += Math.Abs(basis.Shares[i]) * basis[i].Size(k);
                spreads[k] += Math.Abs(basis.Shares[i]) * basis[i].Spread(k);
            }
        }

        (double gap, double gapSize) = (row.Constant, row.ConstantSize);
        for (int i = 0; i < basis.Count; i++)
        {
            (double shareSize, double spread) = (0, 0);
            for (int k = 0; k < basis.Count; k++)
            {
                shareSize += sizes[k] * Math.Abs(basis.Edge(i)[k]);
                spread += spreads[k] * Math.Abs(basis.Edge(i)[k]);
            }

            if (Math.Abs(basis.Shares[i]) > (allowance * (shareSize + spread)) + (Thresholds.Cancelled * shareSize))
            {
                gap -= basis.Shares[i] * basis[i].Constant;
                gapSize += shareSize * basis[i].ConstantSize;
            }
        }

        // The constant of a long sum is large however small its data are.
        bool isSum = row.Rounding > Thresholds.Rounding;
        return (!isSum && row.ConstantSize > Thresholds.LargeConstant)
            || !(gap <= Drift * row.Rounding * gapSize);
    }

    /// <summary>Whether they are one row, or the two halves of an equation.</summary>
    private static bool IsSameLine(Cut a, Cut b, int count)
    {
        (bool isSame, bool isOpposite) = (a.Constant == b.Constant, a.Constant == -b.Constant);
        for (int k = 0; k < count && (isSame || isOpposite); k++)
        {
            isSame &= a.Slope(k) == b.Slope(k);
            isOpposite &= a.Slope(k) == -b.Slope(k);
        }

        return isSame || isOpposite;
    }
}
