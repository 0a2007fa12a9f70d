using System.ComponentModel;
using Tropical.Operators;

namespace Tropical.CompilerServices;

/// <summary>
/// Theorem 1 for a large or run-time n, in O(n) memory. A generated solver includes the data, and then takes the steps
/// of the theorem in order. After each step that starts a product with B*, it feeds in the rows that
/// <see cref="NextRow"/> asks for, unless it has no B.
/// </summary>
/// <typeparam name="T"><see cref="double"/> or <see cref="float"/>.</typeparam>
/// <typeparam name="TSemifield">The semifield.</typeparam>
[EditorBrowsable(EditorBrowsableState.Never)]
public ref struct Theorem<T, TSemifield>
    where T : unmanaged
    where TSemifield : ISemifield
{
    private readonly int n;
    private readonly Scratch<T> scratch;
    private readonly PartVectors<T, TSemifield> parts;
    private Closure<T, TSemifield> closure;
    private Part? closing;
    private bool hasLoose;
    private T constant;
    private Extreme<TSemifield> condition;

    internal Theorem(int n, Span<T> stack)
    {
        const int ForParts = PartVectors<T, TSemifield>.Vectors;
        this.n = n;
        scratch = new Scratch<T>(checked((ForParts + Closure<T, TSemifield>.Vectors) * n), stack);
        parts = new PartVectors<T, TSemifield>(n, scratch.Span);
        closure = new Closure<T, TSemifield>(n, scratch.Span[(ForParts * n)..]);
        constant = Field<T, TSemifield>.Zero;
        IsValid = true;
    }

    /// <summary>Whether all that was included is a number that does not tighten without end.</summary>
    public bool IsValid { readonly get; private set; }

    /// <summary>Whether a constraint without x fails.</summary>
    public readonly bool ConditionFails =>
        Field<double, TSemifield>.Above(Extreme<TSemifield>.Loosen(condition.Value), Field<double, TSemifield>.One);

    /// <summary>Whether Tr(B) is above 𝟙, once <see cref="SearchCycles"/> has finished.</summary>
    public bool HasCycle { readonly get; private set; }

    /// <summary>Whether h⁻B*g is above 𝟙, once h⁻ is closed.</summary>
    public readonly bool BoundsConflict =>
        Field<T, TSemifield>.Above(
            Finite(Rows<T, TSemifield>.Dot(parts.Keys(Part.H), parts.Keys(Part.G))),
            Field<T, TSemifield>.One
        );

    /// <summary>θ = (q⁻B*p)^(1/2) ⊕ h⁻B*p ⊕ q⁻B*g, once q⁻ and h⁻ are closed.</summary>
    public readonly T Theta
    {
        get
        {
            T withoutG = Field<T, TSemifield>.Add(Root(parts.Dot(Part.Q, Part.P)), parts.Dot(Part.H, Part.P));
            T rest = Field<T, TSemifield>.Add(parts.Dot(Part.Q, Part.G), constant);
            return Finite(Field<T, TSemifield>.Add(withoutG, rest));
        }
    }

    /// <summary>In a plus semifield, adds a whole vector to p or g, or its conjugate to q⁻ or h⁻.</summary>
    public void Include(Part part, scoped ReadOnlySpan<T> data) =>
        IsValid &= Rows<T, TSemifield>.Include(
            parts.Values(part),
            parts.Keys(part),
            data,
            conjugate: part is Part.Q or Part.H
        );

    /// <summary>Adds to one entry of a part. For B that is an entry of the row or column asked for.</summary>
    public void Include(Part part, int i, Inexact entry)
    {
        T value = Real<T>.Number(entry.Value);
        IsValid &= Field<T, TSemifield>.Above(Field<T, TSemifield>.Top, value);
        if (part == Part.Constant)
        {
            constant = Field<T, TSemifield>.Add(constant, value);
        }
        else if (part == Part.Condition)
        {
            condition.Take(entry, 0);
        }
        else
        {
            parts.Include(part, i, entry);
        }
    }

    /// <summary>Checks a matrix whose rows are to be taken as they are.</summary>
    public void Check(scoped ReadOnlySpan<T> matrix) => IsValid &= AreValid(matrix);

    /// <summary>
    /// Promises that each loop over <see cref="NextRow"/> has one over <see cref="NextColumn"/> after it.
    /// </summary>
    public void OfferColumns() => closure.HasColumns = true;

    /// <summary>Starts the test of Tr(B) ≤ 𝟙.</summary>
    public void SearchCycles()
    {
        closure.StartCycleSearch();
        closing = Part.B;
    }

    /// <summary>Starts to replace q⁻ or h⁻ with its product with B*.</summary>
    public void Close(Part part)
    {
        closure.Start(parts.Values(part), parts.Keys(part), isColumn: false);
        closing = part;
    }

    /// <summary>Starts on the least solution, B* times the lower bound on u.</summary>
    public void CloseLowerBound(T theta)
    {
        parts.SetBounds(theta);
        closure.Start(parts.Lower, parts.Lower, isColumn: true);
    }

    /// <summary>Notes where each element wants to be, before q⁻ is closed.</summary>
    public readonly void FindWishes() => WishedPoint<T, TSemifield>.Find(parts);

    /// <summary>Clamps the wishes between the least solution, just closed, and the greatest.</summary>
    public readonly void ClampWishes() => WishedPoint<T, TSemifield>.Clamp(parts, closure.Values);

    /// <summary>Starts on the least solution above the wishes.</summary>
    public void RaiseWishes() => closure.Start(parts.Wishes, parts.Wishes, isColumn: true);

    /// <summary>Starts on the greatest solution below the wishes.</summary>
    public void LowerWishes() => WishedPoint<T, TSemifield>.Lower(parts, ref closure);

    /// <summary>Makes each wish the mean of those two.</summary>
    public readonly void AverageWishes() => WishedPoint<T, TSemifield>.Average(parts, closure.Values);

    /// <summary>Starts on the least solution that grants the wishes.</summary>
    public void GrantWishes() => WishedPoint<T, TSemifield>.Grant(parts, ref closure);

    /// <summary>Starts on the greatest values of the elements that have no least one, given the others.</summary>
    public void CapLoose() => hasLoose = WishedPoint<T, TSemifield>.CapLoose(parts, ref closure);

    /// <summary>Gives those elements a value, and starts to close the point upwards.</summary>
    public void PlaceLoose()
    {
        if (hasLoose)
        {
            WishedPoint<T, TSemifield>.PlaceLoose(parts, ref closure);
        }
    }

    /// <summary>Chooses u between the least and the greatest solution, and starts on x = B*u.</summary>
    /// <param name="alpha">A fraction for each coordinate, or nothing for the middle.</param>
    public void Choose(scoped ReadOnlySpan<T> alpha)
    {
        Span<T> u = closure.Values,
            upper = parts.Upper;
        for (int i = 0; i < n; i++)
        {
            u[i] = alpha.IsEmpty
                ? Intervals<T, TSemifield>.DefaultPoint(u[i], upper[i])
                : Field<T, TSemifield>.Between(u[i], upper[i], alpha.At(i));
        }

        closure.Start(u, u, isColumn: true);
    }

    /// <summary>The same for a pick, after which <see cref="CapLoose"/> places what has no such end.</summary>
    public void Pick(scoped ReadOnlySpan<T> alpha)
    {
        Span<T> u = closure.Values;
        for (int i = 0; i < n; i++)
        {
            parts.Wishes[i] = u[i] = Field<T, TSemifield>.Picked(u[i], parts.Upper[i], alpha.At(i));
        }

        closure.Start(u, u, isColumn: true);
    }

    /// <summary>Writes the point that was chosen, kept inside g and h, which rounding could otherwise cross.</summary>
    public readonly void CopyTo(scoped Span<T> x)
    {
        Span<T> point = closure.Values,
            upper = parts.Values(Part.H);
        Rows<T, TSemifield>.Accumulate(point, Field<T, TSemifield>.One, parts.Values(Part.G));
        for (int i = 0; i < n; i++)
        {
            T bound = Field<T, TSemifield>.Invert(upper[i]);
            point[i] =
                !Field<T, TSemifield>.IsFinite(point[i]) ? throw Arguments.Overflow()
                : Field<T, TSemifield>.Above(point[i], bound) ? bound
                : point[i];
        }

        point.CopyTo(x);
    }

    /// <summary>Starts on one row of B*.</summary>
    public void CloseRow(int i) => closure.StartRowOfStar(i);

    /// <summary>Writes the row of B* that was closed.</summary>
    public readonly void CopyRowTo(scoped SolutionSet<T> set, int i) => closure.Values.CopyTo(set.Storage[(i * n)..]);

    /// <summary>Writes the bounds on u.</summary>
    public readonly void CopyBoundsTo(scoped SolutionSet<T> set, T theta)
    {
        parts.SetBounds(theta);
        parts.Lower.CopyTo(set.Storage[(n * n)..]);
        parts.Upper.CopyTo(set.Storage[(n * (n + 1))..]);
    }

    /// <summary>Names the row of B that the current product needs next, if it is not finished.</summary>
    public bool NextRow(out int i)
    {
        if (closure.NextRow(out i) && IsValid)
        {
            return true;
        }

        if (closing == Part.B)
        {
            HasCycle = closure.FindCycle() >= 0;

            // A product that has overflowed stops gaining, and could hide a cycle.
            if (Field<T, TSemifield>.IsTimes && IsValid && !HasCycle && !AreValid(closure.Keys))
            {
                throw Arguments.Overflow();
            }
        }
        else if (closing is { } part)
        {
            closure.Values.CopyTo(parts.Values(part));
            closure.Keys.CopyTo(parts.Keys(part));
            closure.Parents.CopyTo(parts.Parents(part));
        }

        closing = null;
        return false;
    }

    /// <summary>Names the column of B that the current product needs next, once it needs no more rows.</summary>
    public bool NextColumn(out int k) => closure.NextColumn(out k);

    /// <summary>Takes the column that was asked for from a stored matrix.</summary>
    public void TakeColumn(scoped ReadOnlySpan<T> matrix, int k)
    {
        Span<T> column = parts.Values(Part.B);
        for (int i = 0; i < n; i++)
        {
            column[i] = matrix.At((i * n) + k);
        }

        closure.Take(column, []);
        parts.Clear(Part.B);
    }

    /// <summary>Takes the row that was asked for from a stored matrix.</summary>
    public void TakeRow(scoped ReadOnlySpan<T> row) => closure.Take(row, []);

    /// <summary>Takes the row or the column that was asked for from the entries just included.</summary>
    public void TakeRow()
    {
        closure.Take(parts.Values(Part.B), parts.Keys(Part.B));
        parts.Clear(Part.B);
    }

    /// <summary>The entries that cannot hold together.</summary>
    public readonly Trail ConflictTrail() =>
        ConditionFails ? new(Part.Condition, 0, Part.Condition, [])
        : HasCycle ? new(Part.B, closure.FindCycle(), Part.B, closure.Parents)
        : parts.HeaviestPath(Part.H, Part.G, areLoosened: true);

    /// <summary>The entries that fix θ.</summary>
    public readonly Trail OptimumTrail(T theta) =>
        theta == constant ? new(Part.Constant, 0, Part.Constant, [])
        : theta == parts.Dot(Part.H, Part.P) ? parts.HeaviestPath(Part.H, Part.P, areLoosened: false)
        : theta == parts.Dot(Part.Q, Part.G) ? parts.HeaviestPath(Part.Q, Part.G, areLoosened: false)
        : parts.HeaviestPath(Part.Q, Part.P, areLoosened: false);

    /// <summary>Gives back the working memory.</summary>
    public readonly void Dispose() => scratch.Dispose();

    /// <summary>Whether every number is a valid entry of a matrix or of a lower bound.</summary>
    private static bool AreValid(ReadOnlySpan<T> values) =>
        Rows<T, TSemifield>.AllBelow(values, Field<T, TSemifield>.Top);

    private static T Root(T value) => Field<T, TSemifield>.IsTimes ? Real<T>.Sqrt(value) : value * Real<T>.Number(0.5);

    private static T Finite(T value) =>
        Field<T, TSemifield>.IsFinite(value) || Field<T, TSemifield>.IsZero(value) ? value : throw Arguments.Overflow();
}
