namespace Tropical.Generators.Model;

/// <summary>Something to tell the user, at characters of the problem, at a parameter, or else at the method's name.</summary>
internal sealed record Mistake(MistakeKind Kind, string Message, Span? Span = null)
{
    /// <summary>The ordinal of the parameter at fault.</summary>
    public int? Parameter { get; init; }

    public EquatableArray<Rewrite> Rewrites { get; init; }

    /// <summary>The declaration of a parameter that would give an unknown name a meaning.</summary>
    public string? MissingParameter { get; init; }

    public bool IsError => Kind < MistakeKind.UnusedParameter;
}

/// <summary>Text that would put a mistake right, in place of the characters at fault.</summary>
/// <param name="Key">The same for the same choice at other places, so that Fix All can repeat it.</param>
internal sealed record Rewrite(string Key, string Title, Span Span, string Text);

/// <summary>The number is that of the diagnostic id, so it never changes.</summary>
internal enum MistakeKind
{
    Syntax = 1,
    UnknownName = 2,
    Shape = 3,
    Index = 4,
    NotConvex = 5,
    NotLinear = 6,
    TwoReadings = 7,
    Contradiction = 8,
    Signature = 9,
    NotPartial = 10,
    NotSupported = 11,
    TooLarge = 12,
    SetShape = 13,
    Definition = 14,
    Semifield = 15,
    OldLanguage = 16,

    UnusedParameter = 101,
    NeverBounded = 102,

    BrokenPrecondition = 201,
    InvalidArgument = 202,
    WrongLength = 203,
    InfeasibleCall = 204,
    UnboundedCall = 205,
}

/// <summary>Abandons the statement or the stage at hand, where going on would only report follow-on errors.</summary>
internal sealed class MistakeException(Mistake mistake) : Exception(mistake.Message)
{
    public MistakeException(MistakeKind kind, string message, Span? span = null)
        : this(new Mistake(kind, message, span))
    {
    }

    public Mistake Mistake { get; } = mistake;

    /// <summary>Past a limit the whole problem is abandoned, so that it is not reached again and again.</summary>
    public bool IsFatal => Mistake.Kind == MistakeKind.TooLarge;
}
