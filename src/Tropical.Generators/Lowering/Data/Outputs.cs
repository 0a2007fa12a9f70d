using Tropical.Generators.Code;
using Tropical.Generators.Plans;

namespace Tropical.Generators.Lowering;

/// <summary>Writes an answer into the unknowns.</summary>
internal sealed class Outputs(SolverClass solver)
{
    private static readonly Real NaN = new(double.NaN, Types.Number);

    /// <summary>The values of an answer that belong to one unknown.</summary>
    public List<T> ShareOf<T>(Parameter unknown, IReadOnlyList<T> values) =>
        unknown.Role == Role.Unknown
            ? [.. values.Where((_, i) => solver.Plan.Problem.Coordinates[i].Unknown == unknown)]
            : [.. values];

    /// <param name="answer">Null if the values are NaN.</param>
    public void Write(Body body, Parameter unknown, Answer? answer, IReadOnlyList<Expression> values)
    {
        Storage storage = solver[unknown];
        if (unknown.Role == Role.Set)
        {
            Variable memory = body.Declare("storage", storage.Elements!);
            for (int i = 0; i < values.Count; i++)
            {
                body.Assign(memory.At(Types.Number, i), values[i]);
            }

            body.Do(Runtime.Seal(storage.Variable));
        }
        else if (unknown.Container == Container.Span)
        {
            for (int i = 0; i < values.Count; i++)
            {
                body.Assign(storage.At([i]), values[i]);
            }
        }
        else
        {
            body.Assign(storage.At([]), Make(unknown, answer, values));
        }
    }

    /// <summary>A number, a point or a segment, from its coordinates.</summary>
    public Expression Make(Parameter unknown, Answer? answer, IReadOnlyList<Expression> values)
    {
        CodeType type = solver[unknown].ElementType;
        Creation New(params Expression[] parts) => new(type, parts) { IsTargetTyped = true };
        if (answer is SegmentAnswer segment)
        {
            return Runtime.Segment(type, values, new Real(segment.LeastSlope.ToDouble(), Types.Number));
        }

        if (unknown.Role == Role.Segment)
        {
            return New(New(values[0], values[1]), New(values[2], values[3]));
        }

        List<Expression> parts = [.. unknown.Type.Parts.Zip(values, (part, value) => As(part, value, unknown.Name))];
        return unknown.Type.IsPoint ? new NewPoint(type, unknown.Type.Maker!, parts) : parts[0];
    }

    /// <summary>A number of the solver's as one of another type, in which NaN is the default.</summary>
    /// <param name="name">What an error is to call it.</param>
    public Expression As(DataType type, Expression value, string name)
    {
        CodeType code = Storage.TypeOf(type);
        return type.Number switch
        {
            var kind when kind == NumberKind.Double || kind == solver.Number.Kind => value,
            NumberKind.Float => Runtime.Narrow(value),
            _ when value == NaN => Expression.Default,
            NumberKind.TimeSpan => Runtime.ToTimeSpan(value, code, name),
            { } kind when kind.IsInstant() => solver.Clock!.Call($"To{kind}", code, value, new Text(name)),
            _ => Runtime.ToInteger(value, code, name).As(code),
        };
    }

    public void WriteNaN(Body body)
    {
        foreach (Parameter unknown in solver.Problem.Unknowns)
        {
            if (solver[unknown].Elements is { } elements)
            {
                body.Do(
                    unknown.Type.IsWhole ? elements.Call("Clear", Types.Void) : elements.Call("Fill", Types.Void, NaN)
                );
                continue;
            }

            int count =
                unknown.Role == Role.Segment ? 4
                : unknown.Container == Container.Span ? unknown.Size!.Value
                : unknown.Type.Parts.Count();
            Write(body, unknown, null, [.. Enumerable.Repeat(NaN, count)]);
        }
    }
}
