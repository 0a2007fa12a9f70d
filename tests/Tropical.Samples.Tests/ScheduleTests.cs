using Tropical.Samples.Tests.Support;

namespace Tropical.Samples.Tests;

public class ScheduleTests : FileTests
{
    // 1 takes 4 and precedes 3, which takes 5. 2 takes 2, and must start within 3 of the start of 1.
    private const string Lags = """
        3 1 0 0
        0 1 2 1 2 [0] [0]
        1 1 1 3 [4]
        2 1 2 4 1 [2] [-3]
        3 1 1 4 [5]
        4 1 0

        """;

    private const string Resources = "0 1 0 0\n1 1 4 1\n2 1 2 1\n3 1 5 1\n4 1 0 0\n10\n";

    [Theory]
    [InlineData(Lags)]
    [InlineData(Lags + Resources)]
    public void It_prints_the_duration_and_each_window(string file) =>
        Assert.Equal(
            """
            Shortest duration: 9

            Activity  Earliest    Latest     Slack
                   0         0         0         0
                   1         0         0         0
                   2         0         3         3
                   3         4         4         0
                   4         9         9         0

            """,
            Schedule(file).Output
        );

    [Fact]
    public void The_example_in_the_help_of_schedule_is_a_project()
    {
        string[] help = Run.Of(["schedule", "--help"]).Output.Split('\n', StringSplitOptions.TrimEntries);
        string example = string.Join('\n', help.SkipWhile(line => line != "2").Take(5));
        Assert.StartsWith("Shortest duration: 8\n", Schedule(example).Output);
        Schedule("task,duration,after\nA,3,").AssertRefused("schedule --help");
    }

    [Fact]
    public void The_project_lasts_until_every_activity_finishes() =>
        Assert.StartsWith(
            "Shortest duration: 20\n",
            Schedule(Lags + Resources.Replace("2 1 2 1", "2 1 20 1", StringComparison.Ordinal)).Output
        );

    [Theory]
    [InlineData(
        "3 1 1 4 [5]",
        "3 1 2 4 1 [5] [-3]",
        "the cycle 1 → 3 → 1 add up to 1",
        "line 5: start(1) ≥ start(3) - 3"
    )]
    [InlineData("3 1 1 4 [5]", "3 1 1 3 [5]", "the cycle 3 → 3 add up to 5", "line 5: start(3) ≥ start(3) + 5")]
    [InlineData(
        "3 1 1 4 [5]",
        "3 1 1 0 [-2]",
        "the cycle 0 → 1 → 3 → 0 add up to 2",
        "line 3: start(3) ≥ start(1) + 4"
    )]
    [InlineData(
        "0 1 2 1 2 [0] [0]\n1 1 1 3 [4]",
        "0 1 0\n1 1 1 0 [4]",
        "along 1 → 0 add up to 4",
        "line 3: start(0) ≥ start(1) + 4"
    )]
    public void An_infeasible_file_names_its_lags(string line, string replacement, string headline, string lag)
    {
        Run run = Schedule(Lags.Replace(line, replacement, StringComparison.Ordinal));

        Assert.Equal(3, run.ExitCode);
        Assert.Contains(headline, run.Output);
        Assert.Contains(lag, run.Output);
    }

    [Theory]
    [InlineData(15, 0)]
    [InlineData(16, 1)]
    [InlineData(17, 1)]
    [InlineData(60, 0)]
    [InlineData(60, 1)]
    public void A_conflict_longer_than_a_witness_is_named_whole(int n, int backTo)
    {
        string chain = string.Concat(
            Enumerable.Range(1, n).Select(i => $"{i} 1 1 {(i < n ? i + 1 : backTo)} [{(i < n ? 1 : 2 - n)}]\n")
        );

        string output = Schedule($"{n}\n0 1 0\n{chain}{n + 1} 1 0\n").Output;

        Assert.Contains("add up to 1,", output);
        Assert.Equal(
            Enumerable.Range(3, n).Select(line => $"  line {line}").Order(),
            output.Split('\n')[1..^1].Select(line => line.Split(':')[0]).Order()
        );
    }

    [Theory]
    [InlineData("3 1 0 0", "three", "line 1, column 1: the number of activities")]
    [InlineData("3 1 0 0", "4 1 0 0", "line 7, column 1: the activity's number must be 5")]
    [InlineData("3 1 0 0", "2000000000", "line 7, column 1: the activity's number must be 5")]
    [InlineData("1 1 1 3 [4]", "1 1 2147483647 3 [4]", "line 3: expected 2,147,483,647 successors")]
    [InlineData("1 1 1 3 [4]", "1 2 1 3 [4]", "line 3, column 2: the mode must be 1")]
    [InlineData("1 1 1 3 [4]", "1 1 2 3 [4]", "line 3: expected 2 successors")]
    [InlineData("1 1 1 3 [4]", "1 1 1 9 [4]", "line 3, column 4: a successor must be a whole number from 0 to 4")]
    [InlineData("[4]", "4", "line 3, column 5: a lag is written in brackets")]
    [InlineData("[4]", "[four]", "line 3, column 5: a lag must be")]
    [InlineData("3 1 5 1", "3 1 -5 1", "line 10, column 3: the duration")]
    [InlineData("4 1 0 0\n10\n", "", "line 11: the file ends before the duration of activity 4")]
    [InlineData("10\n", "10\n10\n", "line 13: there is more")]
    public void A_malformed_file_is_refused_with_its_line(string text, string replacement, string message) =>
        Schedule((Lags + Resources).Replace(text, replacement, StringComparison.Ordinal)).AssertRefused(message);

    [Fact]
    public void Json_has_the_windows_and_the_critical_path() =>
        Assert.Equal(
            """{"status":"Optimal","duration":9,"activities":["""
                + """{"activity":0,"duration":0,"earliest":0,"latest":0,"slack":0},"""
                + """{"activity":1,"duration":4,"earliest":0,"latest":0,"slack":0},"""
                + """{"activity":2,"duration":2,"earliest":0,"latest":3,"slack":3},"""
                + """{"activity":3,"duration":5,"earliest":4,"latest":4,"slack":0},"""
                + """{"activity":4,"duration":0,"earliest":9,"latest":9,"slack":0}"""
                + """],"criticalPath":[0,1,3,4],"gap":null,"conflict":null}""",
            Schedule(Lags + Resources, "--json").Output.TrimEnd()
        );

    [Fact]
    public void A_conflict_has_json_but_no_plot()
    {
        string picture = Path.Combine(Folder, "plot.svg");

        Run run = Schedule("1\n0 1 0\n1 1 1 2 [4]\n2 1 1 1 [-1]\n", "--json", "--plot", picture);

        Assert.Equal(
            """{"status":"Infeasible","duration":null,"activities":null,"criticalPath":null,"gap":3,"conflict":["""
                + """{"from":1,"to":2,"lag":4,"line":3},{"from":2,"to":1,"lag":-1,"line":4}]}""",
            run.Output.TrimEnd()
        );
        Assert.Contains("no schedule to draw", run.Error);
        Assert.Equal((3, false), (run.ExitCode, File.Exists(picture)));
    }

    private Run Schedule(string file, params string[] options) => Run.Of(["schedule", Save(file), .. options]);
}
