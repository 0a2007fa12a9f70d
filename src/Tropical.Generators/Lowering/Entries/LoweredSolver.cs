using Tropical.Generators.Code;
using Tropical.Generators.Plans;

namespace Tropical.Generators.Lowering;

/// <summary>All the code for one problem, decided but not yet printed.</summary>
/// <param name="Facade">The body of the user's own method.</param>
/// <param name="Summary">The struct that takes the data in pieces, if one is wanted.</param>
internal sealed record LoweredSolver(SolverClass Class, Facade Facade, SummaryFacade? Summary)
{
    /// <param name="owner">The solver's class, as code outside it names it.</param>
    public static LoweredSolver Of(Plan plan, Target target, CodeType owner)
    {
        var solver = new SolverClass(plan, target);
        var shared = new SharedMembers(solver);
        var arguments = solver
            .Parameters.Select(parameter => (solver[parameter], Variable: Facade.VariableOf(solver[parameter])))
            .ToList();
        var facade = new Facade([.. arguments.Select(argument => argument.Variable)]);
        SummaryFacade? summary = null;
        if (solver.Problem.Find(Role.Results) is { } results)
        {
            using (facade.Body.Block("try"))
            {
                facade.Body.Do(facade.Forward(MissingKeys.Around(Batch.Add(solver, shared), solver), owner, arguments));
            }

            using (facade.Body.Block("catch"))
            {
                Variable given = arguments.Find(argument => argument.Item1.Parameter == results).Variable;
                facade.Body.Comment("No problem of a batch that has failed may look solved.");
                facade.Body.Do(Batch.Statuses(given).Call("Clear", Types.Void));
                facade.Body.Throw(null);
            }
        }
        else
        {
            var entry = new Entry("", solver.Parameters, PassMethod.AddAll(solver), plan.Guards)
            {
                Extras = solver.Clock is { } clock ? [clock] : [],
            };
            Method solve = Driver.Write(solver, entry, shared);
            solver.Mathematics.Insert(0, solve);
            solve = MissingKeys.Around(TypedResult.Around(solve, solver), solver);
            facade.Body.Return(facade.Forward(solve, owner, arguments));
            summary = solver.Problem.Summary is null ? null : new Summary(solver, entry.Passes).Add(shared, owner);
        }

        solver.AddConstants();
        return new(solver, facade, summary);
    }
}
