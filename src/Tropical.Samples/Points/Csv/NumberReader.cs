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
    private readonly Dictionary<DecimalMark, Evidence> doubts = [];
    private Evidence? proof;
    private bool hasThousands;

    /// <param name="isUpperLimit">Whether a huge number means no limit.</param>
    public double Read(ReadOnlySpan<char> text, in Place place, bool isUpperLimit = false)
    {
        double value = Parse(text, place);
        if (isUpperLimit && value > Site.LargestMagnitude)
        {
            return double.PositiveInfinity;
        }

        return Math.Abs(value) <= Site.LargestMagnitude ? value : throw place.Mistake(Fault(text, value));
    }

    /// <summary>Null if every cell was read rightly. Otherwise the mark with which to read the file again.</summary>
    public DecimalMark? Settle(char separator, List<string> warnings)
    {
        // Spreadsheets separate with semicolons where the comma is the decimal mark.
        DecimalMark usual = separator == ';' ? DecimalMark.Comma : DecimalMark.Point;
        DecimalMark mark = proof?.Mark ?? usual;
        if (doubts.TryGetValue(Opposite(mark), out Evidence? contrary))
        {
            if (hasThousands)
            {
                return mark;
            }

            string remedy = proof is null
                ? "Pass --decimal point or --decimal comma."
                : $"For thousands pass --decimal {Name(mark)}. For a fraction write it like {proof.Text}.";
            throw contrary.Place.Mistake($"{contrary.Text} may be a fraction or a number of thousands. {remedy}");
        }

        if (proof is null && separator != ',' && doubts.TryGetValue(mark, out Evidence? assumed))
        {
            warnings.Add(
                $"{assumed.Place}: {assumed.Text} and the like are read as fractions. "
                    + $"If they are thousands, pass --decimal {Name(Opposite(mark))}."
            );
        }

        return null;
    }

    private static string Name(DecimalMark mark) => mark == DecimalMark.Point ? "point" : "comma";

    private static DecimalMark Opposite(DecimalMark mark) =>
        mark == DecimalMark.Point ? DecimalMark.Comma : DecimalMark.Point;

    /// <summary>NaN if the text is not a number.</summary>
    private double Parse(ReadOnlySpan<char> text, in Place place)
    {
        if (given is { } mark)
        {
            return Numeral.Read(text, mark) ?? double.NaN;
        }

        if (proof is not null && Numeral.TryReadPlain(text, proof.Mark, out double plain))
        {
            return plain;
        }

        return ParseAndLearnMark(text, place);
    }

    private string Fault(ReadOnlySpan<char> text, double value)
    {
        if (text.IsEmpty)
        {
            return "the cell is empty, and needs a number.";
        }

        if (!double.IsNaN(value))
        {
            return $"{Prose.Quote(text)} is too large: the limit is {Site.LargestMagnitude}.";
        }

        string withMark = given is { } mark ? $" with a decimal {Name(mark)}" : "";
        return $"{Prose.Quote(text)} is not a number{withMark}.";
    }

    private double ParseAndLearnMark(ReadOnlySpan<char> text, in Place place)
    {
        if (!text.ContainsAny('.', ','))
        {
            return Numeral.Read(text, DecimalMark.Point) ?? double.NaN;
        }

        DecimalMark written = text[text.LastIndexOfAny('.', ',')] == '.' ? DecimalMark.Point : DecimalMark.Comma;
        DecimalMark other = Opposite(written);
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
                $"{Prose.Quote(text)} needs a decimal {Name(mark)}, "
                    + $"but {proof.Text} in {proof.Place} needs a decimal {Name(proof.Mark)}. Write them alike."
            );
        }
    }

    private sealed record Evidence(DecimalMark Mark, string Text, Place Place);
}
