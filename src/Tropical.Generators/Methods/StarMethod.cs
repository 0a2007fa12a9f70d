using Tropical.Generators.Forms;
using Tropical.Generators.Ir;
using Tropical.Generators.Plans;

namespace Tropical.Generators.Methods;

/// <summary>Theorem 1, written out for a small n: minimize y⁻p ⊕ q⁻y subject to B y ≤ y and g ≤ y ≤ h.</summary>
internal sealed class StarMethod(TropicalForm form, Basis basis)
{
    private readonly PlanBuilder plan = new();
    private readonly Dictionary<(Part Part, int Row, int Column), Formula> data = [];
    private readonly int n = form.Coordinates.Count;

    /// <summary>The paper calls the variables x in the theorem, and y after a change of variables.</summary>
    private readonly string y = basis.IsIdentity ? "x" : "y";

    private IEnumerable<int> Range => Enumerable.Range(0, n);

    public static Attempt Try(TropicalForm form)
    {
        if (!form.Problem.IsUnrolled || Basis.Find(form) is not { } basis)
        {
            return Attempt.Declined;
        }

        if (form.Problem.Declared.Find(Role.Set) is not null && !basis.IsIdentity)
        {
            return Attempt.Declined;
        }

        return Plane.SegmentObstacle(form) is { } obstacle ? obstacle : new StarMethod(form, basis).Solve();
    }

    private ClosedForm Solve()
    {
        Sort();
        plan.Begin($"The objective is {y}⁻p ⊕ q⁻{y}.");
        Formula[] p = Vector("p", i => Datum(Part.P, i)),
            q = Vector("q", i => Datum(Part.Q, i), holdsInverse: true);
        plan.Begin($"The bounds are g ≤ {y} ≤ h.");
        Formula[] g = Vector("g", i => Datum(Part.G, i)),
            h = Vector("h", i => Datum(Part.H, i), holdsInverse: true);
        var star = new KleeneStar(
            plan,
            n,
            y,
            (i, k) => Datum(Part.B, i, k),
            isWhole: n <= KleeneStar.MostWrittenOut || form.Problem.Declared.Find(Role.Set) is not null
        );
        Formula trace = star.Trace;

        // With no B, the paper's corollaries leave B* out.
        string b = data.Keys.Any(key => key.Part == Part.B) ? "B*" : "";
        plan.Begin("The rows q⁻B* and h⁻B*, held as their conjugates.");
        Formula[] qStar = star.FromLeft(q, i => Numbered("qStar", i));
        Formula[] hStar = star.FromLeft(h, i => Numbered("hStar", i));

        string test = Present(
            ("Tr(B)", trace),
            ($"h⁻{b}g", Formula.Dot(hStar, g)),
            ("the conditions on the data", Datum(Part.Condition))
        );
        plan.Begin($"Feasible if {test} ≤ 𝟙.");
        Formula excess = plan.Milestone("excess", trace + Formula.Dot(hStar, g) + Datum(Part.Condition));

        (string, Formula Value)[] candidates =
        [
            ($"(q⁻{b}p)^(1/2)", Formula.Dot(qStar, p).Pow(Rational.Half)),
            ($"h⁻{b}p", Formula.Dot(hStar, p)),
            ($"q⁻{b}g", Formula.Dot(qStar, g)),
            ("the constant term", Datum(Part.Constant)),
        ];
        plan.Begin($"θ = {Present(candidates)}.");
        Formula theta = plan.Milestone("theta", Formula.Oplus(candidates.Select(candidate => candidate.Value)));

        plan.Begin($"The solutions are {y} = {b}u, with g ⊕ θ⁻¹p ≤ u ≤ ((h⁻ ⊕ θ⁻¹q⁻){b})⁻.");
        Formula[] lower = Vector("lower", i => g[i] + (p[i] * theta.Pow(-1)));
        Formula[] upper = Vector("upper", i => hStar[i] + (qStar[i] * theta.Pow(-1)), holdsInverse: true);
        Answer answer = theta.IsZero ? new PointAnswer([]) : Answer(star, theta, lower, upper);
        return new(form, Derivation(), plan.Finish([excess, theta, .. answer.Values]), excess, theta, answer);
    }

    private static string Numbered(string name, int i) => name + Words.Number(i + 1);

    private static string Present(params (string Text, Formula Value)[] parts) =>
        string.Join(" ⊕ ", parts.Where(part => !part.Value.IsZero).Select(part => part.Text));

    /// <summary>Puts each term into the part of the theorem that its exponents call for.</summary>
    private void Sort()
    {
        foreach ((Term term, int index) in form.Terms.Select((term, index) => (term, index)))
        {
            List<(int Variable, Rational Exponent)> powers =
            [
                .. basis.Express(form.Direction(term)).OrderBy(power => power.Exponent),
            ];
            Part part = Parts.Of(term, [.. powers.Select(power => power.Exponent)]);
            int row = powers.ElementAtOrDefault(0).Variable;
            int column = powers.ElementAtOrDefault(1).Variable;
            Formula coefficient = new TermFormula(index).Pow(powers.Count == 0 ? 1 : 1 / powers[0].Exponent.Abs);
            data[(part, row, column)] = Datum(part, row, column) + coefficient;
        }
    }

    private Answer Answer(KleeneStar star, Formula theta, Formula[] lower, Formula[] upper)
    {
        if (form.Problem.Declared.Find(Role.Set) is not null)
        {
            return new SetAnswer([.. star.Entries, .. lower, .. upper], n);
        }

        if (WishedPoint.Suits(form))
        {
            return basis.IsIdentity
                ? new WishedPoint(form, plan, star, lower, upper).Find()
                : WishedPoint.FromTerms(form, plan, theta);
        }

        plan.Begin("The least solution is B* times the lower bound; the greatest is the upper bound itself.");
        Formula[] least = star.Times(lower, i => Numbered("least", i));
        if (form.Problem.Declared.Find(Role.Segment) is not null)
        {
            plan.Begin("The ends in the original variables, which rounding may not take past their own bounds.");
            return new SegmentAnswer(
                [.. Vector("first", i => Original(i, least, 1)), .. Vector("last", i => Original(i, upper, -1))],
                Plane.LeastSlope(form)
            )
            {
                Length = Formula.Otimes(least.Concat(upper).Select(bound => (bound, (Rational)(-1)))),
            };
        }

        plan.Begin("A point between the least and the greatest solution.");
        bool mayBeLoose = basis.IsIdentity && star.HasArcs && form.Problem.Declared.Find(Role.Pick) is not null;
        Formula[] u = Vector("u", i => new BetweenFormula(least[i], upper[i], i) { MayStayLoose = mayBeLoose });
        Formula[] chosen = star.Times(u, i => Numbered(basis.IsIdentity ? "closed" : "y", i));
        chosen = mayBeLoose ? PlaceLoose(star, chosen, upper) : chosen;
        plan.Begin("The point in the original variables, which rounding may not take past their own bounds.");
        return new PointAnswer([.. Range.Select(i => plan.Name(form.Coordinates[i].Variable, Original(i, chosen, 1)))]);
    }

    private Formula[] PlaceLoose(KleeneStar star, Formula[] picked, Formula[] upper)
    {
        plan.Begin("An element that lacks the end that was picked takes what the others leave it.");
        Formula[] caps = Vector("cap", i => new LeastOrGreatestFormula(picked[i], upper[i]));
        Formula[] greatest = star.FromLeft([.. caps.Select(cap => cap.Pow(-1))], i => Numbered("greatest", i));
        Formula[] placed = Vector("placed", i => new FiniteEndFormula(picked[i], greatest[i]));
        return star.Times(placed, i => Numbered("point", i));
    }

    private Formula Original(int coordinate, Formula[] variables, int sign) =>
        OwnBounds.Clamp(
            form,
            coordinate,
            Formula.Otimes(
                variables.Zip(basis.Inverse[coordinate], (variable, exponent) => (variable, exponent * sign))
            )
        );

    private string Derivation()
    {
        string Variable(Rational[] row) =>
            Notation.Product(
                form.Semifield,
                form.Coordinates.Zip(row, (coordinate, exponent) => (coordinate.ToString(), exponent))
            );

        IEnumerable<string> changes = basis.Rows.Select((row, i) => $"{Numbered("y", i)} = {Variable(row)}");
        string variables = basis.IsIdentity
            ? $"x = ({Words.Commas(basis.Rows.Select(Variable))})"
            : Words.List(changes);
        return $"Star method: the problem is bounds and differences in {variables}.";
    }

    private Formula Datum(Part part, int row = 0, int column = 0) =>
        data.TryGetValue((part, row, column), out Formula? value) ? value : Formula.Zero;

    private Formula[] Vector(string name, Func<int, Formula> entry, bool holdsInverse = false) =>
        [.. Range.Select(i => plan.Name(Numbered(name, i), entry(i), holdsInverse))];
}
