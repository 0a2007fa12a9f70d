using Tropical.Generators.Ir;
using Tropical.Generators.Syntax;

namespace Tropical.Generators.Binding;

/// <summary>Binds the operators of both notations, and hands names, matrices and functions on.</summary>
internal sealed class ExpressionBinder
{
    private readonly BinderState state;
    private readonly Shapes shapes;
    private readonly IndexBinder indices;
    private readonly NameBinder names;
    private readonly MatrixBinder matrices;

    public ExpressionBinder(BinderState state)
    {
        this.state = state;
        shapes = new(state);
        indices = new(state, this);
        names = new(state, this);
        matrices = new(state, this);
    }

    private Semifield Semifield => state.Problem.Semifield;

    public Value? Bind(Node node, Context outer)
    {
        state.Budget.Spend(1, node.Span);
        Context context = outer.Deeper(node.Span);
        Span span = node.Span;
        return node switch
        {
            NumberNode number => Number(number.Value, span),
            IdentityNode identity => Value.Scalar(false, span, _ => Semifield.Identity(identity.IsZero, span)),
            GroupNode group => Bind(group.Inner, context)?.WrittenAt(span),
            NameNode or ElementNode or MemberNode => names.Bind(node, context),
            BarsNode bars => Bars(bars, context),
            NegationNode negation => Unary(Op.Negate, Bind(negation.Inner, context), span),
            SumNode sum => Sum(sum, context),
            ArithmeticNode arithmetic => Arithmetic(arithmetic, context),
            CallNode call => Call(call, context),
            AggregateNode aggregate => Aggregate(aggregate, context),
            ConjugateNode conjugate => matrices.Conjugate(conjugate, context),
            PowerNode power => matrices.Power(power, context),
            ProductNode product => matrices.Product(product, context),
            MatrixNode matrix => matrices.Literal(matrix, context),
            BadNode bad => CheckNames(bad.Parts, context),
            _ => throw new ArgumentOutOfRangeException(nameof(node)),
        };
    }

    /// <summary>Null if any has a mistake, though all are bound.</summary>
    public List<Value>? BindAll(IEnumerable<Node> nodes, Context context)
    {
        List<Value?> values = [.. nodes.Select(node => Bind(node, context))];
        return values.Contains(null) ? null : [.. values.OfType<Value>()];
    }

    /// <summary>Binds the parts of a bad expression, only for the names that they get wrong. Always null.</summary>
    public Value? CheckNames(IEnumerable<Node> parts, Context context)
    {
        List<Mistake> mistakes = state.Mistakes;
        int reported = mistakes.Count;
        BindAll(parts, context with { Free = new([], [], []) });
        List<Mistake> ofNames = [.. mistakes.Skip(reported).Where(mistake => mistake.Kind == MistakeKind.UnknownName)];
        mistakes.RemoveRange(reported, mistakes.Count - reported);
        mistakes.AddRange(ofNames);
        return null;
    }

    /// <summary>
    /// A constant near MaxValue is an infinity, as at run time. Only one that could be an index is an integer.
    /// </summary>
    public Value Number(Rational value, Span span)
    {
        bool isInfinite = Math.Abs(value.ToDouble()) >= state.Problem.Number.MaxValue / 2;
        Value number = Value.Scalar(false, span, _ =>
            isInfinite ? Expr.Infinity(value.Sign, span) : Expr.Number(value, span)
        );
        return number with { IsInteger = value.IsInteger && value.Sign >= 0 && value < int.MaxValue };
    }

    /// <summary>The ordinary absolute value or negation of each entry.</summary>
    public Value? Unary(Op op, Value? operand, Span span) =>
        CheckOrdinary(operand, span)?.Map(span, entry => Expr.Unary(op, entry, span));

    /// <summary>The value of an ordinary operator, unless the semifield allows none on it.</summary>
    public Value? CheckOrdinary(Value? value, Span span)
    {
        if (Semifield.IsMax || value is not { HasUnknown: true })
        {
            return value;
        }

        return state.Report(
            MistakeKind.Semifield,
            $"In {Semifield} the order is reversed, so ordinary operators cannot be applied to an unknown. "
                + $"Write '{state.Quote(span)}' with ⊕, ⊗ and powers.",
            span
        );
    }

    private static Expr AddUp(ArithmeticNode node, List<Expr> terms)
    {
        Expr Signed(Expr term, int i) => node.IsInverse[i] ? Expr.Unary(Op.Negate, term, term.Span) : term;

        return Expr.Many(Op.Add, terms.Select(Signed), node.Span);
    }

    private static Expr MultiplyOut(ArithmeticNode node, List<Expr> factors)
    {
        Expr product = factors[0];
        for (int i = 1; i < factors.Count; i++)
        {
            product = node.IsInverse[i]
                ? Expr.Divide(product, factors[i], node.Span)
                : Expr.Many(Op.Multiply, [product, factors[i]], node.Span);
        }

        return product;
    }

    /// <summary>The maximum, minimum or sum of each entry, over the values of an index.</summary>
    private Value Over(IndexVariable index, Op kind, Value body, Span span) =>
        body with
        {
            Span = span,
            IsInteger = false,
            Recipe = (scope, i, k) =>
                Semifield.WithOwnZero(
                    scope.Over(kind, index.Dimension!, index.Name, span, j => body.At(scope.With(index, j), i, k))
                ),
        };

    private Value? Bars(BarsNode bars, Context context)
    {
        Value? inside = Bind(bars.Inner, context.AsVector);
        state.Readings.NoteBars(bars, inside);
        return Unary(Op.Abs, inside, bars.Span);
    }

    private Value? Sum(SumNode sum, Context context)
    {
        if (BindAll(sum.Operands, context) is not { } terms)
        {
            return null;
        }

        if (terms.Find(term => term.IsScalar != terms[0].IsScalar) is { } odd)
        {
            return shapes.Mismatch(terms[0], odd, sum.Span);
        }

        return shapes.EntryWise(terms, sum.Span, entries => Expr.Many(Semifield.SumOp(), entries, sum.Span));
    }

    private Value? Arithmetic(ArithmeticNode node, Context context)
    {
        if (BindAll(node.Operands, context) is not { } operands)
        {
            return null;
        }

        if (!node.IsAdditive && operands.Count(operand => !operand.IsScalar) > 1)
        {
            string? inner = AsInnerProduct(operands);
            Mistake mistake = Ambiguities.OfMatrixProduct(state.Problem.Text, node, inner, state.UsesSemifield);
            string ofMatrix = operands[^1].HasUnknown ? $" For a matrix {Readings.WriteEachRow}" : "";
            return state.Report(mistake with { Message = mistake.Message + ofMatrix });
        }

        Value? value = shapes.EntryWise(operands, node.Span, entries =>
            node.IsAdditive ? AddUp(node, entries) : MultiplyOut(node, entries)
        );
        return CheckOrdinary(value, node.Span);
    }

    private string? AsInnerProduct(List<Value> factors) =>
        factors is [{ IsColumn: true } left, { IsColumn: true } right]
            ? $"dot({left.Span.In(state.Problem.Text)}, {right.Span.In(state.Problem.Text)})"
            : null;

    private Value? Call(CallNode call, Context context)
    {
        NameNode name = call.Function;
        if (Functions.Find(name.Text) is not { } function)
        {
            CheckNames(call.Operands, context);
            return state.Report(UnknownNames.Misspelt(name.Text, name.Span, "is not a function", Functions.Names));
        }

        List<Value>? arguments = BindAll(call.Operands, function.TakesVectors ? context.AsVector : context);
        return arguments is null ? null : function.Bind(new(name.Text, arguments, call.Span, state, this));
    }

    private Value? Aggregate(AggregateNode node, Context context)
    {
        string? function = node.Function is null ? null : AggregateNode.FunctionIn(node.Function.Text);
        if (node.Function is { } name && name.Text != function && state.Symbols.Contains(name.Text))
        {
            return state.Report(
                MistakeKind.TwoReadings,
                $"'{name.Text}' could be the name as it stands, or {function} over an index. "
                    + $"Write '@{name.Text}' for the first, or rename the index.",
                name.Span
            );
        }

        List<IndexVariable> declared = [.. node.Indices.Select(indices.Declare).OfType<IndexVariable>()];
        if (declared.Count < node.Indices.Count)
        {
            return null;
        }

        foreach (IndexVariable index in declared)
        {
            context = context.WithIndex(index.Name, index.Selector);
        }

        if (Bind(node.Inner, context) is not { } value || !declared.TrueForAll(indices.TrySettle))
        {
            return null;
        }

        if (node.IsProduct && Semifield.IsTimes)
        {
            return state.Report(
                MistakeKind.Semifield,
                $"⊗ over an index belongs to MaxPlus and MinPlus, and this problem is in {Semifield}.",
                node.Span
            );
        }

        Op kind = function switch
        {
            null when !node.IsProduct => Semifield.SumOp(),
            "max" => Op.Max,
            "min" => Op.Min,
            _ => Op.Add,
        };
        foreach (IndexVariable index in Enumerable.Reverse(declared))
        {
            if (index.Dimension is null)
            {
                return state.Report(IndexBinder.HasNoRange(index));
            }

            value = Over(index, kind, value, node.Span);
        }

        return function is null ? value : CheckOrdinary(value, node.Span);
    }
}
