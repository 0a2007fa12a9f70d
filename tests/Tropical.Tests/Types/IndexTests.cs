namespace Tropical.Tests.Types;

/// <summary>Offsets, ends, indices from the data and conditions, in closed forms.</summary>
public partial class IndexTests
{
    [Fact]
    public void Neighbours_in_the_data_at_each_length()
    {
        var random = new Random(1);
        for (int n = 2; n <= 70; n++)
        {
            double[] a = [.. Enumerable.Range(0, n).Select(_ => (double)random.Next(100))];
            double[] w = [.. a.Select(_ => (double)random.Next(5))];
            var steps = Enumerable.Range(0, n - 1).Select(j => (Size: a[j + 1] - a[j], Addend: w[j])).ToList();
            double expected =
                (steps.Max(step => step.Size + step.Addend) - steps.Min(step => step.Size - step.Addend)) / 2;

            Assert.Equal(expected, Steps(a, w, out _).Value);
            Assert.Equal(expected, Steps(a, w[..^1], out _).Value);
            Assert.Equal(expected, StepsBack(a, w[..^1], out _).Value);
            Rejects("w", $"where {n - 1} or {n}", () => Steps(a, [.. w, 0], out _));
        }

        Assert.Equal(SolveStatus.Unbounded, Steps([1], [], out _).Status);
        Assert.Equal(SolveStatus.Unbounded, Steps([], [], out _).Status);
        Rejects("a", "a[2]", () => Steps([1, 2, NaN], [0, 0], out _));
    }

    [Fact]
    public void Neighbours_among_unknowns_take_gaps_or_widths()
    {
        double[] y = new double[3];
        Assert.Equal(5, Labels([10, 10, 100], [10, 20], y).Value);
        Assert.Equal([5, 15], y[..2]);
        Assert.Equal(40, Labels([10, 10, 100], [10, 160, 999], y).Value);
        Rejects("gap", "2 or 3", () => Labels([10, 10, 100], [10], y));

        Assert.Equal(5, Between([0, 1, 5, 6], y).Value);
        Rejects("post", "4", () => Between([0, 1, 5], y));
    }

    [Fact]
    public void Data_may_reach_farther_than_a_long_span()
    {
        double[] x = new double[3];
        Assert.Equal(3, Ahead([99, 1, 8], 5, x, out Witness why).Value);
        Assert.Equal([1, 5], x[..2]);
        Assert.Contains("a[2]", why.ToString());
        Assert.Equal(SolveStatus.Infeasible, Behind([0, 4, -1], 5, x).Status);
        Assert.Equal(SolveStatus.Optimal, Behind([-1, 4, 0], 5, x).Status);
    }

    [Fact]
    public void A_number_in_a_condition_counts_as_its_index_does()
    {
        Assert.Equal(7, FirstBySubscript([0, 5], new double[2]).Value);
        Assert.Equal(2, StepsBySubscript([0, 0], new double[2]).Value);
    }

    [Fact]
    public void The_last_element_has_three_spellings()
    {
        Assert.Equal(9 + 4 + 9, Last([1, 4, 9], out _).Value);
        Rejects("a", "length 1", () => Last([1], out _));
    }

    [Fact]
    public void An_index_from_the_data_picks_data()
    {
        Assert.Equal(4, Picked([10, NaN, 2, 50], [0, 2], 3, out double x, out Witness why).Value);
        Assert.Equal(6, x);
        Assert.Contains("time[2]", why.ToString());
        Rejects("pick", "pick[1] is 4, but time has length 4", () => Picked([1, 2, 3, 4], [0, 4], 0, out _, out _));
        Rejects("pick", "pick[0] is -1", () => Picked([1], [-1], 0, out _, out _));
        Rejects("most", "most is 7", () => Picked([1], [0], 7, out _, out _));
        Rejects("time", "time[1] is NaN", () => Picked([1, NaN], [0, 1], 0, out _, out _));
    }

    [Fact]
    public void An_index_from_the_data_picks_unknowns_of_a_fixed_size()
    {
        var random = new Random(2);
        List<bool> seen = [];
        for (int round = 0; round < 200; round++)
        {
            int[][] arc =
            [
                .. new int[random.Next(7)].Select(_ => new[] { random.Next(4), random.Next(4), random.Next(-6, 4) }),
            ];
            var program = new LinearProgram(4);
            for (int i = 0; i < 4; i++)
            {
                program.Objective(program.Slopes((i, 1)), 0).Objective(program.Slopes((i, -1)), 0);
            }

            Array.ForEach(arc, a => program.Constraint(program.Slopes((a[0], 1), (a[1], -1)), a[2]));
            double[] x = new double[4];
            seen.Add(Agrees(program, Arcs(arc, x, out _), x));
        }

        Assert.InRange(seen.Count(isOptimal => isOptimal), 20, 180);
        Rejects("arc", "arc[0, 1] is 4", () => Arcs(
                [
                    [0, 4, 0],
                ],
                new double[4],
                out _
            ));
        Rejects("arc", "arc[0][2]", () => Arcs(
                [
                    [0, 1],
                ],
                new double[4],
                out _
            ));
    }

    [Fact]
    public void A_condition_leaves_pairs_out_and_their_data_unread()
    {
        double[] x = new double[3];
        Assert.Equal(
            4,
            Spaced(
                new[,]
                {
                    { NaN, 1, 8 },
                    { Inf, NaN, 2 },
                    { 99, 99, 99 },
                },
                x
            ).Value
        );
        Assert.Equal(
            4,
            SpacedAtAnyLength(
                new[,]
                {
                    { NaN, 1, 8 },
                    { Inf, NaN, 2 },
                    { 99, 99, 99 },
                },
                x
            ).Value
        );
        Rejects("gap", "NaN", () => SpacedAtAnyLength(
                new[,]
                {
                    { 0, NaN },
                    { 0, 0 },
                },
                new double[2]
            ));

        // The greatest rise from one element to a later one.
        Assert.Equal(5, Rise([7, 1, 5, 3, 6, 0], out _).Value);
        Assert.Equal(-1, Rise([3, 2, 1], out _).Value);

        Assert.Equal(9, Upto([9], long.MaxValue, out _).Value);
        Assert.Equal(2, Upto([1, 2, 9], 0, out _).Value);
        Assert.Equal(2, Guarded([9, 2], [-1, 1, 0], [0, 1], out _).Value);

        // A root has the parent −1.
        Assert.Equal(7, Climb([5, 12, 2], [-1, 0, 1], out _).Value);
    }

    [Fact]
    public void With_no_objective_any_feasible_point_is_optimal()
    {
        Optimum<double> found = Feasible([0, 6], [0, 2], 4, out Point2<double> x, out Witness why);
        Assert.Equal(0, found.Value);
        Assert.True(Math.Abs(x.X) + Math.Abs(x.Y) <= 4 && Math.Abs(x.X - 6) + Math.Abs(x.Y - 2) <= 4);
        Assert.Equal("The constraints can all hold.", why.ToString());
        Assert.Equal(SolveStatus.Infeasible, Feasible([0, 6], [0, 2], 3.9, out _, out _).Status);
    }

    [Fact]
    public void Roots_and_inner_products_of_the_data_are_numbers()
    {
        Close(5 + Math.Sqrt(17) + 3, Longest([new(3, 4), new(1, 1)], 9, out _).Value);
        Rejects("c", "sqrt(c) is NaN", () => Longest([new(1, 1)], -1, out _));
    }

    [Fact]
    public void A_conflict_through_zeros_says_that_they_are_lags()
    {
        double[,] lag = new double[2, 2];
        lag[1, 0] = 5;
        Lags(lag, new double[2], out Witness why);
        Assert.Contains("lag[0, 1] is 0, which means a lag of 0 and not \"no lag\"", why.ToString());

        lag[0, 1] = -1;
        Lags(lag, new double[2], out why);
        Assert.DoesNotContain("no lag", why.ToString());
    }

    [TropicalProblem("minimize max_j(|x - (a[j+1] - a[j])| + w[j])")]
    private static partial Optimum<double> Steps(double[] a, double[] w, out double x);

    [TropicalProblem("minimize max_j(|x - (a[j] - a_{j-1})| + w[j - 1])")]
    private static partial Optimum<double> StepsBack(double[] a, double[] w, out double x);

    [TropicalProblem("minimize max_i(|y[i] - wish[i]|) subject to y[i+1] - y[i] >= gap[i]")]
    private static partial Optimum<double> Labels(double[] wish, double[] gap, [Size(3)] Span<double> y);

    [TropicalProblem("minimize y[^1] - y[0] + 1 subject to post[i] <= y[i] <= post[i+1]")]
    private static partial Optimum<double> Between(double[] post, [Size(3)] Span<double> y);

    [TropicalProblem("minimize x subject to x >= a[^1] + a[n-2] + a[a.Length - 1]")]
    private static partial Optimum<double> Last(double[] a, out double x);

    [TropicalProblem("minimize max_e(|x - time[pick[e]]|) subject to x <= time[most]")]
    private static partial Optimum<double> Picked(double[] time, long[] pick, int most, out double x, out Witness why);

    [TropicalProblem("minimize max_i(|x[i]|) subject to x[arc[e][1]] >= x[arc[e][0]] + arc[e][2]")]
    private static partial Optimum<double> Arcs(int[][] arc, [Size(4)] Span<double> x, out Witness why);

    [TropicalProblem("minimize max_i(|x[i]|) subject to x[k] - x[i] >= gap[i, k] for i < k")]
    private static partial Optimum<double> Spaced(double[,] gap, [Size(3)] Span<double> x);

    [TropicalProblem("minimize max_i(|x[i]|) subject to x[k] - x[i] >= gap[i, k] for k > i")]
    private static partial Optimum<double> SpacedAtAnyLength(double[,] gap, Span<double> x);

    [TropicalProblem("minimize x subject to x >= a[k] - a[i] for i <= k and i != k")]
    private static partial Optimum<double> Rise(double[] a, out double x);

    [TropicalProblem("minimize x subject to x >= height[v] - height[parent[v]] for parent[v] >= 0")]
    private static partial Optimum<double> Climb(double[] height, int[] parent, out double x);

    [TropicalProblem("subject to manhattan(x, (a[j], b[j])) <= d")]
    private static partial Optimum<double> Feasible(
        double[] a,
        double[] b,
        double d,
        out Point2<double> x,
        out Witness why
    );

    [TropicalProblem("minimize x subject to x >= sqrt(dot(v[j], v[j])) + sqrt(17) + sqrt(c)")]
    private static partial Optimum<double> Longest(Point2<double>[] v, double c, out double x);

    [TropicalProblem("minimize max_i(x[i]) subject to x[i] >= x[k] + lag[i, k], x >= 0")]
    private static partial Optimum<double> Lags(double[,] lag, Span<double> x, out Witness why);

    [TropicalProblem("minimize x subject to x >= a[j] for j <= last + 1")]
    private static partial Optimum<double> Upto(double[] a, long last, out double x);

    [TropicalProblem("minimize x subject to x >= a[p[j]] for p[j] >= 0 and on[p[j]] > 0")]
    private static partial Optimum<double> Guarded(double[] a, int[] p, int[] on, out double x);

    [TropicalProblem("minimize max_i(|x[i] - a[i+1]|) subject to x <= top")]
    private static partial Optimum<double> Ahead(double[] a, double top, Span<double> x, out Witness why);

    [TropicalProblem("subject to x[i-1] <= b[i], 0 <= x <= top")]
    private static partial Optimum<double> Behind(double[] b, double top, Span<double> x);

    [TropicalProblem("minimize max_i(|x_i - a_i|) subject to x_i >= 7 for i == 1")]
    private static partial Optimum<double> FirstBySubscript(double[] a, Span<double> x);

    [TropicalProblem("minimize max_i(|x_i - a_i|) subject to x_i - x_{i-1} >= 4 for 1 < i")]
    private static partial Optimum<double> StepsBySubscript(double[] a, Span<double> x);
}
