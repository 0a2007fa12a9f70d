namespace Tropical.Tests.Exchange;

/// <summary>
/// Holds an answer to the rule, in exact fractions: it is exact for data that have each moved by no more than their
/// allowance, and no allowance makes it worse than a finite optimum.
/// </summary>
/// <param name="allowance">That of the least precise datum.</param>
/// <param name="rounding">That of the point and of a row's own arithmetic.</param>
internal sealed class Judge(NoisyProgram program, double allowance, double rounding)
{
    public const double OfDouble = 1.0 / (1L << 51);
    public const double OfFloat = 1.0 / (1 << 22);

    /// <summary>A few units in the last place of a row's terms.</summary>
    public const double Rounding = 16 * OfDouble;

    /// <summary>Below this a float has fewer digits, and then none.</summary>
    private const double LeastNormalFloat = 1.2e-38;

    private readonly Fraction[] c = Exact(program.C);
    private readonly Fraction[][] a = [.. program.A.Select(Exact)];
    private readonly Fraction[] b = Exact(program.B);

    /// <summary>Gives the status that the data have in binary.</summary>
    /// <param name="cited">The rows that the witness names, or null.</param>
    public SolveStatus Check<T>(Optimum<T> result, double[] x, int[] cited = null)
        where T : unmanaged, IConvertible
    {
        SolveStatus status = result.Status;
        SolveStatus exact = ExactProgram.Solve(c, a, b, out Fraction[] best);
        if (status == SolveStatus.Optimal)
        {
            CheckPoint(result.Value.ToDouble(null), Exact(x), exact == SolveStatus.Optimal ? best : null);
            Assert.True(exact != SolveStatus.Unbounded || Balances(), "No multipliers balance the objective.");
        }
        else if (status == SolveStatus.Infeasible)
        {
            Assert.True(Conflicts(cited ?? [.. Enumerable.Range(0, b.Length)]), "The cited rows do not conflict.");
        }
        else if (exact != SolveStatus.Unbounded)
        {
            Assert.True(IsOnlyBoundedInBinary(exact, best), $"It is {exact}, and not unbounded.");
        }

        return exact;
    }

    private static Fraction[] Exact(double[] numbers) => [.. numbers.Select(Fraction.Of)];

    private static Fraction Sum(IEnumerable<Fraction> terms) => terms.Aggregate((Fraction)0, (sum, one) => sum + one);

    private static Fraction Dot(Fraction[] row, Fraction[] x) => Sum(row.Zip(x, (slope, one) => slope * one));

    private static double Size(Fraction[] row, Fraction[] x) =>
        Sum(row.Zip(x, (slope, one) => (slope * one).Abs)).ToDouble();

    private void CheckPoint(double value, Fraction[] x, Fraction[] best)
    {
        for (int i = 0; i < b.Length; i++)
        {
            double excess = (Dot(a[i], x) - b[i]).ToDouble();
            double size = Size(a[i], x) + Math.Abs(program.B[i]) + LeastNormalFloat;
            Assert.True(excess <= (allowance + rounding) * size, $"Row {i} is broken by {excess} of {size}.");
        }

        double atPoint = Dot(c, x).ToDouble();
        double scale = program.C.Sum(Math.Abs) * x.Max(one => one.Abs.ToDouble());
        Assert.True(Math.Abs(value - atPoint) <= (allowance + rounding) * scale, $"{value} is not {atPoint}.");

        // A value of zero may be left with the rounding of a rounding.
        double objectiveSize = Size(c, x) + (rounding * scale);
        double least = best is null ? value : Dot(c, best).ToDouble();
        double loss = value - least - (rounding * Math.Max(objectiveSize, best is null ? 0 : Size(c, best)));
        if (loss > 0)
        {
            // The rows that fix the optimum are rounded too. Loosening them by that shows what it is worth.
            double OfRow(int i) => rounding * (Math.Max(Size(a[i], x), Size(a[i], best)) + Math.Abs(program.B[i]));
            Fraction[] looser = [.. b.Select((most, i) => most + Fraction.Of(OfRow(i)))];
            double worth = (Dot(c, best) - ExactProgram.Solve(c, a, looser).Value).ToDouble();
            Assert.True(loss <= worth, $"The optimum is {least}, not {value}.");
        }
    }

    /// <summary>Whether some y ≥ 0 makes Aᵀy + c vanish within the allowances.</summary>
    private bool Balances()
    {
        Fraction[][] rows = Cancellation([.. Enumerable.Range(0, b.Length)]);
        Fraction slack = Fraction.Of(allowance + rounding);
        Fraction[] right =
        [
            .. c.SelectMany(slope => (Fraction[])[(slack * slope.Abs) - slope, (slack * slope.Abs) + slope]),
            .. new Fraction[b.Length],
        ];
        return ExactProgram.IsFeasible(rows, right);
    }

    /// <summary>Whether some y ≥ 0 cancels the rows within their allowances, and leaves a gap.</summary>
    private bool Conflicts(int[] cited)
    {
        if (!ExactProgram.IsFeasible([.. cited.Select(i => a[i])], [.. cited.Select(i => b[i])]))
        {
            return true;
        }

        Fraction[][] rows = Cancellation(cited);
        Fraction[] gap = [.. cited.Select(i => b[i] + (Fraction.Of(allowance) * b[i].Abs))];
        return ExactProgram.IsFeasible([.. rows, gap], [.. new Fraction[rows.Length], -1]);
    }

    /// <summary>The rows, in y, of ±Aᵀy ≤ its allowance and of y ≥ 0.</summary>
    private Fraction[][] Cancellation(int[] cited)
    {
        Fraction slack = Fraction.Of(allowance);
        return
        [
            .. from k in Enumerable.Range(0, c.Length)
            from sign in (int[])[1, -1]
            select cited.Select(i => (sign * a[i][k]) - (slack * a[i][k].Abs)).ToArray(),
            .. cited.Select(i => cited.Select(other => (Fraction)(other == i ? -1 : 0)).ToArray()),
        ];
    }

    /// <summary>Whether it is unbounded once each datum has moved the way that helps.</summary>
    private bool IsOnlyBoundedInBinary(SolveStatus exact, Fraction[] best)
    {
        Fraction slack = Fraction.Of(allowance);
        Fraction[] looser = [.. b.Select(most => most + (1024 * slack * (1 + most.Abs)))];
        if (exact == SolveStatus.Infeasible)
        {
            exact = ExactProgram.Solve(c, a, looser, out best);
        }

        // Which way helps depends on the signs of the ray. A far optimum shows them, and otherwise all are tried.
        bool IsUnbounded(Func<int, int> sign) =>
            ExactProgram.Solve(
                c,
                [.. a.Select(row => row.Select((slope, k) => slope - (slack * slope.Abs * sign(k))).ToArray())],
                looser,
                out _
            ) == SolveStatus.Unbounded;
        return exact == SolveStatus.Unbounded
            || IsUnbounded(k => best[k].Sign)
            || Enumerable.Range(0, 1 << Math.Min(c.Length, 8)).Any(bits => IsUnbounded(k => ((bits >> k & 1) * 2) - 1));
    }
}
