using Tropical.Generators.Forms;
using Tropical.Generators.Ir;
using Tropical.Generators.Shared;

namespace Tropical.Generators.Checks;

/// <summary>Finds the known data that break a precondition.</summary>
internal static class PreconditionCheck
{
    /// <summary>
    /// Data that cancel out of a precondition still widen the allowance. This stands for unknown ones.
    /// </summary>
    private const double TypicalMagnitude = 1000;

    public static Finding? FirstBroken(Precondition condition, Call call)
    {
        if (condition.Spans.Any(span => call.Length(span) == 0))
        {
            return null;
        }

        List<Subscript> named = IndicesOf(condition.Excess);
        Places start = Places.None;
        foreach (Subscript cancelled in IndicesOf(condition.First).Union(IndicesOf(condition.Second)).Except(named))
        {
            if (call.Length(cancelled.Dimension!) == 0)
            {
                return null;
            }

            start = start.With(cancelled, 0);
        }

        if (call.Each(named, start).FirstOrDefault(places => IsBroken(condition, call, places)) is not { } broken)
        {
            return null;
        }

        IEnumerable<(Atom, Places)> leftSideFirst = call.Estimate(condition.Excess, broken)
            .Elements.OrderByDescending(element => condition.Excess.Powers[element.Atom].Sign);
        return new(
            MistakeKind.BrokenPrecondition,
            $"{condition.Describe(broken.Notation)} must hold, but {call.Describe(leftSideFirst)}",
            Finding.ParametersOf(condition.Excess.Atoms),
            condition.ComparesTwoData
        );
    }

    private static List<Subscript> IndicesOf(Monomial monomial) =>
        [.. monomial.Atoms.SelectMany(atom => atom.Value.FreeIndices).Distinct()];

    private static bool IsBroken(Precondition condition, Call call, Places places)
    {
        DoubleField semifield = call.Problem.Semifield.Doubles;
        Inexact typical = call.Problem.Declared.Number.Rounded(TypicalMagnitude);

        // As in the solver, the two terms are loosened before anything cancels.
        double excess = call.Loosen(call.Estimate(condition.Excess, places).Least);
        double first = call.Loosen(call.Estimate(condition.First, places, typical).Least);
        double second = call.Loosen(call.Estimate(condition.Second, places, typical).Least);
        return semifield.Above(excess, semifield.One)
            && semifield.Above(semifield.Multiply(first, second), semifield.One);
    }
}
