namespace Tropical.CompilerServices;

/// <summary>Finds a point inside the optimal set from an exact vertex, as <see cref="Findings"/> says.</summary>
internal readonly unsafe struct ExactFaceWalk(ExactSearch search, Tape tape, Findings* findings, bool isFloat)
{
    private int Unknowns => search.Basis.Count - 1;

    public void Walk()
    {
        // Where the allowances could make the rows dependent, they would blur every multiplier.
        if (TryWalk(blurs: search.IsTolerant || search.Sensitivity < 1))
        {
            return;
        }

        // A set that is level in decimals was not so after all. The strict set is never empty.
        search.Minimize(usesHints: true);
        if (search.IsTolerant)
        {
            Start(blurs: true);
        }
        else
        {
            TryWalk(blurs: false);
        }
    }

    private void Start(bool blurs)
    {
        search.Lock(blurs);
        findings->CitedCount = 0;
        for (int i = 0; i <= Unknowns; i++)
        {
            if (search.Basis[i].Kind == CutKind.Locked)
            {
                findings->Cite(tape.InstanceAt(search.Basis[i].Instance).Origin);
            }
        }

        findings->Value = Coordinate(Unknowns);
        Read(findings->Answer);
        findings->StartSet();
    }

    /// <param name="blurs">Whether the set is taken as it is in decimals. Then θ may change a little.</param>
    private bool TryWalk(bool blurs)
    {
        var precision = new Precision(search, isFloat, stackalloc double[Unknowns + 1]);
        Start(blurs);
        double ofSolver = isFloat ? Precision.FloatOverDouble : 1;
        search.At.Leniency = search.IsTolerant ? double.PositiveInfinity : (blurs ? ofSolver : 0);
        for (int k = 0; k < Unknowns; k++)
        {
            if (search.CanMove(k) && !TrySettle(k))
            {
                return false;
            }
        }

        if (search.Seek(0, sign: 0) != Verdict.Optimal)
        {
            return false;
        }

        Read(findings->Answer);
        bool isTooFar = precision.IsTooFarBeside(search.At);
        findings->Value = isTooFar ? Coordinate(Unknowns) : findings->Value;
        return isTooFar || precision.IsLevelWith(search.At);
    }

    private bool TrySettle(int coordinate)
    {
        if (!TryFindEnd(coordinate, sign: 1) || !TryFindEnd(coordinate, sign: -1))
        {
            return false;
        }

        if (!findings->TryChoose(coordinate, out double target))
        {
            return true;
        }

        // An end was rounded, so a target there may be just outside the set.
        int sign = target <= findings->End(1)[coordinate] ? 1 : (target >= findings->End(-1)[coordinate] ? -1 : 0);
        if (!double.IsFinite(target) || !search.CanMove(coordinate))
        {
            return search.IsTolerant ? false : throw Arguments.Overflow();
        }

        if (sign == 0)
        {
            search.Fix(coordinate, target);
            return true;
        }

        bool isAtEnd = search.Seek(coordinate, sign) == Verdict.Optimal;
        search.Lock(search.IsTolerant);
        return isAtEnd;
    }

    private bool TryFindEnd(int coordinate, int sign)
    {
        Verdict verdict = search.CanMove(coordinate) ? search.Seek(coordinate, sign) : Verdict.Doubt;
        if (verdict == Verdict.Optimal)
        {
            Read(findings->End(sign));
        }
        else
        {
            findings->SetEndless(sign);
        }

        return verdict is Verdict.Optimal or Verdict.Endless;
    }

    private void Read(double* point)
    {
        for (int k = 0; k < Unknowns; k++)
        {
            point[k] = Coordinate(k);
        }
    }

    /// <summary>An overflow is the greatest double, which a solver refuses. Infinity would mean no end.</summary>
    private double Coordinate(int k) =>
        Math.Clamp(search.At.Numerators[k].Nearest(search.At.Denominator), double.MinValue, double.MaxValue);
}
