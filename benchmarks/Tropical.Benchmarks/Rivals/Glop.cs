using Google.OrTools.LinearSolver;

namespace Tropical.Benchmarks.Rivals;

/// <summary>Builds and solves the location problem as a linear program, with four rows for each distance.</summary>
internal static class Glop
{
    private static readonly (int Across, int Up)[] Signs = [(1, 1), (1, -1), (-1, 1), (-1, -1)];

    public static double Solve(Sites sites)
    {
        const double Free = double.PositiveInfinity;
        using var solver = Solver.CreateSolver("GLOP");
        Variable x = solver.MakeNumVar(Sites.S, Sites.T, "x"),
            y = solver.MakeNumVar(-Free, Free, "y"),
            theta = solver.MakeNumVar(-Free, Free, "theta");
        Constraint Row(int across, int up, double most)
        {
            Constraint row = solver.MakeConstraint(-Free, most);
            row.SetCoefficient(x, across);
            row.SetCoefficient(y, up);
            return row;
        }

        for (int j = 0; j < sites.X.Length; j++)
        {
            foreach ((int across, int up) in Signs)
            {
                double centre = (across * sites.X[j]) + (up * sites.Y[j]);
                Row(across, up, centre - sites.W[j]).SetCoefficient(theta, -1);
                Row(across, up, centre + sites.D[j]);
            }
        }

        solver.Objective().SetCoefficient(theta, 1);
        return solver.Solve() == Solver.ResultStatus.OPTIMAL ? theta.SolutionValue() : double.NaN;
    }
}
