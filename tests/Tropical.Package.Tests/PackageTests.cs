using System.IO.Compression;
using System.Reflection.PortableExecutable;
using System.Runtime.InteropServices;
using System.Text.RegularExpressions;

namespace Tropical.Package.Tests;

/// <summary>What only a real build shows.</summary>
[Collection(nameof(Feed))]
public class PackageTests(Feed feed)
{
    private const string Program =
        "<OutputType>Exe</OutputType><ImplicitUsings>enable</ImplicitUsings><Nullable>enable</Nullable>";

    private static (string, string) Example =>
        ("Program.cs", Markdown.Blocks("README.md").First(block => block.Language == "csharp").Text);

    private static string ExampleOutput => Markdown.Blocks("README.md").First(block => block.Language == "text").Text;

    [SkippableFact]
    public void It_holds_everything_and_depends_on_nothing()
    {
        using ZipArchive package = ZipFile.OpenRead(feed.Package);
        string manifest = new StreamReader(package.GetEntry("Tropical.nuspec").Open()).ReadToEnd();
        using var runtime = new MemoryStream();
        package.GetEntry("lib/net10.0/Tropical.Runtime.dll").Open().CopyTo(runtime);
        using var image = new PEReader([.. runtime.ToArray()]);

        Assert.Equal(
            [
                "README.md",
                "analyzers/dotnet/cs/Tropical.CodeFixes.dll",
                "analyzers/dotnet/cs/Tropical.Generators.dll",
                "lib/net10.0/Tropical.Runtime.dll",
                "lib/net10.0/Tropical.Runtime.xml",
                "lib/net8.0/Tropical.Runtime.dll",
                "lib/net8.0/Tropical.Runtime.xml",
                "lib/netstandard2.1/Tropical.Runtime.dll",
                "lib/netstandard2.1/Tropical.Runtime.xml",
            ],
            package
                .Entries.Select(entry => entry.FullName)
                .Where(name =>
                    Path.GetExtension(name) is ".md" or ".dll" || name.StartsWith("lib", StringComparison.Ordinal)
                )
                .Order(StringComparer.Ordinal)
        );
        Assert.DoesNotContain("<dependency ", manifest);
        Assert.Contains("<license type=\"expression\">MIT</license>", manifest);
        Assert.Superset(
            new HashSet<DebugDirectoryEntryType>
            {
                DebugDirectoryEntryType.Reproducible,
                DebugDirectoryEntryType.EmbeddedPortablePdb,
            },
            image.ReadDebugDirectory().Select(entry => entry.Type).ToHashSet()
        );
    }

    [SkippableFact]
    public void The_readmes_example_runs_with_only_the_package() =>
        Assert.Equal(
            ExampleOutput,
            Command.Run(feed.Project("Plain", Program, feed.Reference, Example), "dotnet", "run").Succeeded()
        );

    [SkippableFact]
    public void The_readmes_example_runs_from_a_clone()
    {
        string project = feed.Project(
            "FromClone",
            Program,
            $"<Import Project=\"{Path.Combine(feed.Clone, "src", "Tropical.props")}\" />",
            Example
        );

        Assert.Equal(ExampleOutput, Command.Run(project, "dotnet", "run", "--configuration", "Release").Succeeded());
    }

    [SkippableFact]
    public void The_readmes_example_runs_under_native_aot_with_no_warning()
    {
        Skip.If(
            Environment.GetEnvironmentVariable("CI") is null && !HasNativeLinker(),
            "Native AOT needs clang or gcc on the PATH."
        );
        string project = feed.Project(
            "Native",
            $"""
            {Program}{feed.OpenSources}
            <PublishAot>true</PublishAot>
            <TrimmerSingleWarn>false</TrimmerSingleWarn>
            <InvariantGlobalization>true</InvariantGlobalization>
            """,
            feed.Reference,
            Example
        );

        Assert.DoesNotContain(
            "warning",
            Command
                .Run(project, "dotnet", "publish", "--runtime", RuntimeInformation.RuntimeIdentifier, "--output", "out")
                .Succeeded()
        );
        Assert.Equal(ExampleOutput, Command.Run(project, Path.Combine(project, "out", "Native")).Succeeded());
    }

    [SkippableFact]
    public void A_bad_problem_fails_a_build_without_analyzers_and_nothing_hides_it()
    {
        string project = feed.Project(
            "Bad",
            "<RunAnalyzers>false</RunAnalyzers>",
            feed.Reference,
            (
                "Bad.cs",
                """
                partial class Bad
                {
                    [Tropical.TropicalProblem("minimize |x - b|")]
                    public partial Tropical.Optimum<double> Solve(double a, out double x);
                }
                """
            )
        );

        Assert.Equal(["Bad.cs(3,46): error TROP002"], Errors(Command.Run(project, "dotnet", "build")));
    }

    [SkippableFact]
    public void Two_strict_projects_share_solvers_and_silence_the_warnings_that_they_choose_to()
    {
        const string Strict = """
            <LangVersion>12</LangVersion><CheckForOverflowUnderflow>true</CheckForOverflowUnderflow>
            <GenerateDocumentationFile>true</GenerateDocumentationFile>
            <Nullable>enable</Nullable><AnalysisLevel>latest-all</AnalysisLevel><NoWarn>CA1014</NoWarn>
            """;
        static string Solver(string name) =>
            $$"""
                internal static partial class {{name}}
                {
                    private const double Most = 10;

                    /// <summary>A solver.</summary>
                    [Tropical.TropicalProblem("minimize max_j(|x - a[j]|) subject to s <= x <= Most")]
                    internal static partial Tropical.Optimum<double> Solve(
                        System.ReadOnlySpan<double> a, double s, int unused, out double x);
                }
                """;
        (string, string) config = (
            ".editorconfig",
            """
            root = true
            [*.cs]
            dotnet_diagnostic.TROP101.severity = none
            dotnet_diagnostic.TROP205.severity = none
            """
        );
        feed.Project(
            "Library",
            Strict,
            feed.Reference + "<ItemGroup><InternalsVisibleTo Include=\"Client\" /></ItemGroup>",
            ("Solver.cs", Solver("Theirs")),
            config
        );
        string client = feed.Project(
            "Client",
            Strict,
            feed.Reference + "<ItemGroup><ProjectReference Include=\"../Library/Library.csproj\" /></ItemGroup>",
            ("Solver.cs", Solver("Ours")),
            config,
            (
                "Calls.cs",
                """
                internal static class Calls
                {
                    internal static void Make()
                    {
                        Theirs.Solve([1], 11, 0, out _);
                        Ours.Solve([], 1, 0, out _);
                #pragma warning disable TROP201
                        Ours.Solve([1], 12, 0, out _);
                    }
                }
                """
            )
        );

        Assert.Equal(["Calls.cs(5,27): error TROP201"], Errors(Command.Run(client, "dotnet", "build")));
    }

    [SkippableTheory]
    [InlineData("OldFramework", "<TargetFramework>netstandard2.0</TargetFramework>", "needs .NET Standard 2.1")]
    [InlineData("OldCompiler", "", "Roslyn 4.3")]
    public void A_project_that_is_too_old_gets_one_message(string name, string properties, string expected)
    {
        Command build = Command.Run(
            feed.Project(name, properties + feed.OpenSources, feed.Reference, Example),
            "dotnet",
            ["build", .. name == "OldCompiler" ? ["-p:CompilerApiVersion=roslyn4.2"] : Array.Empty<string>()]
        );

        Assert.EndsWith("error TROP017", Assert.Single(Errors(build)));
        Assert.Contains(expected, build.Output);
    }

    private static string[] Errors(Command build)
    {
        Assert.NotEqual(0, build.ExitCode);
        return
        [
            .. Regex
                .Matches(build.Output, @"[\w.]+(\(\d+,\d+\))? ?: (error|warning) \w+")
                .Select(match => match.Value)
                .Distinct(),
        ];
    }

    private static bool HasNativeLinker() =>
        (Environment.GetEnvironmentVariable("PATH") ?? "")
            .Split(Path.PathSeparator)
            .Any(folder => File.Exists(Path.Combine(folder, "clang")) || File.Exists(Path.Combine(folder, "gcc")));
}
