using Tropical.Generators.Ir;
using Tropical.Generators.Syntax;

namespace Tropical.Generators.Binding;

/// <summary>Declares indices, says what a subscript means, and ties each to what it picks from.</summary>
internal sealed class IndexBinder(BinderState state, ExpressionBinder expressions)
{
    public static Mistake HasNoRange(IndexVariable index) =>
        new(MistakeKind.Index, $"Nothing is indexed by '{index.Name}', so it has no range.", index.Span);

    /// <summary>The index that a sum or a definition's head declares, or null if it cannot be one.</summary>
    public IndexVariable? Declare(SubscriptSyntax subscript)
    {
        bool isName = subscript is { IsNumber: false, IsFromEnd: false, Offset: 0, From: null or NameNode };
        Mistake? mistake = isName
            ? NameClash(subscript)
            : new(MistakeKind.Index, "A sum or a definition runs over an index, which is a name.", subscript.Span);
        if (mistake is not null)
        {
            state.Report(mistake);
            return null;
        }

        return new(subscript.Text, subscript.Span);
    }

    /// <summary>Gives an index its range once all its uses are bound, and says whether they agree.</summary>
    public bool TrySettle(IndexVariable index)
    {
        try
        {
            index.Settle(state.Layout);
            return true;
        }
        catch (MistakeException exception)
        {
            state.Report(exception.Mistake);
            return false;
        }
    }

    public List<Selector> Resolve(IEnumerable<SubscriptSyntax> subscripts, Context context) =>
        [.. subscripts.Select(subscript => Resolve(subscript, context))];

    public Selector Resolve(SubscriptSyntax subscript, Context context)
    {
        state.Reads++;
        if (subscript.IsNumber)
        {
            return Number(subscript);
        }

        if (context.Indices.TryGetValue(subscript.Text, out Selector? declared))
        {
            if (declared is EndSelector && subscript.Offset != 0)
            {
                throw new MistakeException(UnclearEnd(declared));
            }

            return declared.Plus(subscript.Offset, subscript.Span);
        }

        if (subscript.IsFromEnd || IsLength(subscript, context))
        {
            return new EndSelector([], subscript.Offset, subscript.Span);
        }

        return DataIn(subscript) is { } integer
            ? new DataSelector(Integer(integer, context), subscript.Offset, subscript.Span)
            : new IndexSelector(Free(subscript, context), subscript.Offset, subscript.Span);
    }

    /// <summary>Ties an index to an axis that it picks from, or checks that a place is on it.</summary>
    /// <param name="owner">What to call the axis in a message.</param>
    public void Tie(Selector selector, Dimension axis, string owner, bool isSpan)
    {
        switch (selector)
        {
            case IndexSelector index:
                index.Index.Picks(axis, owner, index);
                break;
            case PlaceSelector { Place: var place }:
                state.Layout.NameElement(axis, place);
                state.LateChecks.Add(() => place < 0 || place >= axis.Size ? OutOfRange(selector, axis, owner) : null);
                break;
            case EndSelector end:
                end.Axes.Add(axis);
                bool agrees = end.Axes[0].TryMerge(axis);
                bool IsOutside() => end.Offset >= 0 || -end.Offset > axis.Size;
                state.LateChecks.Add(() => agrees ? null : UnclearEnd(selector));
                state.LateChecks.Add(() => agrees && IsOutside() ? OutOfRange(selector, axis, owner) : null);
                break;
            case DataSelector when !isSpan:
                state.LateChecks.Add(() => axis.IsWrittenOut ? PicksCoordinate(selector) : null);
                break;
        }
    }

    private static PlaceSelector Number(SubscriptSyntax subscript)
    {
        if (subscript.Place < 0)
        {
            throw new MistakeException(
                MistakeKind.Index,
                "Subscripts count from 1, so the first element is _1. Brackets count from 0, as in [0].",
                subscript.Span
            );
        }

        return new(subscript.Place, subscript.Span);
    }

    private static Mistake UnclearEnd(Selector selector) =>
        new(
            MistakeKind.Index,
            "This definition has no one end to count from. Write it out for that element, as in a[^1] - a[^2].",
            selector.Span
        );

    private static Mistake PicksCoordinate(Selector selector) =>
        new(
            MistakeKind.Index,
            "An index from the data can pick from a span, but not from a point or a literal.",
            selector.Span
        );

    /// <summary>In x[n-1], an n that means nothing else is the length.</summary>
    private bool IsLength(SubscriptSyntax subscript, Context context) =>
        subscript is { Text: "n" or "N", Offset: < 0 }
        && !state.Symbols.Contains(subscript.Text)
        && context.Free?.Running.Contains(subscript.Text) != true;

    /// <summary>What a subscript reads of the data. A parameter that is named like an index stays in doubt.</summary>
    private Node? DataIn(SubscriptSyntax subscript)
    {
        Symbol? symbol = state.Symbols[subscript.Text];
        if (subscript.From is { } element)
        {
            return element is NameNode && symbol is null ? null : element;
        }

        bool isNamedLikeIndex = subscript.Text is "i" or "j" or "k";
        bool isInteger = symbol switch
        {
            // Its type has been reported, and a second error would only mislead.
            ParameterSymbol { Parameter: { Container: Container.None, Role: Role.Refused } } => true,
            ParameterSymbol { Parameter: { Container: Container.None, Type.IsFlag: true } } => true,
            ParameterSymbol { Parameter: { Container: Container.None } given } => !isNamedLikeIndex
                && given.Type is { IsWhole: true, IsTime: false, IsPoint: false },
            ConstantSymbol => subscript.Offset != 0,
            _ => false,
        };
        bool countsFromZero = subscript.Origin == 0;
        return isInteger && countsFromZero
            ? new NameNode(subscript.Span, Word.MadeUp(subscript.Text, subscript.Span), IsVerbatim: true)
            : null;
    }

    private Value Integer(Node node, Context context)
    {
        Value value = expressions.Bind(node, context.AsVector) ?? throw new MistakeException(Mistake.Reported);
        if (value is not { IsScalar: true, IsInteger: true, HasUnknown: false })
        {
            string message =
                $"'{state.Quote(node.Span)}' is in brackets or after 'for', "
                + "so it must be an int or a long of the data.";
            throw new MistakeException(MistakeKind.Index, message, node.Span);
        }

        return value;
    }

    private IndexVariable Free(SubscriptSyntax subscript, Context context)
    {
        if (NameClash(subscript) is { } clash)
        {
            throw new MistakeException(clash);
        }

        FreeIndices free = context.Free ?? throw new MistakeException(MayNotBeFree(subscript, context));
        if (!free.InConstraint.TryGetValue(subscript.Text, out IndexVariable? index))
        {
            index = new(subscript.Text, subscript.Span);
            free.InConstraint.Add(subscript.Text, index);
        }

        free.OnSide.Add(index);
        index.Origins.Add(subscript.Origin);
        return index;
    }

    private Mistake MayNotBeFree(SubscriptSyntax subscript, Context context)
    {
        string name = subscript.Text;
        string where = context.Expanding.IsEmpty ? "in the objective" : "in this definition";
        string? nearest = Spelling.Nearest(name, context.Indices.Keys.OrderBy(key => key, StringComparer.Ordinal));
        string advice = nearest is null
            ? $"Put it inside max_{name}(…) or {(state.UsesSemifield ? "⊕" : "sum")}_{name}."
            : $"Did you mean '{nearest}'?";
        advice = name is "n" or "N" && nearest is null ? "The last element is [^1]." : advice;
        var mistake = new Mistake(MistakeKind.Index, $"The index '{name}' is free {where}. {advice}", subscript.Span);
        return nearest is null ? mistake : mistake.WithChange("name", nearest);
    }

    private Mistake OutOfRange(Selector selector, Dimension axis, string owner)
    {
        string start = axis.Size is { } length ? $"'{owner}' has {Words.Count(length, "element")}, so there" : "There";
        return new(
            MistakeKind.Index,
            $"{start} is no element '{state.Quote(selector.Span)}'. Brackets count from 0, and subscripts from 1.",
            selector.Span
        );
    }

    private Mistake? NameClash(SubscriptSyntax index)
    {
        Symbol? symbol = state.Symbols[index.Text];
        if (symbol is not (ParameterSymbol or ConstantSymbol))
        {
            return null;
        }

        string kind = symbol is ParameterSymbol ? "parameter" : "constant";
        return new(
            MistakeKind.TwoReadings,
            $"'{index.Text}' is a {kind}, so as an index it could pick that one element or run over them all. "
                + $"For the one element write [@{index.Text}]; otherwise rename the index.",
            index.Span
        );
    }
}
