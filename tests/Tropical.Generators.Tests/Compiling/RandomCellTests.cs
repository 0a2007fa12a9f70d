namespace Tropical.Generators.Tests.Compiling;

/// <summary>
/// The problems with random directions, in a box and with integer unknowns, against a search of the grid.
/// </summary>
public class RandomCellTests
{
    private delegate Optimum<double> Solver(
        ReadOnlySpan<double> a,
        ReadOnlySpan<double> b,
        ReadOnlySpan<double> c,
        ReadOnlySpan<double> k,
        ReadOnlySpan<double> alpha,
        Span<long> x
    );

    [Theory]
    [InlineData(3, Flavour.Release, MethodName.Star)]
    [InlineData(4, Flavour.Standard, MethodName.Exchange)]
    internal void The_best_cell_is_found_or_the_directions_are_refused(uint seed, Flavour flavour, MethodName first)
    {
        List<RandomProblem> problems = [.. RandomProblem.Any.Values(40, seed)];
        string Method(RandomProblem problem, int i) =>
            Build.Method(
                $"M{i}",
                problem.Text
                    + (problem.Constraints.Length == 0 ? " subject to" : ",")
                    + " -3 <= x <= 3, x[0] >= 2 for a.Length > 2",
                $"R a, R b, R c, R k, [Pick] R alpha, [Size({problem.Unknowns})] Span<long> x"
            );
        Build build = flavour.Build(Build.Class(string.Concat(problems.Select(Method))), first);
        Assert.Empty(build.Complaints);
        Assert.All(build.Errors.Select(Build.Show), error =>
            Assert.Matches("too fine for a search|whatever the data", error)
        );
        Assert.InRange(build.Generated.Count(file => file.Contains("best whole point")), 10, 40);
        Type solvers = build.Load().GetType("C");
        var random = new Random((int)seed);
        double[] Tenths(int count) => [.. Enumerable.Range(0, count).Select(_ => random.Next(-40, 41) / 10.0)];
        foreach (
            var (i, problem) in problems.Index().Where(one => !build.Generated[one.Index].Contains("did not compile"))
        )
        {
            for (int draw = 0; draw < 5; draw++)
            {
                double[][] data =
                [
                    Tenths(2),
                    Tenths(2),
                    Tenths(3),
                    Tenths(3),
                    [.. Tenths(problem.Unknowns).Select(v => Math.Abs(v) / 4)],
                ];
                LinearProgram program = problem.Program(data);
                long[] x = new long[problem.Unknowns];

                Optimum<double> best = solvers
                    .GetMethod($"M{i}")
                    .CreateDelegate<Solver>()(data[0], data[1], data[2], data[3], data[4], x);

                double? least = program.LeastOnGrid(3);
                Assert.True(least is null != best.IsOptimal, $"{problem.Text}\nis {least}, not {best}");
                if (least is not null)
                {
                    Assert.Equal(least.Value, problem.Maximizes ? -best.Value : best.Value, 1e-9);
                    Assert.Equal(least.Value, program.CostAt([.. x.Select(v => (double)v)]).Value, 1e-9);
                }
            }
        }
    }

    [Fact]
    public void A_step_that_only_the_real_point_needs_gives_no_warning() =>
        Assert.Empty(
            new Build(Build.Solver("maximize min(y - |0.5 * y|, 0)", "out int y, out Witness why")).Complaints
        );
}
