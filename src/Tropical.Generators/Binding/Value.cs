using Tropical.Generators.Ir;

namespace Tropical.Generators.Binding;

/// <summary>
/// A scalar, vector or matrix, as its shape and a recipe for each entry. Recipes are only followed once the whole
/// problem is bound, when it is known which dimensions are unrolled.
/// </summary>
internal sealed record Value(
    Dimension? Rows,
    Dimension? Columns,
    bool HasUnknown,
    Span Span,
    Func<Scope, Subscript, Subscript, Expr> Recipe
)
{
    /// <summary>Whether it is read as it stands from integer data, and so can be an index.</summary>
    public bool IsInteger { get; init; }

    /// <summary>Whether it is a bool of the data, and so can be a condition by itself.</summary>
    public bool IsFlag { get; init; }

    /// <summary>Whether it is read from one span, which the data can index even if a point has its length.</summary>
    public bool IsSpan { get; init; }

    /// <summary>What its entries are called, if it is one of the user's points.</summary>
    public IReadOnlyList<string> CoordinateNames { get; init; } = [];

    public bool IsScalar => Rows is null && Columns is null;

    public bool IsColumn => Rows is not null && Columns is null;

    public string Shape =>
        (Rows, Columns) switch
        {
            (null, null) => "a number",
            (_, null) => Rows.Size is { } size ? $"a vector of {size}" : "a vector",
            (null, _) => Columns.Size is { } size ? $"a row of {size}" : "a row vector",
            _ => Rows.Size is { } rows && Columns.Size is { } columns ? $"a {rows} × {columns} matrix" : "a matrix",
        };

    public static Value Scalar(bool hasUnknown, Span span, Func<Scope, Expr> recipe) =>
        new(null, null, hasUnknown, span, (scope, _, _) => recipe(scope));

    /// <summary>
    /// An entry. A subscript for an axis that it lacks is ignored, so a scalar stands for each entry.
    /// </summary>
    public Expr At(Scope scope, Subscript row = default, Subscript column = default)
    {
        scope.Spend(Span);
        return Recipe(scope, row, column);
    }

    public Value WrittenAt(Span span) => this with { Span = span };

    public Value Map(Span span, Func<Expr, Expr> map) =>
        this with
        {
            Span = span,
            IsInteger = false,
            Recipe = (scope, row, column) => map(At(scope, row, column)),
        };
}
