namespace Tropical.Generators.Ir;

/// <summary>A comparison of two subscripts, as in <c>for i &lt; k</c>.</summary>
/// <param name="Symbol">The operator, as C# writes it.</param>
internal sealed record Condition(Subscript Left, string Symbol, Subscript Right)
{
    public IEnumerable<Subscript> Indices => Left.Indices.Union(Right.Indices);

    public IEnumerable<Expr> Data => new[] { Left.From, Right.From }.OfType<Expr>();

    /// <summary>Whether it holds, if that is known at compile time.</summary>
    public bool? Outcome =>
        Left.IsConstant && Right.IsConstant ? Holds(Left.Number, Right.Number)
        : Left.Bare == Right.Bare ? Holds(Left.Offset, Right.Offset)
        : null;

    public bool Holds(long left, long right) =>
        Symbol switch
        {
            "<" => left < right,
            "<=" => left <= right,
            ">" => left > right,
            ">=" => left >= right,
            "==" => left == right,
            "!=" => left != right,
            _ => throw new InvalidOperationException($"'{Symbol}' is no comparison."),
        };
}
