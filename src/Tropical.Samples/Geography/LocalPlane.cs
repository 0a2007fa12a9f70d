using Tropical.Samples.Location;

namespace Tropical.Samples.Geography;

/// <summary>
/// Metres east and north of the middle of some sites. The projection is equirectangular on the WGS 84 ellipsoid, which
/// keeps meridians and parallels as the axes, so a strip or a box in degrees is still one in metres.
/// </summary>
internal sealed class LocalPlane
{
    private const double EquatorialRadius = 6_378_137;
    private const double EccentricitySquared = 6.694_379_990_14e-3;
    private const double GreatestDistortion = 0.5;

    private readonly double eastPerDegree;
    private readonly double northPerDegree;
    private readonly double halfWidth;

    private LocalPlane(Area degrees)
    {
        Origin = new LatLon((degrees.Bottom + degrees.Top) / 2, LatLon.Wrap((degrees.Left + degrees.Right) / 2));
        halfWidth = (degrees.Right - degrees.Left) / 2;
        (eastPerDegree, northPerDegree) = MetresPerDegree(Origin.Latitude);

        // A degree of longitude is longest nearest the equator, and shortest at one of the extremes.
        double[] latitudes = [degrees.Bottom, degrees.Top, Math.Clamp(0, degrees.Bottom, degrees.Top)];
        Distortion = latitudes.Max(latitude => Math.Abs((eastPerDegree / MetresPerDegree(latitude).East) - 1));
    }

    public LatLon Origin { get; }

    /// <summary>The greatest relative error of an east–west distance among the sites.</summary>
    public double Distortion { get; }

    /// <summary>
    /// Fits a plane to sites whose X is a longitude and Y a latitude, and rewrites them in its metres.
    /// </summary>
    /// <param name="nameOf">What the user calls the site at an index.</param>
    public static LocalPlane Flatten(SiteList sites, Func<int, string> nameOf)
    {
        Area degrees = Extent(sites);
        var plane = new LocalPlane(degrees);
        bool fits = plane.halfWidth <= 90 && plane.Distortion <= GreatestDistortion;
        if (!fits)
        {
            throw new InputException(
                $"the points span {2 * plane.halfWidth:0.#}° of longitude "
                    + $"and latitudes {degrees.Bottom:0.#} to {degrees.Top:0.#}, which no local plane fits. "
                    + Advice(sites, nameOf)
            );
        }

        for (int index = 0; index < sites.Count; index++)
        {
            sites.X[index] = LatLon.Wrap(sites.X[index] - plane.Origin.Longitude) * plane.eastPerDegree;
            sites.Y[index] = plane.North(sites.Y[index]);
        }

        return plane;
    }

    public LatLon ToDegrees(Point2<double> metres) =>
        new(Origin.Latitude + (metres.Y / northPerDegree), LatLon.Wrap(Origin.Longitude + (metres.X / eastPerDegree)));

    /// <summary>Whether all of an area in metres is so far from all the sites that it is likely a mistake.</summary>
    public bool IsRemote(Area area, SiteList sites)
    {
        (double east, double north) = (Strays.NearDegrees * eastPerDegree, Strays.NearDegrees * northPerDegree);
        var around = Area.Around(sites);
        var near = new Area(around.Left - east, around.Bottom - north, around.Right + east, around.Top + north);
        return !area.IsEmpty && area.Intersect(near).IsEmpty;
    }

    /// <summary>
    /// Projects an area that runs east from its left edge, across the antimeridian if that is the short way.
    /// </summary>
    public Area ToMetres(Area degrees)
    {
        double width = degrees.Right - degrees.Left;
        if (width >= 360)
        {
            return Area.Everywhere with { Bottom = North(degrees.Bottom), Top = North(degrees.Top) };
        }

        bool crossesAntimeridian = width < -180;
        if (crossesAntimeridian)
        {
            width += 360;
        }

        double middle = LatLon.Wrap(degrees.Left + (width / 2) - Origin.Longitude);
        bool meetsPointsTwice = 360 - Math.Abs(middle) - (width / 2) < halfWidth;
        if (meetsPointsTwice)
        {
            throw new InputException(
                $"longitudes {degrees.Left} to {degrees.Right} go round the Earth and meet the points from both sides. "
                    + "Give a narrower range."
            );
        }

        return new Area(
            (middle - (width / 2)) * eastPerDegree,
            North(degrees.Bottom),
            (middle + (width / 2)) * eastPerDegree,
            North(degrees.Top)
        );
    }

    private static string Advice(SiteList sites, Func<int, string> nameOf) =>
        Strays.Describe(sites, nameOf) is { } strays
            ? $"Mend or remove {strays}."
            : "Solve one region at a time, or pass --coordinates plane to measure in degrees as they are written.";

    /// <summary>
    /// Measures longitudes from the first site, so the antimeridian is no seam for sites within a half turn.
    /// </summary>
    private static Area Extent(SiteList sites)
    {
        double first = sites[0].X;
        Area extent = Area.Around([sites[0]]);
        foreach (Site site in sites)
        {
            extent = extent.Including(first + LatLon.Wrap(site.X - first), site.Y);
        }

        return extent;
    }

    private static (double East, double North) MetresPerDegree(double latitude)
    {
        (double sin, double cos) = Math.SinCos(double.DegreesToRadians(latitude));
        double flattening = 1 - (EccentricitySquared * sin * sin);
        double primeVertical = double.DegreesToRadians(EquatorialRadius) / Math.Sqrt(flattening);
        return (primeVertical * cos, primeVertical * (1 - EccentricitySquared) / flattening);
    }

    private double North(double latitude) => (latitude - Origin.Latitude) * northPerDegree;
}
