namespace Tropical.CompilerServices;

/// <summary>
/// The lexicographic ratio test, which cannot cycle. It acts as if the goal were tilted by ever smaller amounts
/// towards each row of the basis that it started from, so no multiplier is ever zero and each pivot is a gain.
/// </summary>
internal sealed class RatioTest(ExactBasis basis, Arena arena)
{
    /// <summary>The sum of those rows, which decides nearly every tie, and then each by itself.</summary>
    private DyadicVector tilts;
    private int tiltCount;

    public void Bind() => tilts = arena.NewVector((basis.Count + 1) * basis.Count);

    /// <summary>Starts from the basis as it is. Only a new goal, or the loss of a pin, calls for that.</summary>
    public void Restart()
    {
        int count = basis.Count;
        tilts.Clear(count);
        tiltCount = 1;
        for (int i = 0; i < count; i++)
        {
            if (basis[i].Kind is CutKind.Piece or CutKind.Floor)
            {
                using Arena.Scope scope = arena.Open();
                basis[i].Numbers.CopyTo(tilts.From(count * tiltCount++), count);
                for (int k = 0; k < count; k++)
                {
                    tilts[k] += basis[i].Numbers[k];
                }
            }
        }
    }

    /// <summary>The pin with the greatest share, or −1 if none has any.</summary>
    public int Pin(Combination shares)
    {
        int pin = -1;
        for (int i = 0; i < basis.Count; i++)
        {
            bool canLeave = basis[i].Kind == CutKind.Pin && shares.Sign(i) != 0;
            pin = canLeave && (pin < 0 || shares.Magnitude(i) > shares.Magnitude(pin)) ? i : pin;
        }

        return pin;
    }

    /// <summary>The row whose multiplier first falls to zero as the entering one's grows; or −1.</summary>
    public int Leaving(Combination shares, Combination multipliers)
    {
        int best = -1;
        for (int i = 0; i < basis.Count; i++)
        {
            if (basis[i].Kind is CutKind.Piece or CutKind.Floor && shares.Sign(i) > 0)
            {
                best = best < 0 || Precedes(i, best, shares, multipliers) ? i : best;
            }
        }

        return best;
    }

    private bool Precedes(int i, int other, Combination shares, Combination multipliers)
    {
        using Arena.Scope scope = arena.Open();
        int order = ((multipliers[i] * shares[other]) - (multipliers[other] * shares[i])).Sign;
        for (int level = 0; level < tiltCount && order == 0; level++)
        {
            DyadicVector tilt = tilts.From(level * basis.Count);
            Dyadic own = tilt.Dot(basis.Edge(i), basis.Count);
            Dyadic others = tilt.Dot(basis.Edge(other), basis.Count);
            order = ((own * shares[other]) - (others * shares[i])).Sign;
        }

        return order < 0;
    }
}
