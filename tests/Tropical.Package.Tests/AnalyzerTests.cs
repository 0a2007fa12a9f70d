using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace Tropical.Package.Tests;

/// <summary>How mistakes reach the user through the real compiler and tools.</summary>
public class AnalyzerTests(Feed feed) : IClassFixture<Feed>
{
    private const string Typo = """
        partial class Typo
        {
            [Tropical.TropicalProblem("minimize |x - hom|")]
            public partial Tropical.Optimum<double> Solve(double home, out double x);
        }
        """;

    private const string Unused = """
        partial class Unused
        {
            [Tropical.TropicalProblem("minimize |x|")]
            public partial Tropical.Optimum<double> Solve(double a, out double x);
        }
        """;

    [SkippableFact]
    public void An_error_is_shown_once_however_it_is_configured()
    {
        string project = feed.Project(
            "Silenced",
            "<NoWarn>TROP002</NoWarn>",
            feed.Reference,
            ("Typo.cs", "#pragma warning disable TROP002\n" + Typo),
            Config("dotnet_diagnostic.TROP002.severity = none")
        );

        Assert.Equal(["TROP002"], FailedBuild(project));
    }

    [SkippableFact]
    public void An_error_is_shown_beside_those_that_stop_the_compiler_early()
    {
        string project = feed.Project("Early", "", feed.Reference, ("Typo.cs", Typo.Replace("partial class", "class")));

        Assert.Equal(["TROP002", "TROP010"], FailedBuild(project).Order());
    }

    [SkippableFact]
    public void A_warning_is_shown_once_until_its_category_is_silenced()
    {
        string project = feed.Project("Category", "", feed.Reference, ("Unused.cs", Unused));
        Assert.Equal(["TROP101"], FailedBuild(project));

        (string name, string text) = Config("dotnet_analyzer_diagnostic.category-Tropical.severity = none");
        File.WriteAllText(Path.Combine(project, name), text);
        Command.Run(project, "dotnet", "build", "--no-restore").Succeeded();
    }

    [SkippableFact]
    public void Warnings_of_a_reading_fail_no_build_that_treats_warnings_as_errors()
    {
        const string Readings = """
            using Tropical;
            partial class Readings
            {
                [TropicalProblem("minimize manhattan(v, (a b, home[0])) subject to |v| <= a")]
                public partial Optimum<double> Solve(
                    double a, double b, System.Collections.Generic.Dictionary<int, double> home, out Point2<double> v);
            }
            """;
        const string Own = "<WarningsNotAsErrors>CS0618</WarningsNotAsErrors>";
        string project = feed.Project("Readings", Own, feed.Reference, ("Readings.cs", Readings));

        Command.Run(project, "dotnet", "build", "-p:ErrorLog=log.sarif").Succeeded();

        Assert.Equal(["TROP103", "TROP104", "TROP105"], Logged(project).Order());
    }

    [SkippableFact]
    public void Dotnet_format_applies_a_fix()
    {
        string project = feed.Project("Format", "", feed.Reference, ("Typo.cs", Typo));

        Command.Run(project, "dotnet", "format", "analyzers", "--diagnostics", "TROP002").Succeeded();

        Assert.Equal(Typo.Replace("hom|", "home|"), File.ReadAllText(Path.Combine(project, "Typo.cs")));
    }

    private static (string, string) Config(string line) => (".editorconfig", $"root = true\n[*.cs]\n{line}\n");

    private static string[] FailedBuild(string project)
    {
        Command build = Command.Run(project, "dotnet", "build", "-p:ErrorLog=log.sarif");
        Assert.NotEqual(0, build.ExitCode);
        return Logged(project);
    }

    /// <summary>Our ids in the compiler's own log, which has each as often as it was reported.</summary>
    private static string[] Logged(string project)
    {
        JsonNode log = JsonNode.Parse(File.ReadAllText(Path.Combine(project, "log.sarif")));
        IEnumerable<string> ids = log["runs"][0]["results"].AsArray().Select(result => (string)result["ruleId"]);
        return [.. ids.Where(id => Regex.IsMatch(id, "^TROP"))];
    }
}
