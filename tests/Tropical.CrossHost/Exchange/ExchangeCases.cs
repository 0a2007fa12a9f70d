using System;
using System.Linq;
using System.Numerics;
using Tropical.CrossHost.Points;
using Tropical.CrossHost.Support;

namespace Tropical.CrossHost.Exchange
{
    /// <summary>The exchange method, on whole numbers.</summary>
    internal static class ExchangeCases
    {
        public static void Run(Journal journal)
        {
            journal.RunAtEachLength("exchange/worst/double", Worst);
            journal.RunAtEachLength("exchange/worst/float", WorstInFloat);
            journal.RunAtEachLength("exchange/within", Within);
            journal.RunAtEachLength("exchange/total", Total);
            journal.RunAtEachLength("exchange/line", Line);
            journal.RunAtEachLength("exchange/NaN", SpoilEachPoint);
        }

        private static void Worst(Case test, int count)
        {
            Cloud cloud = Draw(test.Draws, count);
            Optimum<double> optimum = ExchangeSolvers.Worst(cloud.Point2s(), cloud.W, out Point2<double> x);
            ExpectWorst(test, cloud, Answer.Of(optimum, x.X, x.Y));
        }

        /// <summary>With weights of 1 and 3 and multiples of 48, the answer is whole too.</summary>
        private static void WorstInFloat(Case test, int count)
        {
            double[] Column() => Arrays.Of(count, _ => 48.0 * test.Draws.Next(-20, 20));

            var cloud = new Cloud(Column(), Column(), Arrays.Of(count, _ => test.Draws.OneIn(2) ? 1.0 : 3.0));
            Optimum<float> optimum = ExchangeSolvers.Worst(cloud.Vector2s(), cloud.Floats(2), out Vector2 x);
            ExpectWorst(test, cloud, Answer.Of(optimum, x.X, x.Y));
        }

        private static void Within(Case test, int count)
        {
            Cloud cloud = Draw(test.Draws, count + 1);
            double enough = Math.Ceiling(WorstPair(cloud));
            ExchangeSolvers.Within(cloud.Point2s(), cloud.W, enough, out Point2<double> x, out _);
            Array.ForEach(new[] { x.X, x.Y }, test.Answers.Add);
            Case.Expect(Case.IsAtMost(Costs(cloud, x.X, x.Y).Max(), enough), "the point is feasible");

            Optimum<double> none = ExchangeSolvers.Within(cloud.Point2s(), cloud.W, enough - 1, out _, out Witness why);
            Case.Expect(none.Status == SolveStatus.Infeasible, "less is infeasible");
            test.Record(why);
        }

        private static void Total(Case test, int count)
        {
            Cloud cloud = Draw(test.Draws, count);
            double AtMedian(double[] column) =>
                column
                    .Select(at => column.Select((a, j) => cloud.W[j] * Math.Abs(a - at)).Sum())
                    .DefaultIfEmpty()
                    .Min();

            double least = AtMedian(cloud.Columns[0]) + AtMedian(cloud.Columns[1]);
            Optimum<double> optimum = ExchangeSolvers.Total(cloud.Point2s(), cloud.W, out Point2<double> x);
            test.ExpectEqual(least, optimum.Value, "the optimum");
            test.ExpectEqual(least, Costs(cloud, x.X, x.Y).Sum(), "the total at the point");
            Array.ForEach(new[] { x.X, x.Y }, test.Answers.Add);
        }

        private static void Line(Case test, int count)
        {
            double[] y = test.Draws.Evens(count + 1, -100, 100);
            Optimum<double> optimum = ExchangeSolvers.Line(
                Arrays.Of(y.Length, j => (double)j),
                y,
                out double a,
                out double b
            );
            double least = WorstTriple(y);
            test.ExpectEqual(least, optimum.Value, "the optimum");
            test.ExpectEqual(least, y.Select((height, j) => Math.Abs((a * j) + b - height)).Max(), "the worst error");
        }

        private static void SpoilEachPoint(Case test, int count)
        {
            Cloud cloud = Draw(test.Draws, count);
            for (int j = 0; j < count; j++)
            {
                test.ExpectNaNRefused(cloud.ColumnInTurn(j), j, $"[{j}", () =>
                    ExchangeSolvers.Worst(cloud.Point2s(), cloud.W, out _)
                );
            }
        }

        private static Cloud Draw(Draws draws, int count) =>
            new(draws.Evens(count, -100, 100), draws.Evens(count, -100, 100), draws.Evens(count, 2, 18));

        private static void ExpectWorst(Case test, Cloud cloud, Answer answer)
        {
            SolveStatus status = cloud.Count == 0 ? SolveStatus.Unbounded : SolveStatus.Optimal;
            test.ExpectEqual((int)status, (int)answer.Status, "the status");
            if (answer.IsOptimal)
            {
                double least = WorstPair(cloud);
                test.ExpectEqual(least, answer.Value, "the optimum");
                test.ExpectEqual(least, Costs(cloud, answer.Unknowns[0], answer.Unknowns[1]).Max(), "the worst cost");
                Array.ForEach(answer.Unknowns, test.Answers.Add);
            }
        }

        private static double[] Costs(Cloud cloud, double x, double y) =>
            Arrays.Of(cloud.Count, j =>
                cloud.W[j] * (Math.Abs(x - cloud.Columns[0][j]) + Math.Abs(y - cloud.Columns[1][j]))
            );

        /// <summary>Diamonds that meet in pairs all meet, so some two points decide the optimum.</summary>
        private static double WorstPair(Cloud cloud)
        {
            double worst = 0;
            for (int i = 0; i < cloud.Count; i++)
            {
                double[] costs = Costs(cloud, cloud.Columns[0][i], cloud.Columns[1][i]);
                for (int j = 0; j < i; j++)
                {
                    worst = Math.Max(worst, cloud.W[i] * costs[j] / (cloud.W[i] + cloud.W[j]));
                }
            }

            return worst;
        }

        /// <summary>
        /// The best line misses by half the farthest that a point is from the chord of two around it.
        /// </summary>
        private static double WorstTriple(double[] y)
        {
            double worst = 0;
            for (int first = 0; first < y.Length; first++)
            {
                for (int last = first + 2; last < y.Length; last++)
                {
                    double slope = (y[last] - y[first]) / (last - first);
                    for (int j = first + 1; j < last; j++)
                    {
                        worst = Math.Max(worst, Math.Abs(y[first] + (slope * (j - first)) - y[j]) / 2);
                    }
                }
            }

            return worst;
        }
    }
}
