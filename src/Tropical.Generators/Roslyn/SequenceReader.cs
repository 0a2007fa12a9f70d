using Microsoft.CodeAnalysis;

namespace Tropical.Generators.Roslyn;

/// <summary>Recognizes the types that hold many elements.</summary>
internal sealed class SequenceReader(Compilation compilation, Visibility visibility)
{
    /// <summary>The type as a sequence, with the type of its elements; or null if it is none.</summary>
    public (Sequence Sequence, ITypeSymbol Element)? Read(ITypeSymbol type)
    {
        (Sequence, ITypeSymbol) As(SequenceKind kind, ITypeSymbol element, string length = "Length") =>
            (new(type.InCode(), kind, length, type.IsReferenceType), element);

        if (type is IArrayTypeSymbol array)
        {
            return array.Rank == 1 ? As(SequenceKind.Span, array.ElementType) : null;
        }

        if (type is INamedTypeSymbol { TypeArguments: [var item] } && SpanKind(type) is { } known)
        {
            return As(known, item, known == SequenceKind.List ? "Count" : "Length");
        }

        List<IPropertySymbol> properties = [.. visibility.MembersOf(type).OfType<IPropertySymbol>()];
        IPropertySymbol? indexer = properties.Find(property =>
            property is { IsIndexer: true, Parameters: [{ Type.SpecialType: SpecialType.System_Int32 }] }
        );
        IPropertySymbol? count = properties.Find(property =>
            property is { Name: "Length" or "Count", Type.SpecialType: SpecialType.System_Int32 }
        );
        if (indexer is null || count is null || type.SpecialType == SpecialType.System_String)
        {
            return null;
        }

        (Sequence indexed, ITypeSymbol element) = As(SequenceKind.Indexed, indexer.Type, count.Name);
        bool hasKeys = type
            .AllInterfaces.Where(_ => type.TypeKind == TypeKind.Interface)
            .Concat(SelfAndBases(type))
            .SelectMany(owner => owner.GetMembers("ContainsKey").OfType<IMethodSymbol>())
            .Any(method =>
                method is { DeclaredAccessibility: Accessibility.Public, IsStatic: false }
                && method.Parameters is [{ Type.SpecialType: SpecialType.System_Int32 }]
                && method.ReturnType.SpecialType == SpecialType.System_Boolean
            );
        return (indexed with { HasKeys = hasKeys }, element);
    }

    /// <summary>What a type yields in a <c>foreach</c>, or null.</summary>
    public static ITypeSymbol? EnumeratedBy(ITypeSymbol type) =>
        type.SpecialType == SpecialType.System_String
            ? null
            : type
                .AllInterfaces.Prepend(type)
                .Select(face => face.ArgumentOf("System.Collections.Generic.IEnumerable"))
                .FirstOrDefault(element => element is not null);

    private static IEnumerable<ITypeSymbol> SelfAndBases(ITypeSymbol? type) =>
        type is null ? [] : [type, .. SelfAndBases(type.BaseType)];

    private SequenceKind? SpanKind(ITypeSymbol type) =>
        type switch
        {
            _ when type.IsSpan() || type.Is("Tropical.SolutionSet") => SequenceKind.Span,
            _ when type.IsMemory() => SequenceKind.Memory,
            _ when type.Is("System.Collections.Immutable.ImmutableArray") => SequenceKind.ImmutableArray,
            _ when type.Is("System.Collections.Generic.List") && HasListSpans() => SequenceKind.List,
            _ => null,
        };

    private bool HasListSpans() =>
        compilation.GetTypeByMetadataName("System.Runtime.InteropServices.CollectionsMarshal")
            is { DeclaredAccessibility: Accessibility.Public };
}
