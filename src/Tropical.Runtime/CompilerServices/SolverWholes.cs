using System.ComponentModel;
using System.Runtime.CompilerServices;

namespace Tropical.CompilerServices;

/// <summary>How a generated solver, which computes in doubles, gives integers and times.</summary>
/// <typeparam name="T"><see cref="double"/> or <see cref="float"/>.</typeparam>
/// <typeparam name="TSemifield">The semifield.</typeparam>
[EditorBrowsable(EditorBrowsableState.Never)]
public abstract class SolverWholes<T, TSemifield> : SolverResults<T, TSemifield>
    where T : unmanaged
    where TSemifield : ISemifield
{
    /// <summary>Arithmetic on integers, which must not have been rounded unless it is a very loose limit.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    protected static Inexact Unrounded(Inexact sum) =>
        sum.IsExact || sum.Value <= -Wholes.Limit ? sum : throw Arguments.PastWholes();

    /// <summary>A fractional datum of a problem in integers, with its allowance if it may have been rounded.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    protected static Inexact Fractional(double value) => Inexact.OfFraction(value);

    /// <inheritdoc cref="Fractional(double)"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    protected static Inexact Fractional(float value) => Inexact.OfFraction(value);

    /// <summary>The time from a clock's start to an instant, exactly, however long. Its ends are infinite.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    protected static Inexact Ticks(TimeSpan since) =>
        since.Ticks is long.MinValue or long.MaxValue
            ? Inexact.Exact(since.Ticks * double.PositiveInfinity)
            : Inexact.OfInteger(since.Ticks);

    /// <summary>An answer as an integer of a type that has the given range.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    protected static long ToInteger(double value, double least, double most, string name)
    {
        double whole = Wholes.Nearest(value);
        return whole >= least && whole <= most && Math.Abs(whole) < Wholes.Limit
            ? (long)whole
            : throw OutOfType(whole, name);
    }

    /// <summary>An answer as a time.</summary>
    protected static TimeSpan ToTimeSpan(double ticks, string name) =>
        Math.Abs(ticks) < Wholes.Limit
            ? new((long)Wholes.Nearest(ticks))
            : throw Arguments.Bad(name, $"{name} would be over 28 years, which is too long to be exact to the tick.");

    /// <summary>The same result with a value of another type.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    protected static Optimum<TValue> WithValue<TValue>(Optimum<T> result, TValue value)
        where TValue : unmanaged => result.With(value);

    /// <summary>The same witness, whose amount is a number of ticks if it is a time.</summary>
    protected static Witness InTimes(Witness witness, bool isConflictTime, bool isOptimumTime)
    {
        witness.IsTime = witness.Status == SolveStatus.Optimal ? isOptimumTime : isConflictTime;
        return witness;
    }

    /// <summary>The same witness, whose optimum is an instant.</summary>
    protected static Witness InTimes(Witness witness, DateTime optimum)
    {
        witness.IsTime = true;
        if (witness.Status == SolveStatus.Optimal)
        {
            (witness.Amount, witness.Instant) = (optimum.Ticks, optimum);
        }

        return witness;
    }

    /// <inheritdoc cref="InTimes(Witness, DateTime)"/>
    protected static Witness InTimes(Witness witness, DateTimeOffset optimum) =>
        InTimes(witness, optimum.DateTime) with
        {
            Offset = optimum.Offset,
        };

    private static ArgumentException OutOfType(double value, string name) =>
        Math.Abs(value) < Wholes.Limit
            ? Arguments.Bad(
                name,
                $"{name} would be {value:F0}, which its type cannot hold. Bound it, or use a wider type."
            )
            : Arguments.PastWholes(name);
}
