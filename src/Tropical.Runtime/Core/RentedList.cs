using System.Runtime.CompilerServices;

namespace Tropical.CompilerServices;

/// <summary>A list in the shared pool that, unlike <see cref="PooledList{T}"/>, can be a field of a class.</summary>
internal struct RentedList<T>
    where T : unmanaged
{
    /// <summary>With few sizes in use, the pool soon holds each of them.</summary>
    private const int LeastLength = 1024;
    private const int Growth = 4;

    private T[]? items;

    /// <summary>Setting it drops the items past it.</summary>
    public int Count { readonly get; set; }

    public readonly ref T this[int index] => ref items![index];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly Span<T> Slice(int start, int length) => new(items, start, length);

    /// <summary>Gives the index of the item.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Add(in T item)
    {
        MakeRoom(1);
        items![Count] = item;
        return Count++;
    }

    /// <summary>Adds zeros, and gives the index of the first.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Extend(int length)
    {
        MakeRoom(length);
        Slice(Count, length).Clear();
        return (Count += length) - length;
    }

    public void Release()
    {
        Rented.Return(items);
        (items, Count) = (null, 0);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void MakeRoom(int length)
    {
        if (items is null || Count + length > items.Length)
        {
            Grow(Count + length);
        }
    }

    private void Grow(int needed)
    {
        long length = LeastLength;
        while (length < needed)
        {
            length *= length < 1 << 20 ? Growth : 2;
        }

        T[] larger = Rented.Array<T>(checked((int)length));
        Slice(0, Count).CopyTo(larger);
        Rented.Return(items);
        items = larger;
    }
}
