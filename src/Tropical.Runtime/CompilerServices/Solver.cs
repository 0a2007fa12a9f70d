using System.ComponentModel;

namespace Tropical.CompilerServices;

/// <summary>
/// The vocabulary of generated solvers, which is not for use by hand. They inherit it so that their formulas can use
/// short names that nothing in the user's project can shadow. Each of its base classes adds the words for one job.
/// </summary>
/// <remarks>
/// This class itself names a bad element, from a format such as <c>r[{0}].X</c> and up to three indices.
/// </remarks>
/// <typeparam name="T"><see cref="double"/> or <see cref="float"/>.</typeparam>
/// <typeparam name="TSemifield">The semifield.</typeparam>
[EditorBrowsable(EditorBrowsableState.Never)]
public abstract partial class Solver<T, TSemifield>
#if NET10_0_OR_GREATER
    : SolverFirstRelease<T, TSemifield>
#else
    : SolverSecondLook<T, TSemifield>
#endif
    where T : unmanaged
    where TSemifield : ISemifield
{
    /// <summary>Which way a number makes the problem harder, in the ordinary order.</summary>
    [Flags]
    protected enum Tightens
    {
        /// <summary>It only enters ordinary arithmetic, whose result is checked.</summary>
        Indirectly = 0,

        /// <summary>As it grows.</summary>
        Upwards = 1,

        /// <summary>As it shrinks.</summary>
        Downwards = 2,

        /// <summary>Either way, as a coordinate does.</summary>
        BothWays = Upwards | Downwards,
    }

    /// <summary>Throws for NaN, an infinity that tightens, or a negative number in a times semifield.</summary>
    protected static void Check(
        T value,
        Tightens side,
        string parameter,
        string element,
        int first = 0,
        int second = 0,
        int third = 0
    )
    {
        Fault fault = Validity.Judge(
            ToDouble(value),
            tightensUpwards: (side & Tightens.Upwards) != 0,
            tightensDownwards: (side & Tightens.Downwards) != 0
        );
        if (fault == Fault.None)
        {
            return;
        }

        string reason = fault switch
        {
            Fault.NotANumber => "which is not a number",
            Fault.Negative => $"but {Name} has no negative numbers",
            Fault.Zero => "but must be positive here",
            Fault.TooLarge => "which is so large that the solution could overflow",
            _ when side == Tightens.BothWays => "but must be finite",
            _ => "but an infinity is allowed only where it loosens the problem",
        };
        throw Arguments.Bad(parameter, $"{ElementName(element, first, second, third)} is {value}, {reason}.");
    }

    /// <summary>Throws for a finite double that tightens, and that has become infinite as a float.</summary>
    protected static void CheckRange(
        double value,
        T read,
        Tightens side,
        string parameter,
        string element,
        int first = 0,
        int second = 0,
        int third = 0
    )
    {
        bool tightens = (side & (value > 0 ? Tightens.Upwards : Tightens.Downwards)) != 0;
        if (tightens && double.IsFinite(value) && double.IsInfinity(ToDouble(read)))
        {
            string name = ElementName(element, first, second, third);
            throw Arguments.Bad(parameter, $"{name} is {value}, which is beyond the range of this solver's floats.");
        }
    }

    /// <summary>Throws unless a factor on an unknown has a sign that keeps the problem convex.</summary>
    protected static void CheckFactor(
        bool isAllowed,
        T value,
        string rule,
        string parameter,
        string element,
        int first = 0,
        int second = 0,
        int third = 0
    )
    {
        if (!isAllowed)
        {
            throw Arguments.Bad(parameter, $"{ElementName(element, first, second, third)} is {value}, but {rule}.");
        }
    }

    /// <summary>Checks each number of a vector, or of a row-major matrix that has so many columns.</summary>
    protected static void CheckEach(ReadOnlySpan<T> values, Tightens side, string parameter, int columns = 0)
    {
        string element = parameter + (columns == 0 ? "[{0}]" : "[{0}, {1}]");
        for (int i = 0; i < values.Length; i++)
        {
            (int row, int column) = columns == 0 ? (i, 0) : (i / columns, i % columns);
            Check(values.At(i), side, parameter, element, row, column);
        }
    }

    /// <summary>
    /// Throws for an integer that <typeparamref name="T"/> cannot hold, unless it stands for no limit.
    /// </summary>
    protected static void CheckInteger(
        decimal value,
        T read,
        Tightens side,
        string parameter,
        string element,
        int first = 0,
        int second = 0,
        int third = 0
    )
    {
        double number = ToDouble(read);
        if (double.IsNaN(number) || (double.IsInfinity(number) && (side & Tightens.Upwards) != 0))
        {
            throw CannotHold(value, parameter, ElementName(element, first, second, third));
        }
    }

    /// <summary>The same for a time.</summary>
    protected static void CheckTime(
        TimeSpan value,
        T read,
        Tightens side,
        string parameter,
        string element,
        int first = 0,
        int second = 0,
        int third = 0
    )
    {
        double number = ToDouble(read);
        if (double.IsNaN(number))
        {
            string name = ElementName(element, first, second, third);
            throw Arguments.Bad(parameter, $"{name} is {value}, which is too long to be exact to the tick.");
        }

        if (double.IsInfinity(number) && (side & (number > 0 ? Tightens.Upwards : Tightens.Downwards)) != 0)
        {
            string name = ElementName(element, first, second, third);
            string end = number > 0 ? "MaxValue" : "MinValue";
            throw Arguments.Bad(parameter, $"{name} is {end}, which is allowed only where it means no limit.");
        }
    }
}
