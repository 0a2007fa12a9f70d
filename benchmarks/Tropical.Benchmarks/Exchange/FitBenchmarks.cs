using BenchmarkDotNet.Attributes;
using Tropical.Benchmarks.Rivals;

namespace Tropical.Benchmarks;

/// <summary>A minimax line and a least total distance of 1,024 points, and the largest circle in 16 sides.</summary>
[MemoryDiagnoser, CategoriesColumn]
public class FitBenchmarks
{
    private readonly Sites sites = new(1024);
    private readonly double[] heights;
    private readonly Point2<double>[] normals;
    private readonly double[] offsets;
    private readonly double[] keys = new double[1024];
    private readonly double[] weights = new double[1024];

    public FitBenchmarks()
    {
        heights = [.. sites.X.Zip(sites.Y, (t, noise) => (2 * t) + (noise / 10))];
        normals =
        [
            .. sites
                .W[..16]
                .Select((jitter, i) => Math.SinCos((i + (jitter / 20)) * Math.Tau / 16))
                .Select(unit => new Point2<double>(unit.Cos, unit.Sin)),
        ];
        offsets = sites.D[..16];
    }

    [GlobalSetup]
    public void Check() =>
        Agreement.Require([GlopLine(), GlopCircle(), SortedMedians()], [Line(), Circle(), Total()], 1e-5);

    [Benchmark(Baseline = true), BenchmarkCategory("Line")]
    public double Line() => WeightedSolvers.Line(sites.X, heights, out _, out _).Value;

    [Benchmark, BenchmarkCategory("Line")]
    public double UncheckedLine() => SecondRelease.Solvers.Line(sites.X, heights, out _, out _).Value;

    [Benchmark, BenchmarkCategory("Line")]
    public double GlopLine() =>
        GlopRows.Minimize(
            sites
                .X.Zip(heights)
                .SelectMany(point =>
                    new[] { (point.First, 1.0, -1.0, point.Second), (-point.First, -1, -1, -point.Second) }
                )
        );

    [Benchmark(Baseline = true), BenchmarkCategory("Circle")]
    public double Circle() => WeightedSolvers.Circle(normals, offsets, out _, out _).Value;

    [Benchmark, BenchmarkCategory("Circle")]
    public double UncheckedCircle() => SecondRelease.Solvers.Circle(normals, offsets, out _, out _).Value;

    [Benchmark, BenchmarkCategory("Circle")]
    public double GlopCircle() => -GlopRows.Minimize(normals.Zip(offsets, (n, most) => (n.X, n.Y, -1.0, most)));

    [Benchmark(Baseline = true), BenchmarkCategory("Total")]
    public double Total() => WeightedSolvers.Total(sites.X, sites.Y, sites.W, out _).Value;

    [Benchmark, BenchmarkCategory("Total")]
    public double UncheckedTotal() => SecondRelease.Solvers.Total(sites.X, sites.Y, sites.W, out _).Value;

    [Benchmark, BenchmarkCategory("Total")]
    public double SortedMedians() => AroundMedian(sites.X) + AroundMedian(sites.Y);

    private double AroundMedian(double[] coordinates)
    {
        coordinates.CopyTo(keys, 0);
        sites.W.CopyTo(weights, 0);
        Array.Sort(keys, weights);
        int median = 0;
        for (double rest = (weights.Sum() / 2) - weights[0]; rest > 0; rest -= weights[median])
        {
            median++;
        }

        double total = 0;
        for (int j = 0; j < keys.Length; j++)
        {
            total += weights[j] * Math.Abs(keys[j] - keys[median]);
        }

        return total;
    }
}
