using System.ComponentModel;
using System.Numerics;
using System.Runtime.CompilerServices;

namespace Tropical.CompilerServices;

/// <summary>
/// The vocabulary of generated solvers, which is not for use by hand. They inherit it so that their formulas can use
/// short names that nothing in the user's project can shadow. This part is the arithmetic of the closed forms.
/// </summary>
/// <typeparam name="T"><see cref="double"/> or <see cref="float"/>.</typeparam>
/// <typeparam name="TSemifield">The semifield.</typeparam>
[EditorBrowsable(EditorBrowsableState.Never)]
public abstract partial class Solver<T, TSemifield>
    where T : unmanaged, IBinaryFloatingPointIeee754<T>
    where TSemifield : ISemifield
{
    /// <summary>A number that tightens upwards must be less than this.</summary>
    protected static T Ceiling
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => Field<T, TSemifield>.Ceiling;
    }

    /// <summary>A number that tightens downwards must be greater than this.</summary>
    protected static T Floor
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => Field<T, TSemifield>.Floor;
    }

    /// <summary>The greater. Only the times semifields can meet NaN here, from an overflow, and pay for passing it on.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    protected static T Max(T a, T b) => TSemifield.IsTimes ? T.Max(a, b) : T.MaxNative(a, b);

    /// <inheritdoc cref="Max(T, T)"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    protected static T Max(T a, T b, T c) => Max(Max(a, b), c);

    /// <inheritdoc cref="Max(T, T)"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    protected static T Max(T a, T b, T c, T d) => Max(Max(a, b), Max(c, d));

    /// <summary>The lesser. Only the times semifields can meet NaN here, from an overflow, and pay for passing it on.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    protected static T Min(T a, T b) => TSemifield.IsTimes ? T.Min(a, b) : T.MinNative(a, b);

    /// <inheritdoc cref="Min(T, T)"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    protected static T Min(T a, T b, T c) => Min(Min(a, b), c);

    /// <inheritdoc cref="Min(T, T)"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    protected static T Min(T a, T b, T c, T d) => Min(Min(a, b), Min(c, d));

    /// <summary>The greater, or NaN if either is.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    protected static T Greater(T a, T b) => T.Max(a, b);

    /// <summary>The lesser, or NaN if either is.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    protected static T Lesser(T a, T b) => T.Min(a, b);

    /// <summary>The magnitude.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    protected static T Abs(T a) => T.Abs(a);

    /// <summary>An ordinary power.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    protected static T Pow(T a, double exponent) =>
        exponent == 0.5 ? T.Sqrt(a) : exponent == 2 ? a * a : Field<T, TSemifield>.Number(Math.Pow(Field<T, TSemifield>.Widen(a), exponent));

    /// <summary>Reads a number into a times semifield: NaN if it is negative, 0 for −0, and infinity for MaxValue.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    protected static T Positive(T a) => a < T.Zero ? T.NaN : a >= Field<T, TSemifield>.Endless ? T.PositiveInfinity : T.Abs(a);

    /// <summary>Widens an integer, or gives NaN if that would change it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    protected static T Exact(long value)
    {
        T widened = Field<T, TSemifield>.Number(value);
        return Field<T, TSemifield>.Widen(widened) < -(double)long.MinValue && (long)Field<T, TSemifield>.Widen(widened) == value ? widened : T.NaN;
    }

    /// <inheritdoc cref="Exact(long)"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    protected static T Exact(ulong value)
    {
        T widened = Field<T, TSemifield>.Number(value);
        return Field<T, TSemifield>.Widen(widened) < ulong.MaxValue && (ulong)Field<T, TSemifield>.Widen(widened) == value ? widened : T.NaN;
    }

    /// <summary>Whether a result is 𝟘, or so large that it stands for it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    protected static bool IsZero(T a) => Field<T, TSemifield>.IsZero(a);

    /// <summary>Whether a result is neither 𝟘 nor overflowed.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    protected static bool IsFinite(T a) => Field<T, TSemifield>.IsFinite(a);

    /// <summary>The middle of an interval, or a finite point of it if it is not bounded.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    protected static T Between(T low, T high) =>
        TSemifield.IsTimes || !(T.Abs(low) + T.Abs(high) < Field<T, TSemifield>.Endless)
            ? Between(low, high, Field<T, TSemifield>.Number(0.5))
            : (low + high) * Field<T, TSemifield>.Number(0.5);

    /// <summary>The point at a fraction of an interval, or a finite point of it if it is not bounded.</summary>
    protected static T Between(T low, T high, T alpha) => Field<T, TSemifield>.Between(low, high, alpha);
}
