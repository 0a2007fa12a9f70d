namespace Tropical.Samples.Paper;

/// <summary>The paper's location theorem and its three corollaries, in its own notation.</summary>
internal static partial class PaperSolvers
{
    [TropicalProblem("minimize ⊕_j w_j ⊗ ρ(x, r_j)")]
    public static partial Optimum<double> Unconstrained(
        ReadOnlySpan<Point2<double>> r,
        ReadOnlySpan<double> w,
        out Segment2<double> x
    );

    [TropicalProblem(
        """
            minimize   ⊕_j w_j ⊗ ρ(x, r_j)
            subject to s ≤ x_1 ≤ t
            """
    )]
    public static partial Optimum<double> InStrip(
        ReadOnlySpan<Point2<double>> r,
        ReadOnlySpan<double> w,
        double s,
        double t,
        out Segment2<double> x
    );

    [TropicalProblem(
        """
            minimize   ⊕_j w_j ⊗ ρ(x, r_j)
            subject to ρ(x, r_j) ≤ d_j
            """
    )]
    public static partial Optimum<double> WithinReach(
        ReadOnlySpan<Point2<double>> r,
        ReadOnlySpan<double> w,
        ReadOnlySpan<double> d,
        out Segment2<double> x
    );

    [TropicalProblem(
        """
            minimize   ⊕_j w_j ⊗ ρ(x, r_j)
            subject to ρ(x, r_j) ≤ d_j,  s ≤ x_1 ≤ t
            """
    )]
    public static partial Optimum<double> Both(
        ReadOnlySpan<Point2<double>> r,
        ReadOnlySpan<double> w,
        ReadOnlySpan<double> d,
        double s,
        double t,
        out Segment2<double> x
    );
}
