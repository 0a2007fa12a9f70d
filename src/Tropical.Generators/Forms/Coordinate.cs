using Tropical.Generators.Ir;

namespace Tropical.Generators.Forms;

/// <summary>One coordinate of an unknown, or each of them in turn if the subscript is an index.</summary>
internal readonly record struct Coordinate(Parameter Unknown, Subscript Place) : IComparable<Coordinate>
{
    /// <summary>As the paper would write it: x1, or x alone for a scalar.</summary>
    public string ShortName => IsScalar ? Unknown.Name : Unknown.Name + Words.Number(Place.Number + 1);

    /// <summary>A name for the variable that holds its optimal value.</summary>
    public string Variable => IsScalar ? "best" + Words.Capitalize(Unknown.Name) : ShortName;

    private bool IsScalar => Unknown.Container != Container.Span && !Unknown.Type.IsPoint;

    public static Coordinate Of(Expr unknown) => new(unknown.Parameter!, unknown.Subscripts[0]);

    /// <summary>Those that an expression has, each once.</summary>
    public static IEnumerable<Coordinate> In(Expr expr) =>
        expr.AndDescendants().Where(part => part.Op == Op.Unknown).Select(Of).Distinct();

    public int CompareTo(Coordinate other) => (Unknown.Ordinal, Place).CompareTo((other.Unknown.Ordinal, other.Place));

    public override string ToString() =>
        Unknown switch
        {
            { Container: Container.Span } => $"{Unknown.Name}[{Place}]",
            { Type.IsPoint: true } => $"{Unknown.Name}.{Unknown.Type.Coordinates[Place.Number].Name}",
            _ => Unknown.Name,
        };
}
