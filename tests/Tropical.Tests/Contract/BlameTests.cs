namespace Tropical.Tests.Contract;

#pragma warning disable TROP105 // A dictionary is passed on purpose.

/// <summary>An exception names the number at fault as it was written, and what nothing reads is at no fault.</summary>
public partial class BlameTests
{
    [Fact]
    public void A_condition_is_no_part_of_a_name()
    {
        Rejects("a", "a[1] is NaN", () => Conditional([1, NaN], [true, true], new double[2]));
        Rejects("a", "a[at[0]] is Infinity", () => LookedUp([1, Inf], [1, 0], [true, true], out _));
    }

    [Fact]
    public void A_double_that_a_float_cannot_hold_is_quoted_as_it_is()
    {
        Rejects("a", "a[0] is 1E+300, which is beyond", () => InFloats([1e300], 1, out _));
        Rejects("k", "E+60, which is beyond", () => InFloats([1], 1e30, out _));
    }

    [Fact]
    public void An_empty_maximum_matters_only_where_something_uses_it()
    {
        Assert.Equal(0, BelowGreatest([1], [], [], out _).Value);
        Assert.Equal(2, BelowGreatest([5], [1], [0, 2], out _).Value);
        Rejects("c", "max_m(c[m]) is -Infinity", () => BelowGreatest([1], [1], [], out _));
        Assert.Equal(3, AboveNone([1], 3, new double[1]).Value);
    }

    [Fact]
    public void A_dictionary_that_is_no_list_has_its_missing_key_named()
    {
        Assert.Equal(1, Centre(new() { [0] = 3, [1] = 5 }, out _).Value);
        Rejects("home", "home has no key 0", () => Centre(new() { [1] = 3, [2] = 5 }, out _));
    }

    [TropicalProblem("subject to x[i] >= a[i] for on[i]")]
    private static partial Optimum<double> Conditional(double[] a, bool[] on, Span<double> x);

    [TropicalProblem("minimize x subject to x >= a[at[j]] for on[j]")]
    private static partial Optimum<double> LookedUp(double[] a, int[] at, bool[] on, out double x);

    [TropicalProblem("minimize max_j(|x - a[j]|) subject to x >= k * k")]
    private static partial Optimum<float> InFloats(double[] a, double k, out float x);

    [TropicalProblem("minimize max_j(|x - a[j]|) subject to x <= b[k] + max_m(c[m])")]
    private static partial Optimum<double> BelowGreatest(double[] a, double[] b, double[] c, out double x);

    [TropicalProblem(
        "minimize x[0] subject to x[0] >= least, x[0] >= max_i(x[i+1] / a[i])",
        Semifield = Semifield.MaxTimes
    )]
    private static partial Optimum<double> AboveNone(double[] a, double least, [Size(1)] Span<double> x);

    [TropicalProblem("minimize max_i(|x - home[i]|)")]
    private static partial Optimum<double> Centre(Dictionary<int, double> home, out double x);
}
