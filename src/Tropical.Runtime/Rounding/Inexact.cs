#if TROPICAL_COMPILER
namespace Tropical.Generators.Shared;

#else
namespace Tropical.CompilerServices;

#endif

/// <summary>
/// A number with bounds on how far rounding has moved it from the decimals that the user typed. The analyzers
/// compile this same file, so they forgive exactly what a solver does.
/// </summary>
#if TROPICAL_COMPILER
internal
#else
[System.ComponentModel.EditorBrowsable(System.ComponentModel.EditorBrowsableState.Never)]
public
#endif
readonly struct Inexact
{
    /// <summary>The room that one takes, in doubles.</summary>
    internal const int Length = 4;

    /// <summary>Twice the precision is off by less than this fraction.</summary>
    private const double WideRounding = 1.0 / (1L << 50) / (1L << 50);

    // How far the allowances can move it. The two differ after a division by a number that is mostly error.
    private readonly double below;
    private readonly double above;

    private Inexact(double value, double below, double above, double low = 0)
    {
        Value = value;
        Low = double.IsNaN(low - low) ? 0 : low;
        this.below = double.IsInfinity(value) || double.IsNaN(below) ? 0 : below;
        this.above = double.IsInfinity(value) || double.IsNaN(above) ? 0 : above;
    }

    /// <summary>The number as computed.</summary>
    public double Value { get; }

    /// <summary>What rounding is known to have taken from <see cref="Value"/>. It is no allowance.</summary>
    internal double Low { get; }

    /// <summary>How much less than its value and its low part the allowances of its data can make it.</summary>
    internal double Allowance => below;

    /// <summary>The least that it may stand for, with room for the rounding of the closed form that follows.</summary>
    internal double Least => Value - WithRoom(Slack);

    /// <summary>The most that it may stand for, with room for the rounding of the closed form that follows.</summary>
    internal double Most => Value + WithRoom(above + Math.Abs(Low));

    /// <summary>How much less it may stand for.</summary>
    internal double Slack => below + Math.Abs(Low);

    /// <summary>How far it may be off. A quotient with no bound on one side has that of the other.</summary>
    internal double Radius =>
        Math.Abs(Low) + (double.IsInfinity(below + above) ? Math.Min(below, above) : Math.Max(below, above));

    /// <summary>Whether it is just what it says, as integers and their exact sums are.</summary>
    internal bool IsExact => below == 0 && above == 0 && Low == 0;

    /// <summary>Whether its allowance is less than a rounding, so that its low part is worth finding.</summary>
    private bool IsPrecise => below + above <= Magnitudes.DoubleEpsilon / 2 * Size;

    /// <summary>The same, with its low part counted as error.</summary>
    private Inexact Rough => new(Value, below + Math.Abs(Low), above + Math.Abs(Low));

    /// <summary>The low part of its magnitude.</summary>
    private double OutwardLow => Value == 0 ? Math.Abs(Low) : (Value < 0 ? -Low : Low);

    private double Size => Math.Abs(Value);

    /// <summary>How much nearer to zero it may be.</summary>
    private double Inward =>
        Value > 0 ? below
        : Value < 0 ? above
        : Math.Max(below, above);

    /// <summary>How much farther from zero it may be.</summary>
    private double Outward =>
        Value > 0 ? above
        : Value < 0 ? below
        : Math.Max(below, above);

    /// <summary>The value moved towards a semifield's 𝟘 by its allowance.</summary>
    internal double Loosened(DoubleField semifield) =>
        !semifield.IsMax ? Most
        : semifield.IsTimes ? Math.Max(Least, 0)
        : Least;

    /// <summary>Whether it is above 𝟙 by more than its own error, with no room for any rounding to come.</summary>
    internal bool IsSurelyAboveOne(DoubleField semifield) =>
        semifield.IsMax ? Value - semifield.One > Rough.below : semifield.One - Value > Rough.above;

    /// <summary>A sum. Its own rounding is found exactly, so sums of integers stay exact.</summary>
    public static Inexact operator +(Inexact a, Inexact b)
    {
        double sum = a.Value + b.Value;
        return new(sum, a.below + b.below, a.above + b.above, a.Low + b.Low + SumError(a.Value, b.Value, sum));
    }

    /// <summary>A difference.</summary>
    public static Inexact operator -(Inexact a, Inexact b) => a + -b;

    /// <summary>A product.</summary>
    public static Inexact operator *(Inexact a, Inexact b)
    {
        double product = a.Value * b.Value;
        double inward = (a.Inward * b.Size) + (b.Inward * a.Size);
        double outward = (a.Outward * b.Size) + (b.Outward * (a.Size + a.Outward));
        double low = (a.Low * b.Value) + (b.Low * a.Value);
        double error = a.IsPrecise && b.IsPrecise ? ProductError(a.Value, b.Value) : double.NaN;
        return double.IsNaN(error)
            ? Scaled(product, inward, outward, low)
            : Scaled(product, inward, outward, low + error, low == 0 ? 0 : WideRounding);
    }

    /// <summary>A quotient.</summary>
    public static Inexact operator /(Inexact a, Inexact b)
    {
        b = b.Rough;
        double quotient = a.Value / b.Value;
        double size = Math.Abs(quotient);
        double inward = double.IsInfinity(b.Outward) ? size : (a.Inward + (size * b.Outward)) / (b.Size + b.Outward);
        double outward = (a.Outward + (size * b.Inward)) / Math.Max(b.Size - b.Inward, 0);
        double remainder =
            a.IsPrecise && b.IsPrecise ? a.Value - (quotient * b.Value) - ProductError(quotient, b.Value) : double.NaN;
        double low = (remainder + a.Low) / b.Value;
        return double.IsNaN(remainder)
            ? Scaled(quotient, inward, outward, a.Low / b.Value)
            : Scaled(quotient, inward, outward, low, low == 0 ? 0 : WideRounding);
    }

    /// <summary>The negation.</summary>
    public static Inexact operator -(Inexact a) => new(-a.Value, a.above, a.below, -a.Low);

    /// <summary>Exactly what rounding took from a + b, whether they are doubles or floats (Knuth's two-sum).</summary>
    internal static double SumError(double a, double b, double sum)
    {
        double fromB = sum - a;
        return a - (sum - fromB) + (b - fromB);
    }

    internal static Inexact Exact(double value) => new(value, 0, 0);

    /// <summary>An integer of any size.</summary>
    internal static Inexact OfInteger(long value) => Exact(value >> 32 << 32) + Exact(value & uint.MaxValue);

    internal static Inexact Of(double value) => Within(value, Magnitudes.DoubleAllowance);

    internal static Inexact Of(float value) => Within(Magnitudes.Widen(value), Magnitudes.FloatAllowance);

    /// <summary>A datum beside integers. Nothing was rounded in 2 or in 1.5, so those have no allowance.</summary>
    internal static Inexact OfFraction(double value) => IsAsTyped(value, 1L << 53) ? Exact(value) : Of(value);

    /// <inheritdoc cref="OfFraction(double)"/>
    internal static Inexact OfFraction(float value) => IsAsTyped(value, 1 << 24) ? Exact(value) : Of(value);

    internal static Inexact Abs(Inexact a) =>
        new(a.Size, Math.Min(a.Inward, a.Size), Math.Max(a.Outward, a.Inward - (2 * a.Size)), a.OutwardLow);

    /// <summary>
    /// The loser's error counts only as far as it reaches past the winner, so a huge limit adds nothing.
    /// </summary>
    internal static Inexact Max(Inexact a, Inexact b)
    {
        (Inexact winner, Inexact loser) = a.Value - b.Value < b.Low - a.Low ? (b, a) : (a, b);
        double value = Math.Max(a.Value, b.Value);
        return new(
            value,
            winner.below,
            Math.Max(winner.above, loser.above - (winner.Value - loser.Value)),
            winner.Value - value + winner.Low
        );
    }

    /// <summary>The natural logarithm. That of 1 is exact, as far as 1 is.</summary>
    internal static Inexact Log(Inexact a)
    {
        a = a.Rough;
        double log = Math.Log(a.Value);
        double error = (Math.Max(a.below, a.above) / a.Value) + (Magnitudes.DoubleEpsilon * Math.Abs(log));
        return new(log, error, error);
    }

    internal static Inexact Min(Inexact a, Inexact b) => -Max(-a, -b);

    internal static Inexact Pow(Inexact a, double exponent)
    {
        if (exponent < 0)
        {
            return Exact(1) / Pow(a, -exponent);
        }

        a = a.Rough;

        // The bounds are powers too, so each has its own rounding, and an exponent such as 1/3 is itself rounded.
        double power = Math.Pow(a.Value, exponent),
            size = Math.Abs(power);
        double noise =
            Magnitudes.DoubleEpsilon * size * (exponent + (exponent % 0.5 == 0 ? 0 : Math.Abs(Math.Log(size))));
        return Scaled(
            power,
            size - Math.Pow(Math.Max(a.Size - a.Inward, 0), exponent) + noise,
            Math.Pow(a.Size + a.Outward, exponent) - size + noise
        );
    }

    /// <summary>
    /// Exactly what rounding takes from a product, by Dekker's method: the products of halves are exact.
    /// </summary>
    internal static double ProductError(double a, double b)
    {
        (double aHigh, double aLow) = Halves(a);
        (double bHigh, double bLow) = Halves(b);
        return (aHigh * bHigh) - (a * b) + (aHigh * bLow) + (aLow * bHigh) + (aLow * bLow);
    }

    /// <summary>Whether it is an integer that its type holds, or a number of sixteenths that has few digits.</summary>
    private static bool IsAsTyped(double value, double limit) =>
        Math.Abs(value) < 1000
            ? 16 * value == Math.Floor(16 * value)
            : Math.Abs(value) < limit && value == Math.Floor(value);

    private static (double High, double Low) Halves(double value)
    {
        double spread = value * ((1 << 27) + 1);
        double high = spread - (spread - value);
        return (high, value - high);
    }

    private static Inexact Within(double value, double fraction) =>
        new(value, fraction * Math.Abs(value), fraction * Math.Abs(value));

    /// <param name="rounding">What is not known of its own rounding, as a fraction of it.</param>
    private static Inexact Scaled(
        double value,
        double inward,
        double outward,
        double low = 0,
        double rounding = Magnitudes.DoubleEpsilon / 2
    )
    {
        double lost = rounding * Math.Abs(value);
        return value > 0 ? new(value, inward + lost, outward + lost, low)
            : value < 0 ? new(value, outward + lost, inward + lost, low)
            : new(value, Math.Max(inward, outward), Math.Max(inward, outward), low);
    }

    private double WithRoom(double error) =>
        double.IsInfinity(Value) ? 0 : Math.Min(error + (Magnitudes.DoubleEpsilon * Size), double.MaxValue);
}
