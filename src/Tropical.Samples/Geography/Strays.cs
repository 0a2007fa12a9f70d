using Tropical.Samples.Location;

namespace Tropical.Samples.Geography;

/// <summary>Finds the few sites that lie far from the rest, as a lost sign or a swapped pair does.</summary>
internal static class Strays
{
    public const double NearDegrees = 20;
    private const int SampleSize = 1000;

    /// <summary>Names the first and counts the others. Null if there are none.</summary>
    /// <param name="nameOf">What the user calls the site at an index.</param>
    public static string? Describe(SiteList sites, Func<int, string> nameOf)
    {
        if (Find(sites) is not [int first, .. var others])
        {
            return null;
        }

        string stray = $"{nameOf(first)} ({new LatLon(sites[first].Y, sites[first].X)})";
        return others.Length == 0
            ? $"{stray}, which is far from the rest"
            : $"{stray} and {others.Length:N0} more, which are far from the rest";
    }

    /// <summary>Their indices. There are none if the sites are spread out, since no few are then to blame.</summary>
    private static int[] Find(SiteList sites)
    {
        if (sites.All(site => AreNear(site, sites[0])))
        {
            return [];
        }

        int step = Math.Max(sites.Count / SampleSize, 1);
        Site[] sample = [.. sites.Where((_, index) => index % step == 0)];
        Site middle = sample.MaxBy(centre => sample.Count(site => AreNear(site, centre)));

        int most = sites.Count < 3 ? 0 : Math.Max(sites.Count / 10, 1);
        IEnumerable<int> far = Enumerable.Range(0, sites.Count).Where(index => !AreNear(sites[index], middle));
        int[] strays = [.. far.Take(most + 1)];
        return strays.Length <= most ? strays : [];
    }

    private static bool AreNear(Site first, Site second) =>
        Math.Abs(LatLon.Wrap(first.X - second.X)) <= NearDegrees && Math.Abs(first.Y - second.Y) <= NearDegrees;
}
