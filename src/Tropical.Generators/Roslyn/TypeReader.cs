using Microsoft.CodeAnalysis;
using Tropical.Generators.Emission;

namespace Tropical.Generators.Roslyn;

/// <summary>Describes a type as a solver can read it: its numeric members, and a point's coordinates.</summary>
/// <param name="text">The problem. A member that is no number is followed only if this mentions it.</param>
internal sealed class TypeReader(Compilation compilation, Visibility visibility, NumberKind number, string text)
{
    /// <summary>How far members of members are followed. A property may have its owner's type.</summary>
    public const int MostDepth = 4;

    public static string AccessTo(ISymbol member) =>
        "{0}." + Names.Escape(member is IFieldSymbol { CorrespondingTupleField: { } item } ? item.Name : member.Name);

    public DataType Read(ITypeSymbol type, int depth = 0)
    {
        if (type.SpecialType == SpecialType.System_Boolean)
        {
            return new("bool", Members: [Member.OfFlag]);
        }

        var bare = new DataType(type.InCode(), type.AsNumberOrTime())
        {
            IsReference = type.IsReferenceType,
            IsSequence = type.IsSpan() || type.IsMemory() || SequenceReader.EnumeratedBy(type) is not null,
        };
        if (type is not INamedTypeSymbol named || !HasMembers(named))
        {
            return bare;
        }

        var packing = Packing.Of(named, number, compilation.Assembly, depth);
        List<Member> members = [];
        foreach (ISymbol member in visibility.MembersOf(named).Where(member => member.CanBeReferencedByName))
        {
            ITypeSymbol memberType = WellKnown.TypeOf(member)!;
            if (memberType.AsNumber() is not null || (depth < MostDepth && text.Contains(member.Name)))
            {
                members.Add(new(member.Name, AccessTo(member), Read(memberType, depth + 1), packing.OffsetOf(member)));
            }
        }

        // A date deconstructs into three numbers, but is no point.
        bool isDateOrTime = bare.IsTime || type.Is("System.DateOnly") || type.Is("System.TimeOnly");
        (List<Member> coordinates, string? maker) = isDateOrTime
            ? ([], null)
            : new PointReader(visibility, named, members).Read();
        return bare with
        {
            Members = [.. members],
            Coordinates = [.. coordinates],
            Maker = maker,
            PackedLength = packing.Length,
            NeedsLayoutTest = packing.IsPresumed,
        };
    }

    private static bool HasMembers(INamedTypeSymbol type) =>
        type.TypeKind is TypeKind.Struct or TypeKind.Class or TypeKind.Interface
        && type.OriginalDefinition.SpecialType is SpecialType.None or SpecialType.System_DateTime;
}
