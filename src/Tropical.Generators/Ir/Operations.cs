namespace Tropical.Generators.Ir;

/// <summary>A semifield's operations, written in ordinary arithmetic.</summary>
internal static class Operations
{
    public static Op SumOp(this Semifield semifield) => semifield.IsMax ? Op.Max : Op.Min;

    /// <summary>
    /// Whether a power of an expression is a ⊕ of that power of its operands. In max-plus, max(a, b) is one, and so is
    /// −min(a, b).
    /// </summary>
    public static bool IsOplus(this Semifield semifield, Expr expr, Rational exponent)
    {
        Op opposite = semifield.IsMax ? Op.Min : Op.Max;
        return expr.Combiner == (exponent.Sign > 0 ? semifield.SumOp() : opposite);
    }

    public static Expr Identity(this Semifield semifield, bool isZero, Span span = default)
    {
        double value = isZero ? semifield.Zero : semifield.One;
        return double.IsInfinity(value) ? Expr.Infinity(Math.Sign(value), span) : Expr.Number((int)value, span);
    }

    /// <summary>The greatest of nothing is −∞, but a times semifield has nothing below zero.</summary>
    public static Expr WithOwnZero(this Semifield semifield, Expr extreme) =>
        semifield.IsTimes && extreme is { Op: Op.Infinity, Value.Sign: < 0 } ? Expr.Number(0, extreme.Span) : extreme;

    public static Expr Product(this Semifield semifield, IEnumerable<Expr> factors, Span span)
    {
        IEnumerable<Expr> others = factors.Where(factor => factor.Op != Op.Number || factor.Value != semifield.One);
        Op otimes = semifield.IsTimes ? Op.Multiply : Op.Add;
        return Expr.Many(otimes, others.DefaultIfEmpty(semifield.Identity(isZero: false, span)), span);
    }

    public static Expr Power(this Semifield semifield, Expr operand, Rational exponent, Span span)
    {
        if (semifield.IsTimes)
        {
            return Expr.Power(operand, exponent, span);
        }

        if (exponent.Sign < 0)
        {
            return Expr.Unary(Op.Negate, semifield.Power(operand, -exponent, span), span);
        }

        return exponent == 1 ? operand : Expr.Many(Op.Multiply, [Expr.Number(exponent, span), operand], span);
    }

    /// <summary>The factors of an expression that is a product of powers in the semifield, or null.</summary>
    public static List<(Expr Base, Rational Exponent)>? FactorsOf(this Semifield semifield, Expr expr) =>
        semifield.IsTimes ? FactorsOfProduct(expr) : TermsOfSum(expr);

    private static List<(Expr, Rational)>? TermsOfSum(Expr expr) =>
        expr switch
        {
            { Op: Op.Add } => [.. expr.Operands.Select(operand => (operand, (Rational)1))],
            { Op: Op.Negate } => [(expr.Operand, -1)],
            { Op: Op.Multiply, Operands: [{ Op: Op.Number } weight, var weighted] } => [(weighted, weight.Value)],
            { Op: Op.Multiply, Operands: [var weighted, { Op: Op.Number } weight] } => [(weighted, weight.Value)],
            { Op: Op.Divide, Operands: [var dividend, { Op: Op.Number } divisor] } => [(dividend, 1 / divisor.Value)],
            _ => null,
        };

    private static List<(Expr, Rational)>? FactorsOfProduct(Expr expr) =>
        expr switch
        {
            _ when expr.Operands.Any(operand => operand.IsNegativeNumber) => null,
            { Op: Op.Multiply } => [.. expr.Operands.Select(operand => (operand, (Rational)1))],
            { Op: Op.Divide } => [(expr.Operand, 1), (expr.Operands[1], -1)],
            { Op: Op.Power } => [(expr.Operand, expr.Value)],
            _ => null,
        };
}
