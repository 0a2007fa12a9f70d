using System.Runtime.CompilerServices;

namespace Tropical.CompilerServices;

/// <summary>
/// Cuts long data into windows that fit the cache. An exchange stays with one until it is satisfied, so it reads all
/// the data a few times rather than once for each pivot.
/// </summary>
internal struct Windows
{
    private const int Length = 8192;

    private readonly int count;
    private readonly int stride;
    private int current;
    private int satisfied;

    /// <param name="longest">The length of the longest data, or 0 if each pass must see them all.</param>
    public Windows(int longest)
    {
        count = longest <= Length ? 1 : ((longest - 1) / Length) + 1;

        // Long strides make sorted data look shuffled. One with no common factor reaches every window.
        stride = count == 1 ? 0 : (int)(count * 0.618);
        while (count > 1 && GreatestCommonDivisor(count, stride) != 1)
        {
            stride++;
        }
    }

    public readonly bool AreMany => count > 1;

    /// <summary>Where this window, or with an offset of 1 the next, starts in data of some length.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly int Edge(int length, int offset) =>
        count == 1 || length <= Length ? offset * length : (int)((long)length * (current + offset) / count);

    /// <summary>Notes that the point has moved, so that every window must see it.</summary>
    public void Forget() => satisfied = 0;

    /// <summary>Moves on from a window that is satisfied. False if they all are.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool MoveNext()
    {
        if (++satisfied >= count)
        {
            return false;
        }

        current = (current + stride) % count;
        return true;
    }

    private static int GreatestCommonDivisor(int a, int b) => b == 0 ? a : GreatestCommonDivisor(b, a % b);
}
