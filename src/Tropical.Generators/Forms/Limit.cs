using Tropical.Generators.Ir;

namespace Tropical.Generators.Forms;

/// <summary>
/// A convex function in ordinary arithmetic that is at most θ in the objective, and at most 0 elsewhere, for each
/// value of its indices that meets its conditions. In a times semifield its unknowns stand for their logarithms.
/// </summary>
/// <param name="Statement">0 for the objective, and from 1 for the constraints.</param>
internal sealed record Limit(
    int Statement,
    Expr Value,
    IReadOnlyList<Subscript> Indices,
    EquatableArray<Condition> Conditions
)
{
    /// <summary>As in <see cref="Inequality"/>.</summary>
    public int Comparison { get; init; }

    /// <summary>Its value under its conditions, which is all that it reads.</summary>
    public Expr WithConditions => Expr.When(Conditions, Value, Expr.Number(0));

    /// <summary>Its maxima, minima and sums of the unknowns over further indices.</summary>
    public IEnumerable<Expr> Reductions => ReductionsIn(Value);

    public IEnumerable<Expr> Sums => Reductions.Where(reduction => reduction.Combiner == Op.Add);

    /// <summary>Whether data multiply a part that has no kink, as in |k * x|. Convexity gives those no sign.</summary>
    public bool HasFactorOfAnySign =>
        Value
            .AndDescendants()
            .Where(part => part is { Op: Op.Multiply or Op.Divide, HasUnknown: true })
            .Select(Split)
            .Any(product => IsStraight(product.Scaled) && product.Factors.Exists(factor => factor.Op != Op.Number));

    /// <summary>The parts of the data that multiply or divide its unknowns.</summary>
    public IEnumerable<Expr> Factors =>
        Value
            .AndDescendants()
            .Where(part => part is { Op: Op.Multiply or Op.Divide, HasUnknown: true })
            .SelectMany(product => Split(product).Factors);

    public static IEnumerable<Expr> ReductionsIn(Expr expr) =>
        expr.AndDescendants().Where(part => part is { Op: Op.Reduce, HasUnknown: true });

    /// <summary>The objective among some limits, if it is one expression with a sum in it.</summary>
    public static Expr? SumOf(IEnumerable<Limit> limits) =>
        limits.Where(limit => limit.Statement == 0).ToList() is [{ Indices.Count: 0 } only] && only.Sums.Any()
            ? only.Value
            : null;

    /// <summary>The largest parts of an expression that hold no unknown.</summary>
    public static IEnumerable<Expr> DataParts(Expr expr) =>
        expr.HasUnknown ? expr.Operands.SelectMany(DataParts) : [expr];

    /// <summary>The operand of a product or a quotient that holds the unknowns, and the others.</summary>
    public static (Expr Scaled, List<Expr> Factors) Split(Expr product)
    {
        Expr scaled = product.Operands.First(operand => operand.HasUnknown);
        return (scaled, [.. product.Operands.Where(operand => !operand.HasUnknown)]);
    }

    /// <summary>The sign that a product or a quotient gives to its unknowns, if each datum is positive.</summary>
    public static int SignOfFactors(Expr product) =>
        Split(product).Factors.Aggregate(1, (sign, factor) => sign * Convexity.SignAsWritten(factor));

    /// <summary>Whether it is made of distances, by sums, maxima and weights. Those must not be negative.</summary>
    public static bool IsNeverNegative(Expr expr) =>
        expr switch
        {
            { Op: Op.Abs } => true,
            { HasUnknown: false } => false,
            { Op: Op.Max } when expr.Operands.Any(part => part is { Op: Op.Number, Value.Sign: >= 0 }) => true,
            { Combiner: Op.Add or Op.Max } => expr.Operands.All(IsNeverNegative),
            { Op: Op.Multiply or Op.Divide } => SignOfFactors(expr) > 0
                && Split(expr).Scaled is var scaled
                && !IsStraight(scaled)
                && IsNeverNegative(scaled),
            _ => false,
        };

    /// <summary>Whether an expression has no kink, so that any sign in front of it keeps it convex.</summary>
    public static bool IsStraight(Expr expr) =>
        !expr.AndDescendants().Any(part => part.HasUnknown && part.Combiner is Op.Abs or Op.Max or Op.Min);
}
