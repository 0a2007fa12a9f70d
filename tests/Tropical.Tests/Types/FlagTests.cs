using System.Drawing;

namespace Tropical.Tests.Types;

/// <summary>A bool as a condition and as a number, in each method.</summary>
public partial class FlagTests
{
    [Fact]
    public void A_condition_leaves_elements_out_at_each_length()
    {
        var random = new Random(1);
        for (int n = 1; n <= 70; n++)
        {
            double[] a = [.. Enumerable.Range(0, n).Select(_ => (double)random.Next(100))];
            bool[] on = [.. a.Select((_, j) => j == n / 2 || random.Next(2) == 0)];
            double[] kept = [.. a.Where((_, j) => on[j])];
            double[] holes = [.. a.Select((one, j) => on[j] ? one : NaN)];
            double radius = (kept.Max() - kept.Min()) / 2;

            Assert.Equal(radius, Radius(holes, on, out _, out _).Value);
            Assert.Equal(2 * radius, Scaled(holes, [.. on.Select(one => !one)], 2, out _, out _).Value);
            Assert.Equal(kept.Min(x => kept.Sum(one => Math.Abs(x - one))), Total(a, [.. on], out _).Value);
            Assert.Equal(kept.Max(), Highest(a, on, out _).Value);

            Unit[] units = [.. a.Select((one, j) => new Unit(new((int)one, 0), on[j]))];
            Assert.Equal(Math.Ceiling(radius), Rally(units, out _, out _).Value);
        }
    }

    [Fact]
    public void A_pinned_label_stays_and_a_conflict_names_the_pins()
    {
        double[] x = new double[3];
        Assert.Equal(10, Spread([new(10, Pinned: true), new(10, false), new(100, false)], x, out _).Value);
        Assert.Equal([10, 20, 100], x);

        Label[] clash = [new(10, true), new(15, true), new(100, false)];
        Assert.Equal(SolveStatus.Infeasible, Spread(clash, x, out Witness why).Status);
        Assert.Equal(5, why.Amount);
        Assert.Contains("label[1]", why.ToString());
    }

    [Fact]
    public void A_witness_names_the_data_and_not_the_condition()
    {
        Within([true, false, true], [1, 1, 1], [1, 3, 9], out _, out Witness why);
        Assert.StartsWith("a[0] and a[2] are too far apart, by 6", why.ToString());
    }

    [Fact]
    public void A_matrix_of_bools_gives_the_edges_and_one_bool_switches_a_limit()
    {
        bool[,] before =
        {
            { false, true, false },
            { false, false, true },
            { false, false, false },
        };
        double[] start = new double[3];
        Assert.Equal(6, Plan([1, 2, 3], before, hasDeadline: false, start).Value);
        Assert.Equal(6, PlanFlat([1, 2, 3], [.. before.Cast<bool>()], start).Value);
        Assert.Equal(SolveStatus.Infeasible, Plan([1, 2, 3], before, hasDeadline: true, start).Status);
    }

    [Fact]
    public void A_batch_and_a_summary_take_them()
    {
        (double[] values, var statuses) = (new double[20], new SolveStatus[20]);
        bool[] on = [.. values.Select((_, k) => k % 3 == 0)];
        Each(on, new double[20], new(statuses, values));
        Assert.Equal(on.Select(one => one ? 7.0 : 2), values);

        Heights heights = default;
        heights.Add([9, 4], [false, true]);
        heights.Add([5], [true]);
        Assert.Equal(5, heights.Solve(out _).Value);
    }

    [TropicalProblem("minimize r subject to |x - a[j]| <= r for on[j]")]
    private static partial Optimum<double> Radius(double[] a, bool[] on, out double x, out double r);

    [TropicalProblem("minimize r subject to k * |x - a[j]| <= r for !off[j] and off[j] == false")]
    private static partial Optimum<double> Scaled(
        double[] a,
        ReadOnlySpan<bool> off,
        double k,
        out double x,
        out double r
    );

    [TropicalProblem("minimize x subject to |x - a[j]| <= 1 for on[j] and team[j] == 1")]
    private static partial Optimum<double> Within(bool[] on, int[] team, double[] a, out double x, out Witness why);

    [TropicalProblem("minimize sum_j(on[j] * |x - a[j]|)")]
    private static partial Optimum<double> Total(double[] a, List<bool> on, out double x);

    [TropicalProblem("minimize x subject to x >= on[j] * a[j]", Summary = "Heights")]
    private static partial Optimum<double> Highest(double[] a, bool[] on, out double x);

    [TropicalProblem("minimize turns subject to manhattan(cell, unit[j].Cell) <= turns for unit[j].IsAlive")]
    private static partial Optimum<int> Rally(Unit[] unit, out Point cell, out int turns);

    [TropicalProblem(
        """
            minimize   max_i(|x[i] - label[i].Wish|)
            subject to x[i+1] >= x[i] + 10,  x[i] == label[i].Wish for label[i].Pinned
            """
    )]
    private static partial Optimum<double> Spread(Label[] label, Span<double> x, out Witness why);

    [TropicalProblem(
        """
            minimize   max_i(start[i] + days[i])
            subject to start[k] >= start[i] + days[i] for before[i, k]
                       start >= 0,  start[i] + days[i] <= 5 for hasDeadline
            """
    )]
    private static partial Optimum<double> Plan(double[] days, bool[,] before, bool hasDeadline, Span<double> start);

    [TropicalProblem("minimize max_i(s[i] + days[i]) subject to s[k] >= s[i] + days[i] for before[i, k], s >= 0")]
    private static partial Optimum<double> PlanFlat(double[] days, bool[] before, Span<double> s);

    [TropicalProblem("minimize x subject to x >= 2, x >= 7 for on")]
    private static partial void Each([Each] bool[] on, [Each] Span<double> x, Optima<double> results);

    private record struct Label(double Wish, bool Pinned);

    private sealed record Unit(Point Cell, bool IsAlive);
}
