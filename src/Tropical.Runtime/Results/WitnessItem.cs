using Tropical.CompilerServices;

namespace Tropical;

/// <summary>
/// One element of the data that decides an answer, and the part of the problem through which it does.
/// </summary>
#if NET
[System.Text.Json.Serialization.JsonConverter(typeof(ResultConverter))]
#endif
public readonly struct WitnessItem
{
    private readonly Cause cause;
    private readonly string? wording;

    internal WitnessItem(Cause cause, string? wording)
    {
        this.cause = cause;
        this.wording = wording;
    }

    /// <summary>The objective or the constraint, as it was written.</summary>
    public ReadOnlySpan<char> Statement => new Wording(wording)[cause.Statement];

    /// <summary>Whether <see cref="Statement"/> is the objective.</summary>
    public bool IsObjective => cause.Statement == 0;

    /// <summary>
    /// The name of the parameter that holds the element. It is empty where only constants are involved.
    /// </summary>
    /// <remarks>Where spans share an index, as <c>r[j]</c> and <c>w[j]</c> do, one of them stands for all.</remarks>
    public ReadOnlySpan<char> Parameter => cause.Parameter < 0 ? [] : new Wording(wording)[cause.Parameter];

    /// <summary>The element's index or row, from zero, or −1 if the parameter is not a span.</summary>
    public int Index => cause.Index;

    /// <summary>The element's column, from zero, or −1 if the parameter is not a matrix.</summary>
    public int Column => cause.Column;

    internal bool IsZero => cause.IsZero;

    /// <summary>Writes the element as C# would: <c>s</c>, <c>r[2]</c> or <c>B[1, 0]</c>.</summary>
    public override string ToString() =>
        (Index, Column) switch
        {
            ( < 0, _) => Parameter.ToString(),
            (_, < 0) => $"{Parameter.ToString()}[{Index}]",
            _ => $"{Parameter.ToString()}[{Index}, {Column}]",
        };
}
