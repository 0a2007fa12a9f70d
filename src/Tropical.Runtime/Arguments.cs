using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Tropical;

/// <summary>Checks on arguments that hold in every semifield.</summary>
internal static class Arguments
{
    public static ArgumentException Bad(string parameter, FormattableString message) =>
        new(FormattableString.Invariant(message), parameter);

    public static ArgumentException Overflow(string? parameter = null) =>
        new("The data are so large, or in a times semifield so small, that the solution overflows.", parameter);

    public static ArgumentException WrongLength(string parameter, string? origin, long length, long expected) =>
        Bad(
            parameter,
            $"{parameter} has length {length} where {expected} is needed{(origin is null ? "" : $", to agree with {origin}")}."
        );

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void RequireLength(long length, long expected, string parameter, string? origin = null)
    {
        if (length != expected)
        {
            throw WrongLength(parameter, origin, length, expected);
        }
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    public static void RequireApart<TOutput, TInput>(
        ReadOnlySpan<TOutput> output,
        string outputName,
        ReadOnlySpan<TInput> input,
        string inputName
    )
    {
        long offset = Unsafe.ByteOffset(
            ref Unsafe.As<TOutput, byte>(ref MemoryMarshal.GetReference(output)),
            ref Unsafe.As<TInput, byte>(ref MemoryMarshal.GetReference(input))
        );
        if (
            !output.IsEmpty
            && !input.IsEmpty
            && offset < (long)output.Length * Unsafe.SizeOf<TOutput>()
            && -offset < (long)input.Length * Unsafe.SizeOf<TInput>()
        )
        {
            throw Bad(outputName, $"{outputName} overlaps {inputName}, which is still needed while it is written.");
        }
    }

    public static void RequireFractions<T>(ReadOnlySpan<T> alpha, string parameter)
        where T : INumber<T>
    {
        for (int i = 0; i < alpha.Length; i++)
        {
            if (!(alpha[i] >= T.Zero && alpha[i] <= T.One))
            {
                throw Bad(parameter, $"{parameter}[{i}] is {alpha[i]}, but must be in [0, 1].");
            }
        }
    }
}
