namespace Tropical.Tests.Graph;

/// <summary>A pick of zeros or of ones, where some elements have no such end. Each method must agree.</summary>
public partial class PickTests
{
    private const string Pair = "subject to x[1] >= x[0] + 1, x[1] >= lo, x[0] <= hi";
    private const string Dense = "subject to B ⊗ x ≤ x, g ≤ x ≤ h";

    [Theory]
    [InlineData(0, 0, 100, -1, 0)]
    [InlineData(0, 50, Inf, 49, 50)]
    [InlineData(1, 0, 100, 100, 101)]
    [InlineData(1, -Inf, -50, -50, -49)]
    public void An_element_with_no_such_end_takes_what_the_others_leave(int pick, double lo, double hi, int a, int b)
    {
        (double[] x, int[] whole) = (new double[2], new int[2]);
        Unsized(lo, hi, [pick, pick], x);
        Assert.Equal([a, b], x);
        Sized(lo, hi, [pick, pick], x);
        Assert.Equal([a, b], x);
        Whole(lo, hi, [pick, pick], whole);
        Assert.Equal([a, b], whole);
    }

    [Fact]
    public void Random_systems_give_each_element_its_end_by_every_method()
    {
        var random = new Random(1);
        for (int round = 0; round < Effort.Draws(300, 3000); round++)
        {
            double[] Draw(int count, double absent, int least, int most) =>
                [.. new int[count].Select(_ => random.Next(3) > 0 ? absent : random.Next(least, most))];
            (double[] b, double[] g, double[] h) = (Draw(9, -Inf, -9, 1), Draw(3, -Inf, -9, 0), Draw(3, Inf, 0, 9));
            double[] alpha = Repeat(round % 2, 3);
            double[] expected = Expected(b, g, h, isLeast: round % 2 == 0);
            var set = new SolutionSet<double>(3, new double[SolutionSet<double>.StorageLength(3)]);
            double[] x = new double[3];

            Star(b, g, h, alpha, x);
            Assert.Equal(expected, x);
            Theorem(b, g, h, alpha, x);
            Assert.Equal(expected, x);
            Edges([0, 0, 0, 1, 1, 1, 2, 2, 2], [0, 1, 2, 0, 1, 2, 0, 1, 2], b, g, h, alpha, x);
            Assert.Equal(expected, x);
            Set(b, g, h, set);
            set.At(alpha, x);
            Assert.Equal(expected, x);
        }
    }

    /// <summary>By plain relaxation: the picked ends, then the other ends given those, then zero.</summary>
    private static double[] Expected(double[] b, double[] g, double[] h, bool isLeast)
    {
        double[] Close(double[] start, bool isUp)
        {
            double[] x = [.. start];
            for (int step = 0; step < 27; step++)
            {
                (int i, int k) = (step % 9 / 3, step % 3);
                x[i] = isUp && b[step % 9] > -Inf ? Math.Max(x[i], x[k] + b[step % 9]) : x[i];
                x[k] = !isUp && b[step % 9] > -Inf ? Math.Min(x[k], x[i] - b[step % 9]) : x[k];
            }

            return x;
        }

        double[] Or(double[] first, double[] second) => [.. first.Zip(second, (a, c) => double.IsFinite(a) ? a : c)];
        double[] picked = Close(isLeast ? g : h, isLeast);
        picked = Or(picked, Close(Or(picked, isLeast ? h : g), !isLeast));
        return Close(Or(Or(picked, Close(Or(picked, h), isUp: false)), new double[3]), isUp: true);
    }

    [TropicalProblem(Pair)]
    private static partial Optimum<double> Unsized(double lo, double hi, [Pick] double[] alpha, Span<double> x);

    [TropicalProblem(Pair)]
    private static partial Optimum<double> Sized(double lo, double hi, [Pick] double[] alpha, [Size(2)] Span<double> x);

    [TropicalProblem(Pair)]
    private static partial Optimum<double> Whole(double lo, double hi, [Pick] double[] alpha, Span<int> x);

    [TropicalProblem(Dense)]
    private static partial Optimum<double> Star(
        double[] B,
        double[] g,
        double[] h,
        [Pick] double[] alpha,
        [Size(3)] Span<double> x
    );

    [TropicalProblem(Dense)]
    private static partial Optimum<double> Theorem(
        double[] B,
        double[] g,
        double[] h,
        [Pick] double[] alpha,
        Span<double> x
    );

    [TropicalProblem(Dense)]
    private static partial Optimum<double> Set(double[] B, double[] g, double[] h, SolutionSet<double> x);

    [TropicalProblem("subject to x[to[e]] >= x[from[e]] + b[e], g <= x <= h")]
    private static partial Optimum<double> Edges(
        int[] to,
        int[] from,
        double[] b,
        double[] g,
        double[] h,
        [Pick] double[] alpha,
        Span<double> x
    );
}
