using Tropical.Samples.Geography;
using Tropical.Samples.Location;

namespace Tropical.Samples.Points;

/// <summary>Warns of points that are likely to be mistakes, as one such point decides a worst case.</summary>
internal static class OddPoints
{
    /// <summary>In a plane, the origin is odd if the rest are this many times their own width away.</summary>
    private const double FarWidths = 10;

    public static void Warn(PointTable table)
    {
        if (FirstPlaceholder(table) is int zero)
        {
            string origin = table.IsInDegrees ? "latitude 0, longitude 0" : "(0, 0), far from the rest";
            table.Warnings.Add(
                $"{table.NameOf(zero)} is at {origin}, and was taken as a point. "
                    + "If that stands for no location, remove every such row."
            );
        }
        else if (table.IsInDegrees && Strays.Describe(table.Sites, table.NameOf) is { } strays)
        {
            table.Warnings.Add($"look for a lost sign or a swapped pair in {strays}.");
        }
    }

    /// <summary>Many programs write zeros for a place that they could not find.</summary>
    private static int? FirstPlaceholder(PointTable table)
    {
        int index = table.Sites.TakeWhile(site => !IsOrigin(site)).Count();
        if (index == table.Sites.Count || table.Sites.Count == 1)
        {
            return null;
        }

        return table.IsInDegrees || AreFarFromOrigin(table.Sites.Where(site => !IsOrigin(site))) ? index : null;
    }

    private static bool AreFarFromOrigin(IEnumerable<Site> others)
    {
        var area = Area.Around(others);
        double width = Math.Max(area.Right - area.Left, area.Top - area.Bottom);
        return width > 0 && Math.Max(Math.Abs(area.Left), Math.Abs(area.Bottom)) > FarWidths * width;
    }

    private static bool IsOrigin(Site site) => site is { X: 0, Y: 0 };
}
