using System.CommandLine;
using System.CommandLine.Parsing;
using Tropical.Samples.Location;
using Tropical.Samples.Plotting;
using Tropical.Samples.Points;
using Tropical.Samples.Text;

namespace Tropical.Samples.Locate;

internal sealed class LocateCommand : Command
{
    private const string Help =
        "Place one facility so that the farthest point of a file is as near as it can be, "
        + "or the total distance is least.\n"
        + "With latitude and longitude, --strip and --box are in degrees, longitude first; "
        + "addends, reach and --cable are in metres.\n"
        + "Exit codes: 0 solved, 1 bad command line, 2 bad input, 3 infeasible.";

    private readonly Argument<string> file = new("FILE") { Description = "A TSPLIB file, or CSV with a header." };
    private readonly Option<string> x = Column(
        "--x",
        "The column of x, or of longitude. The usual names are found without it."
    );
    private readonly Option<string> y = Column(
        "--y",
        "The column of y, or of latitude. The usual names are found without it."
    );
    private readonly Option<string> point = Column(
        "--point",
        "The column that holds both, as POINT (x y) or as a pair under a name such as \"lat lon\"."
    );
    private readonly Option<string> weight = Column(
        "--weight",
        "A column that multiplies each point's distance, such as its demand. Reach and --cable ignore it."
    );
    private readonly Option<string> addend = Column(
        "--addend",
        "A column to add to each point's distance, such as its height."
    );
    private readonly Option<string> reach = Column(
        "--reach",
        "A column with the greatest distance allowed to each point. An empty cell is no limit."
    );
    private readonly LimitsOption cable = new("--cable", ["D"], "One limit on every point's distance plus addend.");
    private readonly LimitsOption strip = new(
        "--strip",
        ["S", "T"],
        "Keep the facility within S ≤ x ≤ T. -inf or inf leaves a side open."
    );
    private readonly LimitsOption box = new(
        "--box",
        ["X0", "Y0", "X1", "Y1"],
        "Keep the facility within X0 ≤ x ≤ X1 and Y0 ≤ y ≤ Y1."
    );
    private readonly ChoiceOption<Metric> metric = new(
        "--metric",
        "|Δx| + |Δy|, which is the default, or max(|Δx|, |Δy|)."
    );
    private readonly ChoiceOption<Objective> objective = new(
        "--objective",
        "Minimize the greatest weight × distance + addend, which is the default, or their sum."
    );
    private readonly ChoiceOption<CoordinateKind> coordinates = new(
        "--coordinates",
        "What the coordinates are, where their names do not say."
    );
    private readonly ChoiceOption<DecimalMark> decimalMark = new(
        "--decimal",
        "The decimal mark, where the numbers do not show it."
    );
    private readonly Option<bool> skipMissing = new("--skip-missing")
    {
        Description = "Leave out rows with no location, and count them.",
        Arity = ArgumentArity.Zero,
    };
    private readonly Option<bool> grid = new("--grid")
    {
        Description =
            "Keep the facility on whole coordinates. A total then takes only Manhattan distance, a strip and a box.",
        Arity = ArgumentArity.Zero,
    };
    private readonly JsonOption json = new();
    private readonly PlotOption plot = new("Draw the points, the limits and the answer.");

    public LocateCommand(Terminal terminal)
        : base("locate", Help)
    {
        Arguments.Add(file);
        Option[] options =
        [
            x,
            y,
            point,
            weight,
            addend,
            reach,
            cable,
            strip,
            box,
            metric,
            objective,
            grid,
            coordinates,
            decimalMark,
            skipMissing,
            json,
            plot,
        ];
        foreach (Option option in options)
        {
            Options.Add(option);
        }

        Validators.Add(RefuseHardTotalsOnGrid);
        point.Validators.Add(result =>
        {
            if (result.GetResult(x) is not null || result.GetResult(y) is not null)
            {
                result.AddError("--point names both coordinates, so leave out --x and --y.");
            }
        });
        SetAction(parsed => Run(parsed, terminal));
    }

    private static Option<string> Column(string name, string description) =>
        new(name) { Description = description, HelpName = "COLUMN" };

    /// <summary>It reads the word as typed, since asking for the value of a mistyped option throws.</summary>
    private static bool Has(CommandResult result, Option option, Enum choice) =>
        result.GetResult(option)?.Tokens is [var word]
        && word.Value.Equals($"{choice}", StringComparison.OrdinalIgnoreCase);

    private void RefuseHardTotalsOnGrid(CommandResult result)
    {
        if (result.GetResult(grid) is not { Implicit: false } || !Has(result, objective, Objective.Total))
        {
            return;
        }

        Option[] limits = [reach, cable];
        List<string> obstacles =
        [
            .. limits.Where(limit => result.GetResult(limit) is not null).Select(limit => limit.Name),
        ];
        if (Has(result, metric, Metric.Chebyshev))
        {
            obstacles.Add("--metric chebyshev");
        }

        if (obstacles.Count > 0)
        {
            result.AddError(
                "--grid finds a total only for Manhattan distance in a strip or a box, where x and y can be chosen "
                    + $"separately. Leave out {Prose.List(obstacles)}, or --grid, or use --objective worst."
            );
        }
    }

    private int Run(ParseResult parsed, Terminal terminal)
    {
        var options = new ReadOptions(
            parsed.GetValue(x),
            parsed.GetValue(y),
            parsed.GetValue(point),
            parsed.GetValue(addend),
            parsed.GetValue(reach),
            parsed.GetValue(weight),
            parsed.GetValue(coordinates),
            parsed.GetValue(decimalMark),
            parsed.GetValue(skipMissing)
        );
        PointTable table = PointFile.Read(parsed.GetRequiredValue(file), options, terminal);
        table.Warnings.ForEach(warning => terminal.Error.WriteLine($"warning: {warning}"));

        double cableLength = parsed.GetValue(cable) is [double limit] ? limit : double.PositiveInfinity;
        var outcome = Outcome.Solve(
            table,
            Areas(parsed),
            cableLength,
            parsed.GetValue(metric) ?? Metric.Manhattan,
            parsed.GetValue(objective) ?? Objective.Worst,
            parsed.GetValue(grid)
        );

        if (outcome.IsAreaRemote)
        {
            terminal.Error.WriteLine(
                "warning: the strip or box is far from every point, where distances are not true. "
                    + "It takes the longitude first."
            );
        }

        // The picture comes first, so that a run which fails prints no answer.
        var report = new TextReport(outcome);
        if (parsed.GetValue(plot) is { } path)
        {
            var captions = new Captions(
                report.Headline,
                table.NameOf,
                table.IsInDegrees ? "metres east" : "x",
                table.IsInDegrees ? "metres north" : "y"
            );
            Figure.Save(path, outcome.Problem, outcome.Answer, captions);
        }

        terminal.Output.WriteLine(parsed.GetValue(json) ? JsonReport.Write(outcome) : report.Write());
        return outcome.Answer.IsOptimal ? ExitCode.Solved : ExitCode.Infeasible;
    }

    private IEnumerable<Area> Areas(ParseResult parsed)
    {
        if (parsed.GetValue(strip) is [double s, double t])
        {
            yield return Area.Strip(s, t);
        }

        if (parsed.GetValue(box) is [double x0, double y0, double x1, double y1])
        {
            yield return new Area(x0, y0, x1, y1);
        }
    }
}
