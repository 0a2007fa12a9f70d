#if TROPICAL_COMPILER
namespace Tropical.Generators.Evaluation;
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

    public const double DoubleEpsilon = 1.0 / (1L << 52);

    // Two to four units in the last place: half a unit for the decimal as typed, the rest for the first few sums.
    public const double DoubleAllowance = 2 * DoubleEpsilon;
    public const double FloatAllowance = 2.0 / (1 << 23);
}
