using System.ComponentModel;
using System.Globalization;
using System.Runtime.CompilerServices;

namespace Tropical.CompilerServices;

/// <summary>
/// Reads instants as the time since a day among them, whose ticks a double holds exactly, and makes instants of the
/// answers. An element is named from a format such as <c>due[{0}]</c> and its indices.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public struct Clock
{
    /// <summary>The year 2030. Dates that stand for "always" or "never" are farther from it than real ones.</summary>
    private const long Present = 741_077 * TimeSpan.TicksPerDay;
    private const long Decade = 3653 * TimeSpan.TicksPerDay;

    private long start;
    private DateTimeKind kind;
    private TimeSpan offset;
    private bool hasMoved;

    /// <summary>Takes note of an instant. All must be noted before any is read.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Note(DateTime instant) => Note(instant.Ticks, TimeSpan.Zero);

    /// <inheritdoc cref="Note(DateTime)"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Note(DateTimeOffset instant) => Note(instant.UtcTicks, instant.Offset);

    /// <summary>The time since the start. MinValue and MaxValue stay what they are.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public TimeSpan FromDateTime(
        DateTime instant,
        string parameter,
        string element,
        int first = 0,
        int second = 0,
        int third = 0
    )
    {
        if (instant.Kind != kind && instant.Kind != DateTimeKind.Unspecified && !IsEnd(instant.Ticks))
        {
            kind =
                kind == DateTimeKind.Unspecified ? instant.Kind : throw Mixed(parameter, element, first, second, third);
        }

        return Since(instant.Ticks);
    }

    /// <inheritdoc cref="FromDateTime"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly TimeSpan FromDateTimeOffset(
        DateTimeOffset instant,
        string parameter,
        string element,
        int first = 0,
        int second = 0,
        int third = 0
    ) => Since(instant.UtcTicks);

    /// <summary>
    /// Whether an answer is too far away to be exact, so that the clock has moved there and the solve must start again.
    /// It moves only once.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool MovesTo(double ticks)
    {
        bool isDate = start + ticks >= 0 && start + ticks < DateTime.MaxValue.Ticks;
        if (Math.Abs(ticks) < Wholes.Limit || hasMoved || !isDate)
        {
            return false;
        }

        long instant = start + (long)ticks;
        (start, hasMoved) = (instant - (instant % TimeSpan.TicksPerDay), true);
        return true;
    }

    /// <summary>An answer, in the kind of the data.</summary>
    public readonly DateTime ToDateTime(double ticks, string name) => new(At(ticks, name), kind);

    /// <summary>An answer, at the offset of the first instant of the data.</summary>
    public readonly DateTimeOffset ToDateTimeOffset(double ticks, string name) =>
        new DateTimeOffset(At(ticks, name), TimeSpan.Zero).ToOffset(offset);

    /// <summary>Databases write "never" as some time on the last day that there is.</summary>
    private static bool IsEnd(long ticks) => ticks == 0 || ticks > DateTime.MaxValue.Ticks - TimeSpan.TicksPerDay;

    private static string Name(string element, int first, int second, int third) =>
        string.Format(CultureInfo.InvariantCulture, element, first, second, third);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Note(long ticks, TimeSpan own)
    {
        if (!hasMoved && !IsEnd(ticks) && (start == 0 || Math.Abs(ticks - Present) < Math.Abs(start - Present)))
        {
            offset = start == 0 || Math.Abs(ticks - start) > Decade ? own : offset;
            start = ticks - (ticks % TimeSpan.TicksPerDay);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly TimeSpan Since(long ticks)
    {
        if (IsEnd(ticks))
        {
            return ticks == 0 ? TimeSpan.MinValue : TimeSpan.MaxValue;
        }

        return new(ticks - start);
    }

    private readonly long At(double ticks, string name)
    {
        if (!(Math.Abs(ticks) < Wholes.Limit))
        {
            const string Reason = "which is too far to be exact to the tick";
            throw Arguments.Bad(
                name,
                $"{name} would be over 28 years from {new DateTime(start):yyyy-MM-dd}, {Reason}."
            );
        }

        long instant = start + (long)Wholes.Nearest(ticks);
        return instant >= 0 && instant <= DateTime.MaxValue.Ticks
            ? instant
            : throw Arguments.Bad(name, $"{name} would be before the first or after the last date that there is.");
    }

    private readonly ArgumentException Mixed(string parameter, string element, int first, int second, int third)
    {
        (string own, string others) = kind == DateTimeKind.Utc ? ("local", "UTC") : ("UTC", "local");
        string name = Name(element, first, second, third);
        return Arguments.Bad(parameter, $"{name} is in {own} time, but others are in {others} time. Convert it first.");
    }
}
