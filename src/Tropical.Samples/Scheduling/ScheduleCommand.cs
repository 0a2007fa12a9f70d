using System.CommandLine;
using Tropical.Samples.Plotting;
using Tropical.Samples.Text;

namespace Tropical.Samples.Scheduling;

internal sealed class ScheduleCommand : Command
{
    private const string Help = """
        Find a project's shortest duration, resources aside, and each activity's earliest and latest start.
        The file has n, and then a line for each of the activities 0 (the start) to n + 1 (the end):
        its number, 1, a count, that many successors, and in brackets how much later each may start.
        Here activity 1 takes 3, and is followed by activity 2, which takes 5:
        2
        0 1 1 1 [0]
        1 1 1 2 [3]
        2 1 1 3 [5]
        3 1 0
        """;

    private readonly Argument<string> file = new("FILE") { Description = "A single-mode ProGen/max file." };
    private readonly JsonOption json = new();
    private readonly PlotOption plot = new("Draw a Gantt chart of the start windows and the critical path.");

    public ScheduleCommand(Terminal terminal)
        : base("schedule", Help)
    {
        Arguments.Add(file);
        Options.Add(json);
        Options.Add(plot);
        SetAction(parsed => Run(parsed, terminal));
    }

    private int Run(ParseResult parsed, Terminal terminal)
    {
        Project project = Files.Read(parsed.GetRequiredValue(file), ProGenReader.Read);
        (bool isJson, string? picture) = (parsed.GetValue(json), parsed.GetValue(plot));
        var schedule = Schedule.Of(project);
        if (!schedule.Duration.IsOptimal)
        {
            if (picture is not null)
            {
                terminal.Error.WriteLine($"warning: there is no schedule to draw, so {picture} was not written.");
            }

            var conflict = Conflict.Find(project, schedule.Why);
            terminal.Output.WriteLine(isJson ? ScheduleJson.Write(conflict) : ScheduleText.Write(conflict));
            return ExitCode.Infeasible;
        }

        // The picture comes first, so that a run which fails prints no answer.
        if (picture is not null)
        {
            Gantt.Save(picture, schedule);
        }

        terminal.Output.WriteLine(isJson ? ScheduleJson.Write(schedule) : ScheduleText.Write(schedule));
        return ExitCode.Solved;
    }
}
