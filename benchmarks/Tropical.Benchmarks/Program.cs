using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Filters;
using BenchmarkDotNet.Reports;
using BenchmarkDotNet.Running;
using Tropical.Benchmarks;
using Tropical.Benchmarks.Rivals;

if (args is ["--slowest"])
{
    SlowestCalls.Report();
    return 0;
}

// In every table Tropical is the baseline, so a rival's Ratio is how many times as long it takes.
const string Fastest = "-O3 -march=native -mprefer-vector-width=512 -ffast-math";
bool hasCpp = CppLibraries.TryCompile("locate", Fastest, "g++");
bool hasData = PublishedGraphs.AreHere();
bool hasBoost = hasData && CppLibraries.TryCompile("boost", "-O3 -DNDEBUG", "g++ and libboost-graph-dev");
bool hasLemon = hasData && CppLibraries.TryCompile("lemon", "-O3 -DNDEBUG", "g++ and liblemon-dev");

// A job with its own environment or compiler may have narrower vectors than this process.
bool hasAvx512 = BareArithmetic.IsSupported && !args.Intersect(["--envVars", "--aot"]).Any();
ManualConfig config = DefaultConfig
    .Instance.AddLogicalGroupRules(BenchmarkLogicalGroupRule.ByCategory)
    .AddFilter(
        new SimpleFilter(benchmark =>
            benchmark.Descriptor.WorkloadMethod.Name switch
            {
                nameof(LocationBenchmarks.Cpp) => hasCpp,
                nameof(CycleRatioBenchmarks.Boost) => hasBoost,
                nameof(StartBenchmarks.Lemon) => hasLemon,
                _ when benchmark.Descriptor.Type.IsSubclassOf(typeof(PublishedGraphs)) => hasData,
                nameof(LocationBenchmarks.Glop) => benchmark.Parameters[0].Value is <= 16_384,
                nameof(LocationBenchmarks.Arithmetic) => hasAvx512 && benchmark.Parameters[0].Value is 1024 or 16_384,
                nameof(CellBenchmarks.CpSat) => benchmark.Parameters["Points"] is 8,
                nameof(LocationBenchmarks.Call) => benchmark.Parameters[0].Value is <= 64,
                _ => true,
            }
        )
    )
    .HideColumns("Error", "Median", "Gen0", "Gen1", "Gen2", "Alloc Ratio");
if (args is ["--aot", string instructionSet, .. string[] others])
{
    config.AddJob(NativeAot.For(instructionSet));
    args = others;
}

Summary[] summaries = [.. BenchmarkSwitcher.FromAssembly(typeof(LocationBenchmarks).Assembly).Run(args, config)];
return summaries.SelectMany(summary => summary.Reports).All(report => report.Success) ? 0 : 1;
