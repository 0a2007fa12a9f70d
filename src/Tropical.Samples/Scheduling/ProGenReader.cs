using Tropical.Samples.Text;

namespace Tropical.Samples.Scheduling;

/// <summary>
/// Reads a single-mode ProGen/max file: a line that starts with n; n + 2 lines of lags; and optionally n + 2 lines of
/// durations and demands, and a line of capacities. Resources play no part in the answer.
/// </summary>
internal static class ProGenReader
{
    /// <summary>The activities that the file's n leaves out.</summary>
    private const int StartAndEnd = 2;

    /// <summary>A line of lags begins with the activity's number, its mode and its number of successors.</summary>
    private const int LeadingFields = 3;

    /// <summary>Well within the integers that the solver holds exactly.</summary>
    private const long LongestTime = 1_000_000_000_000_000;

    public static Project Read(TextFile file)
    {
        // This refuses a file that is empty or is not text.
        file.ReadHead();
        Line[] lines = [.. Line.ReadAll(file)];
        Line header = lines.FirstOrDefault(new Line(1, []));
        int count = CountIn(header) + StartAndEnd;
        List<Lag> lags = [];
        for (int activity = 0; activity < count; activity++)
        {
            ReadLags(Activity(lines, 1, activity, "lags"), activity, count, lags);
        }

        // Only now is the count known to be no more than the lines, and safe to allocate.
        var project = new Project(new int[count], [.. lags]);
        if (lines.Length > 1 + count)
        {
            for (int activity = 0; activity < count; activity++)
            {
                Line line = Activity(lines, 1 + count, activity, "duration");
                project.Durations[activity] = line.Integer(2, "the duration", 0, int.MaxValue);
                RequireAmounts(line, first: 3, "a demand");
            }

            RequireEnd(lines.AsSpan(1 + (2 * count)));
        }

        RequireExactTimes(project);
        return project;
    }

    private static int CountIn(Line header)
    {
        try
        {
            return header.Integer(0, "the number of activities", 0, int.MaxValue - StartAndEnd);
        }
        catch (InputException otherFormat)
        {
            throw new InputException($"{otherFormat.Message} 'schedule --help' shows the format.");
        }
    }

    /// <summary>No path is longer than the longest lag of each activity, all added up.</summary>
    private static void RequireExactTimes(Project project)
    {
        long[] longest = new long[project.Count];
        foreach (Lag lag in project.Lags)
        {
            longest[lag.From] = Math.Max(longest[lag.From], Math.Abs(lag.Length));
        }

        if (longest.Sum() > LongestTime)
        {
            throw new InputException(
                "the lags add up to more than 10¹⁵, too much to be exact. Use a larger unit of time."
            );
        }
    }

    private static Line Activity(Line[] lines, int first, int activity, string section)
    {
        if (first + activity >= lines.Length)
        {
            throw InputException.AtLine(
                lines[^1].Number + 1,
                $"the file ends before the {section} of activity {activity}."
            );
        }

        Line line = lines[first + activity];
        line.Integer(0, "the activity's number", activity, activity);
        line.Integer(1, "the mode", 1, 1);
        return line;
    }

    private static void ReadLags(Line line, int activity, int count, List<Lag> lags)
    {
        // Padding inside the brackets must not split a lag.
        string text = line.ToString()
            .Replace("[ ", "[", StringComparison.Ordinal)
            .Replace(" ]", "]", StringComparison.Ordinal);
        line = line with { Fields = text.Split(' ') };

        int successors = line.Integer(2, "the number of successors", 0, int.MaxValue);
        int fields = line.Fields.Length - LeadingFields;
        if (fields != 2L * successors)
        {
            throw line.Mistake(
                $"expected {Prose.Count(successors, "successor")} and as many [lags], "
                    + $"but found {Prose.Count(fields, "field")} for them."
            );
        }

        for (int i = 0; i < successors; i++)
        {
            int lagField = LeadingFields + successors + i;
            RemoveBrackets(line, lagField);
            int successor = line.Integer(LeadingFields + i, "a successor", 0, count - 1);
            int length = line.Integer(lagField, "a lag", int.MinValue, int.MaxValue);
            lags.Add(new Lag(activity, successor, length, line.Number));
        }
    }

    private static void RemoveBrackets(Line line, int field)
    {
        string text = line.Fields[field];
        if (text is not ['[', .. string lag, ']'])
        {
            throw line.Mistake(field, $"a lag is written in brackets, as [5], but this is {Prose.Quote(text)}.");
        }

        line.Fields[field] = lag;
    }

    private static void RequireEnd(ReadOnlySpan<Line> rest)
    {
        if (rest is [Line capacities, ..])
        {
            RequireAmounts(capacities, first: 0, "a capacity");
        }

        if (rest is [_, Line extra, ..])
        {
            throw extra.Mistake("there is more after the capacities, which end a project.");
        }
    }

    private static void RequireAmounts(Line line, int first, string meaning)
    {
        for (int field = first; field < line.Fields.Length; field++)
        {
            line.Integer(field, meaning, 0, int.MaxValue);
        }
    }
}
