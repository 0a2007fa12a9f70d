using System.ComponentModel;

namespace Tropical.CompilerServices;

/// <summary>
/// The search that does not round, and ends on every input. While <see cref="Next"/> asks, a generated solver writes
/// each limit of its problem, at each element, to <see cref="Add"/>.
/// </summary>
/// <remarks>
/// Of long data it keeps only a sample, and solves that. Each further pass adds a sample of the instances that upset
/// what was found, until none does (Clarkson, 1995). Each thread keeps one, and its arrays come from the shared pool.
/// </remarks>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed unsafe class ExactSimplex : IDisposable
{
    /// <summary>The first pass keeps so many instances for each doubling of their number.</summary>
    private const int FirstSample = 128;

    [ThreadStatic]
    private static ExactSimplex? idle;

    private readonly Workspace space = new();
    private readonly Decision decision;

    /// <summary>A bit for each instance, in the order of a pass, that is set if it is on the tape.</summary>
    private RentedList<ulong> isKept;
    private Findings* findings;
    private bool isFloat;
    private bool allowanceIsRounding;
    private bool explains;
    private int passes;
    private long seen;
    private long candidates;
    private long stride;

    private ExactSimplex() => decision = new(space);

    /// <summary>An unknown coordinate.</summary>
    public Piecewise this[int coordinate] => new(space.Tape, coordinate);

    /// <summary>Solves what has been kept, and says whether another pass is needed.</summary>
    public bool Next()
    {
        bool isSettled = passes > 1 && candidates == 0;
        if (isSettled || (passes > 0 && !Solve()))
        {
            return false;
        }

        (passes, seen, candidates, stride) = (passes + 1, 0, 0, 1);
        return true;
    }

    /// <summary>Takes a piece of the objective; or of a constraint, a function that must not be positive.</summary>
    public void Add(Citation origin, Piecewise function)
    {
        (int word, ulong bit) = ((int)(seen / Limbs.Bits), 1ul << (int)(seen++ % Limbs.Bits));
        if (word == isKept.Count)
        {
            isKept.Add(0);
        }

        if (!space.Tape.TryClose(origin, function))
        {
            return;
        }

        int instance = space.Tape.InstanceCount - 1;
        bool isWanted =
            passes == 1
                ? space.Hints.Match(origin, instance) || IsInSample()
                : (isKept[word] & bit) == 0 && space.Upsets(instance) && IsInSample();
        if (isWanted)
        {
            isKept[word] |= bit;
            return;
        }

        space.Tape.DropLast();
        space.IsPartial = true;
    }

    /// <summary>Returns its memory.</summary>
    public void Dispose()
    {
        space.Release();
        isKept.Release();
        idle = this;
    }

    internal static ExactSimplex Rent(int count, bool isFloat, double allowance, bool explains, Findings* findings)
    {
        // A property that a pass reads could call another solver, which then finds none idle.
        ExactSimplex exact = idle ?? new();
        idle = null;
        (exact.isFloat, exact.explains, exact.passes) = (isFloat, explains, 0);
        exact.findings = findings;
        exact.allowanceIsRounding = allowance > 0 && (isFloat || allowance <= Magnitudes.DoubleAllowance);
        exact.space.Tape.Reset(count);
        return exact;
    }

    internal void Hint(Cut row) => space.Hints.Add(row, space.Tape.Count);

    private bool IsInSample()
    {
        long sample = (long)FirstSample << Math.Min(passes - 1, 32);
        stride *= candidates >= 2 * sample * stride ? 2 : 1;
        return candidates++ % stride == 0;
    }

    /// <summary>True if the answer must still be tried on the instances that are not on the tape.</summary>
    private bool Solve()
    {
        space.Bind();
        (Verdict verdict, ExactSearch search) = decision.Decide(isFloat, allowanceIsRounding);
        (findings->Value, findings->CitedCount) = (double.NegativeInfinity, 0);
        if (verdict == Verdict.Conflict)
        {
            space.IsPartial = false;
            new ConflictWitness(space, decision, findings).Write(search, explains);
        }
        else if (verdict == Verdict.Optimal)
        {
            new ExactFaceWalk(search, space.Tape, findings, isFloat).Walk();
        }

        return space.IsPartial;
    }
}
