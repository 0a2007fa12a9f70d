using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace Tropical.Generators.Roslyn;

/// <summary>Turns a method and its attribute into a <see cref="Problem"/>, and reports a bad signature.</summary>
internal static class ProblemReader
{
    public static string TextOf(AttributeData attribute) =>
        attribute.ConstructorArguments is [{ Value: string text }] ? text : "";

    public static Problem Read(
        Compilation compilation,
        IMethodSymbol method,
        AttributeData attribute,
        EquatableArray<Constant> constants,
        List<Mistake> mistakes
    )
    {
        string text = TextOf(attribute);
        (NumberType number, DataType? result) = ReadResult(method, mistakes);
        (Semifield semifield, string? summary) = ReadOptions(attribute, mistakes);
        var visibility = new Visibility(compilation, method);
        var types = new TypeReader(compilation, visibility, number.Kind, text);
        var reader = new ParameterReader(types, new SequenceReader(compilation, visibility), text, number, mistakes);
        var problem = new Problem(
            text,
            semifield,
            number,
            [.. method.Parameters.Select(reader.Read)],
            constants,
            summary
        )
        {
            Result = result,
            NamesSemifield = attribute.Named("Semifield") is not null,
        };
        if (mistakes.Count == 0)
        {
            mistakes.AddRange(Signatures.Check(problem));
        }

        return problem;
    }

    /// <summary>What the solver computes in, and the type of its result if that is another.</summary>
    private static (NumberType Number, DataType? Result) ReadResult(IMethodSymbol method, List<Mistake> mistakes)
    {
        ITypeSymbol? ofBatch = method
            .Parameters.Select(parameter => parameter.Type.ArgumentOf("Tropical.Optima"))
            .FirstOrDefault(type => type is not null);
        ITypeSymbol? ofResult = ofBatch ?? method.ReturnType.ArgumentOf("Tropical.Optimum");
        bool returnsRightly = method.RefKind == RefKind.None && (ofBatch is null || method.ReturnsVoid);
        NumberKind? kind = ofResult.AsNumberOrTime();

        // Integers and times are computed in doubles, which hold them exactly.
        bool needsDoubles = kind == NumberKind.Float && ofBatch is null && method.Parameters.Any(IsWholeUnknown);
        if (returnsRightly && !needsDoubles && NumberType.Of(kind) is { } number)
        {
            return (number, null);
        }

        bool isWhole = ofResult?.SpecialType is SpecialType.System_Int32 or SpecialType.System_Int64;
        if (returnsRightly && ofBatch is null && (needsDoubles || isWhole || kind?.IsTime() == true))
        {
            return (NumberType.Double, new(ofResult!.InCode(), kind));
        }

        mistakes.Add(
            new(
                MistakeKind.Signature,
                "A solver returns Optimum<double> or Optimum<float>; or an Optimum of int, long or a time, "
                    + "if its unknowns are such. "
                    + "A batch returns void, and has an Optima<double> or Optima<float> parameter."
            )
        );

        // The parameters say which number was meant, so that they are not blamed as well.
        bool Has(string type) => method.Parameters.Any(parameter => parameter.Type.ToDisplayString().Contains(type));
        return (Has("float") && !Has("double") ? NumberType.Float : NumberType.Double, null);
    }

    private static bool IsWholeUnknown(IParameterSymbol parameter)
    {
        ITypeSymbol? written =
            parameter.RefKind == RefKind.Out ? parameter.Type : parameter.Type.ArgumentOf("System.Span");
        IEnumerable<ITypeSymbol?> coordinates = written
            ?.GetMembers()
            .Where(member => member.Name is "X" or "x" or "Item1")
            .Select(WellKnown.TypeOf)
            ?? [];
        IEnumerable<IMethodSymbol> deconstructors = written?.GetMembers("Deconstruct").OfType<IMethodSymbol>() ?? [];
        static bool IsWhole(ITypeSymbol? type) => type.AsNumberOrTime()?.IsInteger() == true;
        return coordinates.Append(written).Any(IsWhole)
            || deconstructors.Any(method => method.Parameters.All(part => IsWhole(part.Type)));
    }

    private static (Semifield Semifield, string? Summary) ReadOptions(AttributeData attribute, List<Mistake> mistakes)
    {
        if (Semifield.From(attribute.Named("Semifield") as int? ?? 0) is not { } semifield)
        {
            mistakes.Add(new(MistakeKind.Signature, "Semifield must be MaxPlus, MinPlus, MaxTimes or MinTimes."));
            return (new(IsMax: true, IsTimes: false), null);
        }

        string? summary = attribute.Named("Summary") as string;
        if (summary is not null && !SyntaxFacts.IsValidIdentifier(summary))
        {
            string message = $"Summary is the name of a struct to generate, and '{summary}' is not a C# name.";
            mistakes.Add(new(MistakeKind.Signature, message));
            return (semifield, null);
        }

        return (semifield, summary);
    }
}
