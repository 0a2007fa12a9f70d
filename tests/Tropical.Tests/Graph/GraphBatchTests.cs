namespace Tropical.Tests.Graph;

/// <summary>A batch takes the same method as a single call, and so gives the same point.</summary>
public partial class GraphBatchTests
{
    private const string Weighted = "minimize max_i(w[i] * |x[i] - a[i]|) subject to x[i+1] - x[i] >= g, 0 <= x <= 120";
    private const string Chain = "minimize max_i(|x[i] - a[i]|) subject to x[i+1] - x[i] >= g";
    private const string Ring = "minimize T subject to x[to[e]] >= x[from[e]] + time[e] - T";

    [Fact]
    public void What_nothing_pushes_stays_and_an_infeasible_problem_gets_NaN()
    {
        (double[] x, double[] values, var statuses) = (new double[6], new double[2], new SolveStatus[2]);
        Many([10, 10, 100], [1, 0, 1], [10, 70], x, new(statuses, values));

        Assert.Equal([SolveStatus.Optimal, SolveStatus.Infeasible], statuses);
        Assert.Equal([10, NaN, 20, NaN, 100, NaN], x);
        Rejects("g", "problem 1", () => Many([10, 10, 100], [1, 0, 1], [10, NaN], x, new(statuses, values)));
    }

    [Fact]
    public void Long_chains_agree_with_single_calls()
    {
        const int Count = 5;
        var random = new Random(1);
        float[] a = [.. Enumerable.Range(0, 20 * Count).Select(i => (float)(i + random.Next(30)))];
        (float[] x, float[] values, float[] alone) = (new float[a.Length], new float[Count], new float[20]);
        Chains(a, 3, x, new(new SolveStatus[Count], values));
        for (int k = 0; k < Count; k++)
        {
            Assert.Equal(OneChain([.. a.Where((_, i) => i % Count == k)], 3, alone).Value, values[k]);
            Assert.Equal(alone, x.Where((_, i) => i % Count == k));
        }
    }

    [Fact]
    public void Each_ring_has_the_mean_of_its_times()
    {
        (double[] periods, double[] values) = (new double[2], new double[2]);
        Rings([0, 1], [1, 0], [1, 10, 3, 20], new double[40], periods, new(new SolveStatus[2], values));
        Assert.Equal([2, 15], periods);
        Assert.Equal(periods, values);
    }

    [TropicalProblem(Weighted)]
    private static partial void Many(
        double[] a,
        double[] w,
        [Each] double[] g,
        [Each, Size(3)] Span<double> x,
        Optima<double> results
    );

    [TropicalProblem(Chain)]
    private static partial void Chains(
        [Each, Size(20)] float[] a,
        float g,
        [Each, Size(20)] Span<float> x,
        Optima<float> results
    );

    [TropicalProblem(Chain)]
    private static partial Optimum<float> OneChain(float[] a, float g, Span<float> x);

    [TropicalProblem(Ring)]
    private static partial void Rings(
        int[] from,
        int[] to,
        [Each, Size(2)] double[] time,
        [Each, Size(20)] Span<double> x,
        [Each] Span<double> T,
        Optima<double> results
    );
}
