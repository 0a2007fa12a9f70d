using Tropical.Generators.Forms;
using Tropical.Generators.Ir;

namespace Tropical.Generators.Plans;

/// <summary>Loops that give the runtime's graph an arc for each bound and difference.</summary>
/// <param name="terms">Those of the constraints that have a tropical form, from which calls are checked.</param>
/// <param name="findConflict">Looks for a conflict among those.</param>
internal sealed class GraphPlan(
    ConvexProblem problem,
    IReadOnlyList<Limit> limits,
    Differences form,
    IReadOnlyList<Term> terms,
    Func<IKnownData, KnownConflict?> findConflict
) : Plan(problem, terms, DerivationOf(problem))
{
    public IReadOnlyList<Limit> Limits => limits;

    public IReadOnlyList<Arc> Arcs => form.Arcs;

    public Period? Period => form.Period;

    public int Hubs => form.Hubs;

    /// <summary>The unknowns whose coordinates are nodes, in the order of their numbers.</summary>
    public IReadOnlyList<Parameter> Nodes { get; } =
    [.. problem.Declared.Unknowns.Where(unknown => unknown != form.Period?.Unknown)];

    /// <summary>
    /// 1 if it is a chain in which each element is tied to the one before, −1 if to the next, or else 0.
    /// </summary>
    public int ChainDirection
    {
        get
        {
            List<Arc> pulls = [.. Arcs.Where(arc => arc.Transits.Count > 0)];
            bool isPlain =
                Problem.Declared.Parameters.All(one => one.Role is Role.Data or Role.Unknown or Role.Results)
                && Problem.Declared.Unknowns.ToList() is [{ Container: Container.Span, Type.IsWhole: false }]
                && Semifield.IsMaxPlus
                && Arcs.All(arc => arc.Line.Factor is null && (arc.From ?? arc.To) is not null)
                && pulls.TrueForAll(arc => arc.Scale == pulls[0].Scale && (arc.From is null || arc.To is null))
                && pulls.Exists(arc => arc.From is null)
                && pulls.Exists(arc => arc.To is null);
            List<int> steps = [.. Arcs.Where(arc => arc is { From: not null, To: not null }).Select(StepOf).Distinct()];
            return isPlain && steps is [1 or -1] ? steps[0] : 0;
        }
    }

    public override IReadOnlyList<Guard> Guards =>
        field ??= LimitGuards.WithTheirData([
            .. new LimitGuards(Semifield, factorsHaveSigns: true).Of(limits),
            .. SignGuards().Distinct(),
        ]);

    public override bool ChecksOnlyWhatItReads => true;

    public override IEnumerable<Expr> Expressions => limits.Select(limit => limit.WithConditions);

    public override bool MayHaveCycles =>
        Arcs.Any(arc => arc is { From: Node.Unknown, To: Node.Unknown, Limit.Statement: > 0 });

    public override string Cost =>
        (ChainDirection != 0 ? "three sweeps" : "typically some tens of passes over the arcs at most")
        + ", with O(n + arcs) working memory from a pool";

    public override Mistake? BatchObstacle =>
        Problem.HasInstants
            ? new(MistakeKind.Signature, "The problems of a batch cannot have instants. Call the solver in a loop.")
            : null;

    public override string SummaryObstacle => "it needs all its bounds and differences at once";

    public override bool CanBeBoundedBy(Func<int, bool> isPresent) => true;

    public override KnownConflict? FindConflict(IKnownData data) => findConflict(data);

    public override T WithCore<T>(ICoreUser<T> user) => user.Use(this);

    private static string DerivationOf(ConvexProblem problem)
    {
        string arcs = problem.Declared.IsWhole ? "an arc, rounded up for whole answers" : "an arc";
        string goal = problem.TextOf(0).Length == 0 ? "" : " The optimum is the least θ at which no cycle is positive.";
        return $"Graph method: each bound and difference is {arcs}.{goal}";
    }

    private static int StepOf(Arc arc) =>
        (arc.From, arc.To) is (Node.Unknown { Coordinate.Place: var from }, Node.Unknown { Coordinate.Place: var to })
        && from.Bare == to.Bare
            ? to.Offset - from.Offset
            : 0;

    /// <summary>A factor on a distance has its rule already.</summary>
    private IEnumerable<Guard> SignGuards() =>
        from arc in Arcs
        from factor in arc.Factors
        where !Semifield.IsTimes && (factor != arc.Line.Factor || arc.Limit.HasFactorOfAnySign)
        let value = Expr.When(arc.Limit.Conditions, factor, Expr.Number(1)).Canonical()
        select new Guard(new(value), Tightens.BothWays, SignRule.OfArc);
}
