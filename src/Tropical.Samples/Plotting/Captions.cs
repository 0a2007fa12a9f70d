namespace Tropical.Samples.Plotting;

/// <summary>The words on a figure.</summary>
/// <param name="NameOf">The label of the site at an index.</param>
internal sealed record Captions(string Title, Func<int, string> NameOf, string XAxis, string YAxis);
