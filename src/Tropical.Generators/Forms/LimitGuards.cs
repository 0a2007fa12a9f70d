using Tropical.Generators.Ir;

namespace Tropical.Generators.Forms;

/// <summary>Derives what the data of some limits must satisfy, from where each stands.</summary>
/// <param name="factorsHaveSigns">Whether other guards keep every factor from being negative.</param>
internal sealed class LimitGuards(Semifield semifield, bool factorsHaveSigns = false)
{
    private readonly List<Guard> guards = [];

    /// <summary>A guard for each addend and each factor.</summary>
    public List<Guard> Of(IEnumerable<Limit> limits)
    {
        foreach (Limit limit in limits)
        {
            Walk(limit.Value, Tightens.Upwards, limit, addend => addend);
        }

        return
        [
            .. guards
                .GroupBy(guard => (guard.Atom, guard.Sign), guard => guard.Side)
                .Select(same => new Guard(same.Key.Atom, same.Aggregate((a, b) => a | b), same.Key.Sign)),
        ];
    }

    /// <summary>Some guards, after one for each datum that only enters them by way of arithmetic.</summary>
    public static List<Guard> WithTheirData(IReadOnlyList<Guard> guards) =>
        [
            .. guards
                .Where(guard => guard.Value.Op != Op.Datum)
                .SelectMany(guard => Guard.AlwaysRead(guard.Value))
                .Distinct()
                .Select(datum => new Guard(new(datum), Tightens.Indirectly)),
            .. guards,
        ];

    private static Tightens Opposite(Tightens side) => side == Tightens.BothWays ? side : side ^ Tightens.BothWays;

    /// <summary>Whether it is data as the user gave them. A logarithm may be negative where they may not.</summary>
    private static bool IsAsWritten(Expr expr) =>
        !expr.HasUnknown && !expr.AndDescendants().Any(part => part.Op == Op.Log);

    /// <param name="scale">Applies to an addend the factors of any sign that stand above it.</param>
    private void Walk(Expr expr, Tightens side, Limit limit, Func<Expr, Expr> scale)
    {
        if (expr.Op == Op.Log)
        {
            Add(expr.Operand, side, SignRule.None, limit);
        }
        else if (IsAsWritten(expr) && expr.Op != Op.Negate)
        {
            Add(side == Tightens.BothWays || expr.Op == Op.Number ? expr : scale(expr), side, SignRule.None, limit);
        }
        else if (expr.Op is Op.Multiply or Op.Divide)
        {
            WalkProduct(expr, side, limit, scale);
        }
        else
        {
            side = expr.Op == Op.Negate ? Opposite(side) : (expr.Op == Op.Abs ? Tightens.BothWays : side);
            foreach (Expr operand in expr.Operands)
            {
                Walk(operand, side, limit, scale);
            }
        }
    }

    private void WalkProduct(Expr product, Tightens side, Limit limit, Func<Expr, Expr> scale)
    {
        Expr scaled = product.Operands.First(operand => !IsAsWritten(operand));
        bool isStraight = Limit.IsStraight(scaled);
        foreach (Expr factor in product.Operands.Where(IsAsWritten))
        {
            bool mayHaveEitherSign = isStraight && factor.Op != Op.Number && !factorsHaveSigns;
            bool isNegated = Convexity.SignAsWritten(factor) < 0;
            Expr size = isNegated ? Expr.Unary(Op.Negate, factor, factor.Span) : factor;
            side = isNegated ? Opposite(side) : side;
            if (semifield.IsTimes)
            {
                // A times semifield refuses a negative number itself, so an exponent that may be one goes in bars.
                side = mayHaveEitherSign ? Tightens.BothWays : side;
                Add(mayHaveEitherSign ? Expr.Unary(Op.Abs, size, size.Span) : size, Tightens.Upwards, default, limit);
                continue;
            }

            Add(size, Tightens.BothWays, RuleFor(product, isStraight), limit);
            scale = mayHaveEitherSign ? Under(size, product, scale) : scale;
        }

        Walk(scaled, side, limit, scale);
    }

    private static SignRule RuleFor(Expr product, bool isStraight) =>
        (isStraight, product.Op == Op.Divide) switch
        {
            (true, true) => SignRule.NotZero,
            (true, false) => SignRule.None,
            (false, true) => SignRule.Positive,
            (false, false) => SignRule.NotNegative,
        };

    /// <summary>Whether an addend tightens depends on the sign of its factor, so their product is guarded.</summary>
    private static Func<Expr, Expr> Under(Expr factor, Expr product, Func<Expr, Expr> outer) =>
        addend =>
            outer(
                product.Op == Op.Divide
                    ? Expr.Divide(addend, factor, product.Span)
                    : Expr.Many(Op.Multiply, [factor, addend], product.Span)
            );

    private void Add(Expr data, Tightens side, SignRule sign, Limit limit)
    {
        if (data.Op == Op.Negate && sign == SignRule.None)
        {
            (data, side) = (data.Operand, Opposite(side));
        }

        if (data.Op is not (Op.Number or Op.Infinity))
        {
            guards.Add(new(new(Expr.When(limit.Conditions, data, Expr.Number(1)).Canonical()), side, sign));
        }
    }
}
