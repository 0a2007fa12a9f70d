namespace Tropical.CompilerServices;

/// <summary>
/// Finds a point inside the optimal set in doubles, from a vertex whose deciding rows are locked. The other rows'
/// multipliers were too small to tell from zero, so this also checks that θ is the same all over the set.
/// </summary>
internal unsafe struct FaceWalk<TSize>
    where TSize : struct, ISize
{
    private const double MostCancellation = 8;

    public DualSimplex<TSize> Search;
    public Multipliers<TSize> Multipliers;

    private readonly Findings* findings;

    /// <summary>The relative change of θ that the solver's own number cannot show.</summary>
    private readonly double tie;

    /// <summary>The coordinate at hand. Past the last, only the answer is left to be checked.</summary>
    private int coordinate;

    /// <summary>The sign of the goal at hand, and whether it is the second of the two.</summary>
    private int sign;
    private bool isSecond;

    /// <summary>Whether a pass has found the vertex feasible since it last moved.</summary>
    private bool isChecked;
    private bool hasLeftVertex;

    /// <summary>Over all the points seen: how far θ was from the optimum, and the greatest size of its terms.</summary>
    private double thetaChange;
    private double thetaSize;

    public FaceWalk(Findings* findings, double tie)
    {
        this.findings = findings;
        this.tie = tie;
    }

    private readonly int Unknowns => Search.Basis.Count - 1;

    public Verdict Start()
    {
        (coordinate, isChecked, thetaChange, thetaSize) = (-1, true, 0, 0);
        TakeVertex();
        findings->StartSet();
        return StartNextCoordinate();
    }

    /// <summary>Takes the end that a search has come to.</summary>
    public Verdict Take(bool isEndless)
    {
        isChecked = !isEndless;
        if (isEndless)
        {
            // However slowly θ changed along a ray, that would add up.
            if (Multipliers.ThetaSize(Search.Ray, isRay: true) != 0)
            {
                return Verdict.Doubt;
            }

            findings->SetEndless(sign);
        }
        else
        {
            TakeVertex();
            new Span<double>(findings->Answer, Unknowns).CopyTo(new(findings->End(sign), Unknowns));
        }

        return coordinate >= Unknowns ? Finish()
            : isSecond ? Settle()
            : StartEnd(-sign, isSecond: true);
    }

    private void TakeVertex()
    {
        double* vertex = Search.Basis.Vertex;
        for (int k = 0; k < Unknowns; k++)
        {
            findings->Answer[k] = Search.Origin[k] + vertex[k];
        }

        thetaChange = Math.Max(thetaChange, Math.Abs(vertex[Unknowns] - findings->Value));
        thetaSize = Math.Max(thetaSize, Multipliers.ThetaSize(vertex));
    }

    private Verdict StartNextCoordinate()
    {
        while (++coordinate < Unknowns)
        {
            if (Search.Loosest(coordinate) is >= 0 and int loosest)
            {
                // The vertex is often at the end that this row holds.
                return StartEnd(Search.Basis.Edge(loosest)[coordinate] > 0 ? -1 : 1, isSecond: false);
            }
        }

        if (isChecked)
        {
            return Finish();
        }

        Search.TrySeek(0, sign: 0, mayStay: false);
        return Verdict.GoesOn;
    }

    private Verdict StartEnd(int sign, bool isSecond)
    {
        (this.sign, this.isSecond, hasLeftVertex) = (sign, isSecond, true);
        if (Search.Loosest(coordinate) < 0)
        {
            return Verdict.Doubt;
        }

        return Search.TrySeek(coordinate, sign, mayStay: isChecked) ? Verdict.GoesOn : Take(isEndless: false);
    }

    private Verdict Settle()
    {
        if (!findings->TryChoose(coordinate, out double target))
        {
            return StartNextCoordinate();
        }

        if (IsEdge() && !findings->IsEndless && TryInterpolate(target))
        {
            return Finish();
        }

        if (Search.Loosest(coordinate) < 0)
        {
            return Verdict.Doubt;
        }

        Search.Fix(coordinate, target);
        isChecked = false;
        return StartNextCoordinate();
    }

    /// <summary>All between two checked ends of an edge is optimal. False if digits would cancel.</summary>
    private readonly bool TryInterpolate(double target)
    {
        double fraction = double.IsNaN(findings->Fractions[coordinate]) ? 0.5 : findings->Fractions[coordinate];
        bool isSound = true;
        for (int k = 0; k < Unknowns; k++)
        {
            (double from, double to) = (findings->End(1)[k], findings->End(-1)[k]);
            findings->Answer[k] = Field<double, MaxPlus>.Mix(from, to, fraction);
            isSound &= Math.Abs(from) + Math.Abs(to) <= MostCancellation * Math.Abs(findings->Answer[k]);
        }

        return isSound && findings->Answer[coordinate] == target;
    }

    private readonly bool IsEdge()
    {
        int free = 0;
        for (int i = 0; i <= Unknowns; i++)
        {
            free += Search.Basis[i].Kind == CutKind.Locked ? 0 : 1;
        }

        return free == 1;
    }

    /// <summary>The greatest size that a piece of the objective in the basis has at a point.</summary>
    private readonly double ObjectiveSize(double* point)
    {
        double greatest = 0;
        for (int i = 0; i <= Unknowns; i++)
        {
            Cut row = Search.Basis[i];
            double size = row.ConstantSize;
            for (int k = 0; k <= Unknowns; k++)
            {
                size += row.Size(k) * Math.Abs(point[k]);
            }

            greatest = row.Origin.Statement == 0 && size > greatest ? size : greatest;
        }

        return greatest;
    }

    /// <summary>The set must be level, and not so long that rounding at its ends could hide a slope.</summary>
    private readonly Verdict Finish()
    {
        if (!hasLeftVertex)
        {
            return Verdict.Optimal;
        }

        double* point = Search.Point;
        for (int k = 0; k < Unknowns; k++)
        {
            point[k] = findings->Answer[k] - Search.Origin[k];

            // An answer that is much less than its origin has lost digits.
            if (Math.Abs(Search.Origin[k]) > MostCancellation * Math.Abs(findings->Answer[k]))
            {
                return Verdict.Doubt;
            }
        }

        point[Unknowns] = findings->Value;

        // Constraints that are nearly parallel have huge multipliers, which must not excuse just any change.
        double size = Math.Min(Multipliers.ThetaSize(point), Thresholds.Reach * ObjectiveSize(point));
        double ofFloats = Math.Min(tie * size, Thresholds.Slight * Math.Abs(findings->Value));
        bool isLevel = thetaChange <= (4 * Multipliers.Rounding * size) + ofFloats;
        return isLevel && thetaSize <= Thresholds.Reach * size ? Verdict.Optimal : Verdict.Doubt;
    }
}
