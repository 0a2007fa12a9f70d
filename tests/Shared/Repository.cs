using System.Reflection;

namespace Tropical.Testing;

internal static class Repository
{
    public static string Root { get; } =
        typeof(Repository)
            .Assembly.GetCustomAttributes<AssemblyMetadataAttribute>()
            .Single(attribute => attribute.Key == "RepositoryRoot")
            .Value!;

    public static string PathTo(params string[] parts) => Path.Combine([Root, .. parts]);
}
