#if TROPICAL_COMPILER
namespace Tropical.Generators.Shared;

#else
namespace Tropical.CompilerServices;

#endif

/// <summary>
/// The directions a of some rows a · x ≤ b, and how to eliminate the coordinates from them, the last first
/// (Fourier–Motzkin). That depends on no datum, so it is worked out once. The compiler shares this file.
/// </summary>
#if TROPICAL_COMPILER
internal
#else
[System.ComponentModel.EditorBrowsable(System.ComponentModel.EditorBrowsableState.Never)]
public
#endif
sealed class Projections
{
    /// <summary>The compiler refuses a problem that has more directions than this, the derived ones included.</summary>
    internal const int MostDirections = 400;

    internal const int LargestEntry = 1 << 20;

    private readonly List<long[]> directions = [];
    private readonly List<Step> steps = [];

    /// <summary>Eliminates the coordinates.</summary>
    /// <param name="dimension">The number of coordinates.</param>
    /// <param name="radius">If the rows have a whole solution, there is one this near to any real solution.</param>
    /// <param name="entries">
    /// The directions, one after another, each with no common factor. The first gets the number 1 and its opposite 2,
    /// the next 3 and 4, and so on. Number 0 is all zeros.
    /// </param>
    public Projections(int dimension, int radius, params int[] entries)
    {
        (Dimension, Radius) = (dimension, radius);
        directions.Add(new long[dimension]);
        for (int start = 0; start < entries.Length; start += dimension)
        {
            long[] direction = [.. entries.Skip(start).Take(dimension).Select(entry => (long)entry)];
            directions.Add(direction);
            directions.Add([.. direction.Select(entry => -entry)]);
        }

        GivenCount = directions.Count;
        Bounding = new int[dimension][];
        for (int k = dimension - 1; k >= 0 && IsSmall; k--)
        {
            Eliminate(k);
        }

        (Directions, Steps) = ([.. directions], [.. steps]);
    }

    /// <summary>The stack memory that a lattice needs, in longs.</summary>
    public int Memory => (10 * GivenCount) + Directions.Length + (4 * Dimension);

    internal int Dimension { get; }

    internal int Radius { get; }

    internal int GivenCount { get; }

    internal long[][] Directions { get; }

    internal Step[] Steps { get; }

    /// <summary>For each coordinate, the directions in which it is the last that is not zero.</summary>
    internal int[][] Bounding { get; }

    internal bool IsSmall { get; private set; } = true;

    private static long GreatestCommonDivisor(long a, long b) => b == 0 ? Math.Abs(a) : GreatestCommonDivisor(b, a % b);

    private void Eliminate(int k)
    {
        bool EndsHere(int row) => Array.FindLastIndex(directions[row], entry => entry != 0) == k;
        Bounding[k] = [.. Enumerable.Range(0, directions.Count).Where(EndsHere)];
        foreach (int upper in Bounding[k].Where(row => directions[row][k] > 0))
        {
            foreach (int lower in Bounding[k].Where(row => directions[row][k] < 0 && IsSmall))
            {
                Combine(upper, lower, k);
            }
        }
    }

    private void Combine(int upper, int lower, int k)
    {
        long common = GreatestCommonDivisor(directions[upper][k], directions[lower][k]);
        (long ofUpper, long ofLower) = (-directions[lower][k] / common, directions[upper][k] / common);
        long[] sum = [.. directions[upper].Zip(directions[lower], (a, b) => (ofUpper * a) + (ofLower * b))];
        long divisor = Math.Max(sum.Aggregate(0L, GreatestCommonDivisor), 1);
        long[] direction = [.. sum.Select(entry => entry / divisor)];
        int target = directions.FindIndex(known => Enumerable.SequenceEqual(known, direction));
        if (target < 0)
        {
            target = directions.Count;
            directions.Add(direction);
        }

        steps.Add(new(target, upper, ofUpper, lower, ofLower, divisor));
        IsSmall &= directions.Count <= MostDirections && direction.All(entry => Math.Abs(entry) <= LargestEntry);
    }

    /// <summary>Multiples of two rows add up to a multiple of a third, which has one coordinate less.</summary>
    internal readonly record struct Step(int Target, int Upper, long OfUpper, int Lower, long OfLower, long Divisor);
}
