using System.Runtime.CompilerServices;

namespace Tropical.CompilerServices;

/// <summary>
/// The check of a vertex's optimality, apart from the search: its multipliers must balance the objective, as the rows
/// themselves say, and each must be surely positive or else too small to tell from zero.
/// </summary>
internal unsafe struct Multipliers<TSize>(int count, double* memory)
    where TSize : struct, ISize
{
    /// <summary>Rounding must change the inverse by less than this fraction of itself.</summary>
    private const double Conditioned = 1.0 / 64;

    /// <summary>What taking ties for zero may leave unbalanced, in units of rounding.</summary>
    private const double Drift = 4;

    private const int MostRefinements = 3;

    private double constantSize;

    /// <summary>The rounding of the rows that fix θ, as a fraction of their size.</summary>
    public double Rounding { readonly get; private set; }

    private readonly int Count
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => default(TSize).Rows > 0 ? default(TSize).Rows : count;
    }

    private readonly double* Values => memory;

    /// <summary>The rows' sizes, weighted by their multipliers.</summary>
    private readonly double* Sizes => memory + Count;

    /// <summary>What the multipliers leave of the objective's slope.</summary>
    private readonly double* Residual => memory + (2 * Count);

    public static int MemoryFor(int count) => 3 * count;

    /// <summary>Reads them off the inverse.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Find(ref CutBasis<TSize> basis)
    {
        for (int i = 0; i < Count; i++)
        {
            Values[i] = -basis.Edge(i)[Count - 1];
        }

        Balance(ref basis);
    }

    /// <summary>The size of the terms that θ is made of, at a point or along a ray.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly double ThetaSize(double* at, bool isRay = false)
    {
        double size = isRay ? 0 : constantSize;
        for (int k = 0; k < Count; k++)
        {
            size += Sizes[k] * Math.Abs(at[k]);
        }

        return size;
    }

    /// <summary>Whether allowances could make the rows dependent, so that the vertex exists only in binary.</summary>
    /// <param name="point">The vertex, not relative to an origin.</param>
    /// <param name="allowance">The greatest relative allowance of a factor.</param>
    public readonly bool MayBeSingular(ref CutBasis<TSize> basis, double* point, double allowance)
    {
        (double ofObjective, double ofConstraints, double ofTheta) = (0, 0, 0);
        for (int i = 0; i < Count; i++)
        {
            Cut row = basis[i];
            double sensitivity = 0;
            for (int k = 0; k < Count; k++)
            {
                double radius = allowance * (row.Size(k) + row.Spread(k));
                sensitivity += radius * Math.Abs(basis.Edge(i)[k]);
                ofTheta += radius * Math.Abs(Values[i] * point[k]);
            }

            ofObjective += row.Origin.Statement == 0 ? sensitivity : 0;
            ofConstraints += row.Origin.Statement == 0 ? 0 : sensitivity;
        }

        // The tangents of a long sum are always nearly dependent, which does no harm while θ is hardly moved.
        bool movesTheta = ofTheta >= Conditioned * Math.Abs(point[Count - 1]);
        return !(ofConstraints + (movesTheta ? ofObjective : 0) < 1);
    }

    /// <summary>Locks the rows whose multipliers are positive. False if the check fails.</summary>
    /// <param name="tie">How far a slope may be off, beyond its rounding, for a multiplier to count as zero.</param>
    public bool TryLock(ref CutBasis<TSize> basis, double tie)
    {
        for (int round = 0; !Check(ref basis, tie); round++)
        {
            if (round == MostRefinements)
            {
                return false;
            }

            Refine(ref basis);
        }

        for (int i = 0; i < Count; i++)
        {
            basis[i].Kind = Values[i] > 0 ? CutKind.Locked : basis[i].Kind;
        }

        return true;
    }

    /// <summary>A step of iterative refinement, with the residual in twice the precision.</summary>
    private void Refine(ref CutBasis<TSize> basis)
    {
        for (int k = 0; k < Count; k++)
        {
            Wide residual = k == Count - 1 ? 1 : 0;
            for (int i = 0; i < Count; i++)
            {
                residual += Wide.Product(Values[i], basis[i].Slope(k));
            }

            Residual[k] = residual.High;
        }

        for (int i = 0; i < Count; i++)
        {
            for (int k = 0; k < Count; k++)
            {
                Values[i] -= Residual[k] * basis.Edge(i)[k];
            }
        }

        Balance(ref basis);
    }

    /// <summary>Sets each multiplier that cannot be told from zero to that, and checks what remains.</summary>
    private bool Check(ref CutBasis<TSize> basis, double tie)
    {
        (double condition, bool hasTies) = (0, false);
        for (int i = 0; i < Count; i++)
        {
            Cut row = basis[i];
            double error = 0;
            for (int k = 0; k < Count; k++)
            {
                double rate = Math.Abs(basis.Edge(i)[k]);
                error += ((2 * Math.Abs(Residual[k])) + ((Rounding + tie) * Sizes[k])) * rate;
                condition += row.Size(k) * rate;
            }

            if (Math.Abs(Values[i]) <= error)
            {
                hasTies |= Values[i] != 0;
                Values[i] = 0;
            }
            else if (!(Values[i] > 0 && row.Kind == CutKind.Piece))
            {
                return false;
            }
        }

        // This alone rests on nothing but the rows, and so holds even if the inverse has lost all its digits.
        if (hasTies)
        {
            Balance(ref basis);
        }

        return IsBalanced((Drift * Rounding) + (2 * tie)) && Rounding * condition < Conditioned;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Balance(ref CutBasis<TSize> basis)
    {
        (constantSize, Rounding) = (0, 0);
        for (int i = 0; i < Count; i++)
        {
            constantSize += Math.Abs(Values[i]) * basis[i].ConstantSize;
            Rounding = basis[i].Rounding > Rounding ? basis[i].Rounding : Rounding;
        }

        for (int k = 0; k < Count; k++)
        {
            (double residual, double size) = (k == Count - 1 ? 1 : 0, 0);
            for (int i = 0; i < Count; i++)
            {
                residual += Values[i] * basis[i].Slope(k);
                size += Math.Abs(Values[i]) * basis[i].Size(k);
            }

            (Residual[k], Sizes[k]) = (residual, size);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly bool IsBalanced(double within)
    {
        bool balances = true;
        for (int k = 0; k < Count; k++)
        {
            balances &= Math.Abs(Residual[k]) <= within * Sizes[k];
        }

        return balances;
    }
}
