using System.Drawing;
using Tropical.Tests.Graph;

namespace Tropical.Tests.Wholes;

internal record struct Site(double X, double Y, double Weight, double Reach);

/// <summary>Solvers whose unknowns are integers.</summary>
internal static partial class Cells
{
    [TropicalProblem("minimize max_j(manhattan(p, c[j]))")]
    public static partial Optimum<long> Plane(Point[] c, out Point p);

    [TropicalProblem("minimize max_j(manhattan(p, c[j]))")]
    public static partial Optimum<long> Space(Point3<int>[] c, out Point3<int> p);

    [TropicalProblem("minimize max_j(manhattan(p, c[j]))")]
    public static partial Optimum<long> Explained(Point3<int>[] c, out Point3<int> p, out Witness why);

    [TropicalProblem("minimize max_j(manhattan(p, c[j]))")]
    public static partial Optimum<long> Four(long[][] c, [Size(4)] Span<long> p);

    [TropicalProblem("maximize x subject to x + used[j] <= cap[j]")]
    public static partial Optimum<int> Room(byte[] used, byte[] cap, out int x);

    [TropicalProblem("minimize max_j(manhattan(a, c[j])) + manhattan(a, b) / 2 subject to chebyshev(b, q) <= 1")]
    public static partial Optimum<double> Relay(Point[] c, Point q, out Point a, out Point b);

    // In MinPlus the order is reversed, so this is the greatest x + y + a with x ≤ b and 2 y ≤ c.
    [TropicalProblem("minimize a x y subject to x >= b, y^2 >= c", Semifield = Semifield.MinPlus)]
    public static partial Optimum<double> Reversed(double a, double b, int c, out int x, out int y);

    [TropicalProblem("minimize max_j(chebyshev(p, c[j]))")]
    public static partial Optimum<int> King(Godot.Vector2I[] c, out Godot.Vector2I p);

    [TropicalProblem("minimize max_j(max(|q - c[j].X|, |r - c[j].Y|, |q + r - c[j].X - c[j].Y|))")]
    public static partial Optimum<float> Hexagons(Point[] c, out int q, out int r);

    [TropicalProblem(
        """
            minimize max_j(manhattan(p, (s[j].X, s[j].Y)))
            subject to manhattan(p, (s[j].X, s[j].Y)) <= s[j].Reach, low <= 2 * p.X - 3 * p.Y <= high
            """
    )]
    public static partial Optimum<double> Strip(Site[] s, double low, double high, out Point2<int> p);

    [TropicalProblem(
        """
            minimize max_j(s[j].Weight * manhattan(p, (s[j].X, s[j].Y)) + 0.5)
            subject to chebyshev(p, (s[j].X, s[j].Y)) <= s[j].Reach, low <= p.X + p.Y <= high
            """
    )]
    public static partial Optimum<double> Weighted(
        Site[] s,
        double low,
        double high,
        out (int X, int Y) p,
        out Witness why
    );

    [TropicalProblem("minimize sum_j(s[j].Weight * manhattan(p, (s[j].X, s[j].Y))) subject to low <= p <= high")]
    public static partial Optimum<double> Total(Site[] s, double low, double high, out Point2<long> p);

    [TropicalProblem("minimize manhattan(p, (0, 0, 0)) subject to manhattan(p, c[j]) <= radius[j]")]
    public static partial Optimum<int> InBalls(Point3<int>[] c, int[] radius, out Point3<int> p);

    [TropicalProblem("maximize x subject to low <= x + y <= high, x <= most")]
    public static partial Optimum<int> Between(
        double low,
        double high,
        int most,
        out int x,
        out int y,
        out Witness why
    );

    [TropicalProblem("minimize max_j(manhattan(p, c[j]))")]
    public static partial Optimum<int> Picked(Point[] c, [Pick] ReadOnlySpan<double> alpha, out Point p);

    [TropicalProblem(
        "minimize max_i(w[i] * |x[i] - wish[i]|) subject to x[e[k].To] >= x[e[k].From] + e[k].W, low <= x <= high"
    )]
    public static partial Optimum<double> OnGraph(
        Edge[] e,
        double[] wish,
        double[] w,
        double low,
        double high,
        Span<int> x
    );

    [TropicalProblem(
        "minimize max_i(x[i] + a[i]) - min_i(x[i]) subject to x[e[k].To] >= x[e[k].From] + e[k].W, low <= x <= high"
    )]
    public static partial Optimum<double> Spread(Edge[] e, double[] a, double low, double high, Span<long> x);

    [TropicalProblem("minimize T subject to x[e[k].To] >= x[e[k].From] + e[k].W - T * e[k].Tokens, low <= x <= high")]
    public static partial Optimum<double> RealPeriod(Edge[] e, double low, double high, Span<int> x, out double T);

    [TropicalProblem("minimize T subject to x[e[k].To] >= x[e[k].From] + e[k].W - T * e[k].Tokens, low <= x <= high")]
    public static partial Optimum<int> WholePeriod(Edge[] e, double low, double high, Span<int> x, out int T);

    [TropicalProblem("minimize max_i(|y[i] - wish[i]|) subject to y[i+1] - y[i] >= gap[i]")]
    public static partial Optimum<long> Labels(long[] wish, int[] gap, Span<short> y);

    [TropicalProblem("minimize max_j(manhattan(x, a[j]))")]
    public static partial Optimum<float> Tiles((int, int)[] a, out Tile x);

    public record struct Tile(int Column, int Row);
}
