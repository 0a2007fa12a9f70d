using Tropical.Generators.Code;
using Tropical.Generators.Forms;
using Tropical.Generators.Plans;

namespace Tropical.Generators.Lowering;

/// <summary>The stages of a solve over all points as far as θ, and then a search for the best cell.</summary>
internal sealed class LatticeStages(SolverClass solver, LatticePlan plan, Entry entry, Body body, IRealStages real)
    : IStages
{
    /// <summary>A local in the solve, and passed by reference from there.</summary>
    private readonly Variable lattice = new("lattice", Types.Lattice, "ref");
    private readonly Variable result = new("result", Types.Optimum);
    private readonly Variable theta = new("wholeTheta", Types.Number);

    /// <summary>The optimum over all points, negated in a min semifield. Null while that is being found.</summary>
    private Variable? realOptimum;
    private Method? why;

    public bool TestsWithAllowance => realOptimum is not null || real.TestsWithAllowance;

    private int Dimension => plan.Problem.Coordinates.Count;

    private List<Expression> Cell => [.. Enumerable.Range(0, Dimension).Select(k => lattice.At(Types.Double, k))];

    public IReadOnlyList<Expression> Reduce() => real.Reduce();

    public IEnumerable<Expression> Tests()
    {
        foreach (Expression fails in real.Tests())
        {
            yield return fails;
        }

        Expression overAll = real.Theta() ?? new Real(solver.Semifield.Zero, Types.Number);
        body.Comment("That is the optimum over all points. The best cell, if there is any, is a few steps from it.");
        realOptimum = body.Declare("realOptimum", solver.Semifield.IsMax ? overAll : -overAll);
        Variable projections = AddProjections();
        var memory = new StackAlloc(Types.Long, projections.Dot("Memory", Types.Int));
        body.Declare(lattice, new Creation(Types.Lattice, projections, memory) { IsTargetTyped = true });
        var rows = new LatticeRows(solver, plan, entry, lattice, real.Data);
        rows.WriteConstraints();
        if (real.Sum is { } sum)
        {
            RoundEachCoordinate(sum);
        }
        else
        {
            Search(rows);
        }

        yield return lattice.Dot("HasNoCell", Types.Bool);
    }

    public Expression Conflict() =>
        realOptimum is null ? real.Conflict() : lattice.Dot("Conflict", Types.ConstraintSet);

    public Expression Theta()
    {
        Expression value = real.Sum is not { } sum
            ? lattice.Dot("Value", Types.Double)
            : new Conditional(Runtime.IsFinite(realOptimum!), sum.At(Cell), realOptimum!);
        return body.Declare(theta, Runtime.FromLinear(solver.Semifield.IsMax ? value : -value));
    }

    public void ConfirmUnbounded() { }

    public Expression Optimum() => solver.ValueOf(theta, 1);

    public Expression Explain(Expression result, Outcome outcome) =>
        realOptimum is null || (real.Sum is not null && outcome != Outcome.Infeasible)
            ? real.Explain(result, outcome)
            : (why ??= AddWhy()).Call((this.result, result));

    public void Answer()
    {
        var outputs = new Outputs(solver);
        foreach (Parameter unknown in solver.Problem.Unknowns)
        {
            List<Expression> values = outputs.ShareOf(unknown, Cell);
            bool isSpan = unknown.Container == Container.Span;
            outputs.Write(
                body,
                unknown,
                null,
                isSpan ? values.ConvertAll(value => outputs.Make(unknown, null, [value])) : values
            );
        }
    }

    public void End() => real.End();

    private Variable AddProjections()
    {
        var projections = new Variable("Directions", Types.Projections);
        Expression[] arguments =
        [
            new Labelled("dimension:", Dimension),
            new Labelled("radius:", plan.Directions.Radius),
            .. plan.Directions.Entries.Select(entry => (Expression)entry),
        ];
        solver.Add(
            new Fields([projections], [new Creation(Types.Projections, arguments) { IsTargetTyped = true }])
            {
                Comment = "The directions of the problem, one after another.",
            }
        );
        return projections;
    }

    private void Search(LatticeRows rows)
    {
        for (int k = 0; k < Dimension && solver.Problem.Find(Role.Pick) is { } pick; k++)
        {
            Expression fraction = solver[pick].At([k]);
            body.Do(lattice.Call("Pick", Types.Void, k, solver.Semifield.IsMax ? fraction : 1 - fraction));
        }

        List<Expression> pulls = rows.PrepareObjective();
        using (body.While(lattice.Call("Next", Types.Bool, realOptimum!)))
        {
            pulls.ForEach(pull => body.Do(pull));
        }
    }

    /// <summary>
    /// Each part of the sum is convex in one coordinate, so the best integer is next to the best number.
    /// </summary>
    private void RoundEachCoordinate(SumAtPoint sum)
    {
        List<Expression> cell =
        [
            .. plan.Problem.Coordinates.Select(
                (coordinate, k) =>
                    body.Declare(
                        coordinate.ShortName,
                        new TypeName(Types.Math).Call("Floor", Types.Double, sum.Best[k])
                    )
            ),
        ];
        Variable below = body.Declare("below", sum.At(cell));
        for (int k = 0; k < Dimension; k++)
        {
            Expression above = sum.At([.. cell.Select((value, i) => i == k ? value + 1 : value)]);
            body.Do(lattice.Call("Aim", Types.Void, k, new Conditional(above.Is("<", below), cell[k] + 1, cell[k])));
        }

        body.Do(lattice.Call("FindNearest", Types.Void));
    }

    private Method AddWhy()
    {
        Method method = solver.Add(
            new Method("WhyWhole", Types.Witness, [.. entry.Inputs(solver), result, lattice])
            {
                Comment = "Names the elements whose rows leave no cell, or no better one.",
            }
        );
        Body inside = method.Body;
        Expression isComplete = WitnessWriter.CanAccountFor(result, plan.Lines);
        var witness = new WitnessWriter(solver, inside, result, isComplete, keepsOrder: false);
        witness.Settle(0);
        inside.Do(lattice.Call("FindDeciding", Types.Void));
        var row = new Variable("row", Types.Int);
        Variable cited = inside.Declare(new Variable("cited", Types.Citation), null);
        using (inside.For(row, lattice.Dot("Count", Types.Int)))
        using (inside.If(lattice.Call("Decides", Types.Bool, row, new Labelled("out", cited))))
        {
            for (int number = 0; number < plan.Lines.Count; number++)
            {
                Piece piece = plan.Lines[number].Piece;
                using (witness.IfCited(cited, number, out List<Expression> element))
                {
                    witness.Cite(piece.Limit with { Indices = piece.Indices }, element);
                }
            }
        }

        witness.Return();
        return method;
    }
}
