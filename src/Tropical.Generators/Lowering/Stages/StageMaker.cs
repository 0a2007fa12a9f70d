using Tropical.Generators.Code;
using Tropical.Generators.Plans;

namespace Tropical.Generators.Lowering;

/// <summary>Gives each kind of core its stages.</summary>
/// <param name="solveAgain">Gives a call of the method that the stages are in.</param>
internal sealed class StageMaker(
    SolverClass solver,
    Entry entry,
    Body body,
    SharedMembers shared,
    Func<Expression> solveAgain
) : ICoreUser<IStages>
{
    public IStages Use(ClosedForm form) => new FormulaStages(solver, form, entry, body, shared);

    public IStages Use(Kernel kernel) => new KernelStages(solver, kernel, entry, body);

    public IStages Use(ExchangePlan exchange) => new ExchangeStages(solver, exchange, entry, body);

    public IStages Use(GraphPlan graph) => new GraphStages(solver, graph, entry, body, solveAgain);

    public IStages Use(LatticePlan lattice) =>
        new LatticeStages(solver, lattice, entry, body, (IRealStages)lattice.Real.WithCore(this));
}
