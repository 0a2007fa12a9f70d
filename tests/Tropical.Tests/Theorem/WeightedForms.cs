namespace Tropical.Tests.Theorem;

using Vector = ReadOnlySpan<double>;

/// <summary>Sized spans under objectives that are not Theorem 1's as it stands, in each semifield.</summary>
internal static partial class WeightedForms
{
    private const string Limits = " subject to B ⊗ x ≤ x, g ≤ x ≤ h";
    private const string Unequal = "minimize (x⁻p)^2 ⊕ q⁻x" + Limits;
    private const string Cycle = "minimize x⁻ A x subject to g ≤ x ≤ h";

    public delegate Optimum<double> CycleSolver(Vector A, Vector g, Vector h, Span<double> x);

    public static Theorems.Solver UnequalIn(Semifield semifield) =>
        semifield switch
        {
            Semifield.MaxPlus => UnequalMaxPlus,
            Semifield.MinPlus => UnequalMinPlus,
            Semifield.MaxTimes => UnequalMaxTimes,
            _ => UnequalMinTimes,
        };

    public static CycleSolver CycleIn(Semifield semifield) =>
        semifield switch
        {
            Semifield.MaxPlus => CycleMaxPlus,
            Semifield.MinPlus => CycleMinPlus,
            Semifield.MaxTimes => CycleMaxTimes,
            _ => CycleMinTimes,
        };

    [TropicalProblem(Unequal, Semifield = Semifield.MaxPlus)]
    public static partial Optimum<double> UnequalMaxPlus(
        Vector B,
        Vector p,
        Vector q,
        Vector g,
        Vector h,
        [Size(3)] Span<double> x
    );

    [TropicalProblem(Unequal, Semifield = Semifield.MinPlus)]
    public static partial Optimum<double> UnequalMinPlus(
        Vector B,
        Vector p,
        Vector q,
        Vector g,
        Vector h,
        [Size(3)] Span<double> x
    );

    [TropicalProblem(Unequal, Semifield = Semifield.MaxTimes)]
    public static partial Optimum<double> UnequalMaxTimes(
        Vector B,
        Vector p,
        Vector q,
        Vector g,
        Vector h,
        [Size(3)] Span<double> x
    );

    [TropicalProblem(Unequal, Semifield = Semifield.MinTimes)]
    public static partial Optimum<double> UnequalMinTimes(
        Vector B,
        Vector p,
        Vector q,
        Vector g,
        Vector h,
        [Size(3)] Span<double> x
    );

    [TropicalProblem(Cycle, Semifield = Semifield.MaxPlus)]
    public static partial Optimum<double> CycleMaxPlus(Vector A, Vector g, Vector h, [Size(3)] Span<double> x);

    [TropicalProblem(Cycle, Semifield = Semifield.MinPlus)]
    public static partial Optimum<double> CycleMinPlus(Vector A, Vector g, Vector h, [Size(3)] Span<double> x);

    [TropicalProblem(Cycle, Semifield = Semifield.MaxTimes)]
    public static partial Optimum<double> CycleMaxTimes(Vector A, Vector g, Vector h, [Size(3)] Span<double> x);

    [TropicalProblem(Cycle, Semifield = Semifield.MinTimes)]
    public static partial Optimum<double> CycleMinTimes(Vector A, Vector g, Vector h, [Size(3)] Span<double> x);

    [TropicalProblem("minimize (x⁻p ⊕ q⁻x)^2" + Limits)]
    public static partial Optimum<double> Doubled(
        Vector B,
        Vector p,
        Vector q,
        Vector g,
        Vector h,
        [Size(3)] Span<double> x
    );

    [TropicalProblem("minimize (x⁻p)^2 ⊕ x⁻r ⊕ q⁻x ⊕ (s⁻x)^3 subject to B x ≤ x")]
    public static partial Optimum<double> Several(
        Vector B,
        Vector p,
        Vector q,
        Vector r,
        Vector s,
        [Size(3)] Span<double> x
    );

    [TropicalProblem("minimize max_i(x[i] + p[i]) - min_i(x[i] + q[i]) subject to B ⊗ x ≤ x")]
    public static partial Optimum<double> Spread(Vector B, Vector p, Vector q, [Size(3)] Span<double> x);

    [TropicalProblem("minimize max(|x[0] - p[0]|, p[1] - x[1], x[2] - p[2])" + Limits)]
    public static partial Optimum<double> Partial(
        Vector B,
        [Size(3)] Vector p,
        Vector g,
        Vector h,
        [Size(5)] Span<double> x
    );

    [TropicalProblem("minimize q⁻x subject to B x ≤ x, g ≤ x")]
    public static partial Optimum<double> OnlyUp(Vector B, Vector q, Vector g, [Size(5)] Span<double> x);

    [TropicalProblem("minimize x⁻p subject to B x ≤ x, x ≤ h")]
    public static partial Optimum<double> OnlyDown(Vector B, Vector p, Vector h, [Size(5)] Span<double> x);
}
