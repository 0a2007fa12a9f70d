using Tropical.Generators.Syntax;

namespace Tropical.Generators.Binding;

/// <summary>
/// Warns of what builds, but probably answers another question than its author's. In a problem with no sign of a
/// semifield, nobody means a product to add, or bars around a point to make a box.
/// </summary>
internal sealed class Readings(BinderState state)
{
    public const string WriteEachRow = "write each row, as in sum_k(A[i, k] * x[k]) <= b[i].";

    private const string AsOrdinary = "ordinary";
    private const string NameIt = "To keep max-plus, set Semifield = Semifield.MaxPlus in the attribute.";

    /// <summary>The bars that have turned out to stand around a point.</summary>
    private readonly HashSet<Node> barsOnPoints = [];

    private bool IsOrdinary => !state.Symbols.HasSemifieldSign;

    /// <param name="vectors">How many of its factors are vectors or matrices.</param>
    public void OfProduct(ProductNode product, int vectors)
    {
        if (!IsOrdinary || !product.IsImplicit)
        {
            return;
        }

        string quoted = state.Quote(product.Span);
        string ordinary = string.Join(" * ", product.Operands.Select(Text));
        string total = product.Operands.All(factor => factor is ElementNode)
            ? " No index is summed over unless you write sum_k(…)."
            : "";
        Mistake mistake = Semifield(
            vectors < 2
                ? $"'{quoted}' has no operator, so it adds. To multiply, write '{Words.OneLine(ordinary)}'.{total}"
                : $"'{quoted}' is the max-plus product, in which each entry is a maximum of sums. "
                    + $"For the ordinary one {WriteEachRow}",
            product.Span
        );
        state.Report(vectors < 2 ? WithRewrite(mistake, product.Span, $"({ordinary})") : mistake);
    }

    /// <param name="exponent">Null unless it is a constant.</param>
    public void OfPower(PowerNode power, Value operand, Rational? exponent)
    {
        if (!IsOrdinary)
        {
            return;
        }

        string? ordinary = operand is { IsScalar: true, HasUnknown: false }
            ? Ambiguities.OrdinaryPower(Text(power.Inner), exponent)
            : null;
        string advice =
            ordinary is not null ? $"For the ordinary power write '{Words.OneLine(ordinary)}'."
            : operand.HasUnknown ? "An unknown can have no ordinary power."
            : "Compute an ordinary power before the call.";
        string meaning = operand.IsScalar ? "multiplies by its exponent" : "is a max-plus power";
        Mistake mistake = Semifield($"'{state.Quote(power.Span)}' {meaning}. {advice}", power.Span);
        state.Report(ordinary is null ? mistake : WithRewrite(mistake, power.Span, ordinary));
    }

    public void NoteBars(BarsNode bars, Value? inside)
    {
        if (inside is { IsColumn: true, Rows: { IsWrittenOut: true, Size: > 1 } })
        {
            barsOnPoints.Add(bars);
        }
    }

    /// <param name="sides">The value of each side, none of which has a mistake.</param>
    public void OfConstraint(ConstraintSyntax constraint, IReadOnlyList<Value> sides)
    {
        for (int i = 0; i < constraint.Relations.Count && IsOrdinary; i++)
        {
            (int lower, int upper) = constraint.Relations[i] == TokenKind.AtLeast ? (i + 1, i) : (i, i + 1);
            if (sides[lower].IsColumn && sides[upper].IsScalar)
            {
                OfBox(constraint, constraint.Sides[lower], constraint.Sides[upper]);
            }
        }

        OfferRows(constraint, sides);
    }

    private static Mistake Semifield(string message, Span span) =>
        new(MistakeKind.SemifieldReading, $"{message} {NameIt}", span);

    private static Mistake WithRewrite(Mistake mistake, Span span, string text) =>
        mistake with
        {
            Rewrites = [new(AsOrdinary, $"Write '{Words.OneLine(text)}'", span, text)],
        };

    private string Text(Node node) => node.Span.In(state.Problem.Text);

    /// <summary>A node, and for the name of a definition what that stands for.</summary>
    private List<Node> AndMeaning(Node node) =>
        node is NameNode name && state.Symbols[name.Text] is DefinitionSymbol { Definition.Body: var body }
            ? body.AndDescendants()
            : [node];

    private void OfBox(ConstraintSyntax constraint, Node side, Node bound)
    {
        if (side.AndDescendants().SelectMany(AndMeaning).FirstOrDefault(barsOnPoints.Contains) is not BarsNode bars)
        {
            return;
        }

        string inner = Text(bars.Inner);
        string negated = bound is ArithmeticNode or NegationNode ? $"-({Text(bound)})" : $"-{Text(bound)}";
        string box = $"{negated} <= {inner} <= {Text(bound)}";
        bool isWhole = side == bars && constraint.Sides.Count == 2;
        string advice = isWhole ? $"'{Words.OneLine(box)}'" : $"abs({Words.OneLine(inner)})";
        var mistake = new Mistake(
            MistakeKind.BoxReading,
            $"'{state.Quote(bars.Span)}' bounds each coordinate by itself, which makes a box and not a disc. "
                + $"To say that you mean the box, write {advice}.",
            bars.Span
        );
        state.Report(
            isWhole
                ? WithRewrite(mistake, Node.SpanOf(constraint.Sides), box)
                : WithRewrite(mistake, bars.Span, $"abs({inner})")
        );
    }

    /// <summary>The ordinary form of A x ≤ b has an index, so it rewrites the whole constraint.</summary>
    private void OfferRows(ConstraintSyntax constraint, IReadOnlyList<Value> sides)
    {
        string?[] free = [.. "ikjmpq".Select(letter => $"{letter}").Where(name => !state.Symbols.Contains(name))];
        string? Row(Node side, Value value) =>
            side switch
            {
                _ when value.IsScalar => Text(side),
                NameNode name when value.IsColumn => $"{name.Text}[{free[0]}]",
                ProductNode { IsImplicit: true, Operands: [NameNode matrix, NameNode vector] } when value.IsColumn =>
                    $"sum_{free[1]}({matrix.Text}[{free[0]}, {free[1]}] * {vector.Text}[{free[1]}])",
                _ => null,
            };

        bool IsOfMatrix(Mistake mistake) =>
            mistake is { Kind: MistakeKind.SemifieldReading, Rewrites.Count: 0 }
            && constraint.Sides.Any(side => side is ProductNode && side.Span == mistake.Span);
        int found = state.Mistakes.FindLastIndex(IsOfMatrix);
        bool hasIndices = constraint.Sides.Any(side => side.AndDescendants().Exists(part => part is ElementNode));
        if (found < 0 || free.Length < 2 || hasIndices || constraint.Sides.Zip(sides, Row).Contains(null))
        {
            return;
        }

        string text = Row(constraint.Sides[0], sides[0])!;
        for (int i = 1; i < sides.Count; i++)
        {
            text += state.Problem.Text[constraint.Sides[i - 1].Span.End..constraint.Sides[i].Span.Start];
            text += Row(constraint.Sides[i], sides[i]);
        }

        state.Mistakes[found] = WithRewrite(state.Mistakes[found], Node.SpanOf(constraint.Sides), text);
    }
}
