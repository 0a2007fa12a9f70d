namespace Tropical.Tests.Exchange;

/// <summary>Lines through timed readings, each datum in a type of its own, against exact fractions.</summary>
public partial class NoisyFitTests
{
    private const string Worst = "minimize max_j(|a * t[j] + b - y[j]|)";
    private const string Total = "minimize sum_j(|a * t[j] + b - y[j]|)";

    [Theory]
    [InlineData(1.7e9)]
    [InlineData(1.7e12)]
    [InlineData(1.7e15)]
    public Task No_type_of_time_or_reading_loses_the_slope(double start) =>
        Patience.Run(() =>
        {
            var random = new Random((int)Math.Log10(start));
            for (int round = 0; round < Effort.Draws(40, 400); round++)
            {
                int step = random.Next(2) == 0 ? 3 : 60;
                long[] ticks = [.. Enumerable.Range(0, random.Next(2, 9)).Select(j => (long)start + (step * j))];
                double[] t = [.. ticks.Select(tick => (double)tick)];
                float[] y = [.. t.Select((_, j) => (20.1f * j) + (random.Next(3) * random.NextSingle()))];
                double[] wide = [.. y.Select(reading => (double)reading)];

                (double worst, double total) = (Least(t, wide, isSum: false), Least(t, wide, isSum: true));
                Check(worst, 1, WorstOf(t, y, out double a, out double b), a, b);
                Check(worst, 1, WorstOf(ticks, wide, out a, out b), a, b);
                Check(total, t.Length, TotalOf(t, y, out a, out b), a, b);
                Check(total, t.Length, TotalOf(ticks, wide, out a, out b), a, b);

                // Counted from the first time, nothing is large, so all the digits are there.
                Close(worst, WorstSinceFirst(ticks, y, out _, out _).Value, 1e-12);
                Close(total, TotalSinceFirst(t, y, out _, out _).Value, 1e-11);
            }
        });

    /// <summary>The value may be off by the rounding of the offset, which is as large as the times.</summary>
    private static void Check(double least, int terms, Optimum<double> result, double a, double b)
    {
        Close(least, result.Value, terms * Judge.OfDouble * Math.Abs(b));
        Assert.InRange(a, 0.3, 7.5);
    }

    private static double Least(double[] t, double[] y, bool isSum)
    {
        int errors = isSum ? t.Length : 1;
        var rows = (
            from j in Enumerable.Range(0, t.Length)
            from sign in (int[])[1, -1]
            let error = Enumerable.Range(0, errors).Select(k => (Fraction)(k == j % errors ? -1 : 0))
            select (Slopes: (Fraction[])[sign * Fraction.Of(t[j]), sign, .. error], Most: sign * Fraction.Of(y[j]))
        ).ToList();
        Fraction[] cost = [0, 0, .. Enumerable.Repeat<Fraction>(1, errors)];
        return ExactProgram
            .Solve(cost, [.. rows.Select(row => row.Slopes)], [.. rows.Select(row => row.Most)])
            .Value.ToDouble();
    }

    [TropicalProblem(Worst)]
    private static partial Optimum<double> WorstOf(double[] t, float[] y, out double a, out double b);

    [TropicalProblem(Worst)]
    private static partial Optimum<double> WorstOf(long[] t, double[] y, out double a, out double b);

    [TropicalProblem(Total)]
    private static partial Optimum<double> TotalOf(double[] t, float[] y, out double a, out double b);

    [TropicalProblem(Total)]
    private static partial Optimum<double> TotalOf(long[] t, double[] y, out double a, out double b);

    [TropicalProblem("minimize max_j(|a * (t[j] - t[0]) + b - y[j]|)")]
    private static partial Optimum<double> WorstSinceFirst(long[] t, float[] y, out double a, out double b);

    [TropicalProblem("minimize sum_j(|a * (t[j] - t[0]) + b - y[j]|)")]
    private static partial Optimum<double> TotalSinceFirst(double[] t, float[] y, out double a, out double b);
}
