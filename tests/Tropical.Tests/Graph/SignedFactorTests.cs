namespace Tropical.Tests.Graph;

/// <summary>A factor inside bars may have either sign, which only the graph method cannot take.</summary>
public partial class SignedFactorTests
{
    [Fact]
    public void A_span_of_a_fixed_size_takes_either_sign()
    {
        Assert.Equal(12, Fixed([1], [-3], new double[3]).Value);
        Assert.Equal(12, Fixed([1], [3], new double[3]).Value);
    }

    [Fact]
    public void A_long_span_names_the_negative_factor()
    {
        Assert.Equal(0, Long(3, [-3, -3], new double[2]).Value);
        Rejects("s", "must not be negative", () => Long(-3, [-3, -3], new double[2]));
        Rejects("s", "must not be negative", () => Long(-3, [-3, -3], new int[2]));
    }

    [TropicalProblem("minimize max_i(w[i] * |a[i] * x[0]|) subject to x <= -4")]
    private static partial Optimum<double> Fixed(double[] w, double[] a, [Size(3)] Span<double> x);

    [TropicalProblem("minimize max_i(|x[i] * s + a[i]|)")]
    private static partial Optimum<double> Long(double s, double[] a, Span<double> x);

    [TropicalProblem("minimize max_i(|x[i] * s + a[i]|)")]
    private static partial Optimum<double> Long(double s, double[] a, Span<int> x);
}
