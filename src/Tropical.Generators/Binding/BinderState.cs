using Tropical.Generators.Ir;

namespace Tropical.Generators.Binding;

/// <summary>What the binders of one problem share, and what they have found so far.</summary>
internal sealed class BinderState(Problem problem, Symbols symbols, Budget budget, List<Mistake> mistakes)
{
    public Problem Problem => problem;

    public Symbols Symbols => symbols;

    public Budget Budget => budget;

    public List<Mistake> Mistakes => mistakes;

    public bool UsesSemifield => symbols.UsesSemifield;

    public Readings Readings => field ??= new(this);

    public Layout Layout { get; } = new();

    /// <summary>The parameters, constants and definitions that have been used.</summary>
    public HashSet<string> UsedNames { get; } = [];

    /// <summary>Checks that need every length to be settled.</summary>
    public List<Func<Mistake?>> LateChecks { get; } = [];

    /// <summary>How often a parameter or an index has been read. A constant expression adds nothing to it.</summary>
    public int Reads { get; set; }

    public string Quote(Span span) => span.Quote(problem.Text);

    public Value? Report(MistakeKind kind, string message, Span span) => Report(new(kind, message, span));

    /// <summary>Always null, which is what an expression with a mistake binds to.</summary>
    public Value? Report(Mistake mistake)
    {
        if (mistake != Mistake.Reported)
        {
            mistakes.Add(mistake);
        }

        return null;
    }
}
