using Tropical.Samples.Text;

namespace Tropical.Samples.Points.Csv;

/// <param name="Index">From zero.</param>
internal sealed record Column(int Index, string Name)
{
    public override string ToString() => Name.Length > 0 ? Prose.Quote(Name) : $"{Index + 1}";
}
