namespace Tropical.Generators.Code;

/// <summary>What a solver inherits from the runtime's Solver class, as typed calls.</summary>
internal static class Runtime
{
    /// <summary>A function that has the type of its first argument, such as Max or Abs.</summary>
    public static Expression Function(string name, params Expression[] arguments) =>
        Call(name, arguments[0].Type, arguments);

    // Reading and testing numbers.
    public static Expression Widen(Expression single) => Call("Widen", Types.Number, single);

    public static Expression Narrow(Expression number) => Call("Narrow", Types.Float, number);

    public static Expression Whole(Expression integer) => Call("Whole", Types.Number, integer);

    public static Expression Indexable(Expression span, CodeType element) =>
        Call("Indexable", Types.Span.Of(element), span);

    public static Expression Positive(Expression number) => Function("Positive", number);

    public static Expression Pow(Expression number, double exponent) =>
        Function("Pow", number, new Real(exponent, Types.Double));

    public static Expression Log(Expression number) => Call("Log", Types.Double, number);

    public static Expression FromLinear(Expression number) => Call("FromLinear", Types.Number, number);

    public static Expression Middle(Expression less, Expression greater) => Function("Middle", less, greater);

    public static Expression Between(params Expression[] endsAndFraction) => Function("Between", endsAndFraction);

    public static Expression Picked(Expression low, Expression high, Expression fraction) =>
        Function("Picked", low, high, fraction);

    public static Expression Ticks(Expression time) => Call("Ticks", Types.Inexact, time);

    public static Expression IsZero(Expression number) => Call("IsZero", Types.Bool, number);

    public static Expression IsFinite(Expression number) => Call("IsFinite", Types.Bool, number);

    public static Expression Hold(Variable steps) => Call("Hold", Types.Void, new Labelled("out", steps));

    // Checking the input.
    public static Expression RequireLength(Expression length, Expression expected, string parameter, string origin) =>
        Call("RequireLength", Types.Void, length, expected, new Text(parameter), new Text(origin));

    public static Expression RequireElement(Expression length, int index, string parameter, bool isInRows = false) =>
        Call(isInRows ? "RequireColumn" : "RequireElement", Types.Void, length, index, new Text(parameter));

    public static Expression RequireEither(
        Expression length,
        Expression least,
        Expression whole,
        string parameter,
        string origin
    ) => Call("RequireEither", Types.Void, length, least, whole, new Text(parameter), new Text(origin));

    public static Expression RequireRow(params Expression[] arguments) => Call("RequireRow", Types.Void, arguments);

    public static Expression Compare(Expression left, Expression right, int offset) =>
        Call("Compare", Types.Int, left, right, offset);

    public static Expression IsOutside(Expression place, int offset, Expression length) =>
        Call("IsOutside", Types.Bool, place, offset, length);

    public static Expression OutOfRange(params Expression[] arguments) =>
        Call("OutOfRange", Types.ArgumentException, arguments);

    public static Expression Missing(params Expression[] arguments) =>
        Call("Missing", Types.ArgumentException, arguments);

    /// <summary>A struct whose numbers are 1, 2 and so on, if it consists of so many.</summary>
    public static Expression Numbered(CodeType type, int length) => Generic("Numbered", type, [type], [length]);

    public static Expression RequireFractions(Expression fractions, string parameter) =>
        Call("RequireFractions", Types.Void, fractions, new Text(parameter));

    public static Expression RequireApart(NamedSpan output, NamedSpan input) =>
        Generic(
            "RequireApart",
            Types.Void,
            [output.Element, input.Element],
            [output.Span, new Text(output.Name), input.Span, new Text(input.Name)]
        );

    public static Expression AllWithin(bool isUpper, Expression span, int length, Expression limit) =>
        Call(isUpper ? "AllBelow" : "AllAbove", Types.Bool, span, length, limit);

    public static Expression Check(params Expression[] arguments) => Call("Check", Types.Void, arguments);

    public static Expression CheckRange(params Expression[] arguments) => Call("CheckRange", Types.Void, arguments);

    public static Expression CheckFactor(params Expression[] arguments) => Call("CheckFactor", Types.Void, arguments);

    public static Expression CheckEach(params Expression[] arguments) => Call("CheckEach", Types.Void, arguments);

    public static Expression CheckInteger(NumberKind kind, params Expression[] arguments) =>
        Call(kind.IsTime() ? "CheckTime" : "CheckInteger", Types.Void, arguments);

    public static Expression Overflow(string? parameter = null) =>
        Call("Overflow", Types.ArgumentException, parameter is null ? [] : [new Text(parameter)]);

    public static Expression Endless(string parameter) => Call("Endless", Types.ArgumentException, new Text(parameter));

    // Vectors.
    public static Expression Numbers(Expression structs) =>
        Call("Numbers", Types.ReadOnlySpan.Of(Types.Number), structs);

    /// <summary>A tuple with a vector for each of the numbers in a struct.</summary>
    public static Expression LoadStructs(int length, bool isInAnyOrder, Expression numbers, Expression index) =>
        Generic(
            $"Load{Words.Number(length)}{(isInAnyOrder ? "InAnyOrder" : "")}",
            Types.Void,
            [Types.Lanes],
            [numbers, index]
        );

    public static Expression SuitsQuads(Expression length) => Call("SuitsQuads", Types.Bool, length);

    public static Expression SecondVector(Expression count, Expression lanes) =>
        Call("SecondVector", Types.NativeInt, count, lanes);

    public static Expression NewProbe() => Generic("NewProbe", Types.Lanes, [Types.Lanes], []);

    public static Expression Lane(Expression vector, Expression lane) => Call("Lane", Types.Number, vector, lane);

    public static Expression Total(Expression vector) => Call("Total", Types.Double, vector);

    public static Expression FirstGreatest(Expression greatest, Expression starts) =>
        Call("FirstGreatest", Types.Int, greatest, starts);

    public static Expression IsWithin(bool isUpper, Expression vector, Expression limit) =>
        Call(isUpper ? "IsBelow" : "IsAbove", Types.Bool, vector, limit);

    public static Expression AreFinite(Expression vector) => Call("AreFinite", Types.Mask, vector);

    public static Expression AreNumbers(Expression vector) => Call("AreNumbers", Types.Mask, vector);

    // The second look.
    public static Expression Exactly(Expression number) => Call("Exactly", Types.Inexact, number);

    public static Expression Rounded(Expression number) => Call("Rounded", Types.Inexact, number);

    public static Expression Fractional(Expression number) => Call("Fractional", Types.Inexact, number);

    public static Expression NoElements(Semifield semifield) => Call("EmptySum", Types.Extreme.Of(Types.Of(semifield)));

    public static Expression FindConflicting(CodeType formulas, Expression terms) =>
        Generic("FindConflicting", Types.ConstraintSet, [formulas], [terms]);

    public static Expression RequireNoUnderflow(CodeType formulas, Expression terms) =>
        Generic("RequireNoUnderflow", Types.Void, [formulas], [terms]);

    public static Expression FindDeciding(CodeType formulas, Variable witness, Expression terms, Expression decides) =>
        Generic("FindDeciding", Types.Void, [formulas], [new Labelled("ref", witness), terms, decides]);

    public static Expression StartWitness(params Expression[] arguments) =>
        Call("StartWitness", Types.WitnessBuilder, arguments);

    public static Expression StartKernel(LibraryType kernel, Expression length, Expression stack) =>
        Call(kernel.Name, kernel, length, stack);

    // Results.
    public static Expression Optimal(Expression value) => Call("Optimal", Types.Optimum, value);

    public static Expression Infeasible(Expression wording, Expression conflict) =>
        Call("Infeasible", Types.Optimum, wording, conflict);

    public static Expression Unbounded(Expression wording) => Call("Unbounded", Types.Optimum, wording);

    public static Expression Segment(CodeType type, IEnumerable<Expression> ends, Expression leastSlope) =>
        Call("Segment", type, [.. ends, new Labelled("leastSlope:", leastSlope)]);

    public static Expression Storage(Expression set) => Call("Storage", Types.Span.Of(Types.Number), set);

    public static Expression WriteSet(Expression graph, Expression set) =>
        Call("WriteSet", Types.Void, new Labelled("ref", graph), set);

    public static Expression ToInteger(Expression value, CodeType type, string name) =>
        Call(
            "ToInteger",
            Types.Long,
            value,
            new TypeName(type).Dot("MinValue", type),
            new TypeName(type).Dot("MaxValue", type),
            new Text(name)
        );

    public static Expression ToTimeSpan(Expression ticks, CodeType type, string name) =>
        Call("ToTimeSpan", type, ticks, new Text(name));

    public static Expression WithValue(Expression result, Expression value) =>
        Generic("WithValue", Types.Optimum.Of(value.Type), [value.Type], [result, value]);

    public static Expression Seal(Expression set) => Call("Seal", Types.Void, set);

    private static Invocation Call(string name, CodeType result, params Expression[] arguments) =>
        Generic(name, result, [], arguments);

    private static Invocation Generic(string name, CodeType result, CodeType[] types, Expression[] arguments) =>
        new(new Inherited(name, result), types, arguments);
}

/// <summary>A span, with the type of its elements and the name by which a message calls it.</summary>
internal sealed record NamedSpan(Expression Span, CodeType Element, string Name);
