using Tropical.Generators.Forms;
using Tropical.Generators.Ir;
using Tropical.Generators.Plans;
using Tropical.Generators.Shared;

namespace Tropical.Generators.Methods;

/// <summary>
/// Looks for a positive cycle in the known arcs of a call. Bounds are arcs from and to one more node.
/// </summary>
internal static class CycleSearch
{
    private const int MostNodes = 64;

    public static KnownConflict? Run(Semifield semifield, IEnumerable<Term> terms, IKnownData data)
    {
        // Node 0 is that one. The others are numbered as they are met, and any past the most are left out.
        List<(Parameter? Unknown, long Place)> nodes = [default];
        var paths = new Path?[MostNodes + 1, MostNodes + 1];
        bool IsBetter(int to, int from, double weight) =>
            semifield.Above(weight, paths[to, from]?.Weight ?? semifield.Zero);
        int? NodeOf(Term term, int sign, Places places)
        {
            Coordinate end = term.Exponents.Factors.FirstOrDefault(factor => factor.Exponent.Sign == sign).Base;
            if ((end.Unknown is null ? 0 : data.Place(end.Place, places)) is not { } place)
            {
                return null;
            }

            if (!nodes.Contains((end.Unknown, place)) && nodes.Count <= MostNodes)
            {
                nodes.Add((end.Unknown, place));
            }

            return nodes.IndexOf((end.Unknown, place)) is >= 0 and int node ? node : null;
        }

        foreach (
            Term term in terms.Where(term =>
                !term.IsObjective && (term.IsDifference || term.Exponents.Factors.Count == 1)
            )
        )
        {
            Monomial value = term.Coefficient.Pow(1 / term.Exponents.Scale);
            foreach (Places places in data.Each(term.Indices, Places.None))
            {
                // The solver sums in twice the precision, so a little more is forgiven here for the sums of a path.
                double arc = data.Least(value, places).Loosened(semifield.Doubles);
                double weight = Inexact.Of(arc).Loosened(semifield.Doubles);
                if (
                    (NodeOf(term, -1, places), NodeOf(term, 1, places)) is ({ } to, { } from)
                    && IsBetter(to, from, weight)
                )
                {
                    paths[to, from] = new(weight, [(term, places)]);
                }
            }
        }

        // Floyd–Warshall, stopping at the first cycle so that every path so far is simple.
        for (int via = nodes.Count - 1; via >= 0; via--)
        {
            data.Cancellation.ThrowIfCancellationRequested();
            if (paths[via, via] is { } cycle && semifield.Above(cycle.Weight, semifield.One))
            {
                bool isCycle = cycle.Arcs.Count > 2 && cycle.Arcs.All(arc => arc.Term.IsDifference);
                return new(isCycle, cycle.Arcs);
            }

            for (int to = 0; to < via; to++)
            {
                for (int from = 0; from < via; from++)
                {
                    if (paths[via, from] is not { } first || paths[to, via] is not { } second)
                    {
                        continue;
                    }

                    double weight = semifield.Doubles.Multiply(first.Weight, second.Weight);
                    if (first.Arcs.Count + second.Arcs.Count <= 2 * nodes.Count && IsBetter(to, from, weight))
                    {
                        paths[to, from] = new(weight, [.. first.Arcs, .. second.Arcs]);
                    }
                }
            }
        }

        return null;
    }

    private sealed record Path(double Weight, IReadOnlyList<(Term Term, Places Places)> Arcs);
}
