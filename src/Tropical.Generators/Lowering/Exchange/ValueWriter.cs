using Tropical.Generators.Code;
using Tropical.Generators.Forms;
using Tropical.Generators.Ir;

namespace Tropical.Generators.Lowering;

/// <summary>Evaluates an expression of the unknowns and the data, in the shape in which it was written.</summary>
/// <param name="point">The value of each unknown coordinate.</param>
internal sealed class ValueWriter(DataReader data, IReadOnlyList<Expression> point)
{
    private Dictionary<Expr, Expression> known = [];

    /// <summary>For each maximum or minimum over an index, the element that attains it, or −1.</summary>
    private readonly Dictionary<Expr, Variable> winners = [];

    public DataReader Data => data;

    /// <summary>Makes of an addend of the data what is to be added.</summary>
    public Func<Expression, Expression> Addend { get; init; } = addend => addend;

    /// <summary>Whether the inside of each kink gets a variable, for a row to be read off afterwards.</summary>
    public bool KeepsKinks { get; init; }

    private Body Body => data.Body;

    private Arithmetic Arithmetic => data.Arithmetic;

    public int PlaceOf(Expr unknown) => data.Solver.Plan.Problem.Coordinates.ToList().IndexOf(Coordinate.Of(unknown));

    public Expression Of(Expr expr)
    {
        if (!expr.HasUnknown)
        {
            return expr.Op == Op.Negate ? -Of(expr.Operand) : Addend(Part(expr));
        }

        return known.TryGetValue(expr, out Expression? value) ? value : Compute(expr);
    }

    /// <summary>The value of an operand of a kink.</summary>
    public Expression Inside(Expr expr) => KeepsKinks && expr.HasUnknown ? Keep(expr, "inside", Of(expr)) : Of(expr);

    /// <summary>A part that holds no unknown, as a factor or an addend has it.</summary>
    public Expression Part(Expr part) =>
        known.TryGetValue(part, out Expression? value) ? value
        : KeepsKinks && part.Op is not (Op.Number or Op.Infinity) ? Keep(part, LocalNames.Of(part), data.Of(part))
        : data.Of(part);

    /// <summary>The value at another point of an expression that has no kink and no reduction.</summary>
    public Expression StraightAt(Expr expr, IReadOnlyList<Expression> other) =>
        expr.Op switch
        {
            Op.Negate => -StraightAt(expr.Operand, other),
            _ when !expr.HasUnknown => Part(expr),
            Op.Unknown => other[PlaceOf(expr)],
            _ => expr
                .Operands.Select(operand => StraightAt(operand, other))
                .Aggregate((a, b) => expr.Op == Op.Add ? Sum(a, b) : (expr.Op == Op.Multiply ? a * b : a / b)),
        };

    public Variable Winner(Expr extreme)
    {
        Of(extreme);
        return winners[extreme];
    }

    /// <summary>Writes a block, whose variables are forgotten after it.</summary>
    public void Within(Body.BlockScope block, Action write)
    {
        Dictionary<Expr, Expression> outer = known;
        known = new(outer);
        using (block)
        {
            write();
        }

        known = outer;
    }

    /// <summary>Computes here the reductions that depend on no index, so that no loop repeats them.</summary>
    public void Hoist(Expr expr)
    {
        data.Hoist(Limit.DataParts(expr).Select(part => new Atom(part)));
        foreach (
            Expr closed in expr.AndDescendants()
                .Where(part => part is { Op: Op.Reduce, HasUnknown: true, FreeIndices.Count: 0 })
        )
        {
            Of(closed);
        }
    }

    /// <summary>On vectors the operators go to the multipliers, which a tangent keeps busy.</summary>
    private Expression Sum(Expression a, Expression b) =>
        Arithmetic.Type != Types.Lanes ? a + b
        : b is Prefix negation ? Lanes.Function("Subtract", a, negation.Operand)
        : Lanes.Function("Add", a, b);

    private Expression Keep(Expr expr, string name, Expression value) =>
        known[expr] = value is Variable ? value : Body.Declare(name, value);

    private Expression Compute(Expr expr)
    {
        Expression Factor(Expr operand) => operand.HasUnknown ? Of(operand) : Part(operand);

        return expr.Op switch
        {
            Op.Unknown => point[PlaceOf(expr)],
            Op.Add => expr.Operands.Select(Of).Aggregate((a, b) => a + b),
            Op.Negate => -Of(expr.Operand),
            Op.Multiply => expr.Operands.Select(Factor).Aggregate((a, b) => a * b),
            Op.Divide => Of(expr.Operand) / Part(expr.Operands[1]),
            Op.Abs => Arithmetic.Apply(Operator.Of(Op.Abs), Inside(expr.Operand)),
            Op.Max or Op.Min => Arithmetic.Extreme(expr.Op == Op.Max, [.. expr.Operands.Select(Inside)]),
            Op.Reduce => known[expr] = Reduce(expr),
            Op.Datum or Op.Number or Op.Infinity or Op.Power or Op.Length or Op.When or Op.Raise or Op.Log =>
                throw new ArgumentException("This is not piecewise linear.", nameof(expr)),
        };
    }

    private Variable Reduce(Expr expr)
    {
        Reduction reduction = expr.Reduction!;
        Variable total = Body.Declare(reduction.Operator.Noun, Arithmetic.Exact(reduction.Operator.OfNothing));
        Variable? winner = KeepsKinks && reduction.Kind != Op.Add ? winners[expr] = Body.Declare("winner", -1) : null;
        Within(data.Loop(reduction.Index), () =>
        {
            if (reduction.Kind == Op.Add)
            {
                Body.Assign(total, total + Of(expr.Operand));
                return;
            }

            Variable element = Body.Declare("element", Of(expr.Operand));
            using (Body.If(element.Is(reduction.Kind == Op.Max ? ">" : "<", total)))
            {
                Body.Assign(total, element);
                if (winner is not null)
                {
                    Body.Assign(winner, data.Index(reduction.Index));
                }
            }
        });
        return total;
    }
}
