using System.Globalization;

namespace Tropical;

/// <summary>Puts a <see cref="Witness"/> into words.</summary>
internal static class WitnessSentence
{
    public static string Write(in Witness witness, Wording wording)
    {
        List<WitnessItem> items = [.. witness];
        string amount = AmountOf(witness);
        string more =
            witness.IsComplete ? ""
            : witness.Count == Witness.Capacity ? " More elements are involved than a witness holds."
            : " Other elements of the data may take part too.";
        amount = witness is { IsFactor: true, Status: SolveStatus.Infeasible } ? "a factor of " + amount : amount;
        return witness.Status switch
        {
            SolveStatus.Optimal when wording[0].IsEmpty => "The constraints can all hold.",
            SolveStatus.Optimal => $"The optimum {amount} is fixed by {ByStatement(items)}.{more}",
            SolveStatus.Infeasible => $"{Conflict(witness, items, amount)}.{more}{Zeros(items)}",
            SolveStatus.Unbounded => $"There is no optimum: {wording.Unbounded}.",
            _ => "Not solved.",
        };
    }

    /// <summary>A few digits less than it has hide the rounding of the subtraction that found the amount.</summary>
    private static string AmountOf(in Witness witness) =>
        witness.Instant is { } instant ? Wording.Of(instant, witness.Offset)
        : witness.IsTime && Math.Abs(witness.Amount) < long.MaxValue
            ? new TimeSpan((long)Math.Round(witness.Amount)).ToString()
        : witness.Amount.ToString(
            witness.Amount % 1 == 0 ? "R" : (witness.IsFloat ? "G6" : "G12"),
            CultureInfo.InvariantCulture
        );

    /// <summary>A new array is full of zeros, which are easily taken for "no constraint".</summary>
    private static string Zeros(List<WitnessItem> items)
    {
        List<string> zeros = [.. items.Where(item => item.IsZero).Select(item => item.ToString()).Distinct()];
        string subject = $"{Wording.List(zeros)} {(zeros.Count == 1 ? "is" : "are")}";
        return zeros.Count == 0
            ? ""
            : $" {subject} 0, which means a lag of 0 and not \"no lag\". "
                + "Where there is none, put an infinity: negative for a least lag, positive for a greatest. "
                + "For integers, put MinValue or MaxValue.";
    }

    private static string Conflict(in Witness witness, List<WitnessItem> items, string amount)
    {
        bool areSeveral = items.Select(item => $"{item} {item.Statement.ToString()}").Distinct().Count() > 1;
        string failure = $"{ByStatement(items)} cannot hold{(areSeveral ? " together" : "")}";
        if (witness.OnlyWholesFail)
        {
            return failure + Wording.OnlyWholes;
        }

        string plain = $"{failure}: {(witness.IsTime ? "late by" : "the gap is")} {amount}";
        if (witness.IsScaled)
        {
            return plain;
        }

        bool areArcs = items.Count > 0 && items.TrueForAll(item => item.Column >= 0);
        if (areArcs && Cycle(items, witness.IsComplete) is { } cycle)
        {
            return $"The cycle {cycle} is too long by {amount}: {ByStatement(items)} cannot hold";
        }

        if (
            items is [{ Index: >= 0, Column: < 0 } first, { Column: < 0 } second]
            && first.Parameter.SequenceEqual(second.Parameter)
            && first.Statement.SequenceEqual(second.Statement)
        )
        {
            string statement = first.Statement.ToString();
            return $"{first} and {second} are too far apart, by {amount}, for \"{statement}\" to hold for both";
        }

        return plain;
    }

    /// <summary>
    /// Follows arcs, each from its column to its row. Null if they are not one cycle, or a stretch of one.
    /// </summary>
    private static string? Cycle(List<WitnessItem> items, bool isComplete)
    {
        List<(int From, int To)> arcs = [.. items.Select(item => (item.Column, item.Index)).Distinct()];
        int start = arcs.Select(arc => arc.From)
            .OrderBy(node => arcs.Exists(arc => arc.To == node))
            .ThenBy(node => node)
            .First();
        List<int> nodes = [start];
        while (arcs.FindIndex(arc => arc.From == nodes[^1]) is >= 0 and int next)
        {
            nodes.Add(arcs[next].To);
            arcs.RemoveAt(next);
        }

        string path = string.Join(" → ", nodes);
        return arcs.Count > 0 ? null
            : nodes[^1] == start ? path
            : isComplete ? null
            : $"{path} → … → {start}";
    }

    private static string ByStatement(List<WitnessItem> items) =>
        string.Join(
            ", and ",
            items
                .GroupBy(item => item.Statement.ToString(), item => item.ToString())
                .Select(group =>
                    Wording.List(group.Where(name => name.Length > 0)) is { Length: > 0 } names
                        ? $"{names} in \"{group.Key}\""
                        : $"\"{group.Key}\""
                )
        );
}
