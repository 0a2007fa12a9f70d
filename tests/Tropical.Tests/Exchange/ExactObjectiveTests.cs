using static Tropical.Tests.Exchange.RandomProgram;

namespace Tropical.Tests.Exchange;

/// <summary>The same random rows as pieces of an objective, against exact fractions.</summary>
public class ExactObjectiveTests
{
    public static TheoryData<Hardship> Hardships => ExactTests.Hardships;

    [Theory]
    [MemberData(nameof(Hardships))]
    public void Random_sums_agree_with_exact_arithmetic(Hardship hardship) => CheckEach(hardship, (program, a, b) =>
        {
            double[] x = new double[3];
            Optimum<double> result = Programs.TotalExcess(a, b, x);
            Assert.Equal(SolveStatus.Optimal, result.Status);

            double least = program.Loosening([.. Enumerable.Range(0, b.Length)]);
            Close(least, result.Value, Precision(hardship) * Size(a, b, x));
            Close(result.Value, Excesses(a, b, x).Sum(excess => Math.Max(0, excess)), 1e-13 * Size(a, b, x));
        });

    [Theory]
    [MemberData(nameof(Hardships))]
    public void Random_maxima_agree_with_exact_arithmetic(Hardship hardship) => CheckEach(hardship, (program, a, b) =>
        {
            double[] x = new double[3];
            Optimum<double> result = Programs.WorstExcess(a, b, x);
            SolveStatus status = ExactProgram.Solve(
                [.. new Fraction[program.C.Length], 1],
                [.. program.A.Select(row => (Fraction[])[.. row, -1])],
                program.B,
                out Fraction[] best
            );

            Assert.Equal(status, result.Status);
            if (result.IsOptimal)
            {
                // An optimum that is so far out that rounding its point would lose it need not be reached.
                double rounding = Judge.OfDouble * Size(a, b, Typed(best[..^1]));
                Close(best[^1].ToDouble(), result.Value, (Precision(hardship) * Size(a, b, x)) + rounding);
                Close(result.Value, Excesses(a, b, x).Max(), 1e-13 * Size(a, b, x));
            }
        });

    [Fact]
    public void The_point_stays_optimal_where_rounding_lets_the_value_slip_on_the_way_to_the_middle()
    {
        double[][] a =
        [
            [-3e-9, 2e-9, 0],
            [-1e9, 3e9, 0],
            [1, 2, -3],
            [1, -3, 0],
            [0, 0, -1e-9],
            [1, -3, 0],
            [-2e-9, 2e-9, -3e-9],
            [2e9, -6e9, 0],
        ];
        double[] x = new double[3];

        // The two large rows decide: with u = x[0] − 3 x[1] they cost 10⁹ (max(0, 2 − u) + 2 max(0, u + 1)).
        Close(3e9, Programs.TotalExcess(a, [5e-9, -2e9, -2, 5, 3e-9, 0, 3e-9, -2e9], x).Value, 1e-3);
        Close(-1, x[0] - (3 * x[1]));
    }

    private static void CheckEach(Hardship hardship, Action<RandomProgram, double[][], double[]> check)
    {
        var random = new Random(100 + (int)hardship);
        for (int round = 0; round < ExactTests.Count / 2; round++)
        {
            RandomProgram program = Draw(random, hardship, mostUnknowns: 3);
            double[][] a = [.. program.A.Select(row => (double[])[.. Typed(row), .. new double[3 - row.Length]])];
            if (Record.Exception(() => check(program, a, Typed(program.B))) is { } fault)
            {
                Assert.Fail($"{fault.Message}\n{program}");
            }
        }
    }

    private static double Precision(Hardship hardship) => hardship == Hardship.NearlyParallel ? 1e-4 : 1e-12;

    private static IEnumerable<double> Excesses(double[][] a, double[] b, double[] x) =>
        a.Zip(b, (row, most) => Dot(row, x) - most);

    private static double Size(double[][] a, double[] b, double[] x) =>
        a.Zip(b, (row, most) => (row.Sum(Math.Abs) * (1 + x.Sum(Math.Abs))) + Math.Abs(most)).Sum();
}
