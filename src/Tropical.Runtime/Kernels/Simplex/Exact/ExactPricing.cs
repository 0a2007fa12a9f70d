namespace Tropical.CompilerServices;

/// <summary>Says which instances are violated at a probe, with no error.</summary>
internal sealed class ExactPricing(Tape tape, TapeReader reader, Arena arena)
{
    private readonly ExactCut candidate = new();

    /// <summary>
    /// How many rows of the constraints the last pass found within their allowance of binding. An instance with a
    /// kink may have two.
    /// </summary>
    public int NearlyTight { get; private set; }

    public void Bind() => candidate.Bind(arena, tape.Count);

    /// <summary>Writes the row of the most violated instance. False if none is violated.</summary>
    /// <param name="version">That of the basis, at which some instances may have been excused.</param>
    public bool TryFind(Probe probe, long version, ExactCut row)
    {
        // The filter alone nearly always finds one, and only the last pass of a search has to look closely.
        int worst = FindWorst(probe, version, looksClosely: false);
        worst = worst >= 0 ? worst : FindWorst(probe, version, looksClosely: true);
        if (worst >= 0)
        {
            reader.Cut(worst, probe, row);
        }

        return worst >= 0;
    }

    public bool IsViolated(int index, Probe probe) =>
        Counts(tape.InstanceAt(index), probe) && Violation(index, probe, looksClosely: true) > 0;

    private static bool Counts(in Instance instance, Probe probe) =>
        !instance.IsLeftOut && !(probe.SkipsObjective && instance.Origin.Statement == 0);

    private int FindWorst(Probe probe, long version, bool looksClosely)
    {
        (int worst, double greatest) = (-1, 0);
        NearlyTight = 0;
        for (int i = 0; i < tape.InstanceCount; i++)
        {
            if (Counts(tape.InstanceAt(i), probe) && tape.InstanceAt(i).ExcusedAt != version)
            {
                double violation = Violation(i, probe, looksClosely);
                (worst, greatest) = violation > greatest ? (i, violation) : (worst, greatest);
            }
        }

        return worst;
    }

    /// <summary>Positive only if it is violated by more than is forgiven.</summary>
    /// <param name="looksClosely">If not, one that the filter leaves open is passed over.</param>
    private double Violation(int index, Probe probe, bool looksClosely)
    {
        Estimate estimate = reader.Evaluate(index, probe);
        Instance instance = tape.InstanceAt(index);
        if (instance.Origin.Statement > 0 && !(estimate.Value + estimate.Error + estimate.Allowance < 0))
        {
            NearlyTight += instance.IsStraight ? 1 : 2;
        }

        // At a point the objective is forgiven no more than the rounding of a double, as θ can rise instead.
        bool isObjective = instance.Origin.Statement == 0 && !probe.IsRay;
        double most = (isObjective ? Math.Min(probe.Leniency, 1) : probe.Leniency) * estimate.Error;
        double forgiven = most > 0 && estimate.Allowance < double.MaxValue ? Math.Min(estimate.Allowance, most) : 0;
        estimate.Value -= forgiven;
        if (estimate.HasSign || !looksClosely)
        {
            return estimate.HasSign ? estimate.Value : 0;
        }

        using Arena.Scope scope = arena.Open();
        reader.Cut(index, probe, candidate);
        Dyadic excess = probe.Evaluate(candidate) - (arena.Number(forgiven) * probe.Denominator);
        return excess.Sign > 0 ? Math.Max(excess.Over(probe.Denominator), double.Epsilon) : 0;
    }
}
