namespace Tropical.Benchmarks;

/// <summary>A feasible location problem with strip and reach, as separate arrays.</summary>
internal sealed class Sites
{
    public const double S = 400,
        T = 450;

    public Sites(int count)
    {
        var random = new Random(count);
        double[] Column(double least, double width) =>
            [.. Enumerable.Range(0, count).Select(_ => least + (width * random.NextDouble()))];

        (X, Y, W, D) = (Column(0, 1000), Column(0, 1000), Column(0, 10), Column(1100, 400));
    }

    public double[] X { get; }

    public double[] Y { get; }

    public double[] W { get; }

    public double[] D { get; }
}
