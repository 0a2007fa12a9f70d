using Tropical.Tests.Location;

namespace Tropical.Tests.Forms;

/// <summary>Location problems of three points each, laid out for a batch.</summary>
internal sealed partial class Batch(Instance[] instances)
{
    private readonly Point2<double>[] r = Interleave(instances, instance => instance.R);
    private readonly double[] w = Interleave(instances, instance => instance.W),
        d = Interleave(instances, instance => instance.D);
    private readonly double[] s = [.. instances.Select(instance => instance.S)],
        t = [.. instances.Select(instance => instance.T)];

    public SolveStatus[] Statuses { get; } = new SolveStatus[instances.Length];

    public double[] Values { get; } = new double[instances.Length];

    public Segment2<double>[] Segments { get; } = new Segment2<double>[instances.Length];

    public static T[] Interleave<TProblem, T>(TProblem[] problems, Func<TProblem, T[]> part) =>
        [
            .. problems
                .SelectMany(problem => part(problem).Index())
                .OrderBy(element => element.Index)
                .Select(element => element.Item),
        ];

    public void Solve() => Locate(r, w, d, s, t, Segments, new(Statuses, Values));

    [TropicalProblem(Siting.Full)]
    private static partial void Locate(
        [Each, Size(3)] ReadOnlySpan<Point2<double>> r,
        [Each, Size(3)] ReadOnlySpan<double> w,
        [Each, Size(3)] ReadOnlySpan<double> d,
        [Each] ReadOnlySpan<double> s,
        [Each] ReadOnlySpan<double> t,
        [Each] Span<Segment2<double>> x,
        Optima<double> results
    );
}
