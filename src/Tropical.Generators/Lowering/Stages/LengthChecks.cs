using Tropical.Generators.Code;
using Tropical.Generators.Forms;
using Tropical.Generators.Ir;

namespace Tropical.Generators.Lowering;

/// <summary>The checks on lengths and on shared memory, which come before any number is read.</summary>
internal sealed class LengthChecks(SolverClass solver, Body body)
{
    private Layout Layout => solver.Layout;

    /// <summary>Checks those of the lengths that some parameters are enough to know.</summary>
    public void Write(IReadOnlyList<Parameter> present)
    {
        var nulls = new NullChecks(solver, body);
        foreach (Parameter data in present.Where(parameter => parameter.Role == Role.Data))
        {
            nulls.Write(data);
        }

        foreach ((Parameter parameter, Dimension[] axes) in Layout.Shapes)
        {
            if (present.Contains(parameter) && !parameter.IsEach)
            {
                WriteShape(parameter, axes);
            }
        }

        foreach (Parameter each in present.Where(parameter => parameter.IsEach))
        {
            Expression expected = each.Size is { } size ? solver.Batch.Count.As(Types.Long) * size : solver.Batch.Count;
            Require(each, 0, expected, solver.Problem.Find(Role.Results)!.Name);
        }

        foreach ((Dimension axis, int index) in Layout.NamedElements)
        {
            if (Layout.ParametersFor(axis).All(present.Contains))
            {
                WriteElement(axis, index);
            }
        }

        foreach (
            (Dimension axis, Dimension whole, int shortfall) in Layout.Companions.Where(one =>
                one.Axis.Root != one.Whole.Root
            )
        )
        {
            Expression all = solver.Length(whole);
            body.Do(Runtime.RequireEither(solver.Length(axis), all - shortfall, all, axis.Origin, whole.Origin));
        }

        if (present.FirstOrDefault(parameter => parameter.Role == Role.Pick) is { } pick)
        {
            ConvexProblem problem = solver.Plan.Problem;
            Expression coordinates = problem.IsUnrolled
                ? problem.Coordinates.Count
                : solver.CountOf(solver.Problem.Unknowns);
            Require(pick, 0, coordinates, "the unknowns");
            body.Do(Runtime.RequireFractions(solver[pick].Variable, pick.Name));
        }
    }

    /// <summary>Throws if an output that is written early shares memory with another span.</summary>
    public void WriteApart(NamedSpan output, IEnumerable<Parameter> others)
    {
        foreach (Parameter other in others.Where(other => other is { Holder: not null, IsContiguous: true }))
        {
            Storage storage = solver[other];
            body.Do(
                Runtime.RequireApart(output, new(storage.Elements ?? storage.Variable, storage.ElementType, other.Name))
            );
        }
    }

    /// <summary>A matrix with no rows has any column that the problem names.</summary>
    private void WriteElement(Dimension axis, int index)
    {
        Parameter owner = Layout.ParametersFor(axis).First();
        bool isInRows = Layout.SourceOf(axis) is ({ Row: not null }, 1);
        using (body.If(isInRows ? solver[owner].Length().Is(">", 0) : null))
        {
            body.Do(Runtime.RequireElement(solver.Length(axis), index, owner.Name, isInRows));
        }
    }

    private void WriteRows(RowsStorage rows, Dimension columns, string origin)
    {
        var j = new Variable("j", Types.Int);
        using (body.For(j, rows.Length()))
        {
            Text name = new(rows.Parameter.Name);
            body.Do(Runtime.RequireRow(rows.LengthOfRow(j), solver.Length(columns), name, j, new Text(origin)));
        }
    }

    private void WriteShape(Parameter parameter, Dimension[] axes)
    {
        if (Layout.IsFlat(parameter))
        {
            Expression size = (long?)axes[0].Size * axes[1].Size is <= int.MaxValue and long known
                ? (int)known
                : solver.Length(axes[0]).As(Types.Long) * solver.Length(axes[1]);
            Require(parameter, 0, size, "its rows × columns");
            return;
        }

        for (int i = 0; i < axes.Length; i++)
        {
            (Parameter Parameter, int Axis)? source = axes[i].Size is null ? Layout.SourceOf(axes[i]) : null;
            if (i == 1 && solver[parameter] is RowsStorage rows)
            {
                string origin =
                    source == (parameter, i) ? parameter.Name + "[0]" : source?.Parameter.Name ?? "the problem";
                WriteRows(rows, axes[i], origin);
            }
            else if (source != (parameter, i))
            {
                Require(parameter, i, solver.Length(axes[i]), source?.Parameter.Name ?? "the problem");
            }
        }
    }

    private void Require(Parameter parameter, int axis, Expression expected, string origin) =>
        body.Do(Runtime.RequireLength(solver[parameter].Length(axis), expected, parameter.Name, origin));
}
