namespace Tropical.CompilerServices;

/// <summary>
/// The weights with which the rows of a basis add up to another row or to the goal: shares, or multipliers. It can
/// take a weight for zero if moving the slopes within their allowances could make it so.
/// </summary>
internal sealed class Combination(ExactBasis basis)
{
    /// <summary>
    /// Half the allowance covers a decimal and one operation on it. The whole would also cover times that are really
    /// a few units in the last place apart.
    /// </summary>
    private const double PartOfAllowance = 0.5;

    private readonly int[] signs = new int[ExactCut.MostCoordinates];
    private readonly double[] magnitudes = new double[ExactCut.MostCoordinates];
    private DyadicVector weights;

    /// <summary>Whether some weight has been taken for zero that is not.</summary>
    public bool IsBlurred { get; private set; }

    /// <summary>A weight times the determinant.</summary>
    public Dyadic this[int i] => signs[i] == 0 ? default : weights[i];

    public int Sign(int i) => signs[i];

    public double Magnitude(int i) => signs[i] == 0 ? 0 : magnitudes[i];

    /// <param name="own">The row that they add up to, or null for the goal.</param>
    /// <param name="blurs">Whether a weight that the allowances cover is zero.</param>
    public void Set(DyadicVector numerators, ExactCut? own, bool blurs)
    {
        (weights, IsBlurred) = (numerators, false);
        for (int i = 0; i < basis.Count; i++)
        {
            (signs[i], magnitudes[i]) = (weights[i].Sign, Math.Abs(weights[i].Over(basis.Determinant)));
        }

        if (blurs)
        {
            Blur(own);
        }
    }

    private void Blur(ExactCut? own)
    {
        Span<double> radii = stackalloc double[basis.Count];
        for (int k = 0; k < basis.Count; k++)
        {
            radii[k] = own?.Radii[k] ?? 0;
            for (int i = 0; i < basis.Count; i++)
            {
                radii[k] += magnitudes[i] * basis[i].Radii[k];
            }
        }

        for (int i = 0; i < basis.Count; i++)
        {
            double blur = 0;
            for (int k = 0; k < basis.Count; k++)
            {
                blur += radii[k] > 0 ? PartOfAllowance * radii[k] * basis.Rate(i, k) : 0;
            }

            if (signs[i] != 0 && magnitudes[i] < blur && blur < double.MaxValue)
            {
                (signs[i], IsBlurred) = (0, true);
            }
        }
    }
}
