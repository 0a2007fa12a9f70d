using Tropical.Generators.Ir;

namespace Tropical.Generators.Forms;

/// <summary>
/// A subscript that comes from the data or counts from the end, and so must be checked to be in range.
/// </summary>
/// <param name="Span">What it picks an element of.</param>
/// <param name="Conditions">It is used only where these hold.</param>
internal sealed record Lookup(Subscript Place, Parameter Span, Dimension Axis, EquatableArray<Condition> Conditions)
{
    public EquatableArray<Subscript> Indices => [.. Place.Indices.Union(Conditions.SelectMany(test => test.Indices))];

    /// <summary>The data that checking it reads.</summary>
    public IEnumerable<Expr> Reads => Conditions.SelectMany(test => test.Data).Append(Place.From).OfType<Expr>();

    /// <summary>
    /// Repeats some conditions on each datum that a reduction looks up. Its loop may run before they are tested, and
    /// they may be what keeps the index in range.
    /// </summary>
    public static Expr Protected(Expr expr, EquatableArray<Condition> conditions, bool isInLoop = false)
    {
        if (isInLoop && expr.Op == Op.Datum && expr.Subscripts.Any(at => at.From is not null))
        {
            return Expr.When(conditions, expr, Expr.Number(1));
        }

        isInLoop |= expr.Reduction is not null;
        bool mayChange = conditions.Count > 0 && expr.Operands.Count > 0 && (isInLoop || expr.HasReduction);
        return mayChange ? expr.With(expr.Operands.Select(operand => Protected(operand, conditions, isInLoop))) : expr;
    }

    /// <summary>Those of an inequality, each after any that it depends on.</summary>
    public static IEnumerable<Lookup> In(Inequality inequality, Layout layout)
    {
        IEnumerable<Lookup> Inside(Expr expr, EquatableArray<Condition> conditions) =>
            from element in expr.AndDescendants().Reverse()
            where element.Parameter is not null
            from axis in Enumerable.Range(0, element.Subscripts.Count)
            where element.Subscripts[axis].From is not null
            select new Lookup(
                element.Subscripts[axis],
                element.Parameter!,
                layout.AxesOf(element.Parameter!)[axis],
                conditions
            );

        // Each condition protects those after it.
        EquatableArray<Condition> all = inequality.Conditions;
        return all.SelectMany((test, i) => test.Data.SelectMany(side => Inside(side, [.. all.Take(i)])))
            .Concat(Inside(inequality.Value, all));
    }
}
