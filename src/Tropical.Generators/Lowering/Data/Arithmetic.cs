using Tropical.Generators.Code;
using Tropical.Generators.Ir;

namespace Tropical.Generators.Lowering;

/// <summary>Builds arithmetic on one type of generated code. Each type changes only what it must.</summary>
internal abstract class Arithmetic(SolverClass solver, CodeType type)
{
    /// <summary>
    /// A sum is put over a common denominator that is less than this, so that a third is one division.
    /// </summary>
    private const int SmallDenominators = 100;

    public SolverClass Solver => solver;

    public CodeType Type => type;

    protected Semifield Semifield => solver.Semifield;

    /// <summary>A constant that needs no rounding, such as an infinity.</summary>
    public virtual Expression Exact(double value) => new Real(value, type);

    /// <summary>A constant of the problem.</summary>
    public virtual Expression Constant(Rational value) => Exact(value.ToDouble());

    /// <summary>A datum, given in its declared type.</summary>
    public virtual Expression Read(Expression declared, NumberKind kind)
    {
        if (kind == solver.Number.Kind)
        {
            return declared;
        }

        if (kind.IsInstant())
        {
            return new Retyped(Runtime.Ticks(declared).Dot("Value", Types.Double), Types.Number);
        }

        // An integer that the solver cannot hold becomes NaN, which the checks then explain.
        if (solver.Number.MayRound(kind))
        {
            return Runtime.Whole(declared);
        }

        return kind == NumberKind.Float ? Runtime.Widen(declared) : declared.As(Types.Number);
    }

    /// <summary>The runtime's function for an operation. Its maximum and minimum pass NaN on.</summary>
    public virtual Expression Apply(Operator operation, params Expression[] operands) =>
        Runtime.Function(operation.Function!, operands);

    public virtual Expression Log(Expression number) =>
        Runtime.Log(number) is var log && type == Types.Double ? log : log.As(type);

    public virtual Expression Pow(Expression number, Rational exponent) =>
        exponent == 1 ? number : Runtime.Pow(number, exponent.ToDouble());

    /// <summary>
    /// The greatest or least of valid numbers. In a times semifield it passes on the NaN of an overflow.
    /// </summary>
    public virtual Expression Extreme(bool isMax, IReadOnlyList<Expression> operands) =>
        Tree(operands, 2, pair => Apply(Operator.Of(isMax ? Op.Max : Op.Min), pair));

    /// <summary>𝟘, or its inverse.</summary>
    public Expression Zero(bool isInverse) => Exact(Semifield.Doubles.Power(Semifield.Zero, isInverse ? -1 : 1));

    /// <summary>The semifield product of some powers and a constant.</summary>
    public Expression Product(IEnumerable<(Expression Base, Rational Exponent)> factors, Rational constant)
    {
        List<(Expression Base, Rational Exponent)> all = [.. factors.OrderBy(factor => factor.Exponent.Sign < 0)];
        if (all.Count == 0)
        {
            return Constant(constant);
        }

        return Semifield.IsTimes ? Quotient(all, constant) : Linear(all, constant);
    }

    /// <summary>Combines operands in a balanced tree of as few calls as possible, each of at most so many.</summary>
    protected static Expression Tree(IReadOnlyList<Expression> operands, int arity, Func<Expression[], Expression> call)
    {
        if (operands.Count <= arity)
        {
            return operands.Count == 1 ? operands[0] : call([.. operands]);
        }

        int branches = Math.Min(arity, (operands.Count + arity - 1) / arity);
        int size = (operands.Count + branches - 1) / branches;
        return call([.. operands.InRunsOf(size).Select(run => Tree(run, arity, call))]);
    }

    /// <summary>A constant that multiplies or divides.</summary>
    protected virtual Expression Factor(Rational value) => Constant(value);

    private Expression Linear(List<(Expression Base, Rational Exponent)> terms, Rational constant)
    {
        Rational common = 1;
        foreach ((_, Rational exponent) in terms)
        {
            common *= new Rational((exponent * common).Denominator, 1);
        }

        Rational divisor = common < SmallDenominators ? common : 1;
        Expression? sum = null;
        foreach ((Expression term, Rational exponent) in terms)
        {
            Rational weight = exponent * divisor;
            if (sum is null)
            {
                sum = weight.Abs != 1 ? Factor(weight) * term : (weight.Sign > 0 ? term : -term);
                continue;
            }

            Expression size = weight.Abs == 1 ? term : Factor(weight.Abs) * term;
            sum = weight.Sign > 0 ? sum + size : sum - size;
        }

        sum = divisor == 1 ? sum! : sum! / Factor(divisor);
        if (constant.IsZero)
        {
            return sum;
        }

        return constant.Sign > 0 ? sum + Constant(constant) : sum - Constant(constant.Abs);
    }

    private Expression Quotient(List<(Expression Base, Rational Exponent)> factors, Rational constant)
    {
        Expression? product = constant != 1 || factors[0].Exponent.Sign < 0 ? Constant(constant) : null;
        foreach ((Expression factor, Rational exponent) in factors)
        {
            Expression power = Pow(factor, exponent.Abs);
            product = product is null ? power : (exponent.Sign > 0 ? product * power : product / power);
        }

        return product!;
    }
}
