namespace Tropical.CompilerServices;

/// <summary>
/// A <see cref="CutBasis{TSize}"/> that does not round. It keeps the inverse as the adjugate over a positive
/// determinant, so each pivot divides without remainder (Edmonds, 1967; Bareiss, 1968).
/// </summary>
internal sealed class ExactBasis
{
    private const int Most = ExactCut.MostCoordinates;

    private readonly Arena arena;
    private readonly ExactCut[] rows = new ExactCut[Most];

    /// <summary>The magnitudes of the inverse in doubles, while <see cref="hasRates"/>.</summary>
    private readonly double[] rates = new double[Most * Most];
    private DyadicVector adjugate;
    private bool hasRates;

    public ExactBasis(Arena arena)
    {
        this.arena = arena;
        for (int i = 0; i < Most; i++)
        {
            rows[i] = new();
        }
    }

    public int Count { get; private set; }

    /// <summary>The row that is about to enter.</summary>
    public ExactCut Entering { get; private set; } = new();

    /// <summary>That row as a combination of these, times the determinant.</summary>
    public DyadicVector Shares { get; private set; }

    public Dyadic Determinant
    {
        get => adjugate[Count * Count];
        private set => adjugate[Count * Count] = value;
    }

    public ExactCut this[int i] => rows[i];

    public void Bind(int count)
    {
        (Count, adjugate, Shares) = (count, arena.NewVector((count * count) + 1), arena.NewVector(count));
        Entering.Bind(arena, count);
        for (int i = 0; i < count; i++)
        {
            rows[i].Bind(arena, count);
        }
    }

    /// <summary>How the vertex moves as a row gives way, times the determinant.</summary>
    public DyadicVector Edge(int i) => adjugate.From(i * Count);

    /// <summary>Pins each coordinate at that of a point.</summary>
    public void Reset(Span<double> point)
    {
        using Arena.Scope scope = arena.Open();
        adjugate.Clear(Count * Count);
        for (int i = 0; i < Count; i++)
        {
            SetArtificial(rows[i], CutKind.Pin, i, slope: 1, -point[i]);
            adjugate[(i * Count) + i] = arena.Number(1);
        }

        (Determinant, hasRates) = (arena.Number(1), false);
    }

    /// <summary>Makes the entering row an artificial one, and expresses it.</summary>
    public void ExpressArtificial(CutKind kind, int coordinate, double slope, double constant)
    {
        SetArtificial(Entering, kind, coordinate, slope, constant);
        Express();
    }

    /// <summary>Finds the shares of the entering row.</summary>
    public void Express()
    {
        DyadicVector shares = Shares;
        for (int i = 0; i < Count; i++)
        {
            using Arena.Scope scope = arena.Open();
            shares[i] = Entering.Numbers.Dot(Edge(i), Count);
        }
    }

    /// <summary>Pivots the entering row in, once it is expressed.</summary>
    public void Replace(int leaving)
    {
        DyadicVector pivot = Edge(leaving);
        bool isNegative = Shares[leaving].Sign < 0;
        Dyadic divisor = isNegative ? -Determinant : Determinant;
        for (int i = 0; i < Count; i++)
        {
            DyadicVector edge = Edge(i);
            for (int k = 0; k < Count && i != leaving; k++)
            {
                using Arena.Scope scope = arena.Open();
                edge[k] = ((edge[k] * Shares[leaving]) - (pivot[k] * Shares[i])).DivideExactly(divisor);
            }
        }

        for (int k = 0; k < Count && isNegative; k++)
        {
            pivot[k] = -pivot[k];
        }

        (Determinant, hasRates) = (isNegative ? -Shares[leaving] : Shares[leaving], false);
        (rows[leaving], Entering) = (Entering, rows[leaving]);
    }

    /// <summary>The place of the floor, or −1.</summary>
    public int Floor()
    {
        int i = Count - 1;
        while (i >= 0 && rows[i].Kind != CutKind.Floor)
        {
            i--;
        }

        return i;
    }

    /// <summary>Writes the direction of the ray if there is a floor, and otherwise the vertex.</summary>
    public void Locate(Probe probe)
    {
        int floor = Floor();
        DyadicVector point = probe.Numerators;
        for (int k = 0; k < Count; k++)
        {
            using Arena.Scope scope = arena.Open();
            Dyadic sum = floor >= 0 ? Edge(floor)[k] : default;
            for (int i = 0; i < Count && floor < 0; i++)
            {
                sum -= Edge(i)[k] * rows[i].Constant;
            }

            point[k] = sum;
        }

        probe.Finish(Determinant, isRay: floor >= 0);
    }

    /// <summary>The magnitude of an entry of the inverse.</summary>
    public double Rate(int i, int k)
    {
        for (int entry = 0; entry < Count * Count && !hasRates; entry++)
        {
            rates[entry] = Math.Abs(adjugate[entry].Over(Determinant));
        }

        hasRates = true;
        return rates[(i * Count) + k];
    }

    /// <summary>
    /// The fraction of itself by which the allowances can move the determinant. From 1 on, the rows may be dependent
    /// in the decimals that were typed.
    /// </summary>
    public double Sensitivity()
    {
        double sum = 0;
        for (int i = 0; i < Count; i++)
        {
            for (int k = 0; k < Count; k++)
            {
                sum += rows[i].Radii[k] > 0 ? rows[i].Radii[k] * Rate(i, k) : 0;
            }
        }

        return sum;
    }

    private void SetArtificial(ExactCut row, CutKind kind, int coordinate, double slope, double constant)
    {
        using Arena.Scope scope = arena.Open();
        DyadicVector numbers = row.Numbers;
        row.Clear(kind, instance: -1);
        numbers[coordinate] = arena.Number(slope);
        row.Constant = arena.Number(constant);
    }
}
