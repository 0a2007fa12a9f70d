namespace Tropical.Tests.Location;

public class PlaneCaseTests
{
    public static TheoryData<string> Names => Case.Names("plane");

    [Fact]
    public void The_papers_four_examples_come_out_exactly()
    {
        Point2<double>[] r = [new(1, 2), new(5, 9), new(7, 5)];
        double[] w = [2, 1, 1],
            d = [7, 5, 5];

        Assert.Equal((7, new(new(5, 3), new(2, 6))), (Siting.Free(r, w, out var x).Value, x));
        Assert.Equal((7, new(new(5, 3), new(4, 4))), (Siting.Strip(r, w, 4, 8, out x).Value, x));
        Assert.Equal((8, new(new(5, 4), new(3, 6))), (Siting.Reach(r, w, d, out x).Value, x));
        Assert.Equal((8, new(new(5, 4), new(4, 5))), (Siting.Locate(r, w, d, 4, 8, out x).Value, x));
        Assert.Equal(new(4.75, 4.25), x.At(0.25));
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void The_solver_with_just_the_cases_constraints_is_right(string name)
    {
        Case line = Case.Named("plane", name);
        Segment2<double> x;
        Optimum<double> result = (line.D, line.S) switch
        {
            (null, null) => Siting.Free(line.Points, line.W, out x),
            (null, _) => Siting.Strip(line.Points, line.W, line.S.Value, line.T.Value, out x),
            (_, null) => Siting.Reach(line.Points, line.W, line.D, out x),
            _ => Siting.Locate(line.Points, line.W, line.D, line.S.Value, line.T.Value, out x),
        };
        line.AssertSegment(result, x);
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void Every_layout_is_right_with_infinite_limits_for_absent_ones(string name)
    {
        Case line = Case.Named("plane", name);
        var instance = new Instance(
            [.. line.R.Select((r, j) => new Site(r[0], r[1], line.W[j], line.D?[j] ?? Inf))],
            line.S ?? -Inf,
            line.T ?? Inf
        );
        foreach (var (status, numbers) in instance.Solvers(inFloat: false).Select(solve => solve()))
        {
            Assert.Equal(line.Status, status);
            Close(status == SolveStatus.Optimal ? [line.Value, .. line.Start, .. line.End] : Repeat(NaN, 5), numbers);
        }
    }
}
