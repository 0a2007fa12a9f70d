using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;

namespace Tropical.Generators.Roslyn;

/// <summary>Finds what is wrong with one parameter. <see cref="Signatures"/> checks them together.</summary>
/// <param name="element">The type of its elements, if it is a collection.</param>
/// <param name="number">What the solver computes in.</param>
internal sealed class ParameterChecks(
    IParameterSymbol symbol,
    Parameter parameter,
    ITypeSymbol? element,
    NumberType number
)
{
    private string Name => $"'{symbol.Name}'";

    private string T => number.Keyword;

    private bool IsOut => symbol.RefKind == RefKind.Out;

    private bool IsCollection => element is not null;

    private IEnumerable<NumberKind?> Numbers => parameter.Type.Parts.Select(part => part.Number);

    /// <param name="text">The problem.</param>
    public Mistake? FirstMistake(string text)
    {
        if (
            parameter.Role == Role.Data
            && !IsCollection
            && IsIndexedIn(text)
            && !parameter.Type.IsPoint
            && SequenceReader.EnumeratedBy(symbol.Type) is { } item
        )
        {
            if (item.Name == nameof(KeyValuePair<,>))
            {
                return new(MistakeKind.Signature, $"An index counts from 0, so pass the values of {Name} in an array.");
            }

            string list = $"IReadOnlyList<{item.ToDisplayString(SymbolDisplayFormat.MinimallyQualifiedFormat)}>";
            string message =
                $"A solver may read its data twice, so {Name} needs an indexer. Declare it as an {list} or an array.";
            return new(MistakeKind.Signature, message) { BetterType = $"IReadOnlyList<{item.InCode()}>" };
        }

        if (parameter.IsUnknown && Regex.IsMatch(text, $@"\[\s*{symbol.Name}\s*[\],]"))
        {
            return new(
                MistakeKind.NotSupported,
                $"{Name} is an unknown that picks an element, and a choice among candidates cannot be solved for. "
                    + "Loop over the candidates in C#, and keep the best."
            );
        }

        string? fault = AttributeFault() ?? RoleFault();
        return fault is null ? null : new(MistakeKind.Signature, fault);
    }

    private bool IsIndexedIn(string text) =>
        symbol.Type is not IArrayTypeSymbol
        && Regex.IsMatch(text, $@"(?<![\w.]){symbol.Name}(?![\p{{Ll}}\p{{Lu}}\d.])");

    private string? AttributeFault()
    {
        if (parameter.Size is <= 0 or > 1_000_000)
        {
            return "[Size] is a length from 1 to 1000000.";
        }

        if (parameter.Size is not null && parameter.Container != Container.Span)
        {
            return $"[Size] fixes the length of a span, an array or a list, which {Name} is not.";
        }

        if (parameter.IsEach && (!IsCollection || parameter.Container == Container.Matrix))
        {
            return $"[Each] marks a span with a value for each problem, which {Name} is not.";
        }

        return null;
    }

    private string? RoleFault()
    {
        if (parameter.Role == Role.Witness)
        {
            return IsOut ? null : $"Declare {Name} as 'out Witness'.";
        }

        if (parameter.Role == Role.Pick)
        {
            bool isSpanOfNumbers =
                parameter is { Container: Container.Span, IsContiguous: true } && parameter.Type.Number == number.Kind;
            return isSpanOfNumbers && !IsOut ? null : $"[Pick] goes on a ReadOnlySpan<{T}>.";
        }

        if (IsOut && (IsCollection || parameter.Role == Role.Results))
        {
            string asSpan =
                IsCollection && !symbol.Type.IsSpan() && parameter.Role != Role.Set ? $", as a Span<{T}>" : "";
            return $"A solver allocates nothing, so the caller provides {Name}. Declare it without 'out'{asSpan}.";
        }

        if (symbol.RefKind == RefKind.Ref && !IsCollection)
        {
            return $"'ref' does not say whether {Name} is data or an unknown. "
                + "Use 'in' or nothing for data, and 'out' for an unknown.";
        }

        return parameter.IsUnknown ? UnknownFault() : null;
    }

    private string? UnknownFault()
    {
        if (
            parameter.Container == Container.Matrix
            || (parameter.Container == Container.Span && !CanHoldAnswer(parameter.Type))
        )
        {
            string ofPoints = parameter.Type.IsPoint ? "For many points, use a span for each coordinate. " : "";
            return $"A span that the method can write is an unknown, and must hold {T}, an integer type, TimeSpan, "
                + $"DateTime or DateTimeOffset. {ofPoints}If {Name} is data, make it a ReadOnlySpan.";
        }

        IEnumerable<ISymbol> members = (element ?? symbol.Type).GetMembers();
        bool usesConstructor = parameter.Type.Maker?.Contains('=') != true;
        if (usesConstructor && members.Any(member => member.IsRequired()))
        {
            return $"{Name} has required members, so its constructor alone cannot make it. "
                + "Use another point type for the unknown.";
        }

        if (usesConstructor && members.Any(IsForbiddenConstructor))
        {
            return $"The constructor that would make {Name} is obsolete. Use another point type for the unknown.";
        }

        if (parameter.Type is { IsPoint: true, Maker: null })
        {
            string names = Words.List(parameter.Type.Coordinates.Select(coordinate => coordinate.Name));
            return $"Nothing can make {Name} from {names} alone. Give its type a constructor with just those "
                + $"parameters, or let them be set; or solve for a Point{parameter.Type.Coordinates.Count}<{T}>.";
        }

        if (parameter.Role is Role.Segment or Role.Set && parameter.Type.IsWhole)
        {
            string shape = parameter.Role == Role.Set ? "Span" : "point";
            return $"The best whole answers are separate points, which {Name} cannot hold. "
                + $"Make it a {shape}, and add a [Pick] parameter to choose among them.";
        }

        if (parameter.Role == Role.Segment && Numbers.Any(kind => kind != number.Kind))
        {
            return $"{Name} must be a Segment2<{T}>, as the result is in {T}.";
        }

        bool canHoldAnswer = parameter.Type.IsPoint
            ? Numbers.All(kind => kind is NumberKind.Double or NumberKind.Float) || parameter.Type.Parts.All(IsWhole)
            : CanHoldAnswer(parameter.Type);
        return canHoldAnswer
            ? null
            : $"An unknown is a {T}, an integer, a TimeSpan, DateTime or DateTimeOffset, a point, a span of numbers, "
                + $"a Segment2<{T}> or a SolutionSet<{T}>, and {Name} is none of these.";
    }

    /// <summary>The range of a native integer is not known until it runs.</summary>
    private static bool IsWhole(DataType type) =>
        type.Number?.IsInteger() == true && !Regex.IsMatch(type.Name, "^nu?int$|IntPtr$");

    private bool CanHoldAnswer(DataType type) => type.Number == number.Kind || IsWhole(type);

    private bool IsForbiddenConstructor(ISymbol member) =>
        member is IMethodSymbol { MethodKind: MethodKind.Constructor } constructor
        && constructor.Parameters.Select(taken => taken.Type.AsNumber()).SequenceEqual(Numbers)
        && Deprecations.IsForbidden(constructor, (IMethodSymbol)symbol.ContainingSymbol);
}
