namespace Tropical.CompilerServices;

/// <summary>How much θ changes anyway when an optimal point is rounded, and so what a better point may cost.</summary>
internal readonly ref struct Precision
{
    /// <summary>How many times the rounding of a double that of a float is.</summary>
    public const double FloatOverDouble = Magnitudes.FloatAllowance / Magnitudes.DoubleAllowance;

    /// <summary>A loss of this many roundings is still rounding.</summary>
    private const double Few = 4;

    /// <summary>A vertex is far if its rounding is this many times that of another point.</summary>
    private const double FarRatio = 1024;

    /// <summary>The change of θ for each unit of each coordinate, as that is rounded to a double.</summary>
    private readonly Span<double> rates;
    private readonly double ofSolver;
    private readonly double atVertex;
    private readonly double optimum;

    /// <param name="search">A search that stands at an optimal vertex.</param>
    public Precision(ExactSearch search, bool isFloat, Span<double> memory)
    {
        rates = memory;
        search.FindMultipliers(blurs: false);
        rates.Clear();
        double ofObjective = 0;
        for (int i = 0; i < rates.Length; i++)
        {
            for (int k = 0; k < rates.Length; k++)
            {
                double size = search.Multipliers.Magnitude(i) * search.Basis[i].Sizes[k];
                rates[k] += size;
                ofObjective += search.Basis[i].Sizes[rates.Length - 1] > 0 ? size : 0;
            }
        }

        // Constraints that are nearly parallel have huge multipliers, which must not excuse just any loss.
        foreach (ref double rate in rates)
        {
            rate = Magnitudes.DoubleEpsilon / 2 * Math.Min(rate, FarRatio * ofObjective);
        }

        (ofSolver, optimum) = (isFloat ? FloatOverDouble : 1, search.At.Values[rates.Length - 1]);
        atVertex = At(search.At);
    }

    /// <summary>Whether the vertex is so far out that rounding it would lose what it gains over a point.</summary>
    public bool IsTooFarBeside(Probe point) =>
        !(Loss(point) > Few / 2 * ofSolver * atVertex) && !(FarRatio * At(point) > atVertex);

    /// <summary>Whether θ is no higher at a point, but for the rounding of that point to doubles.</summary>
    public bool IsMatchedBy(Probe point) => point.Values[rates.Length - 1] <= optimum + (Few * At(point));

    /// <summary>Whether θ is the same at a point but for rounding.</summary>
    public bool IsLevelWith(Probe point)
    {
        double rounding = Few * Math.Max(atVertex, At(point));
        return Loss(point) <= Math.Max(rounding, Math.Min(ofSolver * rounding, Thresholds.Slight * Math.Abs(optimum)));
    }

    private double Loss(Probe point) => Math.Abs(point.Values[rates.Length - 1] - optimum);

    private double At(Probe point)
    {
        double rounding = 0;
        for (int k = 0; k < rates.Length; k++)
        {
            rounding += rates[k] * Math.Abs(point.Values[k]);
        }

        return rounding;
    }
}
