using Tropical.Generators.Syntax;

namespace Tropical.Generators.Binding;

/// <summary>The names of a problem, and how a word such as w_j is read with them.</summary>
internal sealed class Symbols
{
    private readonly bool namesSemifield;
    private readonly IEnumerable<Node> allNodes;
    private bool? hasSign;
    private readonly Dictionary<string, Symbol> symbols = [];
    private readonly IReadOnlyList<string> lostNames;

    /// <summary>The words that are surely indices somewhere in the problem.</summary>
    private readonly HashSet<string> indexWords;

    public Symbols(Problem problem, ProblemSyntax syntax, List<Mistake> mistakes)
    {
        foreach (Constant constant in problem.Constants)
        {
            symbols[constant.Name] = new ConstantSymbol(constant);
        }

        foreach (Parameter parameter in problem.Parameters)
        {
            symbols[parameter.Name] = new ParameterSymbol(parameter);
        }

        Definitions = DefinitionReader.Read(syntax.Definitions, Contains, mistakes);
        foreach (Definition definition in Definitions)
        {
            symbols[definition.Name] = new DefinitionSymbol(definition);
        }

        (lostNames, UsesSemifield) = (syntax.LostNames, syntax.UsesSemifield);
        namesSemifield = problem.NamesSemifield;
        allNodes = syntax.Expressions.SelectMany(expression => expression.AndDescendants());
        IEnumerable<Node> nodes = syntax.Expressions.SelectMany(expression => expression.AndDescendants());
        indexWords = [.. nodes.SelectMany(SubscriptsOf).Select(index => index.Text)];
    }

    public IReadOnlyList<Definition> Definitions { get; }

    public bool UsesSemifield { get; }

    /// <summary>Whether the problem or its attribute shows that its author knows of the semifield.</summary>
    public bool HasSemifieldSign =>
        hasSign ??= namesSemifield
        || UsesSemifield
        || allNodes.Any(node =>
            node
                is IdentityNode
                    or PowerNode { Exponent.WithoutParentheses: NumberNode { Value.Sign: < 0 } or NegationNode }
            || (node is NameNode { Text: "zero" or "one", IsVerbatim: false } name && !Contains(name.Text))
        );

    public IEnumerable<string> Names => symbols.Keys;

    public Symbol? this[string name] => symbols.TryGetValue(name, out Symbol? symbol) ? symbol : null;

    /// <summary>The names that are known before the problem is parsed.</summary>
    public static Vocabulary VocabularyOf(Problem problem)
    {
        HashSet<string> declared =
        [
            .. problem.Parameters.Select(parameter => parameter.Name),
            .. problem.Constants.Select(constant => constant.Name),
        ];
        return new(
            declared.Contains,
            IsFunction: name =>
                Functions.Find(name) is { } function && !(function.YieldsToUsersName && declared.Contains(name)),
            IsDistance: name => Functions.Find(name) is { IsDistance: true }
        );
    }

    public bool Contains(string name) => symbols.ContainsKey(name);

    /// <summary>Whether a word may be the name of a definition that could not be parsed.</summary>
    public bool MayBeLost(string word) => lostNames.Any(lost => Stem(lost) == Stem(word));

    /// <summary>The one way to read a word, or null if there is none.</summary>
    public NameReading? Read(NameNode node)
    {
        List<NameReading> splits = [.. NameReading.Splits(node).Where(HasElements)];
        List<NameReading> likely = splits.FindAll(HasLikelySubscripts);
        if (Contains(node.Text))
        {
            likely.Insert(0, new(node.Text, []));
        }

        if (likely is [var first, var second, ..])
        {
            string message =
                $"'{node.Text}' could be {Describe(first)}, or {Describe(second)}. Write '{first}' or '{second}'.";
            throw new MistakeException(
                Ambiguities.Make(message, node.Span, ("whole", first.ToString()), ("element", second.ToString()))
            );
        }

        return likely.FirstOrDefault() ?? splits.LastOrDefault();
    }

    public bool HasElements(NameReading reading) => this[reading.Name] is { HasElements: true };

    /// <summary>Any word can be a free index, but the "max" of d_max is likely one only if it is elsewhere.</summary>
    public bool HasLikelySubscripts(NameReading reading) =>
        reading.Subscripts.All(item => item.IsNumber || item.Text.Length == 1 || indexWords.Contains(item.Text));

    public static IEnumerable<SubscriptSyntax> SubscriptsOf(Node node) =>
        node switch
        {
            AggregateNode aggregate => aggregate.Indices,
            ElementNode element => element.Subscripts,
            _ => [],
        };

    private static string Stem(string word) => NameReading.Splits(Word.MadeUp(word)).FirstOrDefault()?.Name ?? word;

    private static string Describe(NameReading reading) =>
        reading.Subscripts.Count == 0 ? "the name as it stands" : $"an element of '{reading.Name}'";
}
