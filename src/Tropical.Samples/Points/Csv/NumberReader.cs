using Tropical.Samples.Location;
using Tropical.Samples.Text;

namespace Tropical.Samples.Points.Csv;

/// <summary>
/// Reads the numbers of one file, and learns its decimal mark from them. "2,5" and "1.234,5" prove the mark.
/// "1,234" leaves it in doubt: such a cell is read as a fraction, and <see cref="Settle"/> checks that at the end.
/// </summary>
/// <param name="given">The mark, if it is known beforehand.</param>
internal sealed class NumberReader(DecimalMark? given)
{
    private const string Remedy = "Pass --decimal point or --decimal comma.";

    private readonly Dictionary<DecimalMark, Evidence> doubts = [];
    private Evidence? proof;
    private bool hasThousands;

    /// <param name="isUpperLimit">Whether a huge number means no limit.</param>
    public double Read(ReadOnlySpan<char> text, in Place place, bool isUpperLimit = false)
    {
        double value =
            given is { } mark ? Numeral.Read(text, mark) ?? double.NaN
            : proof is not null && Numeral.TryReadPlain(text, proof.Mark, out double plain) ? plain
            : Weigh(text, place);
        if (isUpperLimit && value > Site.LargestMagnitude)
        {
            return double.PositiveInfinity;
        }

        return Math.Abs(value) <= Site.LargestMagnitude
            ? value
            : throw place.Mistake(
                text.IsEmpty ? "the cell is empty, and needs a number."
                : double.IsNaN(value)
                    ? $"{Prose.Quote(text)} is not a number{(given is null ? "" : $" with a decimal {Name(given.Value)}")}."
                : $"{Prose.Quote(text)} is too large: the limit is {Site.LargestMagnitude}."
            );
    }

    /// <summary>Null if every cell was read rightly. Otherwise the mark with which to read the file again.</summary>
    public DecimalMark? Settle(char separator, List<string> warnings)
    {
        // Spreadsheets separate with semicolons where the comma is the decimal mark.
        DecimalMark mark = proof?.Mark ?? (separator == ';' ? DecimalMark.Comma : DecimalMark.Point);
        if (doubts.Values.FirstOrDefault(doubt => doubt.Mark != mark) is { } contrary)
        {
            return hasThousands
                ? mark
                : throw contrary.Place.Mistake($"{contrary.Text} may be a fraction or a number of thousands. {Remedy}");
        }

        if (proof is null && separator != ',' && doubts.TryGetValue(mark, out Evidence? assumed))
        {
            warnings.Add(
                $"{assumed.Place}: {assumed.Text} and the like are read as fractions. If they are thousands, pass --decimal {Name(mark == DecimalMark.Point ? DecimalMark.Comma : DecimalMark.Point)}."
            );
        }

        return null;
    }

    private static string Name(DecimalMark mark) => mark == DecimalMark.Point ? "point" : "comma";

    private double Weigh(ReadOnlySpan<char> text, in Place place)
    {
        if (!text.ContainsAny('.', ','))
        {
            return Numeral.Read(text, DecimalMark.Point) ?? double.NaN;
        }

        DecimalMark written = text[text.LastIndexOfAny('.', ',')] == '.' ? DecimalMark.Point : DecimalMark.Comma;
        DecimalMark other = written == DecimalMark.Point ? DecimalMark.Comma : DecimalMark.Point;
        switch (Numeral.Read(text, written), Numeral.Read(text, other))
        {
            case (double fraction, not null):
                if (!doubts.ContainsKey(written))
                {
                    doubts[written] = new Evidence(written, Prose.Quote(text), place);
                }

                return fraction;
            case (double fraction, null):
                Prove(written, text, place);
                return fraction;
            case (null, double thousands):
                Prove(other, text, place);
                return thousands;
            default:
                return double.NaN;
        }
    }

    private void Prove(DecimalMark mark, ReadOnlySpan<char> text, in Place place)
    {
        proof ??= new Evidence(mark, Prose.Quote(text), place);
        hasThousands |= text.Contains(mark == DecimalMark.Point ? ',' : '.');
        if (proof.Mark != mark)
        {
            throw place.Mistake(
                $"{Prose.Quote(text)} needs a decimal {Name(mark)}, but {proof.Text} in {proof.Place} needs a decimal {Name(proof.Mark)}. Write them alike."
            );
        }
    }

    private sealed record Evidence(DecimalMark Mark, string Text, Place Place);
}
