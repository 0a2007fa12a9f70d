using System.Numerics;
using SecondRelease;

namespace Tropical.Compatibility.Tests;

/// <summary>Solvers that 0.2.0 compiled. No newer solver uses the kernel of their exchange method.</summary>
public class SecondReleaseTests
{
    [Fact]
    public void Weighted_distances_balance_between_two_points()
    {
        // 1 · x = 2 · (9 − x) at x = 6, and the heavier point is the median.
        Assert.Equal(6, Solvers.Worst([0, 9], [0, 0], [1, 2], out Point2<double> x).Value, 12);
        Assert.Equal(6, x.X, 12);
        Assert.Equal(9, Solvers.Total([0, 9], [0, 0], [1, 2], out x).Value, 12);
        Assert.Equal(9, x.X, 12);

        Assert.Equal(2, Solvers.Ends([Vector2.Zero, new(2, 2)], [1, 1], out Segment2<float> ends).Value);
        Assert.Equal([0, 2], new[] { ends.Start.X, ends.End.X }.Order());
    }

    [Fact]
    public void A_line_misses_three_points_by_turns()
    {
        Assert.Equal(0.5, Solvers.Line([0, 1, 2], [0, 3, 4], out double a, out double b).Value, 12);
        Assert.Equal([2, 0.5], [a, b]);
    }

    [Fact]
    public void A_circle_is_in_the_middle_of_a_rectangle()
    {
        Point2<double>[] normals = [new(1, 0), new(-1, 0), new(0, 1), new(0, -1)];

        Assert.Equal(1, Solvers.Circle(normals, [10, 0, 2, 0], out Point2<double> x, out _).Value);
        Assert.Equal(new(5, 1), x);
        Assert.Equal(SolveStatus.Unbounded, Solvers.Circle(normals[..1], [10], out _, out _).Status);
    }

    [Fact]
    public void A_pick_and_a_conflict_have_their_witness()
    {
        Assert.Equal(10, Solvers.Median([0, 10], [1, 1], 7, [1], out double x, out _).Value);
        Assert.Equal(7, x);
        Assert.Equal(SolveStatus.Infeasible, Solvers.Median([0, 10], [1, 1], 4, [1], out _, out Witness why).Status);
        Assert.Equal(2, why.Amount, 12);
    }

    [Fact]
    public void Five_unknowns_each_take_their_bound()
    {
        double[][] rows = [.. Enumerable.Range(0, 5).Select(i => new double[5])];
        Enumerable.Range(0, 5).ToList().ForEach(i => rows[i][i] = -1);
        double[] x = new double[5];

        Assert.Equal(-15, Solvers.InFive([1, 1, 1, 1, 1], rows, [1, 2, 3, 4, 5], x).Value);
        Assert.Equal([-1, -2, -3, -4, -5], x);
    }

    [Fact]
    public void A_ratio_takes_powers_from_the_data()
    {
        // x / 1 = (8 / x)² at x = 4.
        Assert.Equal(4, Solvers.Ratio([1, 8], [1, 2], out _).Value, 12);
    }

    [Fact]
    public void Graphs_and_chains_are_solved()
    {
        Assert.Equal(3.5, Solvers.Period([new(0, 1, 3, 0), new(1, 0, 4, 2)], new double[2], out _, out _).Value);

        double[] x = new double[3];
        Assert.Equal(5, Solvers.Spread([10, 10, 100], 10, 0, x).Value);
        Assert.Equal([5, 15, 100], x);

        DateTime noon = new(2030, 1, 1, 12, 0, 0);
        Visit visit = new(noon, TimeSpan.FromHours(1));
        Assert.Equal(30, Solvers.Plan([visit, visit], noon.Date, new DateTime[2], out _).Value.TotalMinutes);
    }

    [Fact]
    public void Whole_answers_are_found()
    {
        Point3<int>[] corners = [.. Enumerable.Range(0, 8).Select(i => new Point3<int>(i & 1, (i >> 1) & 1, i >> 2))];

        Assert.Equal(3, Solvers.Cell(corners, out _, out _).Value);
        Assert.Equal(8, Solvers.WholeMedian([1, 2, 9], out long median).Value);
        Assert.Equal(2, median);
    }

    [Fact]
    public void Closed_forms_are_solved()
    {
        const double None = double.NegativeInfinity;
        double[] x = new double[2];

        // The paper's last example, in rotated coordinates.
        Assert.Equal(8, Solvers.Theorem([None, 8, -16, None], [15, 5], [1, -3], [9, -1], [10, 3], x, out _).Value);
        Assert.Equal(3, Solvers.Locate([new(0, 0), new(4, 0)], [1, 1], [9, 9], 0, 9, out _).Value);

        double[] values = new double[2];
        Solvers.Batch([0, 0, 4, 4], [0, 3], x, new(new SolveStatus[2], values));
        Assert.Equal([2, 3], values);
    }
}
