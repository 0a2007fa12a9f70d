using Tropical.Generators.Forms;

namespace Tropical.Generators.Methods;

/// <summary>Tries the methods in order, and takes the first plan.</summary>
/// <param name="first">The method to start from, which lets tests hold the methods against each other.</param>
internal sealed class Planner(TropicalForm form, MethodName first, CancellationToken cancellation)
{
    private Problem Declared => form.Problem.Declared;

    private bool HasSpan => Declared.Unknowns.Any(unknown => unknown.Container == Container.Span);

    private Attempt Graph => field ??= GraphMethod.Try(form, cancellation);

    public Attempt Plan()
    {
        bool hasSetAndPeriod = Declared.Find(Role.Set) is not null && Declared.Unknowns.Count() > 1;
        if (hasSetAndPeriod || form.Problem.HasInstants || Declared.Unknowns.Any(unknown => unknown.Type.IsTime))
        {
            return Graph;
        }

        if (!Declared.IsWhole)
        {
            return OverAllPoints();
        }

        // A search is quicker for a few coordinates, but only a graph leaves the elements of a span at rest.
        if ((HasSpan || first == MethodName.Graph) && Graph.Plan is not null)
        {
            return Graph;
        }

        Attempt search = WholeMethod.Try(form, OverAllPoints);
        bool graphSaysMore = !form.Problem.IsUnrolled && Graph.Obstacles is [{ Parameter: not null }];
        return search.Plan is null && (Graph.Plan is not null || graphSaysMore) ? Graph : search;
    }

    private Attempt OverAllPoints()
    {
        Attempt refusal = new(null, form.Obstacles);
        foreach ((MethodName name, bool needsTerms, Func<Attempt> method) in Methods())
        {
            Attempt attempt = name < first || (needsTerms && form.Obstacles.Count > 0) ? Attempt.Declined : method();
            if (attempt.Plan is not null)
            {
                return attempt;
            }

            // Only a graph can give the optimal set another shape.
            if (attempt.Obstacles.Any(obstacle => obstacle.Kind == MistakeKind.SetShape))
            {
                return HasSpan && Graph.Plan is not null ? Graph : attempt;
            }

            refusal = attempt.Obstacles.Count > 0 ? attempt : refusal;
        }

        return refusal;
    }

    private (MethodName Name, bool NeedsTerms, Func<Attempt> Try)[] Methods() =>
        [
            (MethodName.Star, true, () => StarMethod.Try(form)),
            (MethodName.Elimination, true, () => EliminationMethod.Try(form, cancellation)),
            (MethodName.LongSpan, true, () => LongSpanMethod.Try(form)),
            (MethodName.Graph, false, GraphUnlessExchangeIsBetter),
            (MethodName.Exchange, false, () => ExchangeMethod.Try(form, cancellation)),
        ];

    /// <summary>Where both would do, the exchange method takes factors of either sign.</summary>
    private Attempt GraphUnlessExchangeIsBetter()
    {
        if (Declared.IsWhole || (!HasSpan && first != MethodName.Graph))
        {
            return Attempt.Declined;
        }

        bool hasDrawback = Graph.Plan is null || GraphMethod.NeedsSigns(Graph.Plan);
        Attempt exchange = hasDrawback ? ExchangeMethod.Try(form, cancellation) : Attempt.Declined;
        return exchange.Plan is not null ? exchange : Graph;
    }
}
