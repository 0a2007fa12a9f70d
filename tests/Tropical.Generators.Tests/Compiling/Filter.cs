using CsCheck;

namespace Tropical.Generators.Tests.Compiling;

/// <summary>A condition after a random constraint, and whether it holds at an element.</summary>
internal sealed record Filter(string Text, Func<RandomData, int, bool> Holds)
{
    public static Filter None { get; } = new("", (_, _) => true);

    public static Gen<Filter> Over(Family family)
    {
        Filter ofLength = new(" for c.Length > 1", (data, _) => data.C.Length > 1);
        Filter ofIndex = new(" for j != 1", (_, j) => j != 1);
        return Gen.OneOf(None, None, None, ofLength, family == Family.None ? None : ofIndex);
    }
}
