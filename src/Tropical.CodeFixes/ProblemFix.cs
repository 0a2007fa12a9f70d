using System.Collections.Immutable;
using System.Composition;
using System.Globalization;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.Text;
using Tropical.Generators.Roslyn.Reporting;

namespace Tropical.CodeFixes;

/// <summary>
/// Corrects a name, chooses a reading, or adds a parameter. They share a provider so that they come in this order:
/// <c>dotnet format</c> takes the first, and must not turn a typo into a parameter.
/// </summary>
[ExportCodeFixProvider(LanguageNames.CSharp, Name = nameof(ProblemFix))]
[Shared]
public sealed class ProblemFix : TextFixProvider
{
    public override ImmutableArray<string> FixableDiagnosticIds { get; } =
        ImmutableArray.Create("TROP001", "TROP002", "TROP004", "TROP007", "TROP103", "TROP104");

    private protected override IEnumerable<Fix> Fixes(
        Diagnostic diagnostic,
        SemanticModel model,
        CancellationToken cancellation
    )
    {
        List<Fix> fixes = [.. Rewrites(diagnostic)];
        if (
            diagnostic.Properties.GetValueOrDefault(FixProperties.MissingParameter)?.Split(' ') is [var type, var name]
            && MethodAt(diagnostic, model, cancellation) is { } method
        )
        {
            // Fix All repeats one key, so adding the names that are plainly missing leaves the likely typos alone.
            string key = fixes.Count == 0 ? "AddParameter" : "AddParameterAnyway";
            TextChange edit = MissingParameter.Add(type, name, method.ParameterList, model, cancellation);
            fixes.Add(new(key, $"Add the parameter '{type} {name}'", [edit]));
        }

        if (diagnostic.Id == "TROP103" && NameSemifield.In(diagnostic, model, cancellation) is { } naming)
        {
            fixes.Add(new("NameSemifield", "Say that the problem is in MaxPlus", [naming]));
        }

        return fixes;
    }

    /// <summary>The compiler has already worked out the text.</summary>
    private static IEnumerable<Fix> Rewrites(Diagnostic diagnostic) =>
        from property in diagnostic.Properties
        where property.Key.StartsWith(FixProperties.Rewrite, StringComparison.Ordinal)
        orderby property.Key
        let parts = property.Value!.Split('\n')
        let place = new TextSpan(Number(parts[2]), Number(parts[3]))
        select new Fix(property.Key, parts[0], [new(place, parts[1])]);

    private static int Number(string digits) => int.Parse(digits, CultureInfo.InvariantCulture);
}
