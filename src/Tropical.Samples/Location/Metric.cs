namespace Tropical.Samples.Location;

internal enum Metric
{
    /// <summary>|Δx| + |Δy|, the paper's rectilinear distance.</summary>
    Manhattan,

    /// <summary>max(|Δx|, |Δy|).</summary>
    Chebyshev,
}
