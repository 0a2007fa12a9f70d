namespace Tropical.CompilerServices;

/// <summary>
/// The check of a combination in which some weights were taken for zero. The allowances could make each so, but perhaps
/// not all at once. So the rows that remain must cancel in each coordinate, to within their allowances there.
/// </summary>
internal sealed class Cancellation(Arena arena)
{
    private readonly ExactBasis scratch = new(arena);

    public void Bind(int count) => scratch.Bind(count);

    /// <summary>Whether the rows that have a weight add up to the basis's entering row.</summary>
    public bool Holds(ExactBasis basis, Combination weights)
    {
        int count = basis.Count;
        Span<double> radii = stackalloc double[count];
        radii.Clear();
        scratch.Reset(radii);
        for (int k = 0; k < count; k++)
        {
            radii[k] = basis.Entering.Radii[k];
            for (int i = 0; i < count; i++)
            {
                radii[k] += weights.Magnitude(i) * basis[i].Radii[k];
            }
        }

        // The weights are found anew, to cancel exactly in the coordinates that have the least allowance.
        Span<int> signs = stackalloc int[count];
        for (int i = 0; i < count; i++)
        {
            if (weights.Sign(i) != 0)
            {
                Express(basis[i]);
                int pin = TightestPin(radii, out _);
                scratch.Replace(pin);
                signs[pin] = weights.Sign(i);
            }
        }

        Express(basis.Entering);
        for (int k = 0; k < count; k++)
        {
            if (scratch[k].Instance >= 0 && scratch.Shares[k].Sign != signs[k])
            {
                return false;
            }
        }

        TightestPin(radii, out double greatest);
        return greatest <= 1;
    }

    private void Express(ExactCut row)
    {
        row.CopyTo(scratch.Entering);
        scratch.Entering.Instance = Math.Max(row.Instance, 0);
        scratch.Express();
    }

    /// <summary>The coordinate, of those that are still pinned, whose share is greatest beside its allowance.</summary>
    private int TightestPin(Span<double> radii, out double greatest)
    {
        int pin = -1;
        greatest = 0;
        for (int k = 0; k < radii.Length; k++)
        {
            if (scratch[k].Instance < 0 && scratch.Shares[k].Sign != 0)
            {
                double ratio = Math.Abs(scratch.Shares[k].Over(scratch.Determinant)) / radii[k];
                (pin, greatest) = pin < 0 || !(ratio <= greatest) ? (k, ratio) : (pin, greatest);
            }
        }

        return pin;
    }
}
