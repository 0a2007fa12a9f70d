using System.Numerics;

namespace Tropical.CrossHost.Exchange
{
    /// <summary>Problems that have no closed form.</summary>
    internal static partial class ExchangeSolvers
    {
        private const string Weighted = "minimize max_j(w[j] * manhattan(x, r[j]))";

        [TropicalProblem(Weighted)]
        public static partial Optimum<double> Worst(Point2<double>[] r, double[] w, out Point2<double> x);

        [TropicalProblem(Weighted)]
        public static partial Optimum<float> Worst(Vector2[] r, float[] w, out Vector2 x);

        [TropicalProblem("subject to w[j] * manhattan(x, r[j]) <= most")]
        public static partial Optimum<double> Within(
            Point2<double>[] r,
            double[] w,
            double most,
            out Point2<double> x,
            out Witness why
        );

        [TropicalProblem("minimize sum_j(w[j] * manhattan(x, r[j]))")]
        public static partial Optimum<double> Total(Point2<double>[] r, double[] w, out Point2<double> x);

        [TropicalProblem("minimize max_j(|a * t[j] + b - y[j]|)")]
        public static partial Optimum<double> Line(double[] t, double[] y, out double a, out double b);

        [TropicalProblem("maximize radius subject to dot(n[i], x) + radius * sqrt(dot(n[i], n[i])) <= limit[i]")]
        public static partial Optimum<double> Circle(
            Point2<double>[] n,
            double[] limit,
            out Point2<double> x,
            out double radius
        );
    }
}
