namespace Tropical.Generators.Tests.Snapshots;

/// <summary>These guard how the generated code reads. Whether it is right is for the other tests.</summary>
public class SnapshotTests
{
    [Fact]
    public Task Location() =>
        Snapshot(
            "minimize ⊕_j w_j ⊗ ρ(x, r_j) subject to ρ(x, r_j) ≤ d_j, s ≤ x_1 ≤ t",
            "P r, R w, R d, double s, double t, out Segment2<double> x"
        );

    [Fact]
    public Task Theorem() =>
        Snapshot("minimize x⁻p ⊕ q⁻x subject to B x ≤ x, g ≤ x ≤ h", "R B, R p, R q, R g, R h, Span<double> x");

    [Fact]
    public Task Box() =>
        Snapshot(
            "minimize max_j(manhattan(x, r[j])) subject to lo <= x <= hi",
            "P r, Point2<double> lo, Point2<double> hi, out Point2<double> x"
        );

    private static Task Snapshot(string problem, string parameters) =>
        Verify(new Build(Build.Solver(problem, parameters)).AssertClean().Generated.Single(), "cs").DisableDiff();
}
