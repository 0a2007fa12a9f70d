using System.Runtime.CompilerServices;

namespace Tropical.CompilerServices;

/// <summary>The rows that one pass offers, of which it keeps the most violated.</summary>
internal unsafe struct Offers<TSize>(int count, double* memory)
    where TSize : struct, ISize
{
    private double bestScore;

    /// <summary>The row that generated code is writing.</summary>
    public Row Draft { readonly get; private set; } = new(memory);

    public Row Best { readonly get; private set; } = new(memory + Row.LengthFor(count));

    public readonly bool HasBest => bestScore > 0;

    /// <summary>Whether the best is violated by far more than any rounding.</summary>
    public bool IsPlain { readonly get; private set; }

    /// <summary>
    /// Whether a row that is only violated by its rounding may have hidden a smaller one that really is.
    /// </summary>
    public bool MayHideAnother { readonly get; private set; }

    /// <summary>Whether a piece of the objective does not clearly fall along a direction in which θ does.</summary>
    public bool HasLevelPiece { readonly get; private set; }

    /// <summary>
    /// How many times its allowance a row may be violated by. It is 0 until rows have had to give way.
    /// </summary>
    public double Forgiveness { readonly get; set; }

    private readonly int Count => default(TSize).Rows > 0 ? default(TSize).Rows : count;

    public static int MemoryFor(int count) => 2 * Row.LengthFor(count);

    public void Clear() => (bestScore, IsPlain, MayHideAnother, HasLevelPiece) = (0, false, false, false);

    /// <summary>Takes the draft, if it is the most violated so far at a point.</summary>
    /// <param name="thetaSize">The size of the numbers that fix θ.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void JudgeAt(double* point, double thetaSize)
    {
        (double value, double size, double norm) = Measure(point, Draft.Constant, Draft.ConstantSize);
        bool isPlain = value > Tolerances.Plain * size;
        if (!isPlain)
        {
            bool dwarfsTheta = size > 1024 * thetaSize || Tolerances.Plain * size > 4 * Math.Abs(point[Count - 1]);
            MayHideAnother |= Draft.Origin.Statement > 0 || dwarfsTheta;
            value = Excess(Draft, point);
        }

        Keep(value / norm, isPlain);
    }

    /// <summary>Takes the draft, if it is the one that most blocks a direction.</summary>
    /// <param name="isThorough">Whether it is to take a row that blocks by very little.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void JudgeAlong(double* direction, bool isThorough)
    {
        (double value, double size, _) = Measure(direction, 0, 0);
        double noise = (isThorough ? Tolerances.Balanced : Tolerances.Plain) * size;

        // The whole fall of θ can be less than the rounding of a much steeper piece.
        double fall = Draft.Slope(Count - 1) * direction[Count - 1];
        bool isLevel = isThorough && fall > 0 && value - fall >= -noise;
        HasLevelPiece |= isLevel;
        Keep(value > noise ? value / size : (isLevel ? Tolerances.WideNoise : 0), isPlain: true);
    }

    /// <summary>
    /// By how much a row is violated at a point beyond what rounding explains, the point's own included.
    /// </summary>
    public readonly double Excess(Row row, double* point)
    {
        (double ofPoint, double size) = (0, row.ConstantSize);
        for (int k = 0; k < Count; k++)
        {
            ofPoint += Math.Abs(row.Slope(k) * point[k]);
            size += row.Size(k) * Math.Abs(point[k]);
        }

        double forgiven = Forgiveness == 0 ? 0 : Forgiveness * row.ErrorAt(point, Count);
        return row.ExactlyAt(point, Count) - (Magnitudes.DoubleEpsilon * ofPoint) - (row.Rounding * size) - forgiven;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly (double Value, double Size, double Norm) Measure(double* point, double value, double size)
    {
        double norm = 0;
        for (int k = 0; k < Count; k++)
        {
            value += Draft.Slope(k) * point[k];
            size += Draft.Size(k) * Math.Abs(point[k]);
            norm += Math.Abs(Draft.Slope(k));
        }

        return size < double.PositiveInfinity ? (value, size, norm) : throw Arguments.Overflow();
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Keep(double score, bool isPlain)
    {
        if (score > bestScore)
        {
            (Best, Draft, bestScore, IsPlain) = (Draft, Best, score, isPlain && Forgiveness == 0);
        }

        Draft.Clear(Count);
    }
}
