namespace Tropical.Generators.Model;

/// <summary>The number is that of the diagnostic id, so it never changes.</summary>
internal enum MistakeKind
{
    Syntax = 1,
    UnknownName = 2,
    Shape = 3,
    Index = 4,
    NotConvex = 5,
    NotLinear = 6,
    TwoReadings = 7,
    Contradiction = 8,
    Signature = 9,
    NotPartial = 10,
    NotSupported = 11,
    TooLarge = 12,
    SetShape = 13,
    Definition = 14,
    Semifield = 15,
    OldLanguage = 16,

    UnusedParameter = 101,
    NeverBounded = 102,
    SemifieldReading = 103,
    BoxReading = 104,
    ListReading = 105,

    BrokenPrecondition = 201,
    InvalidArgument = 202,
    WrongLength = 203,
    InfeasibleCall = 204,
    UnboundedCall = 205,
}

/// <summary>The hundreds of an id say what it is: TROP0xx an error, TROP1xx a warning, TROP2xx one at a call.</summary>
internal static class MistakeKinds
{
    public static bool IsError(this MistakeKind kind) => (int)kind < 100;

    public static bool IsAboutCall(this MistakeKind kind) => (int)kind >= 200;
}
