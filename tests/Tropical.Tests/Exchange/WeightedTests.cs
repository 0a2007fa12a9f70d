using System.Numerics;
using static Tropical.Tests.Exchange.Weighted;

namespace Tropical.Tests.Exchange;

public class WeightedTests
{
    [Theory]
    [InlineData(4000000.1, 4000010.4, 1e9, 10.3)]
    [InlineData(1, 2, 1e14, 1)]
    public void A_total_keeps_its_digits_where_one_weight_dwarfs_the_rest(
        double a,
        double b,
        double weight,
        double total
    ) => Close(total, Weighted.Total([new(a, 0), new(b, 0)], [weight, 1], out _, out _).Value);

    [Theory]
    [InlineData(1e16)]
    [InlineData(1e18)]
    [InlineData(1e30)]
    public void A_weight_that_dwarfs_the_rest_pins_the_point_and_the_others_give_the_value(double weight)
    {
        var random = new Random(5);
        for (int round = 0; round < 200; round++)
        {
            (Point2<double>[] r, double[] w) = Draw(random, random.Next(2, 7));
            Point2<double> pin = r[0];
            w[0] = weight;
            double worst = r.Zip(w, (p, own) => own * (Math.Abs(p.X - pin.X) + Math.Abs(p.Y - pin.Y))).Max();
            Close(worst, Centre(r, w, out Point2<double> x).Value);
            Close([pin.X, pin.Y], [x.X, x.Y]);
        }
    }

    [Fact]
    public void Weighted_location_agrees_with_the_linear_program_at_each_length()
    {
        var random = new Random(1);
        for (int length = 0; length <= 70; length++)
        {
            (Point2<double>[] r, double[] w) = Draw(random, length);
            double[] d = [.. w.Select(_ => random.Next(4) == 0 ? Inf : random.Next(150, 300) / 10.0)];
            LinearProgram program = Worst(r, w).Constraint([-1, 0], 1);
            foreach (var (point, reach) in r.Zip(d))
            {
                program
                    .Manhattan([point.X, point.Y])
                    .ToList()
                    .ForEach(row => program.Constraint(row.Slopes, row.Constant - reach));
            }

            Agrees(program, Locate(r, w, d, 1, out Point2<double> x, out _), x.X, x.Y);
            if (Agrees(Worst(r, w), Centre(r, w, out x), x.X, x.Y))
            {
                float single = Centre(
                    [.. r.Select(p => new Vector2((float)p.X, (float)p.Y))],
                    [.. w.Select(v => (float)v)],
                    out _
                ).Value;
                Close(Worst(r, w).Solve().Value, single, 1e-4);
            }
        }
    }

    [Fact]
    public void The_ends_of_a_segment_are_the_extreme_optimal_points_and_the_point_is_their_middle()
    {
        var random = new Random(2);
        for (int round = 0; round < 200; round++)
        {
            (Point2<double>[] r, double[] w) = Draw(random, random.Next(1, 20));
            w = [.. w.Select(weight => weight + 1)];
            double value = Weighted.Ends(r, w, out Segment2<double> x).Value;
            Close([.. Worst(r, w).Vertex(value, 0, 1), .. Worst(r, w).Vertex(value, 0, -1)], Numbers.Ends(x), 1e-6);

            Centre(r, w, out Point2<double> middle);
            Close([x.At(0.5).X, x.At(0.5).Y], [middle.X, middle.Y]);
            Picked(r, w, [1, 0], out Point2<double> rightmost);
            Close(Math.Max(x.Start.X, x.End.X), rightmost.X);
        }

        Rejects("x", "more than a segment", () => Weighted.Ends([new(1, 1)], [0], out _));
    }

    [Fact]
    public void A_total_distance_is_that_of_the_weighted_medians_at_each_length()
    {
        static double Least(double[] a, double[] w) =>
            a.Min(at => a.Zip(w, (one, weight) => weight * Math.Abs(one - at)).Sum());

        var random = new Random(3);
        foreach (int length in (int[])[.. Enumerable.Range(1, 70), 1000])
        {
            (Point2<double>[] r, double[] w) = Draw(random, length);
            double expected = Least([.. r.Select(p => p.X)], w) + Least([.. r.Select(p => p.Y)], w);
            Close(expected, Total(r, w, out Point2<double> x, out Witness why).Value);
            Close(expected, r.Zip(w, (p, weight) => weight * (Math.Abs(p.X - x.X) + Math.Abs(p.Y - x.Y))).Sum());
            Assert.False(why.IsComplete);
        }

        Assert.Equal(0, Total([], [], out _, out _).Value);
    }

    [Fact]
    public void Sums_of_maxima_take_endless_limits()
    {
        var random = new Random(4);
        for (int length = 1; length <= 40; length++)
        {
            double[] early = [.. new int[length].Select(_ => (double)random.Next(20))];
            double[] late =
            [
                .. early.Select(time =>
                    random.Next(3) switch
                    {
                        0 => Inf,
                        1 => Huge,
                        _ => time + 2,
                    }
                ),
            ];
            double Cost(double x) =>
                (2 * early.Zip(late, (first, last) => Math.Max(0, Math.Max(x - last, first - x)) / 4).Sum())
                + early.Max(time => Math.Abs(x - time));

            // The kinks are at whole numbers and halves.
            Close(
                Enumerable.Range(0, 50).Min(half => Cost(half / 2.0)),
                Penalties(early, late, Repeat(4, length), out double best).Value
            );
            Close(Cost(best), Penalties(early, late, Repeat(4, length), out _).Value);
        }
    }

    [Theory]
    [InlineData(0.0, false)]
    [InlineData(1e7, false)]
    [InlineData(0.0, true)]
    public void Long_data_are_read_in_windows(double shift, bool isSorted)
    {
        // Three errors of 1 that alternate in sign make y = 2t the best line.
        var random = new Random(5);
        double[] t = [.. Enumerable.Range(0, 100_003).Select(j => (double)j)];
        double[] errors =
        [
            .. t.Select(j =>
                j switch
                {
                    10 or 100_002 => 1,
                    50_000 => -1,
                    _ => random.Next(-7, 8) / 8.0,
                }
            ),
        ];
        int[] order = [.. Enumerable.Range(0, t.Length)];
        random.Shuffle(isSorted ? [] : order);

        Optimum<double> best = Line(
            [.. order.Select(j => t[j] + shift)],
            [.. order.Select(j => (2 * t[j]) + errors[j])],
            out double a,
            out double b
        );
        Close([1, 2, -2 * shift], [best.Value, a, b], 1e-7);
    }

    [Fact]
    public void The_point_is_inside_the_optimal_set()
    {
        Assert.Equal(
            1,
            Circle([new(1, 0), new(-1, 0), new(0, 1), new(0, -1)], [10, 0, 2, 0], out Point2<double> x, out _).Value
        );
        Assert.Equal(new(5, 1), x);

        // A strip has no middle along its length, nor a half of one, and the point is still finite.
        Assert.Equal(1, Circle([new(0, 1), new(0, -1)], [2, 0], out x, out _).Value);
        Assert.Equal(new(0, 1), x);
        Assert.Equal(1, Circle([new(0, 1), new(0, -1), new(-1, 0), new(1, 0)], [2, 0, -7, 1e300], out x, out _).Value);
        Assert.Equal(new(8, 1), x);
        Assert.Equal(SolveStatus.Unbounded, Circle([new(0, 1)], [2], out _, out _).Status);
    }

    [Fact]
    public void A_conflict_is_weighed_against_every_piece_of_its_limits()
    {
        // Alone, the second needs 6 − 2 at x = 6, and the first 5 − 2 at x = 5.
        Optimum<double> result = Tight([5, 6], [2, 2], [2, 2], out _, out Witness why);
        Assert.Equal("Infeasible: \"k[j] * |x - a[j]| + |x| <= d[j]\" cannot hold.", result.ToString());
        Assert.Equal(1, why.Count);
        Close(why[0].Index == 0 ? 3 : 4, why.Amount);
    }

    [Fact]
    public void What_just_touches_in_decimals_is_feasible_and_integers_get_no_allowance()
    {
        Close(0.9, Locate([new(0.1, 0.2), new(0.4, 0.5)], [3, 3], [0.3, 0.3], -9, out _, out _).Value);
        Assert.Equal(
            SolveStatus.Infeasible,
            Locate([new(0.1, 0.2), new(0.4, 0.5)], [3, 3], [0.3, 0.3 - 1e-13], -9, out _, out _).Status
        );
        Assert.Equal(SolveStatus.Infeasible, Whole(1, 1700000000000001, 1700000000000000, out _).Status);
        Assert.Equal(1700000000000001, Whole(1, 1700000000000001, long.MaxValue, out _).Value);
    }

    [Fact]
    public void Other_semifields_take_powers_from_the_data()
    {
        // x / 1 = (8 / x)² at x = 4.
        Close(4, Ratio([1, 8], [1, 2], Inf, out double x).Value);
        Close(4, x);
        Close(16, Ratio([1, 8], [1, 2], 2, out _).Value);
        Rejects("w", "w[1] is -2", () => Ratio([1, 8], [1, -2], 2, out _));

        // In MinPlus this maximizes −Σ w |x − a|.
        Close(-7, Reversed([1, 8], [1, 2], out x).Value);
        Close(8, x);
    }

    [Fact]
    public void Ten_unknowns_take_indices_from_data_and_conditions()
    {
        double[] x = new double[10];
        Close(6, Chain(new double[10], [0, 1], [1, 2], 3, 99, x).Value);
        Close([-3, 0, 3], x[..3]);
        Assert.Equal(SolveStatus.Infeasible, Chain(new double[10], [0, 1], [1, 2], 3, 5, x).Status);
        Rejects("to", "to[1] is 10", () => Chain(new double[10], [0, 1], [1, 10], 3, 99, x));
    }

    [Fact]
    public void A_mean_is_data()
    {
        Mean([1, 2, 9], out double x);
        Assert.Equal(4, x);
    }

    [Fact]
    public void A_batch_gives_each_problem_its_answer()
    {
        (var statuses, double[] values, double[] x) = (new SolveStatus[3], new double[3], new double[3]);
        Batch([0, 0, 0, 9, 3, 3], [1, 2], [0, 3, 60], x, new(statuses, values));
        Assert.Equal([SolveStatus.Optimal, SolveStatus.Optimal, SolveStatus.Infeasible], statuses);
        Close([6, 3, NaN, 6, 3, NaN], [.. values, .. x]);
    }

    [Theory]
    [InlineData(3)]
    [InlineData(40)]
    public void A_bad_factor_is_named(int length)
    {
        double[] With(double last) => [.. Repeat(1, length - 1), last];
        var r = new Point2<double>[length];
        Rejects("w", $"w[{length - 1}] is -1, but must not be negative", () => Centre(r, With(-1), out _));
        Rejects("w", $"w[{length - 1}] is NaN", () => Centre(r, With(NaN), out _));
        Rejects("w", "must be finite", () => Centre(r, With(Inf), out _));
        Rejects("v", $"v[{length - 1}] is 0, but must be positive", () => Penalties(With(1), With(1), With(0), out _));
        Rejects("d", "only where it loosens", () => Locate(r, With(1), With(-Inf), 0, out _, out _));
        Assert.Equal(0, Centre(r, With(0), out _).Value);
    }

    [Fact]
    public void Nothing_is_allocated()
    {
        (Point2<double>[] r, double[] w) = Draw(new(6), 100);
        (double[] far, double[] near) = (Repeat(99, 100), Repeat(1, 100));
        Assert.Equal(0, Allocated(() => Locate(r, w, far, 0, out _, out _)));
        Assert.Equal(0, Allocated(() => Locate(r, w, near, 0, out _, out _)));
        Assert.Equal(0, Allocated(() => Total(r, w, out _, out _)));
    }

    private static (Point2<double>[], double[]) Draw(Random random, int length) =>
        (
            [.. new int[length].Select(_ => new Point2<double>(random.Next(-99, 99) / 10.0, random.Next(-9, 9)))],
            [.. new int[length].Select(_ => random.Next(30) / 10.0)]
        );

    private static LinearProgram Worst(Point2<double>[] r, double[] w)
    {
        var program = new LinearProgram(2);
        foreach (var (point, weight) in r.Zip(w))
        {
            foreach (var (slopes, constant) in program.Manhattan([point.X, point.Y]))
            {
                program.Objective([weight * slopes[0], weight * slopes[1]], weight * constant);
            }
        }

        return program;
    }
}
