using Tropical.Generators.Forms;
using Tropical.Generators.Ir;
using Tropical.Generators.Shared;

namespace Tropical.Generators.Plans;

/// <summary>What is certain at compile time of the data of one call.</summary>
internal interface IKnownData
{
    CancellationToken Cancellation { get; }

    int? Length(Dimension dimension);

    /// <summary>Each combination of values of some indices. There is none where a length is not known.</summary>
    IEnumerable<Places> Each(IEnumerable<Subscript> indices, Places outer);

    /// <summary>The place that a subscript picks, if that is known.</summary>
    long? Place(Subscript subscript, Places places);

    /// <summary>What a coefficient is at least, which is 𝟘 if nothing is known of it.</summary>
    Inexact Least(Monomial coefficient, Places places);
}

/// <summary>Terms that cannot hold together, each with the values of its indices.</summary>
/// <param name="IsCycle">Whether they are a ring of differences. Two reaches that do not meet are not.</param>
internal sealed record KnownConflict(bool IsCycle, IReadOnlyList<(Term Term, Places Places)> Terms);
