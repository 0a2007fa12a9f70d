using System.Text.RegularExpressions;

namespace Tropical.Generators.Syntax;

/// <summary>What people write as they would in C# or in a textbook, and what to tell them.</summary>
internal static class UnsupportedSpellings
{
    /// <summary>The letters of an index. An italic one is two surrogates.</summary>
    private const string Index = @"[\w\p{Cs}]+";

    /// <summary>The group called "word" is what might be one of the user's own names.</summary>
    private static readonly (Regex Pattern, string Advice)[] All =
    [
        (
            new(@"\G(?:√|(?<word>MathF?|Mathf)\.(?:Sqrt|Abs|Max|Min)(?=\())"),
            "The functions are sqrt, abs, max and min, with no class before them."
        ),
        (new(@"\G(?:s\.\s?t\.(?!\w)|(?<word>such)\s+that\b|subject\s+to\s*:)"), "Write 'subject to'."),
        (
            new(@"\G(?:(?<word>for)\s+(?:all|each|every|any)\b|(?<word>forall)\b|∀)"),
            "A constraint with a free index holds for each value of it, so leave this out."
        ),
        (
            new(@"\G(?:(?<word>hypot|euclid|euclidean|norm|distance|Distance|pow|exp|log)(?=\())"),
            "A problem is made of straight pieces, so Euclidean distance and other curves cannot be stated. "
                + "The distances are manhattan and chebyshev. Compute other functions of the data before the call."
        ),
        (
            new($@"\G(?:(?<word>max|min|sum)_{Index}(?=\[)(?!\[{Index}(?:,\s*{Index})?\]))"),
            "Put what a maximum, minimum or sum runs over in parentheses."
        ),
        (
            new(@"\G(?<word>TimeSpan|DateTime|DateTimeOffset)\.\w+(?:\([^()]*\))?"),
            "A problem cannot make a time. Pass it as a parameter, or for no time at all write 0."
        ),
        (
            new(@"\G%"),
            "A problem has no remainders, so an index cannot wrap round. State the last step by itself, as in "
                + "x[0] >= x[^1] + gap, or use an edge list. For a multiple of n, solve for k and write n * k."
        ),
        (
            new(@"\G(?<=[\w\])|] +)(?<word>if)(?= +[!\w(])"),
            "A condition follows its constraint, after 'for': x[i] >= a[i] for isOn[i]."
        ),
        (
            new(@"\G\w+(?:\[\w+\])?(?:\.\w+)*\.(?:\w+\(\)|Add(?:Days|Hours|Minutes|Seconds)\([^()]*\))"),
            "A problem cannot call a method. Pass its result as a parameter, or write min_i(…), max_i(…) or sum_i(…)."
        ),
        (
            new(@"\G(?:\d*\.)?\d+(?:(?<word>[fFdDmML])\b|(?:_\d+)+)"),
            "A number in a problem has no suffix and no separators."
        ),
    ];

    /// <summary>A bad token for a spelling that starts here, unless its word is one of the user's names.</summary>
    public static Token? At(string text, int position, Func<string, bool> isDeclared)
    {
        foreach ((Regex pattern, string advice) in All)
        {
            Match match = pattern.Match(text, position);
            if (match.Success && !isDeclared(match.Value) && !isDeclared(match.Groups["word"].Value))
            {
                return new(TokenKind.Bad, new(position, position + match.Length), advice);
            }
        }

        return null;
    }
}
