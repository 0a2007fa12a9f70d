namespace Tropical.Samples.Location;

/// <summary>A point to be served. The generated solvers read these fields in place.</summary>
/// <param name="Addend">Added to the distance in the objective: the paper's w.</param>
/// <param name="Reach">The greatest distance allowed, or infinity: the paper's d.</param>
internal readonly record struct Site(double X, double Y, double Addend = 0, double Reach = double.PositiveInfinity)
{
    /// <summary>Far beyond any real length, and small enough that no sum of a few can overflow.</summary>
    public const double LargestMagnitude = 1e100;
}
