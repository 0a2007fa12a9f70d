using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;

namespace Tropical.CodeFixes;

/// <summary>The edit that says in an attribute that its problem is meant in max-plus.</summary>
internal static class NameSemifield
{
    public static TextChange? In(Diagnostic diagnostic, SemanticModel model, CancellationToken cancellation)
    {
        AttributeArgumentListSyntax? arguments = model
            .SyntaxTree.GetRoot(cancellation)
            .FindNode(diagnostic.Location.SourceSpan, getInnermostNodeForTie: true)
            .FirstAncestorOrSelf<AttributeArgumentListSyntax>();
        if (arguments is null || model.Compilation.GetTypeByMetadataName("Tropical.Semifield") is not { } semifield)
        {
            return null;
        }

        int end = arguments.Arguments.Last().Span.End;
        return new(new(end, 0), $", Semifield = {semifield.ToMinimalDisplayString(model, end)}.MaxPlus");
    }
}
