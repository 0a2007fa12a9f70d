using Tropical.Generators.Forms;
using Tropical.Generators.Ir;
using Tropical.Generators.Shared;

namespace Tropical.Generators.Checks;

/// <summary>Finds the known numbers that a solver would reject.</summary>
internal sealed class NumberCheck
{
    /// <summary>Goes through the known values of a guard, as far as the first that is invalid.</summary>
    public NumberCheck(Guard guard, Call call)
    {
        Validity validity = call.Problem.Declared.Number.ValidityIn(call.Problem.Semifield);
        foreach (Places places in call.Each(guard.Value.FreeIndices, Places.None))
        {
            if (call.Value(guard.Value, places) is not { Value: var value })
            {
                continue;
            }

            Fault fault = validity.Judge(value, guard.IsUpward, guard.IsDownward);
            MayOverflow |= fault == Fault.TooLarge;
            if (Requirement(guard, value, fault, call, places) is { } need)
            {
                string data = call.Describe([(guard.Atom, places)]);
                string fact = data.Length > 0 ? data : $"it is {Words.Number(value)}";
                string message = $"{places.Notation.Of(guard.Value.WithoutConditions())} must {need}, but {fact}";
                FirstInvalid = new(MistakeKind.InvalidArgument, message, Finding.ParametersOf([guard.Atom]));
                return;
            }
        }
    }

    public Finding? FirstInvalid { get; }

    /// <summary>Whether a known number is so large that the solver may throw before it has any status.</summary>
    public bool MayOverflow { get; }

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

    private static bool IsTooLargeForFloats(Expr value, Call call, Places places) =>
        call.Problem.Declared.Number == NumberType.Float
        && value.Data.Any(datum =>
            datum.FreeIndices.All(places.Has)
            && Math.Abs(call.Passed(datum, places) ?? 0) is > float.MaxValue and < double.MaxValue
        );

    private static string? Requirement(Guard guard, double value, Fault fault, Call call, Places places)
    {
        NumberType number = call.Problem.Declared.Number;
        Semifield semifield = call.Problem.Semifield;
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
            Fault.Infinite when IsTooLargeForFloats(guard.Value, call, places) => "be within the range of a float",
            Fault.Infinite when guard.Side == Tightens.BothWays => "be finite",
            Fault.Infinite => "not be infinite in the direction that tightens",
        };
    }
}
