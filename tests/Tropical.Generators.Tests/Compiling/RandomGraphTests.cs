using System.Numerics;

namespace Tropical.Generators.Tests.Compiling;

/// <summary>
/// Random problems of the graph method, against a linear program or a search of the grid, among decoys.
/// </summary>
public class RandomGraphTests
{
    private const int Problems = 24;

    private delegate Optimum<double> Solver<T>(
        double[] a,
        double[] w,
        double[][] b,
        int[][] pair,
        double[] lag,
        bool[] on,
        Span<T> x,
        out T y,
        out Witness why
    );

    [Theory]
    [InlineData(1, Flavour.Release)]
    [InlineData(2, Flavour.Standard)]
    public void Real_unknowns(int seed, Flavour flavour) => Check<double>(seed, flavour, "double");

    [Theory]
    [InlineData(3, Flavour.Debug)]
    [InlineData(4, Flavour.Standard)]
    public void Integer_unknowns(int seed, Flavour flavour) => Check<int>(seed, flavour, "int");

    private static GraphStatement[] Draw(Random random, bool isWhole)
    {
        GraphStatement[] constraints = [.. random.GetItems(GraphStatement.Constraints, random.Next(3))];
        GraphStatement[] problem =
            random.Next(4) == 0
                ?
                [
                    GraphStatement.Objectives[^2],
                    GraphStatement.WithPeriod[random.Next(2)],
                    .. constraints.Where(one => one.Text[0] != 'y'),
                ]
                : [GraphStatement.Objectives[random.Next(GraphStatement.Objectives.Length)], .. constraints];
        return isWhole || problem.Length == 1 || random.Next(2) == 0 ? [.. problem, GraphStatement.Box] : problem;
    }

    private static void Check<T>(int seed, Flavour flavour, string type)
        where T : INumber<T>
    {
        var random = new Random(seed);
        bool isWhole = type == "int";
        GraphStatement[][] problems = [.. Enumerable.Range(0, Problems).Select(_ => Draw(random, isWhole))];
        string TextOf(GraphStatement[] problem) =>
            $"minimize {problem[0].Text} subject to {string.Join(", ", problem[1..].Select(one => one.Text))}";
        string parameters =
            $"double[] a, double[] w, double[][] B, int[][] pair, double[] lag, bool[] on, Span<{type}> x, "
            + $"out {type} y, "
            + "out Witness why";
        string methods = string.Concat(
            problems.Select((problem, i) => Build.Method($"M{i}", TextOf(problem), parameters))
        );
        string decoys = Decoys.Fields(
            Decoys
                .NamesIn(flavour.Build(Build.Class(methods)))
                .Except(["System", "Tropical", "Span", "Optimum", "Witness", "i", "k", "e"])
        );
        Build build = flavour.Build(Build.Class(methods + decoys));
        Assert.Empty(build.Errors.Select(Build.Show).Concat(build.Complaints));
        Type solvers = build.Load().GetType("C");
        HashSet<SolveStatus> seen = [];
        foreach (var (i, problem) in problems.Index())
        {
            for (int draw = 0; draw < 6; draw++)
            {
                var d = GraphData.Draw(random);
                var program = new LinearProgram(GraphData.Y + 1);
                problem[0].Rows(d).ToList().ForEach(row => program.Objective(program.Slopes(row.Item2), row.Item1));
                problem[1..]
                    .SelectMany(one => one.Rows(d))
                    .ToList()
                    .ForEach(row => program.Constraint(program.Slopes(row.Item2), row.Item1));
                (SolveStatus status, double value) =
                    !isWhole ? program.Solve()
                    : program.LeastOnGrid(3) is { } least ? (SolveStatus.Optimal, least)
                    : (SolveStatus.Infeasible, 0);

                var x = new T[GraphData.N];
                Optimum<double> best = solvers
                    .GetMethod($"M{i}")
                    .CreateDelegate<Solver<T>>()(d.A, d.W, d.B, d.Pair, d.Lag, d.On, x, out T y, out Witness why);

                seen.Add(status);
                Assert.True(
                    status == best.Status && status == why.Status,
                    $"{TextOf(problem)}\nis {status}, not {best}"
                );
                if (best.IsOptimal)
                {
                    Assert.True(Math.Abs(value - best.Value) < 1e-7, $"{TextOf(problem)}\nis {value}, not {best}");
                    program.AssertOptimal(value, [.. x.Append(y).Select(double.CreateChecked)]);
                }
            }
        }

        Assert.Superset(new HashSet<SolveStatus> { SolveStatus.Optimal, SolveStatus.Infeasible }, seen);
    }
}
