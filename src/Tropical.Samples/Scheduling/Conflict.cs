namespace Tropical.Samples.Scheduling;

/// <summary>Puts the witness of an infeasible project into the file's terms.</summary>
internal static class Conflict
{
    public static IEnumerable<string> Describe(Project project, Witness why)
    {
        List<Lag> chain = Chain(project, why);
        string path = string.Join(" → ", chain.Select(lag => lag.From).Take(1).Concat(chain.Select(lag => lag.To)));
        yield return (why.IsComplete, chain.Count > 0 && chain[0].From == chain[^1].To) switch
        {
            (_, true) => $"Infeasible: the lags round the cycle {path} add up to {why.Amount}, so activity {chain[0].From} would start after itself.",
            (true, false) => $"Infeasible: the lags along {path} add up to {why.Amount}, so activity {chain[0].From} would start before the project does.",
            _ => $"Infeasible: the lags round a long cycle add up to {why.Amount}. It runs through {path} → …",
        };

        foreach (Lag lag in chain)
        {
            yield return $"  line {lag.Line}: start({lag.To}) ≥ start({lag.From}) {(lag.Length < 0 ? '-' : '+')} {Math.Abs((long)lag.Length)}";
        }
    }

    /// <summary>The witness's entries of B, each an arc from its column to its row, laid end to end.</summary>
    private static List<Lag> Chain(Project project, Witness why)
    {
        List<WitnessItem> items = [.. why];
        Dictionary<int, Lag> leaving = items
            .Where(item => item.Column >= 0)
            .Select(item => project.Lags.Where(lag => lag.From == item.Column && lag.To == item.Index).MaxBy(lag => lag.Length))
            .ToDictionary(lag => lag.From);

        // A path starts where no arc enters; a cycle, at its lowest activity.
        int activity = leaving.Keys.OrderBy(from => leaving.Values.Any(lag => lag.To == from)).ThenBy(from => from).FirstOrDefault();
        List<Lag> chain = [];
        while (leaving.Remove(activity, out Lag next))
        {
            chain.Add(next);
            activity = next.To;
        }

        return chain;
    }
}
