using Tropical.Generators.Forms;
using Tropical.Generators.Plans;

namespace Tropical.Generators.Methods;

/// <summary>Takes any convex problem in a few unknown coordinates, as it was written.</summary>
internal static class ExchangeMethod
{
    public static Attempt Try(TropicalForm form, CancellationToken cancellation)
    {
        // A span that is too long for a closed form may still be short enough here.
        List<Mistake> mistakes = [];
        ConvexProblem problem = form.Problem.IsUnrolled
            ? form.Problem
            : ConvexProblem.Of(form.Problem.Bound, new(cancellation), mistakes, Limits.ExchangeCoordinates);
        if (!problem.IsUnrolled || problem.Coordinates.Count > Limits.ExchangeCoordinates || mistakes.Count > 0)
        {
            return problem.IsUnrolled ? TooMany(form, problem) : Attempt.Declined;
        }

        List<Limit> limits = new Linearizer(problem)
            .Limits()
            .ConvertAll(limit => limit with { Value = CommonSlopes.TakeOut(limit.Value) });
        if (Obstacle(problem, limits) is { } obstacle)
        {
            return obstacle;
        }

        TropicalForm constraints = form with
        {
            Terms = [.. form.Terms.Where(term => !term.IsObjective && form.Problem.IsUnrolled)],
        };
        return new ExchangePlan(problem, limits, constraints.Terms, () => EliminationMethod.ForCalls(constraints));
    }

    private static Mistake TooMany(TropicalForm form, ConvexProblem problem) =>
        new(
            MistakeKind.TooLarge,
            "This problem has no closed form of a usable size, and without one it can have at most "
                + $"{Limits.ExchangeCoordinates} unknown coordinates. It has {problem.Coordinates.Count}. "
                + "Split it, or use a general LP solver.",
            form.Obstacles is [{ Span: { } span }, ..] ? span : problem.SpanOf(0)
        );

    private static Mistake? Obstacle(ConvexProblem problem, List<Limit> limits)
    {
        if (limits.Find(limit => limit.Indices.Count > Linearizer.MostIndices) is { } deep)
        {
            string message =
                $"With a sum or a factor from the data, a constraint can have at most {Linearizer.MostIndices} free "
                + "indices.";
            return new(MistakeKind.TooLarge, message, problem.SpanOf(deep.Statement));
        }

        if (limits.Sum(limit => limit.Value.Size) > Limits.CoefficientSize)
        {
            return Budget.Exceeded(problem.SpanOf(0)).Mistake;
        }

        bool mayBeArea =
            problem.Semifield.IsTimes
            || limits.Exists(limit => limit.Statement == 0 && (limit.Sums.Any() || !limit.Value.HasUnknown));
        Parameter? whole = problem.Declared.Find(Role.Set) ?? (mayBeArea ? problem.Declared.Find(Role.Segment) : null);
        if (whole is null)
        {
            return null;
        }

        string shape = whole.Role == Role.Set ? "Span" : "point";
        string advice = $"Make '{whole.Name}' a {shape}, and add a [Pick] parameter to choose among the optima.";
        return new(
            MistakeKind.SetShape,
            $"The optimal set of this problem may have a shape that '{whole.Name}' cannot hold. {advice}"
        )
        {
            Parameter = whole.Ordinal,
        };
    }
}
