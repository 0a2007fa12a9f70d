namespace Tropical.Generators.Tests.Editor;

/// <summary>What is said of a call with empty data must be what the call does.</summary>
public class EmptyCallTests
{
    [Theory]
    [InlineData(
        "minimize max_j(|x[j] - a[j]|) subject to x[at[k]] <= d",
        "R a, int[] at, double d, Span<double> x",
        "[1], [], double.NaN, new double[1]",
        SolveStatus.Optimal
    )]
    [InlineData(
        "subject to s <= x[i] <= t",
        "double s, double t, Span<double> x",
        "5, 1, new double[0]",
        SolveStatus.Optimal
    )]
    public void A_constraint_with_no_instances_is_not_held_against_a_call(
        string problem,
        string parameters,
        string arguments,
        SolveStatus expected
    )
    {
        (string[] found, SolveStatus status) = Call(problem, parameters, arguments);

        Assert.Empty(found);
        Assert.Equal(expected, status);
    }

    [Fact]
    public void A_number_that_is_checked_in_any_case_is_reported()
    {
        const string Problem = "minimize max_j(|x - a[j]|) subject to |x - b[k]| <= d";
        const string Run = "public static double Run() => Solve([1], [], double.NaN, out _).Value;";
        var build = new Build(Build.Solver(Problem, "R a, R b, double d, out double x", "", Run));

        Assert.StartsWith("TROP202", Assert.Single(Findings(build)));
        Assert.Throws<ArgumentException>(() => build.Run());
    }

    [Fact]
    public void A_call_is_not_said_to_be_unbounded_where_it_may_be_infeasible()
    {
        (string[] found, SolveStatus status) = Call(
            "minimize max_j(|x - a[j]|) subject to k * x >= 2, k * x <= 1",
            "R a, double k, out double x",
            "[], 3, out _"
        );

        Assert.Contains("unless it is infeasible", Assert.Single(found));
        Assert.Equal(SolveStatus.Infeasible, status);
    }

    private static (string[] Found, SolveStatus Status) Call(string problem, string parameters, string arguments)
    {
        string run = $"public static int Run() => (int)Solve({arguments}).Status;";
        Build build = new Build(Build.Solver(problem, parameters, "", run)).AssertClean();
        return (Findings(build), (SolveStatus)(int)build.Run());
    }

    private static string[] Findings(Build build) =>
        [.. Build.AnalyzeCalls(build.Compilation, build.Compilation.SyntaxTrees.First()).Select(Build.Show)];
}
