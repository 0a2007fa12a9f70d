using Tropical.Generators.Forms;
using Tropical.Generators.Ir;

namespace Tropical.Generators.Plans;

/// <summary>Steps under one comment.</summary>
internal sealed record Section(string Comment, List<Step> Steps);

/// <summary>
/// One pass over each family of data, and then straight-line arithmetic from the terms to the answer.
/// </summary>
/// <param name="excess">Above 𝟙 exactly when the constraints conflict.</param>
/// <param name="theta">The optimum, which is 𝟘 if there is no finite one.</param>
internal sealed class ClosedForm(
    TropicalForm form,
    string derivation,
    IReadOnlyList<Section> sections,
    Formula excess,
    Formula theta,
    Answer answer
) : Plan(form.Problem, form.Terms, derivation)
{
    /// <summary>The runtime leaves room for data to be multiplied by twice this.</summary>
    private const int SafeWeight = 2048;

    public IReadOnlyList<Section> Sections => sections;

    public Formula Excess => excess;

    public Formula Theta => theta;

    public Answer Answer => answer;

    public IEnumerable<Step> Steps => sections.SelectMany(section => section.Steps);

    /// <summary>About how many operations it has.</summary>
    public int Size => Steps.Sum(step => SizeOf(step.Value));

    /// <summary>For each term, the first step that uses it, if any does.</summary>
    public IReadOnlyList<Step?> FirstUses => field ??= FindFirstUses();

    public override IReadOnlyList<Pass> Passes => field ??= Pass.For(Terms, FirstUses);

    public override bool MayHaveCycles =>
        Terms.Count(term => !term.IsObjective && term.IsDifference && IsOnSpan(term)) > 2;

    public override string Cost
    {
        get
        {
            IEnumerable<string> passes = Passes.Select(pass =>
                $"one pass over {pass.Family.Origin} for {Words.Count(pass.Extremes.Count, "sum")}"
            );
            string arithmetic = $"about {Words.Count(Size, "operation")}";
            return $"{Words.List([.. passes, arithmetic])}, with no allocation";
        }
    }

    public override ClosedForm Formulas => this;

    public override Mistake? BatchObstacle => null;

    public override string? SummaryObstacle
    {
        get
        {
            if (Passes.Count == 0)
            {
                return "it takes no maximum or minimum of data with an index";
            }

            foreach ((Parameter parameter, Dimension[] axes) in Problem.Layout.Shapes)
            {
                if (Passes.Any(pass => axes.Contains(pass.Family)) && axes is not [{ Size: null }])
                {
                    return $"'{parameter.Name}' is a matrix or has a fixed size";
                }
            }

            bool needsPlaces =
                Problem.Layout.HasOffsets
                || Problem.Lookups.Count > 0
                || Guards.Any(guard => guard.Value.AndDescendants().Any(part => part.Op is Op.When or Op.Length));
            bool needsWholeFamily = Coefficients.Any(coefficient =>
                coefficient.Atoms.Any(atom => atom.NeedsWholeFamily)
            );
            return needsWholeFamily || needsPlaces || Problem.Layout.NamedElements.Any()
                ? "it needs more of the data at once than one element and the sums so far"
                : null;
        }
    }

    /// <summary>Whether data that are each in range could still take a step out of it.</summary>
    public bool MayOverflow
    {
        get
        {
            Dictionary<Formula, double> weights = [];
            return Semifield.IsTimes || Steps.Any(step => (weights[step] = Weight(step.Value, weights)) > SafeWeight);
        }
    }

    public override bool CanBeBoundedBy(Func<int, bool> isPresent)
    {
        double[] terms = [.. Terms.Select((_, i) => isPresent(i) ? Semifield.One : Semifield.Zero)];
        return new FormulaEvaluator(Semifield, excess, theta, CancellationToken.None).Theta(terms) != Semifield.Zero;
    }

    public override KnownConflict? FindConflict(IKnownData data)
    {
        List<int>? conflict = new FormulaEvaluator(Semifield, excess, theta, data.Cancellation).FindConflict([
            .. Terms.Select(term => (data.Least(term.Coefficient, Places.None), term.Statement, term.IsWhole)),
        ]);
        if (conflict is null)
        {
            return null;
        }

        bool isCycle = conflict.TrueForAll(i => Terms[i].IsDifference && Terms[i].Coefficient.Factors.Count <= 1);
        return new(isCycle, [.. conflict.Select(i => (Terms[i], Places.None))]);
    }

    public override T WithCore<T>(ICoreUser<T> user) => user.Use(this);

    private static bool IsOnSpan(Term term) => term.Exponents.Factors[0].Base.Unknown.Container == Container.Span;

    private static int SizeOf(Formula formula) =>
        formula.IsLeaf ? 0 : Math.Max(1, formula.Parts.Count() - 1) + formula.Parts.Sum(SizeOf);

    /// <summary>The greatest total of factors by which a formula multiplies data.</summary>
    private double Weight(Formula formula, Dictionary<Formula, double> steps) =>
        formula switch
        {
            Step => steps[formula],
            TermFormula term => 1 + Terms[term.Index].Coefficient.Factors.Sum(factor => factor.Exponent.Abs.ToDouble()),
            OtimesFormula product => product.Factors.Sum(factor =>
                Math.Max(1, factor.Exponent.Abs.ToDouble()) * Weight(factor.Base, steps)
            ),
            _ => formula.Parts.Select(part => Weight(part, steps)).DefaultIfEmpty().Max(),
        };

    private Step?[] FindFirstUses()
    {
        var uses = new Step?[Terms.Count];
        foreach (Step step in Steps)
        {
            foreach (TermFormula term in step.Value.Leaves.OfType<TermFormula>())
            {
                uses[term.Index] ??= step;
            }
        }

        return uses;
    }
}
