namespace Tropical.Generators.Model;

/// <summary>A C# type as far as a problem can read it: a number, a type with numbers in it, or neither.</summary>
/// <param name="Name">The type as generated code writes it.</param>
/// <param name="Members">The members that the problem may mean.</param>
/// <param name="Coordinates">The coordinates in order, if it is a point.</param>
/// <param name="PackedLength">How many numbers of the solver's type it consists of, or 0.</param>
internal sealed record DataType(
    string Name,
    NumberKind? Number = null,
    EquatableArray<Member> Members = default,
    EquatableArray<Member> Coordinates = default,
    int PackedLength = 0
)
{
    /// <summary>Whether it is a bool, which is read through its one member as 1 or 0.</summary>
    public bool IsFlag => Members is [var only] && only == Member.OfFlag;

    public bool IsPoint => Coordinates.Count > 0;

    public bool IsTime => Number?.IsTime() == true;

    /// <summary>The type of each coordinate of a point, or else itself.</summary>
    public IEnumerable<DataType> Parts => IsPoint ? Coordinates.Select(coordinate => coordinate.Type) : [this];

    /// <summary>Whether it consists of integers or times.</summary>
    public bool IsWhole => Parts.All(part => part.Number?.IsInteger() == true);

    /// <summary>Whether it can be null.</summary>
    public bool IsReference { get; init; }

    /// <summary>Whether it holds many elements, which a problem can index only in a parameter.</summary>
    public bool IsSequence { get; init; }

    /// <summary>Whether the solver must test where its fields are, as no source of ours shows that.</summary>
    public bool NeedsLayoutTest { get; init; }

    /// <summary>
    /// How to make a point, with <c>{0}</c>, <c>{1}</c> and so on for its coordinates. Null if none can.
    /// </summary>
    public string? Maker { get; init; }
}

/// <param name="Access">How to read it, with <c>{0}</c> for its owner.</param>
/// <param name="Offset">Where it starts among the numbers of a packed struct, or −1.</param>
internal sealed record Member(string Name, string Access, DataType Type, int Offset = -1)
{
    /// <summary>The number that a bool stands for. Nobody writes it, so it has no name.</summary>
    public static Member OfFlag { get; } = new("", "({0} ? 1 : 0)", new("int", NumberKind.Short));

    public override int GetHashCode() => Name.GetHashCode();
}
