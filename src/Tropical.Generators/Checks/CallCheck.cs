using Tropical.Generators.Forms;
using Tropical.Generators.Ir;
using Tropical.Generators.Plans;

namespace Tropical.Generators.Checks;

/// <summary>
/// Runs a plan on the known part of a call's arguments. A plan is monotone in its terms, so leaving out what is not
/// known can hide a conflict but never make one.
/// </summary>
internal static class CallCheck
{
    private const int MostFindings = 8;

    /// <summary>The findings of the first kind that has any, as later kinds would only repeat them.</summary>
    public static List<Finding> Run(Plan plan, IReadOnlyList<Argument?> arguments, CancellationToken cancellation)
    {
        foreach (IEnumerable<Finding?> kind in Kinds(plan, new(plan.Problem, arguments, cancellation)))
        {
            IEnumerable<Finding> distinct = kind.OfType<Finding>()
                .GroupBy(found => found.Message, (_, same) => same.First());
            if (distinct.Take(MostFindings).ToList() is { Count: > 0 } findings)
            {
                return findings;
            }
        }

        return [];
    }

    private static IEnumerable<IEnumerable<Finding?>> Kinds(Plan plan, Call call)
    {
        yield return new LengthCheck(call).Run();
        yield return plan.Problem.Lookups.Select(lookup => IndexCheck.FirstOutside(lookup, call));
        List<NumberCheck> numbers =
        [
            .. plan
                .Guards.Where(guard => !plan.ChecksOnlyWhatItReads || IsRead(guard, call))
                .Select(guard => new NumberCheck(guard, call)),
        ];
        yield return [.. numbers.Select(check => check.FirstInvalid), NumberCheck.BadFraction(call)];
        if (numbers.Exists(check => check.MayOverflow))
        {
            yield break;
        }

        yield return plan.Preconditions.Select(condition => PreconditionCheck.FirstBroken(condition, call));
        yield return [Infeasible(plan, call)];
        yield return [Unbounded(plan, call)];
    }

    /// <summary>False if some datum of a guard is only in statements and loops that are known to be empty.</summary>
    private static bool IsRead(Guard guard, Call call)
    {
        bool IsEmpty(Subscript index) => call.Length(index.Dimension!) == 0;
        bool Reads(Expr expr, Parameter parameter) =>
            expr.Parameter == parameter
            || (
                !(expr is { HasUnknown: true, Reduction.Index: var index } && IsEmpty(index))
                && expr.Operands.Any(operand => Reads(operand, parameter))
            );

        return Guard
            .AlwaysRead(guard.Value)
            .All(datum =>
                call.Problem.Inequalities.Any(one => !one.Indices.Any(IsEmpty) && Reads(one.Value, datum.Parameter!))
            );
    }

    private static Finding? Infeasible(Plan plan, Call call)
    {
        if (plan.FindConflict(call) is not { } conflict)
        {
            return null;
        }

        List<int> statements =
        [
            .. conflict.Terms.Select(cited => cited.Term.Statement).Distinct().OrderBy(line => line),
        ];
        string texts = Words.List(statements.Select(line => $"'{Words.Shorten(plan.Problem.TextOf(line))}'"));
        string verb = statements.Count > 1 ? "cannot hold together" : "cannot hold";
        string data = call.Describe(
            conflict.Terms.SelectMany(cited => call.Estimate(cited.Term.Coefficient, cited.Places).Elements)
        );
        string cycle = conflict.IsCycle ? "the positive cycle " : "";
        return new(MistakeKind.InfeasibleCall, $"{texts} {verb} with {cycle}{data}", []);
    }

    private static Finding? Unbounded(Plan plan, Call call)
    {
        string objective = Words.Shorten(plan.Problem.TextOf(0));
        if (plan.HeldUpBy.Count > 0 && plan.HeldUpBy.All(family => call.Length(family) == 0))
        {
            // A constraint with no tropical form has not been looked at.
            IEnumerable<int> unseen = plan
                .Problem.Inequalities.Select(inequality => inequality.Statement)
                .Except(plan.Terms.Select(term => term.Statement).Append(0));
            string unless = unseen.Any() ? ", so it is unbounded unless it is infeasible" : "";
            string message = $"Nothing keeps '{objective}' finite: {plan.HeldUpBy[0].Origin} is empty{unless}";
            return new(MistakeKind.UnboundedCall, message, []);
        }

        List<bool> isAbsent = [.. plan.Terms.Select(term => IsAbsent(term, call))];
        if (plan.CanBeBoundedBy(term => !isAbsent[term]) || !plan.CanBeBounded)
        {
            return null;
        }

        IEnumerable<Monomial> absent = plan.Coefficients.Where((_, term) => isAbsent[term]);
        List<Parameter> involved = Finding.ParametersOf(absent.SelectMany(coefficient => coefficient.Atoms));
        string known = Words.List(involved.Where(parameter => call[parameter] is not null).Select(given => given.Name));
        string reason = involved.Find(parameter => call[parameter]?.Lengths?.Contains(0) ?? false) is { } empty
            ? $"{empty.Name} is empty"
            : $"no element of {known} limits it";
        return new(MistakeKind.UnboundedCall, $"Nothing keeps '{objective}' finite: {reason}", []);
    }

    /// <summary>Whether a term is certain to be 𝟘 for each value of its indices.</summary>
    private static bool IsAbsent(Term term, Call call)
    {
        List<Places> all = [.. call.Each(term.Indices, Places.None)];
        long? count = term.Indices.Aggregate((long?)1, (product, index) => product * call.Length(index.Dimension!));
        return all.Count == count && all.TrueForAll(places => call.Estimate(term.Coefficient, places).IsZero);
    }
}
