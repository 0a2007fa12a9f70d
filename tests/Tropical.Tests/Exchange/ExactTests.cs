using static Tropical.Tests.Exchange.RandomProgram;

namespace Tropical.Tests.Exchange;

/// <summary>The exchange method against exact fractions: the status, the value, the point and the witness.</summary>
public class ExactTests
{
    public static TheoryData<Hardship> Hardships => [.. Enum.GetValues<Hardship>()];

    /// <summary>More programs of each kind can be asked for, to search for faults.</summary>
    internal static int Count =>
        int.TryParse(Environment.GetEnvironmentVariable("TROPICAL_PROGRAMS"), out int n) ? n : 400;

    [Theory]
    [MemberData(nameof(Hardships))]
    public void Random_programs_agree_with_exact_arithmetic(Hardship hardship)
    {
        var random = new Random((int)hardship);
        List<SolveStatus> seen = [];
        List<string> faults = [];
        for (int round = 0; round < Count; round++)
        {
            RandomProgram program = Draw(random, hardship);
            if (Record.Exception(() => seen.Add(Check(program, hardship))) is { } fault)
            {
                faults.Add($"{fault.Message}\n{program}");
            }
        }

        Assert.True(
            faults.Count == 0,
            $"{faults.Count} faults:\n{string.Join("\n\n", faults.OrderBy(fault => fault.Length).Take(3))}"
        );
        Assert.All(Enum.GetValues<SolveStatus>(), status =>
            Assert.InRange(seen.Count(other => other == status), Count / 20, Count)
        );
    }

    /// <summary>The rare ones that long runs have found. Each once ended in an exception.</summary>
    [Theory]
    [InlineData(Hardship.Scaled, 11_618)]
    [InlineData(Hardship.Decimals, 40_471)]
    [InlineData(Hardship.Decimals, 64_850)]
    public void Programs_that_went_round_in_circles_or_lost_their_rank_are_solved(Hardship hardship, int round)
    {
        var random = new Random((int)hardship);
        for (int earlier = 0; earlier < round; earlier++)
        {
            Draw(random, hardship);
        }

        Check(Draw(random, hardship), hardship);
    }

    private static SolveStatus Check(RandomProgram program, Hardship hardship)
    {
        (double[] c, double[][] a, double[] b) = (Typed(program.C), [.. program.A.Select(Typed)], Typed(program.B));
        double[] x = new double[c.Length];
        Optimum<double> result = Programs.Solve(c, a, b, x, out Witness why);
        (SolveStatus status, Fraction value) = ExactProgram.Solve(program.C, program.A, program.B);
        Assert.Equal(status, result.Status);

        // Rounding a slope by a unit in its last place moves the meeting point of nearly parallel rows this much.
        double precision = hardship == Hardship.NearlyParallel ? 1e-4 : 1e-12;
        double scale = 1 + x.Sum(Math.Abs);
        int[] cited =
        [
            .. Enumerable
                .Range(0, why.Count)
                .Select(i => why[i])
                .Where(item => !item.IsObjective)
                .Select(item => item.Index)
                .Distinct(),
        ];
        if (result.IsOptimal)
        {
            double size = (1 + c.Sum(Math.Abs)) * scale;
            Close(value.ToDouble(), result.Value, precision * size);
            Close(result.Value, Dot(c, x), 1e-13 * size);
            Assert.All(a.Zip(b), row =>
                Assert.True(
                    Dot(row.First, x) - row.Second <= 1e-14 * ((row.First.Sum(Math.Abs) * scale) + Math.Abs(row.Second))
                )
            );
            Close(value.ToDouble(), Only(program, cited).Value.ToDouble(), precision * size);
        }
        else if (status == SolveStatus.Infeasible)
        {
            Assert.Equal(status, Only(program, cited).Status);
            Assert.All(cited, spared => Assert.NotEqual(status, Only(program, [.. cited.Except([spared])]).Status));
            double amount = program.Loosening(cited);
            Close(amount, why.Amount, hardship == Hardship.Shifted ? 1e-5 : 100 * precision * Math.Max(1, amount));
        }

        return status;
    }

    private static (SolveStatus Status, Fraction Value) Only(RandomProgram program, int[] rows) =>
        ExactProgram.Solve(program.C, [.. rows.Select(i => program.A[i])], [.. rows.Select(i => program.B[i])]);
}
