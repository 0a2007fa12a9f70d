using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;

namespace Tropical.Generators.Roslyn.Reporting;

/// <summary>Turns the mistakes of one [TropicalProblem] into diagnostics at the exact characters.</summary>
internal sealed class Reporter(AttributeSyntax attribute, SemanticModel model)
{
    private readonly MethodDeclarationSyntax? method = attribute.Parent?.Parent as MethodDeclarationSyntax;
    private readonly LiteralMap? map = MapOf(attribute, model);

    public void Report(IEnumerable<Mistake> mistakes, Action<Diagnostic> report)
    {
        foreach (Mistake mistake in mistakes)
        {
            var location = Location.Create(attribute.SyntaxTree, PlaceOf(mistake));
            report(Diagnostic.Create(Descriptors.For(mistake.Kind), location, Properties(mistake), mistake.Message));
        }
    }

    private static LiteralMap? MapOf(AttributeSyntax attribute, SemanticModel model)
    {
        AttributeArgumentSyntax? text = attribute.ArgumentList?.Arguments.FirstOrDefault(argument =>
            argument.NameEquals is null
        );
        return text is null ? null : new(text.Expression, model);
    }

    private TextSpan PlaceOf(Mistake mistake)
    {
        if (mistake.Span is { } text && map is not null)
        {
            return map.Map(text);
        }

        if (mistake.Parameter is { } ordinal && method is not null)
        {
            return method.ParameterList.Parameters[ordinal].Identifier.Span;
        }

        return method?.Identifier.Span ?? attribute.Span;
    }

    private ImmutableDictionary<string, string?> Properties(Mistake mistake)
    {
        ImmutableDictionary<string, string?>.Builder properties = ImmutableDictionary.CreateBuilder<string, string?>();
        foreach (Rewrite rewrite in mistake.Rewrites)
        {
            if (map?.Spell(rewrite) is { } source)
            {
                TextSpan place = map.Map(rewrite.Span);
                string numbers = $"{Words.Number(place.Start)}\n{Words.Number(place.Length)}";
                properties[FixProperties.Rewrite + rewrite.Key] = $"{rewrite.Title}\n{source}\n{numbers}";
            }
        }

        if (mistake.MissingParameter is { } declaration && SyntaxFacts.IsValidIdentifier(declaration.Split(' ')[1]))
        {
            properties[FixProperties.MissingParameter] = declaration;
        }

        if (mistake.BetterType is { } type)
        {
            properties[FixProperties.BetterType] = type;
        }

        return properties.ToImmutable();
    }
}
