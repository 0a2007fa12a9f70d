using Row = double[];
using Rows = double[][];

namespace Tropical.Tests.Exchange;

/// <summary>The least c · x with A x ≤ b, for each number of unknowns that the tests draw.</summary>
internal static partial class Programs
{
    private const string Text = "minimize dot(c, x) subject to dot(A[i], x) <= b[i]";

    public static Optimum<double> Solve(double[] c, double[][] A, double[] b, Span<double> x, out Witness why) =>
        c.Length switch
        {
            1 => In1(c, A, b, x, out why),
            2 => In2(c, A, b, x, out why),
            3 => In3(c, A, b, x, out why),
            4 => In4(c, A, b, x, out why),
            5 => In5(c, A, b, x, out why),
            6 => In6(c, A, b, x, out why),
            7 => In7(c, A, b, x, out why),
            8 => In8(c, A, b, x, out why),
            9 => In9(c, A, b, x, out why),
            10 => In10(c, A, b, x, out why),
            11 => In11(c, A, b, x, out why),
            12 => In12(c, A, b, x, out why),
            13 => In13(c, A, b, x, out why),
            14 => In14(c, A, b, x, out why),
            15 => In15(c, A, b, x, out why),
            _ => In16(c, A, b, x, out why),
        };

    [TropicalProblem("minimize sum_i(max(0, dot(A[i], x) - b[i]))")]
    public static partial Optimum<double> TotalExcess(double[][] A, double[] b, [Size(3)] Span<double> x);

    [TropicalProblem("minimize max_i(dot(A[i], x) - b[i])")]
    public static partial Optimum<double> WorstExcess(double[][] A, double[] b, [Size(3)] Span<double> x);

    [TropicalProblem(Text)]
    private static partial Optimum<double> In1(Row c, Rows A, Row b, [Size(1)] Span<double> x, out Witness why);

    [TropicalProblem(Text)]
    private static partial Optimum<double> In2(Row c, Rows A, Row b, [Size(2)] Span<double> x, out Witness why);

    [TropicalProblem(Text)]
    private static partial Optimum<double> In3(Row c, Rows A, Row b, [Size(3)] Span<double> x, out Witness why);

    [TropicalProblem(Text)]
    private static partial Optimum<double> In4(Row c, Rows A, Row b, [Size(4)] Span<double> x, out Witness why);

    [TropicalProblem(Text)]
    private static partial Optimum<double> In5(Row c, Rows A, Row b, [Size(5)] Span<double> x, out Witness why);

    [TropicalProblem(Text)]
    private static partial Optimum<double> In6(Row c, Rows A, Row b, [Size(6)] Span<double> x, out Witness why);

    [TropicalProblem(Text)]
    private static partial Optimum<double> In7(Row c, Rows A, Row b, [Size(7)] Span<double> x, out Witness why);

    [TropicalProblem(Text)]
    private static partial Optimum<double> In8(Row c, Rows A, Row b, [Size(8)] Span<double> x, out Witness why);

    [TropicalProblem(Text)]
    private static partial Optimum<double> In9(Row c, Rows A, Row b, [Size(9)] Span<double> x, out Witness why);

    [TropicalProblem(Text)]
    private static partial Optimum<double> In10(Row c, Rows A, Row b, [Size(10)] Span<double> x, out Witness why);

    [TropicalProblem(Text)]
    private static partial Optimum<double> In11(Row c, Rows A, Row b, [Size(11)] Span<double> x, out Witness why);

    [TropicalProblem(Text)]
    private static partial Optimum<double> In12(Row c, Rows A, Row b, [Size(12)] Span<double> x, out Witness why);

    [TropicalProblem(Text)]
    private static partial Optimum<double> In13(Row c, Rows A, Row b, [Size(13)] Span<double> x, out Witness why);

    [TropicalProblem(Text)]
    private static partial Optimum<double> In14(Row c, Rows A, Row b, [Size(14)] Span<double> x, out Witness why);

    [TropicalProblem(Text)]
    private static partial Optimum<double> In15(Row c, Rows A, Row b, [Size(15)] Span<double> x, out Witness why);

    [TropicalProblem(Text)]
    private static partial Optimum<double> In16(Row c, Rows A, Row b, [Size(16)] Span<double> x, out Witness why);
}
