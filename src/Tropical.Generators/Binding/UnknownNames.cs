using System.Text.RegularExpressions;
using Tropical.Generators.Syntax;

namespace Tropical.Generators.Binding;

/// <summary>Works out what was meant by a name that means nothing.</summary>
internal sealed class UnknownNames(Problem problem, Symbols symbols)
{
    private const int MostFactors = 3;
    private const int LongestProduct = 24;

    public static Mistake Misspelt(string name, Span span, string complaint, IEnumerable<string> known)
    {
        if (Spelling.Nearest(name, known) is not { } nearest)
        {
            return new(MistakeKind.UnknownName, $"'{Words.Shorten(name)}' {complaint}.", span);
        }

        var mistake = new Mistake(MistakeKind.UnknownName, $"'{name}' {complaint}. Did you mean '{nearest}'?", span);
        return mistake.WithChange("name", nearest);
    }

    /// <param name="hasBrackets">Whether a subscript follows it that is not part of the word.</param>
    public Mistake Explain(NameNode node, bool hasBrackets)
    {
        List<NameReading> splits = [.. NameReading.Splits(node).Where(symbols.HasLikelySubscripts)];
        if (splits.Find(split => symbols.Contains(split.Name)) is { } scalar)
        {
            return new(
                MistakeKind.Shape,
                $"'{scalar.Name}' is a single number, so it cannot have a subscript.",
                node.Span
            );
        }

        string name = splits.FirstOrDefault()?.Name ?? node.Text;
        bool isIndexed = hasBrackets || splits.Count > 0;
        Mistake mistake = AsProduct(node) ?? AsName(name, node.Word.Part(0, name.Length).Span, isIndexed);
        string type = isIndexed ? $"ReadOnlySpan<{problem.Number.Keyword}>" : problem.Number.Keyword;
        return mistake with { MissingParameter = $"{type} {name}" };
    }

    /// <summary>Bx may be B times x, but ww is more likely a slip for w.</summary>
    private Mistake? AsProduct(NameNode node)
    {
        if (Factors(node.Text, earlier: 0) is not [var first, var second, ..] factors || first[0] == second[0])
        {
            return null;
        }

        bool isOrdinary = !symbols.HasSemifieldSign;
        if (isOrdinary && factors.Count(factor => symbols[factor]?.HasElements == true) > 1)
        {
            return Ambiguities.Make(
                $"'{node.Text}' could be one name, which does not exist, or a product. "
                    + $"For that of a matrix and a vector, {Readings.WriteEachRow}",
                node.Span
            );
        }

        string product = string.Join(isOrdinary ? " * " : " ", factors);
        return Ambiguities.Make(
            $"'{node.Text}' could be one name, which does not exist, or the product '{product}'. "
                + (isOrdinary ? "Put * between factors." : "Put a space or ⊗ between factors."),
            node.Span,
            (Ambiguities.AsSemifield, product)
        );
    }

    private Mistake AsName(string name, Span span, bool isIndexed)
    {
        if (problem.Fields.Contains(name))
        {
            return new(
                MistakeKind.UnknownName,
                $"'{name}' is a field or property, which a problem cannot read. "
                    + "Make it a const, or pass it as a parameter.",
                span
            );
        }

        // Of names that are equally near, one of the right shape comes first, and then one that is not yet used.
        IEnumerable<string> known = symbols
            .Names.OrderBy(other => symbols[other]!.HasElements != isIndexed)
            .ThenBy(other => symbols[other] is ParameterSymbol && IsMentioned(other))
            .Concat(["zero", "one", .. Functions.Names]);
        return Misspelt(name, span, "is not a parameter, a constant or a definition", known);
    }

    private bool IsMentioned(string name) =>
        Regex.IsMatch(problem.Text, $@"(?<![\p{{L}}\d]){name}(?![\p{{Ll}}\p{{Lu}}\d])");

    /// <summary>Cuts a word such as Bx into known names, or gives null.</summary>
    /// <param name="earlier">How many factors have been cut off before it.</param>
    private List<string>? Factors(string word, int earlier)
    {
        if (symbols.Contains(word) || (earlier > 0 && IsElement(word)))
        {
            return [word];
        }

        if (earlier + 1 >= MostFactors || word.Length > LongestProduct)
        {
            return null;
        }

        for (int cut = 1; cut < word.Length; cut++)
        {
            if (symbols.Contains(word[..cut]) && Factors(word[cut..], earlier + 1) is { } rest)
            {
                return [word[..cut], .. rest];
            }
        }

        return null;
    }

    private bool IsElement(string word) =>
        NameReading
            .Splits(Word.MadeUp(word))
            .Any(split => symbols.HasElements(split) && symbols.HasLikelySubscripts(split));
}
