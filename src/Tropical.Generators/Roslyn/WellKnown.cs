using Microsoft.CodeAnalysis;

namespace Tropical.Generators.Roslyn;

/// <summary>Recognizes the types of the runtime and of the base library by name.</summary>
internal static class WellKnown
{
    public const string ProblemAttribute = "Tropical.TropicalProblemAttribute";

    private static readonly SymbolDisplayFormat WithNullability =
        SymbolDisplayFormat.FullyQualifiedFormat.AddMiscellaneousOptions(
            SymbolDisplayMiscellaneousOptions.IncludeNullableReferenceTypeModifier
        );

    /// <summary>Whether a type has the given full name, without any type arguments.</summary>
    public static bool Is(this ITypeSymbol? type, string fullName) =>
        type is INamedTypeSymbol { ContainingType: null } named
        && fullName.EndsWith(named.Name, StringComparison.Ordinal)
        && fullName == $"{named.ContainingNamespace?.ToDisplayString()}.{named.Name}";

    /// <summary>The only type argument of a type with the given name, or null.</summary>
    public static ITypeSymbol? ArgumentOf(this ITypeSymbol? type, string fullName) =>
        type is INamedTypeSymbol { TypeArguments: [var argument] } && type.Is(fullName) ? argument : null;

    public static AttributeData? Attribute(this ISymbol symbol, string fullName) =>
        symbol.Attributes(fullName).FirstOrDefault();

    public static IEnumerable<AttributeData> Attributes(this ISymbol symbol, string fullName) =>
        symbol.GetAttributes().Where(attribute => attribute.AttributeClass.Is(fullName));

    public static bool IsInSystem(ITypeSymbol type) =>
        $"{type.ContainingNamespace?.ToDisplayString()}.".StartsWith("System.", StringComparison.Ordinal);

    public static bool IsSpan(this ITypeSymbol? type) => type.Is("System.ReadOnlySpan") || type.Is("System.Span");

    public static bool IsMemory(this ITypeSymbol type) => type.Is("System.Memory") || type.Is("System.ReadOnlyMemory");

    public static bool IsSystemVector(this ITypeSymbol type) =>
        type.Is("System.Numerics.Vector2") || type.Is("System.Numerics.Vector3") || type.Is("System.Numerics.Vector4");

    public static bool IsOwnPoint(this ITypeSymbol type) => type.Is("Tropical.Point2") || type.Is("Tropical.Point3");

    /// <summary>The type of a field or a property, or null for any other symbol.</summary>
    public static ITypeSymbol? TypeOf(ISymbol member) =>
        (member as IFieldSymbol)?.Type ?? (member as IPropertySymbol)?.Type;

    public static string InCode(this ITypeSymbol type) => type.ToDisplayString(WithNullability);

    public static NumberKind? AsNumberOrTime(this ITypeSymbol? type) => type.AsNumber() ?? type.AsTime();

    public static NumberKind? AsTime(this ITypeSymbol? type) =>
        type.Is("System.TimeSpan") ? NumberKind.TimeSpan
        : type.Is("System.DateTime") ? NumberKind.DateTime
        : type.Is("System.DateTimeOffset") ? NumberKind.DateTimeOffset
        : null;

    public static NumberKind? AsNumber(this ITypeSymbol? type) =>
        type?.SpecialType switch
        {
            SpecialType.System_Double => NumberKind.Double,
            SpecialType.System_Single => NumberKind.Float,
            SpecialType.System_Decimal => NumberKind.Decimal,
            SpecialType.System_SByte
            or SpecialType.System_Byte
            or SpecialType.System_Int16
            or SpecialType.System_UInt16 => NumberKind.Short,
            SpecialType.System_Int32 or SpecialType.System_UInt32 => NumberKind.Int,
            SpecialType.System_Int64 or SpecialType.System_IntPtr => NumberKind.Long,
            SpecialType.System_UInt64 or SpecialType.System_UIntPtr => NumberKind.UnsignedLong,
            _ => null,
        };
}
