using System.Numerics;

namespace Tropical.Testing;

/// <summary>
/// The least c · x with A x ≤ b, exactly. It is the textbook two-phase simplex method on the dual, the least b · y
/// with Aᵀy = −c and y ≥ 0, in a full tableau of integers. No package on NuGet solves in fractions.
/// </summary>
internal sealed class ExactProgram
{
    /// <summary>A row for each unknown, the costs, and those of the first phase, all over the divisor.</summary>
    private readonly BigInteger[][] table;
    private readonly int[] basis;
    private readonly int[] signs;
    private readonly int rows;
    private BigInteger divisor = 1;

    // The columns are one for each row of A, an artificial one for each unknown, and the right side.
    private ExactProgram(Fraction[] c, Fraction[][] a, Fraction[] b)
    {
        rows = a.Length;
        BigInteger[][] columns = [.. a.Select((row, i) => Integers([.. row, b[i]]))];
        BigInteger[] right = Integers(c);
        signs = [.. right.Select(entry => entry.Sign > 0 ? -1 : 1)];
        BigInteger[][] equations =
        [
            .. signs.Select(
                (sign, k) =>
                    (BigInteger[])
                        [
                            .. columns.Select(column => sign * column[k]),
                            .. signs.Select((_, other) => (BigInteger)(other == k ? 1 : 0)),
                            -sign * right[k],
                        ]
            ),
        ];
        BigInteger[] first = new BigInteger[rows + c.Length + 1];
        foreach (int j in Enumerable.Range(0, rows).Append(first.Length - 1))
        {
            first[j] = equations.Aggregate(BigInteger.Zero, (sum, equation) => sum - equation[j]);
        }

        table = [.. equations, [.. columns.Select(column => column[^1]), .. new BigInteger[c.Length + 1]], first];
        basis = [.. Enumerable.Range(rows, c.Length)];
    }

    public static (SolveStatus Status, Fraction Value) Solve(Fraction[] c, Fraction[][] a, Fraction[] b) =>
        (Solve(c, a, b, out Fraction[] x), c.Zip(x).Aggregate((Fraction)0, (sum, k) => sum + (k.First * k.Second)));

    /// <param name="x">An optimal point, or zeros if there is none.</param>
    public static SolveStatus Solve(Fraction[] c, Fraction[][] a, Fraction[] b, out Fraction[] x)
    {
        x = new Fraction[c.Length];
        var dual = new ExactProgram(c, a, b);
        if (!dual.TryMakeFeasible())
        {
            return IsFeasible(a, b) ? SolveStatus.Unbounded : SolveStatus.Infeasible;
        }

        if (!dual.TryMinimize(dual.table.Length - 2))
        {
            return SolveStatus.Infeasible;
        }

        x = [.. dual.signs.Select((sign, k) => new Fraction(-sign * dual.table[^2][dual.rows + k], dual.divisor))];
        return SolveStatus.Optimal;
    }

    public static bool IsFeasible(Fraction[][] a, Fraction[] b) =>
        a.Length == 0 || Solve(new Fraction[a[0].Length], a, b, out _) == SolveStatus.Optimal;

    private static BigInteger[] Integers(Fraction[] numbers)
    {
        BigInteger common = numbers.Aggregate(
            BigInteger.One,
            (all, one) => all / BigInteger.GreatestCommonDivisor(all, one.Denominator) * one.Denominator
        );
        return [.. numbers.Select(number => number.Numerator * (common / number.Denominator))];
    }

    private bool TryMakeFeasible()
    {
        TryMinimize(table.Length - 1);
        if (!table[^1][^1].IsZero)
        {
            return false;
        }

        for (int k = 0; k < basis.Length; k++)
        {
            if (basis[k] >= rows && Array.FindIndex(table[k], 0, rows, entry => !entry.IsZero) is >= 0 and int column)
            {
                Pivot(k, column);
            }
        }

        return true;
    }

    /// <summary>False if there is no least value.</summary>
    private bool TryMinimize(int costs)
    {
        for (int pivots = 0; ; pivots++)
        {
            // Dantzig's rule is quick, and Bland's cannot cycle.
            int[] falling = [.. Enumerable.Range(0, rows).Where(j => table[costs][j].Sign < 0)];
            if (falling.Length == 0)
            {
                return true;
            }

            int entering = pivots < 8 * basis.Length ? falling.MinBy(j => table[costs][j]) : falling[0];
            int leaving = -1;
            foreach (int k in Enumerable.Range(0, basis.Length).Where(k => table[k][entering].Sign > 0))
            {
                int order =
                    leaving < 0
                        ? -1
                        : ((table[k][^1] * table[leaving][entering]) - (table[leaving][^1] * table[k][entering])).Sign;
                leaving = order < 0 || (order == 0 && basis[k] < basis[leaving]) ? k : leaving;
            }

            if (leaving < 0)
            {
                return false;
            }

            Pivot(leaving, entering);
        }
    }

    private void Pivot(int row, int column)
    {
        int sign = table[row][column].Sign;
        BigInteger[] pivot = table[row] = [.. table[row].Select(entry => sign * entry)];
        for (int k = 0; k < table.Length; k++)
        {
            BigInteger factor = table[k][column];
            for (int j = 0; j < pivot.Length && k != row; j++)
            {
                table[k][j] = ((table[k][j] * pivot[column]) - (factor * pivot[j])) / divisor;
            }
        }

        (divisor, basis[row]) = (pivot[column], column);
    }
}
