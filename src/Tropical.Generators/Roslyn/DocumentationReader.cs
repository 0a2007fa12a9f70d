using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Tropical.Generators.Roslyn;

/// <summary>Reads the user's own doc comment, which the generated half of the method has to repeat.</summary>
internal static class DocumentationReader
{
    /// <summary>As the compiler sees it, with its references resolved; or as written, where doc comments are not parsed.</summary>
    public static string Read(IMethodSymbol method, MethodDeclarationSyntax syntax, CancellationToken cancellation)
    {
        string xml = method.GetDocumentationCommentXml(cancellationToken: cancellation) ?? "";
        IEnumerable<string> lines = Regex.Match(xml, "<member [^>]*>(.*)</member>", RegexOptions.Singleline)
            is { Success: true } member
            ? member
                .Groups[1]
                .Value.Split('\n')
                .Select(line => line.StartsWith("    ", StringComparison.Ordinal) ? line.Substring(4) : line)
            : AsWritten(syntax.GetLeadingTrivia().ToFullString());
        return string.Join("\n", lines.Select(line => line.TrimEnd())).Trim('\n');
    }

    private static IEnumerable<string> AsWritten(string trivia) =>
        Regex
            .Matches(trivia, @"^[ \t]*///(?!/) ?(?<line>.*)|/\*\*(?![*/])(?<block>(?s:.*?))\*/", RegexOptions.Multiline)
            .Cast<Match>()
            .SelectMany(match =>
                match.Groups["line"].Success
                    ? [match.Groups["line"].Value]
                    : match.Groups["block"].Value.Split('\n').Select(line => Regex.Replace(line, @"^\s*\*? ?", ""))
            );
}
