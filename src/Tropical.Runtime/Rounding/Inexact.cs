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
    // The two differ after a division by a number that is mostly error.
    private readonly double below;
    private readonly double above;

    private Inexact(double value, double below, double above)
    {
        Value = value;
        this.below = double.IsInfinity(value) || double.IsNaN(below) ? 0 : below;
        this.above = double.IsInfinity(value) || double.IsNaN(above) ? 0 : above;
    }

    /// <summary>The number as computed.</summary>
    public double Value { get; }

    /// <summary>The least that it may stand for, with room for the rounding of the closed form that follows.</summary>
    internal double Least => Value - Allowance(below);

    /// <summary>The most that it may stand for, with room for the rounding of the closed form that follows.</summary>
    internal double Most => Value + Allowance(above);

    /// <summary>How much less it may stand for.</summary>
    internal double Slack => below;

    /// <summary>How far it may be off. A quotient with no bound on one side has that of the other.</summary>
    internal double Radius => double.IsInfinity(below + above) ? Math.Min(below, above) : Math.Max(below, above);

    /// <summary>Whether it is just what it says, as integers and their exact sums are.</summary>
    internal bool IsExact => below == 0 && above == 0;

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
        semifield.IsMax ? Value - semifield.One > below : semifield.One - Value > above;

    /// <summary>A sum. Its own rounding is found exactly, so sums of integers stay exact.</summary>
    public static Inexact operator +(Inexact a, Inexact b)
    {
        double sum = a.Value + b.Value;
        double lost = Math.Abs(SumError(a.Value, b.Value, sum));
        return new(sum, a.below + b.below + lost, a.above + b.above + lost);
    }

    /// <summary>A difference.</summary>
    public static Inexact operator -(Inexact a, Inexact b) => a + -b;

    /// <summary>A product.</summary>
    public static Inexact operator *(Inexact a, Inexact b) =>
        a.IsExact && b.IsExact && MultiplyExactly(a.Value, b.Value)
            ? Exact(a.Value * b.Value)
            : Scaled(
                a.Value * b.Value,
                (a.Inward * b.Size) + (b.Inward * a.Size),
                (a.Outward * b.Size) + (b.Outward * (a.Size + a.Outward))
            );

    /// <summary>A quotient.</summary>
    public static Inexact operator /(Inexact a, Inexact b)
    {
        double quotient = a.Value / b.Value,
            size = Math.Abs(quotient);
        if (a.IsExact && b.IsExact && quotient * b.Value == a.Value && MultiplyExactly(quotient, b.Value))
        {
            return Exact(quotient);
        }

        return Scaled(
            quotient,
            double.IsInfinity(b.Outward) ? size : (a.Inward + (size * b.Outward)) / (b.Size + b.Outward),
            (a.Outward + (size * b.Inward)) / Math.Max(b.Size - b.Inward, 0)
        );
    }

    /// <summary>The negation.</summary>
    public static Inexact operator -(Inexact a) => new(-a.Value, a.above, a.below);

    /// <summary>Exactly what rounding took from a + b, whether they are doubles or floats (Knuth's two-sum).</summary>
    internal static double SumError(double a, double b, double sum)
    {
        double fromB = sum - a;
        return a - (sum - fromB) + (b - fromB);
    }

    internal static Inexact Exact(double value) => new(value, 0, 0);

    internal static Inexact Of(double value) => Within(value, Magnitudes.DoubleAllowance);

    internal static Inexact Of(float value) => Within(Magnitudes.Widen(value), Magnitudes.FloatAllowance);

    internal static Inexact Abs(Inexact a) =>
        new(a.Size, Math.Min(a.Inward, a.Size), Math.Max(a.Outward, a.Inward - (2 * a.Size)));

    /// <summary>
    /// The loser's error counts only as far as it reaches past the winner, so a huge limit adds nothing.
    /// </summary>
    internal static Inexact Max(Inexact a, Inexact b)
    {
        (Inexact winner, Inexact loser) = a.Value >= b.Value ? (a, b) : (b, a);
        return new(
            Math.Max(a.Value, b.Value),
            winner.below,
            Math.Max(winner.above, loser.above - (winner.Value - loser.Value))
        );
    }

    /// <summary>The natural logarithm. That of 1 is exact, as far as 1 is.</summary>
    internal static Inexact Log(Inexact a)
    {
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

    private static bool MultiplyExactly(double a, double b) => ProductError(a, b) == 0;

    private static (double High, double Low) Halves(double value)
    {
        double spread = value * ((1 << 27) + 1);
        double high = spread - (spread - value);
        return (high, value - high);
    }

    private static Inexact Within(double value, double fraction) =>
        new(value, fraction * Math.Abs(value), fraction * Math.Abs(value));

    private static Inexact Scaled(double value, double inward, double outward)
    {
        double lost = Magnitudes.DoubleEpsilon / 2 * Math.Abs(value);
        return value > 0 ? new(value, inward + lost, outward + lost)
            : value < 0 ? new(value, outward + lost, inward + lost)
            : new(value, Math.Max(inward, outward), Math.Max(inward, outward));
    }

    private double Allowance(double error) =>
        double.IsInfinity(Value) ? 0 : Math.Min(error + (Magnitudes.DoubleEpsilon * Size), double.MaxValue);
}
