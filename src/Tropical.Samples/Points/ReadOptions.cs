namespace Tropical.Samples.Points;

/// <summary>What the user said about a CSV file. Whatever is null is found from the file, or is absent.</summary>
internal sealed record ReadOptions(
    string? X = null,
    string? Y = null,
    string? Addend = null,
    string? Reach = null,
    CoordinateKind? Coordinates = null,
    DecimalMark? Decimal = null
);

internal enum CoordinateKind
{
    Plane,
    Degrees,
}

internal enum DecimalMark
{
    Point,
    Comma,
}
