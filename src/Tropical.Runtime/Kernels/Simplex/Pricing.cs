using System.Runtime.CompilerServices;

namespace Tropical.CompilerServices;

/// <summary>Chooses the row that is to enter the basis: the most violated of those that a pass offers.</summary>
internal unsafe struct Pricing<TSize>(int count, double* memory)
    where TSize : struct, ISize
{
    /// <summary>The row that a solver is writing.</summary>
    public Cut Draft = new(memory);

    public Cut Best = new(memory + Cut.LengthFor(count));

    /// <summary>The greatest values that the pass has seen, whether or not it offered their rows.</summary>
    public double GreatestObjective;
    public double GreatestConstraint;

    private double greatestViolation;

    public readonly bool HasBest => greatestViolation > 0;

    /// <summary>Whether the best is violated by so much that the vertex need not be refined first.</summary>
    public bool IsPlain { readonly get; private set; }

    /// <summary>Whether some row overflowed, or may be in a conflict that rounding hides.</summary>
    public bool HasDoubt { readonly get; set; }

    private readonly int Count
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => default(TSize).Rows > 0 ? default(TSize).Rows : count;
    }

    public static int MemoryFor(int count) => 2 * Cut.LengthFor(count);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Clear()
    {
        (greatestViolation, IsPlain, HasDoubt) = (0, false, false);
        GreatestObjective = GreatestConstraint = double.NegativeInfinity;
    }

    /// <summary>Takes the draft as the best if it is violated by more than rounding, and by the most so far.</summary>
    /// <param name="at">The vertex, or the direction of a ray.</param>
    /// <param name="isRay">Along a ray, constants do not count.</param>
    /// <param name="size">The size of the draft's terms there.</param>
    /// <returns>Its value there.</returns>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Judge(double* at, bool isRay, out double size)
    {
        Cut row = Draft;
        (double value, double total) = isRay ? (0, 0) : (row.Constant, row.ConstantSize);
        for (int k = 0; k < Count; k++)
        {
            value += row.Slope(k) * at[k];
            total += row.Size(k) * Math.Abs(at[k]);
        }

        size = total;
        if (value > greatestViolation && value > (isRay ? Thresholds.Cancelled : row.Rounding) * total)
        {
            (Draft, Best) = (Best, row);
            (greatestViolation, IsPlain) = (value, isRay || value > Thresholds.Plain * total);
        }
        else if (!(total + Math.Abs(value) <= double.MaxValue))
        {
            HasDoubt = true;
        }

        return value;
    }
}
