using Tropical.Generators.Forms;
using Tropical.Generators.Ir;

namespace Tropical.Generators.Plans;

/// <summary>
/// A pass that checks the data, and then passes that each evaluate the limits as they were written and offer the
/// runtime's simplex their most violated pieces.
/// </summary>
/// <param name="terms">Those of the constraints that have a tropical form, from which calls are checked.</param>
/// <param name="relaxation">Gives a closed form of those terms, if there is one.</param>
internal sealed class ExchangePlan(
    ConvexProblem problem,
    IReadOnlyList<Limit> limits,
    IReadOnlyList<Term> terms,
    Func<Plan?> relaxation
)
    : Plan(
        problem,
        terms,
        $"Exchange method: a dual simplex that keeps {Words.Count(problem.Coordinates.Count + 1, "row")}."
    )
{
    private readonly List<Guard> ofParts = new LimitGuards(problem.Semifield).Of(limits);
    private readonly Lazy<Plan?> relaxed = new(relaxation);

    public IReadOnlyList<Limit> Limits => limits;

    public bool HasSums => limits.Any(limit => limit.Sums.Any());

    /// <summary>
    /// A sum whose row has the same sizes at every point, as it chooses only signs. The exchange remembers one such.
    /// </summary>
    public Limit? SumOfFixedSize =>
        limits.FirstOrDefault(limit =>
            limit.Indices.Count == 0
            && limit.Sums.Any()
            && !limit.Value.AndDescendants().Any(part => part.HasUnknown && part.Combiner is Op.Max or Op.Min)
        );

    /// <summary>The allowance of the least precise factor is 2 to minus this. It is 0 if all are exact.</summary>
    public int FactorBits
    {
        get
        {
            Problem declared = Problem.Declared;
            List<Expr> parts = [.. limits.SelectMany(limit => limit.Factors).SelectMany(all => all.AndDescendants())];
            bool hasConstants = parts.Exists(part => part.Op == Op.Number && !declared.IsExact(part.Value));
            bool hasFloats =
                parts.Exists(part => part is { Op: Op.Datum, Kind: NumberKind.Float })
                || (hasConstants && declared.ConstantType == NumberType.Float);
            bool divides = limits.Any(limit => limit.Value.AndDescendants().Any(part => part.Op == Op.Divide));
            return hasFloats ? Shared.Magnitudes.FloatBits
                : hasConstants || divides || parts.Exists(part => !part.IsWhole) ? Shared.Magnitudes.DoubleBits
                : 0;
        }
    }

    public override IReadOnlyList<Guard> Guards => field ??= LimitGuards.WithTheirData(ofParts);

    /// <summary>The greatest and the least of each guarded number, which is all that checking them takes.</summary>
    public override IEnumerable<Monomial> Coefficients =>
        field ??= [
            .. ofParts
                .SelectMany(guard => guard.Directions.Select(sign => Farthest(guard.Atom, sign)))
                .Concat(SignBounds.Select(bound => bound.Negated))
                .Distinct(),
        ];

    /// <summary>
    /// For each factor that has a rule, the ⊕ that stands for its least value, or that of its magnitude.
    /// </summary>
    public IEnumerable<(Monomial Negated, bool MayBeZero)> SignBounds =>
        from guard in ofParts
        where guard.Sign != SignRule.None
        let factor = guard.Sign == SignRule.NotZero ? new(Expr.Unary(Op.Abs, guard.Value, default)) : guard.Atom
        select (Farthest(factor, -1), guard.Sign == SignRule.NotNegative);

    public override IReadOnlyList<Pass> Passes => field ??= Pass.For(Coefficients);

    public override IEnumerable<Expr> Expressions => limits.Select(limit => limit.WithConditions);

    public override bool MayHaveCycles => false;

    public override string Cost =>
        $"{(HasSums ? "some tens of" : "about ten")} passes over the data, more with many unknowns, "
        + "with no allocation once warm";

    public override Mistake? BatchObstacle => null;

    public override string SummaryObstacle =>
        "with a sum or a factor from the data, it needs all the data several times";

    public override IReadOnlyList<Dimension> HeldUpBy
    {
        get
        {
            List<Limit> objective = [.. limits.Where(limit => limit.Statement == 0)];
            return objective.TrueForAll(limit => limit.Indices.Count > 0)
                ? [.. objective.Select(limit => limit.Indices[0].Dimension!)]
                : [];
        }
    }

    public override bool CanBeBoundedBy(Func<int, bool> isPresent) => true;

    public override KnownConflict? FindConflict(IKnownData data) => relaxed.Value?.FindConflict(data);

    public override T WithCore<T>(ICoreUser<T> user) => user.Use(this);

    /// <summary>
    /// The ⊕ over all its indices of an atom, or of its inverse, whichever goes the given way in ordinary order.
    /// </summary>
    private Monomial Farthest(Atom atom, int direction)
    {
        var farthest = Monomial.Of(Semifield, atom, direction * Semifield.Doubles.Direction);
        foreach (Subscript index in atom.Value.FreeIndices.Reverse())
        {
            farthest = Monomial.Of(Semifield, Atom.Oplus(index, farthest, atom.Value.Span), 1);
        }

        return farthest;
    }
}
