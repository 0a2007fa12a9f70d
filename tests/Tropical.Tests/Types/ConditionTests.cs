namespace Tropical.Tests.Types;

/// <summary>A condition that has no index at run time switches its whole constraint, in each method.</summary>
public partial class ConditionTests
{
    private static readonly double[] A = [10, 20, 30];
    private static readonly double[][] Rows =
    [
        [1, 4],
        [2, 5],
    ];

    [Theory]
    [InlineData(false, 20, 150)]
    [InlineData(true, 45, 750)]
    public void A_bool_switches_a_limit(bool isOn, double total, double worst)
    {
        Assert.Equal(total, Total(A, isOn, out _).Value);
        Assert.Equal(total, WholeTotal(A, isOn, out _).Value);
        Assert.Equal(worst, Worst(A, isOn, out _).Value);
    }

    [Fact]
    public void Each_element_of_a_fixed_span_has_its_own()
    {
        double[] x = new double[2];
        Assert.Equal(5, Fixed([10, 20], [1, 1], [true, false], x).Value);
        Assert.Equal([5, 20], x);
    }

    /// <summary>With row 1 every x is at most 5, and with none it is free.</summary>
    [Theory]
    [InlineData(-1, 10, 20, 0)]
    [InlineData(1, 25, 45, 25)]
    public void A_row_that_is_left_out_is_not_read(int row, double radius, double total, double shift)
    {
        Assert.Equal(radius, RadiusBelowRow(A, Rows, row, out _).Value);
        Assert.Equal(radius, CellBelowRow(A, Rows, row, out _, out _).Value);
        Assert.Equal(radius, RadiusNearRows(A, Rows, [-1, row], out _).Value);
        Assert.Equal(total, TotalNearRows(A, Rows, [row, -1], out _).Value);
        Assert.Equal(total, TotalBelowRow(A, Rows, row, out _).Value);
        Assert.Equal(shift, ChainBelowRow(A, Rows, row, new double[3]).Value);
        Assert.Equal(shift, GraphBelowRow(A, Rows, row, new double[3], out _).Value);
    }

    [TropicalProblem("minimize sum_j(|x - a[j]|) subject to x <= 5 for isOn")]
    private static partial Optimum<double> Total(double[] a, bool isOn, out double x);

    [TropicalProblem("minimize sum_j(|x - a[j]|) subject to x <= 5 for isOn")]
    private static partial Optimum<double> WholeTotal(double[] a, bool isOn, out int x);

    [TropicalProblem("minimize max_j(a[j] * |x - a[j]|) subject to x == 5 for isOn")]
    private static partial Optimum<double> Worst(double[] a, bool isOn, out double x);

    [TropicalProblem("minimize sum_i(w[i] * |x[i] - a[i]|) subject to x[i] <= 5 for b[i]")]
    private static partial Optimum<double> Fixed(double[] a, double[] w, bool[] b, [Size(2)] Span<double> x);

    [TropicalProblem("minimize max_j(|x - a[j]|) subject to x <= max_k(B[row, k]) for row != -1")]
    private static partial Optimum<double> RadiusBelowRow(double[] a, double[][] B, int row, out double x);

    [TropicalProblem("minimize max_j(|x - a[j]|) subject to x <= max_k(B[row, k]) for row != -1")]
    private static partial Optimum<double> CellBelowRow(double[] a, double[][] B, int row, out int x, out Witness why);

    [TropicalProblem("minimize max_j(|x - a[j]|) subject to max_k(x - B[row[v], k]) <= 3 for row[v] >= 0")]
    private static partial Optimum<double> RadiusNearRows(double[] a, double[][] B, int[] row, out double x);

    [TropicalProblem("minimize sum_j(|x - a[j]|) subject to sum_k(|x - B[row[v], k]|) <= 3 for row[v] >= 0")]
    private static partial Optimum<double> TotalNearRows(double[] a, double[][] B, int[] row, out double x);

    [TropicalProblem("minimize sum_j(|x - a[j]|) subject to x <= max_k(B[row, k]) + 0 * a[i] for row > -1")]
    private static partial Optimum<double> TotalBelowRow(double[] a, double[][] B, int row, out double x);

    [TropicalProblem("minimize max_i(|x[i] - a[i]|) subject to x[i+1] >= x[i], x[i] <= max_k(B[row, k]) for row >= 0")]
    private static partial Optimum<double> ChainBelowRow(double[] a, double[][] B, int row, Span<double> x);

    [TropicalProblem("minimize max_i(|x[i] - a[i]|) subject to x[i+1] >= x[i], x[i] <= max_k(B[row, k]) for row >= 0")]
    private static partial Optimum<double> GraphBelowRow(
        double[] a,
        double[][] B,
        int row,
        Span<double> x,
        out Witness why
    );
}
