using Tropical.Generators.Code;
using Tropical.Generators.Forms;
using Tropical.Generators.Ir;

namespace Tropical.Generators.Lowering;

/// <summary>The checks that no row, element or member on the way to a number is null.</summary>
internal sealed class NullChecks(SolverClass solver, Body body)
{
    private const int NameAndTwoIndices = 4;

    private readonly HashSet<(Parameter?, EquatableArray<Member>)> always =
    [
        .. solver.Plan.Problem.Inequalities.SelectMany(AlwaysRead).Select(MemberOf),
    ];

    public void Write(Parameter parameter)
    {
        Storage storage = solver[parameter];
        List<EquatableArray<Member>> paths = PathsToReferences(parameter);
        var j = new Variable("j", Types.Int);
        var k = new Variable("k", Types.Int);
        Expression? isRowMissing = storage is RowsStorage rows ? Storage.IsMissing(parameter.Row!, rows.Row(j)) : null;
        if (paths.Count == 0 && isRowMissing is null)
        {
            return;
        }

        if (parameter.Holder is null)
        {
            Write(parameter, paths, storage.Variable, "");
            return;
        }

        using (body.For(j, storage.Length()))
        {
            if (isRowMissing is not null)
            {
                body.ThrowIf(
                    isRowMissing,
                    Runtime.Missing(new Text(parameter.Name), new Text(parameter.Name + "[{0}]"), j)
                );
            }

            if (parameter.Container != Container.Matrix)
            {
                Write(parameter, paths, storage.Variable.At(storage.ElementType, j), "[{0}]", j);
            }
            else if (paths.Count > 0)
            {
                using (body.For(k, (storage as RowsStorage)?.LengthOfRow(j) ?? storage.Length(1)))
                {
                    Write(parameter, paths, storage.At([j, k]), "[{0}, {1}]", j, k);
                }
            }
        }
    }

    /// <summary>Checks what is read only under conditions, where they hold. The indices must be in range.</summary>
    public void WriteUnderConditions()
    {
        var data = new DataReader(body, new NumberArithmetic(solver));
        var uses =
            from inequality in solver.Plan.Problem.Inequalities
            from datum in inequality.Value.Data
            where IsConditional(datum) && solver.Plan.Data.Any(read => MemberOf(read).Equals(MemberOf(datum)))
            from path in PathsTo(datum)
            let indices = datum.FreeIndices.Union(inequality.Conditions.SelectMany(test => test.Indices))
            group Expr.Read(datum.Parameter!, datum.Subscripts, path, default) by (
                Indices: new EquatableArray<Subscript>([.. indices]),
                inequality.Conditions
            );
        foreach (var alike in uses)
        {
            using (body.Nest())
            {
                data.Loops(alike.Key.Indices, alike.Key.Conditions);
                foreach (Expr owner in alike.Distinct())
                {
                    Expression missing = Runtime.Missing([.. ElementNames.Of(owner, data).Take(NameAndTwoIndices)]);
                    body.ThrowIf(data.Stored(owner).IsNull(), missing);
                }
            }
        }
    }

    private static (Parameter?, EquatableArray<Member>) MemberOf(Expr datum) => (datum.Parameter, datum.Path);

    /// <summary>The members that lead to each object on the way to a datum, outermost first.</summary>
    private static IEnumerable<EquatableArray<Member>> PathsTo(Expr datum)
    {
        // The parameter itself has been checked by then.
        Parameter parameter = datum.Parameter!;
        for (int length = parameter.Holder is null ? 1 : 0; length < datum.Path.Count; length++)
        {
            if ((length == 0 ? parameter.Type : datum.Path[length - 1].Type).IsReference)
            {
                yield return [.. datum.Path.Take(length)];
            }
        }
    }

    /// <summary>What decides whether an inequality is read, and where, is itself checked for every element.</summary>
    private static IEnumerable<Expr> AlwaysRead(Inequality inequality) =>
        inequality.Conditions.Count == 0
            ? inequality.Value.Data
            : inequality
                .Value.AndDescendants()
                .SelectMany(part => part.Op == Op.Reduce ? [part] : part.Subscripts.Select(at => at.From))
                .OfType<Expr>()
                .Concat(inequality.Conditions.SelectMany(test => test.Data))
                .SelectMany(part => part.Data);

    private bool IsConditional(Expr datum) => !always.Contains(MemberOf(datum));

    private List<EquatableArray<Member>> PathsToReferences(Parameter parameter) =>
        [
            .. solver
                .Plan.Data.Where(datum => datum.Parameter == parameter && !IsConditional(datum))
                .SelectMany(PathsTo)
                .Distinct(),
        ];

    private void Write(
        Parameter parameter,
        List<EquatableArray<Member>> paths,
        Expression element,
        string brackets,
        params Expression[] indices
    )
    {
        foreach (EquatableArray<Member> path in paths)
        {
            string name = parameter.Name + brackets + string.Concat(path.Select(member => "." + member.Name));
            Expression missing = Runtime.Missing([new Text(parameter.Name), new Text(name), .. indices]);
            body.ThrowIf(DataReader.Follow(element, path).IsNull(), missing);
        }
    }
}
