namespace Tropical.Generators.Model;

/// <summary>Abandons the statement or the stage at hand, where going on would only report follow-on errors.</summary>
internal sealed class MistakeException(Mistake mistake) : Exception(mistake.Message)
{
    public MistakeException(MistakeKind kind, string message, Span? span = null)
        : this(new Mistake(kind, message, span)) { }

    public Mistake Mistake { get; } = mistake;

    /// <summary>Past a limit the whole problem is abandoned, so that it is not reached again and again.</summary>
    public bool IsFatal => Mistake.Kind == MistakeKind.TooLarge;
}
