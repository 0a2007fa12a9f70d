using System.Numerics;
using Tropical;

namespace SecondRelease;

public readonly record struct Arc(int From, int To, double Time, double Rounds);

public readonly record struct Visit(DateTime Wish, TimeSpan Length);

/// <summary>Between them, these take each method that 0.2.0 has.</summary>
public static partial class Solvers
{
    private const string Program = "minimize dot(c, x) subject to dot(A[i], x) <= b[i]";

    [TropicalProblem("minimize max_j(w[j] * (|x.X - a[j]| + |x.Y - b[j]|))")]
    public static partial Optimum<double> Worst(double[] a, double[] b, double[] w, out Point2<double> x);

    [TropicalProblem("minimize sum_j(w[j] * (|x.X - a[j]| + |x.Y - b[j]|))")]
    public static partial Optimum<double> Total(double[] a, double[] b, double[] w, out Point2<double> x);

    [TropicalProblem("minimize max_j(|a * t[j] + b - y[j]|)")]
    public static partial Optimum<double> Line(double[] t, double[] y, out double a, out double b);

    [TropicalProblem("maximize r subject to dot(n[i], x) + r <= b[i]")]
    public static partial Optimum<double> Circle(Point2<double>[] n, double[] b, out Point2<double> x, out double r);

    [TropicalProblem("minimize max_j(w[j] * manhattan(x, r[j]))")]
    public static partial Optimum<float> Ends(Vector2[] r, float[] w, out Segment2<float> x);

    [TropicalProblem("minimize sum_j(|x - a[j]|) subject to w[j] * |x - a[j]| <= d")]
    public static partial Optimum<double> Median(
        double[] a,
        double[] w,
        double d,
        [Pick] double[] alpha,
        out double x,
        out Witness why
    );

    [TropicalProblem(Program)]
    public static partial Optimum<double> InFive(double[] c, double[][] A, double[] b, [Size(5)] Span<double> x);

    [TropicalProblem("minimize ⊕_j (x a_j⁻¹ ⊕ a_j x⁻¹)^w_j", Semifield = Semifield.MaxTimes)]
    public static partial Optimum<double> Ratio(double[] a, double[] w, out double x);

    [TropicalProblem("minimize T subject to x[arc[e].To] >= x[arc[e].From] + arc[e].Time - T * arc[e].Rounds")]
    public static partial Optimum<double> Period(Arc[] arc, Span<double> x, out double T, out Witness why);

    [TropicalProblem("minimize max_i(|x[i] - wish[i]|) subject to x[i+1] >= x[i] + gap, x[0] >= least")]
    public static partial Optimum<double> Spread(double[] wish, double gap, double least, Span<double> x);

    [TropicalProblem(
        """
            minimize   max_i(|start[i] - visit[i].Wish|)
            subject to start[i+1] >= start[i] + visit[i].Length, opens <= start[i]
            """
    )]
    public static partial Optimum<TimeSpan> Plan(Visit[] visit, DateTime opens, Span<DateTime> start, out Witness why);

    [TropicalProblem("minimize max_j(manhattan(x, r[j]))")]
    public static partial Optimum<int> Cell(Point3<int>[] r, out Point3<int> x, out Witness why);

    [TropicalProblem("minimize sum_j(|x - a[j]|)")]
    public static partial Optimum<long> WholeMedian(long[] a, out long x);

    [TropicalProblem("minimize x⁻p ⊕ q⁻x subject to B x ≤ x, g ≤ x ≤ h")]
    public static partial Optimum<double> Theorem(
        double[] B,
        double[] p,
        double[] q,
        double[] g,
        double[] h,
        Span<double> x,
        out Witness why
    );

    [TropicalProblem("minimize ⊕_j w_j ⊗ ρ(x, r_j) subject to ρ(x, r_j) ≤ d_j, s ≤ x_1 ≤ t", Summary = "Summary")]
    public static partial Optimum<double> Locate(
        Point2<double>[] r,
        double[] w,
        double[] d,
        double s,
        double t,
        out Point2<double> x
    );

    [TropicalProblem("minimize max_j(|x - a[j]|) subject to least <= x")]
    public static partial void Batch(
        [Each, Size(2)] double[] a,
        [Each] double[] least,
        [Each] Span<double> x,
        Optima<double> results
    );
}
