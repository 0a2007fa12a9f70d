namespace Tropical.CompilerServices;

// Arithmetic that keeps track of rounding, and the questions that are asked off the fast path.
public abstract partial class Solver<T, TSemifield>
{
    /// <summary>A number of the data, which may have been rounded when it was typed.</summary>
    protected static Inexact Rounded(double value) => Inexact.Of(value);

    /// <inheritdoc cref="Rounded(double)"/>
    protected static Inexact Rounded(float value) => Inexact.Of(value);

    /// <summary>A number that is what it says.</summary>
    protected static Inexact Exactly(double value) => Inexact.Exact(value);

    /// <inheritdoc cref="Greater(T, T)"/>
    protected static Inexact Greater(Inexact a, Inexact b) => Inexact.Max(a, b);

    /// <inheritdoc cref="Lesser(T, T)"/>
    protected static Inexact Lesser(Inexact a, Inexact b) => Inexact.Min(a, b);

    /// <inheritdoc cref="Abs(T)"/>
    protected static Inexact Abs(Inexact a) => Inexact.Abs(a);

    /// <inheritdoc cref="Pow(T, double)"/>
    protected static Inexact Pow(Inexact a, double exponent) => Inexact.Pow(a, exponent);

    /// <inheritdoc cref="Positive(T)"/>
    protected static Inexact Positive(Inexact a) =>
        a.Value < 0 ? Inexact.Exact(double.NaN)
        : a.Value >= Field<T, TSemifield>.Widen(Field<T, TSemifield>.Endless) ? Inexact.Exact(double.PositiveInfinity)
        : Inexact.Abs(a);

    /// <summary>A sum with no elements yet.</summary>
    protected static Extreme<TSemifield> EmptySum() => default;

    /// <summary>The constraints that conflict, a bit for each, or 0 if they hold within rounding.</summary>
    protected static uint Conflict<TForm>(ReadOnlySpan<Term> terms)
        where TForm : IClosedForm => SecondLook<TSemifield, TForm>.Conflict(terms);

    /// <summary>Throws if θ is 𝟘 only because a product has underflowed.</summary>
    protected static void RequireUnbounded<TForm>(ReadOnlySpan<Term> terms)
        where TForm : IClosedForm
    {
        if (SecondLook<TSemifield, TForm>.IsBounded(terms))
        {
            throw Arguments.Overflow();
        }
    }

    /// <summary>Finds the elements that fix an optimum, or that conflict.</summary>
    protected static Witness Explain<TForm>(
        Optimum<T> result,
        ReadOnlySpan<Term> terms,
        ReadOnlySpan<Element> elements,
        string wording,
        bool isComplete = true
    )
        where TForm : IClosedForm =>
        result.Status == SolveStatus.Unbounded
            ? Explain(result, wording)
            : SecondLook<TSemifield, TForm>.Explain(
                result.IsOptimal ? Field<T, TSemifield>.Widen(result.Value) : null,
                result.Conflict,
                terms,
                elements,
                wording,
                isComplete
            );

    /// <summary>A witness with no items yet.</summary>
    protected static Witness Explain(Optimum<T> result, string wording, bool isComplete = true) =>
        new(
            result.Status,
            wording,
            result.IsOptimal ? Field<T, TSemifield>.Widen(result.Value)
                : result.Status == SolveStatus.Infeasible ? Field<double, TSemifield>.One
                : double.NaN,
            isComplete
        );

    /// <summary>Counts an entry of a trail towards the gap of a conflict.</summary>
    protected static void Weigh(ref Witness witness, Inexact entry)
    {
        if (witness.Status == SolveStatus.Infeasible)
        {
            witness.Amount = TSemifield.IsMax
                ? Field<double, TSemifield>.Multiply(witness.Amount, entry.Value)
                : Field<double, TSemifield>.Divide(witness.Amount, entry.Value);
        }
    }

    /// <summary>Adds an element to a witness.</summary>
    protected static void Blame(ref Witness witness, int statement, int parameter, int index = -1, int column = -1) =>
        witness.Add(new Cause(statement, parameter, index, column));
}
