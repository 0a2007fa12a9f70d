namespace Tropical.Generators.Model;

/// <summary>All that the compiler knows of a problem: its text, and what its names can mean.</summary>
/// <param name="Number">What the solver computes in.</param>
/// <param name="Summary">The name of the struct that takes the data in pieces, if one is wanted.</param>
internal sealed record Problem(
    string Text,
    Semifield Semifield,
    NumberType Number,
    EquatableArray<Parameter> Parameters,
    EquatableArray<Constant> Constants,
    string? Summary
)
{
    /// <summary>The words of the text that name numeric fields or properties, which a problem cannot read.</summary>
    public EquatableArray<string> Fields { get; init; }

    /// <summary>Whether the attribute says which semifield it is in.</summary>
    public bool NamesSemifield { get; init; }

    /// <summary>The type of the result's value, if that is not what the solver computes in.</summary>
    public DataType? Result { get; init; }

    /// <summary>Whether it has unknowns that are integers or times.</summary>
    public bool IsWhole => Unknowns.Any(unknown => unknown.Type.IsWhole);

    public bool IsBatch => Find(Role.Results) is not null;

    public IEnumerable<Parameter> Unknowns => Parameters.Where(parameter => parameter.IsUnknown);

    /// <summary>What its constants were rounded to. One float const among them is taken to taint them all.</summary>
    public NumberType ConstantType => Constants.Any(constant => constant.IsFloat) ? NumberType.Float : Number;

    /// <summary>Whether a constant is surely the number that was typed.</summary>
    public bool IsExact(Rational constant) => constant.IsInteger && constant.Abs.ToDouble() < ConstantType.WholeLimit;

    /// <summary>Some of its text, on one line and not too long, for a message.</summary>
    public string Quote(Span span) => span.Quote(Text);

    public Parameter? Find(Role role) => Parameters.FirstOrDefault(parameter => parameter.Role == role);
}

/// <summary>A numeric constant in scope, with its value written in the invariant culture.</summary>
internal sealed record Constant(string Name, string Value, bool IsFloat, bool IsPrivate = false);
