using Tropical.Generators.Ir;
using Tropical.Generators.Syntax;

namespace Tropical.Generators.Binding;

/// <summary>Binds a name, and the subscripts and members that follow it or any other operand.</summary>
internal sealed class NameBinder(BinderState state, ExpressionBinder expressions)
{
    private readonly IndexBinder indices = new(state, expressions);
    private readonly ParameterBinder parameters = new(state, expressions);
    private readonly DefinitionBinder definitions = new(state, expressions);

    private Symbols Symbols => state.Symbols;

    public Value? Bind(Node node, Context context)
    {
        (Node head, Steps steps) = Steps.Of(node);
        try
        {
            Value? value = head is NameNode name
                ? Name(name, steps, node.Span, context)
                : expressions.Bind(head, context with { WantsMatrix = steps.LeadingSubscripts == 2 });
            while (value is not null && !steps.IsEmpty)
            {
                value = Entry(value, steps.Take(), node.Span, context);
            }

            return value;
        }
        catch (MistakeException exception) when (!exception.IsFatal)
        {
            return state.Report(exception.Mistake);
        }
    }

    private static PlaceSelector Coordinate(NameNode member)
    {
        if (Axes.PlaceOf(member.Text) is not { } place)
        {
            throw new MistakeException(
                UnknownNames.Misspelt(member.Text, member.Span, "is not a coordinate", Axes.Names)
            );
        }

        return new(place, member.Span);
    }

    /// <summary>Binds a name with those of the steps that belong to it, and leaves the rest.</summary>
    private Value? Name(NameNode name, Steps steps, Span span, Context context)
    {
        string dotted = string.Join(".", [name.Text, .. steps.MemberNames]);
        if (!Symbols.Contains(name.Text) && Symbols[dotted] is ConstantSymbol qualified)
        {
            steps.Clear();
            return Constant(qualified.Constant, span);
        }

        if (Symbols.Read(name) is not { } reading)
        {
            return Undeclared(name, steps, context);
        }

        steps.Prepend(reading.Subscripts);
        state.UsedNames.Add(reading.Name);
        return Symbols[reading.Name] switch
        {
            ParameterSymbol symbol => parameters.Bind(symbol.Parameter, steps, span, context),
            DefinitionSymbol symbol => definitions.Bind(symbol.Definition, steps, span, context),
            ConstantSymbol symbol => Constant(symbol.Constant, span),
            _ => throw new ArgumentOutOfRangeException(nameof(name)),
        };
    }

    private Value? Undeclared(NameNode name, Steps steps, Context context)
    {
        if (name.Text is "zero" or "one" && !name.IsVerbatim)
        {
            return expressions.Bind(new IdentityNode(name.Span, IsZero: name.Text == "zero"), context);
        }

        if (Symbols.MayBeLost(name.Text))
        {
            return null;
        }

        if (context.Indices.ContainsKey(name.Text) || context.Free?.Running.Contains(name.Text) == true)
        {
            string message =
                $"'{name.Text}' is an index, which picks elements but is not a number. "
                + $"Pass its values as data, such as position = [0, 1, 2, …], and write position[{name.Text}].";
            return state.Report(MistakeKind.Index, message, name.Span);
        }

        return state.Report(new UnknownNames(state.Problem, Symbols).Explain(name, steps.LeadingSubscripts > 0));
    }

    private Value? Constant(Constant constant, Span span)
    {
        if (Rational.Parse(constant.Value) is { } value)
        {
            return expressions.Number(value, span);
        }

        if (constant.Value == "NaN")
        {
            return state.Report(MistakeKind.Semifield, $"'{constant.Name}' is NaN.", span);
        }

        int sign = constant.Value[0] == '-' ? -1 : 1;
        return Value.Scalar(false, span, _ => Expr.Infinity(sign, span));
    }

    /// <summary>An entry of a vector, or a row of a matrix as a column.</summary>
    private Value? Entry(Value whole, Step step, Span span, Context context)
    {
        if ((whole.Rows ?? whole.Columns) is not { } axis)
        {
            string parts = step is MemberStep ? "members" : "elements";
            string message = $"What comes before '{state.Quote(step.Span)}' is a single number, so it has no {parts}.";
            if (step is MemberStep { Member.Text: var name } && name.StartsWith("Total", StringComparison.Ordinal))
            {
                message = $"Only a parameter or its elements have {name}. Leave it out, and take it of the result.";
            }

            return state.Report(MistakeKind.Shape, message, step.Span);
        }

        if (step is MemberStep { Member.Text: "Length" or "Count" })
        {
            return Value.Scalar(false, span, _ => Expr.Length(axis, span)) with { IsInteger = true };
        }

        Selector selector = step switch
        {
            MemberStep { Member: var member } => Coordinate(member),
            SubscriptStep { Subscript: var subscript } => indices.Resolve(subscript, context),
            _ => throw new ArgumentOutOfRangeException(nameof(step)),
        };
        indices.Tie(selector, axis, axis.Origin, whole.IsSpan);
        if (whole.Rows is not null && whole.Columns is not null)
        {
            return new(whole.Columns, null, whole.HasUnknown, span, (scope, k, _) =>
                whole.At(scope, selector.In(scope), k)
            )
            {
                IsInteger = whole.IsInteger,
            };
        }

        // A vector ignores the subscript of the axis that it lacks.
        return Value.Scalar(whole.HasUnknown, span, scope =>
            whole.At(scope, selector.In(scope), selector.In(scope))
        ) with
        {
            IsInteger = whole.IsInteger,
        };
    }
}
