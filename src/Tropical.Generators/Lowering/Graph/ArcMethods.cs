using Tropical.Generators.Code;
using Tropical.Generators.Forms;
using Tropical.Generators.Ir;
using Tropical.Generators.Plans;

namespace Tropical.Generators.Lowering;

/// <summary>The methods that give a graph its arcs, one for each piece of the problem.</summary>
/// <param name="graph">The parameter by which they get the graph.</param>
internal sealed class ArcMethods(SolverClass solver, GraphPlan plan, Entry entry, Variable graph)
{
    private readonly NodeNumbers nodes = new(solver, plan);

    /// <summary>Adds them, and gives the one that calls them all for as long as the graph asks.</summary>
    public Method Add()
    {
        Method method = solver.Add(new Method("GiveArcs", Types.Void, [.. entry.Inputs(solver), graph]));
        using (method.Body.While(graph.Call("NextPass", Types.Bool)))
        {
            for (int number = 0; number < plan.Arcs.Count; number++)
            {
                method.Body.Do(Add(plan.Arcs[number], number).Call());
            }
        }

        return method;
    }

    private static string NameOf(Node? node) =>
        node switch
        {
            Node.Unknown unknown => unknown.Coordinate.ToString(),
            Node.Hub => "a hub",
            _ => "the origin",
        };

    /// <summary>Each has a method of its own, so that the JIT has room to inline its arithmetic.</summary>
    private Method Add(Arc arc, int number)
    {
        int statement = arc.Limit.Statement;
        var method = new Method(
            statement == 0 ? "ArcsOfObjective" : "ArcsOfConstraint" + Words.Number(statement),
            Types.Void,
            [.. entry.Inputs(solver), graph]
        )
        {
            Comment = $"From {NameOf(arc.From)} to {NameOf(arc.To)}.",
            Inlining = Inlining.Never,
        };
        solver.Mathematics.Add(method);
        Body body = method.Body;
        var data = new DataReader(body, new InexactArithmetic(solver));
        IEnumerable<Expr> parts = [.. arc.Line.Inner, .. arc.Line.Outer, .. arc.Factors];
        data.Hoist(parts.Select(part => new Atom(part)));

        // The halves beside a hub are at different elements, so they are never one limit.
        body.Do(
            graph.Call(
                "Begin",
                Types.Void,
                new Labelled("statement:", statement),
                new Labelled("piece:", number),
                new Labelled("comparison:", arc.From is Node.Hub ? -number : arc.Limit.Comparison),
                new Labelled("scale:", new Real(arc.Line.Factor is null ? arc.Scale.ToDouble() : 1, Types.Double))
            )
        );
        using (body.Nest())
        {
            data.Loops(arc.Indices, arc.Limit.Conditions);
            body.Do(Call(arc, data));
        }

        return method;
    }

    private Expression Call(Arc arc, DataReader data)
    {
        Expression origin = graph.Dot("Origin", Types.Int);
        Expression[] ends = [nodes.Of(arc.To, data, origin), nodes.Of(arc.From, data, origin)];
        Expression Total(IEnumerable<Expr> addends, Rational divisor)
        {
            // A sum that a double cannot hold is kept exactly, and may come back into range or be only a far limit.
            Expr total = Share.Total(addends);
            bool mayBeLarge = divisor != 1 || arc.Line.Factor is not null || solver.Clock is not null;
            Expression sum = mayBeLarge ? data.Of(total) : InexactArithmetic.Unrounded(data, total);
            return divisor == 1 ? sum : sum / data.Arithmetic.Constant(divisor);
        }

        Expr transit = arc.Line.Factor is null ? Arc.Over(arc.Transit, arc.Scale) : arc.Transit;
        Expression[] rest =
        [
            transit.Op == Op.Number
                ? new Real(transit.Value.ToDouble(), Types.Double)
                : data.Of(transit).Dot("Value", Types.Double),
            .. arc.Indices.Select(data.Index),
        ];
        if (arc.Line.Factor is not { } factor)
        {
            return graph.Call("Add", Types.Void, [.. ends, Total(arc.Line.Outer, arc.Scale), .. rest]);
        }

        Expression scaled = data.Of(Share.Times(arc.Scale, factor));
        return graph.Call(
            "AddScaled",
            Types.Void,
            [.. ends, scaled, Total(arc.Line.Inner, arc.Scale), Total(arc.Line.Outer, 1), .. rest]
        );
    }
}
