using System.Text.RegularExpressions;

namespace Tropical.Samples.Points.Csv;

/// <summary>Finds the header, and its coordinates, among the first rows of a file.</summary>
/// <param name="rows">In order, each once for every separator.</param>
internal sealed partial class HeaderSearch(HeadRow[] rows, ReadOptions options)
{
    private const string NameOrAdd = "Name the columns with --x and --y, or add a header.";

    public Found Find()
    {
        if (options.Point is not null)
        {
            return WithNamedCell(options.Point) ?? throw NoHeader();
        }

        (HeadRow Header, HeadRow Data)? points = FirstCellWithPoint();
        Found? found = WithTwoColumns(points?.Data.Number ?? int.MaxValue);
        if (found is null && options is { X: null, Y: null } && points?.Header is { } header)
        {
            Column column = Header.Only(PointColumns(header), "--point");
            return new Found(header, column, column);
        }

        return found ?? throw NoHeader();
    }

    public static bool LooksLikeNumber(string cell) => NumberStart().IsMatch(cell);

    [GeneratedRegex(@"^[-+−]?[.,]?[0-9]")]
    private static partial Regex NumberStart();

    private static bool HasNumbers(HeadRow row, Found header) =>
        row.IsBelow(header.Row) && LooksLikeNumber(row.Under(header.X)) && LooksLikeNumber(row.Under(header.Y));

    private static int CountNames(HeadRow row) =>
        row.Cells.Count(cell => cell.Name.Length > 0 && !LooksLikeNumber(cell.Name));

    private static bool LooksLikePoint(string cell) => PointCell.IsWellKnownText(cell) || PointCell.IsPair(cell);

    private static bool IsPoint(string cell, string heading) =>
        PointCell.IsWellKnownText(cell) || (PointCell.IsPair(cell) && AxisNames.OrderIn(heading) is not null);

    /// <summary>Naming the cells of a row of data would make it the header, and so lose its point.</summary>
    private static string AdviceFor(HeadRow row)
    {
        if (row.Cells is [Column only] && only.Name.Contains(' '))
        {
            return "Spaces do not separate cells. Use commas or tabs, under a header such as \"x,y\".";
        }

        bool isData = row.Cells.Count(cell => LooksLikeNumber(cell.Name)) >= 2;
        return isData ? "That looks like a point, so add a header above it that names x and y." : NameOrAdd;
    }

    /// <param name="firstDataRow">No row from this one on can be the header.</param>
    private Found? WithTwoColumns(int firstDataRow)
    {
        // A title such as "Stations (lat, long)" looks like a header, so a later one wins until the numbers begin.
        Found? best = null;
        foreach (HeadRow row in rows)
        {
            if (row.Number >= firstDataRow)
            {
                break;
            }

            // This row may already be the header, split by a likelier separator.
            bool isTaken = row.Number == best?.Row.Number;
            if (isTaken || new Header(row.Cells).FindCoordinates(options) is not (Column x, Column y))
            {
                continue;
            }

            var found = new Found(row, x, y);
            HeadRow? data = Array.Find(rows, below => HasNumbers(below, found));
            if (best is null || data is not null)
            {
                (best, firstDataRow) = (found, Math.Min(firstDataRow, data?.Number ?? int.MaxValue));
            }
        }

        return best;
    }

    /// <summary>A column of points may have any name, so it is known by its cells.</summary>
    private (HeadRow Header, HeadRow Data)? FirstCellWithPoint()
    {
        // Under the wrong separator a whole line is one cell, so the split with the most cells comes first.
        foreach (HeadRow data in rows.OrderBy(row => row.Number).ThenByDescending(row => row.Cells.Length))
        {
            foreach (Column cell in data.Cells.Where(cell => LooksLikePoint(cell.Name)))
            {
                if (HeaderAbove(data, cell) is { } header && IsPoint(cell.Name, header.Under(cell)))
                {
                    return (header, data);
                }
            }
        }

        return null;
    }

    private Column[] PointColumns(HeadRow header) =>
        Array.FindAll(header.Cells, column =>
            rows.Any(row => row.IsBelow(header) && IsPoint(row.Under(column), column.Name))
        );

    /// <summary>A title has fewer names, and so has a row of data that lacks its point.</summary>
    private HeadRow? HeaderAbove(HeadRow data, Column cell) =>
        rows.Where(row => data.IsBelow(row) && !Cells.IsMissing(row.Under(cell)) && !LooksLikePoint(row.Under(cell)))
            .MaxBy(CountNames);

    private Found? WithNamedCell(string name)
    {
        HeadRow? row = rows.Where(row => new Header(row.Cells).AllNamed(name).Length > 0).MinBy(row => row.Number);
        return row is not null && new Header(row.Cells).Named(name, "--point") is { } column
            ? new Found(row, column, column)
            : null;
    }

    private InputException NoHeader()
    {
        const string Usual = "no header has columns called x and y, or latitude and longitude.";
        if (rows.MaxBy(row => (CountNames(row), row.FilledCount)) is not { } row)
        {
            return new InputException($"{Usual} {NameOrAdd}");
        }

        // A name that was typed is likelier to be wrong than the file, and these say so.
        var header = new Header(row.Cells);
        header.Named(options.X, "--x");
        header.Named(options.Y, "--y");
        header.Named(options.Point, "--point");
        if (options.X is not null || options.Y is not null)
        {
            string missing = options.X is null ? "--x" : "--y";
            return new InputException($"{missing} is needed too. The columns are {header}.");
        }

        HeadRow[] below = Array.FindAll(rows, data => data.IsBelow(row) && data.FilledCount > 0);
        if (below.Length == 0 && CountNames(row) > 0)
        {
            return new InputException($"there are no points after row {row.Number}, which has {header}.");
        }

        foreach (HeadRow data in below)
        {
            if (Array.Find(data.Cells, cell => PointCell.IsPair(cell.Name) && cell.Name.Contains('.')) is { } pair)
            {
                var column = new Column(pair.Index, row.Under(pair));
                return new InputException(
                    $"{Usual} {NameOrAdd} In column {column}, {PointCell.UnknownOrder(pair.Name)}"
                );
            }
        }

        return new InputException($"{Usual} Row {row.Number} has {header}. {AdviceFor(row)}");
    }

    /// <param name="Y">The same as <paramref name="X"/> if one cell holds both coordinates.</param>
    internal sealed record Found(HeadRow Row, Column X, Column Y);
}
