namespace Tropical.CompilerServices;

/// <summary>An exact point or direction at which rows are priced, and the same in doubles as a filter.</summary>
internal sealed class Probe
{
    private int count;

    /// <summary>The coordinates over the denominator, and then that again, or 0 for a direction.</summary>
    public DyadicVector Numerators { get; private set; }

    public double[] Values { get; } = new double[ExactCut.MostCoordinates];

    /// <summary>Bounds on how far the values are off.</summary>
    public double[] Errors { get; } = new double[ExactCut.MostCoordinates];

    public bool IsRay { get; private set; }

    /// <summary>
    /// A row is forgiven its allowance, up to this many times its rounding in doubles. With 0 nothing is forgiven.
    /// </summary>
    public double Leniency { get; set; }

    public bool SkipsObjective { get; set; }

    public Dyadic Denominator => Numerators[count + 1];

    public void Bind(Arena arena, int count) => (this.count, Numerators) = (count, arena.NewVector(count + 2));

    /// <summary>Completes it, once the numerators of its coordinates are written.</summary>
    public void Finish(in Dyadic denominator, bool isRay)
    {
        IsRay = isRay;
        Numerators.Set(count, isRay ? default : denominator);
        Numerators.Set(count + 1, denominator);
        for (int k = 0; k < count; k++)
        {
            Values[k] = Numerators[k].Over(Denominator);
            Errors[k] =
                Numerators[k].Sign == 0 ? 0 : (Magnitudes.DoubleAllowance * Math.Abs(Values[k])) + TapeReader.Underflow;
        }
    }

    public void CopyTo(Probe other)
    {
        Numerators.CopyTo(other.Numerators, count);
        other.Finish(Denominator, IsRay);
        (other.Leniency, other.SkipsObjective) = (Leniency, SkipsObjective);
    }

    /// <summary>The value of a row here, times the denominator.</summary>
    public Dyadic Evaluate(ExactCut row) => row.Numbers.Dot(Numerators, count + 1);
}
