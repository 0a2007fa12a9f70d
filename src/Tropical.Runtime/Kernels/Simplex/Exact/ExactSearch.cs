namespace Tropical.CompilerServices;

/// <summary>
/// The dual simplex method of <see cref="DualSimplex{TSize}"/> in exact arithmetic. A strict search takes the data as
/// they are in binary, and always ends. A tolerant one takes them as decimals: it takes no pivot that their allowances
/// could make zero, and excuses a conflict that they cover. That can cycle, so it has a budget.
/// </summary>
internal sealed class ExactSearch
{
    // The budget of a tolerant search, in steps for each entry of the basis. A long sum has many more pieces.
    private const int LeastSteps = 16;
    private const int MostSteps = 512;

    private readonly Workspace space;
    private readonly RatioTest ratioTest;
    private readonly Excuse excuse;
    private DyadicVector multipliers;
    private int goal;
    private int goalSign;
    private bool hasLocks;

    public ExactSearch(Workspace space, bool isTolerant)
    {
        (this.space, IsTolerant, Basis) = (space, isTolerant, new(space.Arena));
        (ratioTest, excuse) = (new(Basis, space.Arena), new(space, Basis));
        (Shares, Multipliers) = (new(Basis), new(Basis));
    }

    public bool IsTolerant { get; }

    public ExactBasis Basis { get; }

    /// <summary>The vertex or the ray at which it stands.</summary>
    public Probe At { get; } = new();

    /// <summary>After a conflict, the rows that cancel the entering one.</summary>
    public Combination Shares { get; }

    public Combination Multipliers { get; }

    /// <summary>After a conflict, by how much the entering row is violated where the others just hold.</summary>
    public double Gap => excuse.Gap;

    /// <summary>The greatest <see cref="ExactBasis.Sensitivity"/> that the last verdict rests on.</summary>
    public double Sensitivity { get; private set; }

    private int Count => Basis.Count;

    public void Bind()
    {
        Basis.Bind(space.Tape.Count);
        At.Bind(space.Arena, Count);
        ratioTest.Bind();
        excuse.Bind();
        multipliers = space.Arena.NewVector(Count);
    }

    /// <summary>Makes θ least. It is endless only if some point is feasible.</summary>
    /// <param name="usesHints">Whether to start from the rows at which the search in doubles stopped.</param>
    public Verdict Minimize(bool usesHints)
    {
        Reset(skipsObjective: false);
        (goal, goalSign) = (Count - 1, 1);
        AddArtificial(CutKind.Floor, goal, slope: -1, constant: 0);
        for (int hint = 0; hint < space.Hints.Count && usesHints; hint++)
        {
            // A pin leaves at no cost, so the rows of the search in doubles can go straight in.
            if (space.Hints.TryCopy(hint, Basis.Entering) && Express() is >= 0 and int pin)
            {
                Basis.Replace(pin);
            }
        }

        Verdict verdict = Run(usesHints);
        Sensitivity = Basis.Sensitivity();
        if (verdict != Verdict.Endless)
        {
            return verdict == Verdict.Optimal && IsTolerant && !IsBalanced() ? Verdict.Doubt : verdict;
        }

        double ofRay = Sensitivity;
        verdict = FindPoint();
        Sensitivity = Math.Max(ofRay, Basis.Sensitivity());
        return verdict == Verdict.Optimal ? Verdict.Endless : verdict;
    }

    /// <summary>Looks for a feasible point, from the centre of the data and only as far as the rows push it.</summary>
    public Verdict FindPoint()
    {
        Reset(skipsObjective: true);
        (goal, goalSign) = (0, 0);
        return Run(usesHints: false);
    }

    /// <summary>Goes on to another goal from the basis as it is.</summary>
    /// <param name="sign">1 to make the coordinate least, −1 for greatest, and 0 for any feasible point.</param>
    public Verdict Seek(int coordinate, int sign)
    {
        (goal, goalSign) = (coordinate, sign);
        if (!HasRightSigns())
        {
            AddArtificial(CutKind.Floor, coordinate, -sign, constant: 0);
        }

        return Run(usesHints: false);
    }

    /// <summary>Keeps the goal where it is from now on, by locking the rows that have a multiplier.</summary>
    /// <param name="blurs">Whether a multiplier that the allowances cover is none.</param>
    public void Lock(bool blurs)
    {
        FindMultipliers(blurs);
        hasLocks = true;
        for (int i = 0; i < Count; i++)
        {
            Basis[i].Kind = Multipliers.Sign(i) > 0 ? CutKind.Locked : Basis[i].Kind;
        }
    }

    /// <summary>Locks a coordinate, which must be able to move, at a value.</summary>
    public void Fix(int coordinate, double value) => AddArtificial(CutKind.Locked, coordinate, slope: 1, -value);

    /// <summary>Whether the rows that are not locked leave a coordinate any room.</summary>
    public bool CanMove(int coordinate)
    {
        Basis.ExpressArtificial(CutKind.Locked, coordinate, slope: 1, constant: 0);
        return Loosest() >= 0;
    }

    /// <summary>Whether the conflict at which it stands is one that no allowance could change.</summary>
    public bool IsSureConflict()
    {
        Shares.Set(Basis.Shares, Basis.Entering, blurs: true);
        bool isSure = Sensitivity < 1 && !Shares.IsBlurred && !excuse.Covers(At, Shares);
        Shares.Set(Basis.Shares, Basis.Entering, blurs: false);
        return isSure;
    }

    /// <summary>Those of the goal at hand.</summary>
    public void FindMultipliers(bool blurs)
    {
        for (int i = 0; i < Count; i++)
        {
            multipliers[i] = goalSign == 0 ? default : (goalSign > 0 ? -Basis.Edge(i)[goal] : Basis.Edge(i)[goal]);
        }

        Multipliers.Set(multipliers, own: null, blurs);
    }

    private void Reset(bool skipsObjective)
    {
        Basis.Reset(space.Centre.AsSpan(0, Count));
        (At.Leniency, At.SkipsObjective, hasLocks) = (0, skipsObjective, false);
    }

    /// <summary>Whether no multiplier is negative, and no pin has one.</summary>
    private bool HasRightSigns()
    {
        FindMultipliers(IsTolerant);
        bool balances = true;
        for (int i = 0; i < Count; i++)
        {
            balances &= Basis[i].Kind switch
            {
                CutKind.Locked => true,
                CutKind.Pin => Multipliers.Sign(i) == 0,
                _ => Multipliers.Sign(i) >= 0,
            };
        }

        return balances;
    }

    private Verdict Run(bool usesHints)
    {
        int area = Count * Count;
        int steps = Math.Clamp(space.Tape.NodeCount, LeastSteps * area, MostSteps * area);
        double leniency = At.Leniency;
        ratioTest.Restart();
        for (long version = space.NewVersion(); steps > 0;)
        {
            Basis.Locate(At);
            At.Leniency = IsTolerant && At.IsRay ? double.PositiveInfinity : leniency;

            // A hint knows nothing of what is forgiven.
            usesHints &= leniency == 0;
            bool isViolated = usesHints && space.Hints.TryFindViolated(At, Basis.Entering);
            if (!isViolated && !space.Pricing.TryFind(At, version, Basis.Entering))
            {
                space.Record(At);
                At.Leniency = leniency;
                return At.IsRay ? Verdict.Endless : Verdict.Optimal;
            }

            int pin = Express();
            if (At.IsRay && Shares.Sign(Basis.Floor()) == 0)
            {
                // The row is parallel to the ray in decimals.
                space.Tape.InstanceAt(Basis.Entering.Instance).ExcusedAt = version;
                usesHints = false;
                continue;
            }

            Verdict verdict = Enter(pin, ref leniency);
            if (verdict == Verdict.Conflict && Shares.IsBlurred && !space.Cancellation.Holds(Basis, Shares))
            {
                Shares.Set(Basis.Shares, Basis.Entering, blurs: false);
                verdict = Enter(ratioTest.Pin(Shares), ref leniency);
            }

            if (verdict != Verdict.GoesOn)
            {
                return verdict;
            }

            (version, steps) = (space.NewVersion(), IsTolerant ? steps - 1 : steps);
        }

        return Verdict.Doubt;
    }

    /// <summary>Finds the shares of the entering row, and gives a pin that it can replace, or −1.</summary>
    private int Express()
    {
        Basis.Express();
        Shares.Set(Basis.Shares, Basis.Entering, IsTolerant);
        return ratioTest.Pin(Shares);
    }

    /// <summary>Pivots the entering row in, or else excuses its conflict and forgives from then on.</summary>
    private Verdict Enter(int pin, ref double leniency)
    {
        if (TryPivot(pin))
        {
            return Verdict.GoesOn;
        }

        if (IsTolerant && (hasLocks || HasObjective()))
        {
            return Verdict.Doubt;
        }

        bool isExcused = IsTolerant && excuse.TryLoosen(At, Shares);
        leniency = isExcused ? double.PositiveInfinity : leniency;
        return isExcused ? Verdict.GoesOn : Verdict.Conflict;
    }

    /// <summary>The check of an optimum: the multipliers balance the objective, to within the allowances.</summary>
    private bool IsBalanced()
    {
        Basis.ExpressArtificial(CutKind.Floor, goal, slope: -1, constant: 0);
        return HasRightSigns() && (!Multipliers.IsBlurred || space.Cancellation.Holds(Basis, Multipliers));
    }

    private bool TryPivot(int pin)
    {
        if (pin >= 0)
        {
            Basis.Replace(pin);
            ratioTest.Restart();
            return true;
        }

        FindMultipliers(IsTolerant);
        int leaving = ratioTest.Leaving(Shares, Multipliers);
        if (leaving >= 0)
        {
            Basis.Replace(leaving);
        }
        else if (!IsTolerant)
        {
            excuse.Uncovered(At, Shares, out _);
        }

        return leaving >= 0;
    }

    /// <summary>A greater θ satisfies the objective, so only a blurred share puts it in a conflict.</summary>
    private bool HasObjective()
    {
        bool IsObjective(ExactCut row) => row.Numbers[Count - 1].Sign != 0;

        bool hasObjective = IsObjective(Basis.Entering);
        for (int i = 0; i < Count; i++)
        {
            hasObjective |= Shares.Sign(i) != 0 && IsObjective(Basis[i]);
        }

        return hasObjective;
    }

    private void AddArtificial(CutKind kind, int coordinate, double slope, double constant)
    {
        Basis.ExpressArtificial(kind, coordinate, slope, constant);
        Basis.Replace(Loosest());
    }

    /// <summary>The row that an artificial one is to replace: the floor, or the one with the greatest share.</summary>
    private int Loosest()
    {
        Shares.Set(Basis.Shares, Basis.Entering, IsTolerant);
        int best = Basis.Floor();
        for (int i = 0; i < Count && Basis.Floor() < 0; i++)
        {
            bool canLeave = Basis[i].Kind != CutKind.Locked && Shares.Sign(i) != 0;
            best = canLeave && (best < 0 || Shares.Magnitude(i) > Shares.Magnitude(best)) ? i : best;
        }

        return best;
    }
}
