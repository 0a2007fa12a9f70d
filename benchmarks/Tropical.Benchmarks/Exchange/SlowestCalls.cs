using System.Diagnostics;
using System.Reflection;
using Tropical.CompilerServices;
using Tropical.Testing;

namespace Tropical.Benchmarks;

/// <summary>The slowest of many calls on noisy data, beside the median. BenchmarkDotNet measures only means.</summary>
internal static partial class SlowestCalls
{
    private const int Calls = 10_000;
    private const string Text = "minimize dot(c, x) subject to dot(A[i], x) <= b[i]";

    /// <summary>A thread has one of these only once the exact search has run on it.</summary>
    private static readonly FieldInfo Idle = typeof(ExactSimplex).GetField(
        "idle",
        BindingFlags.NonPublic | BindingFlags.Static
    )!;

    private delegate Optimum<double> Solver(double[] c, double[][] a, double[] b, Span<double> x);

    public static void Report()
    {
        Console.WriteLine("| Unknowns | Rows | Data | Median, µs | Slowest ÷ median | Exact | Of optima | Bytes |");
        Console.WriteLine("|--:|--:|---|--:|--:|--:|--:|--:|");
        Report(In2, unknowns: 2, rows: 16);
        Report(In4, unknowns: 4, rows: 16);
        Report(In16, unknowns: 16, rows: 50);
    }

    private static void Report(Solver solve, int unknowns, int rows)
    {
        var random = new Random(unknowns);
        Noise[] kinds = Enum.GetValues<Noise>();
        List<Call> calls =
        [
            .. Enumerable
                .Range(0, Calls)
                .Select(i => kinds[i % kinds.Length])
                .Select(kind => new Call(solve, kind, NoisyProgram.Draw(random, kind, unknowns, rows))),
        ];
        calls.ForEach(call => call.WarmUp());
        calls.Find(call => call.IsExact)!.WarmUp();
        Thread.Sleep(TimeSpan.FromSeconds(1));
        calls.ForEach(call => call.Measure());

        // The slowest would otherwise be one that the system interrupted.
        foreach (IGrouping<Noise, Call> kind in calls.GroupBy(call => call.Kind))
        {
            kind.OrderByDescending(call => call.Microseconds).Take(30).ToList().ForEach(call => call.Measure());
            Print($"| {unknowns} | {rows} | {kind.Key}", [.. kind]);
        }

        Print($"| {unknowns} | {rows} | All", calls);
    }

    private static void Print(string start, List<Call> calls)
    {
        double[] times = [.. calls.Select(call => call.Microseconds).Order()];
        double median = times[times.Length / 2];
        double exact = calls.Average(call => call.IsExact ? 1 : 0);
        double ofOptima = calls.Where(call => call.IsOptimal).Average(call => call.IsExact ? 1 : 0);
        long bytes = calls.Sum(call => call.Bytes);
        Console.WriteLine($"{start} | {median:F1} | {times[^1] / median:F0} | {exact:P1} | {ofOptima:P1} | {bytes} |");
    }

    [TropicalProblem(Text)]
    private static partial Optimum<double> In2(double[] c, double[][] A, double[] b, [Size(2)] Span<double> x);

    [TropicalProblem(Text)]
    private static partial Optimum<double> In4(double[] c, double[][] A, double[] b, [Size(4)] Span<double> x);

    [TropicalProblem(Text)]
    private static partial Optimum<double> In16(double[] c, double[][] A, double[] b, [Size(16)] Span<double> x);

    private sealed class Call(Solver solve, Noise kind, NoisyProgram program)
    {
        private readonly double[] x = new double[program.C.Length];

        public Noise Kind => kind;

        public bool IsOptimal { get; private set; }

        public bool IsExact { get; private set; }

        public double Microseconds { get; private set; } = double.PositiveInfinity;

        public long Bytes { get; private set; }

        public void WarmUp()
        {
            Idle.SetValue(null, null);
            IsOptimal = solve(program.C, program.A, program.B, x).IsOptimal;
            IsExact = Idle.GetValue(null) is not null;
        }

        public void Measure()
        {
            (long bytes, long start) = (GC.GetAllocatedBytesForCurrentThread(), Stopwatch.GetTimestamp());
            solve(program.C, program.A, program.B, x);
            Microseconds = Math.Min(Microseconds, 1e6 * (Stopwatch.GetTimestamp() - start) / Stopwatch.Frequency);
            Bytes += GC.GetAllocatedBytesForCurrentThread() - bytes;
        }
    }
}
