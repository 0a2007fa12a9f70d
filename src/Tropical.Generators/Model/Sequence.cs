namespace Tropical.Generators.Model;

/// <summary>A C# type that holds many elements in order.</summary>
/// <param name="Name">The type as generated code writes it.</param>
/// <param name="Length">The property that says how many.</param>
/// <param name="IsReference">Whether it can be null.</param>
internal sealed record Sequence(string Name, SequenceKind Kind, string Length, bool IsReference)
{
    /// <summary>Whether it is a dictionary, whose indexer takes a key and not a place.</summary>
    public bool HasKeys { get; init; }
}

/// <summary>How a sequence gives a span of its elements.</summary>
internal enum SequenceKind
{
    /// <summary>A span or an array, which converts to one.</summary>
    Span,
    List,
    ImmutableArray,
    Memory,

    /// <summary>It gives none, and is read through its indexer.</summary>
    Indexed,
}
