using BenchmarkDotNet.Attributes;
using Tropical.Benchmarks.Rivals;

namespace Tropical.Benchmarks;

/// <summary>Weighted Manhattan minimax in the plane. "Unchecked" is the solver that 0.2.0 compiles.</summary>
[MemoryDiagnoser]
public class WeightedBenchmarks
{
    private static readonly (int Across, int Up)[] Signs = [(1, 1), (1, -1), (-1, 1), (-1, -1)];

    private Sites sites = null!;

    [Params(8, 64, 1024, 1 << 22)]
    public int Points { get; set; }

    [GlobalSetup]
    public void Check()
    {
        sites = new(Points);
        if (Points <= 1024)
        {
            Agreement.Require([Glop()], [Tropical()]);
        }
    }

    [Benchmark(Baseline = true)]
    public double Tropical() => WeightedSolvers.Worst(sites.X, sites.Y, sites.W, out _).Value;

    [Benchmark]
    public double Unchecked() => SecondRelease.Solvers.Worst(sites.X, sites.Y, sites.W, out _).Value;

    [Benchmark]
    public double Glop() =>
        GlopRows.Minimize(
            from j in Enumerable.Range(0, Points)
            from sign in Signs
            let a = sites.W[j] * sign.Across
            let b = sites.W[j] * sign.Up
            select (a, b, -1.0, (a * sites.X[j]) + (b * sites.Y[j]))
        );

    [Benchmark]
    public double Read() => BareRead.Sum(sites.X, sites.Y, sites.W);
}
