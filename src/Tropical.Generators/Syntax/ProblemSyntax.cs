namespace Tropical.Generators.Syntax;

/// <summary>A problem as it was written, less the statements that could not be parsed.</summary>
/// <param name="LostNames">Names in definitions that were not parsed, which are not to be reported as unknown.</param>
internal sealed record ProblemSyntax(
    ObjectiveSyntax? Objective,
    IReadOnlyList<ConstraintSyntax> Constraints,
    IReadOnlyList<DefinitionSyntax> Definitions,
    IReadOnlyList<string> LostNames
)
{
    /// <summary>The objective, each side of each relation, and each definition.</summary>
    public IEnumerable<Node> Expressions =>
        (Objective is null ? [] : new[] { Objective.Body })
            .Concat(Constraints.SelectMany(constraint => constraint.Sides))
            .Concat(Definitions.Select(definition => definition.Body));

    /// <summary>Whether any of it is in the semifield's notation. If not, no message should bring that up.</summary>
    public bool UsesSemifield =>
        Expressions
            .SelectMany(expression => expression.AndDescendants())
            .Any(node =>
                node
                    is SumNode
                        or ConjugateNode
                        or ProductNode { IsImplicit: false }
                        or AggregateNode { Function: null }
            );
}

/// <param name="Text">The statement on one line, without comments.</param>
internal sealed record ObjectiveSyntax(Span Span, string Text, bool Maximizes, Node Body);

/// <summary>A chain such as s ≤ x ≤ t, which has one relation fewer than sides.</summary>
internal sealed record ConstraintSyntax(
    Span Span,
    string Text,
    IReadOnlyList<Node> Sides,
    IReadOnlyList<TokenKind> Relations,
    IReadOnlyList<ConditionSyntax> Conditions
);

/// <summary>One comparison after <c>for</c>.</summary>
/// <param name="IsOfFlag">Whether only its left side was written, which must then be a bool.</param>
internal sealed record ConditionSyntax(
    SubscriptSyntax Left,
    string Symbol,
    SubscriptSyntax Right,
    bool IsOfFlag = false
)
{
    public const string Expected =
        "a bool or a comparison of integers, such as 'for pinned[i]' or 'for i < k' "
        + "(an index needs no range: it runs over what it indexes)";
}

internal sealed record DefinitionSyntax(Node Head, Node Body);
