using Tropical.Generators.Forms;
using Tropical.Generators.Ir;

namespace Tropical.Generators.Plans;

/// <summary>The plan for the same problem over all points, and then a search of the cells near its optimum.</summary>
/// <param name="lines">The pieces of the constraints, and of the objective unless that is a sum.</param>
internal sealed class LatticePlan(Plan real, IReadOnlyList<Slanted> lines, Directions directions)
    : Plan(real.Problem, real.Terms, $"{real.Derivation} The best whole point is then found near that optimum.")
{
    public Plan Real => real;

    public IReadOnlyList<Slanted> Lines => lines;

    public Directions Directions => directions;

    public override IEnumerable<Monomial> Coefficients => real.Coefficients;

    public override IReadOnlyList<Guard> Guards => real.Guards;

    public override IEnumerable<Expr> Expressions =>
        real.Expressions.Concat(lines.Select(line => line.Piece.Limit.WithConditions));

    public override IReadOnlyList<Precondition> Preconditions => real.Preconditions;

    public override bool MayHaveCycles => real.MayHaveCycles;

    public override IReadOnlyList<Pass> Passes => real.Passes;

    public override string Cost =>
        $"{real.Cost}; then a search of cells at most {Words.Count(Math.Max(directions.Radius, 1), "step")} away";

    public override Mistake? BatchObstacle => real.BatchObstacle;

    public override string SummaryObstacle => "its unknowns are integers";

    public override IReadOnlyList<Dimension> HeldUpBy => real.HeldUpBy;

    public override bool CanBeBoundedBy(Func<int, bool> isPresent) => real.CanBeBoundedBy(isPresent);

    public override KnownConflict? FindConflict(IKnownData data) => real.FindConflict(data);

    public override T WithCore<T>(ICoreUser<T> user) => user.Use(this);
}
