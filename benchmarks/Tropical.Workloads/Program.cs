using BenchmarkDotNet.Running;
using Tropical.Workloads;

return BenchmarkSwitcher
    .FromAssembly(typeof(GeneratorBenchmarks).Assembly)
    .Run(args)
    .SelectMany(summary => summary.Reports)
    .All(report => report.Success)
    ? 0
    : 1;
