using Tropical.Generators.Code;
using Tropical.Generators.Forms;
using Tropical.Generators.Plans;

namespace Tropical.Generators.Lowering;

/// <summary>The shortcut for a graph that is a chain. It writes the unknowns only if it finds the optimum.</summary>
internal sealed class ChainMethod(SolverClass solver, GraphPlan plan, Entry entry)
{
    private readonly Variable chain = new("chain", Types.Chain);

    public Variable Theta { get; } = new("chainTheta", Types.Number, "out");

    /// <summary>The factor that all the terms of the objective have.</summary>
    public Rational Weight => plan.Arcs.First(arc => arc.Transits.Count > 0).Scale;

    private Storage Unknown => solver[plan.Nodes[0]];

    private Expression Length => solver.LengthOf(plan.Nodes[0]);

    public Method Add()
    {
        var method = new Method("TryAsChain", Types.Bool, [.. entry.Inputs(solver), Theta])
        {
            Comment = "Each element is tied only to its neighbour, so a few sweeps will usually do.",
            Inlining = Inlining.Never,
        };
        solver.Mathematics.Insert(0, method);
        Body body = method.Body;
        bool hasBounds = plan.Arcs.Any(arc => arc.Transits.Count == 0 && (arc.From is null || arc.To is null));
        var stack = new StackAlloc(Types.Double, new TypeName(Types.Chain).Dot("Memory", Types.Int));
        Expression[] arguments = [Length, new Labelled("hasBounds:", hasBounds), stack];
        body.Declare(chain, new Creation(Types.Chain, arguments) { IsTargetTyped = true });
        using (body.Block("try"))
        {
            WriteArcs(body);
            WriteAnswer(body);
        }

        using (body.Block("finally"))
        {
            body.Do(chain.Call("Dispose", Types.Void));
        }

        return method;
    }

    /// <summary>A chain that runs backwards is numbered from its end.</summary>
    private Expression NodeAt(Expression place) => plan.ChainDirection > 0 ? place : Length - 1 - place;

    private void WriteArcs(Body body)
    {
        var data = new DataReader(body, new DoubleArithmetic(solver));
        data.Hoist(plan.Arcs.SelectMany(arc => arc.Line.Outer).Select(addend => new Atom(addend)));
        foreach (
            var alike in plan.Arcs.GroupBy(arc =>
                (Indices: new EquatableArray<Ir.Subscript>([.. arc.Indices]), arc.Limit.Conditions)
            )
        )
        {
            using (body.Nest())
            {
                data.Loops(alike.Key.Indices, alike.Key.Conditions);
                foreach (Arc arc in alike)
                {
                    string verb = arc.Transits.Count > 0 ? "Pull" : "Hold";
                    string name = arc.From is null ? verb + "Up" : (arc.To is null ? verb + "Down" : "Link");
                    Expression place = data.Index(((Node.Unknown)(arc.To ?? arc.From)!).Coordinate.Place);
                    body.Do(chain.Call(name, Types.Void, NodeAt(place), data.Of(arc.Weight)));
                }
            }
        }
    }

    private void WriteAnswer(Body body)
    {
        using (body.If(!chain.Call("TrySolve", Types.Bool)))
        {
            body.Assign(Theta, new Real(0, Types.Number));
            body.Return(false);
        }

        // A chain has checked that its numbers are in range. Adding 0 makes −0 plain.
        Expression Narrowed(Expression value) =>
            (value + new Real(0, Types.Double)) is var plain && solver.Number == NumberType.Double
                ? plain
                : plain.As(Types.Number);
        var i = new Variable("i", Types.Int);
        using (body.For(i, Length))
        {
            body.Assign(Unknown.At([i]), Narrowed(chain.At(Types.Double, NodeAt(i))));
        }

        body.Assign(Theta, Narrowed(chain.Dot("Value", Types.Double)));
        body.Return(true);
    }
}
