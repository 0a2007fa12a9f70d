using Tropical.CompilerServices;

namespace Tropical;

/// <summary>
/// The user's own words. A solver carries them as one string literal, so that a result can refer to them without
/// allocating: the objective on line 0, then each constraint, an empty line, and the names of the parameters.
/// </summary>
internal readonly struct Wording(string? text)
{
    public const string OnlyWholes = " for whole values, though fractions would do";

    public string Unbounded => $"nothing keeps \"{this[0].ToString()}\" finite";

    public ReadOnlySpan<char> this[int line]
    {
        get
        {
            ReadOnlySpan<char> rest = text;
            for (int skipped = 0; skipped < line; skipped++)
            {
                rest = rest.IndexOf('\n') is >= 0 and int lineBreak ? rest[(lineBreak + 1)..] : [];
            }

            return rest.IndexOf('\n') is >= 0 and int end ? rest[..end] : rest;
        }
    }

    public static string Of(DateTime instant, TimeSpan? offset = null)
    {
        string zone = offset is { } known ? $" {(known < TimeSpan.Zero ? '-' : '+')}{known:hh\\:mm}" : "";
        return instant.ToString("yyyy-MM-dd HH:mm:ss.FFFFFFF", System.Globalization.CultureInfo.InvariantCulture)
            + zone;
    }

    public static string List(IEnumerable<string> items)
    {
        string[] all = [.. items];
        return all.Length < 2 ? string.Concat(all) : $"{string.Join(", ", all[..^1])} and {all[^1]}";
    }

    public string Conflict(ConstraintSet constraints)
    {
        List<string> named =
        [
            .. (text ?? "").Split('\n').Where((_, line) => constraints.Contains(line)).Select(line => $"\"{line}\""),
        ];
        if (constraints.HasMore)
        {
            named.Add("some later constraints");
        }

        string verb = named.Count == 1 && !constraints.HasMore ? " cannot hold" : " cannot hold together";
        return List(named) + verb + (constraints.OnlyWholesFail ? OnlyWholes : "");
    }
}
