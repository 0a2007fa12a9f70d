namespace Tropical.CompilerServices;

/// <summary>
/// The thresholds of the exchange method. Each is a fraction of the sizes that a number was computed from.
/// </summary>
internal static class Tolerances
{
    /// <summary>Less than this is only the rounding of <see cref="Wide"/> arithmetic.</summary>
    public const double WideNoise = 1.0 / (1L << 40) / (1L << 35);

    /// <summary>More than one step of that arithmetic can be off by.</summary>
    public const double WideStep = 1.0 / (1L << 50) / (1L << 50);

    /// <summary>
    /// In plain precision, a difference that is less than this is taken for zero, subject to the last check.
    /// </summary>
    public const double Cancelled = 1.0 / (1L << 40);

    /// <summary>Ratios that differ by less than this are tied.</summary>
    public const double Tied = 1.0 / (1L << 46);

    /// <summary>A violation that is more than this is no matter of rounding.</summary>
    public const double Plain = 1.0 / (1L << 30);

    /// <summary>A pivot that is less than this is not trusted to plain precision.</summary>
    public const double Doubtful = 1.0 / (1L << 20);

    /// <summary>The multipliers must balance the objective to within this.</summary>
    public const double Balanced = 1.0 / (1L << 48);
}
