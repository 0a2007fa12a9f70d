using System.Text.Json;
using System.Text.Json.Serialization;

namespace Tropical.Tests.Contract;

public partial class JsonTests
{
    [Fact]
    public void An_optimum_keeps_its_members()
    {
        Optimum<double> result = Reach([0, 4], 9, out _, out _);

        Assert.Equal("""{"Status":1,"IsOptimal":true,"Value":2}""", JsonSerializer.Serialize(result));
        Assert.Contains("\"Value\":\"00:05:00\"", JsonSerializer.Serialize(Wait(TimeSpan.FromMinutes(5), out _)));
    }

    [Fact]
    public void A_conflict_is_named_by_the_result_and_by_its_witness()
    {
        Optimum<double> result = Reach([0, 4], 1, out _, out Witness why);
        JsonElement json = JsonSerializer.SerializeToElement(new { result, why, first = why[0] });

        Assert.Equal(JsonValueKind.Null, json.GetProperty("result").GetProperty("Value").ValueKind);
        Assert.Contains("|x - a[j]| <= d", json.GetProperty("result").GetProperty("Reason").GetString());
        Assert.Equal(2, json.GetProperty("why").GetProperty("Amount").GetDouble());
        JsonElement items = json.GetProperty("why").GetProperty("Items");
        Assert.Equal([0, 1], items.EnumerateArray().Select(item => item.GetProperty("Index").GetInt32()));
        Assert.Equal("a", json.GetProperty("first").GetProperty("Parameter").GetString());
    }

    [Fact]
    public void What_is_unbounded_or_not_solved_is_written_too()
    {
        Reach([], 1, out _, out Witness why);

        Assert.Contains("\"Amount\":null", JsonSerializer.Serialize(why));
        Assert.Contains("\"Items\":[]", JsonSerializer.Serialize(default(Witness)));
        Assert.Contains("Not solved", JsonSerializer.Serialize(default(Optimum<int>)));
    }

    [Fact]
    public void Options_and_generated_serializers_are_followed()
    {
        Optimum<double> result = Reach([0, 4], 9, out _, out _);

        Assert.Equal(
            """{"status":"Optimal","isOptimal":true,"value":2}""",
            JsonSerializer.Serialize(result, Context.Default.OptimumDouble)
        );
    }

    [TropicalProblem("minimize max_j(|x - a[j]|) subject to |x - a[j]| <= d")]
    private static partial Optimum<double> Reach(double[] a, double d, out double x, out Witness why);

    [TropicalProblem("minimize x subject to x >= least")]
    private static partial Optimum<TimeSpan> Wait(TimeSpan least, out TimeSpan x);

    [JsonSourceGenerationOptions(JsonSerializerDefaults.Web, UseStringEnumConverter = true)]
    [JsonSerializable(typeof(Optimum<double>))]
    [JsonSerializable(typeof(SolveStatus))]
    private sealed partial class Context : JsonSerializerContext;
}
