using Tropical.Generators.Forms;
using Tropical.Generators.Ir;

namespace Tropical.Generators.Lowering;

/// <summary>Chooses the elements that stand for a term, a limit or an arc in a witness.</summary>
internal sealed class WitnessElements(SolverClass solver)
{
    /// <summary>One datum stands for all at the same indices, or a row of a matrix would fill the witness.</summary>
    public List<WitnessElement> Among(IEnumerable<Expr> data, IReadOnlyList<Subscript> indices)
    {
        IEnumerable<Expr> known = data.Where(datum => datum.FreeIndices.All(indices.Contains));
        List<WitnessElement> elements = Representatives(
            known.Select(datum => new WitnessElement(datum.Parameter!, null, datum.Subscripts))
        );
        return
        [
            .. elements
                .OrderBy(one => one.Subscripts.Count(at => at.IsConstant))
                .GroupBy(
                    one => (EquatableArray<Subscript>)[.. one.Subscripts.SelectMany(at => at.Indices)],
                    (_, same) => StandIn([.. same])
                ),
        ];
    }

    /// <summary>An arc is named by its edge, or its data, or else by where it ends.</summary>
    public List<WitnessElement> Of(Arc arc)
    {
        List<Coordinate> ends = [.. new[] { arc.To, arc.From }.OfType<Node.Unknown>().Select(node => node.Coordinate)];
        List<Expr> pickers =
        [
            .. ends.Select(end => end.Place.From).OfType<Expr>().Where(at => at.FreeIndices.Count > 0),
        ];

        // A wish says more than its weight does.
        List<WitnessElement> addends = Among(Share.Total([.. arc.Line.Inner, .. arc.Line.Outer]).Data, arc.Indices);
        List<WitnessElement> named =
            pickers is [var edge, ..] ? [new(edge.Parameter!, null, [.. edge.Subscripts.Where(at => !at.IsConstant)])]
            : addends.Count > 0 ? addends
            : Among(arc.Factors.SelectMany(factor => factor.Data), arc.Indices);
        if (
            !named.Exists(one => one.Subscripts.Count > 0)
            && ends.Find(end => end.Unknown.Container == Container.Span) is { Unknown: not null } place
        )
        {
            named = [new(place.Unknown, null, [place.Place]), .. ends.Count == 1 ? named : []];
        }

        return named;
    }

    /// <summary>The elements that stand for a term in a witness.</summary>
    public List<WitnessElement> Of(Term term)
    {
        // A term on a long span that no element of the data stands for, as in x ≥ 0, is named by its place there.
        bool hasElements = term.Coefficient.Data.Any(datum => datum.Subscripts.Count > 0);
        if (!solver.Plan.Problem.IsUnrolled && !term.Exponents.IsEmpty && !hasElements)
        {
            IEnumerable<Coordinate> places = term
                .Exponents.Factors.OrderByDescending(power => power.Exponent)
                .Select(power => power.Base);
            return [.. places.Select(place => new WitnessElement(place.Unknown, null, [place.Place]))];
        }

        return Representatives(term.Coefficient.Atoms.SelectMany(ElementsIn));
    }

    /// <summary>The first of some elements; or where they are several of one span or row, all of that.</summary>
    private static WitnessElement StandIn(List<WitnessElement> elements)
    {
        WitnessElement first = elements[0];
        bool isAlone = elements.Count(other => other.Parameter == first.Parameter) == 1;
        bool hasPlace = first.Subscripts.Any(at => at.IsConstant);
        return isAlone || !hasPlace
            ? first
            : first with
            {
                Subscripts = [.. first.Subscripts.TakeWhile(at => !at.IsConstant)],
            };
    }

    /// <summary>
    /// The data of an atom whose indices are all known: those that are free in it, and the winner of a ⊕.
    /// </summary>
    private static IEnumerable<WitnessElement> ElementsIn(Atom atom)
    {
        foreach (Expr datum in atom.Value.Data)
        {
            List<Subscript> reduced = [.. datum.FreeIndices.Where(index => index.Role == IndexRole.Reduced)];
            if (reduced.TrueForAll(index => atom.Body is not null && index == atom.Index))
            {
                yield return new(datum.Parameter!, reduced.Count > 0 ? atom : null, datum.Subscripts);
            }
        }
    }

    private List<WitnessElement> Representatives(IEnumerable<WitnessElement> elements)
    {
        // Points and structs come before plain numbers, as they are what people think of as the elements.
        // An integer or a bool that only picks other elements comes last.
        HashSet<Parameter> picking =
        [
            .. solver.Plan.Problem.Lookups.Select(lookup => lookup.Place.From!.Parameter).OfType<Parameter>(),
            .. solver
                .Plan.Problem.Inequalities.SelectMany(inequality => inequality.Conditions)
                .SelectMany(condition => condition.Data)
                .Select(datum => datum.Parameter)
                .OfType<Parameter>(),
        ];
        List<WitnessElement> all =
        [
            .. elements.OrderBy(element =>
                (
                    element.Parameter.Type is { Number: not null } or { IsFlag: true },
                    picking.Contains(element.Parameter),
                    element.Parameter.Ordinal
                )
            ),
        ];

        // Of spans that share an index one is enough, and scalars are only worth naming where there is nothing else.
        List<WitnessElement> indexed = all.FindAll(element => element.Subscripts.Count > 0);
        EquatableArray<Dimension> AxesOf(WitnessElement element) => new(solver.Layout.AxesOf(element.Parameter));
        return indexed.Count == 0
            ? [.. all.Distinct()]
            :
            [
                .. indexed.GroupBy(
                    element => (element.Atom, element.Subscripts, AxesOf(element)),
                    (_, same) => same.First()
                ),
            ];
    }
}

/// <param name="Atom">The ⊕ whose winner is among the subscripts, if any is.</param>
internal sealed record WitnessElement(Parameter Parameter, Atom? Atom, EquatableArray<Subscript> Subscripts);
