using Tropical.Generators.Forms;
using Tropical.Generators.Ir;
using Tropical.Generators.Plans;

namespace Tropical.Generators.Methods;

/// <summary>
/// The star method where n is large or known only at run time: sorts the terms into Theorem 1's parts.
/// </summary>
internal static class LongSpanMethod
{
    public static Attempt Try(TropicalForm form)
    {
        if (form.Problem.IsUnrolled || form.Problem.Declared.Unknowns.ToList() is not [var span])
        {
            return Attempt.Declined;
        }

        // The kernel has no batch, but the graph method does.
        if (form.Problem.Declared.IsBatch && span.Size is not null)
        {
            return Attempt.Declined;
        }

        Rational weight = form.Terms.FirstOrDefault(term =>
            term.IsObjective && !term.Exponents.IsEmpty
        )?.Exponents.Scale
            ?? 1;
        Dimension length = form.Problem.Layout.AxesOf(span)[0];
        return form.Terms.All(term => Fits(term, length, weight))
            ? new LongSpanPlan(form, span, [.. form.Terms.Select(term => FeedOf(term, weight))], weight)
            : Attempt.Declined;
    }

    /// <summary>An index that stops short, as one with an offset on the data does, is no row of the theorem.</summary>
    private static bool IsRowOrConstant(Subscript place, Dimension length) =>
        place.IsConstant || (place.IsIndex && place.Dimension!.Root == length);

    private static bool Fits(Term term, Dimension length, Rational weight) =>
        term.Exponents.Factors.All(factor => IsRowOrConstant(factor.Base.Place, length))
        && term.Exponents.Factors switch
        {
            [] => true,
            [var only] => !term.IsObjective || only.Exponent.Abs == weight,
            _ => term.IsDifference && !term.IsObjective,
        };

    private static Feed FeedOf(Term term, Rational weight)
    {
        List<(Coordinate Base, Rational Exponent)> powers =
        [
            .. term.Exponents.Factors.OrderBy(power => power.Exponent),
        ];
        Part part = Parts.Of(term, [.. powers.Select(power => power.Exponent)]);
        Rational scale = term.IsObjective ? weight : term.Exponents.Scale;
        return new($"{part}", term, [.. powers.Select(power => power.Base.Place)], scale, part is Part.Q or Part.H);
    }
}
