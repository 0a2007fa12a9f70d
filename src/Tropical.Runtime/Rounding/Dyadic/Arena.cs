using System.Runtime.CompilerServices;

namespace Tropical.CompilerServices;

/// <summary>
/// The pooled memory of <see cref="Dyadic"/> numbers. Results of arithmetic are on a stack, which a scope unwinds. A
/// number that must last longer is copied into a cell of a <see cref="DyadicVector"/>.
/// </summary>
internal sealed class Arena
{
    /// <summary>Marks a place as one among the cells' limbs, and not on the stack.</summary>
    private const int InCells = 1 << 30;

    private RentedList<ulong> stack;
    private RentedList<ulong> cellLimbs;
    private RentedList<Cell> cells;

    public Dyadic this[int cell]
    {
        get => new(this, cells[cell].Number);
        set
        {
            ref Cell target = ref cells[cell];
            int length = value.Place.Length;
            if (length > target.Room)
            {
                // Doubling bounds the room that is left behind.
                (target.Start, target.Room) = (InCells + cellLimbs.Extend(2 * length), 2 * length);
            }

            if (length > 0)
            {
                value.Magnitude.CopyTo(LimbsAt(target.Start, length));
            }

            target.Number = value.Place with { Start = target.Start };
        }
    }

    /// <summary>Zeros, which last until <see cref="Clear"/>.</summary>
    public DyadicVector NewVector(int length) => new(this, cells.Extend(length));

    public Dyadic Number(double value) => Dyadic.Of(value, this);

    public Scope Open() => new(this, stack.Count);

    /// <summary>Limbs of zero for a result. The memory may move, so spans from before are void.</summary>
    public Dyadic Allocate(int length, int sign, int exponent) =>
        new(this, new(stack.Extend(length), length, sign, exponent));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Span<ulong> LimbsAt(int start, int length) =>
        start >= InCells ? cellLimbs.Slice(start - InCells, length) : stack.Slice(start, length);

    public void Clear() => (stack.Count, cellLimbs.Count, cells.Count) = (0, 0, 0);

    public void Release()
    {
        stack.Release();
        cellLimbs.Release();
        cells.Release();
    }

    /// <summary>Frees the results of all arithmetic since it was opened.</summary>
    public readonly struct Scope(Arena arena, int top) : IDisposable
    {
        public void Dispose() => arena.stack.Count = top;
    }

    private record struct Cell(Dyadic.Digits Number, int Start, int Room);
}
