namespace Tropical.Samples.Scheduling;

/// <summary>The shortest duration of a project, and when each activity can start without lengthening it.</summary>
internal sealed partial record Schedule(Optimum<double> Duration, double[] Earliest, double[] Latest, Witness Why)
{
    public static Schedule Of(Project project)
    {
        int n = project.Count;
        double[] lags = Filled(n * n, double.NegativeInfinity);
        foreach (Lag lag in project.Lags)
        {
            ref double entry = ref lags[(lag.To * n) + lag.From];
            entry = Math.Max(entry, lag.Length);
        }

        // With q = −duration, q⁻x is the time when the last activity finishes.
        double[] q = [.. project.Durations.Select(duration => (double)-duration)];

        // Nothing starts before time 0, and the project's start is then.
        double[] g = Filled(n, 0);
        double[] h = [0, .. Filled(n - 1, double.PositiveInfinity)];

        // The optimal schedules have a least and a greatest member, so two solves give every window.
        (double[] earliest, double[] latest) = (new double[n], new double[n]);
        Optimum<double> duration = Solve(lags, q, g, h, alpha: Filled(n, 0), earliest, out Witness why);
        if (duration.IsOptimal)
        {
            Solve(lags, q, g, h, alpha: Filled(n, 1), latest, out _);
        }

        return new Schedule(duration, earliest, latest, why);
    }

    /// <summary>Theorem 1 without p. The number of unknowns is the length of <paramref name="x"/>.</summary>
    [TropicalProblem("minimize q⁻x subject to B x ≤ x, g ≤ x ≤ h")]
    private static partial Optimum<double> Solve(
        ReadOnlySpan<double> B,
        ReadOnlySpan<double> q,
        ReadOnlySpan<double> g,
        ReadOnlySpan<double> h,
        [Pick] ReadOnlySpan<double> alpha,
        Span<double> x,
        out Witness why
    );

    private static double[] Filled(int length, double value) => [.. Enumerable.Repeat(value, length)];
}
