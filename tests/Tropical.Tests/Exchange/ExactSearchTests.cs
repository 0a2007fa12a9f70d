using System.Collections.ObjectModel;

namespace Tropical.Tests.Exchange;

/// <summary>What only the exact search meets: the whole range of doubles, long data, and throws.</summary>
public partial class ExactSearchTests
{
    private const string Sum =
        "minimize k * sum_j(w[j] * |x.X - a[j]| + max(0, x.Y - b[j] - k, b[j] - x.X / 1e9 - x.Y))";

    [Fact]
    public Task Entries_over_much_of_the_range_of_a_double_are_exact() =>
        Patience.Run(() =>
        {
            var random = new Random(1);
            double Entry() => random.Next(3) == 0 ? 0 : Math.ScaleB(random.NextDouble() - 0.5, random.Next(-150, 150));
            double[] Vector(int length) => [.. new int[length].Select(_ => Entry())];
            for (int round = 0; round < Effort.Draws(100, 1000); round++)
            {
                var program = new NoisyProgram(Vector(3), [.. new int[8].Select(_ => Vector(3))], Vector(8));
                double[] x = new double[3];
                Optimum<double> result = Programs.Solve(program.C, program.A, program.B, x, out _);
                new Judge(program, Judge.OfDouble, Judge.Rounding).Check(result, x);
            }
        });

    [Theory]
    [InlineData(300)]
    [InlineData(50_000)]
    public Task Long_data_are_sampled_and_then_checked(int count) =>
        Patience.Run(() =>
        {
            // No double holds this slope beside such times. The errors of 1 alternate, so they decide.
            long[] t = [.. Enumerable.Range(0, count).Select(j => 4_000_000_000_000_000 + j)];
            double[] y = [.. Enumerable.Range(0, count).Select(j => (2.0 * j) + ((j % 7) / 8.0))];
            (y[3], y[count / 2], y[^2]) = (6 + 1, count - 1, (2 * (count - 2)) + 1);

            Assert.Equal(1, Fit(t, y, out double a, out _).Value);
            Assert.Equal(2, a);
            Assert.True(Band(t, y, 1, out _, out _, out _).IsOptimal);
            Assert.Equal(SolveStatus.Infeasible, Band(t, y, 0.9375, out _, out _, out Witness why).Status);
            Assert.Contains(count / 2, Enumerable.Range(0, why.Count).Select(i => why[i].Index));
        });

    [Fact]
    public Task Many_equations_that_agree_only_in_decimals_hold() =>
        Patience.Run(() =>
        {
            double[] t = [.. Enumerable.Range(0, 20_000).Select(j => j / 10.0)];
            double[] y = [.. t.Select((_, j) => ((3 * j) + 70) / 100.0)];
            Assert.True(Through(t, y, out double a, out double b).IsOptimal);
            Close([0.3, 0.7], [a, b], 1e-11);
        });

    [Fact]
    public void A_throw_during_the_search_returns_its_memory()
    {
        Wall[] walls = [new(1, 1), new(-1, -2)];
        Assert.Equal(SolveStatus.Infeasible, Between(walls, out _).Status);

        // The last read of a call is in the exact search.
        int total = walls[1].Reads;
        walls[1].OnRead = reads => _ = reads == 2 * total ? throw new InvalidOperationException() : 0;
        Assert.Throws<InvalidOperationException>(() => Between(walls, out _));

        long before = GC.GetAllocatedBytesForCurrentThread();
        SolveStatus status = Between(walls, out _).Status;
        Assert.Equal(0, GC.GetAllocatedBytesForCurrentThread() - before);
        Assert.Equal(SolveStatus.Infeasible, status);
    }

    [Fact]
    public void A_property_may_call_a_solver_itself()
    {
        Wall[] inner = [new(1, 0), new(-1, -5)];
        Wall[] outer = [new(1, 1e300), new(0, -1), new(2, 3)];
        outer[2].OnRead = _ => Assert.Equal(SolveStatus.Infeasible, Between(inner, out double _).Status);

        Assert.Equal(SolveStatus.Infeasible, Between(outer, out _).Status);
    }

    [Fact]
    public void A_sum_has_the_same_bits_in_a_plain_loop_as_on_vectors()
    {
        var random = new Random(2);
        foreach (int length in (int[])[.. Enumerable.Range(1, 40), 1000, 5003])
        {
            double shift = length % 2 * 1e9;
            double[] Column(double from) => [.. new int[length].Select(_ => from + (100 * random.NextDouble()))];
            (double[] a, double[] b, double[] w) = (Column(shift), Column(0), Column(0));

            // An interface can only be read one element at a time.
            double onVectors = Total(a, b, w, 0.3, out Point2<double> x).Value;
            double plain = Total(new ReadOnlyCollection<double>(a), b, w, 0.3, out Point2<double> y).Value;
            Assert.Equal((onVectors, x), (plain, y));
        }
    }

    [TropicalProblem("minimize max_j(|a * t[j] + b - y[j]|)")]
    private static partial Optimum<double> Fit(long[] t, double[] y, out double a, out double b);

    [TropicalProblem("subject to |a * t[j] + b - y[j]| <= most")]
    private static partial Optimum<double> Band(
        long[] t,
        double[] y,
        double most,
        out double a,
        out double b,
        out Witness why
    );

    [TropicalProblem("subject to a * t[j] + b == y[j]")]
    private static partial Optimum<double> Through(double[] t, double[] y, out double a, out double b);

    [TropicalProblem("subject to wall[j].Slope * x <= wall[j].Limit")]
    private static partial Optimum<double> Between(Wall[] wall, out double x);

    [TropicalProblem(Sum)]
    private static partial Optimum<double> Total(double[] a, double[] b, double[] w, double k, out Point2<double> x);

    [TropicalProblem(Sum)]
    private static partial Optimum<double> Total(
        IReadOnlyList<double> a,
        double[] b,
        double[] w,
        double k,
        out Point2<double> x
    );

    private sealed class Wall(double slope, double limit)
    {
        public Action<int> OnRead { get; set; }

        public int Reads { get; private set; }

        public double Slope => slope;

        public double Limit
        {
            get
            {
                Reads++;
                OnRead?.Invoke(Reads);
                return limit;
            }
        }
    }
}
