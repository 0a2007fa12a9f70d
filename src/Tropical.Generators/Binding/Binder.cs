using Tropical.Generators.Syntax;

namespace Tropical.Generators.Binding;

/// <summary>
/// Gives names their meaning and expressions their shape. An expression with a mistake binds to null, which its
/// parents pass on in silence, so each mistake is reported once and hides no other.
/// </summary>
internal static class Binder
{
    public static BoundProblem Bind(Problem problem, ProblemSyntax syntax, Budget budget, List<Mistake> mistakes)
    {
        var state = new BinderState(problem, new Symbols(problem, syntax, mistakes), budget, mistakes);
        var expressions = new ExpressionBinder(state);
        var constraints = new ConstraintBinder(state, expressions, syntax);

        Value? objective = syntax.Objective is null ? null : Objective(state, expressions, syntax.Objective);
        List<BoundRelation> relations =
        [
            .. syntax.Constraints.SelectMany((constraint, i) => constraints.Bind(constraint, statement: i + 1)),
        ];
        CheckUnusedDefinitions(state);
        if (!TrySettleLengths(state))
        {
            (objective, relations) = (null, []);
        }

        if (!mistakes.Exists(mistake => mistake.IsError))
        {
            mistakes.AddRange(UnusedParameters(state));
            mistakes.AddRange(Dictionaries(state));
        }

        Statement[] statements =
        [
            new(syntax.Objective?.Text ?? "", syntax.Objective?.Span ?? default),
            .. syntax.Constraints.Select(constraint => new Statement(constraint.Text, constraint.Span)),
        ];
        return new(problem, state.Layout, statements, syntax.Objective?.Maximizes ?? false, objective, relations);
    }

    private static Value? Objective(BinderState state, ExpressionBinder expressions, ObjectiveSyntax objective)
    {
        Value? value = expressions.Bind(objective.Body, Context.Closed);
        if (value is null || value.IsScalar)
        {
            return value;
        }

        return state.Report(
            MistakeKind.Shape,
            $"The objective must be a number, but '{state.Quote(value.Span)}' is {value.Shape}. "
                + (
                    state.UsesSemifield
                        ? "Take its greatest entry with max_i(…), or multiply by a conjugate as in q⁻x."
                        : "Write a distance between points as manhattan(a, b), a weighted total as dot(c, x), and a "
                            + "greatest entry as max_i(…)."
                ),
            value.Span
        );
    }

    /// <summary>A definition that is not used must not tie lengths together, so each gets a state of its own.</summary>
    private static void CheckUnusedDefinitions(BinderState state)
    {
        foreach (Definition definition in state.Symbols.Definitions)
        {
            if (!state.UsedNames.Contains(definition.Name))
            {
                var apart = new BinderState(state.Problem, state.Symbols, state.Budget, state.Mistakes);
                new DefinitionBinder(apart, new ExpressionBinder(apart)).Check(definition);
            }
        }
    }

    /// <summary>Runs the checks that need all lengths, and says whether they found nothing.</summary>
    private static bool TrySettleLengths(BinderState state)
    {
        foreach (Parameter unknown in state.Problem.Unknowns.Where(unknown => unknown.Container == Container.Span))
        {
            state.Layout.Use(unknown, 1);
        }

        // A length that is missing after an error may be missing only because of it.
        List<Mistake> ofLayout = [.. state.Layout.Settle()];
        List<Mistake> found = state.Mistakes.Exists(mistake => mistake.IsError) ? [] : ofLayout;
        found.AddRange(state.LateChecks.Select(check => check()).OfType<Mistake>());
        state.Mistakes.AddRange(found);
        return found.Count == 0;
    }

    private static IEnumerable<Mistake> Dictionaries(BinderState state) =>
        from parameter in state.Problem.Parameters
        where (parameter.Holder?.HasKeys | parameter.Row?.HasKeys) == true && state.UsedNames.Contains(parameter.Name)
        let message = $"'{parameter.Name}' has keys, but is read as a list: by the keys from 0 to its Count - 1. "
            + "Pass its values in an array."
        select new Mistake(MistakeKind.ListReading, message) { Parameter = parameter.Ordinal };

    private static IEnumerable<Mistake> UnusedParameters(BinderState state)
    {
        foreach (Parameter parameter in state.Problem.Parameters)
        {
            if ((parameter.Role == Role.Data || parameter.IsUnknown) && !state.UsedNames.Contains(parameter.Name))
            {
                string message = $"The problem does not use '{parameter.Name}'.";
                yield return new(MistakeKind.UnusedParameter, message) { Parameter = parameter.Ordinal };
            }
        }
    }
}
