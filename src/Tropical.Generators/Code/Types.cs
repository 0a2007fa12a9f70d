namespace Tropical.Generators.Code;

/// <summary>Every type that generated code names, other than the user's.</summary>
internal static class Types
{
    private const string Runtime = "Tropical";
    private const string Support = "Tropical.CompilerServices";
    private const string Compiler = "System.Runtime.CompilerServices";

    private static readonly List<LibraryType> Library = [];

    /// <summary>Those that are written without their namespace, unless a name of the user's is in the way.</summary>
    public static IReadOnlyList<LibraryType> All => Library;

    public static CodeType Number { get; } = new SolverNumber();

    /// <summary>The type parameter of code that is written once for every vector width.</summary>
    public static OwnType Lanes { get; } = new("TLanes");

    public static CodeType Void { get; } = new SpeltType("void");
    public static CodeType Bool { get; } = new SpeltType("bool");
    public static CodeType Int { get; } = new SpeltType("int");
    public static CodeType Long { get; } = new SpeltType("long");
    public static CodeType NativeInt { get; } = new SpeltType("nint");
    public static CodeType Float { get; } = new SpeltType("float");
    public static CodeType Double { get; } = new SpeltType("double");
    public static CodeType String { get; } = new SpeltType("string");

    /// <summary>A bit for each lane.</summary>
    public static CodeType Mask { get; } = new SpeltType("ulong");

    // A solver inherits these two, so nothing can hide them.
    public static CodeType Quad { get; } = new SpeltType("Quad");
    public static CodeType Tightens { get; } = new SpeltType("Tightens");

    public static LibraryType Span { get; } = Add("System", "Span");
    public static LibraryType ReadOnlySpan { get; } = Add("System", "ReadOnlySpan");
    public static IReadOnlyList<LibraryType> Times { get; } =
        AddAll("System", "TimeSpan", "DateTime", "DateTimeOffset");
    public static LibraryType Math { get; } = Add("System", "Math");
    public static LibraryType ArgumentException { get; } = Add("System", "ArgumentException");
    public static LibraryType ArgumentNullException { get; } = Add("System", "ArgumentNullException");
    public static LibraryType KeyNotFoundException { get; } = Add("System.Collections.Generic", "KeyNotFoundException");
    public static LibraryType MethodImpl { get; } = Add(Compiler, "MethodImpl");
    public static LibraryType MethodImplOptions { get; } = Add(Compiler, "MethodImplOptions");
    public static LibraryType CollectionsMarshal { get; } = Add("System.Runtime.InteropServices", "CollectionsMarshal");

    public static LibraryType GeneratedCode { get; } = Add("System.CodeDom.Compiler", "GeneratedCode");

    public static LibraryType Optimum { get; } = Add(Runtime, "Optimum").Of(Number);
    public static LibraryType Optima { get; } = Add(Runtime, "Optima").Of(Number);
    public static LibraryType SolutionSet { get; } = Add(Runtime, "SolutionSet").Of(Number);
    public static LibraryType Witness { get; } = Add(Runtime, "Witness");
    public static LibraryType SolveStatus { get; } = Add(Runtime, "SolveStatus");

    /// <summary>These come only by way of the user's signature.</summary>
    public static IReadOnlyList<LibraryType> Points { get; } = AddAll(Runtime, "Point2", "Point3", "Segment2");

    public static LibraryType Solver { get; } = Add(Support, "Solver");
    public static LibraryType ILanes { get; } = Add(Support, "ILanes").Of(Lanes, Number);
    public static LibraryType Inexact { get; } = Add(Support, "Inexact");
    public static LibraryType Extreme { get; } = Add(Support, "Extreme");
    public static LibraryType Term { get; } = Add(Support, "Term");
    public static LibraryType IFormulas { get; } = Add(Support, "IFormulas");
    public static LibraryType ConstraintSet { get; } = Add(Support, "ConstraintSet");
    public static LibraryType WitnessBuilder { get; } = Add(Support, "WitnessBuilder");
    public static LibraryType MatrixView { get; } = Add(Support, "MatrixView");
    public static LibraryType Part { get; } = Add(Support, "Part");
    public static LibraryType Trail { get; } = Add(Support, "Trail");
    public static LibraryType Simplex { get; } = Add(Support, "Simplex");
    public static LibraryType ExactSimplex { get; } = Add(Support, "ExactSimplex");
    public static LibraryType Piecewise { get; } = Add(Support, "Piecewise");
    public static LibraryType Graph { get; } = Add(Support, "Graph");
    public static LibraryType GraphKind { get; } = Add(Support, "GraphKind");
    public static LibraryType Chain { get; } = Add(Support, "Chain");
    public static LibraryType Lattice { get; } = Add(Support, "Lattice");
    public static LibraryType Projections { get; } = Add(Support, "Projections");
    public static LibraryType Clock { get; } = Add(Support, "Clock");
    public static LibraryType Citation { get; } = Add(Support, "Citation");

    /// <summary>The sizes of a simplex, by its number of unknowns less one. The last is for all the rest.</summary>
    public static IReadOnlyList<LibraryType> Sizes { get; } =
        AddAll(Support, "OneUnknown", "TwoUnknowns", "ThreeUnknowns", "ManyUnknowns");

    public static LibraryType ProblemConstant { get; } = Add(Support, "ProblemConstant");
    public static LibraryType PlainRecord { get; } = Add(Support, "PlainRecord");

    /// <summary>The vectors that a machine may have, widest first.</summary>
    public static IReadOnlyList<LibraryType> Widths { get; } =
    [.. AddAll(Support, "Lanes512", "Lanes256", "Lanes128").Select(width => width.Of(Number))];

    public static LibraryType WarmUp { get; } = Add(Support, "WarmUp");

    public static LibraryType OneLane { get; } = Add(Support, "Lanes1").Of(Number);

    private static List<LibraryType> Kernels { get; } = AddAll(Support, "Theorem");

    private static List<LibraryType> Semifields { get; } =
        AddAll(Runtime, "MaxPlus", "MinPlus", "MaxTimes", "MinTimes");

    public static LibraryType Of(Semifield semifield) => Semifields.First(type => type.Name == semifield.ToString());

    public static LibraryType Kernel(string name, Semifield semifield) =>
        Kernels.First(type => type.Name == name).Of(Number, Of(semifield));

    private static LibraryType Add(string space, string name)
    {
        Library.Add(new(space, name));
        return Library[Library.Count - 1];
    }

    private static List<LibraryType> AddAll(string space, params string[] names) =>
        [.. names.Select(name => Add(space, name))];
}
