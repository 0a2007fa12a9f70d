using System;
using System.Linq;
using Tropical.CrossHost.Support;

namespace Tropical.CrossHost.Exchange
{
    /// <summary>
    /// The manual's recipes on data that round, which must still give the same bits. They are made by division alone,
    /// as the sines of the hosts differ.
    /// </summary>
    internal static class NoisyCases
    {
        public static void Run(Journal journal)
        {
            journal.RunAtEachLength("noisy/total", Total);
            journal.RunAtEachLength("noisy/timestamps", Timestamps);
            journal.RunAtEachLength("noisy/room", Room);
        }

        private static void Total(Case test, int count)
        {
            double shift = test.Draws.OneIn(2) ? 0 : 1.7e9;
            double[] w = Arrays.Of(count + 1, _ => test.Draws.Next(1, 99) / 7.0);
            Point2<double>[] r = Arrays.Of(w.Length, _ =>
                new Point2<double>(shift + (test.Draws.Next(-999, 999) / 7.0), 0.1)
            );
            double At(double x) => r.Select((point, j) => w[j] * Math.Abs(point.X - x)).Sum();

            double least = r.Min(point => At(point.X));
            double value = ExchangeSolvers.Total(r, w, out Point2<double> best).Value;
            Case.Expect(Math.Abs(value - least) <= 1e-9 * (1 + least), "the optimum is at a point of the data");
            Array.ForEach(new[] { value, best.X, best.Y }, test.Answers.Add);
        }

        private static void Timestamps(Case test, int count)
        {
            // The readings are on a line, but for the rounding of a third.
            double[] t = Arrays.Of(count + 2, j => 1.7e15 + (3 * j));
            double value = ExchangeSolvers.Line(t, Arrays.Of(t.Length, j => 20 * j / 3.0), out double a, out _).Value;
            Case.Expect(Math.Abs(a - (20 / 9.0)) < 1e-3, "the slope is found");
            Array.ForEach(new[] { value, a }, test.Answers.Add);
        }

        private static void Room(Case test, int count)
        {
            double Speck() => new[] { 0, 6.123233995736766e-17, -4.371138828673793e-8 }[test.Draws.Next(0, 2)];
            Point2<double> Normal(int side) =>
                side % 2 == 0 ? new(1 - (side % 4), Speck()) : new Point2<double>(Speck(), 2 - (side % 4));

            Point2<double>[] normals = Arrays.Of(count + 4, Normal);
            double[] limits = Arrays.Of(normals.Length, _ => 5.0);
            ExchangeSolvers.Circle(normals, limits, out Point2<double> x, out double radius);
            Case.Expect(Math.Abs(radius - 5) < 1e-6, "the circle touches the walls");
            Array.ForEach(new[] { radius, x.X, x.Y }, test.Answers.Add);
        }
    }
}
