using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Toolchains.NativeAot;

namespace Tropical.Benchmarks;

internal static class NativeAot
{
    /// <summary>
    /// A job with the SDK's own compiler. BenchmarkDotNet's preset would add a feed of nightly builds, and target
    /// this machine's instructions where a published program does not.
    /// </summary>
    public static Job For(string instructionSet) =>
        Job.Default.WithToolchain(
            NativeAotToolchain
                .CreateBuilder()
                // It insists on a feed, so it gets a folder with no packages.
                .UseNuGet(string.Empty, nuGetFeedUrl: AppContext.BaseDirectory)
                .IlcInstructionSet(instructionSet)
                .TargetFrameworkMoniker("net10.0")
                .ToToolchain()
        );
}
