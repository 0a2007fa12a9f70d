using Microsoft.CodeAnalysis;

namespace Tropical.Generators.Tests.Editor;

/// <summary>Call-site checks on edges, integers and times.</summary>
public class GraphCallTests
{
    private const string Solvers = """
        #pragma warning disable CS1591
        using System;
        using Tropical;
        public record struct Edge(int From, int To, double W, int Tokens = 0);
        public static partial class S
        {
            [TropicalProblem("subject to x[e[k].To] >= x[e[k].From] + e[k].W")]
            public static partial Optimum<double> Any(Edge[] e, Span<double> x);

            [TropicalProblem("minimize T subject to x[e[k].To] >= x[e[k].From] + e[k].W - T * e[k].Tokens")]
            public static partial Optimum<double> Period(Edge[] e, Span<double> x, out double T);

            [TropicalProblem("minimize max_i(|y[i] - wish[i]|) subject to y[i+1] - y[i] >= gap, 0 <= y <= top")]
            public static partial Optimum<int> Labels(int[] wish, int gap, int top, Span<int> y);

            [TropicalProblem("minimize max_i(w[i] * (s[i] - due[i])) subject to s[i] >= 9, s[i] <= 8 for rush[i]")]
            public static partial Optimum<double> Late(double[] due, double[] w, bool[] rush, Span<double> s);

            [TropicalProblem("minimize max_j(|x - a[j]|) subject to x >= sum_j(b[j]) / b.Length")]
            public static partial Optimum<double> Above(double[] a, double[] b, out double x);

            [TropicalProblem("minimize arrive subject to first <= leave, leave + ride <= arrive <= due")]
            public static partial Optimum<DateTime> Trip(
                DateTime first, TimeSpan ride, DateTime due, out DateTime leave, out DateTime arrive);
        }
        """;

    private static readonly Lazy<Build> Built = new(() => new Build(Solvers).AssertClean());

    [Theory]
    [InlineData("S.Any([new(0, 1, 2), new(1, 2, 1), new(2, 0, -2)], new double[3]);", "TROP204", "e[2].W = -2")]
    [InlineData("S.Any([new(0, 3, 2)], new double[3]);", "TROP202", "e[0].To = 3")]
    [InlineData("S.Period([new(0, 1, 2, -1)], new double[3], out _);", "TROP202", "e[0].Tokens must not be negative")]
    [InlineData("S.Late([1, double.NegativeInfinity], [1, 2], [false, false], new double[2]);", "TROP202", "due[1]")]
    [InlineData("S.Late([1, 8], [1, 2], [false, true], new double[2]);", "TROP204", "rush[1] = true")]
    [InlineData("S.Above([1], [], out _);", "TROP202", "must be a number, but it is NaN")]
    [InlineData("S.Labels([1, 2, 3], 10, 19, new int[3]);", "TROP204", "top = 19")]
    [InlineData(
        "var nine = new DateTime(2026, 3, 2, 9, 0, 0); S.Trip(nine, TimeSpan.FromMinutes(65), nine.AddHours(1), "
            + "out _, out _);",
        "TROP204",
        "ride = 01:05:00"
    )]
    [InlineData(
        "S.Trip(new(2026, 3, 2), new(0, 0, 1), new DateTime(2026, 3, 1) + TimeSpan.FromDays(1), out _, out _);",
        "TROP204",
        "due = 2026-03-02 00:00:00"
    )]
    [InlineData(
        "S.Trip(DateTime.Now, TimeSpan.Zero, DateTime.MinValue, out _, out _);",
        "TROP202",
        "due = DateTime.MinValue"
    )]
    public void A_call_that_must_fail_is_flagged(string calls, string id, string fragment)
    {
        string found = Assert.Single(Check(calls));
        Assert.StartsWith(id, found);
        Assert.Contains(fragment, found);
    }

    [Theory]
    [InlineData("S.Any([new(0, 1, 0.1), new(1, 2, 0.2), new(2, 0, -0.3)], new double[3]);")]
    [InlineData("S.Period([new(0, 0, 2, 1)], new double[3], out _);")]
    [InlineData("S.Late([double.PositiveInfinity, 8], [1, 2], [false, false], new double[2]);")]
    [InlineData("S.Labels([1, 2, 3], 10, 20, new int[3]);")]
    [InlineData("S.Trip(new(2026, 3, 2), TimeSpan.FromHours(24), new(2026, 3, 3), out _, out _);")]
    [InlineData("S.Trip(DateTime.Now, TimeSpan.FromHours(24), new(2026, 13, 3), out _, out _);")]
    [InlineData("S.Trip(DateTime.MinValue, TimeSpan.FromHours(24), DateTime.MaxValue, out _, out _);")]
    public void A_call_that_may_succeed_is_not(string calls) => Assert.Empty(Check(calls));

    [Fact]
    public void A_number_that_overflows_is_not_taken_for_no_limit() =>
        Assert.Empty(Check("S.Above([double.MaxValue], [1], out _);"));

    [Fact]
    public void Hover_names_the_method_its_cost_and_the_signs_that_it_needs()
    {
        string remarks = string.Concat(Built.Value.Generated[1].Split('\n').Where(line => line.Contains("///")));
        Assert.Contains("Graph method", remarks);
        Assert.Contains("e[k].Tokens ≥ 0", remarks);
        Assert.Contains("O(n + arcs)", remarks);
    }

    private static IEnumerable<string> Check(string calls)
    {
        SyntaxTree tree = Build
            .Project(null, $"using System; class Caller {{ void F() {{ {calls} }} }}")
            .SyntaxTrees.Single();
        return Build.AnalyzeCalls(Built.Value.Compilation.AddSyntaxTrees(tree), tree).Select(Build.Show);
    }
}
