using System.Collections.Immutable;
using System.Globalization;
using System.Reflection;
using System.Runtime.Loader;
using Basic.Reference.Assemblies;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Diagnostics;
using Tropical.Generators.Roslyn;

namespace Tropical.Generators.Tests.Support;

/// <summary>
/// A project in memory, built with the generator under the strictest settings: C# 12, checked, every warning, and
/// doc comments.
/// </summary>
internal sealed class Build
{
    public Build(
        string source,
        MethodName firstMethod = default,
        CSharpParseOptions options = null,
        params MetadataReference[] references
    )
        : this(Project(options, source).AddReferences(references), firstMethod) { }

    public Build(Compilation project, MethodName firstMethod = default)
    {
        SyntaxTree source = project.SyntaxTrees.First();
        GeneratorDriver driver = Driver(firstMethod, (CSharpParseOptions)source.Options)
            .RunGeneratorsAndUpdateCompilation(project, out Compilation output, out var diagnostics);
        GeneratorRunResult result = driver.GetRunResult().Results.Single();
        Assert.True(result.Exception is null, $"{result.Exception}\nin\n{source}");
        Compilation = output;
        Files = [.. result.GeneratedSources.Select(file => (file.HintName, file.SourceText.ToString()))];
        Generated =
        [
            .. Files
                .GroupBy(file => file.Name.Replace(".Loops.g.cs", ".g.cs"), file => file.Text)
                .Select(texts => string.Concat(texts)),
        ];
        Errors = [.. diagnostics.Where(diagnostic => !diagnostic.IsSuppressed)];
        Reported = [.. project.SyntaxTrees.SelectMany(tree => Analyze(new ProblemAnalyzer(), output, tree))];

        // An editor shows the analyzer's errors and a build the generator's, so every test holds them to be the same.
        Assert.Equal(
            Errors.Select(Show).Order(),
            Reported.Where(found => found.DefaultSeverity == DiagnosticSeverity.Error).Select(Show).Order()
        );
    }

    public static CSharpParseOptions Strict { get; } = new(LanguageVersion.CSharp12, DocumentationMode.Diagnose);

    /// <summary>Roslyn searches these in order for each test of accessibility, so the most used come first.</summary>
    public static ImmutableArray<MetadataReference> References { get; } =
    [
        MetadataReference.CreateFromFile(typeof(Optimum<>).Assembly.Location),
        .. Net100.References.All.OrderBy(reference => reference != Net100.References.SystemRuntime),
    ];

    public Compilation Compilation { get; }

    /// <summary>What the generator reported, which is what fails a build.</summary>
    public Diagnostic[] Errors { get; }

    /// <summary>What the analyzer of problems reported.</summary>
    public Diagnostic[] Reported { get; }

    public (string Name, string Text)[] Files { get; }

    /// <summary>The code of each solver, with its files joined.</summary>
    public string[] Generated { get; }

    /// <summary>The C# compiler's own warnings and errors.</summary>
    public string[] Complaints =>
        [
            .. Compilation
                .GetDiagnostics()
                .Where(diagnostic => diagnostic.Severity >= DiagnosticSeverity.Warning)
                .Select(Show),
        ];

    /// <summary>A class with one solver. Spans are abbreviated: R for doubles, P for points.</summary>
    public static string Solver(string problem, string parameters, string options = "", string members = "") =>
        Class(Method("Solve", problem, parameters, options) + members);

    public static string Method(string name, string problem, string parameters, string options = "") =>
        $"[TropicalProblem({SymbolDisplay.FormatLiteral(problem, quote: true)}{options})]\n"
        + $"public static partial Optimum<double> {name}({parameters});\n";

    public static string Class(string members) =>
        $$"""
            using System;
            using Tropical;
            using R = System.ReadOnlySpan<double>;
            using P = System.ReadOnlySpan<Tropical.Point2<double>>;
            {{(members.Contains("Camera") ? "internal record struct Camera(double X, double Y, double Height);" : "")}}
            internal static partial class C
            {
            {{members}}
            }
            """;

    public static CSharpCompilation Project(CSharpParseOptions options, params string[] sources) =>
        CSharpCompilation.Create(
            "Project" + Guid.NewGuid().ToString("N"),
            sources.Select((source, i) => CSharpSyntaxTree.ParseText(source, options ?? Strict, $"File{i}.cs")),
            References,
            new(
                OutputKind.DynamicallyLinkedLibrary,
                optimizationLevel: OptimizationLevel.Release,
                checkOverflow: true,
                allowUnsafe: false,
                warningLevel: 9999,
                nullableContextOptions: NullableContextOptions.Enable
            )
        );

    public static GeneratorDriver Driver(MethodName firstMethod = default, CSharpParseOptions options = null) =>
        CSharpGeneratorDriver.Create(
            [new TropicalGenerator { FirstMethod = firstMethod, ThrowsFaults = true }.AsSourceGenerator()],
            parseOptions: options ?? Strict,
            driverOptions: new(IncrementalGeneratorOutputKind.None, trackIncrementalGeneratorSteps: true)
        );

    public static string Show(Diagnostic diagnostic)
    {
        string marked = diagnostic.Location.SourceTree?.GetText().ToString(diagnostic.Location.SourceSpan);
        return $"{diagnostic.Id} at «{marked}»: {diagnostic.GetMessage(CultureInfo.InvariantCulture)}";
    }

    public Build AssertClean()
    {
        string[] all = [.. Reported.Select(Show), .. Complaints];
        Assert.True(all.Length == 0, string.Join("\n", all));
        return this;
    }

    public byte[] Emit(bool metadataOnly = false)
    {
        using var image = new MemoryStream();
        var result = Compilation.Emit(image, options: new(metadataOnly, includePrivateMembers: !metadataOnly));
        Assert.True(result.Success, string.Join("\n", result.Diagnostics.Select(Show)));
        return image.ToArray();
    }

    public Assembly Load() => new AssemblyLoadContext(null).LoadFromStream(new MemoryStream(Emit()));

    /// <summary>Calls the one static method of that name, which has no parameters.</summary>
    public object Run(string name = "Run") =>
        Load()
            .GetTypes()
            .SelectMany(type => type.GetMethods(BindingFlags.Static | BindingFlags.Public | BindingFlags.NonPublic))
            .Single(method => method.Name == name)
            .Invoke(null, BindingFlags.DoNotWrapExceptions, null, null, null);

    /// <summary>What the call-site analyzer says of one file, which must compile.</summary>
    public static Diagnostic[] AnalyzeCalls(Compilation compilation, SyntaxTree tree)
    {
        IEnumerable<Diagnostic> complaints = compilation.GetSemanticModel(tree).GetDiagnostics();
        Assert.Empty(complaints.Where(diagnostic => diagnostic.Severity == DiagnosticSeverity.Error).Select(Show));
        return Analyze(new CallAnalyzer(), compilation, tree);
    }

    /// <summary>Runs an analyzer on one file, as an editor does.</summary>
    public static Diagnostic[] Analyze(DiagnosticAnalyzer analyzer, Compilation compilation, SyntaxTree tree)
    {
        var options = new CompilationWithAnalyzersOptions(
            new([]),
            onAnalyzerException: null,
            concurrentAnalysis: false,
            logAnalyzerExecutionTime: false
        );
        SemanticModel model = compilation.GetSemanticModel(tree);
        CompilationWithAnalyzers driver = compilation.WithAnalyzers([analyzer], options);
        AnalysisResult result = Task.Run(() => driver.GetAnalysisResultAsync(model, null, default)).Result;

        // These are crashes, and whatever an editor would show only after analyzing the whole project.
        Assert.Empty(result.CompilationDiagnostics.Values.SelectMany(late => late).Select(Show));
        return [.. result.GetAllDiagnostics().OrderBy(diagnostic => diagnostic.Location.SourceSpan.Start)];
    }
}
