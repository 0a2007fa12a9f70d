using System.Runtime.CompilerServices;

namespace Tropical.CompilerServices;

/// <summary>
/// The sums of a row, in eight parts each. Element j goes to part j mod 8, in order, and the parts are added in one
/// order too. So a plain loop and vectors of any width give the same bits.
/// </summary>
internal unsafe struct PartialSums(int places, double* memory)
{
    private const int Parts = 8;

    /// <summary>A place has the parts of its sum, and then those of its size.</summary>
    private const int Stride = 2 * Parts;

    /// <summary>Most problems have no sum, so the memory is cleared only when it is first used.</summary>
    private bool isCleared;

    /// <summary>Whether the sizes of the sum that has fixed ones are known.</summary>
    public bool HasFixedSizes { readonly get; set; }

    private readonly double* FixedSizes => memory + (places * Stride);

    public static int MemoryFor(int places) => places * (Stride + 1);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Span<double> At(int place)
    {
        if (!isCleared)
        {
            new Span<double>(memory, places * Stride).Clear();
            isCleared = true;
        }

        return new(memory + (place * Stride), Stride);
    }

    /// <summary>Moves the totals into a row, whose constant has the last place.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void AddTo(Cut row, int count, bool hasFixedSizes)
    {
        for (int place = 0; place < count && isCleared; place++)
        {
            double* parts = memory + (place * Stride);
            double size = hasFixedSizes && HasFixedSizes ? FixedSizes[place] : Total(parts + Parts);
            FixedSizes[place] = hasFixedSizes ? size : FixedSizes[place];
            (place == count - 1 ? ref row.Constant : ref row.Slope(place)) += Total(parts);
            (place == count - 1 ? ref row.ConstantSize : ref row.Size(place)) += size;
            new Span<double>(parts, Stride).Clear();
        }

        HasFixedSizes |= hasFixedSizes && isCleared;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double Total(double* parts) =>
        parts[0] + parts[1] + (parts[2] + parts[3]) + (parts[4] + parts[5] + (parts[6] + parts[7]));
}
