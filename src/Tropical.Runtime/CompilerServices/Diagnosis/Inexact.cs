#if TROPICAL_COMPILER
namespace Tropical.Generators.Evaluation;
#else
namespace Tropical.CompilerServices;
#endif

/// <summary>
/// A number with a bound on how far rounding has moved it from the decimals that the user typed. The analyzers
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
    private readonly double error;

    private Inexact(double value, double error)
    {
        Value = value;
        this.error = double.IsInfinity(value) || double.IsNaN(error) ? 0 : error;
    }

    /// <summary>The number as computed.</summary>
    public double Value { get; }

    /// <summary>The least that it may stand for, with room for the rounding of the closed form that follows.</summary>
    internal double Least => Value - Allowance;

    /// <summary>The most that it may stand for, with room for the rounding of the closed form that follows.</summary>
    internal double Most => Value + Allowance;

    private double Allowance => double.IsInfinity(Value) ? 0 : Math.Min(error + (Magnitudes.DoubleEpsilon * Math.Abs(Value)), double.MaxValue);

    /// <summary>A sum.</summary>
    public static Inexact operator +(Inexact a, Inexact b) => Computed(a.Value + b.Value, a.error + b.error);

    /// <summary>A difference.</summary>
    public static Inexact operator -(Inexact a, Inexact b) => Computed(a.Value - b.Value, a.error + b.error);

    /// <summary>A product.</summary>
    public static Inexact operator *(Inexact a, Inexact b) =>
        Computed(a.Value * b.Value, (a.error * Math.Abs(b.Value)) + (b.error * Math.Abs(a.Value)));

    /// <summary>A quotient.</summary>
    public static Inexact operator /(Inexact a, Inexact b) =>
        Computed(a.Value / b.Value, (a.error + (b.error * Math.Abs(a.Value / b.Value))) / Math.Abs(b.Value));

    /// <summary>The negation.</summary>
    public static Inexact operator -(Inexact a) => new(-a.Value, a.error);

    internal static Inexact Exact(double value) => new(value, 0);

    internal static Inexact Of(double value) => new(value, Magnitudes.DoubleAllowance * Math.Abs(value));

    internal static Inexact Of(float value) => new(value, Magnitudes.FloatAllowance * Math.Abs(value));

    internal static Inexact Abs(Inexact a) => new(Math.Abs(a.Value), a.error);

    /// <summary>The loser's error counts only as far as it reaches past the winner, so a huge limit adds nothing.</summary>
    internal static Inexact Max(Inexact a, Inexact b)
    {
        double value = Math.Max(a.Value, b.Value);
        return new(value, Math.Max(a.error - (value - a.Value), b.error - (value - b.Value)));
    }

    internal static Inexact Min(Inexact a, Inexact b) => -Max(-a, -b);

    internal static Inexact Pow(Inexact a, double exponent)
    {
        double value = Math.Pow(a.Value, exponent);
        double exponentError = Magnitudes.DoubleEpsilon * Math.Abs(Math.Log(Math.Abs(a.Value)));
        return Computed(value, Math.Abs(value * exponent) * ((a.error / Math.Abs(a.Value)) + (exponent % 0.5 == 0 ? 0 : exponentError)));
    }

    private static Inexact Computed(double value, double error) => new(value, error + (Magnitudes.DoubleEpsilon / 2 * Math.Abs(value)));
}
