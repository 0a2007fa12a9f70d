using Tropical.Generators.Syntax;

namespace Tropical.Generators.Binding;

/// <summary>Binds the conditions of one constraint, whose sides have been bound.</summary>
internal sealed class ConditionBinder(IndexBinder indices, FreeIndices free)
{
    /// <summary>A condition itself always has brackets, so only the sides show how the user counts.</summary>
    private readonly Dictionary<IndexVariable, Counting> countings = free.InConstraint.Values.ToDictionary(
        index => index,
        index =>
            index.Origins.Count > 1
                ? Counting.BothWays
                : (index.Origins.Contains(1) ? Counting.FromOne : Counting.FromZero)
    );

    private enum Counting
    {
        FromZero,
        FromOne,
        BothWays,
    }

    public BoundCondition Bind(ConditionSyntax test)
    {
        (Selector left, Selector right) = (Resolve(test.Left), Resolve(test.Right));
        if (test.IsOfFlag && left is not DataSelector { Integer.IsFlag: true, Offset: 0 })
        {
            throw new MistakeException(MistakeKind.Syntax, $"Expected {ConditionSyntax.Expected}.", left.Span);
        }

        return new(Beside(left, right), test.Symbol, Beside(right, left));
    }

    private Selector Resolve(SubscriptSyntax side)
    {
        const string Advice = "Say whose end this is, as in 'x.Length - 1'. An index stays in range by itself.";
        Selector selector = side.IsNumber
            ? new PlaceSelector(side.Place, side.Span)
            : indices.Resolve(side, Context.Closed with { Free = free });
        return selector is EndSelector ? throw new MistakeException(MistakeKind.Index, Advice, side.Span) : selector;
    }

    /// <summary>A number counts as the index that it is compared with does: in 'x_i for i > 1', from 1.</summary>
    private Selector Beside(Selector side, Selector other)
    {
        (Counting own, Counting others) = (CountingOf(side), CountingOf(other));
        if (side is PlaceSelector && others == Counting.FromOne)
        {
            return side.Plus(-1, side.Span);
        }

        if (own == others || (own == Counting.FromOne && other is PlaceSelector))
        {
            return side;
        }

        throw new MistakeException(
            MistakeKind.TwoReadings,
            "This could count from 1, as subscripts do, or from 0, as brackets and data do. "
                + "Write this constraint with brackets, as in x[i], and count from 0.",
            side.Span.To(other.Span)
        );
    }

    private Counting CountingOf(Selector selector) =>
        selector is IndexSelector { Index: var index } && countings.TryGetValue(index, out Counting counting)
            ? counting
            : Counting.FromZero;
}
