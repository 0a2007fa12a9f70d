namespace Tropical.Tests.Graph;

internal record struct Edge(int From, int To, double W, int Tokens = 0);

/// <summary>A solver for each kind of objective that the graph method takes.</summary>
internal static partial class Graphs
{
    private const string Arcs = "x[e[k].To] >= x[e[k].From] + e[k].W";
    private const string Limits = $"subject to {Arcs}, g <= x <= h";

    [TropicalProblem($"subject to {Arcs}")]
    public static partial Optimum<double> Feasible(Edge[] e, Span<double> x, out Witness why);

    [TropicalProblem($"minimize max_i(max(p[i] - x[i], x[i] - q[i])) {Limits}")]
    public static partial Optimum<double> Wishes(
        Edge[] e,
        double[] p,
        double[] q,
        double[] g,
        double[] h,
        Span<double> x
    );

    [TropicalProblem($"minimize max_i(max(p[i] - x[i], x[i] - q[i])) {Limits}")]
    public static partial Optimum<double> Picked(
        Edge[] e,
        double[] p,
        double[] q,
        double[] g,
        double[] h,
        [Pick] ReadOnlySpan<double> alpha,
        Span<double> x
    );

    [TropicalProblem($"minimize max_i(max(p[i] - x[i], x[i] - q[i])) {Limits}")]
    public static partial Optimum<double> All(
        Edge[] e,
        double[] p,
        double[] q,
        double[] g,
        double[] h,
        SolutionSet<double> x
    );

    [TropicalProblem($"minimize max_i(w[i] * |x[i] - p[i]| + 1) {Limits}")]
    public static partial Optimum<double> Weighted(
        Edge[] e,
        double[] p,
        double[] w,
        double[] g,
        double[] h,
        Span<double> x
    );

    [TropicalProblem($"minimize max(max_f(d[f].W + x[d[f].From] - x[d[f].To]), 3 * max_i(p[i] - x[i])) {Limits}")]
    public static partial Optimum<double> Flow(Edge[] e, Edge[] d, double[] p, double[] g, double[] h, Span<double> x);

    [TropicalProblem($"minimize max_i(x[i] + p[i]) - min_i(x[i] + q[i]) {Limits}")]
    public static partial Optimum<double> Spread(
        Edge[] e,
        double[] p,
        double[] q,
        double[] g,
        double[] h,
        Span<double> x
    );

    [TropicalProblem($"minimize 2 * T + 1 subject to {Arcs} - T * e[k].Tokens, g <= x <= h, T <= most")]
    public static partial Optimum<double> Capped(
        Edge[] e,
        double[] g,
        double[] h,
        double most,
        Span<double> x,
        out double T,
        out Witness why
    );

    [TropicalProblem($"minimize T subject to {Arcs} - T * e[k].Tokens")]
    public static partial Optimum<double> Period(Edge[] e, Span<double> x, out double T, out Witness why);

    [TropicalProblem($"maximize T subject to x[e[k].To] <= x[e[k].From] + e[k].W - T * e[k].Tokens")]
    public static partial Optimum<double> LeastRatio(Edge[] e, Span<double> x, out double T);

    [TropicalProblem("minimize max_i(|y[i] - wish[i]|) subject to y[i+1] - y[i] >= gap[i], low <= y <= high")]
    public static partial Optimum<double> Labels(double[] wish, double[] gap, double low, double high, Span<double> y);

    [TropicalProblem("minimize 2 * max_i(|y[i] - wish[i]|) subject to y[i-1] - y[i] >= gap")]
    public static partial Optimum<float> Downwards(float[] wish, float gap, Span<float> y);

    [TropicalProblem("minimize (+)_k e[k].W x[e[k].From] x[e[k].To]^-1 subject to x >= g")]
    public static partial Optimum<double> InMaxPlus(Edge[] e, double[] g, Span<double> x);

    [TropicalProblem(
        "minimize (+)_k e[k].W x[e[k].From] x[e[k].To]^-1 subject to x >= g",
        Semifield = Semifield.MinPlus
    )]
    public static partial Optimum<double> InMinPlus(Edge[] e, double[] g, Span<double> x);

    [TropicalProblem(
        "minimize (+)_k e[k].W x[e[k].From] x[e[k].To]^-1 subject to x >= g",
        Semifield = Semifield.MaxTimes
    )]
    public static partial Optimum<double> InMaxTimes(Edge[] e, double[] g, Span<double> x);

    [TropicalProblem(
        "minimize (+)_k e[k].W x[e[k].From] x[e[k].To]^-1 subject to x >= g",
        Semifield = Semifield.MinTimes
    )]
    public static partial Optimum<double> InMinTimes(Edge[] e, double[] g, Span<double> x);

    [TropicalProblem("minimize max_i(w[i] * (s[i] - due[i])) subject to s[i] >= 9")]
    public static partial Optimum<double> Lateness(double[] due, double[] w, Span<double> s);

    [TropicalProblem("minimize max_i(w[i] * (s[i] - due[i])) subject to s[i] >= 9")]
    public static partial Optimum<double> Lateness(int[] due, int[] w, Span<int> s);
}
