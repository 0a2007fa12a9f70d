using Tropical.Generators.Code;

namespace Tropical.Generators.Lowering;

/// <summary>
/// How a parameter holds its values: its type in generated code, its lengths, and the way to an element.
/// </summary>
internal class Storage(Parameter parameter, CodeType type, string? modifier = null)
{
    public Parameter Parameter => parameter;

    /// <summary>What stands for it in each of the solver's methods.</summary>
    public Variable Variable { get; } = new(parameter.Name, type, modifier);

    /// <summary>The type by which a summary's users pass it.</summary>
    public virtual CodeType PublicType => type;

    /// <summary>All its elements in one span, row by row, if they lie so in memory.</summary>
    public virtual Expression? Elements => null;

    public CodeType ElementType => TypeOf(parameter.Type);

    public static CodeType TypeOf(DataType data) => new SpeltType(data.Name);

    /// <summary>Whether a sequence is null or was never made. Null if it cannot be.</summary>
    public static Expression? IsMissing(Sequence sequence, Expression value) =>
        sequence.Kind == SequenceKind.ImmutableArray ? value.Dot("IsDefault", Types.Bool)
        : sequence.IsReference ? value.IsNull()
        : null;

    /// <summary>The same for the argument that a user passes.</summary>
    public Expression? IsMissing(Expression argument) =>
        parameter.Holder is { } holder ? IsMissing(holder, argument)
        : parameter is { Role: Role.Data, Type.IsReference: true } ? argument.IsNull()
        : null;

    /// <summary>Makes what the solver takes of what users pass.</summary>
    public virtual Expression FromPublic(Expression argument) => argument;

    public virtual Expression Length(int axis = 0) => Variable.Dot("Length", Types.Int);

    /// <summary>The element that some indices pick. A single value has no indices, or ignores them.</summary>
    public virtual Expression At(IReadOnlyList<Expression> indices) => Variable;
}

/// <summary>
/// A sequence of elements, or a matrix that is laid out in one. It is a span wherever it can give one.
/// </summary>
/// <param name="columns">Gives the length of a row, if it is a matrix.</param>
internal class SequenceStorage(Parameter parameter, Func<Expression>? columns)
    : Storage(parameter, InnerType(parameter))
{
    public override CodeType PublicType =>
        Holder.Kind == SequenceKind.Span ? Variable.Type : new SpeltType(Holder.Name);

    public override Expression? Elements => Parameter.IsContiguous ? Variable : null;

    private Sequence Holder => Parameter.Holder!;

    public override Expression FromPublic(Expression argument) =>
        Holder.Kind switch
        {
            SequenceKind.Span or SequenceKind.Indexed => argument,
            SequenceKind.List => new TypeName(Types.CollectionsMarshal).Call("AsSpan", Variable.Type, argument),
            SequenceKind.ImmutableArray => argument.Call("AsSpan", Variable.Type),
            SequenceKind.Memory => argument.Dot("Span", Variable.Type),
        };

    public override Expression Length(int axis = 0) =>
        Variable.Dot(Holder.Kind == SequenceKind.Indexed ? Holder.Length : "Length", Types.Int);

    /// <summary>Where in the sequence an element is.</summary>
    public virtual Expression Position(IReadOnlyList<Expression> indices) =>
        columns is null ? indices[0] : (indices[0] * columns()) + indices[1];

    public override Expression At(IReadOnlyList<Expression> indices) => Variable.At(ElementType, Position(indices));

    private static CodeType InnerType(Parameter parameter) =>
        parameter.Holder!.Kind == SequenceKind.Indexed
            ? new SpeltType(parameter.Holder.Name)
            : (parameter.IsUnknown ? Types.Span : Types.ReadOnlySpan).Of(
                new SpeltType(parameter.Row?.Name ?? parameter.Type.Name)
            );
}

/// <summary>
/// A sequence with a value for each problem of a batch, or with several that are a whole batch apart.
/// </summary>
internal sealed class EachStorage(Parameter parameter, Func<Expression>? columns, BatchPlace place)
    : SequenceStorage(parameter, columns)
{
    public override Expression? Elements => null;

    public override Expression Position(IReadOnlyList<Expression> indices) =>
        Parameter.Container == Container.None ? place.Problem : (base.Position(indices) * place.Count) + place.Problem;
}

/// <summary>A sequence of rows, which are known to be of one length once the lengths are checked.</summary>
internal sealed class RowsStorage(Parameter parameter) : SequenceStorage(parameter, null)
{
    public Expression Row(Expression index) => Variable.At(new SpeltType(Parameter.Row!.Name), index);

    public Expression LengthOfRow(Expression index) => Row(index).Dot(Parameter.Row!.Length, Types.Int);

    public override Expression Length(int axis = 0) =>
        axis == 0 ? base.Length() : new Conditional(base.Length().Is("==", 0), 0, LengthOfRow(0));

    public override Expression At(IReadOnlyList<Expression> indices)
    {
        Expression row = Row(indices[0]);
        bool isMemory = Parameter.Row!.Kind == SequenceKind.Memory;
        LibraryType span = Parameter.Row.Name.Contains("ReadOnlyMemory<") ? Types.ReadOnlySpan : Types.Span;
        return (isMemory ? row.Dot("Span", span.Of(ElementType)) : row).At(ElementType, indices[1]);
    }
}

/// <summary>A two-dimensional array, which is read through a view because its bounds need not start at 0.</summary>
internal sealed class MatrixStorage(Parameter parameter)
    : Storage(parameter, Types.MatrixView.Of(TypeOf(parameter.Type)))
{
    public override CodeType PublicType => new SpeltType(Parameter.Type.Name + "[,]");

    public override Expression Elements => Variable.Dot("Elements", Types.ReadOnlySpan.Of(ElementType));

    public override Expression FromPublic(Expression argument) => new Creation(Variable.Type, argument);

    public override Expression Length(int axis = 0) => Variable.Dot(axis == 0 ? "Rows" : "Columns", Types.Int);

    public override Expression At(IReadOnlyList<Expression> indices) => Variable.At(ElementType, [.. indices]);
}

internal sealed class SetStorage(Parameter parameter) : Storage(parameter, Types.SolutionSet)
{
    public override Expression Elements => Runtime.Storage(Variable);

    public override Expression Length(int axis = 0) => Variable.Dot("Dimension", Types.Int);
}

/// <summary>Which problem of a batch is being solved, and of how many.</summary>
internal sealed class BatchPlace
{
    public Variable Count { get; } = new("count", Types.Int);

    public Variable Problem { get; } = new("problem", Types.Int);
}
