using Tropical.Samples.Points.Csv;
using Tropical.Samples.Text;

namespace Tropical.Samples.Points;

internal static class PointFile
{
    /// <summary>
    /// Reads at least one site from TSPLIB or CSV. The content tells which, whatever the file is called.
    /// </summary>
    public static PointTable Read(string path, ReadOptions options, Terminal terminal) =>
        Files.Read(path, file => Read(file, options, terminal));

    private static PointTable Read(TextFile file, ReadOptions options, Terminal terminal)
    {
        string head = file.ReadHead();
        bool isTsplib = TsplibReader.Recognizes(head);
        bool hasColumnOptions = options with { Coordinates = null, SkipsMissing = false } != new ReadOptions();
        if (isTsplib && hasColumnOptions)
        {
            throw new InputException(
                "a TSPLIB file has no named columns, "
                    + "so --x, --y, --point, --addend, --reach, --weight and --decimal do not apply."
            );
        }

        using var progress = new Progress(terminal, file);
        PointTable table = isTsplib
            ? TsplibReader.Read(file, options.Coordinates, progress)
            : CsvReader.Read(file, CsvLayout.Find(head, options), options, progress);
        if (table.Sites.Count == 0)
        {
            throw new InputException(
                table.Skipped > 0 ? "no row has a location." : "there are no points after the header."
            );
        }

        if (table.Sites.All(site => site.Weight == 0))
        {
            table.Warnings.Add("every weight is 0, so any place within the limits is as good as any other.");
        }

        OddPoints.Warn(table);
        return table;
    }
}
