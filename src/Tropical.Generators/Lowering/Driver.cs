using Tropical.Generators.Code;

namespace Tropical.Generators.Lowering;

/// <summary>
/// Writes the solving of one problem, and owns its order: validate, reduce, test, look again, optimum, explain, answer.
/// A single call, a batch and a summary each wrap it. A closed form and a kernel each plug into it.
/// </summary>
internal sealed class Driver
{
    private readonly SolverClass solver;
    private readonly Entry entry;
    private readonly Method solve;
    private readonly IStages stages;

    /// <summary>Set when the solve starts again, after the second look has found no conflict.</summary>
    private readonly Variable isFeasible = new("isFeasible", Types.Bool) { DefaultValue = false };

    private Driver(SolverClass solver, Entry entry, SharedMembers shared)
    {
        (this.solver, this.entry, Shared) = (solver, entry, shared);
        var body = new Body();
        stages = solver.Plan.WithCore(new StageMaker(solver, entry, body, shared, () => solve!.Call()));

        // Inlined into a small caller, a solver would leave the JIT no budget to inline its own arithmetic.
        solve = new(entry.Name, Types.Optimum, stages.TestsWithAllowance ? Parameters : [.. Parameters, isFeasible])
        {
            Body = body,
            Comment = entry.Comment,
            IsPublic = true,
            Inlining = Inlining.Never,
        };
    }

    private SharedMembers Shared { get; }

    private List<Variable> Parameters => [.. solver.VariablesOf(entry.Parameters), .. entry.Extras];

    /// <summary>Gives the method, and adds to the solver the slow paths that it calls.</summary>
    public static Method Write(SolverClass solver, Entry entry, SharedMembers shared)
    {
        var driver = new Driver(solver, entry, shared);
        driver.Write(driver.solve.Body);
        driver.stages.End();
        return driver.solve;
    }

    private void Write(Body body)
    {
        // Validate and reduce. The fast path only learns that some number is bad, and a slow one then finds it.
        if (entry.ChecksLengths)
        {
            new LengthChecks(solver, body).Write(entry.Parameters);
        }

        new IndexChecks(solver, body).Write();
        new NullChecks(solver, body).WriteUnderConditions();
        if (stages.Reduce() is { Count: > 0 } conditions)
        {
            Method invalid = InvalidMethod.Add(solver, "Invalid" + entry.Suffix, entry.Inputs(solver), entry.Guards);
            body.ThrowIf(!Expression.All(conditions), invalid.Call());
        }

        // Test, and look again.
        foreach (Expression fails in stages.Tests())
        {
            using (body.If(stages.TestsWithAllowance ? fails : Expression.All(fails, !isFeasible)))
            {
                if (stages.TestsWithAllowance)
                {
                    Fail(body, Runtime.Infeasible(solver.Wording, stages.Conflict()), Outcome.Infeasible);
                }
                else
                {
                    body.Return(LookAgain().Call());
                }
            }
        }

        // The optimum.
        Expression? theta = stages.Theta();
        using (body.If(theta is null ? null : Runtime.IsZero(theta)))
        {
            stages.ConfirmUnbounded();
            Fail(body, Runtime.Unbounded(solver.Wording), Outcome.Unbounded);
        }

        // Explain, and answer. The unknowns are written last, as they may share memory with the data.
        if (theta is not null)
        {
            Explain(body, Runtime.Optimal(stages.Optimum()), Outcome.Optimal);
            stages.Answer();
            body.Return(Runtime.Optimal(stages.Optimum()));
        }
    }

    /// <summary>
    /// The solve starts again rather than going on, so that none of its values has to outlive a call.
    /// </summary>
    private Method LookAgain()
    {
        Method method = solver.Add(
            new Method("Reconsider" + entry.Suffix, Types.Optimum, Parameters)
            {
                Comment = "The test failed as computed. It is taken again with each number loosened by its rounding.",
                Inlining = Inlining.Never,
            }
        );
        Variable conflict = method.Body.Declare("conflict", stages.Conflict());
        using (method.Body.If(conflict.Dot("IsEmpty", Types.Bool)))
        {
            method.Body.Return(solve.Call((isFeasible, true)));
        }

        Fail(method.Body, Runtime.Infeasible(solver.Wording, conflict), Outcome.Infeasible);
        return method;
    }

    private void Fail(Body body, Expression result, Outcome outcome)
    {
        if (entry.Witness is not null)
        {
            result = body.Declare("failure", result);
        }

        Explain(body, result, outcome);
        body.Return(Shared.Without(result));
    }

    private void Explain(Body body, Expression result, Outcome outcome)
    {
        if (entry.Witness is { } witness)
        {
            body.Assign(solver[witness].Variable, stages.Explain(result, outcome));
        }
    }
}
