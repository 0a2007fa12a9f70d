namespace Tropical.CompilerServices;

/// <summary>
/// An odd integer of any length times a power of two, or zero. Every double is one, and so are their sums and
/// products, so this arithmetic never rounds. Its results last until their arena's current scope ends.
/// </summary>
internal readonly struct Dyadic(Arena arena, Dyadic.Digits digits)
{
    private const int FractionBits = 52;
    private const int ExponentBias = 1023;

    private readonly Arena arena = arena;

    public Digits Place { get; } = digits;

    public int Sign => Place.Sign;

    public Span<ulong> Magnitude => arena.LimbsAt(Place.Start, Place.Length);

    public static Dyadic operator -(in Dyadic a) => new(a.arena, a.Place with { Sign = -a.Sign });

    public static Dyadic operator -(in Dyadic a, in Dyadic b) => a + -b;

    public static Dyadic operator +(in Dyadic a, in Dyadic b) =>
        a.Sign == 0 ? b
        : b.Sign == 0 ? a
        : a.Place.Exponent >= b.Place.Exponent ? Sum(a, b)
        : Sum(b, a);

    public static Dyadic operator *(in Dyadic a, in Dyadic b) =>
        a.Sign == 0 || b.Sign == 0 ? default
        : a.Place.Length >= b.Place.Length ? Product(a, b)
        : Product(b, a);

    /// <summary>A finite double.</summary>
    public static Dyadic Of(double value, Arena arena)
    {
        if (value == 0)
        {
            return default;
        }

        long bits = BitConverter.DoubleToInt64Bits(Math.Abs(value));
        int biased = (int)(bits >> FractionBits);
        long fraction = bits & ((1L << FractionBits) - 1);
        int exponent = Math.Max(biased, 1) - ExponentBias - FractionBits;
        Dyadic number = arena.Allocate(length: 1, value < 0 ? -1 : 1, exponent);
        number.Magnitude[0] = (ulong)(biased == 0 ? fraction : fraction | (1L << FractionBits));
        return number.Normalized();
    }

    /// <summary>The quotient by a number that is known to leave no remainder.</summary>
    public Dyadic DivideExactly(in Dyadic divisor)
    {
        if (Sign == 0)
        {
            return default;
        }

        int length = Place.Length - divisor.Place.Length + 1;
        Dyadic quotient = arena.Allocate(length, Sign * divisor.Sign, Place.Exponent - divisor.Place.Exponent);
        Magnitude[..length].CopyTo(quotient.Magnitude);
        Limbs.DivideExactly(quotient.Magnitude, divisor.Magnitude);
        return quotient.Normalized();
    }

    /// <summary>The quotient to within four units in the last place. It may overflow or underflow.</summary>
    public double Over(in Dyadic divisor) =>
        Sign == 0 ? 0 : Scale(Leading(out int exponent) / divisor.Leading(out int below), exponent - below);

    /// <summary>The quotient after one correction, which makes it the nearest double but for a near tie.</summary>
    public double Nearest(in Dyadic divisor)
    {
        double rough = Over(divisor);
        if (rough == 0 || double.IsInfinity(rough))
        {
            return rough;
        }

        using Arena.Scope scope = arena.Open();
        return rough + (this - (Of(rough, arena) * divisor)).Over(divisor);
    }

    /// <summary>To within two units in the last place.</summary>
    public double ToDouble() => Sign == 0 ? 0 : Scale(Leading(out int exponent), exponent);

    private static Dyadic Sum(in Dyadic higher, in Dyadic lower)
    {
        int shift = higher.Place.Exponent - lower.Place.Exponent;
        int length = Math.Max(higher.Place.Length + (shift / Limbs.Bits), lower.Place.Length) + 1;
        Dyadic sum = higher.arena.Allocate(length, higher.Sign, lower.Place.Exponent);
        Span<ulong> limbs = sum.Magnitude;
        Limbs.ShiftUp(limbs, higher.Magnitude, shift);
        if (higher.Sign == lower.Sign)
        {
            Limbs.AddProduct(limbs, lower.Magnitude, 1);
        }
        else if (Limbs.Subtract(limbs, lower.Magnitude))
        {
            Limbs.Negate(limbs);
            sum = -sum;
        }

        return sum.Normalized();
    }

    private static Dyadic Product(in Dyadic longer, in Dyadic shorter)
    {
        (Digits a, Digits b) = (longer.Place, shorter.Place);
        Dyadic product = longer.arena.Allocate(a.Length + b.Length, a.Sign * b.Sign, a.Exponent + b.Exponent);
        Span<ulong> limbs = product.Magnitude;
        Span<ulong> source = longer.Magnitude;
        Span<ulong> factors = shorter.Magnitude;
        for (int i = 0; i < factors.Length; i++)
        {
            Limbs.AddProduct(limbs[i..], source, factors[i]);
        }

        return product.Normalized();
    }

    /// <summary>value × 2^exponent, in steps that a double can hold.</summary>
    private static double Scale(double value, int exponent)
    {
        while (exponent != 0 && value != 0 && !double.IsInfinity(value))
        {
            int step = Math.Clamp(exponent, 1 - ExponentBias, ExponentBias);
            value *= BitConverter.Int64BitsToDouble((long)(step + ExponentBias) << FractionBits);
            exponent -= step;
        }

        return value;
    }

    /// <summary>Its first 63 bits with its sign, and the power of two that they stand for.</summary>
    private double Leading(out int exponent)
    {
        Span<ulong> limbs = Magnitude;
        int zeros = Limbs.LeadingZeros(limbs[^1]);
        ulong below = zeros == 0 || limbs.Length == 1 ? 0 : limbs[^2] >> (Limbs.Bits - zeros);
        exponent = Place.Exponent + ((limbs.Length - 1) * Limbs.Bits) - zeros + 1;
        return Sign * (long)(((limbs[^1] << zeros) | below) >> 1);
    }

    /// <summary>Drops the zeros at both ends of a new result.</summary>
    private Dyadic Normalized()
    {
        Span<ulong> limbs = Magnitude;
        (int first, int end) = (0, limbs.Length);
        while (end > 0 && limbs[end - 1] == 0)
        {
            end--;
        }

        if (end == 0)
        {
            return default;
        }

        while (limbs[first] == 0)
        {
            first++;
        }

        int bits = Limbs.TrailingZeros(limbs[first]);
        if (bits > 0)
        {
            Limbs.ShiftDown(limbs[first..end], bits);
            end -= limbs[end - 1] == 0 ? 1 : 0;
        }

        return new(arena, new(Place.Start + first, end - first, Sign, Place.Exponent + (first * Limbs.Bits) + bits));
    }

    /// <summary>Where a number's limbs are in its arena, and what they are multiplied by.</summary>
    internal readonly record struct Digits(int Start, int Length, int Sign, int Exponent);
}
