using System.Runtime.CompilerServices;

namespace Tropical.CompilerServices;

/// <summary>Schoolbook arithmetic on long integers, as digits of 64 bits with the least significant first.</summary>
/// <remarks><see cref="System.Numerics.BigInteger"/> does all this, but allocates for each result.</remarks>
internal static class Limbs
{
    public const int Bits = 64;

    /// <summary>Adds factor × source to the target, and drops whatever is carried past its end.</summary>
    public static unsafe void AddProduct(Span<ulong> target, Span<ulong> source, ulong factor)
    {
        // Nearly all the time of a large exact search is spent here, so it has no bounds checks.
        fixed (ulong* first = target)
        fixed (ulong* firstOfSource = source)
        {
            ulong carry = 0;
            nint i = 0;
            for (nint shared = Math.Min(source.Length, target.Length); i < shared; i++)
            {
                ulong high = Multiply(firstOfSource[i], factor, out ulong low);
                ulong sum = low + first[i];
                high += sum < low ? 1ul : 0;
                first[i] = sum += carry;
                carry = high + (sum < carry ? 1ul : 0);
            }

            for (; carry != 0 && i < target.Length; i++)
            {
                first[i] += carry;
                carry = first[i] < carry ? 1ul : 0;
            }
        }
    }

    /// <summary>Subtracts from a target that is no shorter. True if the result is negative, and so wrapped.</summary>
    public static bool Subtract(Span<ulong> target, Span<ulong> source)
    {
        bool borrows = false;
        for (int i = 0; i < target.Length && (borrows || i < source.Length); i++)
        {
            (ulong from, ulong taken) = (target[i], i < source.Length ? source[i] : 0);
            target[i] = from - taken - (borrows ? 1ul : 0);
            borrows = borrows ? from <= taken : from < taken;
        }

        return borrows;
    }

    /// <summary>The two's complement.</summary>
    public static void Negate(Span<ulong> limbs)
    {
        bool carries = true;
        foreach (ref ulong limb in limbs)
        {
            limb = ~limb + (carries ? 1ul : 0);
            carries &= limb == 0;
        }
    }

    /// <summary>
    /// Turns the low limbs of a multiple of an odd divisor into the quotient. With no remainder each digit follows from
    /// the lowest limb alone (Jebelean, "An algorithm for exact division", 1993).
    /// </summary>
    public static void DivideExactly(Span<ulong> limbs, Span<ulong> divisor)
    {
        // An odd number is its own inverse in three bits, and each step of Newton's method doubles them.
        ulong inverse = divisor[0];
        for (int step = 0; step < 5; step++)
        {
            inverse *= 2 - (divisor[0] * inverse);
        }

        // Adding until the negated dividend is zero saves a routine that subtracts products.
        Negate(limbs);
        for (int i = 0; i < limbs.Length; i++)
        {
            ulong digit = 0 - (limbs[i] * inverse);
            AddProduct(limbs[i..], divisor, digit);
            limbs[i] = digit;
        }
    }

    /// <summary>Writes source × 2^shift over a target of zeros, which has a limb to spare.</summary>
    public static void ShiftUp(Span<ulong> target, Span<ulong> source, int shift)
    {
        (int limbs, int bits) = (shift / Bits, shift % Bits);
        for (int i = 0; i < source.Length; i++)
        {
            target[limbs + i] |= source[i] << bits;
            target[limbs + i + 1] = bits == 0 ? 0 : source[i] >> (Bits - bits);
        }
    }

    /// <summary>Divides by 2^bits, for 1 to 63 bits.</summary>
    public static void ShiftDown(Span<ulong> limbs, int bits)
    {
        for (int i = 0; i < limbs.Length; i++)
        {
            limbs[i] = (limbs[i] >> bits) | (i + 1 < limbs.Length ? limbs[i + 1] << (Bits - bits) : 0);
        }
    }

    public static int TrailingZeros(ulong limb) => Bits - 1 - LeadingZeros(limb & (0 - limb));

    /// <summary>Of a limb that is not zero.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int LeadingZeros(ulong limb)
    {
#if NET
        return System.Numerics.BitOperations.LeadingZeroCount(limb);
#else
        int zeros = 0;
        for (int step = Bits / 2; step > 0; step /= 2)
        {
            zeros += (limb << zeros) >> (Bits - step) == 0 ? step : 0;
        }

        return zeros;
#endif
    }

    /// <summary>The high half of a product.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong Multiply(ulong a, ulong b, out ulong low)
    {
        low = a * b;
#if NET
        return System.Runtime.Intrinsics.X86.Bmi2.X64.IsSupported
            ? System.Runtime.Intrinsics.X86.Bmi2.X64.MultiplyNoFlags(a, b)
            : Math.BigMul(a, b, out _);
#else
        (ulong aLow, ulong aHigh, ulong bLow, ulong bHigh) = ((uint)a, a >> 32, (uint)b, b >> 32);
        ulong first = (aHigh * bLow) + ((aLow * bLow) >> 32);
        ulong second = (aLow * bHigh) + (uint)first;
        return (aHigh * bHigh) + (first >> 32) + (second >> 32);
#endif
    }
}
