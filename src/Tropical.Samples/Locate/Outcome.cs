using Tropical.Samples.Geography;
using Tropical.Samples.Location;
using Tropical.Samples.Points;

namespace Tropical.Samples.Locate;

/// <summary>A file, the problem made of it, and the answer: all that a report needs.</summary>
/// <param name="Plane">
/// The projection, if the file is in degrees. The problem and the answer are then in its metres.
/// </param>
internal sealed record Outcome(PointTable Table, LocalPlane? Plane, LocationProblem Problem, Answer Answer)
{
    /// <param name="areas">In the file's own coordinates. The facility must be in all of them.</param>
    public static Outcome Solve(
        PointTable table,
        IEnumerable<Area> areas,
        double cable,
        Metric metric,
        Objective objective,
        bool isOnGrid
    )
    {
        if (isOnGrid && table.IsInDegrees)
        {
            throw new InputException(
                "--grid needs plane coordinates, but the file is in degrees, which are projected to metres from an "
                    + "arbitrary origin. Leave it out, or add --coordinates plane to take the numbers as written."
            );
        }

        LocalPlane? plane = table.IsInDegrees ? LocalPlane.Flatten(table.Sites, table.NameOf) : null;
        Area allowed = Area.Everywhere;
        foreach (Area area in areas)
        {
            allowed = allowed.Intersect(plane is null ? area : plane.ToMetres(RequireDegrees(area)));
        }

        var problem = new LocationProblem(table.Sites, allowed, cable, metric, objective, isOnGrid);
        return new Outcome(table, plane, problem, problem.Solve());
    }

    /// <summary>
    /// Whether the strip or the box is on another part of the Earth, as it is if written latitude first.
    /// </summary>
    public bool IsAreaRemote => Plane?.IsRemote(Problem.Area, Table.Sites) == true;

    public IEnumerable<string> Notes()
    {
        if (Plane is null)
        {
            return Table.Notes;
        }

        double percent = Math.Ceiling(Plane.Distortion * 1000) / 10;
        return
        [
            .. Table.Notes,
            $"Latitude and longitude are projected to metres east and north of {Plane.Origin}.",
            $"East–west distances among the points are true to within {percent}%.",
        ];
    }

    private static Area RequireDegrees(Area area)
    {
        Require(area.Left, area.Right, LatLon.IsLongitude, LatLon.LongitudeRange);
        Require(area.Bottom, area.Top, LatLon.IsLatitude, LatLon.LatitudeRange);
        return area;

        static void Require(double low, double high, Predicate<double> isInRange, string range)
        {
            bool isLimited = double.IsFinite(low) || double.IsFinite(high);
            bool areBothInRange = isInRange(low) && isInRange(high);
            if (isLimited && !areBothInRange)
            {
                throw new InputException(
                    "the file is in degrees, so --strip and --box are too, longitude first. "
                        + $"{low} to {high} is out of range: {range}."
                );
            }
        }
    }
}
