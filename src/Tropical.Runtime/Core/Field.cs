using System.ComponentModel;
using System.Runtime.CompilerServices;
using Tropical.Operators;

namespace Tropical.CompilerServices;

/// <summary>
/// The scalar operations of a semifield, unchecked. Generated solvers inherit the protected ones. The JIT folds each
/// choice between semifields away.
/// </summary>
/// <typeparam name="T"><see cref="double"/> or <see cref="float"/>.</typeparam>
/// <typeparam name="TSemifield">The semifield.</typeparam>
[EditorBrowsable(EditorBrowsableState.Never)]
public abstract class Field<T, TSemifield> : Real<T>
    where T : unmanaged
    where TSemifield : ISemifield
{
#if NET
    // The usual semifield is tested first, which saves compiling its own members before a solver's first answer.
    internal static bool IsMax
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => typeof(TSemifield) == typeof(MaxPlus) || TSemifield.IsMax;
    }

    internal static bool IsTimes
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => typeof(TSemifield) != typeof(MaxPlus) && TSemifield.IsTimes;
    }
#else
    internal static bool IsMax
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get =>
            typeof(TSemifield) == typeof(MaxPlus) || typeof(TSemifield) == typeof(MaxTimes) ? true
            : typeof(TSemifield) == typeof(MinPlus) || typeof(TSemifield) == typeof(MinTimes) ? false
            : throw Arguments.UnknownSemifield();
    }

    internal static bool IsTimes
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get =>
            typeof(TSemifield) == typeof(MaxTimes) || typeof(TSemifield) == typeof(MinTimes) ? true
            : typeof(TSemifield) == typeof(MaxPlus) || typeof(TSemifield) == typeof(MinPlus) ? false
            : throw Arguments.UnknownSemifield();
    }
#endif

    internal static T Zero
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get =>
            !IsMax ? Number(double.PositiveInfinity)
            : IsTimes ? Number(0)
            : Number(double.NegativeInfinity);
    }

    internal static T One
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => IsTimes ? Number(1) : Number(0);
    }

    internal static DoubleField AsDoubles => new(IsMax, IsTimes);

    internal static Validity Validity
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => new(typeof(T) == typeof(float), IsTimes);
    }

    internal static Semifield Name =>
        (IsMax, IsTimes) switch
        {
            (true, false) => Semifield.MaxPlus,
            (false, false) => Semifield.MinPlus,
            (true, true) => Semifield.MaxTimes,
            (false, true) => Semifield.MinTimes,
        };

    /// <summary>A coefficient must be below this in the semifield's order.</summary>
    internal static T Top
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => Number(IsMax ? Validity.Ceiling : Validity.Floor);
    }

    /// <summary>From this magnitude on, a number counts as infinite.</summary>
    internal static double EndlessSize
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get =>
            IsTimes
                ? (typeof(T) == typeof(float) ? float.MaxValue : double.MaxValue)
                : (typeof(T) == typeof(float) ? Magnitudes.FloatEndless : Magnitudes.DoubleEndless);
    }

    /// <summary>The relative allowance for rounding in one number of the data.</summary>
    internal static T Allowance
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => Number(typeof(T) == typeof(float) ? Magnitudes.FloatAllowance : Magnitudes.DoubleAllowance);
    }

    /// <summary>Whether a number is 𝟘, or so large that it stands for it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    protected internal static bool IsZero(T a) =>
        !IsMax ? Number(EndlessSize) <= a
        : IsTimes ? a == Number(0)
        : a <= Number(-EndlessSize);

    /// <summary>Whether a number is neither 𝟘 nor overflowed.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    protected internal static bool IsFinite(T a) =>
        IsTimes ? Number(0) < a && a < Number(EndlessSize) : Abs(a) < Number(EndlessSize);

    /// <summary>The point at a fraction of an interval, or a finite point of it if it is not bounded.</summary>
    protected internal static T Between(T low, T high, T alpha) =>
        IsFinite(low) && IsFinite(high) ? Mix(low, high, alpha) : FiniteEnd(low, high);

    /// <summary>
    /// The same, but the low end, which may be 𝟘, if the fraction asks for an end that is not there. Such an element
    /// is placed once the others are.
    /// </summary>
    protected internal static T Picked(T low, T high, T alpha) =>
        (alpha == Number(0) && IsZero(low)) || (alpha == Number(1) && !IsFinite(high) && Above(high, One))
            ? low
            : Between(low, high, alpha);

    /// <summary>Whether a is above b in the semifield's order.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal static bool Above(T a, T b) => IsMax ? b < a : a < b;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal static T Add(T a, T b) => IsMax ? Greater(a, b) : Lesser(a, b);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal static T Multiply(T a, T b) => IsTimes ? a * b : a + b;

    /// <summary>Swaps 𝟘 with the other end of the order. Abs keeps −0 from becoming −∞.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal static T Invert(T a) => IsTimes ? Number(1) / Abs(a) : Number(0) - a;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal static T Power(T a, T exponent) => IsTimes ? Raise(a, exponent) : a * exponent;

    /// <summary>Moves a number towards 𝟘 by its allowance, or away from it if the steps are negative.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal static T Loosen(T a, int steps = 1)
    {
        T change = Abs(a) * (Allowance * Number(steps));
        return !IsReal(a) ? a
            : IsMax ? a - change
            : a + change;
    }

    /// <summary>The paper's low^(1 − α) ⊗ high^α. It is exact at both ends, and where they coincide.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal static T Mix(T low, T high, T alpha) =>
        low == high ? low : Multiply(Power(low, Number(1) - alpha), Power(high, alpha));

    private static T FiniteEnd(T low, T high)
    {
        // NaN is the trace of an overflow, and is passed on for the final check to find.
        bool hasOverflowed = !(IsFinite(low) || IsZero(low)) || IsNaN(high) || IsZero(high);
        return hasOverflowed ? NaN
            : IsFinite(low) ? low
            : IsFinite(high) ? high
            : One;
    }
}
