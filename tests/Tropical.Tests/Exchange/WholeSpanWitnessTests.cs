namespace Tropical.Tests.Exchange;

/// <summary>Where all the elements of a span enter one row, no one of them may stand for the rest.</summary>
public partial class WholeSpanWitnessTests
{
    [Fact]
    public void The_costs_of_a_sum_are_named_whole()
    {
        Assert.Equal(20, Buy([9, 5, 2], 10, new double[3], out Witness why).Value);
        Assert.StartsWith("The optimum 20 is fixed by cost in", why.ToString());
    }

    [Fact]
    public void A_row_of_a_matrix_is_named_whole()
    {
        double[,] rows =
        {
            { 1, 1 },
            { 0, 1 },
        };
        Assert.Equal(1, Cover(rows, new double[2], out Witness why).Value);
        Assert.Contains("A[1] in", why.ToString());
        Assert.DoesNotContain(", 0]", why.ToString());
    }

    [Fact]
    public void A_sum_in_the_objective_has_no_part_in_a_conflict()
    {
        Median([1, 2], least: 0, out _, out Witness ofOptimum);
        Median([1, 2], least: 9, out _, out Witness ofConflict);
        Assert.Equal((false, true), (ofOptimum.IsComplete, ofConflict.IsComplete));
    }

    [TropicalProblem("minimize sum_j(|x - a[j]|) subject to least <= x <= 5")]
    private static partial Optimum<double> Median(double[] a, double least, out double x, out Witness why);

    [TropicalProblem("minimize sum_i(cost[i] * x[i]) subject to sum_i(x[i]) >= need, x >= 0")]
    private static partial Optimum<double> Buy(double[] cost, double need, [Size(3)] Span<double> x, out Witness why);

    [TropicalProblem("minimize x[0] + x[1] subject to dot(A[i], x) >= 1 for i > 0, x >= 0")]
    private static partial Optimum<double> Cover(double[,] A, [Size(2)] Span<double> x, out Witness why);
}
