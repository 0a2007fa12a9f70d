using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Filters;
using BenchmarkDotNet.Reports;
using BenchmarkDotNet.Running;
using Tropical.Benchmarks;
using Tropical.Benchmarks.Rivals;

// In every table Tropical is the baseline, so a rival's Ratio is how many times as long it takes.
bool hasCpp = Cpp.TryCompile();
ManualConfig config = DefaultConfig
    .Instance.AddLogicalGroupRules(BenchmarkLogicalGroupRule.ByCategory)
    .AddFilter(
        new SimpleFilter(benchmark =>
            benchmark.Descriptor.WorkloadMethod.Name switch
            {
                nameof(LocationBenchmarks.Cpp) => hasCpp,
                nameof(LocationBenchmarks.Glop) => benchmark.Parameters[nameof(LocationBenchmarks.Points)] is <= 16_384,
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
