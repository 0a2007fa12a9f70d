using Tropical.Generators.Ir;

namespace Tropical.Generators.Forms;

/// <summary>
/// Checks that an expression is convex and piecewise linear in the unknowns, from the way that it is put together.
/// Nothing is multiplied out, so it takes time in proportion to the text.
/// </summary>
internal sealed class Convexity(Problem problem)
{
    private Semifield Semifield => problem.Semifield;

    /// <summary>Throws unless an expression is convex, or with a sign of −1 concave.</summary>
    public void Require(Expr expr, int sign)
    {
        if (!expr.HasUnknown || sign == 0)
        {
            return;
        }

        if (Semifield.FactorsOf(expr) is { } factors)
        {
            factors.ForEach(factor => Require(factor.Base, sign * factor.Exponent.Sign));
            return;
        }

        Action<Expr, int> require = expr.Op switch
        {
            Op.Unknown or Op.Datum or Op.Number or Op.Infinity or Op.Length or Op.When => Accept,
            Op.Abs => RequireOfAbs,
            Op.Reduce when expr.Combiner == Op.Add => Semifield.IsTimes ? throw NotLinear(expr) : RequireOfOperand,
            Op.Max or Op.Min or Op.Reduce => RequireOfExtreme,
            Op.Raise => RequireOfOperand,
            Op.Multiply or Op.Divide => RequireOfScaled,
            Op.Add or Op.Negate or Op.Power or Op.Log => throw NotLinear(expr),
        };
        require(expr, sign);
    }

    /// <summary>The sign that an expression of the data has if each datum in it is positive, as weights are.</summary>
    public static int SignAsWritten(Expr data) =>
        data switch
        {
            { Op: Op.Number or Op.Infinity } => data.Value.Sign,
            { Op: Op.Negate } => -SignAsWritten(data.Operand),
            { Op: Op.Multiply or Op.Divide } => data.Operands.Aggregate(1, (sign, part) => sign * SignAsWritten(part)),
            _ => 1,
        };

    private static void Accept(Expr leaf, int sign) { }

    private void RequireOfOperand(Expr whole, int sign) => Require(whole.Operand, sign);

    private void RequireOfAbs(Expr abs, int sign)
    {
        if (!Semifield.IsMaxPlus || sign < 0)
        {
            throw Semifield.IsMaxPlus ? NotConvex(abs) : NotLinear(abs);
        }

        Require(abs.Operand, 1);
        Require(abs.Operand, -1);
    }

    private void RequireOfExtreme(Expr extreme, int sign)
    {
        bool isRightWayRound = Semifield.IsOplus(extreme, sign);
        try
        {
            foreach (Expr operand in extreme.Operands)
            {
                Require(operand, isRightWayRound ? sign : -sign);
            }
        }
        catch (MistakeException exception) when (!isRightWayRound && exception.Mistake.Kind == MistakeKind.NotConvex)
        {
            throw NotConvex(extreme);
        }

        // The wrong way round, it is still linear if only the data differ, as in min_j(x − a_j).
        if (!isRightWayRound && Slope(extreme) is null)
        {
            throw NotConvex(extreme);
        }
    }

    /// <summary>An unknown may be multiplied or divided by data, whose sign is then a precondition.</summary>
    private void RequireOfScaled(Expr product, int sign)
    {
        List<Expr> withUnknowns = [.. product.Operands.Where(operand => operand.HasUnknown)];
        bool dividesByUnknown = product.Op == Op.Divide && product.Operands[1].HasUnknown;
        if (Semifield.IsTimes || withUnknowns.Count > 1 || dividesByUnknown)
        {
            throw NotLinear(product);
        }

        foreach (Expr factor in product.Operands.Where(operand => !operand.HasUnknown))
        {
            sign *= SignAsWritten(factor);
        }

        Require(withUnknowns[0], sign);
    }

    /// <summary>
    /// The constant factor on each unknown, if an expression is linear with such factors; otherwise null.
    /// </summary>
    private Powers<Coordinate>? Slope(Expr expr)
    {
        if (!expr.HasUnknown)
        {
            return default(Powers<Coordinate>);
        }

        if (expr.Op == Op.Unknown)
        {
            bool varies = expr.Subscripts[0].From is { Op: Op.Datum };
            return varies ? null : Powers<Coordinate>.Of(Coordinate.Of(expr), 1);
        }

        if (Semifield.FactorsOf(expr) is { } factors)
        {
            Powers<Coordinate>? total = default(Powers<Coordinate>);
            foreach ((Expr factor, Rational exponent) in factors.Where(factor => !factor.Exponent.IsZero))
            {
                total *= Slope(factor)?.Pow(exponent);
            }

            return total;
        }

        if (expr.Operands.Select(Slope).Distinct().ToList() is not [{ } common])
        {
            return null;
        }

        bool variesWithIndex = common.Factors.Any(factor => factor.Base.Place.Bare == expr.Reduction?.Index);
        return common.IsEmpty || (expr.Combiner is Op.Max or Op.Min && !variesWithIndex) ? common : null;
    }

    /// <summary>In logarithms a product or a quotient of unknowns is a sum or a difference.</summary>
    private static string OtherSemifield(Expr expr) =>
        expr.Op is Op.Multiply or Op.Divide
            ? " If the unknowns are positive, and are nowhere added or subtracted, Semifield = Semifield.MaxTimes "
                + "solves their products and quotients."
            : "";

    private MistakeException NotConvex(Expr expr)
    {
        bool isOplus = expr.Op == Op.Abs || expr.Combiner == Semifield.SumOp();
        string rule = isOplus
            ? "A distance or a maximum of unknowns can be minimized or bounded from above, but not the reverse."
            : "A minimum of unknowns can be maximized or bounded from below, but not the reverse.";
        return new(
            MistakeKind.NotConvex,
            $"'{problem.Quote(expr.Span)}' makes the problem not convex. {rule}",
            expr.Span
        );
    }

    private MistakeException NotLinear(Expr expr)
    {
        if (
            Semifield.IsTimes
            && expr.Op != Op.Add
            && expr.Operands.FirstOrDefault(o => o.IsNegativeNumber) is { } negative
        )
        {
            return Coefficients.Negative(Semifield, negative);
        }

        string quoted = problem.Quote(expr.Span);
        string message = Semifield.IsTimes
            ? $"{Semifield} cannot express '{quoted}': an unknown can only be multiplied by positive data, divided, "
                + "raised to a power, and put in a maximum."
            : $"'{quoted}' is not linear: an unknown can only be multiplied or divided by data.{OtherSemifield(expr)}";
        return new(MistakeKind.NotLinear, message, expr.Span);
    }
}
