using System.ComponentModel;
using System.Runtime.CompilerServices;

namespace Tropical.CompilerServices;

/// <summary>
/// Finds the least θ for which x[to] ≥ x[from] + weight − transit · θ can hold on every arc, and such an x. A generated
/// solver gives it all the arcs each time that <see cref="NextPass"/> asks. Its memory comes from the shared pool.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public struct Graph : IDisposable
{
    private readonly int visible;
    private readonly GraphKind kind;
    private readonly double far;
    private Arcs arcs;
    private RatioSearch search;
    private Resting resting;
    private GraphWitness witness;
    private Pass pass;
    private Citation piece;
    private int comparison;
    private double scale;
    private bool onlyWholesFail;

    /// <summary>Sets a problem up.</summary>
    /// <param name="unknowns">The number of nodes that are unknowns.</param>
    /// <param name="hubs">The number of nodes after those, which only join arcs.</param>
    /// <param name="kind">Which values the unknowns may take.</param>
    /// <param name="answersInFloat">Whether they are then rounded to single precision.</param>
    public Graph(int unknowns, int hubs, GraphKind kind, bool answersInFloat)
    {
        (visible, this.kind, IsValid) = (unknowns, kind, true);
        far =
            kind != GraphKind.Real ? Wholes.Limit
            : answersInFloat ? Magnitudes.FloatFar
            : Magnitudes.DoubleFar;
        arcs = new(checked(unknowns + hubs), isWhole: kind != GraphKind.Real);
    }

    private enum Pass
    {
        None,
        Counting,
        Placing,
        Placed,
        AboutToCite,
        Citing,
        Cited,
    }

    /// <summary>The node that stands for zero.</summary>
    public readonly int Origin => arcs.Origin;

    /// <summary>Whether every number so far was in range.</summary>
    public bool IsValid { readonly get; private set; }

    /// <summary>Whether the constraints conflict.</summary>
    public bool IsInfeasible { readonly get; private set; }

    /// <summary>The optimum, or −∞ if there is none.</summary>
    public readonly double Value =>
        search.IsBounded && search.Level.Theta > -Magnitudes.DoubleCeiling
            ? search.Level.Theta
            : double.NegativeInfinity;

    /// <summary>The number of arcs that decide the answer, once they are cited.</summary>
    public readonly int CitedCount => witness.Count;

    /// <summary>The constraints that conflict, once they are cited.</summary>
    public readonly ConstraintSet Conflict
    {
        get
        {
            ConstraintSet constraints = default;
            for (int rank = 0; rank < witness.Count; rank++)
            {
                constraints.Add(witness[rank].Statement);
            }

            constraints.OnlyWholesFail = onlyWholesFail;
            return constraints;
        }
    }

    /// <summary>The least total by which the limits of a conflict must be loosened, once they are cited.</summary>
    public readonly double Gap
    {
        get
        {
            if (!IsInfeasible || onlyWholesFail)
            {
                return 0;
            }

            Span<int> cycle = search.Deciding.Places;
            Arc last = arcs.All[cycle[^1]];
            if (last.Transit >= 0)
            {
                return RealGap().Gap * witness.LeastScale(0, cycle.Length);
            }

            // Either the cap on θ gives, or the cycle that needs more.
            double excess = search.Level.Theta + (last.Weight / -last.Transit);
            double ofCap = -last.Transit * witness.LeastScale(cycle.Length - 1, cycle.Length);
            double ofCycle = (search.Deciding.Transit - last.Transit) * witness.LeastScale(0, cycle.Length - 1);
            return excess * Math.Min(ofCap, ofCycle);
        }
    }

    /// <summary>The value of a node, once a point is chosen.</summary>
    public readonly double this[int node] => resting[node];

    /// <summary>One of the arcs that decide the answer, in their order along the path or the cycle.</summary>
    public readonly Citation Cited(int rank) => witness[rank];

    /// <summary>Whether all the arcs are to be given, once more.</summary>
    public bool NextPass()
    {
        if (pass == Pass.Counting && IsValid)
        {
            arcs.StartPlacing();
        }

        bool isDue = IsValid && pass is Pass.None or Pass.Counting or Pass.AboutToCite;
        pass = pass switch
        {
            Pass.None => Pass.Counting,
            Pass.Counting => Pass.Placing,
            Pass.Placing or Pass.Placed => Pass.Placed,
            Pass.AboutToCite => Pass.Citing,
            _ => Pass.Cited,
        };
        return isDue;
    }

    /// <summary>Says where the arcs that follow are from.</summary>
    /// <param name="statement">0 for the objective, and from 1 for the constraints.</param>
    /// <param name="piece">The solver's own number for them.</param>
    /// <param name="comparison">The same for all the pieces of one limit.</param>
    /// <param name="scale">The constant factor that was divided out of them.</param>
    public void Begin(int statement, int piece, int comparison, double scale) =>
        (this.piece, this.comparison, this.scale) = (new(statement, piece), comparison, scale);

    /// <summary>Adds x[to] ≥ x[from] + weight − transit · θ, which is at some values of its indices.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(int to, int from, Inexact weight, double transit, int first = 0, int second = 0, int third = 0)
    {
        bool isLoop = to == arcs.Origin && from == arcs.Origin;
        if (weight.Value <= -Magnitudes.DoubleCeiling && (transit >= 0 || isLoop))
        {
            return;
        }

        int group = arcs.GroupOf(from, to, transit);
        if (pass == Pass.Counting)
        {
            arcs.CountIn(group);
            IsValid &= weight.Value < Magnitudes.DoubleCeiling && Math.Abs(transit) < Magnitudes.DoubleCeiling;
            IsValid &= transit >= 0 || isLoop;
        }
        else if (pass == Pass.Placing)
        {
            arcs.Place(group, from, to, weight, transit);
        }
        else
        {
            Cite(group, first, second, third);
        }
    }

    /// <summary>
    /// Adds factor · (x[from] − x[to] + inner) + outer ≤ transit · θ, where the factor is of the data.
    /// </summary>
    public void AddScaled(
        int to,
        int from,
        Inexact factor,
        Inexact inner,
        Inexact outer,
        double transit,
        int first = 0,
        int second = 0,
        int third = 0
    )
    {
        IsValid &= factor.Value is >= 0 and < Magnitudes.DoubleCeiling && inner.Value < Magnitudes.DoubleCeiling;
        double constantScale = scale;
        if (factor.Value > 0)
        {
            scale *= factor.Value;
            Inexact rest = outer.Value <= -Magnitudes.DoubleCeiling ? outer : outer / factor;
            Add(to, from, inner + rest, transit / factor.Value, first, second, third);
        }
        else if (inner.Value > -Magnitudes.DoubleCeiling)
        {
            Add(Origin, Origin, outer, transit, first, second, third);
        }

        scale = constantScale;
    }

    /// <summary>Finds θ, or a conflict.</summary>
    public void Solve()
    {
        search = new(arcs, kind);
        IsInfeasible = !search.TrySolve();
        if (IsInfeasible && kind != GraphKind.Real && !(RealGap() is var (gap, slack) && gap > slack))
        {
            // Fractions would mend this conflict, but there may be another that they would not.
            var real = new RatioSearch(arcs, GraphKind.Real);
            try
            {
                onlyWholesFail = real.TrySolve();
                (search, real) = onlyWholesFail ? (search, real) : (real, search);
            }
            finally
            {
                real.Dispose();
            }
        }
    }

    /// <summary>Asks for one more pass, which tells where the deciding arcs came from.</summary>
    public void StartCiting()
    {
        if (pass == Pass.Placed)
        {
            witness = new(arcs.Count, search.Deciding.Places);
            arcs.Rewind();
            pass = Pass.AboutToCite;
        }
    }

    /// <summary>Chooses the optimal point in which what nothing pushes stays where it wants to be.</summary>
    public void Choose()
    {
        StartResting();
        resting.Choose(ref search);
        resting.Clamp(search.Level);
    }

    /// <summary>Finds the least and the greatest optimal point, to pick between.</summary>
    public void FindExtremes()
    {
        StartResting();
        resting.FindLeast(ref search);
        resting.FindGreatest(ref search);
    }

    /// <summary>Puts a node at a fraction of the way between its extremes.</summary>
    public readonly void Pick(int node, double fraction)
    {
        double value = Field<double, MaxPlus>.Picked(resting[node], resting.Greatest(node), fraction);
        resting[node] = kind == GraphKind.Real ? value : Wholes.Nearest(value);
    }

    /// <summary>Makes an optimal point of the nodes that were picked.</summary>
    public void FinishPicking()
    {
        resting.CloseUpwards(ref search);
        resting.PlaceUnpicked(ref search);
        resting.Clamp(search.Level);
    }

    /// <summary>Gives the working memory back.</summary>
    public readonly void Dispose()
    {
        arcs.Dispose();
        search.Dispose();
        resting.Dispose();
        witness.Dispose();
    }

    internal readonly double Greatest(int node) => resting.Greatest(node);

    /// <summary>Finds the longest paths from one node, which <see cref="PathTo"/> then gives.</summary>
    internal void CloseFrom(int node)
    {
        search.Paths.Reset(search.Level);
        search.Paths.Start(node, 0);
        search.Close();
    }

    internal readonly double PathTo(int node) => search.Paths[node];

    private void StartResting() => resting = search.IsRough ? throw Arguments.PastWholes() : new(arcs, visible, far);

    private readonly void Cite(int group, int first, int second, int third) =>
        witness.Note(
            arcs.NextPlaceIn(group),
            new(piece.Statement, piece.Limit, first, second, third),
            comparison,
            scale
        );

    /// <summary>By how much the deciding arcs fail if the unknowns need not be whole, and the slack in that.</summary>
    private readonly (double Gap, double Slack) RealGap()
    {
        Arc last = arcs.All[search.Deciding.Places[^1]];
        double theta = last.Transit < 0 ? last.Weight / last.Transit : 0;
        (Wide weight, double slack, _) = search.Deciding.Totals(new(theta, IsWhole: false));
        return (weight.High, slack);
    }
}
