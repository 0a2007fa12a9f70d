using System.Text.Json;
using System.Text.Json.Serialization;

namespace Tropical.Tests.Support;

/// <summary>A line of one of the files in Cases.</summary>
internal sealed record Case(
    string Name,
    SolveStatus Status,
    double Value,
    double[] Start,
    double[] End,
    double[][] R,
    double[] W,
    double[] D,
    double? S,
    double? T,
    double[] Lo,
    double[] Hi,
    double[][] E,
    double Link,
    double[] B,
    double[] P,
    double[] Q,
    double[] G,
    double[] H
)
{
    private static readonly JsonSerializerOptions Options = new()
    {
        PropertyNameCaseInsensitive = true,
        NumberHandling = JsonNumberHandling.AllowNamedFloatingPointLiterals,
        Converters = { new JsonStringEnumConverter() },
    };

    public Point2<double>[] Points => ToPoints(R);

    public static Point2<double>[] ToPoints(double[][] points) =>
        [.. points.Select(point => new Point2<double>(point[0], point[1]))];

    public static TheoryData<string> Names(string file) => [.. All(file).Select(line => line.Name)];

    public static Case Named(string file, string name) => All(file).Single(line => line.Name == name);

    public void AssertValue(Optimum<double> result)
    {
        Assert.Equal(Status, result.Status);
        if (result.IsOptimal)
        {
            Close(Value, result.Value);
        }
    }

    public void AssertSegment(Optimum<double> result, Segment2<double> x)
    {
        AssertValue(result);
        Close(result.IsOptimal ? [.. Start, .. End] : [NaN, NaN, NaN, NaN], Ends(x));
    }

    private static IEnumerable<Case> All(string file) =>
        File.ReadLines(Repository.PathTo("tests", "Tropical.Tests", "Cases", file + ".jsonl"))
            .Select(line => JsonSerializer.Deserialize<Case>(line, Options));
}
