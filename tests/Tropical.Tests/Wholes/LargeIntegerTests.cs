namespace Tropical.Tests.Wholes;

/// <summary>An integer has no allowance, whatever stands beside it. A fraction has no more than it needs.</summary>
public partial class LargeIntegerTests
{
    [Theory]
    [InlineData(1_700_000_000_003)]
    [InlineData(1_000_000_000_000_003)]
    [InlineData(-4_000_000_000_000_001)]
    public void A_fraction_beside_a_large_integer_is_not_rounded_up(long a)
    {
        long[] x = new long[1];
        foreach ((int c, long steps) in ((int, long)[])[(9_999, 0), (10_000, 1), (-1, -1), (19_999, 1)])
        {
            Assert.Equal(a + steps, Weighted([a], [10_000], c, x).Value);
            Assert.Equal(a + steps, ByConstant([a], c, x).Value);
            Assert.Equal(a + steps, ByIntegers([a], [10_000], c, x).Value);
            Assert.Equal(a + steps, AllIntegers([a], c, x).Value);
            Assert.Equal(a + steps, Scalar([a + 1, a], [10_000, 10_000], c, out _).Value);
            Assert.Equal(a + steps, ScalarByConstant([a + 1, a], c, out _).Value);
        }
    }

    [Fact]
    public void Random_weights_conditions_and_fractions_near_10_to_the_15_match_those_near_zero()
    {
        var random = new Random(1);
        for (int round = 0; round < Effort.Draws(300, 3000); round++)
        {
            int n = random.Next(1, 4);
            long shift = (long)(2e15 * (random.NextDouble() - 0.5));
            int[] a = [.. new int[n].Select(_ => random.Next(-3, 4))];
            int[] w = [.. new int[n].Select(_ => random.Next(1, 40))];
            bool[] isHeld = [.. new int[n].Select(_ => random.Next(2) == 0)];
            (int gap, int most, int bias) = (random.Next(-15, 25), random.Next(0, 120), random.Next(-9, 10));

            // All is in tenths, so the search of every cell is in integers.
            bool Holds(int[] x) =>
                Enumerable.Range(0, n).All(i => !isHeld[i] || w[i] * (x[i] - a[i]) <= most - 30)
                && Enumerable.Range(1, n - 1).All(i => 10 * (x[i] - x[i - 1]) >= gap);
            int Cost(int[] x) => Enumerable.Range(0, n).Max(i => w[i] * Math.Abs((10 * (x[i] - a[i])) - bias));
            int? least = Cells(n, 45).Where(Holds).Min(x => (int?)Cost(x));

            long[] found = new long[n];
            double[] tenths = [.. w.Select(weight => weight / 10.0)];
            long[] far = [.. a.Select(wish => wish + shift)];
            Optimum<double> result = Spread(far, tenths, isHeld, gap / 10.0, (most - 30) / 10.0, bias / 10.0, found);
            int[] near = [.. found.Select(one => (int)(one - shift))];
            Close(least.Value / 100.0, result.Value, 1e-12);
            Assert.True(Holds(near));
            Assert.Equal(least, Cost(near));
        }
    }

    [Fact]
    public void A_cap_on_the_objective_holds_in_decimals()
    {
        int[] x = new int[1];
        Assert.Equal(0.3, Capped([10.3], 0.3, x, out double period).Value);
        Assert.Equal((10, 0.3), (x[0], period));
        Assert.Equal(SolveStatus.Infeasible, Capped([10.3], 0.29999, x, out _).Status);
    }

    [Theory]
    [InlineData(2)]
    [InlineData(200)]
    public void A_float_factor_gives_what_a_conflict_needs_and_no_more(int count)
    {
        var t = new DateTime(2026, 5, 1, 9, 0, 0);
        var x = new DateTime[count];
        TimeSpan all = TimeSpan.FromMinutes(33 * (count - 1));

        Assert.True(Stretched(1.1f, TimeSpan.FromMinutes(30), t, t + all, x).IsOptimal);
        Assert.Equal((t, t + all), (x[0], x[^1]));
        Assert.False(Stretched(1.1f, TimeSpan.FromMinutes(30), t, t + (0.99999 * all), x).IsOptimal);

        Assert.Equal(33_000_000, Least(1.1f, 30_000_000, 33_000_000, out _).Value);
        Assert.False(Least(1.1f, 30_000_000, 32_999_900, out _).IsOptimal);
    }

    [Theory]
    [InlineData(1f)]
    [InlineData(1.5f)]
    [InlineData(2000f)]
    public void A_float_factor_that_was_not_rounded_gives_nothing(float f)
    {
        var t = new DateTime(2026, 5, 1);
        var x = new DateTime[2];
        TimeSpan step = TimeSpan.FromDays(3);
        DateTime end = t + (f * step);

        Assert.True(Stretched(f, step, t, end, x).IsOptimal);
        Assert.False(Stretched(f, step, t, end.AddTicks(-1), x).IsOptimal);
        Assert.False(Least(f, 1_000_000, (int)(f * 1_000_000.0) - 1, out _).IsOptimal);
    }

    [Fact]
    public void A_conflict_that_fractions_would_not_mend_is_named_first()
    {
        Optimum<double> result = Boxed([0.2, 100], [0.7, 1], new int[2], out Witness why);

        Assert.Equal("Infeasible: \"lo[i] <= x[i] <= hi[i]\" cannot hold.", result.ToString());
        Assert.Equal((1, 99), (why[0].Index, why.Amount));
        Assert.Contains("whole", Boxed([0.2, 0], [0.7, 1], new int[2], out _).ToString());
    }

    [Fact]
    public Task Many_steps_that_each_need_a_little_more_are_not_tried_in_turn() =>
        Patience.Run(() =>
        {
            // The step that is farthest from an integer is 20.5. One search for each would take many minutes.
            const int Count = 400_000;
            double[] d = [.. Enumerable.Range(0, Count).Select(i => 20 + (i / (double)Count))];
            Close(0.5, Steps(d, new int[Count + 1]).Value, 1e-12);
        });

    private static IEnumerable<int[]> Cells(int n, int reach) =>
        n == 0
            ? [[]]
            : from rest in Cells(n - 1, reach)
              from last in Enumerable.Range(-reach, reach + 14)
              where rest.Length == 0 || last - rest[^1] >= -2
              select (int[])[.. rest, last];

    [TropicalProblem("maximize min_i(x[i]) subject to w[i] * (x[i] - a[i]) <= c")]
    private static partial Optimum<long> Weighted(long[] a, double[] w, double c, Span<long> x);

    [TropicalProblem("maximize min_i(x[i]) subject to 10000 * (x[i] - a[i]) <= c")]
    private static partial Optimum<long> ByConstant(long[] a, double c, Span<long> x);

    [TropicalProblem("maximize min_i(x[i]) subject to w[i] * (x[i] - a[i]) <= c")]
    private static partial Optimum<long> ByIntegers(long[] a, int[] w, long c, Span<long> x);

    [TropicalProblem("maximize min_i(x[i]) subject to 10000 * x[i] <= 10000 * a[i] + c")]
    private static partial Optimum<long> AllIntegers(long[] a, long c, Span<long> x);

    [TropicalProblem("maximize x subject to w[i] * (x - a[i]) <= c")]
    private static partial Optimum<long> Scalar(long[] a, double[] w, double c, out long x);

    [TropicalProblem("maximize x subject to 10000 * (x - a[i]) <= c")]
    private static partial Optimum<long> ScalarByConstant(long[] a, double c, out long x);

    [TropicalProblem(
        """
            minimize   max_i(w[i] * |x[i] - a[i] - bias|)
            subject to w[i] * (x[i] - a[i]) <= most for isHeld[i]
                       x[i+1] >= x[i] + gap
            """
    )]
    private static partial Optimum<double> Spread(
        long[] a,
        double[] w,
        bool[] isHeld,
        double gap,
        double most,
        double bias,
        Span<long> x
    );

    [TropicalProblem("minimize P subject to |x[i] - a[i]| <= P, P <= c")]
    private static partial Optimum<double> Capped(double[] a, double c, Span<int> x, out double P);

    [TropicalProblem("subject to x[i+1] >= x[i] + f * g, t <= x <= u")]
    private static partial Optimum<double> Stretched(float f, TimeSpan g, DateTime t, DateTime u, Span<DateTime> x);

    [TropicalProblem("minimize x subject to f * g <= x <= u")]
    private static partial Optimum<int> Least(float f, int g, int u, out int x);

    [TropicalProblem("subject to lo[i] <= x[i] <= hi[i]")]
    private static partial Optimum<double> Boxed(double[] lo, double[] hi, Span<int> x, out Witness why);

    [TropicalProblem("minimize max_i(|x[i+1] - x[i] - d[i]|) subject to x[0] == 0")]
    private static partial Optimum<double> Steps(double[] d, Span<int> x);
}
