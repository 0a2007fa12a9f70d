using static Tropical.Samples.Location.GridSolvers;
using static Tropical.Samples.Location.LocationSolvers;

namespace Tropical.Samples.Location;

/// <summary>Place one facility so that the worst cost of a site, or the total cost, is least.</summary>
/// <param name="Cable">The limit on every distance plus addend, or infinity.</param>
/// <param name="IsOnGrid">Whether the place must have whole coordinates. A total then has only the area as a
/// limit.</param>
internal sealed record LocationProblem(
    SiteList Sites,
    Area Area,
    double Cable = double.PositiveInfinity,
    Metric Metric = Metric.Manhattan,
    Objective Objective = Objective.Worst,
    bool IsOnGrid = false
)
{
    private delegate Optimum<double> Solver<TPlace>(
        SiteColumns sites,
        double cable,
        double left,
        double bottom,
        double right,
        double top,
        out TPlace x,
        out Witness why
    );

    public bool IsWeighted { get; } = Sites.Any(site => site.Weight != 1);

    /// <summary>An empty area is the simplest reason, even where the sites conflict too.</summary>
    private SiteColumns Columns => new(Area.IsEmpty ? [] : Sites);

    public Answer Solve()
    {
        if (IsOnGrid)
        {
            return SolveOnGrid();
        }

        if (Objective == Objective.Total)
        {
            return FindPoint(TotalManhattan, TotalChebyshev);
        }

        // Without weights there is a closed form, which takes one pass.
        return IsWeighted ? SolveWeighted() : FindSegment(WorstManhattan, WorstChebyshev);
    }

    /// <summary>How far the facility may be from a site, by its own reach and by the cable.</summary>
    public double Radius(Site site) => Math.Min(site.Reach, Cable - site.Addend);

    private static Role RoleOf(WitnessItem item)
    {
        if (item.IsObjective)
        {
            return Role.Farthest;
        }

        return item.Statement is CableLimit ? Role.Cable : Role.Reach;
    }

    /// <summary>Kahan's sum carries what each addition drops, so millions of terms keep their digits.</summary>
    private double TotalAt(Point2<double> place)
    {
        (double total, double dropped) = (0, 0);
        foreach (Site site in Sites)
        {
            (double across, double up) = (Math.Abs(place.X - site.X), Math.Abs(place.Y - site.Y));
            double distance = Metric == Metric.Manhattan ? across + up : Math.Max(across, up);
            double term = (site.Weight * distance) + site.Addend + dropped;
            double next = total + term;
            (total, dropped) = (next, term - (next - total));
        }

        return total;
    }

    private Answer SolveOnGrid()
    {
        Answer answer;
        try
        {
            answer = Objective == Objective.Total ? FindTotalOnGrid() : FindWorstOnGrid();
        }
        catch (ArgumentException refusal)
        {
            // The reader lets numbers through that are too large to be exact as integers.
            throw new InputException($"--grid cannot take these numbers. {refusal.Message}");
        }

        if (answer.IsOptimal)
        {
            return answer;
        }

        Answer anywhere = (this with { IsOnGrid = false }).Solve();
        return anywhere.IsOptimal ? answer with { OnlyGridFails = true } : anywhere;
    }

    private Answer FindWorstOnGrid()
    {
        (Optimum<double> optimum, Point2<long> cell, Witness why) = Call<Point2<long>>(GridManhattan, GridChebyshev);
        return ExplainPoint(optimum, new(cell.X, cell.Y), why);
    }

    private Answer FindTotalOnGrid()
    {
        (double left, double bottom, double right, double top) = Area;
        Optimum<double> optimum = GridTotal(Columns, left, bottom, right, top, out Point2<long> cell, out Witness why);
        var place = new Point2<double>(cell.X, cell.Y);
        Answer answer = ExplainPoint(optimum, place, why);

        // The witness of a total names the edges that hold the best place off the grid, which may be others.
        return answer.IsOptimal ? answer with { Edges = EdgesHolding(place) } : answer;
    }

    /// <summary>The edges beyond which the next whole place would have a lower total.</summary>
    private Edge[] EdgesHolding(Point2<double> place)
    {
        const double Noise = 1e-14;
        double total = TotalAt(place);
        (Edge Edge, Point2<double> Place)[] neighbours =
        [
            (Edge.Left, new(place.X - 1, place.Y)),
            (Edge.Right, new(place.X + 1, place.Y)),
            (Edge.Bottom, new(place.X, place.Y - 1)),
            (Edge.Top, new(place.X, place.Y + 1)),
        ];
        return
        [
            .. neighbours
                .Where(next => !Area.Contains(next.Place) && total - TotalAt(next.Place) > Noise * Math.Abs(total))
                .Select(next => next.Edge),
        ];
    }

    private Answer SolveWeighted()
    {
        try
        {
            return FindSegment(WeightedManhattan, WeightedChebyshev);
        }
        catch (ArgumentException tooWide) when (tooWide.ParamName == "x")
        {
            // The worst site has no weight, so the optimal places fill an area, which no segment can hold.
            return FindPoint(WeightedPointManhattan, WeightedPointChebyshev);
        }
    }

    private Answer FindSegment(Solver<Segment2<double>> manhattan, Solver<Segment2<double>> chebyshev)
    {
        (Optimum<double> optimum, Segment2<double> segment, Witness why) = Call(manhattan, chebyshev);
        return Explain(optimum, segment, hasEveryOptimum: true, why);
    }

    private Answer FindPoint(Solver<Point2<double>> manhattan, Solver<Point2<double>> chebyshev)
    {
        (Optimum<double> optimum, Point2<double> point, Witness why) = Call(manhattan, chebyshev);
        return ExplainPoint(optimum, point, why);
    }

    private Answer ExplainPoint(Optimum<double> optimum, Point2<double> point, Witness why) =>
        Explain(optimum, new Segment2<double>(point, point), hasEveryOptimum: false, why);

    private (Optimum<double>, TPlace, Witness) Call<TPlace>(Solver<TPlace> manhattan, Solver<TPlace> chebyshev)
    {
        (double left, double bottom, double right, double top) = Area;
        Solver<TPlace> solver = Metric == Metric.Manhattan ? manhattan : chebyshev;
        Optimum<double> optimum = solver(Columns, Cable, left, bottom, right, top, out TPlace x, out Witness why);
        return (optimum, x, why);
    }

    private Answer Explain(Optimum<double> optimum, Segment2<double> segment, bool hasEveryOptimum, Witness why)
    {
        List<DecidingSite> deciding = [];
        List<Edge> edges = [];
        foreach (WitnessItem item in why)
        {
            // Every site has a part in a total, so none is singled out.
            if (item.IsObjective && Objective == Objective.Total)
            {
                continue;
            }

            if (item.Index >= 0)
            {
                deciding.Add(new DecidingSite(item.Index, RoleOf(item)));
            }
            else if (Enum.TryParse(item.Parameter, ignoreCase: true, out Edge edge))
            {
                edges.Add(edge);
            }
        }

        (double value, double gap) = optimum.IsOptimal ? (optimum.Value, 0) : (double.NaN, why.Amount);
        return new Answer(optimum.Status, value, segment, hasEveryOptimum, gap, deciding, edges);
    }
}
