using Tropical.Generators.NormalForm;
using Tropical.Generators.Plans;

namespace Tropical.Generators.Methods;

/// <summary>Theorem 1, written out for a small n: minimize y⁻p ⊕ q⁻y subject to B y ≤ y and g ≤ y ≤ h.</summary>
internal sealed class StarMethod(Form form, Basis basis)
{
    private readonly PlanBuilder plan = new();
    private readonly Dictionary<(Part Part, int Row, int Column), Formula> data = [];
    private readonly int n = form.Coordinates.Count;

    /// <summary>The paper calls the variables x in the theorem, and y after a change of variables.</summary>
    private readonly string y = basis.IsIdentity ? "x" : "y";

    private IEnumerable<int> Range => Enumerable.Range(0, n);

    public ClosedForm Solve()
    {
        Sort();
        plan.Begin($"The objective is {y}⁻p ⊕ q⁻{y}.");
        Formula[] p = Vector("p", i => Datum(Part.P, i)), q = Vector("q", i => Datum(Part.Q, i), holdsInverse: true);
        plan.Begin($"The bounds are g ≤ {y} ≤ h.");
        Formula[] g = Vector("g", i => Datum(Part.G, i)), h = Vector("h", i => Datum(Part.H, i), holdsInverse: true);
        (Formula[][] star, Formula trace) = Star();

        // With no B, the paper's corollaries leave B* out.
        string b = data.Keys.Any(key => key.Part == Part.B) ? "B*" : "";
        plan.Begin("The rows q⁻B* and h⁻B*, held as their conjugates.");
        Formula[] qStar = Vector("qStar", k => Formula.Dot(q, star.Select(row => row[k])), holdsInverse: true);
        Formula[] hStar = Vector("hStar", k => Formula.Dot(h, star.Select(row => row[k])), holdsInverse: true);

        plan.Begin($"Feasible if {Present(("Tr(B)", trace), ($"h⁻{b}g", Formula.Dot(hStar, g)), ("the conditions on the data", Datum(Part.Condition)))} ≤ 𝟙.");
        Formula excess = plan.Milestone("excess", trace + Formula.Dot(hStar, g) + Datum(Part.Condition));

        (string, Formula Value)[] candidates =
        [
            ($"(q⁻{b}p)^(1/2)", Formula.Dot(qStar, p).Pow(Rational.Half)), ($"h⁻{b}p", Formula.Dot(hStar, p)),
            ($"q⁻{b}g", Formula.Dot(qStar, g)), ("the constant term", Datum(Part.Constant)),
        ];
        plan.Begin($"θ = {Present(candidates)}.");
        Formula theta = plan.Milestone("theta", Formula.Sum(candidates.Select(candidate => candidate.Value)));

        plan.Begin($"The solutions are {y} = {b}u, with g ⊕ θ⁻¹p ≤ u ≤ ((h⁻ ⊕ θ⁻¹q⁻){b})⁻.");
        Formula[] lower = Vector("lower", i => g[i] + (p[i] * theta.Pow(-1)));
        Formula[] upper = Vector("upper", i => hStar[i] + (qStar[i] * theta.Pow(-1)), holdsInverse: true);
        Answer answer = theta.IsZero ? new PointAnswer([]) : Answer(star, lower, upper);
        return new(form, Derivation(), plan.Finish([excess, theta, .. answer.Values]), excess, theta, answer);
    }

    private static string Present(params (string Text, Formula Value)[] parts) =>
        string.Join(" ⊕ ", parts.Where(part => !part.Value.IsZero).Select(part => part.Text));

    /// <summary>Puts each term into the part of the theorem that its exponents call for.</summary>
    private void Sort()
    {
        foreach ((Term term, int index) in form.Terms.Select((term, index) => (term, index)))
        {
            List<(int Variable, Rational Exponent)> powers = [.. basis.Express(form.Vector(term.Exponents)).OrderBy(power => power.Exponent)];
            (Part, int, int) place = powers switch
            {
                [] => (term.IsObjective ? Part.Constant : Part.Condition, 0, 0),
                [{ Exponent.Sign: < 0 } only] => (term.IsObjective ? Part.P : Part.G, only.Variable, 0),
                [var only] => (term.IsObjective ? Part.Q : Part.H, only.Variable, 0),
                _ => (Part.B, powers[0].Variable, powers[1].Variable),
            };
            Formula coefficient = new TermFormula(index).Pow(powers.Count == 0 ? 1 : 1 / powers[0].Exponent.Abs);
            data[place] = Datum(place.Item1, place.Item2, place.Item3) + coefficient;
        }
    }

    /// <summary>Floyd–Warshall. Each cycle is met once, when the second highest variable on it is the pivot.</summary>
    private (Formula[][] Star, Formula Trace) Star()
    {
        string Name(int i, int k) => $"b{Words.Number(i + 1)}{(n > 9 ? "_" : "")}{Words.Number(k + 1)}";

        plan.Begin(n == 2 ? $"The differences are B {y} ≤ {y}, so B* = I ⊕ B = [𝟙, b12; b21, 𝟙]." : $"The differences are B {y} ≤ {y}.");
        Formula[][] star = [.. Range.Select(i => Range.Select(k => i == k ? Formula.One : plan.Name(Name(i, k), Datum(Part.B, i, k))).ToArray())];
        Formula trace = Formula.Zero;
        foreach (int via in Range)
        {
            plan.Begin($"B* = I ⊕ B ⊕ B² ⊕ …: the paths that may also pass through {y}{Words.Number(via + 1)}.");
            trace += Formula.Sum(Range.Skip(via + 1).Select(i => star[via][i] * star[i][via]));
            foreach ((int i, int k) in Range.SelectMany(i => Range.Select(k => (i, k))).Where(at => at.i != at.k && at.i != via && at.k != via))
            {
                star[i][k] = plan.Name($"{Name(i, k)}Via{Words.Number(via + 1)}", star[i][k] + (star[i][via] * star[via][k]));
            }
        }

        return (star, trace);
    }

    private Answer Answer(Formula[][] star, Formula[] lower, Formula[] upper)
    {
        if (form.Problem.Find(Role.Set) is not null)
        {
            return new SetAnswer([.. star.SelectMany(row => row), .. lower, .. upper]);
        }

        plan.Begin("The least solution is B* times the lower bound; the greatest is the upper bound itself.");
        Formula[] least = Vector("least", i => Formula.Dot(star[i], lower));
        if (form.Problem.Find(Role.Segment) is not null)
        {
            plan.Begin("The ends of the segment, in the original variables.");
            return new SegmentAnswer(
                [.. Vector("first", i => Original(i, least, 1)), .. Vector("last", i => Original(i, upper, -1))],
                Plane.LeastSlope(form));
        }

        plan.Begin("A point between the least and the greatest solution.");
        Formula[] u = Vector("u", i => new BetweenFormula(least[i], upper[i], i));
        Formula[] chosen = [.. Range.Select(i => plan.Name(basis.IsIdentity ? form.Coordinates[i].Variable : "y" + Words.Number(i + 1), Formula.Dot(star[i], u)))];
        plan.Begin("The point in the original variables.");
        return new PointAnswer([.. Range.Select(i => plan.Name(form.Coordinates[i].Variable, Original(i, chosen, 1)))]);
    }

    private Formula Original(int coordinate, Formula[] variables, int sign) =>
        Formula.Product(variables.Zip(basis.Inverse[coordinate], (variable, exponent) => (variable, exponent * sign)));

    private string Derivation()
    {
        string Variable(Rational[] row) => Notation.Product(form.Semifield, form.Coordinates.Zip(row, (coordinate, exponent) => (coordinate.ToString(), exponent)));

        return basis.IsIdentity
            ? $"Star method: this is Theorem 1 in x = ({Words.Commas(basis.Rows.Select(Variable))})."
            : $"Star method: this is Theorem 1 in {Words.List(basis.Rows.Select((row, i) => $"y{Words.Number(i + 1)} = {Variable(row)}"))}.";
    }

    private Formula Datum(Part part, int row = 0, int column = 0) => data.TryGetValue((part, row, column), out Formula? value) ? value : Formula.Zero;

    private Formula[] Vector(string name, Func<int, Formula> entry, bool holdsInverse = false) =>
        [.. Range.Select(i => plan.Name(name + Words.Number(i + 1), entry(i), holdsInverse))];
}
