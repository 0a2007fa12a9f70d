namespace Tropical.Generators.Emission.Text;

/// <summary>A C# expression, and how tightly it holds together.</summary>
internal readonly record struct Code(string Text, Binds Binds = Binds.Tightly)
{
    private const int LineLength = 100;

    public static implicit operator Code(string text) => new(text);

    public static Code Call(string function, params IEnumerable<Code> arguments) =>
        $"{function}({List([.. arguments.Select(argument => argument.Text)])})";

    /// <summary>Joins conditions or masks with an operator, on several lines if they are long.</summary>
    public static string Chain(string symbol, IEnumerable<string> operands)
    {
        List<string> lines = [];
        foreach (string operand in operands)
        {
            if (lines.Count > 0 && lines[lines.Count - 1].Length + operand.Length < LineLength)
            {
                lines[lines.Count - 1] += $" {symbol} {operand}";
            }
            else
            {
                lines.Add(operand);
            }
        }

        return string.Join($"\n    {symbol} ", lines);
    }

    /// <summary>Arguments or parameters: on one line if they fit, and otherwise on a line each.</summary>
    public static string List(IReadOnlyList<string> items) =>
        items.Sum(item => item.Length + 2) <= LineLength
            ? Words.Commas(items)
            : ("\n" + string.Join(",\n", items)).Replace("\n", "\n    ");

    /// <summary>The text, in parentheses if it binds more loosely than its place needs.</summary>
    public string In(Binds place) => Binds < place ? $"({Text})" : Text;

    public override string ToString() => Text;
}

internal enum Binds
{
    AsSum,
    AsProduct,
    AsPrefix,
    Tightly,
}
