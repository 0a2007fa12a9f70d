using System.Collections.Immutable;
using Microsoft.CodeAnalysis;

namespace Tropical.Generators.Roslyn.Reporting;

/// <summary>The diagnostics. Each has a section in docs/diagnostics.md and a line in AnalyzerReleases.</summary>
internal static class Descriptors
{
    // The release-tracking analyzer finds a descriptor only where it initializes a field.
    private static readonly DiagnosticDescriptor Syntax = Error("TROP001", "The problem cannot be parsed"),
        UnknownName = Error("TROP002", "A name is not known"),
        Shape = Error("TROP003", "Shapes disagree"),
        Index = Error("TROP004", "An index is free, unused or out of range"),
        NotConvex = Error("TROP005", "The problem is not convex"),
        NotLinear = Error("TROP006", "The problem is not linear"),
        TwoReadings = Error("TROP007", "The text can be read two ways"),
        Contradiction = Error("TROP008", "Constraints contradict each other"),
        Signature = Error("TROP009", "The signature cannot work"),
        NotPartial = Error("TROP010", "The method or a type around it is not partial"),
        NotSupported = Error("TROP011", "The form is not supported"),
        TooLarge = Error("TROP012", "The problem is too large"),
        SetShape = Error("TROP013", "The optimal set does not fit the unknown"),
        Definition = Error("TROP014", "A definition is malformed, repeated or circular"),
        Semifield = Error("TROP015", "An operator or a number is outside the semifield"),
        OldLanguage = Error("TROP016", "The language version is too old"),
        UnusedParameter = Warning("TROP101", "A parameter is not used"),
        NeverBounded = Warning("TROP102", "The objective is never bounded"),
        SemifieldReading = Warning("TROP103", "A product or a power is read in max-plus"),
        BoxReading = Warning("TROP104", "Bars around a point make a box"),
        ListReading = Warning("TROP105", "A dictionary is read as a list"),
        BrokenPrecondition = Warning("TROP201", "A call breaks a precondition"),
        InvalidArgument = Warning("TROP202", "A call passes a number that the solver rejects"),
        WrongLength = Warning("TROP203", "A call passes a wrong length"),
        InfeasibleCall = Warning("TROP204", "A call is infeasible"),
        UnboundedCall = Warning("TROP205", "A call is unbounded");

    public static DiagnosticDescriptor For(MistakeKind kind) =>
        kind switch
        {
            MistakeKind.Syntax => Syntax,
            MistakeKind.UnknownName => UnknownName,
            MistakeKind.Shape => Shape,
            MistakeKind.Index => Index,
            MistakeKind.NotConvex => NotConvex,
            MistakeKind.NotLinear => NotLinear,
            MistakeKind.TwoReadings => TwoReadings,
            MistakeKind.Contradiction => Contradiction,
            MistakeKind.Signature => Signature,
            MistakeKind.NotPartial => NotPartial,
            MistakeKind.NotSupported => NotSupported,
            MistakeKind.TooLarge => TooLarge,
            MistakeKind.SetShape => SetShape,
            MistakeKind.Definition => Definition,
            MistakeKind.Semifield => Semifield,
            MistakeKind.OldLanguage => OldLanguage,
            MistakeKind.UnusedParameter => UnusedParameter,
            MistakeKind.NeverBounded => NeverBounded,
            MistakeKind.SemifieldReading => SemifieldReading,
            MistakeKind.BoxReading => BoxReading,
            MistakeKind.ListReading => ListReading,
            MistakeKind.BrokenPrecondition => BrokenPrecondition,
            MistakeKind.InvalidArgument => InvalidArgument,
            MistakeKind.WrongLength => WrongLength,
            MistakeKind.InfeasibleCall => InfeasibleCall,
            MistakeKind.UnboundedCall => UnboundedCall,
            _ => throw new ArgumentOutOfRangeException(nameof(kind)),
        };

    public static ImmutableArray<DiagnosticDescriptor> Where(Func<MistakeKind, bool> isWanted) =>
        Enum.GetValues(typeof(MistakeKind)).Cast<MistakeKind>().Where(isWanted).Select(For).ToImmutableArray();

    /// <summary>
    /// A problem with an error has no solver, so nothing may silence one. The first tag stops NoWarn, pragmas,
    /// .editorconfig and rulesets, and the second stops [SuppressMessage].
    /// </summary>
    private static DiagnosticDescriptor Error(string id, string title) =>
        Describe(
            id,
            title,
            DiagnosticSeverity.Error,
            WellKnownDiagnosticTags.NotConfigurable,
            WellKnownDiagnosticTags.Compiler
        );

    private static DiagnosticDescriptor Warning(string id, string title) =>
        Describe(id, title, DiagnosticSeverity.Warning);

    private static DiagnosticDescriptor Describe(
        string id,
        string title,
        DiagnosticSeverity severity,
        params string[] tags
    ) =>
        new(
            id,
            title,
            messageFormat: "{0}",
            category: "Tropical",
            severity,
            isEnabledByDefault: true,
            helpLinkUri: HelpLinks.For(id, HelpLinks.Repository),
            customTags: tags
        );
}
