using System.Text;
using System.Text.Unicode;

namespace Tropical.Samples.Text;

internal static class Encodings
{
    private const int Windows1252 = 1252;

    /// <summary>Tells the encoding of a file with no byte-order mark from its first bytes.</summary>
    public static Encoding Detect(ReadOnlySpan<byte> start)
    {
        // Digits and separators in UTF-16 have a zero high byte.
        Span<int> zeros = [0, 0];
        for (int i = 0; i < start.Length; i++)
        {
            zeros[i % 2] += start[i] == 0 ? 1 : 0;
        }

        if (Math.Abs(zeros[0] - zeros[1]) > start.Length / 4)
        {
            return zeros[0] > zeros[1] ? Encoding.BigEndianUnicode : Encoding.Unicode;
        }

        // The sample may end inside a character, but never inside an ASCII one.
        ReadOnlySpan<byte> whole = start[..(start.LastIndexOfAnyInRange((byte)0, (byte)127) + 1)];
        return Utf8.IsValid(whole) ? Encoding.UTF8 : CodePagesEncodingProvider.Instance.GetEncoding(Windows1252)!;
    }
}
