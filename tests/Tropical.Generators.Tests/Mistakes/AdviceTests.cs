using System.Globalization;
using Microsoft.CodeAnalysis;

namespace Tropical.Generators.Tests.Mistakes;

/// <summary>A message must lead to the problem that the user meant.</summary>
public class AdviceTests
{
    private const string Types = """
        public class Level { public double[] Walls = []; public System.Memory<double> Doors; }
        public class Fixed { public double X => 0; public double Y => 0; }
        """;

    /// <summary>Each row is a first draft, what its one message says to write, and a call of the result.</summary>
    [Theory]
    [InlineData(
        "minimize max_j(manhattan(x, r[j]))",
        "Point3<double>[] r, out Point2<double> x",
        "r[j]",
        "(r[j].X, r[j].Y)",
        "[new(0, 0, 9), new(4, 2, 0)], out _",
        3
    )]
    [InlineData("minimize |x - 2 a| + x / 2", "double a, out double x", "2 a", "2 * a", "5, out _", 5)]
    [InlineData("minimize x subject to x >= a^2 + 1", "double a, out double x", "a^2", "(a * a)", "3, out _", 10)]
    [InlineData("minimize x subject to x >= a^0.5 + 1", "double a, out double x", "a^0.5", "sqrt(a)", "9, out _", 4)]
    [InlineData(
        "minimize x subject to x - 1 >= ab",
        "double a, double b, out double x",
        "ab",
        "a * b",
        "3, 4, out _",
        13
    )]
    [InlineData("minimize x subject to x >= a[k]", "R a, int k, out double x", "[k]", "[@k]", "[5, 2, 9], 1, out _", 2)]
    [InlineData(
        "minimize x subject to x >= u * v",
        "Point2<double> u, Point2<double> v, out double x",
        "u * v",
        "dot(u, v)",
        "new(1, 2), new(3, 4), out _",
        11
    )]
    [InlineData(
        "minimize max_j(|x - a[j]|)",
        "System.Collections.Generic.IEnumerable<double> a, out double x",
        "IEnumerable<double>",
        "IReadOnlyList<double>",
        "[0, 8], out _",
        4
    )]
    [InlineData(
        "minimize max_i(|y[i] - a[i]|) subject to y <= 3",
        "R a, double[] y",
        "double[]",
        "Span<double>",
        "[0, 8], new double[2]",
        5
    )]
    public void Following_the_advice_gives_the_intended_answer(
        string problem,
        string parameters,
        string wrong,
        string advised,
        string arguments,
        double expected
    )
    {
        Assert.Contains(advised, OnlyMessage(problem, parameters));

        string run = $"public static double Run() => Solve({arguments}).Value;";
        var mended = new Build(
            Build.Solver(problem.Replace(wrong, advised), parameters.Replace(wrong, advised), "", run)
        );
        Assert.Equal(expected, (double)mended.AssertClean().Run(), 1e-12);
    }

    [Theory]
    [InlineData("minimize |x - a|", "double a, out string x", "none of these")]
    [InlineData("minimize manhattan(x, a)", "Point2<double> a, out Fixed x", "Nothing can make 'x' from X and Y")]
    [InlineData("minimize max_j(manhattan(site[k], r[j]))", "P site, P r, out int k", "Loop over the candidates")]
    [InlineData("minimize max_j(|x - level.Walls[j]|)", "Level level, out double x", "a parameter of its own")]
    [InlineData("minimize max_j(|x - level.Doors[j]|)", "Level level, out double x", "a parameter of its own")]
    [InlineData("minimize |x - a|", "double? a, out double x", "may be null")]
    [InlineData("minimize x subject to x >= a[b[j]]", "R a, R b, out double x", "must be an int or a long")]
    [InlineData("minimize x subject to x >= a[2 * j]", "R a, out double x", "pass it as data")]
    [InlineData("minimize x subject to x >= a[j] for j in 0..3", "R a, out double x", "needs no range")]
    [InlineData("minimize x subject to x >= a[j] for count[j]", "R a, int[] count, out double x", "a bool or")]
    [InlineData("minimize max_j(|x - a[j]| for on[j])", "R a, bool[] on, out double x", "add an unknown")]
    [InlineData("minimize x subject to x + a[i] >= i", "R a, out double x", "position[i]")]
    [InlineData("minimize x subject to x >= a_i for i < m", "R a, int m, out double x", "count from 1")]
    [InlineData("minimize x subject to x >= a_i + a[i] for i > 1", "R a, out double x", "count from 1")]
    [InlineData("minimize max_j(|j * x - a[j]|)", "R a, out double x", "position[j]")]
    [InlineData("minimize max_{i,k}(s[i, k] + p[i, k])", "double[,] p, Span<double> s", "list of edges")]
    [InlineData("minimize |x - a|", "System.TimeOnly a, out System.TimeSpan x", "as a TimeSpan")]
    [InlineData("minimize |x - a|", "System.DateOnly a, out int x", "DayNumber")]
    [InlineData("minimize x subject to x >= 0 and x <= a", "double a, out double x", "with a comma")]
    [InlineData("minimize x subject to x >= a[k] - a[i], i < k", "R a, out double x", "for i < k")]
    [InlineData("minimize x subject to x >= m[^1] where m[j] = a[j+1] - a[j]", "R a, out double x", "no one end")]
    [InlineData("minimize x subject to x != a", "double a, out double x", "not convex")]
    [InlineData("minimize sqrt((x - a) * (x - a))", "double a, out double x", "Euclidean")]
    [InlineData("minimize Math.Abs(x - a)", "double a, out double x", "no class before them")]
    [InlineData("minimize x - a", "P a, out Point2<double> x", "needs an index")]
    [InlineData("minimize |x - a|", "Point2<double> a, out Point2<double> x", "manhattan")]
    [InlineData("minimize max_j(|x - a[j]|) + a[k]", "R a, out double x", "free in the objective")]
    [InlineData("maximize |x - a|", "double a, out double x", "not convex")]
    [InlineData("minimize x[0] subject to Ax >= b", "double[,] A, R b, [Size(2)] Span<double> x", "sum_k(A[i, k] *")]
    [InlineData(
        "minimize max_e(ship[e]) subject to sum_e(ship[e] * (from[e] == i)) >= need[i]",
        "int[] from, R need, [Size(2)] Span<double> ship",
        "cannot stand inside brackets"
    )]
    [InlineData("minimize x subject to x >= a[i] if on[i]", "R a, bool[] on, out double x", "after 'for'")]
    [InlineData("minimize |x - a| where x >= 0", "double a, out double x", "follow 'subject to'")]
    [InlineData("minimize x subject to x >= a.Min()", "R a, out double x", "cannot call a method")]
    [InlineData("subject to t >= a.AddHours(1)", "DateTime a, out DateTime t", "cannot call a method")]
    [InlineData(
        "minimize max_i(|x - a[i]|)",
        "System.Collections.Generic.Dictionary<string, double> a, out double x",
        "pass the values"
    )]
    [InlineData("maximize box.Height", "out System.Drawing.RectangleF box", "an out parameter of its own")]
    [InlineData("minimize max(w, h) subject to w * h >= area", "double area, out double w, out double h", "MaxTimes")]
    public void One_message_says_why_in_ordinary_words(string problem, string parameters, string fragment) =>
        Assert.Contains(fragment, OnlyMessage(problem, parameters));

    private static string OnlyMessage(string problem, string parameters)
    {
        var build = new Build(Build.Solver(problem, parameters, "", Types));
        Diagnostic only = Assert.Single(build.Reported);
        string message = only.GetMessage(CultureInfo.InvariantCulture);
        Assert.DoesNotMatch(@"[⊗⊕⁻]|𝟘|𝟙|\(\*\)|conjugate|Theorem|semifield", message);
        return message;
    }
}
