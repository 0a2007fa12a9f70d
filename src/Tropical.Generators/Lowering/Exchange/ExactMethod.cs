using Tropical.Generators.Code;
using Tropical.Generators.Forms;
using Tropical.Generators.Ir;

namespace Tropical.Generators.Lowering;

/// <summary>The method that writes each limit, at each element, for the search that does not round.</summary>
internal sealed class ExactMethod
{
    private static readonly TypeName Piecewise = new(Types.Piecewise);

    private readonly DataReader data;
    private readonly Dictionary<Coordinate, Variable> unknowns = [];

    private ExactMethod(SolverClass solver, Body body) =>
        data = new(body, new InexactArithmetic(solver, keepsDoubles: true));

    private Body Body => data.Body;

    public static Method Add(SolverClass solver, Entry entry, IReadOnlyList<Limit> limits, SimplexKernel simplex)
    {
        Method method = solver.Add(
            new Method("SolveExactly", Types.Void, [.. entry.Inputs(solver), simplex.Variable])
            {
                Comment = "The problem again, with the allowance of each number, for the search that does not round.",
                Inlining = Inlining.Never,
            }
        );
        Body body = method.Body;
        Variable exact = body.Declare("exact", simplex.Exactly(explains: entry.Witness is not null));
        using (body.Block("try"))
        {
            new ExactMethod(solver, body).WritePasses(limits, exact);
        }

        using (body.Block("finally"))
        {
            body.Do(exact.Call("Dispose", Types.Void));
        }

        return method;
    }

    private static Expression Combine(Op op, Expression a, Expression b) =>
        op == Op.Add ? a + b : Piecewise.Call(op == Op.Max ? "Max" : "Min", Types.Piecewise, a, b);

    private void WritePasses(IReadOnlyList<Limit> limits, Variable exact)
    {
        List<Coordinate> all = [.. data.Solver.Plan.Problem.Coordinates];
        foreach (Coordinate used in all.Intersect(limits.SelectMany(limit => Coordinate.In(limit.Value))))
        {
            unknowns[used] = Body.Declare(used.ShortName, exact.At(Types.Piecewise, all.IndexOf(used)));
        }

        data.Hoist(limits.SelectMany(limit => Limit.DataParts(limit.Value)).Select(part => new Atom(part)));
        using Body.BlockScope passes = Body.While(exact.Call("Next", Types.Bool));
        for (int number = 0; number < limits.Count; number++)
        {
            Limit limit = limits[number];
            using (Body.Nest())
            {
                data.Loops(limit.Indices, limit.Conditions);
                Expression origin = SimplexKernel.Citation(limit.Statement, number, limit.Indices.Select(data.Index));
                Body.Do(exact.Call("Add", Types.Void, origin, Of(limit.Value)));
            }
        }
    }

    private Expression Of(Expr expr) =>
        !expr.HasUnknown
            ? data.Of(expr)
            : expr.Op switch
            {
                Op.Unknown => unknowns[Coordinate.Of(expr)],
                Op.Add or Op.Max or Op.Min => expr.Operands.Select(Of).Aggregate((a, b) => Combine(expr.Op, a, b)),
                Op.Negate => -Of(expr.Operand),
                Op.Multiply => Product(expr),
                Op.Divide => Of(expr.Operand) / Of(expr.Operands[1]),
                Op.Abs => Piecewise.Call("Abs", Types.Piecewise, Of(expr.Operand)),
                Op.Reduce => Reduce(expr),
                Op.Datum or Op.Number or Op.Infinity or Op.Power or Op.Length or Op.When or Op.Raise or Op.Log =>
                    throw new ArgumentException("This is not piecewise linear.", nameof(expr)),
            };

    /// <summary>Each factor is applied by itself, as their product would be rounded.</summary>
    private Expression Product(Expr product)
    {
        (Expr scaled, List<Expr> factors) = Limit.Split(product);
        return factors.Select(Of).Reverse().Aggregate(Of(scaled), (inner, factor) => factor * inner);
    }

    private Variable Reduce(Expr expr)
    {
        Reduction reduction = expr.Reduction!;
        Variable total = Body.Declare(
            new Variable(reduction.Operator.Noun, Types.Piecewise),
            data.Arithmetic.Exact(reduction.Operator.OfNothing)
        );
        using (new DataReader.IndexScope(data, reduction.Index))
        using (data.Loop(reduction.Index))
        {
            Body.Assign(total, Combine(reduction.Kind, total, Of(expr.Operand)));
        }

        return total;
    }
}
