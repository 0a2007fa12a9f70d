using System.Text.Json.Nodes;

namespace Tropical.Samples.Tests.Support;

/// <summary>What one in-process run of the application did.</summary>
public sealed record Run(int ExitCode, string Output, string Error)
{
    /// <summary>Fails unless the whole of standard output is one JSON value.</summary>
    public JsonNode Json => JsonNode.Parse(Output)!;

    public static Run Of(string[] args, bool isInteractive = false)
    {
        using var output = new StringWriter { NewLine = "\n" };
        using var error = new StringWriter { NewLine = "\n" };
        int exitCode = Cli.Run(args, new Terminal(output, error, isInteractive));
        return new Run(exitCode, output.ToString().ReplaceLineEndings("\n"), error.ToString());
    }

    public void AssertOptimum(double value, double[] start, double[] end)
    {
        Assert.True(ExitCode == 0, Error + Output);
        Assert.Equal("Optimal", (string?)Json["status"]);
        Assert.Equal(value, (double)Json["value"]!);
        Assert.Equal(start, Json["start"]!.AsArray().GetValues<double>());
        Assert.Equal(end, Json["end"]!.AsArray().GetValues<double>());
    }

    public void AssertRefused(string message, int exitCode = 2)
    {
        Assert.Contains(message, Error);
        Assert.Equal((exitCode, ""), (ExitCode, Output));
    }

    /// <summary>The deciding rows, as "2 farthest".</summary>
    public string[] Rows() => [.. Json["rows"]!.AsArray().Select(row => $"{row!["row"]} {row["role"]}").Order()];
}
