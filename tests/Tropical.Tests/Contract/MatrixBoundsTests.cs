namespace Tropical.Tests.Contract;

/// <summary>A two-dimensional array counts from zero whatever its lower bounds, which in Excel's are 1.</summary>
public partial class MatrixBoundsTests
{
    [Theory]
    [InlineData(0, 0)]
    [InlineData(1, 1)]
    [InlineData(-3, 7)]
    public void Each_way_of_reading_a_matrix_solves(int firstRow, int firstColumn)
    {
        T[,] Shifted<T>(T[,] matrix)
        {
            var shifted = (T[,])
                Array.CreateInstance(typeof(T), [matrix.GetLength(0), matrix.GetLength(1)], [firstRow, firstColumn]);
            Array.Copy(matrix, shifted, matrix.Length);
            return shifted;
        }

        Assert.Equal(
            (4, 5),
            (
                Centre(
                    Shifted(
                        new double[,]
                        {
                            { 1, 4, 2 },
                            { 3, 9, 5 },
                        }
                    ),
                    out double x
                ).Value,
                x
            )
        );
        Assert.Equal(
            3,
            Corner(
                Shifted(
                    new Point2<int>[,]
                    {
                        { new(0, 1), new(2, 3) },
                    }
                ),
                out _
            ).Value
        );
        Assert.Equal(
            3,
            Lags(
                Shifted(
                    new[,]
                    {
                        { -Inf, -Inf },
                        { 6, -Inf },
                    }
                ),
                new double[2]
            ).Value
        );
        Assert.Equal(
            3.5,
            LagsAndOne(
                Shifted(
                    new[,]
                    {
                        { -9, -9 },
                        { 6, -9 },
                    }
                ),
                new double[2]
            ).Value
        );
        Assert.Equal(SolveStatus.Unbounded, Centre(Shifted(new double[0, 3]), out _).Status);

        var bad = Assert.Throws<ArgumentException>(() =>
            Centre(
                Shifted(
                    new[,]
                    {
                        { 1, 4 },
                        { double.NaN, 9 },
                    }
                ),
                out _
            )
        );
        Assert.StartsWith("A[1, 0] is NaN", bad.Message);
    }

    [TropicalProblem("minimize max_{i,k}(|x - A[i, k]|)")]
    private static partial Optimum<double> Centre(double[,] A, out double x);

    [TropicalProblem("minimize x subject to x >= A[0, 1].Y")]
    private static partial Optimum<double> Corner(Point2<int>[,] A, out double x);

    [TropicalProblem("minimize max_i(|x[i]|) subject to B ⊗ x <= x")]
    private static partial Optimum<double> Lags(double[,] B, Span<double> x);

    [TropicalProblem("minimize max_i(|x[i]|) subject to x[i] >= x[k] + B[i, k] + 1")]
    private static partial Optimum<double> LagsAndOne(int[,] B, Span<double> x);
}
