using System.Runtime.CompilerServices;

namespace Tropical.CompilerServices;

/// <summary>
/// The thresholds of the search in doubles, each a fraction of the size that a number was computed from. Only
/// <see cref="Rounding"/> says what an answer may miss by. The others steer the search, or send it to the exact one.
/// </summary>
internal static class Thresholds
{
    /// <summary>The rounding of a row's own arithmetic, and of the point.</summary>
    public const double Rounding = 1.0 / (1L << 50);

    /// <summary>A pivot takes a difference that is less than this for zero.</summary>
    public const double Cancelled = 1.0 / (1L << 42);

    /// <summary>A violation that is more than this is not the drift of the vertex.</summary>
    public const double Plain = 1.0 / (1L << 30);

    /// <summary>A row that is slack by less than this gets a close look at the end.</summary>
    public const double Near = 1.0 / (1L << 20);

    /// <summary>After a pivot that is less than this, the inverse is computed afresh.</summary>
    public const double SmallPivot = 1.0 / (1L << 18);

    /// <summary>A sum whose rows are this many times its value is solved again, about its first answer.</summary>
    public const double Cancellation = 1 << 10;

    /// <summary>An optimal set may reach this many times as far out as the point that is taken from it.</summary>
    public const double Reach = 1 << 12;

    /// <summary>Even in floats, a point inside the optimal set may cost no more than this of the optimum.</summary>
    public const double Slight = 1.0 / (1 << 14);

    /// <summary>Past this size, rounding could hide a conflict between integers.</summary>
    public const double LargeConstant = 1L << 32;

    /// <summary>a − b, or zero if they cancel.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Difference(double a, double b) => Math.Abs(a - b) <= Cancelled * Math.Abs(a) ? 0 : a - b;
}
