namespace Tropical.CompilerServices;

/// <summary>A <see cref="Cut"/> in exact numbers, with the allowance of each slope.</summary>
internal sealed class ExactCut
{
    /// <summary>The compiler takes 16 unknown coordinates, and θ is one more.</summary>
    public const int MostCoordinates = 17;

    private int count;

    /// <summary>The slopes, and then the constant.</summary>
    public DyadicVector Numbers { get; private set; }

    public Dyadic Constant
    {
        get => Numbers[count];
        set => Numbers.Set(count, value);
    }

    /// <summary>How far the allowances of the data can move each slope.</summary>
    public double[] Radii { get; } = new double[MostCoordinates];

    /// <summary>The size of the terms that each slope was added up from.</summary>
    public double[] Sizes { get; } = new double[MostCoordinates];

    public CutKind Kind { get; set; }

    /// <summary>The instance that it is a piece of, or −1 if it is artificial.</summary>
    public int Instance { get; set; }

    /// <summary>How much of its allowance it has given up.</summary>
    public double Loosened { get; set; }

    public void Bind(Arena arena, int count) => (this.count, Numbers) = (count, arena.NewVector(count + 1));

    public void Clear(CutKind kind, int instance)
    {
        Numbers.Clear(count + 1);
        Radii.AsSpan(0, count).Clear();
        Sizes.AsSpan(0, count).Clear();
        (Kind, Instance, Loosened) = (kind, instance, 0);
    }

    public void CopyTo(ExactCut other)
    {
        Numbers.CopyTo(other.Numbers, count + 1);
        Radii.CopyTo(other.Radii, 0);
        Sizes.CopyTo(other.Sizes, 0);
        (other.Kind, other.Instance, other.Loosened) = (Kind, Instance, Loosened);
    }
}
