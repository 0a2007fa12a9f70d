namespace Tropical.Generators.Model;

/// <summary>What keeps the compiler from hanging an editor or overflowing its stack. See docs/notation.md.</summary>
internal static class Limits
{
    public const int Length = 20_000;
    public const int Nesting = 64;

    /// <summary>Nesting once definitions are written out.</summary>
    public const int Depth = 160;

    /// <summary>Operations made while writing out definitions, matrix products and brackets.</summary>
    public const int Expansion = 60_000;

    /// <summary>Operations in the coefficients that a solver computes.</summary>
    public const int CoefficientSize = 30_000;
    public const int Terms = 2_000;
    public const int Digits = 1_000;

    /// <summary>Unknown coordinates that are written out one by one.</summary>
    public const int Coordinates = 32;

    /// <summary>The longest unknown span that is unrolled.</summary>
    public const int UnrolledLength = 8;

    public const int RowPairs = 12_000;
}

/// <summary>Counts the work of one compilation against <see cref="Limits.Expansion"/>, and honours cancellation.</summary>
internal sealed class Budget(CancellationToken cancellation)
{
    private long spent;

    public CancellationToken Cancellation => cancellation;

    public void Spend(long operations, Span span)
    {
        cancellation.ThrowIfCancellationRequested();
        spent += operations;
        if (spent > Limits.Expansion)
        {
            throw Exceeded(span);
        }
    }

    public static MistakeException Exceeded(Span span) => new(
        MistakeKind.TooLarge,
        $"Written out, this takes more than {Limits.Expansion} operations. Compute parts that hold only data before the call, and pass them in.",
        span);
}
