namespace Tropical.Tests.Exchange;

/// <summary>The exchange method on data as programs make them, against exact fractions.</summary>
public partial class NoisyTests
{
    private const string Text = "minimize dot(c, x) subject to dot(A[i], x) <= b[i]";

    public static TheoryData<Noise> Noises => [.. Enum.GetValues<Noise>()];

    /// <summary>More programs of each kind can be asked for, to search for faults.</summary>
    private static int Count =>
        int.TryParse(Environment.GetEnvironmentVariable("TROPICAL_PROGRAMS"), out int n) ? n : Effort.Draws(100, 500);

    [Theory]
    [MemberData(nameof(Noises))]
    public Task Programs_of_2_to_16_unknowns_are_right(Noise noise) =>
        CheckEach(noise, seed: 0, random => random.Next(8) == 0 ? random.Next(7, 17) : random.Next(2, 7), program =>
        {
            double[] x = new double[program.C.Length];
            Optimum<double> result = Programs.Solve(program.C, program.A, program.B, x, out Witness why);
            int[] cited = why.IsComplete ? [.. Enumerable.Range(0, why.Count).Select(i => why[i].Index)] : null;
            new Judge(program, Judge.OfDouble, Judge.Rounding).Check(result, x, cited);
        });

    [Theory]
    [InlineData(Noise.Box)]
    [InlineData(Noise.Open)]
    [InlineData(Noise.Room)]
    [InlineData(Noise.Polynomial)]
    public Task A_solver_in_floats_is_right(Noise noise) =>
        CheckEach(noise, seed: 100, _ => 4, drawn =>
        {
            (float[] c, float[][] a, float[] b) = (Floats(drawn.C), [.. drawn.A.Select(Floats)], Floats(drawn.B));
            NoisyProgram program = new(Doubles(c), [.. a.Select(Doubles)], Doubles(b));
            double[] wide = new double[4];
            Programs.Solve(program.C, program.A, program.B, wide, out _);

            // Three specks in a row can put the answer out of a float's range, which is an error of its own.
            if (!wide.Any(coordinate => Math.Abs(coordinate) > 1e30))
            {
                float[] x = new float[4];
                new Judge(program, Judge.OfFloat, Judge.OfFloat).Check(InFloats(c, a, b, x), Doubles(x));
            }
        });

    [Theory]
    [MemberData(nameof(Noises))]
    public Task Slopes_in_floats_make_no_optimum_worse_in_a_solver_of_doubles(Noise noise) =>
        CheckEach(noise, seed: 200, _ => 3, drawn =>
        {
            (float[][] a, double[] x) = ([.. drawn.A.Select(Floats)], new double[3]);
            Optimum<double> result = WithFloatSlopes(drawn.C, a, drawn.B, x);
            var judge = new Judge(drawn with { A = [.. a.Select(Doubles)] }, Judge.OfFloat, Judge.Rounding);
            judge.Check(result, x);
        });

    [Fact]
    public Task Integers_have_exactly_the_status_that_they_have_in_fractions() =>
        CheckEach(Noise.Shifted, seed: 300, _ => 3, program =>
        {
            double[] x = new double[3];
            Optimum<double> result = OfIntegers(Longs(program.C), [.. program.A.Select(Longs)], Longs(program.B), x);
            Assert.Equal(new Judge(program, 0, Judge.Rounding).Check(result, x), result.Status);
        });

    private static float[] Floats(double[] numbers) => [.. numbers.Select(number => (float)number)];

    private static long[] Longs(double[] numbers) => [.. numbers.Select(number => (long)number)];

    private static double[] Doubles(float[] numbers) => [.. numbers.Select(number => (double)number)];

    private static async Task CheckEach(Noise noise, int seed, Func<Random, int> size, Action<NoisyProgram> check)
    {
        var random = new Random(seed + (int)noise);
        List<string> faults = [];
        for (int round = 0; round < Count; round++)
        {
            int unknowns = size(random);
            var program = NoisyProgram.Draw(random, noise, unknowns, random.Next(unknowns + 1, (3 * unknowns) + 5));
            if (await Record.ExceptionAsync(() => Patience.Run(() => check(program))) is { } fault)
            {
                faults.Add($"{fault.Message}\n{program}");
            }
        }

        Assert.True(
            faults.Count == 0,
            $"{faults.Count} faults:\n{string.Join("\n\n", faults.OrderBy(fault => fault.Length).Take(3))}"
        );
    }

    [TropicalProblem(Text)]
    private static partial Optimum<float> InFloats(float[] c, float[][] A, float[] b, [Size(4)] Span<float> x);

    [TropicalProblem(Text)]
    private static partial Optimum<double> WithFloatSlopes(
        double[] c,
        float[][] A,
        double[] b,
        [Size(3)] Span<double> x
    );

    [TropicalProblem(Text)]
    private static partial Optimum<double> OfIntegers(long[] c, long[][] A, long[] b, [Size(3)] Span<double> x);
}
