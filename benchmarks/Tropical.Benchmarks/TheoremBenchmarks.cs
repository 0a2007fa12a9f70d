using BenchmarkDotNet.Attributes;
using Tropical.Benchmarks.Rivals;

namespace Tropical.Benchmarks;

/// <summary>A dense, feasible B: differences of hidden times, each less a random slack.</summary>
[MemoryDiagnoser]
public class TheoremBenchmarks
{
    private double[] b = [],
        p = [],
        q = [],
        g = [],
        h = [],
        x = [];
    private PlainTheorem plain = null!;

    [Params(2, 4, 8, 502)]
    public int N { get; set; }

    [GlobalSetup]
    public void Check()
    {
        var random = new Random(N);
        double[] times = [.. Enumerable.Range(0, N).Select(_ => 100 * random.NextDouble())];
        double[] Near(double least, double most) =>
            [.. times.Select(time => time + least + ((most - least) * random.NextDouble()))];

        b = [.. times.SelectMany(to => times.Select(from => to - from - (50 * random.NextDouble())))];
        (p, q, g, h, x, plain) = (Near(-20, 20), Near(-20, 20), Near(-30, 0), Near(0, 30), new double[N], new(N));
        Agreement.Require([Plain()], [Tropical()]);
    }

    [Benchmark(Baseline = true)]
    public double Tropical() =>
        N switch
        {
            2 => Solvers.Theorem2(b, p, q, g, h, x).Value,
            4 => Solvers.Theorem4(b, p, q, g, h, x).Value,
            8 => Solvers.Theorem8(b, p, q, g, h, x).Value,
            _ => Solvers.Theorem(b, p, q, g, h, x).Value,
        };

    [Benchmark]
    public double Plain() => plain.Solve(b, p, q, g, h, x);

    [Benchmark]
    public double Call() => BareCall.Theorem(b, p, q, g, h, x);
}
