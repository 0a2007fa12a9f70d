namespace Tropical.Tests.Graph;

public partial class SpreadAndBatchTests
{
    private const string Spaced = "minimize max_i(|x[i] - a[i]|) subject to x[i+1] >= x[i] + gap, x <= top";

    [Fact]
    public Task A_spread_with_a_factor_takes_no_arc_for_each_pair() =>
        Patience.Run(() =>
        {
            // An arc for each pair would be more than an array holds.
            const int Count = 100_000;
            Assert.Equal(3.0 * 2 * (Count - 1), Weighted(3, 2, new double[Count]).Value);
            Assert.Equal(0, Weighted(0, 2, new double[Count]).Value);
            Assert.Equal((0.5 * 3 * (Count - 1)) + 1, Whole(2, 2.5, new int[Count]).Value);
        });

    [Theory]
    [InlineData(12, SolveStatus.Optimal)]
    [InlineData(11.9, SolveStatus.Infeasible)]
    public void A_limit_on_such_a_spread_counts_whole_steps(double most, SolveStatus status) =>
        Assert.Equal(status, Limited(c: 2, gap: 2.5, most, new int[3]).Status);

    [Fact]
    public void A_batch_takes_nine_unknowns_with_wishes_and_bounds()
    {
        double[] wishes = [.. Enumerable.Range(0, 18).Select(i => (double)i)];
        (double[] x, double[] values) = (new double[18], new double[2]);
        Batch(wishes, [10, 20], x, new(new SolveStatus[2], values));

        Assert.Equal([6, 0], values);
        Assert.Equal(wishes.Select((wish, i) => Math.Min(wish, i % 2 == 0 ? 10 : 20)), x);
    }

    [Fact]
    public void A_batch_of_chains_has_the_bits_of_single_calls()
    {
        var random = new Random(1);
        for (int round = 0; round < 100; round++)
        {
            double[] wish = [.. new int[10].Select(_ => 10 * random.NextDouble())];
            double top = 20 * random.NextDouble();
            (double[] alone, double[] batched, double[] values) = (new double[10], new double[10], new double[1]);
            Optimum<double> result = Chain(wish, 0.3, top, alone);
            Chains(wish, 0.3, [top], batched, new(new SolveStatus[1], values));

            Assert.Equal(result.Value, values[0]);
            Assert.Equal(alone, batched);
        }
    }

    [TropicalProblem(Spaced)]
    private static partial Optimum<double> Chain(double[] a, double gap, double top, [Size(10)] Span<double> x);

    [TropicalProblem(Spaced)]
    private static partial void Chains(
        [Each, Size(10)] double[] a,
        double gap,
        [Each] double[] top,
        [Each, Size(10)] Span<double> x,
        Optima<double> results
    );

    [TropicalProblem("minimize c * (max_i(x[i]) - min_i(x[i])) subject to x[i+1] >= x[i] + gap")]
    private static partial Optimum<double> Weighted(double c, double gap, Span<double> x);

    [TropicalProblem("minimize (max_i(x[i]) - min_i(x[i])) / c + 1 subject to x[i+1] >= x[i] + gap")]
    private static partial Optimum<double> Whole(double c, double gap, Span<int> x);

    [TropicalProblem("subject to c * (max_i(x[i]) - min_i(x[i])) <= most, x[k+1] >= x[k] + gap")]
    private static partial Optimum<double> Limited(double c, double gap, double most, Span<int> x);

    [TropicalProblem("minimize max_i(|x[i] - a[i]|) subject to x <= top")]
    private static partial void Batch(
        [Each, Size(9)] double[] a,
        [Each] double[] top,
        [Each, Size(9)] Span<double> x,
        Optima<double> results
    );
}
