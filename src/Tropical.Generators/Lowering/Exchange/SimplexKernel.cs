using Tropical.Generators.Code;

namespace Tropical.Generators.Lowering;

/// <summary>The members of the runtime's Simplex, as typed calls on a variable.</summary>
internal sealed class SimplexKernel
{
    /// <summary>A sum is added up in this many parts, which its elements take in turn.</summary>
    public const int PartsOfASum = 8;

    private readonly int unknowns;

    public SimplexKernel(int unknowns)
    {
        this.unknowns = unknowns;
        Variable = new("simplex", Types.Simplex.Of(Types.Sizes[Math.Min(unknowns, Types.Sizes.Count) - 1]), "ref");
    }

    /// <summary>A local in the solve, and passed by reference from there.</summary>
    public Variable Variable { get; }

    /// <summary>The place of a row's constant, after those of its slopes.</summary>
    public int ConstantPlace => unknowns;

    public Expression Next => Variable.Call("Next", Types.Bool);

    public Expression IsThorough => Variable.Dot("IsThorough", Types.Bool);

    public Expression IsAlongRay => Variable.Dot("IsAlongRay", Types.Bool);

    public Expression NeedsSizes => Variable.Dot("NeedsSizes", Types.Bool);

    public Expression IsInDoubt => Variable.Dot("IsInDoubt", Types.Bool);

    public Expression Value => Variable.Dot("Value", Types.Double);

    public Expression Conflict => Variable.Dot("Conflict", Types.ConstraintSet);

    public static Expression Citation(int statement, int limit, IEnumerable<Expression> element) =>
        new Creation(
            Types.Citation,
            [new Labelled("Statement:", statement), new Labelled("Limit:", limit), .. element]
        )
        {
            IsTargetTyped = true,
        };

    public Expression Create(Expression longest, int factorBits, bool isFloat) =>
        new Creation(
            Variable.Type,
            new Labelled("unknowns:", unknowns),
            new StackAlloc(Types.Double, new TypeName(Variable.Type).Call("MemoryFor", Types.Int, unknowns)),
            new Labelled("longest:", longest),
            new Labelled("factorBits:", factorBits),
            new Labelled("isFloat:", isFloat)
        )
        {
            IsTargetTyped = true,
        };

    public Expression Pick(int coordinate, Expression fraction) =>
        Variable.Call("Pick", Types.Void, coordinate, fraction);

    public Expression Point(int coordinate) => Variable.At(Types.Double, coordinate);

    public Expression Origin(int coordinate) => Variable.Call("Origin", Types.Double, coordinate);

    /// <summary>Gives the end of the window.</summary>
    public Expression Window(Expression length, Variable start) =>
        Variable.Call("Window", Types.Int, length, new Labelled("out", start));

    public Expression Addend(Expression addend) => Variable.Call("Addend", Types.Double, addend);

    public Expression Wants(Expression value, bool isObjective) =>
        Variable.Call("Wants", Types.Bool, value, new Labelled("isObjective:", isObjective));

    public Expression Add(int place, IEnumerable<Expression> termAndSizes) =>
        Variable.Call("Add", Types.Void, [new Labelled("place:", place), .. termAndSizes]);

    public Expression Sums(int place) =>
        Variable.Call("Sums", Types.Span.Of(Types.Double), new Labelled("place:", place));

    public Expression Offer(Expression citation) => Variable.Call("Offer", Types.Void, citation);

    public Expression OfferSum(Expression citation, Expression terms, bool hasFixedSizes) =>
        Variable.Call("OfferSum", Types.Void, citation, terms, new Labelled("hasFixedSizes:", hasFixedSizes));

    public Expression Exactly(bool explains) =>
        Variable.Call("Exactly", Types.ExactSimplex, new Labelled("explains:", explains));

    public Expression Answer(int coordinate) => Variable.Call("Answer", Types.Double, coordinate);

    public Expression End(int end, int coordinate, string parameter) =>
        Variable.Call("End", Types.Double, end, coordinate, new Text(parameter));

    public Expression Cited(Variable amount) =>
        Variable.Call("Cited", Types.Span.Of(Types.Citation), new Labelled("out", amount));
}
