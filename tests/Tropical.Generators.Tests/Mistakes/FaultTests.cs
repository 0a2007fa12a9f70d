using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Tropical.Generators.Roslyn;

namespace Tropical.Generators.Tests.Mistakes;

public class FaultTests
{
    /// <summary>
    /// Starting past the last method leaves no plan and no mistake, which the generator does not expect.
    /// </summary>
    [Fact]
    public void A_fault_of_the_generator_is_an_error_at_its_own_solver()
    {
        string methods =
            Build.Method("Faulty", "minimize |x - a|", "double a, out double x")
            + Build.Method("Sound", "subject to t >= a", "DateTime a, out DateTime t");
        var generator = new TropicalGenerator { FirstMethod = (MethodName)99 };
        CSharpGeneratorDriver
            .Create([generator.AsSourceGenerator()], parseOptions: Build.Strict)
            .RunGeneratorsAndUpdateCompilation(
                Build.Project(null, Build.Class(methods)),
                out Compilation output,
                out var found
            );

        Assert.StartsWith("TROP011", Build.Show(Assert.Single(found)));
        Assert.Contains("Tropical has a fault", Build.Show(found[0]));
        Assert.Empty(output.GetDiagnostics().Where(one => one.Severity == DiagnosticSeverity.Error));
    }
}
