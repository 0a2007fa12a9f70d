using Tropical.CompilerServices;
using Tropical.Operators;

namespace Tropical;

/// <summary>
/// Every solution of Theorem 1: x = B*u for each finite u with <see cref="Lower"/> ≤ u ≤ <see cref="Upper"/>, in the
/// order of the semifield. It is a view of memory that the caller owns, which a solver fills in.
/// </summary>
/// <typeparam name="T"><see cref="double"/> or <see cref="float"/>.</typeparam>
public readonly ref struct SolutionSet<T>
    where T : unmanaged
{
    /// <summary>Makes a set in a new array.</summary>
    /// <param name="dimension">The number of unknowns.</param>
    public SolutionSet(int dimension)
        : this(dimension, new T[StorageLength(dimension)]) { }

    /// <summary>Makes a set in the given memory, without allocating.</summary>
    /// <param name="dimension">The number of unknowns.</param>
    /// <param name="storage">At least <see cref="StorageLength"/> elements.</param>
    public SolutionSet(int dimension, Span<T> storage)
    {
        int length = StorageLength(dimension);
        ArgumentOutOfRangeException.ThrowIfLessThan(storage.Length, length, nameof(storage));
        Dimension = dimension;
        Storage = storage[..length];
        if (Real<T>.IsSupported)
        {
            Storage[^1] = Real<T>.NaN;
        }
    }

    /// <summary>The number of unknowns, n.</summary>
    public int Dimension { get; }

    /// <summary>B*, n × n and row-major.</summary>
    public ReadOnlySpan<T> Star => Storage[..(Dimension * Dimension)];

    /// <summary>The lower bound on u, g ⊕ θ⁻¹p.</summary>
    public ReadOnlySpan<T> Lower => Storage.Slice(Dimension * Dimension, Dimension);

    /// <summary>The upper bound on u, ((h⁻ ⊕ θ⁻¹q⁻)B*)⁻, which is also the greatest solution.</summary>
    public ReadOnlySpan<T> Upper => Storage.Slice(Dimension * (Dimension + 1), Dimension);

    /// <summary>
    /// B*, both bounds, and last the semifield, which the solver cannot set in a struct passed by value.
    /// </summary>
    internal Span<T> Storage { get; }

    /// <summary>How many elements a set needs.</summary>
    /// <param name="dimension">The number of unknowns.</param>
    public static int StorageLength(int dimension)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(dimension, nameof(dimension));
        return checked((dimension * (dimension + 2)) + 1);
    }

    /// <summary>Computes the member x = B*u.</summary>
    /// <param name="u">A finite vector between <see cref="Lower"/> and <see cref="Upper"/>.</param>
    /// <param name="x">Receives the member. It may not overlap <paramref name="u"/> or the set.</param>
    /// <exception cref="ArgumentException">A length is wrong, or <paramref name="u"/> is out of its bounds.</exception>
    /// <exception cref="InvalidOperationException">No solver has found an optimum for this set.</exception>
    public void GetMember(ReadOnlySpan<T> u, Span<T> x) => Member(u, x, isFraction: false);

    /// <summary>
    /// Computes the member whose u lies the given fractions of the way from the lower bound to the upper.
    /// </summary>
    /// <param name="alpha">
    /// A number in [0, 1] for each coordinate. All zeros give the least solution, and all ones the greatest. A
    /// coordinate that has no such end takes the other one that the rest leave it.
    /// </param>
    /// <param name="x">Receives the member. It may not overlap <paramref name="alpha"/> or the set.</param>
    /// <exception cref="ArgumentException">A length is wrong, or a fraction is not in [0, 1].</exception>
    /// <exception cref="InvalidOperationException">No solver has found an optimum for this set.</exception>
    public void At(ReadOnlySpan<T> alpha, Span<T> x) => Member(alpha, x, isFraction: true);

    private void Member(ReadOnlySpan<T> choice, Span<T> x, bool isFraction)
    {
        if (Storage.IsEmpty || Real<T>.IsNaN(Storage[^1]))
        {
            throw new InvalidOperationException("The set has no members: no solver has found an optimum for it.");
        }

        string name = isFraction ? "alpha" : "u";
        Arguments.RequireLength(choice.Length, Dimension, name);
        Arguments.RequireLength(x.Length, Dimension, nameof(x));
        Arguments.RequireApart<T, T>(x, nameof(x), choice, name);
        Arguments.RequireApart<T, T>(x, nameof(x), Storage, "the set");
        if (isFraction)
        {
            Arguments.RequireFractions(choice, name);
        }

        switch ((Semifield)Real<T>.ToDouble(Storage[^1]))
        {
            case Semifield.MaxPlus:
                Member<MaxPlus>(choice, x, isFraction);
                break;
            case Semifield.MinPlus:
                Member<MinPlus>(choice, x, isFraction);
                break;
            case Semifield.MaxTimes:
                Member<MaxTimes>(choice, x, isFraction);
                break;
            default:
                Member<MinTimes>(choice, x, isFraction);
                break;
        }
    }

    /// <summary>Where the bounds meet, rounding may leave them crossed, so they are compared in either order.</summary>
    private bool IsWithinBounds(T u, int k) =>
        u >= Real<T>.Lesser(Lower.At(k), Upper.At(k)) && u <= Real<T>.Greater(Lower.At(k), Upper.At(k));

    /// <summary>
    /// Where u has no lower bound, the other coordinates may still hold x up, and going lower changes nothing.
    /// </summary>
    private T LowEnd<TSemifield>(int k)
        where TSemifield : ISemifield
    {
        T low = Lower.At(k);
        for (int i = 0; i < Dimension && Field<T, TSemifield>.IsZero(Lower.At(k)); i++)
        {
            low = Field<T, TSemifield>.Add(
                low,
                Field<T, TSemifield>.Multiply(Star.At((k * Dimension) + i), Lower.At(i))
            );
        }

        return low;
    }

    private void Member<TSemifield>(ReadOnlySpan<T> choice, Span<T> x, bool isFraction)
        where TSemifield : ISemifield
    {
        x.Fill(Field<T, TSemifield>.Zero);
        for (int k = 0; k < Dimension; k++)
        {
            T u = isFraction
                ? Field<T, TSemifield>.Picked(LowEnd<TSemifield>(k), Upper.At(k), choice.At(k))
                : choice.At(k);
            if (!isFraction && !(Field<T, TSemifield>.IsFinite(u) && IsWithinBounds(u, k)))
            {
                throw Arguments.Bad(
                    "u",
                    $"u[{k}] is {u}, but must be finite and between {Lower.At(k)} and {Upper.At(k)}."
                );
            }

            AddColumn<TSemifield>(k, u, x);
        }

        if (isFraction)
        {
            PlaceLoose<TSemifield>(x);
        }
    }

    /// <summary>What a pick has left with no value takes its greatest given the others, or else 𝟙.</summary>
    private void PlaceLoose<TSemifield>(Span<T> x)
        where TSemifield : ISemifield
    {
        using var scratch = new Scratch<T>(Dimension, stackalloc T[Scratch<T>.StackLength]);
        x.CopyTo(scratch.Span);
        Span<T> picked = scratch.Span;
        for (int k = 0; k < Dimension; k++)
        {
            if (Field<T, TSemifield>.IsZero(picked[k]))
            {
                T inverse = Field<T, TSemifield>.Invert(Upper.At(k));
                for (int i = 0; i < Dimension; i++)
                {
                    T cap = Field<T, TSemifield>.IsZero(picked[i]) ? picked[i] : Field<T, TSemifield>.Invert(picked[i]);
                    T path = Field<T, TSemifield>.Multiply(Star.At((i * Dimension) + k), cap);
                    inverse = Field<T, TSemifield>.Add(inverse, path);
                }

                T greatest = Field<T, TSemifield>.Invert(inverse);
                AddColumn<TSemifield>(k, Field<T, TSemifield>.Between(picked[k], greatest, default), x);
            }
        }
    }

    private void AddColumn<TSemifield>(int k, T u, Span<T> x)
        where TSemifield : ISemifield
    {
        for (int i = 0; i < Dimension; i++)
        {
            x[i] = Field<T, TSemifield>.Add(x[i], Field<T, TSemifield>.Multiply(Star.At((i * Dimension) + k), u));
        }
    }
}
