using Microsoft.CodeAnalysis.CodeFixes;
using Tropical.CodeFixes;

namespace Tropical.Generators.Tests.Editor;

/// <summary>The test framework applies each fix one at a time, and again with Fix All in each scope.</summary>
public class CodeFixTests
{
    private const string Parameters = "double alpha, double beta, out double x";

    [Theory]
    [InlineData("minimize abs(x - {|TROP002:alhpa|}) + {|TROP002:betta|}", "minimize abs(x - alpha) + beta", "name")]
    [InlineData(
        "minimize abs(x - alpha) subject to x {|TROP001:<|} beta",
        "minimize abs(x - alpha) subject to x <= beta",
        "relation"
    )]
    [InlineData(
        "minimize abs(x - {|TROP007:2 alpha|}) + {|TROP007:3 beta|}",
        "minimize abs(x - (2 * alpha)) + (3 * beta)",
        "ordinary"
    )]
    [InlineData("minimize x ⊕ {|TROP007:2 alpha|} ⊕ beta", "minimize x ⊕ (2 ⊗ alpha) ⊕ beta", "semifield")]
    [InlineData("minimize abs({|TROP007:x - alpha ⊗ beta|})", "minimize abs(x - (alpha ⊗ beta))", "right")]
    [InlineData("minimize abs(x - beta) + {|TROP007:alpha^2|}", "minimize abs(x - beta) + (alpha * alpha)", "ordinary")]
    public Task Text_is_rewritten(string before, string after, string key) =>
        Fix<ProblemFix>(Build.Solver(before, Parameters), Build.Solver(after, Parameters), "Rewrite." + key);

    [Theory]
    [InlineData("minimize x subject to x >= {|TROP103:alpha beta|}", "minimize x subject to x >= (alpha * beta)")]
    [InlineData(
        "minimize abs(x - s) + beta where s = {|TROP103:alpha^2|}",
        "minimize abs(x - s) + beta where s = (alpha * alpha)"
    )]
    public Task A_reading_in_max_plus_is_made_ordinary(string before, string after) =>
        Fix<ProblemFix>(Build.Solver(before, Parameters), Build.Solver(after, Parameters), "Rewrite.ordinary");

    [Theory]
    [InlineData("{|TROP103:A x|} <= b", "sum_k(A[i, k] * x[k]) <= b[i]")]
    [InlineData("0 <= {|TROP103:A x|} <= b", "0 <= sum_k(A[i, k] * x[k]) <= b[i]")]
    public Task A_product_with_a_matrix_is_written_row_by_row(string before, string after)
    {
        static string Source(string limit) =>
            Build.Solver($"maximize x[0] subject to {limit}", "double[,] A, R b, [Size(1)] Span<double> x");

        return Fix<ProblemFix>(Source(before), Source(after), "Rewrite.ordinary");
    }

    [Fact]
    public Task A_reading_in_max_plus_is_kept_by_naming_the_semifield() =>
        Fix<ProblemFix>(
            Build.Solver("minimize x subject to x >= {|TROP103:alpha beta|}", Parameters),
            Build.Solver("minimize x subject to x >= alpha beta", Parameters, ", Semifield = Semifield.MaxPlus"),
            "NameSemifield"
        );

    [Fact]
    public Task Missing_parameters_are_added_once_each_before_the_unknown() =>
        Fix<ProblemFix>(
            Build.Solver(
                "minimize max_j(abs(x - {|TROP002:points|}_j)) "
                    + "subject to {|TROP002:least|} <= x <= 2 * {|TROP002:least|}",
                "out double x"
            ),
            Build.Solver(
                "minimize max_j(abs(x - points_j)) subject to least <= x <= 2 * least",
                "ReadOnlySpan<double> points, double least, out double x"
            )
        );

    [Fact]
    public Task The_first_fix_corrects_a_typo_and_adds_only_a_name_that_is_like_no_other() =>
        new Markup<ProblemFix>(
            Build.Solver("minimize abs(x - {|TROP002:lowest|}) + {|TROP002:alhpa|} + beta", Parameters)
        )
        {
            FixedCode = Build.Solver(
                "minimize abs(x - lowest) + alpha + beta",
                "double alpha, double beta, double lowest, out double x"
            ),
            NumberOfFixAllIterations = 2,
        }.RunAsync();

    [Theory]
    [InlineData("R a, double[] {|TROP009:y|}", "R a, Span<double> y")]
    [InlineData(
        "Collections.IEnumerable<double> {|TROP009:a|}, Span<double> y",
        "Collections.IReadOnlyList<double> a, Span<double> y"
    )]
    public Task A_parameter_gets_the_type_for_its_part(string before, string after)
    {
        static string Source(string parameters) =>
            Build.Solver(
                "minimize max_i(abs(y[i] - a[i]))",
                parameters.Replace("Collections", "System.Collections.Generic")
            );

        return Fix<ParameterTypeFix>(Source(before), Source(after));
    }

    [Fact]
    public Task Methods_and_their_containers_are_made_partial() =>
        Fix<MakePartialFix>(
            """
            using Tropical;
            static class Outer
            {
                record struct Inner
                {
                    [TropicalProblem("minimize abs(x - a)")]
                    static Optimum<double> {|TROP010:First|}(double a, out double x) =>
                        throw new System.NotImplementedException();

                    [TropicalProblem("minimize abs(x - a)")]
                    public Optimum<double> {|TROP010:Second|}(double a, out double x)
                    {
                        throw null;
                    }
                }
            }
            """,
            """
            using Tropical;
            static partial class Outer
            {
                partial record struct Inner
                {
                    [TropicalProblem("minimize abs(x - a)")]
                    private static partial Optimum<double> First(double a, out double x);

                    [TropicalProblem("minimize abs(x - a)")]
                    public partial Optimum<double> Second(double a, out double x);
                }
            }
            """
        );

    [Fact]
    public Task A_body_with_code_in_it_is_never_removed()
    {
        string source = Build.Class(
            "[TropicalProblem(\"minimize abs(x - a)\")] static Optimum<double> {|TROP010:M|}(double a, "
                + "out double x) { x = a; return default; }"
        );
        return Fix<MakePartialFix>(source, source);
    }

    [Fact]
    public Task Reversed_bounds_are_swapped()
    {
        static string Calls(string calls) =>
            Build.Solver(
                "minimize abs(x) subject to s <= x <= t",
                "double s, double t, out double x",
                members: $"static void F() {{ const double High = 8; {calls} }}"
            );

        return Fix<SwapBoundsFix>(
            Calls("{|TROP201:Solve(High, 4, out _)|}; {|TROP201:Solve(t: -1, s: 2 + 3, x: out _)|};"),
            Calls("Solve(4, High, out _); Solve(t: 2 + 3, s: -1, x: out _);")
        );
    }

    private static Task Fix<TFix>(string before, string after, string key = null)
        where TFix : CodeFixProvider, new() =>
        new Markup<TFix>(before) { FixedCode = after, CodeActionEquivalenceKey = key }.RunAsync();
}
