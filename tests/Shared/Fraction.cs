using System.Globalization;
using System.Numerics;

namespace Tropical.Testing;

/// <summary>An exact rational number.</summary>
internal readonly record struct Fraction
{
    private readonly BigInteger denominatorLessOne;

    public Fraction(BigInteger numerator, BigInteger denominator)
    {
        BigInteger divisor = denominator.IsOne
            ? 1
            : BigInteger.GreatestCommonDivisor(numerator, denominator) * denominator.Sign;
        (Numerator, denominatorLessOne) = (numerator / divisor, (denominator / divisor) - 1);
    }

    public BigInteger Numerator { get; }

    public BigInteger Denominator => denominatorLessOne + 1;

    public int Sign => Numerator.Sign;

    public Fraction Abs => Sign < 0 ? -this : this;

    public static implicit operator Fraction(long value) => new(value, 1);

    public static Fraction operator -(Fraction a) => new(-a.Numerator, a.Denominator);

    public static Fraction operator +(Fraction a, Fraction b) =>
        new((a.Numerator * b.Denominator) + (b.Numerator * a.Denominator), a.Denominator * b.Denominator);

    public static Fraction operator -(Fraction a, Fraction b) => a + -b;

    public static Fraction operator *(Fraction a, Fraction b) =>
        new(a.Numerator * b.Numerator, a.Denominator * b.Denominator);

    public static Fraction operator /(Fraction a, Fraction b) =>
        new(a.Numerator * b.Denominator, a.Denominator * b.Numerator);

    /// <summary>Just what a finite double is in binary.</summary>
    public static Fraction Of(double value)
    {
        int exponent = value == 0 ? 0 : Math.ILogB(value) - 52;
        var digits = new BigInteger(Math.ScaleB(value, -exponent));
        return exponent < 0 ? new(digits, BigInteger.One << -exponent) : new(digits << exponent, 1);
    }

    /// <summary>The nearest double, as if the number had been typed.</summary>
    public double ToDouble()
    {
        int places = 60 + (int)Math.Max(0, (Denominator.GetBitLength() - Numerator.GetBitLength()) / 3);
        BigInteger digits = Numerator * BigInteger.Pow(10, places) / Denominator;
        return double.Parse(FormattableString.Invariant($"{digits}e-{places}"), CultureInfo.InvariantCulture);
    }

    public override string ToString() => ToDouble().ToString("R", CultureInfo.InvariantCulture);
}
