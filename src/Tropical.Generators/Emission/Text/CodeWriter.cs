using System.Text;

namespace Tropical.Generators.Emission.Text;

/// <summary>Writes indented lines, with the same line ends on every machine.</summary>
internal sealed class CodeWriter
{
    private readonly StringBuilder text = new();
    private int depth;
    private bool wantsGap;
    private bool isAtStart = true;

    public void Line(string code)
    {
        if (wantsGap && !isAtStart)
        {
            text.Append('\n');
        }

        foreach (string line in code.Split('\n'))
        {
            text.Append(' ', line.Length == 0 ? 0 : 4 * depth).Append(line).Append('\n');
        }

        (wantsGap, isAtStart) = (false, false);
    }

    /// <summary>Leaves an empty line before whatever comes next in this block.</summary>
    public void Gap() => wantsGap = true;

    public void Comment(string comment)
    {
        Gap();
        Line("// " + Escapes.Comment(comment));
    }

    public void Block(string header, Action body, string end = "}")
    {
        Line(header + "\n{");
        (depth, isAtStart) = (depth + 1, true);
        body();
        (depth, wantsGap) = (depth - 1, false);
        Line(end);
        Gap();
    }

    public void Block(string header, string lines, string end = "}") => Block(header, () => Line(lines), end);

    public override string ToString() => text.ToString();
}
