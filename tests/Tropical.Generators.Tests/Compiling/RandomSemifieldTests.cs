namespace Tropical.Generators.Tests.Compiling;

public class RandomSemifieldTests
{
    internal delegate Optimum<double> Solver(
        ReadOnlySpan<double> a,
        ReadOnlySpan<double> b,
        ReadOnlySpan<double> c,
        double s,
        double t,
        Span<double> x,
        out Witness why
    );

    /// <summary>More problems than the tests draw can be asked for, to search for faults.</summary>
    private static int Count =>
        int.TryParse(Environment.GetEnvironmentVariable("TROPICAL_PROBLEMS"), out int n) ? n : 30;

    [Theory]
    [InlineData(Semifield.MaxPlus, Flavour.Release)]
    [InlineData(Semifield.MinPlus, Flavour.Release)]
    [InlineData(Semifield.MaxTimes, Flavour.Release)]
    [InlineData(Semifield.MinTimes, Flavour.Release)]
    [InlineData(Semifield.MaxPlus, Flavour.Debug)]
    [InlineData(Semifield.MaxTimes, Flavour.Debug)]
    [InlineData(Semifield.MaxPlus, Flavour.Release, MethodName.Exchange)]
    [InlineData(Semifield.MinPlus, Flavour.Standard, MethodName.Exchange)]
    [InlineData(Semifield.MinTimes, Flavour.Release, MethodName.Exchange)]
    [InlineData(Semifield.MaxPlus, Flavour.Standard)]
    [InlineData(Semifield.MinTimes, Flavour.Standard)]
    public void Answers_and_witnesses_agree_with_the_linear_program_among_decoys(
        Semifield semifield,
        Flavour flavour,
        object first = null
    )
    {
        List<SemifieldProblem> problems =
        [
            .. SemifieldProblem.In(semifield).Values(Count, (uint)semifield + (4 * (uint)flavour)),
            SemifieldProblem.In(semifield).Values(2000, (uint)flavour).First(IsUnbounded),
        ];
        var method = (MethodName)(first ?? MethodName.Star);
        problems =
        [
            .. problems.Select(problem => problem with { IsLong = problem.IsLong && method != MethodName.Exchange }),
        ];
        Build BuildOf(string members) => flavour.Build(Build.Class(members), method);

        string methods = string.Concat(problems.Select((problem, i) => problem.Method($"M{i}")));
        Build build = BuildOf(methods + Decoys.Fields(Decoys.NamesIn(BuildOf(methods))));
        Assert.Empty(build.Complaints);
        Assert.Empty(build.Errors.Where(error => error.Id != "TROP008").Select(Build.Show));

        Type type = build.Load().GetType("C");
        List<SolveStatus> seen = [];
        foreach (var (i, problem) in problems.Index())
        {
            bool isContradiction = build.Generated[i].Contains("whatever the data");
            Solver solve = type.GetMethod($"M{i}").CreateDelegate<Solver>();
            foreach (RandomData data in DataFor(problem, i))
            {
                seen.Add(isContradiction ? Contradicts(problem, data) : Check(problem, data, solve));
            }
        }

        Assert.All(Enum.GetValues<SolveStatus>(), status =>
            Assert.InRange(seen.Count(other => other == status), 5, int.MaxValue)
        );
    }

    private static IEnumerable<RandomData> DataFor(SemifieldProblem problem, int number) =>
        RandomData.Any(problem.IsTimes).Values(10, (uint)number);

    /// <summary>Few random problems are, so the last is chosen to be.</summary>
    private static bool IsUnbounded(SemifieldProblem problem) =>
        DataFor(problem, Count).All(data => problem.Program(data).Solve().Status == SolveStatus.Unbounded);

    private static SolveStatus Contradicts(SemifieldProblem problem, RandomData data)
    {
        Assert.True(problem.Program(data).Solve().Status == SolveStatus.Infeasible, problem.Text);
        return SolveStatus.Infeasible;
    }

    private static SolveStatus Check(SemifieldProblem problem, RandomData data, Solver solve)
    {
        LinearProgram program = problem.Program(data);
        var (status, value) = program.Solve();
        double[] x = new double[problem.Unknowns];
        Optimum<double> result = solve(data.A, data.B, data.C, data.S, data.T, x, out Witness why);
        string report = $"{problem.Text}\nis {status} {value}, and gave {result}\n{why}";

        Assert.True(status == result.Status && status == why.Status, report);
        if (result.IsOptimal)
        {
            Assert.True(Math.Abs(value - problem.Linear(result.Value)) < 1e-6, report);
            program.AssertOptimal(value, [.. x.Select(problem.Linear)], 1e-6);
        }
        else if (status == SolveStatus.Infeasible && why.IsComplete)
        {
            CheckConflict(problem, data, why, report);
        }

        return status;
    }

    /// <summary>The amount is what the named limits need, and none of them is innocent.</summary>
    private static void CheckConflict(SemifieldProblem problem, RandomData data, Witness why, string report)
    {
        List<(int Constraint, int Element)> named = [];
        foreach (WitnessItem item in why)
        {
            int constraint = Array.IndexOf(problem.Statements, item.Statement.ToString());
            named.Add((constraint, item.Parameter is "a" or "b" or "c" ? item.Index : -1));
        }

        // A maximum of a whole span in a constraint's data is named by its winner, which is no element of the limit.
        if (named.Exists(limit => problem.Constraints[limit.Constraint].Data.Text.Contains("_m(")))
        {
            return;
        }

        // Scalars stand for a limit only where no element does.
        named.RemoveAll(limit =>
            limit.Element < 0 && named.Exists(other => other.Constraint == limit.Constraint && other.Element >= 0)
        );
        List<(int, int)> limits = [.. named.Select(limit => (limit.Constraint, Math.Max(limit.Element, 0))).Distinct()];
        double needed = problem.Loosening(data, limits);
        double amount = problem.IsTimes ? Math.Log(why.Amount) : why.Amount;

        Assert.True(Math.Abs(needed - amount) < 1e-6 && needed > 0, $"{report}\nThese need {needed}.");
        Assert.All(limits, spared => Assert.True(problem.Loosening(data, [.. limits.Except([spared])]) < 1e-6, report));
    }
}
