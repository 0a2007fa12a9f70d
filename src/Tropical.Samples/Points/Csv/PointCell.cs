using System.Text.RegularExpressions;
using Tropical.Samples.Location;
using Tropical.Samples.Text;

namespace Tropical.Samples.Points.Csv;

internal enum PairOrder
{
    LatitudeFirst,
    LongitudeFirst,
}

/// <summary>Reads a cell that holds both coordinates: well-known text such as "POINT (3 4)", or a bare pair.</summary>
internal static partial class PointCell
{
    private const string Number = @"[-+]?(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:e[-+]?[0-9]+)?";
    private const string CommaNumber = "[-+]?[0-9]+,[0-9]+";
    private const RegexOptions Options = RegexOptions.IgnoreCase | RegexOptions.IgnorePatternWhitespace;

    public static bool IsWellKnownText(ReadOnlySpan<char> cell) => WellKnownText().IsMatch(cell);

    public static bool IsPair(ReadOnlySpan<char> cell) => Pair().IsMatch(cell);

    /// <param name="order">What the header says of a bare pair. Well-known text always has x first.</param>
    public static (double X, double Y) Read(ReadOnlySpan<char> cell, PairOrder? order, in Place place)
    {
        if (IsWellKnownText(cell))
        {
            return Numbers(cell[cell.IndexOf('(')..], PlainNumber(), place);
        }

        if (!IsPair(cell))
        {
            string example = order is null ? "POINT (-3.7 40.4)" : "(12.5, 40.4)";
            throw place.Mistake($"{Prose.Quote(cell)} is not one point, such as {example}.");
        }

        if (order is null)
        {
            throw place.Mistake(UnknownOrder(cell));
        }

        bool hasDecimalCommas = cell.Count(',') > 1;
        (double first, double second) = Numbers(cell, hasDecimalCommas ? NumberWithComma() : PlainNumber(), place);
        return order == PairOrder.LatitudeFirst ? (second, first) : (first, second);
    }

    /// <summary>The kind that a prefix such as "SRID=4326;" gives, if it is one of the common systems.</summary>
    public static CoordinateKind? StatedKind(ReadOnlySpan<char> cell)
    {
        const string Prefix = "SRID=";
        if (!cell.StartsWith(Prefix, StringComparison.OrdinalIgnoreCase) || !cell.Contains(';'))
        {
            return null;
        }

        return cell[Prefix.Length..cell.IndexOf(';')] switch
        {
            // WGS 84, and the like for North America, Europe and Australia.
            "4326" or "4269" or "4258" or "4283" => CoordinateKind.Degrees,

            // Web Mercator.
            "3857" or "900913" => CoordinateKind.Plane,
            _ => null,
        };
    }

    public static string UnknownOrder(ReadOnlySpan<char> cell) =>
        $"{Prose.Quote(cell)} may have either coordinate first. Call the column \"lat lon\" or \"lon lat\".";

    /// <summary>The first two numbers of a cell whose form has been checked.</summary>
    private static (double, double) Numbers(ReadOnlySpan<char> cell, Regex number, in Place place)
    {
        Span<double> values = stackalloc double[2];
        Regex.ValueMatchEnumerator matches = number.EnumerateMatches(cell);
        for (int i = 0; i < values.Length && matches.MoveNext(); i++)
        {
            ReadOnlySpan<char> text = cell.Slice(matches.Current.Index, matches.Current.Length);
            DecimalMark mark = text.Contains(',') ? DecimalMark.Comma : DecimalMark.Point;
            if (!Numeral.TryReadPlain(text, mark, out values[i]) || Math.Abs(values[i]) > Site.LargestMagnitude)
            {
                throw place.Mistake($"{Prose.Quote(text)} is too large: the limit is {Site.LargestMagnitude}.");
            }
        }

        return (values[0], values[1]);
    }

    /// <summary>A height and a measure may follow, and a MULTIPOINT may hold a single point.</summary>
    [GeneratedRegex(
        $$"""
            ^(SRID=[0-9]+;)? \s* (MULTI)?POINT \s* Z?M? \s*
            \( \s* \(? \s* {{Number}} (\s+ {{Number}}){1,3} \s* \)? \s* \)$
            """,
        Options
    )]
    private static partial Regex WellKnownText();

    [GeneratedRegex(
        $$"""
            ^[(\[]? \s*
            ( {{Number}} (\s*[,;/]\s* | \s+) {{Number}} | {{CommaNumber}} (\s*[;/]\s* | ,?\s+) {{CommaNumber}} )
            \s* [)\]]?$
            """,
        Options
    )]
    private static partial Regex Pair();

    [GeneratedRegex(Number, Options)]
    private static partial Regex PlainNumber();

    [GeneratedRegex(CommaNumber)]
    private static partial Regex NumberWithComma();
}
