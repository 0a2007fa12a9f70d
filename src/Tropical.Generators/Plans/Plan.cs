using Tropical.Generators.Forms;
using Tropical.Generators.Ir;

namespace Tropical.Generators.Plans;

/// <summary>
/// How to solve a problem. It answers for itself what it needs of the data, what it can give, what it costs and how a
/// call is checked, so the stages after it never ask which method made it.
/// </summary>
/// <param name="terms">The terms that it solves from, if it is made of the tropical form.</param>
/// <param name="derivation">Which method was used, and how, for a person to read.</param>
internal abstract class Plan(ConvexProblem problem, IReadOnlyList<Term> terms, string derivation)
{
    public ConvexProblem Problem => problem;

    public IReadOnlyList<Term> Terms => terms;

    public string Derivation => derivation;

    public Semifield Semifield => problem.Semifield;

    /// <summary>What it computes from the data before anything is solved, each of which must be in range.</summary>
    public virtual IEnumerable<Monomial> Coefficients => terms.Select(term => term.Coefficient);

    /// <summary>What each number of the data must satisfy.</summary>
    public virtual IReadOnlyList<Guard> Guards => field ??= Guard.OnElements(Coefficients);

    /// <summary>Whether a number goes unchecked where the loops that it is in are empty.</summary>
    public virtual bool ChecksOnlyWhatItReads => false;

    /// <summary>What it evaluates besides what is guarded.</summary>
    public virtual IEnumerable<Expr> Expressions => [];

    /// <summary>The numbers that it reads from the parameters.</summary>
    public IReadOnlyList<Expr> Data =>
        field ??= [
            .. Guards
                .Select(guard => guard.Value)
                .Concat(Expressions)
                .Concat(problem.Lookups.SelectMany(lookup => lookup.Reads))
                .SelectMany(expr => expr.Data)
                .Distinct(),
        ];

    /// <summary>What the data must satisfy together, as far as that is simple to say.</summary>
    public virtual IReadOnlyList<Precondition> Preconditions => field ??= Precondition.Derive(Semifield, terms);

    /// <summary>Whether it is also a precondition that no cycle of differences is above 𝟙.</summary>
    public abstract bool MayHaveCycles { get; }

    /// <summary>The passes that reduce the data before anything is solved.</summary>
    public virtual IReadOnlyList<Pass> Passes => [];

    /// <summary>Its time and memory, for a person to read.</summary>
    public abstract string Cost { get; }

    /// <summary>Why it cannot solve a batch, or null if it can.</summary>
    public abstract Mistake? BatchObstacle { get; }

    /// <summary>Why it cannot take its data in pieces, as the end of a sentence; or null if it can.</summary>
    public abstract string? SummaryObstacle { get; }

    /// <summary>Whether any data could keep the objective finite.</summary>
    public bool CanBeBounded => CanBeBoundedBy(_ => true);

    /// <summary>Whether some of its terms, given by number, could keep the objective finite.</summary>
    public abstract bool CanBeBoundedBy(Func<int, bool> isPresent);

    /// <summary>
    /// The dimensions of which one must have an element for the objective to be finite. None if it cannot say.
    /// </summary>
    public virtual IReadOnlyList<Dimension> HeldUpBy => [];

    /// <summary>Its straight-line arithmetic, which can run with a problem in each lane; or null.</summary>
    public virtual ClosedForm? Formulas => null;

    /// <summary>A conflict in what is known of a call's data, or null. What is not known may hide one.</summary>
    public abstract KnownConflict? FindConflict(IKnownData data);

    /// <summary>Hands over what does the solving.</summary>
    public abstract T WithCore<T>(ICoreUser<T> user);
}
