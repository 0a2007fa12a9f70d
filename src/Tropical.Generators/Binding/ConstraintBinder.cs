using Tropical.Generators.Syntax;

namespace Tropical.Generators.Binding;

/// <summary>Turns a chain such as s ≤ x ≤ t into its relations, each with the free indices that it holds for.</summary>
internal sealed class ConstraintBinder(BinderState state, ExpressionBinder expressions, ProblemSyntax syntax)
{
    private readonly Shapes shapes = new(state);
    private readonly IndexBinder indices = new(state, expressions);

    public List<BoundRelation> Bind(ConstraintSyntax constraint, int statement)
    {
        Dictionary<string, IndexVariable> free = [];
        var shared = new FreeIndices(free, OnSide: [], Running(constraint));
        List<Side> sides = [.. constraint.Sides.Select(side => BindSide(side, shared with { OnSide = [] }))];
        List<BoundCondition>? conditions = BindConditions(constraint, shared);
        CheckForLostCommas(sides);
        List<Mistake> unclear = [.. UnclearIndices(constraint, free)];
        if (unclear.Count > 0 || conditions is null || !free.Values.All(indices.TrySettle))
        {
            state.Mistakes.AddRange(unclear);
            return [];
        }

        if (sides.TrueForAll(side => side.Value is not null))
        {
            state.Readings.OfConstraint(constraint, sides.ConvertAll(side => side.Value!));
        }

        List<BoundRelation> relations = [];
        for (int i = 0; i < constraint.Relations.Count; i++)
        {
            if (sides[i].Value is not { } left || sides[i + 1].Value is not { } right)
            {
                continue;
            }

            if (shapes.Broadcast([left, right], left.Span.To(right.Span)) is not null)
            {
                TokenKind relation = constraint.Relations[i];
                (Value lower, Value upper) = relation == TokenKind.AtLeast ? (right, left) : (left, right);
                List<IndexVariable> own =
                [
                    .. free.Values.Intersect([.. sides[i].Free, .. sides[i + 1].Free, .. shared.OnSide]),
                ];
                relations.Add(new(statement, lower, upper, IsEquation: relation == TokenKind.Equal, own, conditions));
            }
        }

        if (free.Values.FirstOrDefault(index => index.Dimension is null) is not { } unused)
        {
            return relations;
        }

        // If a side has a mistake, that may be why the index picks nothing.
        if (sides.TrueForAll(side => side.Value is not null))
        {
            state.Report(IndexBinder.HasNoRange(unused));
        }

        return [];
    }

    private static HashSet<string> Running(ConstraintSyntax constraint) =>
        [
            .. constraint
                .Sides.SelectMany(side => side.AndDescendants())
                .SelectMany(Symbols.SubscriptsOf)
                .Where(subscript => subscript.Offset >= 0)
                .Select(subscript => subscript.Text),
        ];

    private Side BindSide(Node side, FreeIndices free) =>
        new(side, expressions.Bind(side, Context.Closed with { Free = free }), free.OnSide);

    /// <summary>Null if one has a mistake.</summary>
    private List<BoundCondition>? BindConditions(ConstraintSyntax constraint, FreeIndices free)
    {
        try
        {
            return [.. constraint.Conditions.Select(new ConditionBinder(indices, free).Bind)];
        }
        catch (MistakeException exception) when (!exception.IsFatal)
        {
            state.Report(exception.Mistake);
            return null;
        }
    }

    private void CheckForLostCommas(List<Side> sides)
    {
        foreach (Side middle in sides.GetRange(1, sides.Count - 2))
        {
            if (
                middle.Value is { IsScalar: true }
                && Ambiguities.OfChain(state.Problem.Text, syntax, middle.Node) is { } mistake
            )
            {
                state.Report(mistake);
            }
        }
    }

    private IEnumerable<Mistake> UnclearIndices(ConstraintSyntax constraint, Dictionary<string, IndexVariable> free)
    {
        HashSet<string> summed =
        [
            .. constraint
                .Sides.SelectMany(side => side.AndDescendants())
                .OfType<AggregateNode>()
                .SelectMany(sum => sum.Indices)
                .Select(index => index.Text),
        ];
        HashSet<string> all = [.. summed, .. free.Keys];
        foreach (IndexVariable index in free.Values)
        {
            if (WhyUnclear(index.Name, summed, all) is { } message)
            {
                yield return new(MistakeKind.TwoReadings, message, index.Span);
            }
        }
    }

    private string? WhyUnclear(string name, HashSet<string> summedIndices, HashSet<string> allIndices)
    {
        if (summedIndices.Contains(name))
        {
            return $"'{name}' is both summed over and free in this constraint. This one could belong to the sum, "
                + $"or make the constraint hold for each '{name}'. Move it inside the sum's parentheses, or rename it.";
        }

        if (name.Length > 1 && state.Problem.Fields.Contains(name))
        {
            return $"'{name}' is a field or property, so as an index it could pick that one element "
                + "or run over them all. Pass the element itself, or rename the index.";
        }

        if (name.Length == 2 && name.All(letter => allIndices.Contains(letter.ToString())))
        {
            return $"'{name}' could be one index or two. For two, write [{name[0]}, {name[1]}]; for one, rename it.";
        }

        return null;
    }

    /// <param name="Free">The free indices that it uses.</param>
    private sealed record Side(Node Node, Value? Value, HashSet<IndexVariable> Free);
}
