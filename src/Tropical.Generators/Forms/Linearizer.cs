using Tropical.Generators.Ir;

namespace Tropical.Generators.Forms;

/// <summary>Makes the limits of a convex problem. Nothing is multiplied out.</summary>
internal sealed class Linearizer(ConvexProblem problem)
{
    /// <summary>The runtime cites a row by so many indices.</summary>
    public const int MostIndices = 3;

    private Semifield Semifield => problem.Semifield;

    public List<Limit> Limits() => [.. problem.Inequalities.SelectMany(LimitsOf)];

    /// <summary>
    /// The one part of an expression that holds its reductions, past any addends and factors, and its sign.
    /// </summary>
    private static (Expr Part, int Sign) Spine(Expr expr, int sign)
    {
        IEnumerable<Expr> inner = expr.Operands.Where(HasReduction);
        int factor = expr.Op switch
        {
            Op.Add => 1,
            Op.Negate => -1,
            Op.Multiply or Op.Divide => Limit.SignOfFactors(expr),
            _ => 0,
        };
        return factor != 0 && inner.ToList() is [var only] ? Spine(only, sign * factor) : (expr, sign);
    }

    private static bool HasReduction(Expr expr) => Limit.ReductionsIn(expr).Any();

    private static Expr Substitute(Expr whole, Expr part, Expr replacement) =>
        ReferenceEquals(whole, part) ? replacement
        : whole.HasUnknown && whole.Operands.Count > 0
            ? whole.With(whole.Operands.Select(operand => Substitute(operand, part, replacement)))
        : whole;

    /// <summary>max_j(f) − d ≤ 0 says that f − d ≤ 0 for each j, and then a pass can look for the worst j.</summary>
    private static IEnumerable<Limit> Open(Limit limit)
    {
        if (!HasReduction(limit.Value))
        {
            return [limit];
        }

        (Expr top, int sign) = Spine(limit.Value, 1);
        if (top.Combiner != (sign > 0 ? Op.Max : Op.Min) || (top.Op == Op.Reduce && limit.Indices.Count == MostIndices))
        {
            return [limit];
        }

        IReadOnlyList<Subscript> indices = top.Reduction is { } over ? [.. limit.Indices, over.Index] : limit.Indices;
        return top.Operands.SelectMany(part =>
            Open(limit with { Value = Substitute(limit.Value, top, part), Indices = indices })
        );
    }

    private IEnumerable<Limit> LimitsOf(Inequality inequality)
    {
        Expr value = Linear(inequality.Value);
        bool isNegated = inequality.Sign * Semifield.Doubles.Direction < 0;
        value = isNegated ? Expr.Unary(Op.Negate, value, value.Span) : value;
        return Open(
            new(inequality.Statement, value, inequality.Indices, inequality.Conditions)
            {
                Comparison = inequality.Comparison,
            }
        );
    }

    /// <summary>
    /// In a times semifield, the logarithm of an expression. Elsewhere only indices from data change.
    /// </summary>
    private Expr Linear(Expr expr)
    {
        if (!expr.HasUnknown)
        {
            return Semifield.IsTimes ? Expr.Unary(Op.Log, expr, expr.Span) : expr;
        }

        if (expr.Op == Op.Unknown)
        {
            return expr.Subscripts[0].From is null || !problem.IsUnrolled ? expr : Chosen(expr);
        }

        if (Semifield.IsTimes && Semifield.FactorsOf(expr) is { } factors)
        {
            var plus = Semifield with { IsTimes = false };
            return Expr.Many(
                Op.Add,
                factors.Select(factor => plus.Power(Linear(factor.Base), factor.Exponent, expr.Span)),
                expr.Span
            );
        }

        return expr.Op == Op.Raise
            ? Expr.Many(Op.Multiply, [expr.Operands[1], Linear(expr.Operand)], expr.Span)
            : expr.With(expr.Operands.Select(Linear));
    }

    /// <summary>An element that the data choose is the sum of all, each with a factor of 0 or 1.</summary>
    private Expr Chosen(Expr unknown)
    {
        Expr Share(Coordinate one)
        {
            Expr factor = Expr.When([new(unknown.Subscripts[0], "==", one.Place)], Expr.Number(1), Expr.Number(0));
            return Expr.Many(
                Op.Multiply,
                [factor, Expr.Read(one.Unknown, [one.Place], [], unknown.Span)],
                unknown.Span
            );
        }

        return Expr.Many(
            Op.Add,
            problem.Coordinates.Where(one => one.Unknown == unknown.Parameter).Select(Share),
            unknown.Span
        );
    }
}
