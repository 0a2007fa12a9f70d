using Tropical.Generators.Code;
using Tropical.Generators.Forms;
using Tropical.Generators.Ir;

namespace Tropical.Generators.Lowering;

/// <summary>The slow method that throws for the first bad number, or else returns the error for an overflow.</summary>
internal sealed class InvalidMethod
{
    private readonly SolverClass solver;
    private readonly DataReader data;

    private InvalidMethod(SolverClass solver, Body body) =>
        (this.solver, data) = (solver, new(body, new NumberArithmetic(solver)));

    public static Method Add(
        SolverClass solver,
        string name,
        IEnumerable<Variable> parameters,
        IReadOnlyList<Guard> guards
    )
    {
        Method method = solver.Add(
            new Method(name, Types.ArgumentException, parameters)
            {
                Comment = "Something was out of range. This finds what, and names it.",
                Inlining = Inlining.Never,
            }
        );

        // The data come first, so that a bad one is named rather than what is made of it.
        var writer = new InvalidMethod(solver, method.Body);
        writer.Write(guards.Where(guard => guard.Value.Op == Op.Datum));
        writer.data.Hoist(guards.Select(guard => guard.Atom));
        writer.Write(guards.Where(guard => guard.Value.Op != Op.Datum));
        method.Body.Return(
            Runtime.Overflow(guards.SelectMany(guard => guard.Value.Data).FirstOrDefault()?.Parameter!.Name)
        );
        return method;
    }

    private static Expression SideOf(Guard guard) => new TypeName(Types.Tightens).Dot($"{guard.Side}", Types.Tightens);

    private void Write(IEnumerable<Guard> guards)
    {
        foreach (var alike in guards.GroupBy(guard => (EquatableArray<Subscript>)[.. guard.Value.FreeIndices]))
        {
            using (data.Body.Nest())
            {
                foreach (Subscript index in alike.Key)
                {
                    data.Loop(index);
                }

                foreach (IGrouping<Parameter?, Guard> onParameter in alike.GroupBy(guard => guard.Value.Parameter))
                {
                    Write(onParameter, hasIndices: alike.Key.Count > 0);
                }
            }
        }
    }

    private void Write(IGrouping<Parameter?, Guard> guards, bool hasIndices)
    {
        if (hasIndices || !RangeTests.CoverSpan(solver, guards))
        {
            guards.ToList().ForEach(Write);
            return;
        }

        Parameter span = guards.Key!;
        Expression[] columns = solver.Layout.AxesOf(span) is [_, var axis]
            ? [new Labelled("columns:", solver.Length(axis))]
            : [];
        data.Body.Do(
            Runtime.CheckEach([solver[span].Variable, SideOf(guards.First()), new Text(span.Name), .. columns])
        );
    }

    private void Write(Guard guard)
    {
        Expr value = guard.Value;
        List<Expression> arguments = [data.Of(value), SideOf(guard), .. ElementNames.Of(value, data)];
        if (value.Op == Op.Datum && solver.Number.MayRound(value.Kind))
        {
            data.Body.Do(Runtime.CheckInteger(value.Kind, [data.Declared(value), .. arguments]));
        }

        if (solver.Number == NumberType.Float && value.Data.Any(datum => datum.Kind == NumberKind.Double))
        {
            var wide = new DataReader(data.Body, new DoubleArithmetic(solver));
            foreach (Subscript index in value.FreeIndices)
            {
                wide.SetIndex(index, data.Index(index));
            }

            data.Body.Do(Runtime.CheckRange([wide.Of(value), .. arguments]));
        }

        data.Body.Do(Runtime.Check([.. arguments]));
        if (guard.SignTest is var (symbol, need))
        {
            Expression isAllowed = arguments[0].Is(symbol, 0);
            data.Body.Do(
                Runtime.CheckFactor([isAllowed, arguments[0], new Text("must " + need), .. arguments.Skip(2)])
            );
        }
    }
}
