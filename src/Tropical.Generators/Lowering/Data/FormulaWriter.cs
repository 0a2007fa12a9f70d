using Tropical.Generators.Code;
using Tropical.Generators.Forms;
using Tropical.Generators.Ir;
using Tropical.Generators.Plans;

namespace Tropical.Generators.Lowering;

/// <summary>Computes the steps of a closed form within one method.</summary>
/// <param name="term">Gives a term, by its number, as powers of values and a constant.</param>
internal sealed class FormulaWriter(Body body, Arithmetic arithmetic, Func<int, Rational, FormulaWriter.Powers> term)
{
    private readonly Dictionary<Step, Expression> steps = [];

    /// <summary>The steps that are fields rather than locals.</summary>
    public IReadOnlyDictionary<Step, Expression> Held { get; init; } = new Dictionary<Step, Expression>();

    private SolverClass Solver => arithmetic.Solver;

    private Semifield Semifield => Solver.Semifield;

    /// <summary>A writer that computes the terms from the data.</summary>
    public static FormulaWriter From(DataReader data, IReadOnlyDictionary<Step, Expression>? held = null)
    {
        Powers Term(int number, Rational exponent)
        {
            // The atoms are found by their own signs, so the coefficient is written out before it is inverted.
            Monomial coefficient = data.Solver.Plan.Terms[number].Coefficient;
            return new(
                [.. data.Factors(coefficient).Select(atom => (atom.Base, atom.Exponent * exponent))],
                (coefficient with { Powers = default }).Pow(exponent)
            );
        }

        return new(data.Body, data.Arithmetic, Term) { Held = held ?? new Dictionary<Step, Expression>() };
    }

    public void Write(Step step, bool withNote = true)
    {
        Expression value = Of(step.Value, isInverted: step.HoldsInverse);
        string? note = withNote && (step.Note ?? Origin(step)) is { } text ? Words.Shorten(text) : null;
        if (Held.TryGetValue(step, out Expression? field))
        {
            body.Add(new Line.Assign(steps[step] = field, value, Note: note));
        }
        else
        {
            steps[step] = body.Declare(new Variable(step.Name, arithmetic.Type), value, note);
        }
    }

    public Expression Of(Formula formula, bool isInverted = false)
    {
        if (formula is OplusFormula oplus)
        {
            bool isMax = isInverted ? !Semifield.IsMax : Semifield.IsMax;
            return oplus.IsZero
                ? arithmetic.Zero(isInverted)
                : arithmetic.Extreme(isMax, [.. oplus.Operands.Select(operand => Of(operand, isInverted))]);
        }

        Monomial constant = Monomial.One(Semifield);
        List<(Expression, Rational)> factors = [];
        foreach (
            (Formula factor, Rational power) in formula is OtimesFormula product ? product.Factors : [(formula, 1)]
        )
        {
            Rational exponent = isInverted ? -power : power;
            if (factor is TermFormula { Index: var number } && term(number, exponent) is var parts)
            {
                factors.AddRange(parts.Factors);
                constant *= parts.Constant;
            }
            else
            {
                factors.Add(Factor(factor, exponent));
            }
        }

        // A root of a constant is an atom.
        factors.AddRange(constant.Factors.Select(root => (arithmetic.Constant(root.Base.Value.Value), root.Exponent)));
        return arithmetic.Product(factors, constant.Constant);
    }

    /// <summary>The paper's formula for a step that only takes an extreme from a pass.</summary>
    private string? Origin(Step step)
    {
        Monomial? coefficient = step.Value is TermFormula { Index: var number }
            ? Solver.Plan.Terms[number].Coefficient
            : null;
        if (coefficient?.OnlyFactor is not ({ Body: { } inner } atom, var exponent) || exponent != 1)
        {
            return null;
        }

        var extreme = new Extreme(atom, inner, step.Name, step.HoldsInverse);
        return $"{(extreme.IsMax ? "max" : "min")}_{atom.Index}({Notation.Plain.Of(extreme.Element.ToExpr())})";
    }

    private (Expression, Rational) Factor(Formula factor, Rational exponent) =>
        factor switch
        {
            Step step => (steps[step], step.HoldsInverse ? -exponent : exponent),
            BetweenFormula between => (Between(between), exponent),
            _ when Choice(factor) is { } choice => (choice, exponent),
            _ => (Of(factor, isInverted: exponent.Sign < 0), exponent.Abs),
        };

    /// <summary>The runtime's call for a formula that places an element of a span, or null for any other.</summary>
    private Expression? Choice(Formula formula)
    {
        Expression Inverse(Formula inverse) => Of(inverse, isInverted: true);
        return formula switch
        {
            FiniteEndFormula(var low, var high) => Runtime.Between(Of(low), Inverse(high), new Real(0, Types.Number)),
            BalanceFormula(var p, var q, var share) => Runtime.Function(
                "Balance",
                Of(p),
                Inverse(q),
                arithmetic.Constant(share)
            ),
            WishedFormula(var wish, var low, var high) => Runtime.Function("Wished", Of(wish), Of(low), Inverse(high)),
            LeastOrGreatestFormula(var low, var high) => Runtime.Function("LeastOrGreatest", Of(low), Inverse(high)),
            GreatestOrOneFormula(var low, var high) => Runtime.Function("GreatestOrOne", Of(low), Inverse(high)),
            _ => null,
        };
    }

    private Expression Between(BetweenFormula between)
    {
        Expression low = Of(between.Low);
        Expression high = Of(between.InverseHigh, isInverted: true);
        if (Solver.Problem.Find(Role.Pick) is { } pick)
        {
            Expression fraction = Solver[pick].At([between.Coordinate]);
            return between.MayStayLoose ? Runtime.Picked(low, high, fraction) : Runtime.Between(low, high, fraction);
        }

        if (Semifield.IsTimes)
        {
            return Runtime.Between(low, high);
        }

        return Semifield.IsMax ? Runtime.Middle(low, high) : Runtime.Middle(high, low);
    }

    /// <summary>A power of a term.</summary>
    internal sealed record Powers(List<(Expression Base, Rational Exponent)> Factors, Monomial Constant);
}
