using Tropical.Generators.Ir;

namespace Tropical.Generators.Binding;

/// <summary>
/// The functions of the notation. A new one is a row of the table, and a method that builds its value from the
/// existing <see cref="Op"/>s. The parser and "did you mean" take their names from here. If it is among
/// the <see cref="Syntax.UnsupportedSpellings"/>, as exp is, take it out of those.
/// </summary>
internal static class Functions
{
    private static readonly Function[] Table =
    [
        new("max", call => Extreme(call, Op.Max)),
        new("min", call => Extreme(call, Op.Min)),
        new("abs", Abs),
        new("manhattan", Manhattan, IsDistance: true),
        new("chebyshev", Chebyshev, IsDistance: true),
        new("ρ", Manhattan, IsDistance: true),
        new("dot", Dot) { TakesVectors = true, YieldsToUsersName = true },
        new("sqrt", Sqrt) { YieldsToUsersName = true },
    ];

    public static IEnumerable<string> Names => Table.Select(function => function.Name);

    public static Function? Find(string name) => Array.Find(Table, function => function.Name == name);

    private static Value? Extreme(FunctionCall call, Op op)
    {
        if (call.Arguments.Count == 1)
        {
            return call.Report(
                MistakeKind.Shape,
                $"{call.Name} takes two or more arguments. "
                    + $"To run over a span, give it an index, as in {call.Name}_j(w[j])."
            );
        }

        Value? extreme = call.EntryWise(entries => Expr.Many(op, entries, call.Span));
        return call.Expressions.CheckOrdinary(extreme, call.Span);
    }

    private static Value? Abs(FunctionCall call) =>
        call.Arguments is [var only]
            ? call.Expressions.Unary(Op.Abs, only, call.Span)
            : call.Report(MistakeKind.Shape, "abs takes one argument.");

    private static Value? Sqrt(FunctionCall call)
    {
        if (call.Arguments is not [var only])
        {
            return call.Report(MistakeKind.Shape, "sqrt takes one argument.");
        }

        if (only.HasUnknown && !call.State.Problem.Semifield.IsTimes)
        {
            return call.Report(
                MistakeKind.NotLinear,
                "sqrt takes data alone. A problem is made of straight pieces, so Euclidean distance cannot be stated; "
                    + "the distances are manhattan and chebyshev."
            );
        }

        return only.Map(call.Span, entry => Expr.Power(entry, Rational.Half, call.Span));
    }

    /// <summary>The sum of the products. With a matrix on the left, there is one for each row.</summary>
    private static Value? Dot(FunctionCall call)
    {
        if (call.Arguments is not [{ IsScalar: false } left, { IsColumn: true } right])
        {
            return call.Report(MistakeKind.Shape, "dot takes two vectors, such as points or rows of a matrix.");
        }

        Dimension axis = right.Rows!;
        if (!axis.TryMerge(left.Columns ?? left.Rows!))
        {
            return new Shapes(call.State).Mismatch(left, right, call.Span);
        }

        Expr Entry(Scope scope, Subscript row, Subscript i) =>
            Expr.Many(Op.Multiply, [left.At(scope, left.IsColumn ? i : row, i), right.At(scope, i)], call.Span);

        var product = new Value(
            left.IsColumn ? null : left.Rows,
            null,
            left.HasUnknown || right.HasUnknown,
            call.Span,
            (scope, row, _) => scope.Over(Op.Add, axis, "m", call.Span, i => Entry(scope, row, i))
        );
        return call.Expressions.CheckOrdinary(product, call.Span);
    }

    private static Value? Chebyshev(FunctionCall call)
    {
        Value? gaps = Gaps(call);
        if (gaps?.Rows is not { } axis)
        {
            return gaps;
        }

        return Value.Scalar(gaps.HasUnknown, call.Span, scope =>
            scope.Over(Op.Max, axis, "i", call.Span, i => gaps.At(scope, i))
        );
    }

    private static Value? Manhattan(FunctionCall call)
    {
        Value? gaps = Gaps(call);
        if (gaps?.Rows is not { } axis)
        {
            return gaps;
        }

        call.State.LateChecks.Add(() => axis.Size is null ? NeedsFixedDimension(axis, call.Span) : null);
        return Value.Scalar(gaps.HasUnknown, call.Span, scope =>
            Expr.Many(Op.Add, Enumerable.Range(0, axis.Size!.Value).Select(i => gaps.At(scope, new(i))), call.Span)
        );
    }

    private static Mistake NeedsFixedDimension(Dimension axis, Span span) =>
        new(
            MistakeKind.Shape,
            $"A Manhattan distance needs a fixed dimension. Make '{axis.Origin}' a point, or give it a [Size].",
            span
        );

    /// <summary>|a − b| in each coordinate of the two points of a distance. On a line it is a scalar.</summary>
    private static Value? Gaps(FunctionCall call)
    {
        if (call.Arguments is not [var a, var b])
        {
            return call.Report(MistakeKind.Shape, $"{call.Name} takes two points.");
        }

        Semifield semifield = call.State.Problem.Semifield;
        if (!semifield.IsMaxPlus)
        {
            return call.Report(
                MistakeKind.Semifield,
                $"Distances belong to MaxPlus, and this problem is in {semifield}."
            );
        }

        if (a.Columns is not null || b.Columns is not null || a.IsScalar != b.IsScalar)
        {
            return call.Report(
                MistakeKind.Shape,
                $"A distance is between two points, but '{call.State.Quote(a.Span)}' is {a.Shape} "
                    + $"and '{call.State.Quote(b.Span)}' is {b.Shape}."
            );
        }

        return call.EntryWise(ends =>
        {
            Expr difference = Expr.Many(Op.Add, [ends[0], Expr.Unary(Op.Negate, ends[1], call.Span)], call.Span);
            return Expr.Unary(Op.Abs, difference, call.Span);
        });
    }
}

/// <param name="Bind">Gives the value of a call, or reports why it has none.</param>
/// <param name="IsDistance">Whether it takes points, and belongs to both notations. Any other is ordinary.</param>
internal sealed record Function(string Name, Func<FunctionCall, Value?> Bind, bool IsDistance = false)
{
    /// <summary>Whether a span in it is a vector, wherever the call stands.</summary>
    public bool TakesVectors { get; init; } = IsDistance;

    /// <summary>
    /// Whether a parameter of its name before a parenthesis is still a factor, as in released problems.
    /// </summary>
    public bool YieldsToUsersName { get; init; }
}

/// <summary>A call whose arguments are bound.</summary>
internal sealed record FunctionCall(
    string Name,
    IReadOnlyList<Value> Arguments,
    Span Span,
    BinderState State,
    ExpressionBinder Expressions
)
{
    public Value? EntryWise(Func<List<Expr>, Expr> combine) => new Shapes(State).EntryWise(Arguments, Span, combine);

    public Value? Report(MistakeKind kind, string message) => State.Report(kind, message, Span);
}
