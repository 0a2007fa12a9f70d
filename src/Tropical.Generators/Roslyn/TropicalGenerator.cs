using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Diagnostics;
using Tropical.Generators.Emission;
using Tropical.Generators.Explanation;
using Tropical.Generators.Plans;
using Tropical.Generators.Roslyn.Reporting;

namespace Tropical.Generators.Roslyn;

/// <summary>Fills in each method that has a [TropicalProblem].</summary>
[Generator(LanguageNames.CSharp)]
public sealed class TropicalGenerator : IIncrementalGenerator
{
    internal const string RequestStep = "Request";
    internal const string CompileStep = "Compile";
    internal const string SourceStep = "Source";

    /// <summary>Lets tests hold the methods against each other.</summary>
    internal MethodName FirstMethod { get; init; }

    /// <summary>Keeps a fault of the generator from passing a test as an ordinary error.</summary>
    internal bool ThrowsFaults { get; init; }

    public void Initialize(IncrementalGeneratorInitializationContext context)
    {
        IncrementalValuesProvider<PlacedRequest> requests = context
            .SyntaxProvider.ForAttributeWithMetadataName(WellKnown.ProblemAttribute, static (_, _) => true, Read)
            .Where(static placed => placed is not null)!;

        // A request leaves out where the method is, so moving it compiles nothing again.
        IncrementalValuesProvider<Outcome> outcomes = requests
            .Select(static (placed, _) => placed.Request)
            .WithTrackingName(RequestStep)
            .Select(CompileAlone)
            .WithTrackingName(CompileStep);

        context.RegisterSourceOutput(
            outcomes.Select(static (outcome, _) => outcome.Files).WithTrackingName(SourceStep),
            AddSources
        );

        FailBuildOnErrors(context, requests, outcomes);
    }

    private static void AddSources(SourceProductionContext output, EquatableArray<GeneratedFile> files)
    {
        foreach (GeneratedFile file in files)
        {
            output.AddSource(file.Name, file.Text);
        }
    }

    /// <summary>
    /// A build cannot count on <see cref="ProblemAnalyzer"/>: analyzers may be off, and the compiler drops what they
    /// say once any declaration has an error. An error from a generator is such a one, so none is shown twice.
    /// </summary>
    private static void FailBuildOnErrors(
        IncrementalGeneratorInitializationContext context,
        IncrementalValuesProvider<PlacedRequest> requests,
        IncrementalValuesProvider<Outcome> outcomes
    )
    {
        IncrementalValuesProvider<Outcome> failures = outcomes
            .Where(static outcome => outcome.Errors.Count > 0)
            .Combine(context.AnalyzerConfigOptionsProvider.Select(static (options, _) => IsEditor(options)))
            .Where(static pair => !pair.Right)
            .Select(static (pair, _) => pair.Left);

        // Only a problem with errors is tied to the compilation, which it takes to place them.
        IncrementalValuesProvider<(Site Site, EquatableArray<Mistake> Errors)> placedErrors = requests
            .Combine(failures.Collect())
            .SelectMany(static (pair, _) => ErrorsOf(pair.Left, pair.Right));
        context.RegisterSourceOutput(placedErrors.Combine(context.CompilationProvider), static (output, pair) =>
            Report(output, pair.Left.Site, pair.Left.Errors, pair.Right)
        );
    }

    /// <summary>
    /// An editor's options come from Roslyn's workspaces. It shows the analyzer's errors, and would show ours beside
    /// them, stale until the next save. Any host that is not known to be an editor is taken for a build.
    /// </summary>
    private static bool IsEditor(AnalyzerConfigOptionsProvider options) =>
        options.GetType().Assembly.GetName().Name == "Microsoft.CodeAnalysis.Workspaces";

    private static IEnumerable<(Site, EquatableArray<Mistake>)> ErrorsOf(
        PlacedRequest placed,
        IEnumerable<Outcome> failures
    )
    {
        Outcome? failure = failures.FirstOrDefault(outcome => outcome.Request == placed.Request);
        return failure is null ? [] : [(placed.Site, failure.Errors)];
    }

    private static void Report(
        SourceProductionContext output,
        Site site,
        EquatableArray<Mistake> errors,
        Compilation compilation
    )
    {
        AttributeSyntax attribute = site.Find(compilation, output.CancellationToken);
        SemanticModel model = compilation.GetSemanticModel(attribute.SyntaxTree);
        new Reporter(attribute, model).Report(errors, output.ReportDiagnostic);
    }

    /// <summary>Null for an attribute in the wrong place, which C# reports.</summary>
    private static PlacedRequest? Read(GeneratorAttributeSyntaxContext context, CancellationToken cancellation)
    {
        if (context.TargetSymbol is not IMethodSymbol method || method.Attribute(WellKnown.ProblemAttribute) is null)
        {
            return null;
        }

        var declaration = SolverDeclaration.Read(context.SemanticModel, method, context.TargetNode);
        Host? host =
            declaration.Problem is { } problem && HostChecks.CanTakeBody(method, context.TargetNode)
                ? HostReader.Read(
                    context.SemanticModel,
                    method,
                    (MethodDeclarationSyntax)context.TargetNode,
                    problem,
                    cancellation
                )
                : null;
        SyntaxNode attribute = context.Attributes[0].ApplicationSyntaxReference!.GetSyntax(cancellation);
        return new(new(declaration, host), Site.Of(attribute));
    }

    /// <summary>An exception would lose every solver of the project, and name none.</summary>
    private Outcome CompileAlone(Request request, CancellationToken cancellation)
    {
        try
        {
            return Compile(request, cancellation);
        }
        catch (Exception fault) when (fault is not OperationCanceledException && !ThrowsFaults)
        {
            string message =
                $"Tropical has a fault, and could not write this solver ({fault.GetType().Name}). "
                + "Please report the problem. Another way of writing it may build.";
            EquatableArray<GeneratedFile> files = request.Host is { } host
                ? [SolverFiles.ForMistake(host, message)]
                : [];
            return new(request, files, [new(MistakeKind.NotSupported, message)]);
        }
    }

    private Outcome Compile(Request request, CancellationToken cancellation)
    {
        (Plan? plan, EquatableArray<Mistake> mistakes) = request.Declaration.Compile(FirstMethod, cancellation);
        if (FirstMethod == default)
        {
            MistakeCache.Shared.Add(request.Declaration, mistakes);
        }

        EquatableArray<Mistake> errors = [.. mistakes.Where(mistake => mistake.IsError)];
        if (request.Host is not { } host)
        {
            return new(request, [], errors);
        }

        EquatableArray<GeneratedFile> files = plan is null
            ? [SolverFiles.ForMistake(host, errors[0].Message)]
            : [.. SolverFiles.ForSolver(host, plan, Remarks.Of(plan, cancellation))];
        return new(request, files, errors);
    }

    /// <summary>All that a solver depends on. While it stays equal, nothing is compiled again.</summary>
    /// <param name="Host">Null if not even a body that throws can be added.</param>
    private sealed record Request(SolverDeclaration Declaration, Host? Host);

    private sealed record PlacedRequest(Request Request, Site Site);

    private sealed record Outcome(Request Request, EquatableArray<GeneratedFile> Files, EquatableArray<Mistake> Errors);
}
