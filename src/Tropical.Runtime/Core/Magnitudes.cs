#if TROPICAL_COMPILER
namespace Tropical.Generators.Shared;

#else
namespace Tropical;

#endif

/// <summary>Where "finite" ends, and how much rounding is forgiven. The analyzers compile this same file.</summary>
internal static class Magnitudes
{
    // Data that tighten stay below the ceiling, so that no sum in a solver overflows or cancels an "endless" limit.
    public const double DoubleCeiling = double.MaxValue / (1 << 24);
    public const double FloatCeiling = float.MaxValue / (1 << 24);

    // What is left of MaxValue after a solver has scaled it and added data to it is still above this.
    public const double DoubleEndless = double.MaxValue / (1 << 12);
    public const double FloatEndless = float.MaxValue / (1 << 12);

    // The middle of an interval is avoided if it is beyond this, and this many times as far out as it need be.
    public const double DoubleFar = 1L << 32;
    public const float FloatFar = 1 << 16;
    public const int FarRatio = 1024;

    public const double DoubleEpsilon = 1.0 / (1L << 52);

    // Two to four units in the last place: half a unit for the decimal as typed, the rest for the first few sums.
    public const int DoubleBits = 51;
    public const int FloatBits = 22;
    public const double DoubleAllowance = 1.0 / (1L << DoubleBits);
    public const double FloatAllowance = 1.0 / (1 << FloatBits);

    /// <summary>A float as a double, in which the largest float still means "no limit".</summary>
    public static double Widen(float value) =>
        Math.Abs(value) == float.MaxValue ? value * double.PositiveInfinity : value;
}
