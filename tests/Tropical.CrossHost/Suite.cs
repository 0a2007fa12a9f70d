using System.Globalization;
using System.IO;
using Tropical.CrossHost.Exchange;
using Tropical.CrossHost.Points;
using Tropical.CrossHost.Spans;
using Tropical.CrossHost.Support;

namespace Tropical.CrossHost
{
    /// <summary>
    /// Seeded calls of every kind of solver, whose output must be the same on every host. Each answer is also held
    /// against a plain formula, so hosts that are all wrong in the same way fail too.
    /// </summary>
    /// <remarks>
    /// Data for <c>float</c> solvers are whole numbers or powers of two. Nothing is then rounded, so a host may compute
    /// floats in double precision.
    /// </remarks>
    public static class Suite
    {
        /// <summary>Past four vectors of sixteen floats, so every width meets every remainder.</summary>
        internal const int Longest = 70;

        /// <summary>Writes a line for each case, and tells whether every answer was right.</summary>
        public static bool Run(TextWriter output)
        {
            CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
            var journal = new Journal(output);
            CentreCases.Run(journal);
            LocationCases.Run(journal);
            EliminationCases.Run(journal);
            ExchangeCases.Run(journal);
            NoisyCases.Run(journal);
            BatchCases.Run(journal);
            ContainerCases.Run(journal);
            IntervalCases.Run(journal);
            TheoremCases.Run(journal);
            AlgebraCases.Run(journal);
            GraphCases.Run(journal);
            return journal.Finish();
        }
    }
}
