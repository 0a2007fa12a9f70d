namespace Tropical.CompilerServices;

/// <summary>
/// The check of a conflict: a violated row and those that have a share in it leave a gap. If their allowances cover
/// it, each gives up the same fraction of its own, and the search goes on.
/// </summary>
internal sealed class Excuse(Workspace space, ExactBasis basis)
{
    /// <summary>The rows give a little more than is needed, as the fraction is rounded.</summary>
    private const double Spare = 1 + (1.0 / (1 << 20));

    private readonly Probe near = new();

    /// <summary>The gap that was last measured, in units of the entering row.</summary>
    public double Gap { get; private set; }

    public void Bind() => near.Bind(space.Arena, basis.Count);

    /// <summary>Whether the allowances cover the gap, near the data as well as at the vertex.</summary>
    public bool Covers(Probe vertex, Combination shares)
    {
        // Another limit may have put the vertex far away, where allowances are large.
        FindNearPoint(shares);
        return Uncovered(near, shares, out _) <= 0 && Uncovered(vertex, shares, out _) < 0;
    }

    /// <summary>Loosens the rows of the basis as far as the entering row needs. False if they conflict.</summary>
    public bool TryLoosen(Probe vertex, Combination shares)
    {
        if (!Covers(vertex, shares))
        {
            return false;
        }

        double uncovered = Uncovered(vertex, shares, out double given);
        double own = AllowanceOf(basis.Entering, vertex);
        double violation = Gap - given;
        double fraction = violation / (violation - uncovered);
        for (int i = 0; i < basis.Count && violation > own; i++)
        {
            if (shares.Sign(i) != 0 && basis[i].Instance >= 0)
            {
                using Arena.Scope scope = space.Arena.Open();
                double step = Spare * fraction * Math.Max(AllowanceOf(basis[i], vertex) - basis[i].Loosened, 0);
                basis[i].Constant -= space.Arena.Number(step);
                basis[i].Loosened += step;
            }
        }

        return true;
    }

    /// <summary>Measures the gap at a point, and gives how much of it the allowances there leave.</summary>
    /// <param name="given">The part of the gap that earlier loosening has closed.</param>
    public double Uncovered(Probe point, Combination shares, out double given)
    {
        using Arena.Scope scope = space.Arena.Open();
        double allowance = AllowanceOf(basis.Entering, point);
        given = 0;
        for (int i = 0; i < basis.Count; i++)
        {
            if (shares.Sign(i) != 0 && basis[i].Instance >= 0)
            {
                allowance += shares.Magnitude(i) * AllowanceOf(basis[i], point);
                given += shares.Magnitude(i) * basis[i].Loosened;
            }
        }

        Gap = point.Evaluate(basis.Entering).Over(point.Denominator) + given;

        // Where doubles overflow nothing can be excused.
        return double.IsFinite(Gap - allowance) ? Gap - allowance : 1;
    }

    private double AllowanceOf(ExactCut row, Probe point) => space.Reader.Evaluate(row.Instance, point).Allowance;

    /// <summary>The vertex, once each row with no share has been moved to go through the centre of the data.</summary>
    private void FindNearPoint(Combination shares)
    {
        DyadicVector point = near.Numerators;
        point.Clear(basis.Count);
        for (int i = 0; i < basis.Count; i++)
        {
            using Arena.Scope scope = space.Arena.Open();
            Dyadic level = shares.Sign(i) != 0 ? -basis[i].Constant : default;
            for (int k = 0; k < basis.Count && shares.Sign(i) == 0; k++)
            {
                level += basis[i].Numbers[k] * space.Arena.Number(space.Centre[k]);
            }

            for (int k = 0; k < basis.Count; k++)
            {
                point[k] += basis.Edge(i)[k] * level;
            }
        }

        near.Finish(basis.Determinant, isRay: false);
    }
}
