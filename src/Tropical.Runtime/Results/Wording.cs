namespace Tropical;

/// <summary>
/// The user's own words. A solver carries them as one string literal, so that a result can refer to them without
/// allocating: the objective on line 0, then each constraint, an empty line, and the names of the parameters.
/// </summary>
internal readonly struct Wording(string? text)
{
    /// <summary>In a set of constraints, this bit stands for its line and all later ones.</summary>
    private const int LastBit = 31;

    public string Unbounded => $"nothing keeps \"{this[0]}\" finite";

    public ReadOnlySpan<char> this[int line]
    {
        get
        {
            ReadOnlySpan<char> all = text;
            foreach (Range range in all.Split('\n'))
            {
                if (line-- == 0)
                {
                    return all[range];
                }
            }

            return [];
        }
    }

    public static uint Bit(int line) => 1u << Math.Min(line, LastBit);

    public static string List(IEnumerable<string> items)
    {
        string[] all = [.. items];
        return all.Length < 2 ? string.Concat(all) : $"{string.Join(", ", all[..^1])} and {all[^1]}";
    }

    public string Conflict(uint constraints)
    {
        string[] named =
        [
            .. (text ?? "")
                .Split('\n')
                .TakeWhile(line => line.Length > 0)
                .Where((_, line) => (constraints & Bit(line)) != 0)
                .Select(line => $"\"{line}\""),
        ];
        return List(named) + (named.Length == 1 ? " cannot hold" : " cannot hold together");
    }
}
