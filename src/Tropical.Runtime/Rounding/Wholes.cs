using System.Runtime.CompilerServices;

namespace Tropical.CompilerServices;

/// <summary>Integers, as doubles hold them.</summary>
internal static class Wholes
{
    /// <summary>A double holds every integer that is less than this.</summary>
    public const double Limit = 1L << 53;

    /// <summary>An allowance moves a bound by no more than this, unless the problem is otherwise infeasible.</summary>
    public const double MostSlack = 0.25;

    /// <summary>The next integer up, unless a number is above one by no more than its allowance.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Wide Ceiling(Wide value, double slack) =>
        LoosestCeiling(value, slack < MostSlack ? slack : MostSlack);

    /// <summary>The same, with all of the allowance.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Wide LoosestCeiling(Wide value, double slack)
    {
        // Beside a large integer a double has no room for a fraction, so that is rounded by itself.
        double whole = Math.Round(value.High);
        return double.IsInfinity(whole) ? whole : Wide.Sum(whole, Math.Ceiling(value.High - whole + value.Low - slack));
    }

    public static double Nearest(double value) => Math.Abs(value) < Limit / 2 ? Math.Floor(value + 0.5) : value;
}
