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
            Walk(limit.Value, Tightens.Upwards, limit);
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

    private void Walk(Expr expr, Tightens side, Limit limit)
    {
        if (expr.Op == Op.Log || IsAsWritten(expr))
        {
            Add(expr.Op == Op.Log ? expr.Operand : expr, side, SignRule.None, limit);
            return;
        }

        if (expr.Op is Op.Multiply or Op.Divide)
        {
            WalkProduct(expr, side, limit);
            return;
        }

        side = expr.Op switch
        {
            Op.Negate => Opposite(side),
            Op.Abs => Tightens.BothWays,
            _ => side,
        };
        foreach (Expr operand in expr.Operands)
        {
            Walk(operand, side, limit);
        }
    }

    private void WalkProduct(Expr product, Tightens side, Limit limit)
    {
        Expr scaled = product.Operands.First(operand => !IsAsWritten(operand));
        bool isStraight = Limit.IsStraight(scaled);
        SignRule rule = (isStraight, product.Op == Op.Divide) switch
        {
            (true, true) => SignRule.NotZero,
            (true, false) => SignRule.None,
            (false, true) => SignRule.Positive,
            (false, false) => SignRule.NotNegative,
        };
        foreach (Expr factor in product.Operands.Where(IsAsWritten))
        {
            bool isNegated = Convexity.SignAsWritten(factor) < 0;
            bool mayHaveEitherSign = isStraight && factor.Op != Op.Number && !factorsHaveSigns;
            side = mayHaveEitherSign ? Tightens.BothWays : (isNegated ? Opposite(side) : side);

            // A times semifield refuses a negative number itself, and a zero if it could tighten.
            Expr size = isNegated ? Expr.Unary(Op.Negate, factor, factor.Span) : factor;
            Add(
                size,
                semifield.IsTimes ? Tightens.Upwards : Tightens.BothWays,
                semifield.IsTimes ? SignRule.None : rule,
                limit
            );
        }

        Walk(scaled, side, limit);
    }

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
