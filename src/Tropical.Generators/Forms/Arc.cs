using Tropical.Generators.Ir;

namespace Tropical.Generators.Forms;

/// <summary>
/// scale · factor · (x[from] − x[to] + inner / scale) + outer ≤ transit · θ, for each value of its indices. In a min
/// semifield a node stands for its unknown negated.
/// </summary>
/// <param name="Scale">A positive constant.</param>
/// <param name="Transits">The addends of the transit.</param>
internal sealed record Arc(
    Slanted Line,
    Node? From,
    Node? To,
    Rational Scale,
    IReadOnlyList<Expr> Transits,
    IReadOnlyList<Subscript> Indices
)
{
    public Limit Limit => Line.Piece.Limit;

    public Expr Transit => Share.Total(Transits);

    /// <summary>Its weight, if it has no factor.</summary>
    public Expr Weight => Over(Share.Total(Line.Outer), Scale);

    /// <summary>The data of its factors, which must not be negative.</summary>
    public IEnumerable<Expr> Factors =>
        new[] { Line.Factor, From is null && To is null ? null : Transit }
            .OfType<Expr>()
            .Where(factor => factor.Op != Op.Number);

    public static Expr Over(Expr value, Rational divisor) =>
        divisor == 1 ? value : Expr.Divide(value, Expr.Number(divisor), default);

    /// <summary>Null unless a piece is a bound or a difference, and θ loosens it.</summary>
    /// <param name="direction">−1 in a min semifield.</param>
    public static Arc? Of(Piece piece, Period? period, int direction)
    {
        List<Expr> transits = piece.Statement == 0 ? [Expr.Number(1)] : [];
        foreach (Share share in piece.Shares)
        {
            foreach ((_, Rational slope) in share.Slopes.Where(one => one.Unknown == period?.Unknown).Factors)
            {
                transits.Add(Share.Times(-slope * period!.Slope.Sign, share.Factor ?? Expr.Number(1)));
            }
        }

        Share Rest(Share share) => share with { Slopes = share.Slopes.Where(one => one.Unknown != period?.Unknown) };
        if ((piece with { Shares = [.. piece.Shares.Select(Rest)] }).AsSlanted() is not { } line)
        {
            return null;
        }

        Rational scale = line.Slopes.Scale;
        List<Node> Ends(int sign) =>
            [
                .. line
                    .Slopes.Factors.Where(one => one.Exponent == sign * direction * scale)
                    .Select(one => new Node.Unknown(one.Base)),
            ];
        (List<Node> from, List<Node> to) = (Ends(1), Ends(-1));
        bool isDifference = from.Count <= 1 && to.Count <= 1 && from.Count + to.Count == line.Slopes.Factors.Count;
        bool loosens = line.Slopes.IsEmpty || Convexity.SignAsWritten(Share.Total(transits)) >= 0;
        return isDifference && loosens
            ? new(line, from.FirstOrDefault(), to.FirstOrDefault(), scale, transits, piece.Indices)
            : null;
    }

    /// <summary>
    /// The two halves that say the same by way of a hub, if each end has an index of its own; or null.
    /// </summary>
    public Arc[]? Through(Node.Hub hub)
    {
        // What a factor multiplies can be shared out between the halves. The rest must then stay in one piece.
        IReadOnlyList<Expr> shared = Line.Factor is null ? Line.Outer : Line.Inner;
        IEnumerable<Expr> common = Line.Factor is null ? [Transit] : [Transit, Line.Factor, .. Line.Outer];
        if (
            (From, To, Limit.Conditions.Count, Indices.Count) is not (Node.Unknown from, Node.Unknown to, 0, 2)
            || from.Coordinate.Place.Indices is not [var first]
            || to.Coordinate.Place.Indices is not [var second]
            || first == second
            || common.Any(part => part.FreeIndices.Count > 0)
            || shared.Any(addend => addend.FreeIndices.Count > 1)
        )
        {
            return null;
        }

        ILookup<bool, Expr> isFirst = shared.ToLookup(addend => addend.FreeIndices.Contains(first));
        Arc into = WithShare([.. isFirst[true]]) with { To = hub, Indices = [first] };
        Arc onward = WithShare([.. isFirst[false]]) with { From = hub, Indices = [second] };
        bool IsInteger(bool half) => Over(Share.Total(isFirst[half]), Scale).IsWhole;

        // Between integers the hub is an integer too, so θ goes on the other half than one whose weight is.
        if (IsInteger(true) || (!from.Coordinate.Unknown.Type.IsWhole && !IsInteger(false)))
        {
            return [into.WithoutTheRest(), onward];
        }

        return IsInteger(false) ? [into, onward.WithoutTheRest()] : null;
    }

    private Arc WithShare(IReadOnlyList<Expr> addends) =>
        this with
        {
            Line = Line.Factor is null ? Line with { Outer = addends } : Line with { Inner = addends },
        };

    /// <summary>Without θ, and without what stands outside its factor.</summary>
    private Arc WithoutTheRest() =>
        this with
        {
            Line = Line.Factor is null ? Line : Line with { Outer = [] },
            Transits = [],
        };
}
