using nietras.SeparatedValues;
using Tropical.Samples.Geography;
using Tropical.Samples.Location;
using Tropical.Samples.Text;

namespace Tropical.Samples.Points.Csv;

/// <summary>Reads the rows below a header. Each is a site, is blank, or stops the reading with a message.</summary>
internal sealed class CsvReader(CsvLayout layout, SiteReader sites, PointTable table)
{
    private const string QuoteAdvice = "Put the whole cell in quotes, and double each quote inside it.";

    private readonly Columns columns = layout.Columns;
    private readonly Totals totals = new();
    private int rowNumber;
    private int lineNumber;
    private int unevenRows;
    private int? firstUnevenRow;
    private int? firstSkippedRow;
    private int? labelledWeightsRow;

    public static PointTable Read(TextFile file, CsvLayout layout, ReadOptions options, Progress progress)
    {
        Columns columns = layout.Columns;
        var numbers = new NumberReader(options.Decimal);
        var table = new PointTable("row", columns.Kind == CoordinateKind.Degrees, progress);
        var sites = new SiteReader(columns, numbers, options.SkipsMissing);
        var reader = new CsvReader(layout, sites, table);
        reader.ReadRows(file);
        if (numbers.Settle(layout.Separator, table.Warnings) is { } otherMark)
        {
            return Read(file, layout, options with { Decimal = otherMark }, progress);
        }

        reader.ReportOddRows();
        if (columns.Kind is null)
        {
            UnnamedKind.Settle(table, columns, sites.StatedKind);
        }

        table.Notes.InsertRange(0, columns.Describe(table.IsInDegrees));
        return table;
    }

    private static int LastFilled(in SepReader.Row row)
    {
        int index = row.ColCount - 1;
        while (index >= 0 && Cells.Content(row[index].Span).IsEmpty)
        {
            index--;
        }

        return index;
    }

    private void ReadRows(TextFile file)
    {
        using TextReader text = file.Open();
        if (layout.SkippedLines > 0)
        {
            text.ReadLine();
        }

        try
        {
            using SepReader reader = Cells.Split(text, layout.Separator);
            foreach (SepReader.Row row in reader)
            {
                rowNumber++;
                lineNumber = row.LineNumberFrom + layout.SkippedLines;
                ReadRow(row);
            }
        }
        catch (NotSupportedException)
        {
            // Sep gives up on a row of 16 million characters.
            throw new InputException($"row {rowNumber + 1} does not end. Look there for a quote that is not closed.");
        }
    }

    private void ReportOddRows()
    {
        if (table.Skipped > 0)
        {
            string which = table.Skipped == 1 ? "row" : "the first is row";
            table.Notes.Add(
                $"Skipped {Prose.Count(table.Skipped, "row")} with no location: {which} {firstSkippedRow}."
            );
        }

        if (HeaderSearch.LooksLikeNumber(columns.X.Name) && HeaderSearch.LooksLikeNumber(columns.Y.Name))
        {
            table.Warnings.Add(
                $"row {layout.HeaderRow} was taken as the header. If it is a point, add a header above it."
            );
        }

        if (labelledWeightsRow is not null)
        {
            table.Warnings.Add(
                $"row {labelledWeightsRow} has the total weight of the rows above it, and was taken as a point. "
                    + "If it is a row of totals, remove it."
            );
        }

        if (totals.EndsInSum)
        {
            table.Warnings.Add(
                "the last row is the sum of those above it, and was taken as a point. "
                    + "If it is a row of totals, remove it."
            );
        }

        if (unevenRows > 0)
        {
            table.Warnings.Add(
                $"{Prose.Count(unevenRows, "row")}, from row {firstUnevenRow}, "
                    + "had more or fewer cells than the header. The last cells were taken as empty."
            );
        }
    }

    private void ReadRow(in SepReader.Row row)
    {
        RejectStrayQuotes(row);
        int last = LastFilled(row);
        if (last < 0 || rowNumber == layout.HeaderRow)
        {
            return;
        }

        if (rowNumber < layout.HeaderRow)
        {
            table.Warnings.Add($"row {rowNumber} is above the header, so it is not read: {Prose.Quote(row.Span)}.");
            return;
        }

        if (last >= columns.All.Length)
        {
            string count = Prose.Count(columns.All.Length, "column");
            string message = $"the header has only {count}. Put quotes round any cell that holds the separator.";
            throw At(last).Mistake(message);
        }

        if (row.ColCount != columns.All.Length)
        {
            RejectSplitQuotation(row);
            firstUnevenRow ??= rowNumber;
            unevenRows++;
        }

        if (sites.Read(row, At(columns.X)) is not Site site)
        {
            firstSkippedRow ??= rowNumber;
            table.Skipped++;
            return;
        }

        totals.Add(site);
        if (totals.EndsInLabelledSum(row.Span))
        {
            throw At(columns.X).Mistake("this is the total of the rows above, not a point. Remove the row.");
        }

        if (totals.EndsInLabelledWeights(row.Span))
        {
            labelledWeightsRow ??= rowNumber;
        }

        if (table.IsInDegrees)
        {
            RequireDegrees(site);
        }

        table.Add(rowNumber, site);
    }

    private void RequireDegrees(Site site)
    {
        if (!LatLon.IsLatitude(site.Y))
        {
            throw At(columns.Y).Mistake($"{site.Y} is out of range: {LatLon.LatitudeRange}. {RangeAdvice(site)}");
        }

        if (!LatLon.IsLongitude(site.X))
        {
            throw At(columns.X).Mistake($"{site.X} is out of range: {LatLon.LongitudeRange}. {RangeAdvice(site)}");
        }
    }

    private string RangeAdvice(Site site)
    {
        const string Plane = "If these are not degrees, pass --coordinates plane.";
        if (table.Sites.Count > 0 || (site.X == site.Y && site.X < 0))
        {
            return $"Mend it; or if it stands for no location, empty it and pass --skip-missing. {Plane}";
        }

        bool mayBeSwapped = !columns.IsOneCell && LatLon.IsInRange(latitude: site.X, longitude: site.Y);
        string swap = $"--coordinates degrees --x {columns.Y.Argument} --y {columns.X.Argument}";
        return mayBeSwapped ? $"If the columns are swapped, pass {swap}. {Plane}" : Plane;
    }

    private void RejectStrayQuotes(in SepReader.Row row)
    {
        if (!row.Span.Contains('"'))
        {
            return;
        }

        for (int i = 0; i < row.ColCount; i++)
        {
            if (Cells.IsRunaway(row[i].Span, layout.Separator))
            {
                throw At(i).Mistake($"a quote is not closed within this cell. {QuoteAdvice}");
            }
        }
    }

    /// <summary>The separator in <c>Bar "A, B"</c> ends a cell, and so moves the rest to the wrong columns.</summary>
    private void RejectSplitQuotation(in SepReader.Row row)
    {
        if (row.ColCount > columns.All.Length && row.Span.Count(LiteralQuoteReader.StandIn) > 1)
        {
            string message = $"the row has more cells than the header, and quotes inside a cell. {QuoteAdvice}";
            throw At(columns.All.Length).Mistake(message);
        }
    }

    private Place At(int index) => At(index < columns.All.Length ? columns.All[index] : new Column(index, ""));

    private Place At(Column column) => new(rowNumber, lineNumber, column);
}
