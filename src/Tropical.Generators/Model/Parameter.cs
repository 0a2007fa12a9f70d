namespace Tropical.Generators.Model;

/// <param name="Type">The type of the parameter, or of its elements if it has a <paramref name="Container"/>.</param>
/// <param name="IsEach">Whether it is a span with such a value for each problem of a batch.</param>
internal sealed record Parameter(
    int Ordinal,
    string Name,
    Role Role,
    Container Container,
    DataType Type,
    int? Size = null,
    bool IsEach = false
)
{
    public bool IsUnknown => Role is Role.Unknown or Role.Segment or Role.Set;

    // Hashing the whole type for each use of a parameter would be slow.
    public override int GetHashCode() => Ordinal;
}

internal enum Role
{
    Data,
    Unknown,
    Segment,
    Set,
    Pick,
    Witness,

    /// <summary>Where a batch writes its statuses and values.</summary>
    Results,
}

internal enum Container
{
    None,

    /// <summary>A span or a one-dimensional array.</summary>
    Span,

    /// <summary>A two-dimensional array.</summary>
    Matrix,
}
