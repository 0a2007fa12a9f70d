using Tropical.Generators.Forms;
using Tropical.Generators.Ir;
using Tropical.Generators.Shared;

namespace Tropical.Generators.Checks;

/// <summary>Finds the known numbers that a solver would reject.</summary>
internal static class NumberCheck
{
    public static Finding? FirstInvalid(Guard guard, Call call)
    {
        foreach (Places places in call.Each(guard.Value.FreeIndices, Places.None))
        {
            if (
                call.Value(guard.Value, places) is { } value
                && Requirement(guard, value.Value, call, places) is { } need
            )
            {
                string data = call.Describe([(guard.Atom, places)]);
                string fact = data.Length > 0 ? data : $"it is {Words.Number(value.Value)}";
                string message = $"{places.Notation.Of(guard.Value)} must {need}, but {fact}";
                return new(MistakeKind.InvalidArgument, message, Finding.ParametersOf([guard.Atom]));
            }
        }

        return null;
    }

    /// <summary>Whether a known number is so large that the solver may throw before it has any status.</summary>
    public static bool MayOverflow(Guard guard, Call call) =>
        call.Each(guard.Value.FreeIndices, Places.None)
            .Any(places =>
                call.Value(guard.Value, places) is { } value && FaultOf(guard, value.Value, call) == Fault.TooLarge
            );

    public static Finding? BadFraction(Call call)
    {
        if (call.Problem.Declared.Find(Role.Pick) is not { } pick || call[pick]?.Elements is not { } fractions)
        {
            return null;
        }

        for (int i = 0; i < fractions.Count; i++)
        {
            if (fractions[i]?.Number is { } fraction and not (>= 0 and <= 1))
            {
                string name = $"{pick.Name}[{Words.Number(i)}]";
                string message = $"0 ≤ {name} ≤ 1 must hold, but {name} = {Words.Number(fraction)}";
                return new(MistakeKind.InvalidArgument, message, [pick]);
            }
        }

        return null;
    }

    private static Fault FaultOf(Guard guard, double value, Call call) =>
        call.Problem.Declared.Number.ValidityIn(call.Problem.Semifield).Judge(value, guard.IsUpward, guard.IsDownward);

    private static string? Requirement(Guard guard, double value, Call call, Places places)
    {
        NumberType number = call.Problem.Declared.Number;
        Semifield semifield = call.Problem.Semifield;
        Fault fault = FaultOf(guard, value, call);
        if (
            guard.Value.Op == Op.Datum
            && guard.Value.Kind.IsInteger()
            && call.Passed(guard.Value, places) is { } integer
        )
        {
            bool isNoLimit = double.IsInfinity(value) && fault == Fault.None;
            if (number.Round(integer) != integer && !isNoLimit)
            {
                return $"be an integer that a {number.Keyword} holds exactly";
            }
        }

        if (fault == Fault.None && guard.SignTest is var (symbol, need))
        {
            return new Condition(default, symbol, default).Holds(Math.Sign(value), 0) ? null : need;
        }

        return fault switch
        {
            // A huge finite number is left alone: whether it overflows depends on the rest of the data.
            Fault.None or Fault.TooLarge => null,
            Fault.NotANumber => "be a number",
            Fault.Negative => $"not be negative in {semifield}",
            Fault.Zero => "be positive",
            Fault.Infinite when guard.Side == Tightens.BothWays => "be finite",
            Fault.Infinite => "not be infinite in the direction that tightens",
        };
    }
}
