using System.Runtime.CompilerServices;

namespace Tropical.CompilerServices;

/// <summary>What a row of the basis is there for.</summary>
internal enum RowKind
{
    /// <summary>A piece of the problem.</summary>
    Piece,

    /// <summary>It only fills a place that no piece has taken yet, and never comes back once it has left.</summary>
    StandIn,

    /// <summary>It must hold with equality for the point to stay optimal, and never leaves.</summary>
    Locked,
}

/// <summary>
/// An inequality <c>slopes · point + constant ≤ 0</c> in working memory. The point's last coordinate is θ. Beside each
/// number is its size: the sum of the magnitudes that went into it, to which its rounding is proportional.
/// </summary>
internal readonly unsafe struct Row(double* memory)
{
    private const int Header = 5 + Citation.Length;

    /// <summary>A whole slope up to this is taken for just what was typed.</summary>
    private const double SurelyWhole = 1L << 44;

    public ref double Constant => ref memory[0];

    public ref double ConstantSize => ref memory[1];

    /// <summary>By what fraction of their sizes its numbers may differ from the decimals that were typed.</summary>
    public ref double Allowance => ref memory[2];

    /// <summary>The part of that which comes of computing them.</summary>
    public ref double Rounding => ref memory[3];

    public ref RowKind Kind => ref *(RowKind*)(memory + 4);

    public ref Citation Origin => ref *(Citation*)(memory + 5);

    public static int LengthFor(int coordinates) => Header + (2 * coordinates);

    public ref double Slope(int k) => ref memory[Header + (2 * k)];

    public ref double Size(int k) => ref memory[Header + (2 * k) + 1];

    /// <summary>How far a slope may be from the one that the decimals give.</summary>
    public double SlopeError(int k)
    {
        double size = Size(k);
        bool isExact = size == Math.Abs(Slope(k)) && size < SurelyWhole && size == Math.Floor(size);
        return size * ((isExact ? 0 : Allowance) + Tolerances.WideNoise);
    }

    /// <summary>How far its value at a point may be from the one that the decimals give.</summary>
    public double ErrorAt(double* point, int coordinates)
    {
        double error = ConstantSize * (Allowance + Tolerances.WideNoise);
        for (int k = 0; k < coordinates; k++)
        {
            error += SlopeError(k) * Math.Abs(point[k]);
        }

        return error;
    }

    /// <summary>Its value at a point, as if computed in twice the precision.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double ExactlyAt(double* point, int coordinates)
    {
        (double sum, double lost) = (Constant, 0);
        for (int k = 0; k < coordinates; k++)
        {
            Wide term = Wide.Product(Slope(k), point[k]);
            Wide next = Wide.Sum(sum, term.High);
            (sum, lost) = (next.High, lost + (next.Low + term.Low));
        }

        return sum + lost;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Clear(int coordinates) => new Span<double>(memory, LengthFor(coordinates)).Clear();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void CopyTo(Row other, int coordinates) =>
        new Span<double>(memory, LengthFor(coordinates)).CopyTo(new(other.Memory, LengthFor(coordinates)));

    /// <summary>Makes it say that a coordinate, times a sign, is at most a value.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void SetBound(int k, int sign, double value, int coordinates)
    {
        Clear(coordinates);
        Slope(k) = sign;
        Size(k) = 1;
        Constant = -value;
        ConstantSize = Math.Abs(value);
    }

    private double* Memory => memory;
}
