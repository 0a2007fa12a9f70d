namespace Tropical.CompilerServices;

/// <summary>
/// Decides the status. The strict search's verdict stands unless it may rest on the rounding of the data to binary.
/// Then the tolerant search is asked, and its verdict is taken if it has passed its check.
/// </summary>
internal sealed class Decision(Workspace space)
{
    /// <summary>A ray overrules a finite optimum only if the allowances change it by less than this.</summary>
    private const double SureRay = 1.0 / 1024;

    /// <summary>The nodes of an objective, times the entries of the basis, from which a sum counts as large.</summary>
    private const int LargeSum = 1 << 15;

    public ExactSearch Strict { get; } = new(space, isTolerant: false);

    public ExactSearch Tolerant { get; } = new(space, isTolerant: true);

    /// <summary>Gives the verdict, and the search that stands at it.</summary>
    /// <param name="allowanceIsRounding">Whether the factors' allowance is no more than the answer's rounding.</param>
    public (Verdict, ExactSearch) Decide(bool isFloat, bool allowanceIsRounding)
    {
        Strict.Bind();
        Tolerant.Bind();
        if (allowanceIsRounding && IsLargeSum() && Tolerant.Minimize(usesHints: true) == Verdict.Optimal)
        {
            return (Verdict.Optimal, Tolerant);
        }

        Verdict strict = Strict.Minimize(usesHints: true);
        bool isSure = strict != Verdict.Conflict && Strict.Sensitivity < 1;
        if (strict == Verdict.Conflict ? Strict.IsSureConflict() : isSure && !MayHideAConflict())
        {
            return (strict, Strict);
        }

        // A conflict is judged by its own rows first, as others could put it where the allowances are large.
        if ((strict == Verdict.Conflict && StaysAConflict()) || Tolerant.FindPoint() == Verdict.Conflict)
        {
            return (Verdict.Conflict, Tolerant);
        }

        Verdict tolerant = isSure ? Verdict.Doubt : Tolerant.Minimize(usesHints: false);
        bool prevails = (strict, tolerant) switch
        {
            (_, Verdict.Doubt) => false,
            (Verdict.Optimal, Verdict.Endless) => Tolerant.Sensitivity < SureRay,
            (Verdict.Optimal, Verdict.Optimal) => IsAsGood(isFloat),
            _ => true,
        };
        return prevails ? (tolerant, Tolerant) : (strict, Strict);
    }

    /// <summary>Leaves out every instance but those of the conflict at which a search stands.</summary>
    public void KeepOnlyConflict(ExactSearch search)
    {
        space.Tape.LeaveOutAll(true);
        space.Tape.InstanceAt(search.Basis.Entering.Instance).IsLeftOut = false;
        for (int i = 0; i < search.Basis.Count; i++)
        {
            if (search.Shares.Sign(i) != 0)
            {
                space.Tape.InstanceAt(search.Basis[i].Instance).IsLeftOut = false;
            }
        }
    }

    /// <summary>
    /// Where the columns of a fit are dependent in decimals, the strict search takes thousands of passes to an optimum
    /// that rounding then loses. Multipliers that balance within the allowances show as much without it.
    /// </summary>
    private bool IsLargeSum()
    {
        Tape tape = space.Tape;
        return tape.InstanceCount > 0
            && tape.InstanceAt(0) is { Origin.Statement: 0, IsStraight: false } objective
            && (long)(objective.Root - objective.Start) * tape.Count * tape.Count > LargeSum;
    }

    /// <summary>Whether a constraint outside the basis holds only by less than its allowance.</summary>
    private bool MayHideAConflict()
    {
        int inBasis = 0;
        for (int i = 0; i < Strict.Basis.Count; i++)
        {
            int instance = Strict.Basis[i].Instance;
            inBasis += instance >= 0 && space.Tape.InstanceAt(instance).Origin.Statement > 0 ? 1 : 0;
        }

        return space.IsPartial || space.Pricing.NearlyTight > inBasis;
    }

    /// <summary>Whether the strict optimum gains nothing, or only by going where rounding loses it.</summary>
    private bool IsAsGood(bool isFloat)
    {
        var precision = new Precision(Strict, isFloat, stackalloc double[Strict.Basis.Count]);
        return precision.IsMatchedBy(Tolerant.At) || (precision.IsTooFarBeside(Tolerant.At) && IsRounded(isFloat));
    }

    /// <summary>Whether the solver's own number cannot hold the strict optimum as it is.</summary>
    private bool IsRounded(bool isFloat)
    {
        using Arena.Scope scope = space.Arena.Open();
        Probe vertex = Strict.At;
        bool isRounded = false;
        for (int k = 0; k < Strict.Basis.Count - 1 && !isRounded; k++)
        {
            double nearest = vertex.Numerators[k].Nearest(vertex.Denominator);
            nearest = isFloat ? (float)nearest : nearest;
            isRounded =
                !double.IsFinite(nearest)
                || (vertex.Numerators[k] - (space.Arena.Number(nearest) * vertex.Denominator)).Sign != 0;
        }

        return isRounded;
    }

    private bool StaysAConflict()
    {
        // What is found for a few instances says nothing of those that are not on the tape.
        bool isPartial = space.IsPartial;
        space.IsPartial = false;
        KeepOnlyConflict(Strict);
        bool conflicts = Tolerant.FindPoint() == Verdict.Conflict;
        space.Tape.LeaveOutAll(false);
        space.IsPartial = isPartial;
        return conflicts;
    }
}
