namespace Tropical.Generators.Emission;

/// <summary>The types that generated code names, spelt so that nothing in the user's project can shadow them.</summary>
internal static class Types
{
    public const string Support = "global::Tropical.CompilerServices.";
    public const string Witness = "global::Tropical.Witness";
    public const string Status = "global::Tropical.SolveStatus";
    public const string Inline =
        "[global::System.Runtime.CompilerServices.MethodImpl(global::System.Runtime.CompilerServices.MethodImplOptions.AggressiveInlining)]";

    /// <summary>Inlined into a small caller, a solver would leave the JIT no budget to inline its own arithmetic.</summary>
    public const string NoInline =
        "[global::System.Runtime.CompilerServices.MethodImpl(global::System.Runtime.CompilerServices.MethodImplOptions.NoInlining)]";

    public static string Span(string element) => $"global::System.Span<{element}>";

    public static string ReadOnlySpan(string element) => $"global::System.ReadOnlySpan<{element}>";

    public static string Of(Semifield semifield) => $"global::Tropical.{semifield}";

    public static string Solver(string number, Semifield semifield) => $"{Support}Solver<{number}, {Of(semifield)}>";
}
