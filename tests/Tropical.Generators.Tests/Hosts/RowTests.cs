namespace Tropical.Generators.Tests.Hosts;

/// <summary>A matrix may have rows of any kind, on each host.</summary>
public class RowTests
{
    [Theory]
    [InlineData(Flavour.Release)]
    [InlineData(Flavour.Standard)]
    public void Rows_of_each_kind_compile_without_a_warning(Flavour flavour)
    {
        string[] rows =
        [
            "double[]",
            "System.Memory<double>",
            "System.Memory<int>",
            "System.ReadOnlyMemory<double>",
            "System.ArraySegment<double>",
            "System.Collections.Generic.List<double>",
            "System.Collections.Generic.IReadOnlyList<float>",
        ];
        const string Problem = "minimize max_j(manhattan(x, a[j])) subject to x.X >= a[i, 0] for i == i";
        IEnumerable<string> methods = rows.Select(
            (row, i) => Build.Method($"M{i}", Problem, $"{row}[] a, out Point2<double> x, out Witness why")
        );
        Build build = flavour.Build(Build.Class(string.Concat(methods)));
        Assert.Empty(build.Errors.Select(Build.Show).Concat(build.Complaints));
    }
}
