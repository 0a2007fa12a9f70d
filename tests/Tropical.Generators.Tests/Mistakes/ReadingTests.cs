namespace Tropical.Generators.Tests.Mistakes;

/// <summary>What builds but is probably not meant gets a warning, and keeps its meaning.</summary>
public class ReadingTests
{
    private const string Program = "R c, double[,] A, R b, [Size(1)] Span<double> x";
    private const string ProgramData = "[1], new double[,] { { 2 } }, [10], new double[1]";
    private const string Fit = "R t, R y, out double a, out double b";
    private const string FitData = "[-1, 0, 1], [1, 0, 1], out _, out _";
    private const string Velocity = "Point2<double> wish, double speed, out Point2<double> v";
    private const string VelocityData = "new(5, -5), 2, out _";

    [Theory]
    [InlineData("TROP103", "maximize dot(c, x) subject to A x <= b, x >= 0", Program, ProgramData, 8, 5)]
    [InlineData("TROP103", "minimize max_i(|a * s[i] + b - y[i]|) where s[i] = t[i]^2", Fit, FitData, 0.5, 0)]
    [InlineData("TROP103", "minimize max_i(|a * s[i] + b - y[i]|) where s[i] = t[i] t[i]", Fit, FitData, 0.5, 0)]
    [InlineData("TROP104", "minimize manhattan(v, wish) subject to |v| <= speed", Velocity, VelocityData, 6, 6)]
    [InlineData("TROP104", "minimize manhattan(v, wish) subject to speed - 1 >= |v|", Velocity, VelocityData, 8, 8)]
    [InlineData("TROP104", "minimize manhattan(v, wish) subject to 2 * |v| <= speed", Velocity, VelocityData, 8, 8)]
    [InlineData(
        "TROP104",
        "minimize manhattan(v, wish) subject to s <= speed where s = |v|",
        Velocity,
        VelocityData,
        6,
        6
    )]
    public void The_fix_gives_the_ordinary_meaning(
        string id,
        string problem,
        string parameters,
        string arguments,
        double asRead,
        double asMeant
    )
    {
        string run = $"public static double Run() => Solve({arguments}).Value;";
        string source = Build.Solver(problem, parameters, "", run);
        var build = new Build(source);
        var warning = Assert.Single(build.Reported);
        Assert.Equal(id, warning.Id);
        Assert.Equal(asRead, (double)build.Run(), 1e-12);

        string[] fix = warning.Properties["Rewrite.ordinary"].Split('\n');
        int[] place = Array.ConvertAll(fix[2..], int.Parse);
        string mended = source.Remove(place[0], place[1]).Insert(place[0], fix[1]);
        Assert.Equal(asMeant, (double)new Build(mended).AssertClean().Run(), 1e-12);
    }

    [Theory]
    [InlineData("maximize dot(c, x) subject to A ⊗ x <= b", Program, "")]
    [InlineData("maximize dot(c, x) subject to A (*) x <= b", Program, "")]
    [InlineData("minimize x⁻c subject to A x <= b", Program, "")]
    [InlineData("minimize x^- c subject to A x <= b", Program, "")]
    [InlineData("maximize dot(c, x) subject to A x <= b", Program, ", Semifield = Semifield.MaxPlus")]
    [InlineData("minimize manhattan(v, wish) subject to |v| <= (speed, 2)", Velocity, "")]
    [InlineData("minimize manhattan(v, wish) subject to |v.X| <= speed", Velocity, "")]
    public void What_says_how_it_is_meant_is_left_alone(string problem, string parameters, string options) =>
        new Build(Build.Solver(problem, parameters, options)).AssertClean();

    [Theory]
    [InlineData("Dictionary")]
    [InlineData("IReadOnlyDictionary")]
    public void A_dictionary_is_read_as_a_list_and_a_missing_key_is_named(string type)
    {
        const string Members = """
            public static double Run() => Solve(Homes(0), out _).Value;
            public static string Lacking()
            {
                try { return Solve(Homes(1), out _).ToString(); }
                catch (ArgumentException error) { return error.Message; }
            }
            static System.Collections.Generic.Dictionary<int, double> Homes(int first) =>
                new() { [first] = 2, [first + 1] = 8 };
            """;
        string parameters = $"System.Collections.Generic.{type}<int, double> home, out double x";
        var build = new Build(Build.Solver("minimize max_i(|x - home[i]|)", parameters, "", Members));

        Assert.Equal("TROP105", Assert.Single(build.Reported).Id);
        Assert.Equal(3.0, build.Run());
        Assert.Contains("key 0", (string)build.Run("Lacking"));
    }
}
