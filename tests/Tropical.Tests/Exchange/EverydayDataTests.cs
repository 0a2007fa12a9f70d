using System.Numerics;

namespace Tropical.Tests.Exchange;

/// <summary>Sines, timestamps, floats and huge limits, in problems whose answers can be worked out by hand.</summary>
public partial class EverydayDataTests
{
    [Fact]
    public void A_box_is_bounded_however_slowly_its_sides_are_met()
    {
        double[][] rows =
        [
            [0.4, -1, 0, -0.4],
            [-0.4, 0, 0.4, -1e-16],
            [0, 1, 0, 0.4],
        ];
        Assert.Equal(0, InBox([-1, 0, 0, 1], rows, new double[4]).Value);
    }

    [Theory]
    [InlineData(4)]
    [InlineData(6)]
    [InlineData(64)]
    public Task A_regular_room_with_rounded_normals_has_its_circle(int sides) =>
        Patience.Run(() =>
        {
            IEnumerable<float> angles = Enumerable.Range(0, sides).Select(i => i * MathF.Tau / sides);
            Point2<double>[] normals = [.. angles.Select(t => new Point2<double>(MathF.Cos(t), MathF.Sin(t)))];
            Close(5, Weighted.Circle(normals, Repeat(5, sides), out Point2<double> x, out _).Value, 1e-5);
            Close([0, 0], [x.X, x.Y], 1e-5);
        });

    [Fact]
    public void A_float_reading_lends_no_allowance_to_the_time_beside_it()
    {
        float[] y = [20, 23, 26];
        Close(0, Fit([1700000000.5, 1700000060.5, 1700000120.5], y, out double a, out _).Value, 1e-12);
        Close(0.05, a, 1e-15);
        Close(0, FitSinceFirst([1700000000, 1700000060, 1700000120], y, out a, out _).Value, 1e-12);
        Close(0.05, a, 1e-15);
    }

    [Theory]
    [InlineData(1_700_000_000_000_000)]
    [InlineData(9_000_000_000_000_000)]
    [InlineData(1_700_000_000_000)]
    public void Integer_times_have_no_allowance(long start)
    {
        long[] t = [start, start + 1, start + 2];
        Assert.True(Within(t, [0, 8, 16], out double a, out _).IsOptimal);
        Assert.InRange(a, 7.75, 8.25);
        Assert.Equal(SolveStatus.Infeasible, Within(t, [0, 9.5, 16], out _, out _).Status);
    }

    [Theory]
    [InlineData(1_700_000_000_000, 10_000)]
    [InlineData(1_700_000_000_000_000, 100_000)]
    [InlineData(-4_000_000_000_000_000, 6)]
    public void The_median_of_timestamps_is_the_middle_one(long start, int last)
    {
        long[] times = [.. Enumerable.Range(0, last + 1).Select(j => start + j)];
        Assert.Equal(last / 2L * ((last / 2) + 1), Median(times, out long x).Value);
        Assert.Equal(start + (last / 2), x);
    }

    [Theory]
    [InlineData(1.2f, SolveStatus.Infeasible)]
    [InlineData(1.02f, SolveStatus.Infeasible)]
    [InlineData(1, SolveStatus.Optimal)]
    [InlineData(0.9f, SolveStatus.Optimal)]
    public void The_error_of_a_factor_counts_as_far_as_the_point_is_from_the_corner(float r, SolveStatus status)
    {
        // The triangle's sides are 3, 4 and 5, and the strip is 2 wide, so both have room for a radius of 1.
        Vector2[] triangle = [new(1000, 1000), new(1004, 1000), new(1000, 1003)];
        Assert.Equal(status, Inside(triangle, [.. triangle[1..], triangle[0]], r, out _).Status);
        Vector2[] from = [new(1000, 1000), new(1002.8f, 1004.6f)];
        Assert.Equal(status, Inside(from, [new(1004, 1003), new(998.8f, 1001.6f)], r, out _).Status);
    }

    [Fact]
    public void A_minimum_whose_sides_have_one_slope_is_straight()
    {
        Close(9998.99, WithMinimum(w: 2, p: 1, q: 1.01, b: 1e4, out double x).Value, 1e-11);
        Assert.Equal(1e4, x);
        Close(9998.99, WithLeast(2, 1e4, [1, 1.01, double.NegativeInfinity], out _).Value, 1e-11);
        Rejects("a", "min", () => WithLeast(2, 1e4, [], out _));
    }

    [Theory]
    [InlineData(1e9)]
    [InlineData(1e30)]
    [InlineData(1e300)]
    public void A_huge_limit_hides_nothing(double big)
    {
        Assert.Equal(6, AlongWall(2, 1, 6, big, out double x, out double y).Value);
        Assert.Equal(6, (2 * x) + y);
        Assert.Equal(SolveStatus.Infeasible, InStrip(1, 1, lo: 1, hi: 0, big, out _, out _).Status);
        Assert.Equal(SolveStatus.Infeasible, InStrip(0.1, 0.3, lo: 1, hi: 0, big, out _, out _).Status);
        Assert.Equal(big, InStrip(0.1, 0.3, lo: 0, hi: 1, big, out _, out _).Value);
    }

    [Theory]
    [InlineData(Inf)]
    [InlineData(1e30)]
    [InlineData(1e15)]
    public void Decimals_win_over_binary(double big)
    {
        Close(0.1, Cheapest(0.1, 0.3, big, out double x, out double y).Value, 1e-15);
        Close(1, x + (3 * y), 1e-15);
        Assert.All((int[])[1, -1], side =>
            Assert.Equal(SolveStatus.Infeasible, Parallel(0.1, 0.3, side, big, out _, out _).Status)
        );
        Close(0.1, Between(0.1 + 0.2, 3, 0.3, out _).Value, 1e-15);
        Close(0, Cancelled(0.1 + 0.2, 0.3, 0, out _).Value, 1e-15);
        Assert.Equal(SolveStatus.Infeasible, Cancelled(0.1 + 0.2, 0.3, 1, out _).Status);
    }

    [Fact]
    public Task A_polynomial_of_degree_12_meets_the_exponential() =>
        Patience.Run(() =>
        {
            double[] t = [.. Enumerable.Range(0, 101).Select(j => j / 100.0)];
            double[][] powers = [.. t.Select(one => Enumerable.Range(0, 13).Select(k => Math.Pow(one, k)).ToArray())];
            double[] c = new double[13];
            Assert.InRange(Polynomial(powers, [.. t.Select(Math.Exp)], c).Value, 0, 1e-12);
            Assert.All(t.Zip(powers), at => Close(Math.Exp(at.First), RandomProgram.Dot(at.Second, c), 1e-12));
        });

    [Fact]
    public void The_data_can_index_a_span_that_has_the_length_of_a_point()
    {
        // With x[1] at 10 − u the worst is max(2u, |x[0]|), and the distance 10 − u.
        double[] x = new double[2];
        Close(10, Indexed([1, 2], [0, 1], [0, 10], new(0, 0), x).Value);
        Close([0, 10], x);
    }

    [Fact]
    public void An_endless_addend_loosens_or_tightens_by_the_sign_of_its_factor()
    {
        Assert.Equal(4, Lateness([2, 3], [5, Inf], 7, out _).Value);
        Assert.Equal(4, Lateness([2, 3], [5, Huge], 7, out _).Value);
        Assert.Equal(4, Lateness([2, -3], [5, -Inf], 7, out _).Value);
        Rejects("w", "w[1] * due[1] is", () => Lateness([2, -3], [5, Inf], 7, out _));
        Rejects("due", "due[1] is NaN", () => Lateness([2, 3], [5, NaN], 7, out _));
    }

    [Fact]
    public void An_exponent_from_the_data_may_be_negative()
    {
        Close(2, Posynomial([1, 4], [1, -1], out double x).Value, 1e-14);
        Close(2, x, 1e-14);
        Rejects("e", "e[1] is NaN", () => Posynomial([1, 4], [1, NaN], out _));
    }

    [Fact]
    public void Rounding_takes_no_coordinate_past_its_bound_and_no_distance_below_zero()
    {
        var random = new Random(1);
        for (int round = 0; round < 2000; round++)
        {
            Point2<double> site = new(random.Next(10), random.Next(10));
            double value = Boxed([site], [random.Next(1, 20) / 10.0], 3, 7, out Point2<double> x).Value;
            Assert.All([x.X, x.Y], coordinate => Assert.InRange(coordinate, 3, 7));
            Assert.True(value >= 0);
        }
    }

    [Theory]
    [InlineData(1e6f)]
    [InlineData(1e9f)]
    public void A_point_in_floats_is_not_put_where_they_are_too_coarse(float most)
    {
        Assert.Equal(0.3f, Diagonal(1, 0.3f, most, out float x, out float y).Value);
        Close([0.15, 0.15], [x, y], 1e-7);
    }

    [Fact]
    public void An_optimum_that_floats_hold_is_taken_however_far_it_is() =>
        Assert.Equal(0, FitInFloats([86400, 86400.015625f], [0, 1], out _, out _).Value);

    [Fact]
    public Task A_column_that_follows_from_another_leaves_a_large_fit_as_it_is() =>
        Patience.Run(() =>
        {
            var random = new Random(2);
            double[][] rows = [.. new int[1000].Select(_ => new int[16].Select(_ => random.NextDouble()).ToArray())];
            double[] y = [.. rows.Select(row => row[..14].Sum() + random.NextDouble())];
            Array.ForEach(rows, row => (row[0], row[15]) = (1, 0));
            double without = Regression(rows, y, new double[16]).Value;

            Array.ForEach(rows, row => row[15] = 32 + (1.8 * row[14]));
            Close(without, Regression(rows, y, new double[16]).Value, 1e-9);
        });

    [Fact]
    public void The_exact_search_allocates_nothing_once_warm()
    {
        double[][] powers = [.. Enumerable.Range(0, 300).Select(j => Repeat(1 + (j / 300.0), 13))];
        (double[] y, double[] c) = ([.. powers.Select(row => Math.Exp(row[0]))], new double[13]);
        Assert.Equal(0, Allocated(() => Polynomial(powers, y, c)));
        Assert.Equal(0, Allocated(() => AlongWall(2, 1, 6, 1e300, out _, out _)));
    }

    [TropicalProblem("minimize sum_j(w[j] * manhattan(x, r[j])) subject to lo <= x <= hi")]
    private static partial Optimum<double> Boxed(
        Point2<double>[] r,
        double[] w,
        double lo,
        double hi,
        out Point2<double> x
    );

    [TropicalProblem("minimize k * x + k * y subject to k * x + y >= least, y <= x <= most")]
    private static partial Optimum<float> Diagonal(float k, float least, float most, out float x, out float y);

    [TropicalProblem("minimize max_j(|a * t[j] + b - y[j]|)")]
    private static partial Optimum<float> FitInFloats(float[] t, float[] y, out float a, out float b);

    [TropicalProblem("minimize sum_i(|dot(A[i], x) - y[i]|)")]
    private static partial Optimum<double> Regression(double[][] A, double[] y, [Size(16)] Span<double> x);

    [TropicalProblem("maximize dot(c, u) subject to dot(A[j], u) == 0, 0 <= u <= 1")]
    private static partial Optimum<double> InBox(double[] c, double[][] A, [Size(4)] Span<double> u);

    [TropicalProblem("minimize max_j(|a * t[j] + b - y[j]|)")]
    private static partial Optimum<double> Fit(double[] t, float[] y, out double a, out double b);

    [TropicalProblem("minimize max_j(|a * (t[j] - t[0]) + b - y[j]|)")]
    private static partial Optimum<double> FitSinceFirst(long[] t, float[] y, out double a, out double b);

    [TropicalProblem("subject to |a * t[j] + b - y[j]| <= 0.25")]
    private static partial Optimum<double> Within(long[] t, double[] y, out double a, out double b);

    [TropicalProblem("minimize sum_j(|x - a[j]|)")]
    private static partial Optimum<long> Median(long[] a, out long x);

    [TropicalProblem(
        """
            subject to dot(n[i], x - p[i]) >= r * sqrt(dot(n[i], n[i]))
            where      n[i] = (p[i].Y - q[i].Y, q[i].X - p[i].X)
            """
    )]
    private static partial Optimum<float> Inside(Vector2[] p, Vector2[] q, float r, out Vector2 x);

    [TropicalProblem("minimize w * |x - b| + min(x - p, x - q)")]
    private static partial Optimum<double> WithMinimum(double w, double p, double q, double b, out double x);

    [TropicalProblem("minimize w * |x - b| + min_j(x - a[j])")]
    private static partial Optimum<double> WithLeast(double w, double b, double[] a, out double x);

    [TropicalProblem("minimize a * x + b * y subject to a * x + b * y >= c, -big <= x <= big")]
    private static partial Optimum<double> AlongWall(
        double a,
        double b,
        double c,
        double big,
        out double x,
        out double y
    );

    [TropicalProblem("maximize x subject to lo <= a * x + b * y <= hi, x <= big")]
    private static partial Optimum<double> InStrip(
        double a,
        double b,
        double lo,
        double hi,
        double big,
        out double x,
        out double y
    );

    [TropicalProblem("minimize a * x + b * y subject to x + 3 * y >= 1, -big <= x <= big")]
    private static partial Optimum<double> Cheapest(double a, double b, double big, out double x, out double y);

    [TropicalProblem("minimize side * x subject to x + 3 * y >= 1, a * x + b * y <= 0, -big <= x <= big")]
    private static partial Optimum<double> Parallel(
        double a,
        double b,
        double side,
        double big,
        out double x,
        out double y
    );

    [TropicalProblem("minimize x subject to lo <= k * x <= hi")]
    private static partial Optimum<double> Between(double lo, double k, double hi, out double x);

    [TropicalProblem("minimize (b - a) * x subject to (a - b) * x >= c")]
    private static partial Optimum<double> Cancelled(double a, double b, double c, out double x);

    [TropicalProblem("minimize max_j(|dot(P[j], c) - y[j]|)")]
    private static partial Optimum<double> Polynomial(double[][] P, double[] y, [Size(13)] Span<double> c);

    [TropicalProblem("minimize max_j(w[j] * |x[at[j]] - a[j]|) + manhattan(x, p)")]
    private static partial Optimum<double> Indexed(
        double[] w,
        int[] at,
        double[] a,
        Point2<double> p,
        [Size(2)] Span<double> x
    );

    [TropicalProblem("minimize max_j(w[j] * (x - due[j])) subject to x >= lo")]
    private static partial Optimum<double> Lateness(double[] w, double[] due, double lo, out double x);

    [TropicalProblem("minimize ⊕_j a[j] x^e[j]", Semifield = Semifield.MaxTimes)]
    private static partial Optimum<double> Posynomial(double[] a, double[] e, out double x);
}
