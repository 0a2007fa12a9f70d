using Tropical.Generators.Forms;
using Tropical.Generators.Plans;

namespace Tropical.Generators.Methods;

/// <summary>Takes bounds and differences in any number of unknowns, which may be integers or times.</summary>
internal static class GraphMethod
{
    private const string Forms = "a bound or a difference, such as x[i] <= a or x[i] - x[k] >= a";

    public static Attempt Try(TropicalForm form, CancellationToken cancellation)
    {
        Problem declared = form.Problem.Declared;
        List<Mistake> mistakes = [];
        ConvexProblem problem = ConvexProblem.Of(form.Problem.Bound, new(cancellation), mistakes, longest: 0);
        if (mistakes.Count > 0 || declared.Find(Role.Segment) is not null)
        {
            return form.Problem.HasInstants ? new(null, [.. mistakes, NeedsPoint(declared)]) : Attempt.Declined;
        }

        List<Limit> limits = new Linearizer(problem).Limits();
        if (Differences.Of(problem, limits, out Limit? misfit) is not { } differences)
        {
            bool isTooLarge = form.Obstacles.Any(obstacle => obstacle.Kind == MistakeKind.TooLarge);
            return Refusal(problem, misfit!) with
            {
                Kind = isTooLarge ? MistakeKind.TooLarge : MistakeKind.NotSupported,
            };
        }

        List<Term> terms = [.. form.Terms.Where(term => !term.IsObjective)];
        var plan = new GraphPlan(problem, limits, differences, terms, data =>
            CycleSearch.Run(form.Semifield, terms, data)
        );
        return Obstacle(declared, plan) is { } obstacle ? obstacle : plan;
    }

    /// <summary>Whether a plan asks of the data a sign that the exchange method would not.</summary>
    public static bool NeedsSigns(Plan plan) =>
        plan.Guards.Any(guard => guard.Sign is SignRule.OfArc or SignRule.NotZero);

    private static Mistake NeedsPoint(Problem problem) =>
        new(
            MistakeKind.NotSupported,
            $"A problem with instants needs plain unknowns, in which each constraint is {Forms}."
        )
        {
            Parameter = problem.Unknowns.First().Ordinal,
        };

    private static Mistake? Obstacle(Problem problem, GraphPlan plan)
    {
        if (problem.IsWhole && plan.Nodes.FirstOrDefault(node => !node.Type.IsWhole) is { } real)
        {
            return WholeMethod.Mixed(problem, real);
        }

        if (problem.Find(Role.Set) is { } set && plan.Nodes.FirstOrDefault(node => node != set) is { } other)
        {
            string message =
                $"A SolutionSet holds one span, so it has no room for '{other.Name}'. "
                + $"Make '{set.Name}' a Span, and add a [Pick] parameter to choose among the optimal points.";
            return new(MistakeKind.SetShape, message) { Parameter = set.Ordinal };
        }

        return null;
    }

    private static Mistake Refusal(ConvexProblem problem, Limit misfit)
    {
        Problem declared = problem.Declared;
        Span where = misfit.Sums.FirstOrDefault()?.Span ?? problem.SpanOf(misfit.Statement);
        string fault =
            misfit.Sums.Any() ? "is a sum of unknowns"
            : misfit.Statement == 0 ? "is not the greatest of terms such as a - x[i], x[i] - a and x[i] - x[k]"
            : $"is not {Forms}";
        Parameter? span = declared.Unknowns.FirstOrDefault(unknown => unknown.Container == Container.Span);
        string ifData = span?.Role == Role.Unknown ? $" If '{span.Name}' is data, make it a ReadOnlySpan." : "";
        string rule =
            problem.HasInstants || declared.Unknowns.Any(unknown => unknown.Type.IsTime)
                ? "Times can be in bounds and differences only. For other forms use numbers, such as TotalMinutes "
                    + "since some start."
                : $"As '{span?.Name}' is long, has no fixed length or is a whole set, it can be in bounds and "
                    + $"differences only. In a Span with a [Size], up to {Limits.ExchangeCoordinates} unknowns in all "
                    + $"can be in any convex form.{ifData}";
        return new(MistakeKind.NotSupported, $"'{declared.Quote(where)}' {fault}. {rule}", where);
    }
}
