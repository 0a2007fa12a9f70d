using System.ComponentModel;

namespace Tropical.CompilerServices;

/// <summary>One coefficient of a problem, with the statement that it comes from.</summary>
/// <param name="value">The coefficient.</param>
/// <param name="statement">0 for the objective, and from 1 for the constraints.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct Term(Inexact value, int statement)
{
    internal Inexact Value { get; } = value;

    internal int Statement { get; } = statement;
}
