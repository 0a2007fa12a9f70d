using System;
using Tropical.CrossHost.Support;

namespace Tropical.CrossHost.Spans
{
    /// <summary>The graph method, integers and times, on rings and chains whose answers are plain sums.</summary>
    internal static partial class GraphCases
    {
        public static void Run(Journal journal)
        {
            journal.RunAtEachLength("graph/ring", Ring);
            journal.RunAtEachLength("graph/chain", Chain);
            journal.RunAtEachLength("whole/cell", Cell);
            journal.RunAtEachLength("whole/time", Time);
        }

        [TropicalProblem("minimize T subject to x[e[k][1]] >= x[e[k][0]] + e[k][2] - T * e[k][3]")]
        private static partial Optimum<double> Period(int[][] e, Span<double> x, out double T, out Witness why);

        [TropicalProblem("minimize max_i(|y[i] - wish[i]|) subject to y[i+1] - y[i] >= 10")]
        private static partial Optimum<double> Labels(ReadOnlySpan<double> wish, Span<double> y);

        [TropicalProblem("minimize max_i(|y[i] - wish[i]|) subject to y[i+1] - y[i] >= 10, y[i] <= 0 for hidden[i]")]
        private static partial Optimum<int> Pixels(ReadOnlySpan<int> wish, bool[] hidden, Span<int> y);

        [TropicalProblem("minimize max_j(manhattan(p, c[j]))")]
        private static partial Optimum<int> Centre(ReadOnlySpan<Point2<int>> c, out Point2<int> p);

        [TropicalProblem("minimize s[^1] + d[^1] subject to s[0] >= first, s[i+1] >= s[i] + d[i]")]
        private static partial Optimum<DateTime> InTurn(DateTime first, TimeSpan[] d, Span<DateTime> s);

        /// <summary>The chords are too light to make a better cycle.</summary>
        private static void Ring(Case test, int length)
        {
            int n = length + 1;
            int[][] ring = Arrays.Of(n, i => new[] { i, (i + 1) % n, test.Draws.Next(1, 99), i == 0 ? 4 : 0 });
            int[][] edges = Arrays.Of(2 * n, e =>
                e < n ? ring[e] : new[] { test.Draws.Next(0, length), test.Draws.Next(0, length), -9999, 1 }
            );
            double total = 0;
            Array.ForEach(ring, edge => total += edge[2]);
            double[] x = new double[n];
            test.ExpectEqual(total / 4, Period(edges, x, out _, out Witness why).Value, "the period");
            test.Record(why);
            Array.ForEach(x, test.Answers.Add);
        }

        private static void Chain(Case test, int length)
        {
            int[] wish = Arrays.Of(length + 1, i => test.Draws.Next(0, 12 * i));
            double worst = 0;
            for (int k = 0; k <= length; k++)
            {
                for (int i = 0; i < k; i++)
                {
                    worst = Math.Max(worst, wish[i] + (10 * (k - i)) - wish[k]);
                }
            }

            (double[] y, int[] pixels) = (new double[wish.Length], new int[wish.Length]);
            test.ExpectEqual(worst / 2, Labels(Array.ConvertAll(wish, one => (double)one), y).Value, "the shift");
            test.ExpectEqual(
                Math.Ceiling(worst / 2),
                Pixels(wish, new bool[wish.Length], pixels).Value,
                "the whole shift"
            );
            Array.ForEach(y, test.Answers.Add);
            Array.ForEach(pixels, pixel => test.Answers.Add(pixel));
        }

        private static void Cell(Case test, int length)
        {
            const int Side = 9;
            Point2<int>[] c = Arrays.Of(length + 1, _ => new Point2<int>(
                test.Draws.Next(0, Side),
                test.Draws.Next(0, Side)
            ));
            int CostAt(int x, int y)
            {
                int worst = 0;
                Array.ForEach(c, site => worst = Math.Max(worst, Math.Abs(x - site.X) + Math.Abs(y - site.Y)));
                return worst;
            }

            int least = int.MaxValue;
            for (int cell = 0; cell < (Side + 1) * (Side + 1); cell++)
            {
                least = Math.Min(least, CostAt(cell % (Side + 1), cell / (Side + 1)));
            }

            test.ExpectEqual(least, Centre(c, out Point2<int> p).Value, "the radius");
            test.ExpectEqual(least, CostAt(p.X, p.Y), "the radius of the cell");
            test.Answers.Add(p.ToString());
        }

        private static void Time(Case test, int length)
        {
            var first = new DateTime(2026, 3, 2, 9, 0, 0, DateTimeKind.Utc);
            TimeSpan[] d = Arrays.Of(length + 1, _ => new TimeSpan(test.Draws.Next(1, 999_999_999) * 30_001L));
            DateTime end = first;
            Array.ForEach(d, one => end += one);
            Optimum<DateTime> best = InTurn(first, d, new DateTime[d.Length]);
            Case.Expect(best.Value == end && best.Value.Kind == first.Kind, "the end is exact to the tick");
            test.Answers.Add(best.ToString());
        }
    }
}
