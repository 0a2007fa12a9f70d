using BenchmarkDotNet.Attributes;

namespace Tropical.Benchmarks;

/// <summary>4,096 problems of three points, each way in the layout that suits it.</summary>
[MemoryDiagnoser]
public class BatchBenchmarks
{
    private const int Count = 4096;

    private readonly Sites byProblem = new(3 * Count);
    private readonly double[][] byElement;
    private readonly double[] s = [.. Enumerable.Repeat(Sites.S, Count)],
        t = [.. Enumerable.Repeat(Sites.T, Count)];
    private readonly double[] x = new double[Count],
        y = new double[Count],
        values = new double[Count];
    private readonly SolveStatus[] statuses = new SolveStatus[Count];

    public BatchBenchmarks() =>
        byElement = [
            .. new[] { byProblem.X, byProblem.Y, byProblem.W, byProblem.D }.Select(column =>
                column.Select((_, at) => column[(3 * (at % Count)) + (at / Count)]).ToArray()
            ),
        ];

    [GlobalSetup]
    public void Check()
    {
        Loop();
        double[] expected = [.. values, .. x, .. y];
        Array.ForEach([values, x, y], Array.Clear);
        Batch();
        Agreement.Require(expected, [.. values, .. x, .. y], 0);
    }

    [Benchmark(Baseline = true)]
    public void Batch() =>
        Solvers.LocateAll(byElement[0], byElement[1], byElement[2], byElement[3], s, t, x, y, new(statuses, values));

    [Benchmark]
    public void Loop()
    {
        for (int k = 0; k < Count; k++)
        {
            Optimum<double> best = Solvers.LocateOne(
                byProblem.X.AsSpan(3 * k, 3),
                byProblem.Y.AsSpan(3 * k, 3),
                byProblem.W.AsSpan(3 * k, 3),
                byProblem.D.AsSpan(3 * k, 3),
                s[k],
                t[k],
                out x[k],
                out y[k]
            );
            (statuses[k], values[k]) = (best.Status, best.Value);
        }
    }
}
