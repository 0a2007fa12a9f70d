using Tropical.Generators.Binding;
using Tropical.Generators.Ir;

namespace Tropical.Generators.Forms;

/// <summary>
/// A convex expression, or with a sign of −1 its inverse, that is at most 𝟙; or in the objective at most θ.
/// </summary>
/// <param name="Statement">0 for the objective, and from 1 for the constraints.</param>
/// <param name="Comparison">Which two sides it compares. The two halves of an equation have the same.</param>
/// <param name="Indices">It holds for each value of these that meets the conditions.</param>
internal sealed record Inequality(
    int Statement,
    int Comparison,
    Expr Value,
    int Sign,
    IReadOnlyList<Subscript> Indices,
    EquatableArray<Condition> Conditions = default
);

/// <summary>
/// A problem as it was written, with nothing multiplied out, that is known to be convex. Every method starts from
/// this, or from a form that is made of it. It lacks any statement that had a mistake.
/// </summary>
/// <param name="Coordinates">Those of all unknowns in order, or none if one is a span too long to unroll.</param>
internal sealed record ConvexProblem(
    BoundProblem Bound,
    IReadOnlyList<Inequality> Inequalities,
    IReadOnlyList<Coordinate> Coordinates
)
{
    public Problem Declared => Bound.Problem;

    public Semifield Semifield => Declared.Semifield;

    public Layout Layout => Bound.Layout;

    public bool IsUnrolled => Coordinates.Count > 0;

    public Expr Objective => Inequalities[0].Value;

    /// <summary>Whether it has a DateTime or a DateTimeOffset, which are read by a clock.</summary>
    public bool HasInstants { get; } =
        Bound.Problem.Unknowns.Any(unknown => unknown.Type.Number?.IsInstant() == true)
        || Bound.Problem.Result?.Number?.IsInstant() == true
        || Inequalities.Any(inequality => Sense.KindsIn(inequality.Value).Any(NumberKinds.IsInstant));

    public IReadOnlyList<Lookup> Lookups =>
        field ??= [.. Inequalities.SelectMany(inequality => Lookup.In(inequality, Layout)).Distinct()];

    /// <param name="longest">The longest span of unknowns that is written out.</param>
    public static ConvexProblem Of(
        BoundProblem bound,
        Budget budget,
        List<Mistake> mistakes,
        int longest = Limits.UnrolledLength
    )
    {
        var convexity = new Convexity(bound.Problem);
        var sense = new Sense(bound.Problem);
        List<Inequality> inequalities = [];
        foreach (IEnumerable<Inequality> relation in WriteOut(bound, Scope.Start(budget, isForReading: false, longest)))
        {
            try
            {
                foreach (Inequality inequality in relation)
                {
                    convexity.Require(inequality.Value, inequality.Sign);
                    if (bound.Problem.Result is not null || Sense.KindsIn(inequality.Value).Any(NumberKinds.IsTime))
                    {
                        sense.Require(inequality);
                    }

                    inequalities.Add(
                        inequality with
                        {
                            Value = Lookup.Protected(inequality.Value, inequality.Conditions),
                        }
                    );
                }
            }
            catch (MistakeException exception) when (!exception.IsFatal)
            {
                mistakes.Add(exception.Mistake);
            }
        }

        return new(bound, inequalities, CoordinatesOf(bound, longest));
    }

    /// <summary>The exponent of each coordinate.</summary>
    public Rational[] Vector(Powers<Coordinate> exponents) =>
        [.. Coordinates.Select(coordinate => exponents[coordinate])];

    public string TextOf(int statement) => Bound.Statements[statement].Text;

    public Span SpanOf(int statement) => Bound.Statements[statement].Span;

    /// <summary>The inequalities of the objective and of each relation. They are made as they are asked for.</summary>
    private static IEnumerable<IEnumerable<Inequality>> WriteOut(BoundProblem bound, Scope scope)
    {
        Semifield semifield = bound.Problem.Semifield;
        int comparisons = 0;

        IEnumerable<Inequality> OfObjective(Value objective)
        {
            yield return new(0, 0, objective.At(scope), bound.Maximizes ? -1 : 1, []);
        }

        IEnumerable<Inequality> OfRelation(BoundRelation relation)
        {
            foreach ((Expr lower, Expr upper, var indices, var conditions) in relation.Instances(scope))
            {
                Span span = bound.Statements[relation.Statement].Span;
                Expr excess = semifield.Product([lower, semifield.Power(upper, -1, upper.Span)], span);
                yield return new(relation.Statement, ++comparisons, excess, 1, indices, conditions);
                if (relation.IsEquation)
                {
                    yield return new(relation.Statement, comparisons, excess, -1, indices, conditions);
                }
            }
        }

        IEnumerable<IEnumerable<Inequality>> constraints = bound.Relations.Select(OfRelation);
        return bound.Objective is null ? constraints : constraints.Prepend(OfObjective(bound.Objective));
    }

    private static List<Coordinate> CoordinatesOf(BoundProblem bound, int longest)
    {
        List<Coordinate> coordinates = [];
        foreach (Parameter unknown in bound.Problem.Unknowns)
        {
            Dimension? length = bound.Layout.AxesOf(unknown).FirstOrDefault();
            if (length?.IsUnrolledUpTo(longest) == false)
            {
                return [];
            }

            int count = length?.Size ?? Math.Max(1, unknown.Type.Coordinates.Count);
            coordinates.AddRange(Enumerable.Range(0, count).Select(place => new Coordinate(unknown, new(place))));
        }

        return coordinates.Count <= Limits.Coordinates
            ? coordinates
            : throw new MistakeException(
                MistakeKind.TooLarge,
                $"The unknowns have {coordinates.Count} coordinates, and at most {Limits.Coordinates} can be written "
                    + "out. Make them one Span, with no literals or points of its length."
            );
    }
}
