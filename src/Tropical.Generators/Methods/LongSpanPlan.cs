using Tropical.Generators.Forms;
using Tropical.Generators.Ir;
using Tropical.Generators.Plans;
using static Tropical.Generators.Plans.KernelStep;

namespace Tropical.Generators.Methods;

/// <summary>Theorem 1 on whole vectors, as calls to the runtime's kernel in the order of the theorem.</summary>
/// <param name="weight">The power of x⁻p ⊕ q⁻x that the objective is.</param>
internal sealed class LongSpanPlan(TropicalForm form, Parameter unknown, IReadOnlyList<Feed> feeds, Rational weight)
    : Plan(
        form.Problem,
        form.Terms,
        $"Star method: the problem is bounds and differences in {unknown.Name}, solved by the runtime's loops."
    )
{
    private static readonly KernelArgument Theta = new KernelArgument.Theta();
    private static readonly KernelArgument Unknown = new KernelArgument.Unknown();
    private static readonly KernelArgument Row = new KernelArgument.Row();

    public override bool MayHaveCycles => Has(Part.B);

    public override string Cost
    {
        get
        {
            string withArcs = GivesSet
                ? "O(n³) time for B*, at worst O(n⁴)"
                : "a few O(n²) sweeps over the differences, at worst n";
            return $"{(Has(Part.B) ? withArcs : "O(n) time")}, with O(n) working memory from the stack or a pool";
        }
    }

    public override Mistake BatchObstacle =>
        new(
            MistakeKind.Signature,
            $"The problems of a batch have a fixed shape, so '{unknown.Name}' needs a [Size] of at most "
                + $"{Limits.UnrolledLength}."
        )
        {
            Parameter = unknown.Ordinal,
        };

    public override string SummaryObstacle => "the number of unknowns is large or not fixed";

    private bool GivesSet => unknown.Role == Role.Set;

    private bool IsPicked => Problem.Declared.Find(Role.Pick) is not null;

    /// <summary>With no p every wish is for the least value, which is also what an element with none takes.</summary>
    private bool FollowsWishes => !GivesSet && !IsPicked && Has(Part.P);

    private Dimension Length => Problem.Layout.AxesOf(unknown)[0];

    /// <summary>With no B, the paper's corollaries leave B* out.</summary>
    private string Star => Has(Part.B) ? "B*" : "";

    public override bool CanBeBoundedBy(Func<int, bool> isPresent)
    {
        bool IsLeft(Part part) => feeds.Where((_, term) => isPresent(term)).Any(feed => feed.Part == $"{part}");
        bool isPushedUp = IsLeft(Part.P) && (IsLeft(Part.Q) || IsLeft(Part.H));
        bool isPushedDown = IsLeft(Part.Q) && IsLeft(Part.G);
        return IsLeft(Part.Constant) || isPushedUp || isPushedDown;
    }

    public override KnownConflict? FindConflict(IKnownData data) => CycleSearch.Run(Semifield, Terms, data);

    public override T WithCore<T>(ICoreUser<T> user) =>
        user.Use(
            new Kernel("Theorem", unknown, Length, feeds, weight)
            {
                Load = [.. Load()],
                Tests = [.. Tests()],
                Optimum = [.. Optimum()],
                Answer = [.. Answer()],
            }
        );

    private bool Has(Part part) => feeds.Any(feed => feed.Part == $"{part}");

    private IEnumerable<KernelStep> Load()
    {
        string x = unknown.Name;
        yield return new Note($"The objective is {x}⁻p ⊕ q⁻{x}, and the bounds are g ≤ {x} ≤ h.");
        foreach (Part part in (Part[])[Part.P, Part.Q, Part.G, Part.H, Part.Constant, Part.Condition])
        {
            yield return new Include($"{part}");
        }

        if (Has(Part.B))
        {
            yield return new Note("Tr(B) ≤ 𝟙: no cycle may be positive.");
            yield return new CheckRows();
            yield return new Invoke("OfferColumns");
            yield return new Invoke("SearchCycles");
            yield return new FeedRows();
        }
    }

    private IEnumerable<KernelTest> Tests()
    {
        if (Has(Part.Condition))
        {
            yield return new([], "ConditionFails");
        }

        if (Has(Part.B))
        {
            yield return new([], "HasCycle");
        }

        if (Has(Part.H))
        {
            yield return new(
                [new Note($"h⁻{Star}g ≤ 𝟙: the bounds must leave room."), .. TimesStar(Part.H)],
                "BoundsConflict"
            );
        }
    }

    private IEnumerable<KernelStep> Optimum()
    {
        if (FollowsWishes)
        {
            yield return new Note("Each element wishes to be where its terms of the objective balance.");
            yield return new Invoke("FindWishes");
        }

        yield return new Note($"θ = (q⁻{Star}p)^(1/2) ⊕ h⁻{Star}p ⊕ q⁻{Star}g.");
        foreach (KernelStep step in TimesStar(Part.Q))
        {
            yield return step;
        }
    }

    /// <summary>Replaces q⁻ or h⁻ with its product with B*.</summary>
    private KernelStep[] TimesStar(Part row) =>
        Has(row) && Has(Part.B) ? [new Invoke("Close", new KernelArgument.Part($"{row}")), new FeedRows()] : [];

    private IEnumerable<KernelStep> Answer()
    {
        yield return new Note(
            $"The solutions are {unknown.Name} = {Star}u, with g ⊕ θ⁻¹p ≤ u ≤ ((h⁻ ⊕ θ⁻¹q⁻){Star})⁻."
        );
        if (GivesSet)
        {
            yield return new Invoke("CopyBoundsTo", Unknown, Theta);
            yield return new ForEachRow(
                new Invoke("CloseRow", Row),
                new FeedRows(),
                new Invoke("CopyRowTo", Unknown, Row)
            );
            yield return new Seal();
            yield break;
        }

        yield return new Invoke("CloseLowerBound", Theta);
        yield return new FeedRows();
        foreach (KernelStep step in IsPicked ? PickedPoint() : DefaultPoint())
        {
            yield return step;
        }

        yield return new Invoke("CopyTo", Unknown);
    }

    private static KernelStep[] PickedPoint() =>
        [
            .. Product("Pick", new KernelArgument.Pick()),
            new Note("An element that lacks the end that was picked takes what the others leave it."),
            .. Product("CapLoose"),
            .. Product("PlaceLoose"),
        ];

    /// <summary>
    /// What nothing pushes stays where it wants to be. The kernel skips a product that can change nothing.
    /// </summary>
    private KernelStep[] DefaultPoint()
    {
        List<KernelStep> steps = [];
        if (FollowsWishes)
        {
            steps.Add(new Note("The wishes, between the least and the greatest solution."));
            steps.Add(new Invoke("ClampWishes"));

            // With no q every wish is for the greatest solution, so they cannot be at odds.
            if (Has(Part.Q) && Has(Part.B))
            {
                steps.Add(new Note("Wishes that are at odds give way equally: the mean of two closures."));
                steps.AddRange([.. Product("RaiseWishes"), .. Product("LowerWishes"), new Invoke("AverageWishes")]);
            }

            steps.AddRange(Product("GrantWishes"));
        }

        steps.Add(new Note("An element with no wish takes its least value, or else its greatest, or else 𝟙."));
        return [.. steps, .. Product("CapLoose"), .. Product("PlaceLoose")];
    }

    private static KernelStep[] Product(string start, params KernelArgument[] arguments) =>
        [new Invoke(start, arguments), new FeedRows()];
}
