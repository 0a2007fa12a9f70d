using System.ComponentModel;
using System.Runtime.InteropServices;

namespace Tropical.CompilerServices;

/// <summary>
/// Says which limits decide the answer of an exchange. Its final rows are only one piece of each, so for a conflict it
/// solves again: for the least total by which those limits are violated, and then without each in turn.
/// </summary>
/// <typeparam name="TSize">The number of unknown coordinates.</typeparam>
[EditorBrowsable(EditorBrowsableState.Never)]
public unsafe ref struct ExchangeWitness<TSize>
    where TSize : struct, ISize
{
    private readonly Span<Citation> limits;
    private readonly Span<bool> isKept;
    private readonly double* total;
    private DeletionFilter filter;
    private bool isSolving;
    private bool isFiltering;

    /// <summary>The next limit to ask for, or to name; or −1 between passes.</summary>
    private int next;

    /// <summary>Starts on an exchange that has finished.</summary>
    /// <param name="exchange">If it is infeasible, it is used up.</param>
    /// <param name="stack">As much stack memory as the exchange has.</param>
    public ExchangeWitness(scoped ref Exchange<TSize> exchange, Span<double> stack)
    {
        int rowLength = Row.LengthFor(exchange.Count);
        fixed (double* memory = &MemoryMarshal.GetReference(stack))
        {
            total = memory;
        }

        isKept = MemoryMarshal.Cast<double, bool>(stack.Slice(rowLength, exchange.Count))[..exchange.CitedCount];
        limits = MemoryMarshal.Cast<double, Citation>(stack[(rowLength + exchange.Count)..])[..exchange.CitedCount];
        exchange.Cited.CopyTo(limits);
        for (int i = 0; i < limits.Length; i++)
        {
            isKept[i] = true;
            for (int earlier = 0; earlier < i; earlier++)
            {
                isKept[i] &= !limits[earlier].Is(limits[i]);
            }
        }

        filter = new(isKept);
        (isSolving, next) = (exchange.IsInfeasible, -1);
        if (isSolving)
        {
            exchange.StartOnTotals();
        }
    }

    /// <summary>The least total by which the limits of a conflict must be loosened.</summary>
    public double Amount { readonly get; private set; }

    /// <summary>Names a limit that the solver is to offer to the exchange, until the conflict is settled.</summary>
    public bool NextToOffer(scoped ref Exchange<TSize> exchange, out Citation limit)
    {
        while (isSolving)
        {
            if (next < 0 && !exchange.Next())
            {
                TakeTotal(ref exchange);
                continue;
            }

            if (next < 0)
            {
                exchange.BeginTotal(total);
            }

            if (NextKept(out limit))
            {
                return true;
            }

            exchange.OfferTotal();
        }

        limit = default;
        return false;
    }

    /// <summary>Names the next limit that decides the answer.</summary>
    public bool NextKept(out Citation limit)
    {
        do
        {
            next++;
        } while (next < limits.Length && !isKept[next]);

        next = next < limits.Length ? next : -1;
        limit = next < 0 ? default : limits[next];
        return next >= 0;
    }

    private void TakeTotal(scoped ref Exchange<TSize> exchange)
    {
        bool conflicts = exchange.Value > Tolerances.Balanced * exchange.ValueSize;
        if (isFiltering)
        {
            filter.PutBackIf(!conflicts);
        }

        Amount = conflicts || !isFiltering ? exchange.Value : Amount;
        isFiltering = true;
        isSolving = filter.LeaveOutNext();
        exchange.StartOnTotals();
    }
}
