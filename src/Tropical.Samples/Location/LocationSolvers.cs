namespace Tropical.Samples.Location;

/// <summary>
/// A solver for each objective and metric. Each serves all the limits, as an infinite limit is no limit.
/// </summary>
internal static partial class LocationSolvers
{
    public const string Worst = "minimize max_j(distance[j] + sites[j].Addend)";
    public const string Weighted = "minimize max_j(sites[j].Weight * distance[j] + sites[j].Addend)";
    public const string Total = "minimize sum_j(sites[j].Weight * distance[j] + sites[j].Addend)";

    public const string CableLimit = "distance[j] + sites[j].Addend <= cable";
    public const string Box = "left <= x.X <= right, bottom <= x.Y <= top";
    public const string Limits = $"""

        subject to distance[j] <= sites[j].Reach
                   {CableLimit}
                   {Box}
        """;

    public const string Manhattan = "\nwhere distance[j] = manhattan(x, (sites[j].X, sites[j].Y))";
    public const string Chebyshev = "\nwhere distance[j] = chebyshev(x, (sites[j].X, sites[j].Y))";

    [TropicalProblem(Worst + Limits + Manhattan)]
    public static partial Optimum<double> WorstManhattan(
        SiteColumns sites,
        double cable,
        double left,
        double bottom,
        double right,
        double top,
        out Segment2<double> x,
        out Witness why
    );

    [TropicalProblem(Worst + Limits + Chebyshev)]
    public static partial Optimum<double> WorstChebyshev(
        SiteColumns sites,
        double cable,
        double left,
        double bottom,
        double right,
        double top,
        out Segment2<double> x,
        out Witness why
    );

    [TropicalProblem(Weighted + Limits + Manhattan)]
    public static partial Optimum<double> WeightedManhattan(
        SiteColumns sites,
        double cable,
        double left,
        double bottom,
        double right,
        double top,
        out Segment2<double> x,
        out Witness why
    );

    [TropicalProblem(Weighted + Limits + Chebyshev)]
    public static partial Optimum<double> WeightedChebyshev(
        SiteColumns sites,
        double cable,
        double left,
        double bottom,
        double right,
        double top,
        out Segment2<double> x,
        out Witness why
    );

    [TropicalProblem(Weighted + Limits + Manhattan)]
    public static partial Optimum<double> WeightedPointManhattan(
        SiteColumns sites,
        double cable,
        double left,
        double bottom,
        double right,
        double top,
        out Point2<double> x,
        out Witness why
    );

    [TropicalProblem(Weighted + Limits + Chebyshev)]
    public static partial Optimum<double> WeightedPointChebyshev(
        SiteColumns sites,
        double cable,
        double left,
        double bottom,
        double right,
        double top,
        out Point2<double> x,
        out Witness why
    );

    [TropicalProblem(Total + Limits + Manhattan)]
    public static partial Optimum<double> TotalManhattan(
        SiteColumns sites,
        double cable,
        double left,
        double bottom,
        double right,
        double top,
        out Point2<double> x,
        out Witness why
    );

    [TropicalProblem(Total + Limits + Chebyshev)]
    public static partial Optimum<double> TotalChebyshev(
        SiteColumns sites,
        double cable,
        double left,
        double bottom,
        double right,
        double top,
        out Point2<double> x,
        out Witness why
    );
}
