using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using Tropical.CompilerServices;

namespace Tropical;

/// <summary>The optimal value of a problem, or the reason why it has none.</summary>
/// <typeparam name="T"><see cref="double"/> or <see cref="float"/>; or an integer or a time, if the unknowns
/// are.</typeparam>
#if NET
[System.Text.Json.Serialization.JsonConverter(typeof(ResultConverter))]
#endif
public readonly struct Optimum<T>
    where T : unmanaged
{
    private readonly T value;
    private readonly string? wording;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal Optimum(SolveStatus status, T value, string? wording = null, ConstraintSet conflict = default)
    {
        Status = status;
        this.value = value;
        this.wording = wording;
        Conflict = conflict;
    }

    /// <summary>How the problem came out.</summary>
    public SolveStatus Status { get; }

    /// <summary>Whether there is a <see cref="Value"/>.</summary>
    public bool IsOptimal => Status == SolveStatus.Optimal;

    /// <summary>The optimal value of the objective.</summary>
    /// <exception cref="InvalidOperationException">There is none. The message says why.</exception>
    public T Value
    {
        get
        {
            if (!IsOptimal)
            {
                ThrowNoValue();
            }

            return value;
        }
    }

    /// <summary>The constraints that cannot hold together.</summary>
    internal ConstraintSet Conflict { get; }

    /// <summary>Gives the value, or names the constraints that cannot hold as they were written.</summary>
    public override string ToString() =>
        Status switch
        {
            SolveStatus.Optimal when value is DateTime instant => $"Optimal: {Wording.Of(instant)}",
            SolveStatus.Optimal when value is DateTimeOffset time =>
                $"Optimal: {Wording.Of(time.DateTime, time.Offset)}",
            SolveStatus.Optimal => FormattableString.Invariant($"Optimal: {value}"),
            SolveStatus.Infeasible => $"Infeasible: {new Wording(wording).Conflict(Conflict)}.",
            SolveStatus.Unbounded => $"Unbounded: {new Wording(wording).Unbounded}.",
            _ => "Not solved.",
        };

    internal Optimum<TValue> With<TValue>(TValue other)
        where TValue : unmanaged => new(Status, other, wording, Conflict);

    [DoesNotReturn]
    private void ThrowNoValue() => throw new InvalidOperationException($"There is no optimal value. {ToString()}");
}
