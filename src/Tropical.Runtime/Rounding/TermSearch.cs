using System.Runtime.InteropServices;

#if TROPICAL_COMPILER
namespace Tropical.Generators.Shared;

#else
namespace Tropical.CompilerServices;

#endif

/// <summary>
/// Decides feasibility with the allowance for rounding, and finds the terms that decide an answer. A closed form is
/// monotone in its terms, so a term does not matter if the answer survives with 𝟘 in its place. The compiler shares
/// this file, so a warning at a call site names what the solver would.
/// </summary>
internal readonly ref struct TermSearch<TFormulas>
    where TFormulas : IFormulas
{
    private readonly DoubleField semifield;
    private readonly TFormulas formulas;
    private readonly ReadOnlySpan<Term> terms;
    private readonly Span<double> loosened;
    private readonly Span<double> trial;
    private readonly Span<Inexact> wholeTrial;
    private readonly Span<bool> isTermKept;
    private readonly Span<bool> isStatementKept;

    /// <param name="semifield">The problem's semifield.</param>
    /// <param name="formulas">Its closed form.</param>
    /// <param name="terms">The values of its terms.</param>
    /// <param name="memory">At least <see cref="MemoryFor"/> numbers.</param>
    public TermSearch(DoubleField semifield, TFormulas formulas, ReadOnlySpan<Term> terms, Span<double> memory)
    {
        int count = terms.Length;
        this.semifield = semifield;
        this.formulas = formulas;
        this.terms = terms;
        loosened = memory.Slice(0, count);
        trial = memory.Slice(count, count);
        wholeTrial = MemoryMarshal.Cast<double, Inexact>(memory.Slice(2 * count, Inexact.Length * count));
        Span<bool> flags = MemoryMarshal.Cast<double, bool>(memory.Slice((2 + Inexact.Length) * count));
        isTermKept = flags.Slice(0, count);
        isStatementKept = flags.Slice(count, StatementCount(terms));
        isTermKept.Fill(true);
        isStatementKept.Fill(true);
        for (int i = 0; i < count; i++)
        {
            loosened[i] = terms.At(i).Value.Loosened(semifield);
        }
    }

    /// <summary>The excess of the terms that are kept, each loosened by its allowance. NaN after an overflow.</summary>
    public double LoosenedExcess => formulas.Excess(Kept(areLoosened: true));

    /// <summary>The excess of the terms that are kept, as they were computed.</summary>
    public double Excess => formulas.Excess(Kept(areLoosened: false));

    /// <summary>Whether the terms that are kept cannot hold together, by more than rounding.</summary>
    public bool Conflicts => semifield.Above(LoosenedExcess, semifield.One) || WholeTermsConflict();

    public static int MemoryFor(ReadOnlySpan<Term> terms) =>
        ((2 + Inexact.Length) * terms.Length) + ((terms.Length + StatementCount(terms)) / sizeof(double)) + 1;

    public bool IsKept(int term) =>
        isTermKept[term] && isStatementKept[terms.At(term).Statement] && terms.At(term).Value.Value != semifield.Zero;

    /// <summary>Given a conflict, keeps some constraints that still conflict, none of which can be spared.</summary>
    public void KeepConflictingStatements()
    {
        isStatementKept[0] = false;
        for (var filter = new DeletionFilter(isStatementKept); filter.LeaveOutNext();)
        {
            filter.PutBackIf(!Conflicts);
        }
    }

    /// <summary>Given a conflict, keeps the terms of a single one: the worst among the fewest constraints.</summary>
    public void KeepOneConflict()
    {
        KeepConflictingStatements();
        double worst = LoosenedExcess;
        if (semifield.Above(worst, semifield.One))
        {
            for (var filter = new DeletionFilter(isTermKept); filter.LeaveOutNext();)
            {
                filter.PutBackIf(semifield.Above(worst, LoosenedExcess));
            }
        }

        // The worst excess may go round several conflicts at once.
        for (var filter = new DeletionFilter(isTermKept); filter.LeaveOutNext();)
        {
            filter.PutBackIf(!Conflicts);
        }
    }

    /// <summary>Keeps the terms that fix the optimum.</summary>
    public void KeepOptimum()
    {
        // The target is loosened, so that a term which adds only rounding to θ is dropped too.
        double target = formulas.Theta(Kept(areLoosened: true));
        for (var filter = new DeletionFilter(isTermKept); filter.LeaveOutNext();)
        {
            filter.PutBackIf(semifield.Above(target, formulas.Theta(Kept(areLoosened: false))));
        }
    }

    /// <summary>Whether θ is finite for these terms, whatever their size. If so, a θ of 𝟘 has underflowed.</summary>
    public bool IsBounded()
    {
        for (int i = 0; i < terms.Length; i++)
        {
            trial[i] = IsKept(i) ? semifield.One : semifield.Zero;
        }

        return formulas.Theta(trial) != semifield.Zero;
    }

    private static int StatementCount(ReadOnlySpan<Term> terms)
    {
        int last = 0;
        for (int i = 0; i < terms.Length; i++)
        {
            last = Math.Max(last, terms.At(i).Statement);
        }

        return last + 1;
    }

    private Span<double> Kept(bool areLoosened)
    {
        for (int i = 0; i < terms.Length; i++)
        {
            double value = areLoosened ? loosened[i] : terms.At(i).Value.Value;
            trial[i] = IsKept(i) ? value : semifield.Zero;
        }

        return trial;
    }

    /// <summary>Integers get no allowance, so among them alone only rounding that really occurs is forgiven.</summary>
    private bool WholeTermsConflict()
    {
        bool hasAny = false;
        for (int i = 0; i < terms.Length; i++)
        {
            bool counts = terms.At(i).IsWhole && IsKept(i);
            wholeTrial[i] = counts ? terms.At(i).Value : Inexact.Exact(semifield.Zero);
            hasAny |= counts;
        }

        return hasAny && formulas.Excess(wholeTrial).IsSurelyAboveOne(semifield);
    }
}
