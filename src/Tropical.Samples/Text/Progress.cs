namespace Tropical.Samples.Text;

/// <summary>Shows a person how much of a long file has been read, on one line that is wiped at the end.</summary>
internal sealed class Progress(Terminal terminal, TextFile file) : IDisposable
{
    private const int RowsPerUpdate = 1 << 17;

    private int width;

    public void Report(int rows)
    {
        if (rows % RowsPerUpdate == 0 && terminal.IsInteractive)
        {
            string text = $"Reading: {file.FractionRead * 100:F0}%, {rows:N0} rows";
            width = Math.Max(width, text.Length);
            terminal.Error.Write($"\r{text.PadRight(width)}");
        }
    }

    public void Dispose()
    {
        if (width > 0)
        {
            terminal.Error.Write($"\r{new string(' ', width)}\r");
        }
    }
}
