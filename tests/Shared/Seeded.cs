using CsCheck;

namespace Tropical.Testing;

internal static class Seeded
{
    /// <summary>The same values on every run. CsCheck's own seed fixes only the first of a sample.</summary>
    public static IEnumerable<T> Values<T>(this Gen<T> generator, int count, uint seed = 1)
    {
        var random = new PCG(seed, 2017);
        return Enumerable.Range(0, count).Select(i => generator.Generate(random, null, out _));
    }
}
