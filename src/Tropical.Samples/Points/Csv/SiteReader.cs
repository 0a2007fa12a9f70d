using nietras.SeparatedValues;
using Tropical.Samples.Location;
using Tropical.Samples.Text;

namespace Tropical.Samples.Points.Csv;

/// <summary>Makes a site of the cells of one row.</summary>
internal sealed class SiteReader(Columns columns, NumberReader numbers, bool skipsMissing)
{
    private readonly bool isOneCell = columns.IsOneCell;
    private readonly PairOrder? order = AxisNames.OrderIn(columns.X.Name);

    /// <summary>What the first cell that names its reference system says of the coordinates.</summary>
    public CoordinateKind? StatedKind { get; private set; }

    /// <summary>Null if the row has no location and may be skipped.</summary>
    /// <param name="at">The place of any cell of the row.</param>
    public Site? Read(in SepReader.Row row, in Place at)
    {
        if (!HasLocation(row, at.In(columns.X)) || !HasLocation(row, at.In(columns.Y)))
        {
            return null;
        }

        StatedKind ??= isOneCell ? PointCell.StatedKind(Cell(row, columns.X)) : null;
        (double x, double y) = isOneCell
            ? PointCell.Read(Cell(row, columns.X), order, at.In(columns.X))
            : (Number(row, at.In(columns.X)), Number(row, at.In(columns.Y)));
        return new Site(
            x,
            y,
            columns.Addend is null ? 0 : Number(row, at.In(columns.Addend)),
            columns.Reach is null ? double.PositiveInfinity : Reach(row, at.In(columns.Reach)),
            columns.Weight is null ? 1 : Weight(row, at.In(columns.Weight))
        );
    }

    private static ReadOnlySpan<char> Cell(in SepReader.Row row, Column column) =>
        column.Index < row.ColCount ? Cells.Content(row[column.Index].Span) : [];

    private bool HasLocation(in SepReader.Row row, in Place place)
    {
        ReadOnlySpan<char> cell = Cell(row, place.Column);
        bool isMissing = Cells.IsMissing(cell);
        if (isMissing && !skipsMissing)
        {
            string fault = cell.IsEmpty ? "the cell is empty" : $"{Prose.Quote(cell)} is not a number";
            throw place.Mistake($"{fault}. Fill it in, or pass --skip-missing to leave out rows with no location.");
        }

        return !isMissing;
    }

    private double Reach(in SepReader.Row row, in Place place)
    {
        ReadOnlySpan<char> cell = Cell(row, place.Column);
        bool isNoLimit = cell.IsEmpty || Numeral.IsInfinity(cell);
        return isNoLimit ? double.PositiveInfinity : numbers.Read(cell, place, isUpperLimit: true);
    }

    private double Weight(in SepReader.Row row, in Place place)
    {
        double weight = Number(row, place);
        return weight >= 0 ? weight : throw place.Mistake($"a weight must be 0 or more, but this is {weight}.");
    }

    private double Number(in SepReader.Row row, in Place place) => numbers.Read(Cell(row, place.Column), place);
}
