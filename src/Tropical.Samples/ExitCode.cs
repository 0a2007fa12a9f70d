namespace Tropical.Samples;

internal static class ExitCode
{
    public const int Solved = 0;

    /// <summary>What System.CommandLine returns for a command line that it cannot parse.</summary>
    public const int BadUsage = 1;

    public const int BadInput = 2;

    public const int Infeasible = 3;
}
