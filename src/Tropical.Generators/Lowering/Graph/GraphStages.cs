using Tropical.Generators.Code;
using Tropical.Generators.Forms;
using Tropical.Generators.Ir;
using Tropical.Generators.Plans;

namespace Tropical.Generators.Lowering;

/// <summary>
/// The stages of the graph method: the arcs are given, which checks them, and the kernel does the rest.
/// </summary>
internal sealed class GraphStages : IStages
{
    private readonly SolverClass solver;
    private readonly GraphPlan plan;
    private readonly Entry entry;
    private readonly Body body;
    private readonly NodeNumbers nodes;

    /// <summary>A local in the solve, and passed by reference from there.</summary>
    private readonly Variable graph = new("graph", Types.Graph, "ref");
    private readonly Variable result = new("result", Types.Optimum);
    private readonly Variable theta = new("theta", Types.Number);
    private readonly Method giveArcs;
    private readonly Func<Expression> solveAgain;
    private Body.BlockScope attempt;
    private Method? why;

    /// <param name="solveAgain">Gives a call of the method that these stages are in.</param>
    public GraphStages(SolverClass solver, GraphPlan plan, Entry entry, Body body, Func<Expression> solveAgain)
    {
        this.solveAgain = solveAgain;
        (this.solver, this.plan, this.entry, this.body, nodes) = (solver, plan, entry, body, new(solver, plan));
        giveArcs = new ArcMethods(solver, plan, entry, graph).Add();
    }

    public bool TestsWithAllowance => true;

    private Expression Value => graph.Dot("Value", Types.Double);

    private string Kind =>
        !solver.Problem.IsWhole ? "Real"
        : plan.Period?.Unknown.Type.IsWhole ?? plan.Problem.Objective.IsWhole ? "WholeWithWholeTheta"
        : "Whole";

    public IReadOnlyList<Expression> Reduce()
    {
        NoteInstants();
        if (plan.ChainDirection != 0)
        {
            var chain = new ChainMethod(solver, plan, entry);
            body.Declare(chain.Theta, null);
            using (body.If(chain.Add().Call()))
            {
                body.Return(Runtime.Optimal(solver.ValueOf(chain.Theta, chain.Weight)));
            }
        }

        Expression[] arguments =
        [
            nodes.Unknowns,
            new Labelled("hubs:", plan.Hubs),
            new TypeName(Types.GraphKind).Dot(Kind, Types.GraphKind),
            new Labelled("answersInFloat:", solver.Number == NumberType.Float),
        ];
        body.Declare(graph, new Creation(Types.Graph, arguments) { IsTargetTyped = true });
        attempt = body.Block("try");
        body.Do(giveArcs.Call());
        return [graph.Dot("IsValid", Types.Bool)];
    }

    public IEnumerable<Expression> Tests()
    {
        body.Comment("Feasible unless some cycle is positive whatever θ is.");
        body.Do(graph.Call("Solve", Types.Void));
        yield return graph.Dot("IsInfeasible", Types.Bool);
    }

    public Expression Conflict()
    {
        Cite(body);
        return graph.Dot("Conflict", Types.ConstraintSet);
    }

    public Expression Theta()
    {
        body.Comment("θ is the least value at which no cycle is positive.");
        Expression value = Value;
        if (plan.Period is { } period)
        {
            value = period.Slope.Abs == 1 ? value : new Real(period.Slope.Abs.ToDouble(), Types.Double) * value;
            var data = new DataReader(body, new DoubleArithmetic(solver));
            value = period.Rest.Count == 0 ? value : value + data.Of(Share.Total(period.Rest));
        }

        body.Declare(theta, FromNode(value));
        if (solver.Problem.Result?.Number?.IsInstant() == true)
        {
            StartAgainIfFar(Optimum());
        }

        return theta;
    }

    public void ConfirmUnbounded() { }

    public Expression Optimum() => solver.ValueOf(theta, 1);

    public Expression Explain(Expression result, Outcome outcome) => (why ??= AddWhy()).Call((this.result, result));

    public void Answer()
    {
        var outputs = new Outputs(solver);
        if (solver.Problem.Find(Role.Set) is { } set)
        {
            body.Do(Runtime.WriteSet(graph, solver[set].Variable));
        }
        else
        {
            Choose();
            foreach (Parameter unknown in plan.Nodes.Where(node => node.Type.Number?.IsInstant() == true))
            {
                nodes.ForEach(body, unknown, place =>
                    StartAgainIfFar(FromNode(graph.At(Types.Double, nodes.Of(unknown, place))))
                );
            }

            plan.Nodes.ToList().ForEach(unknown => Write(outputs, unknown));
        }

        if (plan.Period is { } period)
        {
            outputs.Write(body, period.Unknown, null, [Runtime.FromLinear(period.Slope.Sign > 0 ? Value : -Value)]);
        }
    }

    public void End()
    {
        attempt.Dispose();
        using (body.Block("finally"))
        {
            body.Do(graph.Call("Dispose", Types.Void));
        }
    }

    private Expression FromNode(Expression value) => Runtime.FromLinear(solver.Semifield.IsMax ? value : -value);

    /// <summary>The clock chooses its start among all the instants that are read, whatever their order.</summary>
    private void NoteInstants()
    {
        var data = new DataReader(body, new NumberArithmetic(solver));
        var uses =
            from limit in plan.Limits
            from datum in limit.Value.Data
            where datum.Kind.IsInstant()
            let indices = datum.FreeIndices.Union(limit.Conditions.SelectMany(test => test.Indices))
            group datum by (Indices: new EquatableArray<Subscript>([.. indices]), limit.Conditions);
        foreach (var alike in uses)
        {
            using (body.Nest())
            {
                data.Loops(alike.Key.Indices, alike.Key.Conditions);
                foreach (Expr datum in alike.Distinct())
                {
                    body.Do(solver.Clock!.Call("Note", Types.Void, data.Stored(datum)));
                }
            }
        }
    }

    /// <summary>An instant that is far from the clock's start is solved for again, from a start near it.</summary>
    private void StartAgainIfFar(Expression instant)
    {
        using (body.If(solver.Clock!.Call("MovesTo", Types.Bool, instant)))
        {
            body.Return(solveAgain());
        }
    }

    private void Choose()
    {
        if (solver.Problem.Find(Role.Pick) is not { } pick)
        {
            body.Do(graph.Call("Choose", Types.Void));
            return;
        }

        body.Do(graph.Call("FindExtremes", Types.Void));
        foreach (Parameter unknown in plan.Nodes)
        {
            Expression start = solver.CountOf(solver.Problem.Unknowns.TakeWhile(other => other != unknown));
            nodes.ForEach(body, unknown, place =>
            {
                Expression fraction = solver[pick].At([NodeNumbers.Add(start, place)]);
                body.Do(graph.Call("Pick", Types.Void, nodes.Of(unknown, place), fraction));
            });
        }

        body.Do(graph.Call("FinishPicking", Types.Void));
    }

    private void Write(Outputs outputs, Parameter unknown)
    {
        Expression At(Expression place) => FromNode(graph.At(Types.Double, nodes.Of(unknown, place)));
        if (unknown.Container == Container.Span)
        {
            nodes.ForEach(body, unknown, i =>
                body.Assign(solver[unknown].At([i]), outputs.Make(unknown, null, [At(i)]))
            );
        }
        else
        {
            outputs.Write(body, unknown, null, [.. unknown.Type.Parts.Select((_, place) => At(place))]);
        }
    }

    private void Cite(Body where)
    {
        where.Do(graph.Call("StartCiting", Types.Void));
        where.Do(giveArcs.Call());
    }

    private Method AddWhy()
    {
        Method method = solver.Add(
            new Method("Why", Types.Witness, [.. entry.Inputs(solver), result, graph])
            {
                Comment = "Names the arcs of the path or the cycle that decides the answer.",
            }
        );
        Body inside = method.Body;
        Cite(inside);
        Expression isComplete = WitnessWriter.CanAccountFor(result, plan.Arcs.Select(arc => arc.Line));
        var witness = new WitnessWriter(solver, inside, result, isComplete, keepsOrder: true);
        witness.Settle(graph.Dot("Gap", Types.Double));
        var rank = new Variable("rank", Types.Int);
        using (inside.For(rank, graph.Dot("CitedCount", Types.Int)))
        {
            Variable cited = inside.Declare("cited", graph.Call("Cited", Types.Citation, rank));
            for (int number = 0; number < plan.Arcs.Count; number++)
            {
                using (witness.IfCited(cited, number, out List<Expression> element))
                {
                    witness.Cite(plan.Arcs[number], element);
                }
            }
        }

        witness.Return();
        return method;
    }
}
