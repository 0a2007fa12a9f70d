using Tropical.Generators.Ir;
using Tropical.Generators.Syntax;

namespace Tropical.Generators.Binding;

/// <summary>Binds what works on whole vectors and matrices: literals, conjugates, products and powers.</summary>
internal sealed class MatrixBinder(BinderState state, ExpressionBinder expressions)
{
    private const int HighestPower = 8;

    private readonly Shapes shapes = new(state);

    private Semifield Semifield => state.Problem.Semifield;

    public Value? Literal(MatrixNode node, Context context)
    {
        if (expressions.BindAll(node.Operands, context.AsVector) is not { } entries)
        {
            return null;
        }

        if (entries.Find(entry => !entry.IsScalar) is { } odd)
        {
            string message =
                $"An entry of a point or a literal is a number, but '{state.Quote(odd.Span)}' is {odd.Shape}.";
            return state.Report(MistakeKind.Shape, message, odd.Span);
        }

        // A literal of one entry is a column of one, and not a number.
        int height = entries.Count / node.Columns;
        bool isRow = height == 1 && node.Columns > 1;
        string origin = state.Quote(node.Span);
        Dimension? rows = isRow ? null : new(origin, height, isWrittenOut: true);
        Dimension? columns = node.Columns == 1 ? null : new(origin, node.Columns, isWrittenOut: true);
        return new(rows, columns, entries.Exists(entry => entry.HasUnknown), node.Span, (scope, i, k) =>
        {
            int row = height == 1 ? 0 : i.Number;
            int column = node.Columns == 1 ? 0 : k.Number;
            return entries[(row * node.Columns) + column].At(scope);
        });
    }

    public Value? Conjugate(ConjugateNode node, Context context)
    {
        if (expressions.Bind(node.Inner, context.AsVector) is not { } inner)
        {
            return null;
        }

        return new(inner.Columns, inner.Rows, inner.HasUnknown, node.Span, (scope, i, k) =>
            Semifield.Power(inner.At(scope, k, i), -1, node.Span)
        );
    }

    /// <summary>From right to left, as whether a span is a matrix depends on what stands to its right.</summary>
    public Value? Product(ProductNode node, Context context)
    {
        List<Value> scalars = [];
        Value? right = null;
        int vectors = 0;
        for (int i = node.Operands.Count - 1; i >= 0; i--)
        {
            bool wantsMatrix = right is null ? context.WantsMatrix : right.Rows is not null;
            Value? factor = expressions.Bind(node.Operands[i], context with { WantsMatrix = wantsMatrix });
            if (factor is { IsScalar: false })
            {
                (context, vectors) = (context.Deeper(node.Span), vectors + 1);
                factor = right is null ? factor : Multiply(factor, right);
                right = factor is { IsScalar: false } ? factor : null;
            }

            if (factor is null)
            {
                return expressions.CheckNames(node.Operands.Take(i).Reverse(), context);
            }

            if (factor.IsScalar)
            {
                scalars.Insert(0, factor);
            }
        }

        state.Readings.OfProduct(node, vectors);
        List<Value> factors = right is null ? scalars : [.. scalars, right];
        return shapes.EntryWise(factors, node.Span, entries => Semifield.Product(entries, node.Span));
    }

    public Value? Power(PowerNode node, Context context)
    {
        Value? operand = expressions.Bind(node.Inner, context);
        int readsBefore = state.Reads;
        if (expressions.Bind(node.Exponent, context.AsVector) is not { } written || operand is null)
        {
            return null;
        }

        bool isConstant = state.Reads == readsBefore && written.IsScalar;
        if (
            !isConstant
            || written.At(Scope.Start(state.Budget, isForReading: false)) is not { Op: Op.Number, Value: var exponent }
        )
        {
            state.Readings.OfPower(node, operand, exponent: null);
            return PowerOfData(operand, written, node.Span);
        }

        state.Readings.OfPower(node, operand, exponent);
        if (operand.IsScalar)
        {
            return operand.Map(node.Span, entry => Semifield.Power(entry, exponent, node.Span));
        }

        bool isSmallWhole = exponent.IsInteger && exponent > 0 && exponent < HighestPower + 1;
        if (!isSmallWhole || !Shapes.TryTie(operand.Rows, operand.Columns))
        {
            return state.Report(
                MistakeKind.Shape,
                $"'{state.Quote(operand.Span)}' is {operand.Shape}. Only a number has any power, "
                    + $"and a square matrix those from 1 to {HighestPower}. For the conjugate write ⁻ or ^- alone.",
                node.Span
            );
        }

        Value matrix = operand.WrittenAt(node.Span);
        Value power = matrix;
        for (int factors = 1; factors < exponent; factors++)
        {
            power = Multiply(power, matrix)!;
        }

        return power;
    }

    private Value? Multiply(Value left, Value right)
    {
        Span span = left.Span.To(right.Span);
        if (!Shapes.TryTie(left.Columns, right.Rows))
        {
            string first = state.Quote(left.Span);
            string hint =
                !left.IsColumn || !right.IsColumn ? ""
                : state.UsesSemifield ? $" A conjugate makes a row, as in {first}⁻."
                : $" For the sum of the products write dot({first}, {state.Quote(right.Span)}).";
            return state.Report(
                MistakeKind.Shape,
                $"'{first}' is {left.Shape} and '{state.Quote(right.Span)}' is {right.Shape}, "
                    + $"so they cannot be multiplied.{hint}",
                span
            );
        }

        string innerName = left.Rows is null ? "i" : "k";
        return new(left.Rows, right.Columns, left.HasUnknown || right.HasUnknown, span, (scope, i, k) =>
        {
            Expr Term(Subscript inner) =>
                Semifield.Product([left.At(scope, i, inner), right.At(scope, inner, k)], span);

            // A column times a row has nothing to sum over.
            return left.Columns is null
                ? Term(default)
                : Semifield.WithOwnZero(scope.Over(Semifield.SumOp(), left.Columns, innerName, span, Term));
        });
    }

    private Value? PowerOfData(Value operand, Value exponent, Span span)
    {
        if (exponent.HasUnknown)
        {
            string message = $"An exponent is a constant or data, but '{state.Quote(exponent.Span)}' holds an unknown.";
            return state.Report(MistakeKind.NotLinear, message, exponent.Span);
        }

        if (!operand.IsScalar || !exponent.IsScalar)
        {
            return state.Report(
                MistakeKind.Shape,
                "Only a number can have data as its power, and that is a number too.",
                span
            );
        }

        if (Semifield.IsTimes && !operand.HasUnknown)
        {
            return state.Report(MistakeKind.NotSupported, "Compute a power of data by data before the call.", span);
        }

        return Value.Scalar(operand.HasUnknown, span, scope =>
            Semifield.IsTimes
                ? Expr.Raise(operand.At(scope), exponent.At(scope), span)
                : Expr.Many(Op.Multiply, [exponent.At(scope), operand.At(scope)], span)
        );
    }
}
