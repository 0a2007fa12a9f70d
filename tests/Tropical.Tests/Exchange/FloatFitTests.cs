namespace Tropical.Tests.Exchange;

/// <summary>The allowance of floats must keep flat directions flat, and hide no real slope.</summary>
public partial class FloatFitTests
{
    [Theory]
    [InlineData(1e5, 100)]
    [InlineData(1e6, 10)]
    [InlineData(2e6, 30)]
    [InlineData(8e6, 100)]
    public void A_total_error_far_from_zero_is_that_of_the_best_line_through_two_points(double start, int count)
    {
        var random = new Random(count);
        for (int round = 0; round < 10; round++)
        {
            (float[] t, float[] y) = Draw(random, start, count);
            Close(LeastTotal(t, y), Total(t, y, out _, out _).Value, 1e-6);
        }
    }

    [Fact]
    public void A_worst_error_far_from_zero_is_that_of_the_worst_three_points()
    {
        var random = new Random(1);
        for (int round = 0; round < 30; round++)
        {
            (float[] t, float[] y) = Draw(random, 8e6, 10);
            IEnumerable<double> gaps =
                from first in Enumerable.Range(0, t.Length)
                from last in Enumerable.Range(0, t.Length)
                from middle in Enumerable.Range(first, Math.Max(0, last - first))
                select Miss(t, y, first, last, middle) / 2;
            Close(gaps.Max(), Worst(t, y, out _, out _).Value, 1e-6);
        }
    }

    [Fact]
    public void A_column_that_repeats_another_in_decimals_adds_nothing_to_a_fit()
    {
        var random = new Random(2);
        for (int count = 3; count < 40; count++)
        {
            (float[] t, float[] y) = Draw(random, 1, count);
            float[] again = [.. t.Select(time => (float)(32 + (1.8 * time)))];
            Close(LeastTotal(t, y), TotalOfTwo(t, again, y, out _, out _, out _).Value, 1e-4);
        }
    }

    [Theory]
    [InlineData(0.1f, 0.3f)]
    [InlineData(0.3f, 0.9f)]
    [InlineData(0.7f, 2.1f)]
    [InlineData(1.1f, 3.3f)]
    public void An_objective_that_is_parallel_to_a_wall_in_decimals_is_bounded(float a, float b)
    {
        Close(a, AlongWall(a, b, side: 1, out _, out _).Value, 1e-6);
        Close(a, AlongWall(a, b, side: -1, out _, out _).Value, 1e-6);
    }

    private static (float[] Times, float[] Heights) Draw(Random random, double start, int count) =>
        (
            [.. Enumerable.Range(0, count).Select(i => (float)(start + (0.7 * i)))],
            [.. Enumerable.Range(0, count).Select(i => (float)((0.3 * i) + random.NextDouble()))]
        );

    private static double LeastTotal(float[] t, float[] y) =>
        Enumerable.Min(
            from last in Enumerable.Range(0, t.Length)
            from first in Enumerable.Range(0, last)
            select Enumerable.Range(0, t.Length).Sum(j => Miss(t, y, first, last, j))
        );

    /// <summary>How far a point is above or below the line through two others.</summary>
    private static double Miss(float[] t, float[] y, int first, int last, int j)
    {
        double slope = ((double)y[last] - y[first]) / ((double)t[last] - t[first]);
        return Math.Abs(y[first] + (slope * ((double)t[j] - t[first])) - y[j]);
    }

    [TropicalProblem("minimize sum_j(|a * t[j] + b - y[j]|)")]
    private static partial Optimum<float> Total(float[] t, float[] y, out float a, out float b);

    [TropicalProblem("minimize max_j(|a * t[j] + b - y[j]|)")]
    private static partial Optimum<float> Worst(float[] t, float[] y, out float a, out float b);

    [TropicalProblem("minimize sum_j(|a * t[j] + b * u[j] + c - y[j]|)")]
    private static partial Optimum<float> TotalOfTwo(
        float[] t,
        float[] u,
        float[] y,
        out float a,
        out float b,
        out float c
    );

    [TropicalProblem("minimize a * x + b * y subject to x + 3 * y >= 1, side * y >= 0")]
    private static partial Optimum<float> AlongWall(float a, float b, float side, out float x, out float y);
}
