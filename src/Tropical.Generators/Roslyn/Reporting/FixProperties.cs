namespace Tropical.Generators.Roslyn.Reporting;

/// <summary>The keys under which a diagnostic tells the code fixes what to do. They compile this same file.</summary>
internal static class FixProperties
{
    /// <summary>
    /// Followed by the rewrite's key. Its value has four lines: a title, some source, and the start and the length of
    /// what that replaces.
    /// </summary>
    public const string Rewrite = "Rewrite.";

    /// <summary>Its value is a type, a space and a name.</summary>
    public const string MissingParameter = "MissingParameter";

    /// <summary>Its value is a type, in full, for the parameter that the diagnostic is at.</summary>
    public const string BetterType = "BetterType";
}
