namespace Tropical.Tests.Support;

internal static class Patience
{
    /// <summary>Fails if a check does not return. The limit is far too generous to measure speed.</summary>
    public static Task Run(Action check) => Task.Run(check).WaitAsync(TimeSpan.FromMinutes(2));
}
