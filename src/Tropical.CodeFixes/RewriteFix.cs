using System.Collections.Immutable;
using System.Composition;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeFixes;
using Tropical.Generators.Roslyn;

namespace Tropical.CodeFixes;

/// <summary>Corrects a name or chooses a reading. The compiler has already worked out the text.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp, Name = nameof(RewriteFix))]
[Shared]
public sealed class RewriteFix : TextFixProvider
{
    public override ImmutableArray<string> FixableDiagnosticIds { get; } = ["TROP001", "TROP002", "TROP004", "TROP007"];

    private protected override IEnumerable<Fix> Fixes(
        Diagnostic diagnostic,
        SemanticModel model,
        CancellationToken cancellation
    ) =>
        from property in diagnostic.Properties
        where property.Key.StartsWith(FixProperties.Rewrite, StringComparison.Ordinal)
        orderby property.Key
        let parts = property.Value!.Split('\n')
        select new Fix(property.Key, parts[0], [new(diagnostic.Location.SourceSpan, parts[1])]);
}
