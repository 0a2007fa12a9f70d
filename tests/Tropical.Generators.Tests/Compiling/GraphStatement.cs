namespace Tropical.Generators.Tests.Compiling;

/// <summary>
/// The data of a <see cref="GraphStatement"/>. There are three elements of x, and y is the fourth unknown.
/// </summary>
internal sealed record GraphData(double[] A, double[] W, double[][] B, int[][] Pair, double[] Lag, bool[] On)
{
    public const int N = 3;
    public const int Y = N;

    public static GraphData Draw(Random random)
    {
        double[] Tenths(int count, int least, int most) =>
            [.. Enumerable.Range(0, count).Select(_ => random.Next(10 * least, 10 * most) / 10.0)];
        int edges = random.Next(4);
        return new(
            Tenths(N, -2, 2),
            Tenths(N, 1, 3),
            [Tenths(N, -4, 1), Tenths(N, -4, 1), Tenths(N, -4, 1)],
            [.. Enumerable.Range(0, edges).Select(_ => new[] { random.Next(N), random.Next(N) })],
            Tenths(edges, -2, 1),
            random.GetItems([false, true], N)
        );
    }
}

/// <summary>Something that the graph method takes, and its rows: a constant, and slopes on some unknowns.</summary>
internal sealed record GraphStatement(string Text, Func<GraphData, IEnumerable<(double, (int, double)[])>> Rows)
{
    private const int Y = GraphData.Y;

    public static GraphStatement[] Objectives { get; } =
    [
        new("max_i(|x[i] - a[i]|)", d => Each(i => [Row(-d.A[i], (i, 1)), Row(d.A[i], (i, -1))])),
        new("max_i(|x[i] - a[i]| / w[i])", d =>
            Each(i => [Row(-d.A[i] / d.W[i], (i, 1 / d.W[i])), Row(d.A[i] / d.W[i], (i, -1 / d.W[i]))])
        ),
        new("max_i(w[i] * (2 * x[i] - y - y + 1) - a[i])", d =>
            Each(i => [Row(d.W[i] - d.A[i], (i, 2 * d.W[i]), (Y, -2 * d.W[i]))])
        ),
        new("max(0.5 * (a[0] - x[^1]), x[0] - x[2], 3 * y, a[1])", d =>
            [Row(d.A[0] / 2, (2, -0.5)), Row(0, (0, 1), (2, -1)), Row(0, (Y, 3)), Row(d.A[1])]
        ),
        new("max_{i,k}(B[i, k] + x[k] - x[i])", d => Pairs((i, k) => [Row(d.B[i][k], (k, 1), (i, -1))])),
        new("max_i(x[i] + a[i]) - min_k(x[k] - w[k])", d => Pairs((i, k) => [Row(d.A[i] + d.W[k], (i, 1), (k, -1))])),
        new("max_i(x[i] + max_k(B[i, k]))", d => Each(i => [Row(d.B[i].Max(), (i, 1))])),
        new("y", _ => [Row(0, (Y, 1))]),
        new("a[0] - 2 * y", d => [Row(d.A[0], (Y, -2))]),
    ];

    public static GraphStatement[] Constraints { get; } =
    [
        new("x[i+1] - x[i] >= a[i]", d => Each(i => i < 2 ? [Row(d.A[i], (i, 1), (i + 1, -1))] : [])),
        new("|x[i] - x[i-2]| <= w[0]", d => [Row(-d.W[0], (2, 1), (0, -1)), Row(-d.W[0], (2, -1), (0, 1))]),
        new("x[pair[e][1]] >= x[pair[e][0]] + lag[e]", d =>
            d.Pair.Select((p, e) => Row(d.Lag[e], (p[0], 1), (p[1], -1)))
        ),
        new("3 * x[k] - 3 * x[i] >= B[i, k] for i < k", d =>
            Pairs((i, k) => i < k ? [Row(d.B[i][k], (i, 3), (k, -3))] : [])
        ),
        new("y >= x[i] + a[i]", d => Each(i => [Row(d.A[i], (i, 1), (Y, -1))])),
        new("w[i] * |x[i] - a[i]| <= 2", d =>
            Each(i => [Row((-d.W[i] * d.A[i]) - 2, (i, d.W[i])), Row((d.W[i] * d.A[i]) - 2, (i, -d.W[i]))])
        ),
        new("max_i(x[i]) - min_k(x[k] + a[k]) <= 3", d => Pairs((i, k) => [Row(-d.A[k] - 3, (i, 1), (k, -1))])),
        new("x[0] == x[^1] + 1", _ => [Row(1, (2, 1), (0, -1)), Row(-1, (2, -1), (0, 1))]),
        new("x[i] >= a[i] for on[i]", d => Each(i => d.On[i] ? [Row(d.A[i], (i, -1))] : [])),
        new("x[i+1] >= x[i] + on[i+1] for !on[i]", d =>
            Each(i => i < 2 && !d.On[i] ? [Row(d.On[i + 1] ? 1 : 0, (i, 1), (i + 1, -1))] : [])
        ),
        new("x[i-1] <= w[i]", d => Each(i => i > 0 ? [Row(-d.W[i], (i - 1, 1))] : [])),
        new("a[0] <= w[1]", d => [Row(d.A[0] - d.W[1])]),
    ];

    /// <summary>These make y a period, so they need it as the objective, and it can be in no difference.</summary>
    public static GraphStatement[] WithPeriod { get; } =
    [
        new("x[i] + w[i] * y >= x[k] + B[i, k]", d => Pairs((i, k) => [Row(d.B[i][k], (k, 1), (i, -1), (Y, -d.W[i]))])),
        new("|x[i] - a[i]| <= y / 2", d =>
            Each(i => [Row(-d.A[i], (i, 1), (Y, -0.5)), Row(d.A[i], (i, -1), (Y, -0.5))])
        ),
    ];

    public static GraphStatement Box { get; } =
        new("-3 <= x <= 3, -3 <= y <= 3", _ =>
            Enumerable.Range(0, Y + 1).SelectMany(i => new[] { Row(-3, (i, 1)), Row(-3, (i, -1)) })
        );

    private static (double, (int, double)[]) Row(double constant, params (int, double)[] slopes) => (constant, slopes);

    private static IEnumerable<(double, (int, double)[])> Each(Func<int, (double, (int, double)[])[]> rows) =>
        Enumerable.Range(0, GraphData.N).SelectMany(rows);

    private static IEnumerable<(double, (int, double)[])> Pairs(Func<int, int, (double, (int, double)[])[]> rows) =>
        Each(i => [.. Each(k => rows(i, k))]);
}
