using Tropical.Samples.Geography;

namespace Tropical.Samples.Points.Csv;

/// <summary>Deals with coordinates whose names do not say whether they are degrees.</summary>
internal static class UnnamedKind
{
    /// <param name="stated">What the cells themselves say, if anything.</param>
    public static void Settle(PointTable table, Columns columns, CoordinateKind? stated)
    {
        if (stated == CoordinateKind.Plane)
        {
            return;
        }

        if (stated == CoordinateKind.Degrees)
        {
            TakeAsDegrees(table, columns.X, "the SRID is of degrees");
            return;
        }

        if (columns.IsOneCell)
        {
            SettleWellKnownText(table, columns.X);
            return;
        }

        string warning = $"{columns.X} and {columns.Y} look like degrees, but were taken as a plane.";
        const string Silence = "To confirm a plane, pass --coordinates plane.";
        if (DegreeClues.Fit(table.Sites))
        {
            table.Warnings.Add($"{warning} If they are longitude and latitude, pass --coordinates degrees. {Silence}");
        }
        else if (DegreeClues.FitSwapped(table.Sites))
        {
            string options = $"--coordinates degrees --x {columns.Y.Argument} --y {columns.X.Argument}";
            table.Warnings.Add($"{warning} If they are latitude and longitude, pass {options}. {Silence}");
        }
    }

    /// <summary>Published points are nearly always in degrees, or else projected and far out of their range.</summary>
    private static void SettleWellKnownText(PointTable table, Column column)
    {
        if (!DegreeClues.Fit(table.Sites))
        {
            if (DegreeClues.FitSwapped(table.Sites))
            {
                throw new InputException(
                    $"the points in {column} look like degrees with the latitude first, but a POINT has it second. "
                        + "Swap them, or pass --coordinates plane."
                );
            }

            table.Notes.Add("The points are taken as a plane. If they are in degrees, pass --coordinates degrees.");
            return;
        }

        TakeAsDegrees(table, column, "the other points look like degrees");
        table.Notes.Add("The points are taken as degrees. If they are in a plane, pass --coordinates plane.");
    }

    private static void TakeAsDegrees(PointTable table, Column column, string reason)
    {
        for (int index = 0; index < table.Sites.Count; index++)
        {
            if (!LatLon.IsInRange(table.Sites[index].Y, table.Sites[index].X))
            {
                throw new InputException(
                    $"{table.NameOf(index)}, column {column}: {reason}, but this one is out of range. "
                        + "Mend it, or pass --coordinates plane."
                );
            }
        }

        table.IsInDegrees = true;
    }
}
