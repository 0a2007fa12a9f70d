using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Tropical.CompilerServices;

// The operations that are built from those of ILanes.
public abstract partial class Solver<T, TSemifield>
{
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

    /// <summary>Whether each lane is less than the limit.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    protected static bool IsBelow<TLanes>(TLanes a, T limit)
        where TLanes : unmanaged, ILanes<TLanes, T> => TLanes.Less(a, TLanes.All(limit)) == (1ul << TLanes.Count) - 1;

    /// <summary>Whether each lane is greater than the limit.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    protected static bool IsAbove<TLanes>(TLanes a, T limit)
        where TLanes : unmanaged, ILanes<TLanes, T> => TLanes.Less(TLanes.All(limit), a) == (1ul << TLanes.Count) - 1;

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
