using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace Tropical.Generators.Roslyn.Calls;

/// <summary>Works out the ticks of a time that is made of constants. MinValue and MaxValue are infinite.</summary>
/// <param name="read">Gives the number or the ticks of an operand, if they are known.</param>
internal sealed class Times(Func<IOperation, double?> read)
{
    private static readonly Dictionary<string, long> Units = new(StringComparer.OrdinalIgnoreCase)
    {
        ["Ticks"] = 1,
        ["Microseconds"] = 10,
        ["Milliseconds"] = TimeSpan.TicksPerMillisecond,
        ["Seconds"] = TimeSpan.TicksPerSecond,
        ["Minutes"] = TimeSpan.TicksPerMinute,
        ["Hours"] = TimeSpan.TicksPerHour,
        ["Days"] = TimeSpan.TicksPerDay,
    };

    /// <summary>Null unless they are known, and a double holds them exactly.</summary>
    public double? TicksOf(IOperation operation)
    {
        if (operation is IFieldReferenceOperation { Field: var field } && field.ContainingType.AsTime() is not null)
        {
            return field.Name switch
            {
                "Zero" => 0,
                "MinValue" => double.NegativeInfinity,
                "MaxValue" => double.PositiveInfinity,
                _ => null,
            };
        }

        decimal? ticks = operation switch
        {
            IObjectCreationOperation creation => Made(creation),
            IInvocationOperation call when call.TargetMethod.ContainingType.AsTime() is not null => Called(call),
            IUnaryOperation { OperatorKind: UnaryOperatorKind.Minus } negation => -Exactly(negation.Operand),
            IBinaryOperation { OperatorKind: BinaryOperatorKind.Add } sum
                when sum.OperatorMethod?.ContainingType.AsTime() is not null => Exactly(sum.LeftOperand)
                + Exactly(sum.RightOperand),
            IBinaryOperation { OperatorKind: BinaryOperatorKind.Subtract } sum
                when sum.OperatorMethod?.ContainingType.AsTime() is not null => Exactly(sum.LeftOperand)
                - Exactly(sum.RightOperand),
            _ => null,
        };
        bool isFirstInstant = ticks == 0 && operation.Type.AsTime() != NumberKind.TimeSpan;
        return
            ticks is { } known
            && !isFirstInstant
            && Math.Abs(known) < long.MaxValue / 2
            && (long)(double)(long)known == known
            ? (long)known
            : null;
    }

    private decimal? Exactly(IOperation operand) =>
        read(operand) is { } number && Math.Abs(number) < long.MaxValue
            ? (long)number + (decimal)(number - (long)number)
            : null;

    /// <summary>The total of some arguments that are named after units, as in hours or minute.</summary>
    private decimal? Total(IEnumerable<IArgumentOperation> arguments, string? onlyUnit = null)
    {
        decimal? total = 0;
        foreach (IArgumentOperation argument in arguments)
        {
            string name = argument.Parameter?.Name is "value" ? onlyUnit ?? "" : argument.Parameter?.Name ?? "";
            bool isKnown = Units.TryGetValue(name.TrimEnd('s') + "s", out long unit);
            total =
                isKnown && Exactly(argument.Value) is { } count && Math.Abs(count) < long.MaxValue / unit
                    ? total + (count * unit)
                    : null;
        }

        return total;
    }

    /// <summary>
    /// Fractions of a unit are rounded differently by each runtime, unless they are whole milliseconds.
    /// </summary>
    private decimal? Called(IInvocationOperation call)
    {
        string name = call.TargetMethod.Name;
        decimal? ticks = null;
        if (name.StartsWith("From", StringComparison.Ordinal) && call.Type.AsTime() == NumberKind.TimeSpan)
        {
            ticks = Total(call.Arguments, name["From".Length..]);
        }
        else if (name.StartsWith("Add", StringComparison.Ordinal) && call.Instance is { } start)
        {
            string unit = name["Add".Length..];
            ticks = Units.ContainsKey(unit) ? Exactly(start) + Total(call.Arguments, unit) : null;
        }

        bool isExact = name.EndsWith("Ticks", StringComparison.Ordinal) || ticks % TimeSpan.TicksPerMillisecond == 0;
        return isExact ? ticks : null;
    }

    private decimal? Made(IObjectCreationOperation creation)
    {
        ILookup<string?, IArgumentOperation> byName = creation.Arguments.ToLookup(argument => argument.Parameter?.Name);
        if (!byName.Contains("year"))
        {
            return creation.Type.AsTime() == NumberKind.TimeSpan ? Total(creation.Arguments) : null;
        }

        decimal? Part(string name) => byName[name].Select(argument => Exactly(argument.Value)).FirstOrDefault();
        bool isDate =
            Part("year") is >= 1 and <= 9999 and { } year
            && Part("month") is >= 1 and <= 12 and { } month
            && Part("day") is { } day
            && day >= 1
            && day <= DateTime.DaysInMonth((int)year, (int)month);
        IEnumerable<IArgumentOperation> clock = creation.Arguments.Where(argument =>
            argument.Parameter?.Name is not ("year" or "month" or "day" or "kind" or "offset")
        );
        return isDate
            ? new DateTime((int)Part("year")!, (int)Part("month")!, (int)Part("day")!).Ticks
                + Total(clock)
                - (byName.Contains("offset") ? Part("offset") : 0)
            : null;
    }
}
