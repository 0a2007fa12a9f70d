using Tropical.Generators.Code;
using Tropical.Generators.Forms;
using Tropical.Generators.Ir;

namespace Tropical.Generators.Lowering;

/// <summary>A sum that is to be added to a row, times a factor.</summary>
/// <param name="Parts">The partial sums of each place that it adds to.</param>
internal sealed record SumLoop(Expr Sum, RowTerm Factor, SortedDictionary<int, Variable> Parts);

/// <summary>
/// Reads off the linear piece that an expression has at a point. It carries a factor down from the top, into the side
/// of each kink that is attained, and adds it to the slope of an unknown or multiplies an addend by it.
/// </summary>
/// <param name="origin">The point at which the constant is taken, or null for zero.</param>
internal sealed class RowWriter(
    ValueWriter values,
    SimplexKernel simplex,
    RowTotals totals,
    IReadOnlyList<Expression>? origin
)
{
    /// <summary>
    /// Takes on vectors as many elements of a sum as it can, and says how many; or gives null. It is null itself
    /// inside a sum, where a further one is a plain loop.
    /// </summary>
    public Func<SumLoop, Expression?>? SumOnVectors { get; init; }

    public bool HasSpread { get; init; }

    private Body Body => values.Data.Body;

    private Arithmetic Arithmetic => values.Data.Arithmetic;

    private Expression Zero => Arithmetic.Exact(0);

    private bool IsOnVectors => Arithmetic.Type == Types.Lanes;

    /// <summary>The parts of an expression that are in no sum.</summary>
    public static IEnumerable<Expr> OutsideSums(Expr expr) =>
        expr is { HasUnknown: true, Op: Op.Reduce, Combiner: Op.Add } ? []
        : expr.HasUnknown && expr.Op is Op.Multiply or Op.Divide ? OutsideSums(Limit.Split(expr).Scaled)
        : expr.HasUnknown && expr.Operands.Count > 0 ? expr.Operands.SelectMany(OutsideSums)
        : [expr];

    public void Write(Expr expr, RowTerm factor) => Carry(expr, new(factor, IsMasked: false, TakesAddends: true));

    private static Expression Times(Expression? factor, Expression value) =>
        factor switch
        {
            null => value,
            Prefix negation => -Times(negation.Operand, value),
            Real { Value: 1 } => value,
            _ => factor * value,
        };

    private Expression Abs(Expression value) =>
        value is Real real ? Arithmetic.Exact(Math.Abs(real.Value)) : Arithmetic.Apply(Operator.Of(Op.Abs), value);

    private Expression OrOne(Expression? factor) => factor ?? Arithmetic.Exact(1);

    private Expression Named(string name, Expression number) =>
        number is Variable or Real ? number : Body.Declare(name, number);

    private void Carry(Expr expr, Factor factor)
    {
        RowTerm term = factor.Term;
        if (expr.Op == Op.Negate)
        {
            Carry(expr.Operand, factor.With(term.Value is Prefix negation ? negation.Operand : -OrOne(term.Value)));
            return;
        }

        if (!expr.HasUnknown)
        {
            if (factor.TakesAddends && expr is not { Op: Op.Number, Value.IsZero: true })
            {
                AddConstant(values.Part(expr), factor);
            }

            return;
        }

        if (origin is not null && factor.TakesAddends && Limit.IsStraight(expr) && !Limit.ReductionsIn(expr).Any())
        {
            // Near the data this is small, where its addends by themselves would be large.
            AddConstant(Named("atOrigin", values.StraightAt(expr, origin)), factor);
            factor = factor with { TakesAddends = false };
        }

        switch (expr.Op)
        {
            case Op.Unknown:
                totals.Add(values.PlaceOf(expr), term);
                break;
            case Op.Add:
                expr.Operands.ToList().ForEach(operand => Carry(operand, factor));
                break;
            case Op.Multiply or Op.Divide:
                CarryThroughProduct(expr, factor);
                break;
            case Op.Abs:
                Expression signed = Runtime.Function("WithSignOf", OrOne(term.Value), values.Inside(expr.Operand));
                Carry(expr.Operand, factor.With(Body.Declare("signed", signed)));
                break;
            case Op.Max or Op.Min:
                CarryToWinner([.. expr.Operands], expr.Op == Op.Max, factor);
                break;
            default:
                CarryThroughReduction(expr, factor);
                break;
        }
    }

    private void AddConstant(Expression addend, Factor factor)
    {
        // A lane that has lost has a factor of 0, which would make NaN of an endless addend.
        Expression Masked(Expression product) =>
            factor.IsMasked ? Lanes.IfLess(Zero, factor.Term.Size!, product, Zero) : product;
        totals.Add(
            simplex.ConstantPlace,
            new(Masked(Times(factor.Term.Value, addend)), Masked(Times(factor.Term.Size, Abs(addend))), null)
        );
    }

    private void CarryThroughProduct(Expr product, Factor factor)
    {
        (Expr scaled, List<Expr> parts) = Limit.Split(product);
        (Expression? value, Expression? size, Expression? spread) = factor.Term;
        foreach (Expr part in parts)
        {
            Expression number = values.Part(part);
            bool divides = product.Op == Op.Divide;
            value = divides ? OrOne(value) / number : Times(value, number);
            size = divides ? OrOne(size) / Abs(number) : Times(size, Abs(number));
            if (HasSpread)
            {
                spread = Times(spread, divides ? SpreadOf(part) / Abs(number) / Abs(number) : SpreadOf(part));
            }
        }

        (value, size) = (Named("factor", value!), Named("factorSize", size!));
        Carry(scaled, factor with { Term = new(value, size, HasSpread ? Named("factorSpread", spread!) : null) });
    }

    private void CarryToWinner(List<Expr> operands, bool isMax, Factor factor)
    {
        if (operands.Count == 1)
        {
            Carry(operands[0], factor);
            return;
        }

        List<Expr>[] halves = [.. operands.InRunsOf((operands.Count + 1) / 2)];
        Expression[] best = [.. halves.Select(half => Arithmetic.Extreme(isMax, [.. half.Select(values.Inside)]))];
        if (best[0] is Variable && best[0] == best[1])
        {
            // The compiler warns of a variable that is compared with itself.
            CarryToWinner(halves[0], isMax, factor);
            return;
        }

        (Expression less, Expression greater) = isMax ? (best[0], best[1]) : (best[1], best[0]);
        if (!IsOnVectors)
        {
            values.Within(Body.If(less.Is("<", greater)), () => CarryToWinner(halves[1], isMax, factor));
            values.Within(Body.Block("else"), () => CarryToWinner(halves[0], isMax, factor));
            return;
        }

        for (int half = 0; half < 2; half++)
        {
            Expression IfWinning(string name, Expression? number) =>
                Body.Declare(
                    name,
                    half == 1
                        ? Lanes.IfLess(less, greater, OrOne(number), Zero)
                        : Lanes.IfLess(less, greater, Zero, OrOne(number))
                );

            RowTerm share = new(IfWinning("share", factor.Term.Value), IfWinning("shareSize", factor.Term.Size), null);
            CarryToWinner(halves[half], isMax, factor with { Term = share, IsMasked = true });
        }
    }

    private void CarryThroughReduction(Expr expr, Factor factor)
    {
        Subscript index = expr.Reduction!.Index;
        DataReader data = values.Data;
        if (expr.Combiner != Op.Add)
        {
            Variable winner = values.Winner(expr);
            data.SetIndex(index, winner);
            values.Within(Body.If(winner.Is(">=", 0)), () => Carry(expr.Operand, factor));

            // The greatest of nothing is −∞, which removes the row.
            using (Body.Block("else"))
            {
                AddConstant(Arithmetic.Exact(expr.Reduction.Operator.OfNothing), factor);
            }
        }
        else if (SumOnVectors is null)
        {
            values.Within(data.Loop(index), () => Carry(expr.Operand, factor));
        }
        else
        {
            CarryThroughSum(expr, factor.Term, SumOnVectors);
        }
    }

    private void CarryThroughSum(Expr sum, RowTerm factor, Func<SumLoop, Expression?> onVectors)
    {
        var own = new RowTotals(values.Data, simplex);
        SortedDictionary<int, Variable> parts = own.DeclarePartialSums(sum.Operand);
        Expression first = onVectors(new(sum, factor, parts)) ?? 0;
        Variable j = values.Data.NewIndex(sum.Reduction!.Index);
        Expression length = values.Data.Solver.Length(sum.Reduction.Index.Dimension!);
        values.Within(Body.For(new(j, first), j.Is("<", length), new Line.Assign(j, 1, "+=")), () =>
        {
            own.Start([sum.Operand], hasSpread: false);
            new RowWriter(values, simplex, own, origin).Write(sum.Operand, factor);
            own.MoveTo(parts, Body.Declare("part", new Binary(j, "&", SimplexKernel.PartsOfASum - 1, Types.Int)));
        });
    }

    /// <summary>What the allowance of a part of the data is proportional to. A difference has its operands'.</summary>
    private Expression SpreadOf(Expr part) =>
        part.Op switch
        {
            _ when part.IsWhole => Abs(values.Part(part)),
            Op.Add => part.Operands.Select(SpreadOf).Aggregate((a, b) => a + b),
            Op.Multiply => part.Operands.Select(SpreadOf).Aggregate((a, b) => a * b),
            Op.Negate or Op.Abs => SpreadOf(part.Operand),
            Op.Divide => SpreadOf(part.Operand) / Abs(values.Part(part.Operands[1])),
            _ => Abs(values.Part(part)),
        };

    /// <summary>What a part of the expression is multiplied by.</summary>
    /// <param name="IsMasked">Whether it is zero in the lanes where another side of a kink is attained.</param>
    /// <param name="TakesAddends">False inside a part whose value at the origin has been taken whole.</param>
    private sealed record Factor(RowTerm Term, bool IsMasked, bool TakesAddends)
    {
        public Factor With(Expression value) => this with { Term = Term with { Value = value } };
    }
}
