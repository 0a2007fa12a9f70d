using Tropical.Generators.Ir;

namespace Tropical.Generators.Forms;

/// <summary>
/// Takes the unknowns out of each minimum that stands the wrong way round: min(x − p, x − q) is x + min(−p, −q). Such
/// a part is convex only because its sides have one slope. Otherwise rounding could choose a side that is too high.
/// </summary>
internal static class CommonSlopes
{
    /// <param name="sign">1 where the expression must be convex, −1 for concave, and 0 for both.</param>
    public static Expr TakeOut(Expr expr, int sign = 1)
    {
        if (!expr.HasUnknown || expr.Op == Op.Unknown)
        {
            return expr;
        }

        if (expr.Combiner is Op.Max or Op.Min && sign != (expr.Combiner == Op.Max ? 1 : -1))
        {
            return Sum([Slope(expr), AtZero(expr)], expr.Span) ?? Expr.Number(0, expr.Span);
        }

        int factor = expr.Op switch
        {
            Op.Negate => -1,
            Op.Abs => 0,
            Op.Multiply or Op.Divide => Limit.SignOfFactors(expr),
            _ => 1,
        };
        return expr.With(expr.Operands.Select(operand => TakeOut(operand, sign * factor)));
    }

    /// <summary>Null stands for zero, here and below.</summary>
    private static Expr? Sum(IEnumerable<Expr?> terms, Span span) =>
        terms.OfType<Expr>().ToList() is { Count: > 0 } present ? Expr.Many(Op.Add, present, span) : null;

    private static Expr? Slope(Expr expr) =>
        expr switch
        {
            { HasUnknown: false } or { Combiner: Op.Abs } or { Op: Op.Reduce, Combiner: Op.Add } => null,
            { Op: Op.Unknown } => expr,
            { Combiner: Op.Max or Op.Min } => Slope(expr.Operand),
            _ => Linear(expr, Slope),
        };

    private static Expr? AtZero(Expr expr) =>
        expr switch
        {
            { HasUnknown: false } => expr,
            { Op: Op.Unknown } => null,
            { Op: Op.Add or Op.Negate or Op.Multiply or Op.Divide } => Linear(expr, AtZero),
            _ => expr.With(expr.Operands.Select(operand => AtZero(operand) ?? Expr.Number(0, operand.Span))),
        };

    /// <summary>A part of a sum or of a multiple is the sum or the multiple of the operands' parts.</summary>
    private static Expr? Linear(Expr expr, Func<Expr, Expr?> partOf)
    {
        if (expr.Op == Op.Add)
        {
            return Sum(expr.Operands.Select(partOf), expr.Span);
        }

        Expr? part = partOf(expr.Operands.First(operand => operand.HasUnknown));
        return part is null ? null
            : expr.Op == Op.Negate ? Expr.Unary(Op.Negate, part, expr.Span)
            : expr.With(expr.Operands.Select(operand => operand.HasUnknown ? part : operand));
    }
}
