using Tropical.Generators.Code;
using Tropical.Generators.Ir;

namespace Tropical.Generators.Lowering;

/// <summary>Arithmetic on the solver's own numbers.</summary>
/// <param name="avoidsHelpers">Whether to call intrinsics directly, as the JIT stops inlining in a long method.</param>
internal sealed class NumberArithmetic(SolverClass solver, bool avoidsHelpers = false)
    : Arithmetic(solver, Types.Number)
{
    public override Expression Extreme(bool isMax, IReadOnlyList<Expression> operands)
    {
        string name = isMax ? "Max" : "Min";
        if (Semifield.IsTimes)
        {
            return Tree(operands, 2, pair => new TypeName(Types.Math).Call(name, Type, pair));
        }

        return avoidsHelpers && Solver.Target.HasNativeMax
            ? Tree(operands, 2, pair => new TypeName(Type).Call(name + "Native", Type, pair))
            : Tree(operands, 4, run => Runtime.Function(name, run));
    }
}

/// <summary>
/// Arithmetic on doubles, in which the second look and rows are computed whatever the solver computes in.
/// </summary>
internal sealed class DoubleArithmetic(SolverClass solver) : Arithmetic(solver, Types.Double)
{
    private static readonly TypeName Math = new(Types.Math);

    public override Expression Read(Expression declared, NumberKind kind) =>
        kind switch
        {
            NumberKind.Double => new Retyped(declared, Type),
            NumberKind.Float => new Retyped(Runtime.Widen(declared), Type),
            _ when kind.IsInstant() => Runtime.Ticks(declared).Dot("Value", Type),
            _ when Solver.Number.MayRound(kind) => Runtime.Whole(declared).As(Type),
            _ => declared.As(Type),
        };

    public override Expression Apply(Operator operation, params Expression[] operands) =>
        Math.Call(Words.Capitalize(operation.Noun), Type, operands);

    public override Expression Extreme(bool isMax, IReadOnlyList<Expression> operands) =>
        Tree(operands, 2, pair => Math.Call(isMax ? "Max" : "Min", Type, pair));

    public override Expression Pow(Expression number, Rational exponent)
    {
        if (exponent == 1)
        {
            return number;
        }

        // A loop on vectors must give the same bits.
        if (Solver.Number == NumberType.Double)
        {
            return base.Pow(number, exponent);
        }

        return exponent == Rational.Half
            ? Math.Call("Sqrt", Type, number)
            : Math.Call("Pow", Type, number, Constant(exponent));
    }
}

/// <summary>Arithmetic on vectors of any width.</summary>
internal sealed class LanesArithmetic(SolverClass solver) : Arithmetic(solver, Types.Lanes)
{
    public override Expression Exact(double value) => Lanes.All(new Real(value, Types.Number));

    public override Expression Read(Expression declared, NumberKind kind) => Lanes.All(base.Read(declared, kind));

    public override Expression Apply(Operator operation, params Expression[] operands) =>
        Lanes.Function(operation.Function!, operands);

    public override Expression Extreme(bool isMax, IReadOnlyList<Expression> operands) =>
        Semifield.IsTimes
            ? base.Extreme(isMax, operands)
            : Tree(operands, 2, pair => Lanes.Function(isMax ? "Max" : "Min", pair));
}

/// <summary>Arithmetic on numbers that carry their rounding error.</summary>
/// <param name="keepsDoubles">Whether a double is read as it is even by a solver in floats.</param>
internal sealed class InexactArithmetic(SolverClass solver, bool keepsDoubles = false)
    : Arithmetic(solver, Types.Inexact)
{
    public override Expression Exact(double value) => Runtime.Exactly(new Real(value, Types.Double));

    public override Expression Constant(Rational value)
    {
        if (Solver.Problem.IsExact(value))
        {
            return Exact(value.ToDouble());
        }

        Expression constant = new Real(value.ToDouble(), Types.Double);
        return Runtime.Rounded(Solver.Problem.ConstantType == NumberType.Float ? constant.As(Types.Float) : constant);
    }

    /// <summary>A float keeps its own, wider, allowance even in a double solver.</summary>
    public override Expression Read(Expression declared, NumberKind kind) =>
        kind.IsInstant() ? Runtime.Ticks(declared)
        : kind.IsInteger() ? Runtime.Exactly(base.Read(declared, kind))
        : WithAllowance(kind == NumberKind.Float || keepsDoubles ? declared : base.Read(declared, kind));

    public override Expression Log(Expression number) => Runtime.Function("Log", number);

    /// <summary>Arithmetic on integers for an integer answer, which throws if it has had to round.</summary>
    public static Expression Unrounded(DataReader data, Expr value)
    {
        bool mayRound = value.Op is not (Op.Number or Op.Datum) && value.IsWhole && data.Solver.Problem.IsWhole;
        return mayRound ? Runtime.Function("Unrounded", data.Of(value)) : data.Of(value);
    }

    protected override Expression Factor(Rational value) =>
        value.IsDouble ? Exact(value.ToDouble()) : Runtime.Rounded(new Real(value.ToDouble(), Types.Double));

    private Expression WithAllowance(Expression datum) =>
        Solver.Problem.IsWhole ? Runtime.Fractional(datum) : Runtime.Rounded(datum);
}
