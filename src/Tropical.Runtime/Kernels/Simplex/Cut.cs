using System.Runtime.CompilerServices;

namespace Tropical.CompilerServices;

/// <summary>What a row is to the basis that holds it.</summary>
internal enum CutKind
{
    /// <summary>A piece of the problem. It leaves by the ratio test.</summary>
    Piece,

    /// <summary>An artificial equation for a coordinate that no piece fixes yet. It leaves at no cost.</summary>
    Pin,

    /// <summary>An artificial bound on the goal, endlessly far out. While it stays, the vertex is on a ray.</summary>
    Floor,

    /// <summary>An equation of the optimal set. It never leaves.</summary>
    Locked,
}

/// <summary>
/// One straight piece of a convex function, as the row slopes · x + constant ≤ 0, in stack memory. The last
/// coordinate is θ. Each number has a size: that of the terms it was added up from, which bounds its rounding.
/// </summary>
internal readonly unsafe struct Cut(double* memory)
{
    private const int Header = 6 + Citation.Length;
    private const int PerCoordinate = 4;

    public double* Memory => memory;

    public ref double Constant => ref memory[0];

    public ref double ConstantSize => ref memory[1];

    /// <summary>The rounding of its arithmetic, as a fraction of its size.</summary>
    public ref double Rounding => ref memory[2];

    /// <summary>The sum of its slopes' sizes.</summary>
    public ref double Norm => ref memory[3];

    /// <summary>Its multiplier for a second, arbitrary goal, which decides ties in the ratio test.</summary>
    public ref double TieBreaker => ref memory[4];

    public ref CutKind Kind => ref *(CutKind*)(memory + 5);

    public ref Citation Origin => ref *(Citation*)(memory + 6);

    public static int LengthFor(int count) => Header + (PerCoordinate * count);

    public ref double Slope(int k) => ref memory[Header + (PerCoordinate * k)];

    public ref double Size(int k) => ref memory[Header + (PerCoordinate * k) + 1];

    /// <summary>The size of the data that cancelled in a slope's factors. Their allowance is still there.</summary>
    public ref double Spread(int k) => ref memory[Header + (PerCoordinate * k) + 2];

    /// <summary>A point at which its function has this piece, so that the exact search can find it again.</summary>
    public ref double Seen(int k) => ref memory[Header + (PerCoordinate * k) + 3];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Clear(int count)
    {
        (Constant, ConstantSize) = (0, 0);
        for (int k = 0; k < count; k++)
        {
            (Slope(k), Size(k), Spread(k)) = (0, 0, 0);
        }
    }

    /// <summary>The coordinate that it bounds, if it has just one slope and that is 1 or −1; or else −1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int BoundedCoordinate(int unknowns)
    {
        int found = -1;
        for (int k = 0; k < unknowns; k++)
        {
            if (Size(k) != 0 && (found >= 0 || Math.Abs(Slope(k)) != 1))
            {
                return -1;
            }

            found = Size(k) == 0 ? found : k;
        }

        return found;
    }

    /// <summary>Makes it an artificial row: slope · x[coordinate] + constant.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void SetArtificial(CutKind kind, int coordinate, double slope, double constant, int count)
    {
        Clear(count);
        (Slope(coordinate), Size(coordinate)) = (slope, 1);
        (Constant, ConstantSize) = (constant, Math.Abs(constant));
        (Kind, Origin, Norm, Rounding, TieBreaker) = (kind, new(-1, -1), 1, Thresholds.Rounding, 0);
    }
}
