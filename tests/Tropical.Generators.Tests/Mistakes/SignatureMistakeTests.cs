using Microsoft.CodeAnalysis.CSharp;

namespace Tropical.Generators.Tests.Mistakes;

public class SignatureMistakeTests
{
    private const string Line = "minimize |x - a|",
        Plane = "minimize max_j(ρ(x, r_j))";

    [Theory]
    [InlineData(Line, "double a, out nint x", "TROP009 at «x»: An unknown is a double")]
    [InlineData(Line, "double a, out float x", "TROP009 at «x»: An unknown is a double")]
    [InlineData(Line, "double a, double x", "TROP009 at «Solve»: The method has no unknown")]
    [InlineData(Line, "ref double a, out double x", "TROP009 at «a»: 'ref' does not say")]
    [InlineData(Line, "string a, out double x", "TROP009 at «a»: 'a' cannot be read as data")]
    [InlineData(Line, "[Size(2)] double a, out double x", "TROP009 at «a»: [Size] fixes")]
    [InlineData(Line, "double a, out double x, Witness why", "TROP009 at «why»")]
    [InlineData(Line, "[Each] R a, out double x", "TROP009 at «a»: [Each] belongs to a batch")]
    [InlineData(Line, "double a, [Pick] double alpha, out double x", "TROP009 at «alpha»")]
    [InlineData(Line, "double a, [Pick, Size(2)] R alpha, out double x", "TROP009 at «alpha»")]
    [InlineData(Line, "double a, double b, out double x", "TROP101 at «b»")]
    [InlineData(
        Plane,
        "Span<Point2<double>> r, out Point2<double> x",
        "TROP009 at «r»: A span that the method can write is an unknown"
    )]
    [InlineData(Plane, "P r, [Size(0)] Span<double> x", "TROP009 at «x»")]
    [InlineData(Plane, "P r, out Segment2<float> x", "TROP009 at «x»")]
    [InlineData(Plane, "P r, SolutionSet<double> x", "TROP013 at «x»")]
    [InlineData(Plane, "P r, [Pick] R alpha, out Segment2<double> x", "TROP009 at «alpha»")]
    [InlineData(
        "minimize max(1, max_j(ρ(x, r_j)))",
        "P r, out Segment2<double> x",
        "TROP013 at «x»: The optimal set might be more than a segment"
    )]
    [InlineData(
        "minimize max_j(ρ(x, r_j)) + ρ(x, e)",
        "P r, Point2<double> e, out Segment2<double> x",
        "TROP013 at «x»"
    )]
    [InlineData("minimize |x.X - a|", "double a, out Segment2<double> x", "TROP013 at «x»")]
    [InlineData(
        "minimize max(ρ(x, a), ρ(x, y))",
        "Point2<double> a, out Segment2<double> x, out Point2<double> y",
        "TROP013 at «x»"
    )]
    [InlineData("minimize q⁻x subject to B x <= x", "[Size(8)] R B, R q, Span<double> x", "TROP003 at «B»")]
    public void A_signature_that_cannot_work_is_reported_at_its_parameter(
        string problem,
        string parameters,
        string expected
    )
    {
        var build = new Build(Build.Solver(problem, parameters));

        Assert.StartsWith(expected, Assert.Single(build.Reported.Select(Build.Show)));
        Assert.Empty(build.Complaints);
    }

    [Theory]
    [InlineData("partial class C { ¤ public partial double M(double a, out double x); }", "TROP009 at «M»")]
    [InlineData(
        "partial class C { ¤ public partial Optimum<T> M<T>(double a, out double x) "
            + "where T : unmanaged, System.Numerics.IBinaryFloatingPointIeee754<T>; }",
        "TROP009 at «M»"
    )]
    [InlineData(
        "partial interface C<out T> { ¤ public partial Optimum<double> M(double a, out double x); }",
        "TROP009 at «M»"
    )]
    [InlineData(
        "file partial class C { ¤ public partial Optimum<double> M(double a, out double x); }",
        "TROP009 at «M»"
    )]
    [InlineData(
        "class C { void F() { ¤ static Optimum<double> M(double a, out double x) => throw null!; } }",
        "TROP009"
    )]
    [InlineData("class C { object F = ¤ (double a) => a; }", "TROP009")]
    [InlineData("class C { double A { ¤ get => 0; } }", "TROP009")]
    [InlineData("class C { ¤ public static double operator -(C a) => 0; }", "TROP009")]
    [InlineData(
        "class B { partial class C { ¤ public partial Optimum<double> M(double a, out double x); } }",
        "TROP010 at «M»: 'B' must be partial"
    )]
    [InlineData(
        "partial class C { ¤ public partial Optimum<double> M(double a, out double x); "
            + "public partial Optimum<double> M(double a, out double x) => throw null!; }",
        "TROP010 at «M»"
    )]
    [InlineData(
        "partial class C { ¤ public Optimum<double> M(double a, out double x) => throw null!; }",
        "TROP010 at «M»"
    )]
    public void A_method_that_cannot_be_filled_in_is_reported(string source, string expected)
    {
        string[] found =
        [
            .. new Build("using Tropical;\n" + source.Replace("¤", $"[TropicalProblem(\"{Line}\")]")).Reported.Select(
                Build.Show
            ),
        ];

        Assert.NotEmpty(found);
        Assert.All(found, mistake => Assert.StartsWith(expected, mistake));
    }

    [Theory]
    [InlineData("minimize |x - a|", "double a, out double x", "of data with an index")]
    [InlineData("minimize max_j(|x - a_j|) subject to x >= a[0]", "R a, out double x", "more of the data at once")]
    [InlineData("minimize x⁻a ⊕ a⁻x", "R a, Span<double> x", "large or not fixed")]
    public void A_summary_says_why_it_cannot_be_made(string problem, string parameters, string reason) =>
        Assert.Matches(
            $"^TROP011.*{reason}",
            Assert.Single(new Build(Build.Solver(problem, parameters, ", Summary = \"S\"")).Reported.Select(Build.Show))
        );

    [Theory]
    [InlineData("Solve", "")]
    [InlineData("ToString", "")]
    [InlineData("Twice", "Twice")]
    public void A_summarys_name_must_be_free(string name, string earlier)
    {
        const string Problem = "minimize max_j(|x - a_j|)",
            Parameters = "R a, out double x";
        var build = new Build(
            Build.Class(
                Build.Method("First", Problem, Parameters, earlier == "" ? "" : $", Summary = \"{earlier}\"")
                    + Build.Method("Second", Problem, Parameters, $", Summary = \"{name}\"")
            )
        );

        Assert.StartsWith(
            "TROP009 at «Second»",
            Assert.Single(build.Reported.Select(Build.Show).Concat(build.Complaints))
        );
    }

    [Fact]
    public void A_point_that_its_constructor_cannot_make_is_no_unknown() =>
        Assert.StartsWith(
            "TROP009 at «x»",
            Assert.Single(
                new Build(
                    Build.Solver(
                        Plane,
                        "P r, out Named x",
                        members: "internal record struct Named(double X, double Y) { public required string Name; }"
                    )
                ).Reported.Select(Build.Show)
            )
        );

    [Theory]
    [InlineData("extension(double[] a)", "public Optimum<double> M(out double x) => throw null!;")]
    [InlineData("extension(double[] a)", "internal partial Optimum<double> M(out double x);")]
    [InlineData("extension([Size(2)] ReadOnlySpan<double> a)", "public partial Optimum<double> M(out double x);")]
    [InlineData("extension(string)", "public static partial Optimum<double> M(double[] a, out double x);")]
    public void A_solver_in_an_extension_block_is_told_a_declaration_that_works(string block, string method)
    {
        const string Problem = "[TropicalProblem(\"minimize max_j(|x - a[j]|)\")]";
        const string Run = "static double Run() => M(new[] { 1.0, 9 }, out _).Value;";

        var inBlock = new Build(
            Build.Class($"{block} {{ {Problem} {method} }}"),
            options: Build.Strict.WithLanguageVersion(LanguageVersion.CSharp14)
        );
        string message = Build.Show(Assert.Single(inBlock.Reported));

        Assert.StartsWith("TROP009 at «M»: C# allows no partial method in an extension block", message);
        Assert.Equal(4.0, new Build(Build.Class(Problem + message.Split('\'')[1] + Run)).AssertClean().Run());
    }

    [Fact]
    public void An_old_language_version_gets_one_message()
    {
        var build = new Build(
            $"namespace N {{ partial class C {{ [Tropical.TropicalProblem(\"{Line}\")] "
                + "public partial Tropical.Optimum<double> M(double a, out double x); } }",
            options: new(LanguageVersion.CSharp8)
        );

        Assert.StartsWith("TROP016", Assert.Single(build.Reported.Select(Build.Show)));
    }

    [Fact]
    public void A_bad_problem_has_a_body_that_throws_and_spoils_no_other()
    {
        var build = new Build(
            Build.Solver(
                "minimize |x - b|",
                "double a, out double x",
                members: Build.Method("Good", Line, "double a, out double x")
                    + "static double Bad() => Solve(1, out _).Value; "
                    + "static double Run() => Good(1, out double x).Value + x;"
            )
        );

        Assert.Contains(
            "'b' is not a parameter",
            Assert.Throws<InvalidOperationException>(() => build.Run("Bad")).Message
        );
        Assert.Equal(1.0, build.Run());
    }
}
