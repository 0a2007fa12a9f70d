namespace Tropical.CompilerServices;

/// <summary>Cells of an <see cref="Arena"/>. What is read from one is void once that cell is written.</summary>
internal readonly struct DyadicVector(Arena arena, int first)
{
    public Dyadic this[int index]
    {
        get => arena[first + index];
        set => arena[first + index] = value;
    }

    /// <summary>The same as the indexer, which C# does not let write through a property.</summary>
    public void Set(int index, in Dyadic value) => arena[first + index] = value;

    public DyadicVector From(int index) => new(arena, first + index);

    public Dyadic Dot(DyadicVector other, int length)
    {
        Dyadic sum = default;
        for (int k = 0; k < length; k++)
        {
            sum += this[k] * other[k];
        }

        return sum;
    }

    public void CopyTo(DyadicVector other, int length)
    {
        for (int k = 0; k < length; k++)
        {
            other[k] = this[k];
        }
    }

    public void Clear(int length)
    {
        for (int k = 0; k < length; k++)
        {
            this[k] = default;
        }
    }
}
