using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Tropical.CompilerServices;

// Reading data into vectors, and the operations that are built from those of ILanes.
public abstract partial class Solver<T, TSemifield>
{
    /// <summary>Whether there are enough elements to pay for any vector width that the machine has.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    protected static bool SuitsVectors(int length) => Lanes256<T>.Suits(length) || Lanes128<T>.Suits(length);

    /// <summary>Views structs that hold nothing but numbers as those numbers.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    protected static ReadOnlySpan<T> Numbers<TStruct>(ReadOnlySpan<TStruct> structs)
        where TStruct : struct => MemoryMarshal.Cast<TStruct, T>(structs);

    /// <summary>Views a matrix as its rows, one after another.</summary>
    protected static ReadOnlySpan<T> Numbers(T[,] matrix) =>
        MemoryMarshal.CreateReadOnlySpan(ref Unsafe.As<byte, T>(ref MemoryMarshal.GetArrayDataReference(matrix)), matrix.Length);

    /// <summary>Reads structs of two numbers, from the given one on, into a vector for each field.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    protected static (TLanes, TLanes) Load2<TLanes>(ReadOnlySpan<T> numbers, nint index)
        where TLanes : unmanaged, ILanes<TLanes, T> =>
        TLanes.Unzip(TLanes.Load(numbers, 2 * index), TLanes.Load(numbers, (2 * index) + TLanes.Count));

    /// <summary>Reads structs of three numbers, from the given one on, into a vector for each field.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    protected static (TLanes, TLanes, TLanes) Load3<TLanes>(ReadOnlySpan<T> numbers, nint index)
        where TLanes : unmanaged, ILanes<TLanes, T>
    {
        TLanes a = TLanes.Load(numbers, 3 * index),
            b = TLanes.Load(numbers, (3 * index) + TLanes.Count),
            c = TLanes.Load(numbers, (3 * index) + (2 * TLanes.Count));
        return (TLanes.Thirds(a, b, c, 0), TLanes.Thirds(a, b, c, 1), TLanes.Thirds(a, b, c, 2));
    }

    /// <summary>Reads structs of four numbers, from the given one on, into a vector for each field.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    protected static (TLanes, TLanes, TLanes, TLanes) Load4<TLanes>(ReadOnlySpan<T> numbers, nint index)
        where TLanes : unmanaged, ILanes<TLanes, T>
    {
        var (lowEven, lowOdd) = Load2<TLanes>(numbers, 2 * index);
        var (highEven, highOdd) = Load2<TLanes>(numbers, (2 * index) + TLanes.Count);
        var (first, third) = TLanes.Unzip(lowEven, highEven);
        var (second, fourth) = TLanes.Unzip(lowOdd, highOdd);
        return (first, second, third, fourth);
    }

    /// <summary>The number in one lane.</summary>
    protected static T Lane<TLanes>(TLanes a, int lane)
        where TLanes : unmanaged, ILanes<TLanes, T> => Unsafe.Add(ref Unsafe.As<TLanes, T>(ref a), lane);

    /// <inheritdoc cref="Pow(T, double)"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    protected static TLanes Pow<TLanes>(TLanes a, double exponent)
        where TLanes : unmanaged, ILanes<TLanes, T> =>
        exponent == 0.5 ? TLanes.Sqrt(a)
        : exponent == 2 ? a * a
        : PowByLane(a, exponent);

    /// <inheritdoc cref="Positive(T)"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    protected static TLanes Positive<TLanes>(TLanes a)
        where TLanes : unmanaged, ILanes<TLanes, T> =>
        TLanes.IfLess(
            a,
            TLanes.All(T.Zero),
            TLanes.All(T.NaN),
            TLanes.IfLess(a, TLanes.All(Field<T, TSemifield>.Endless), TLanes.Abs(a), a + a)
        );

    /// <summary>A bit for each lane that is neither 𝟘 nor overflowed.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    protected static ulong AreFinite<TLanes>(TLanes a)
        where TLanes : unmanaged, ILanes<TLanes, T> =>
        TSemifield.IsTimes
            ? TLanes.Less(TLanes.All(T.Zero), a) & TLanes.Less(a, TLanes.All(Field<T, TSemifield>.Endless))
            : TLanes.Less(TLanes.Abs(a), TLanes.All(Field<T, TSemifield>.Endless));

    /// <summary>A bit for each lane that is not NaN.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    protected static ulong AreNumbers<TLanes>(TLanes a)
        where TLanes : unmanaged, ILanes<TLanes, T> => TLanes.Less(-TLanes.Abs(a), TLanes.All(T.One));

    /// <inheritdoc cref="Middle(double, double)"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    protected static TLanes Middle<TLanes>(TLanes less, TLanes greater)
        where TLanes : unmanaged, ILanes<TLanes, T> => Rows<T, TSemifield>.Middle(less, greater);

    /// <inheritdoc cref="Between(T, T)"/>
    protected static TLanes Between<TLanes>(TLanes low, TLanes high)
        where TLanes : unmanaged, ILanes<TLanes, T>
    {
        Span<T> lanes = MemoryMarshal.Cast<TLanes, T>(new Span<TLanes>(ref low));
        for (int lane = 0; lane < lanes.Length; lane++)
        {
            lanes[lane] = Between(lanes[lane], Lane(high, lane));
        }

        return low;
    }

    private static TLanes PowByLane<TLanes>(TLanes a, double exponent)
        where TLanes : unmanaged, ILanes<TLanes, T>
    {
        foreach (ref T lane in MemoryMarshal.Cast<TLanes, T>(new Span<TLanes>(ref a)))
        {
            lane = Pow(lane, exponent);
        }

        return a;
    }
}
