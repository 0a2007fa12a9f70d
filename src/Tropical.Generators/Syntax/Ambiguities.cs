namespace Tropical.Generators.Syntax;

/// <summary>Finds what could be read two ways. Each mistake spells out the meanings, and offers each.</summary>
internal static class Ambiguities
{
    /// <summary>The keys of the rewrites, by which Fix All makes the same choice everywhere.</summary>
    public const string AsSemifield = "semifield";
    private const string AsOrdinary = "ordinary";

    /// <summary>Checks for products and powers that look ordinary, but would be the semifield's.</summary>
    public static IEnumerable<Mistake> Check(string text, ProblemSyntax problem, Semifield semifield)
    {
        // 10^3 is 1000 to a reader of ordinary arithmetic, and also in a semifield whose product is ×.
        bool numberPowersMislead = problem.Expressions.Any(HasOrdinary) && !semifield.IsTimes;
        bool isAllOrdinary = problem.Expressions.Any(HasOrdinary) && !problem.UsesSemifield;
        foreach (Node expression in problem.Expressions)
        {
            bool isOrdinary = HasOrdinary(expression);
            foreach (Node node in expression.AndDescendants())
            {
                if (node is ProductNode { IsImplicit: true } product && (isOrdinary || IsBesideNumber(product)))
                {
                    yield return isAllOrdinary
                        ? OfMissingStar(text, product, semifield)
                        : OfProduct(text, product, semifield);
                }
                else if (node is PowerNode power && (isOrdinary || HasOrdinaryBase(power, numberPowersMislead)))
                {
                    bool meansOrdinary = isAllOrdinary && !semifield.IsTimes;
                    yield return meansOrdinary ? OfOrdinaryPower(text, power) : OfPower(text, power, semifield);
                }
            }
        }
    }

    /// <summary>Checks a scalar in the middle of a chain, where "x ≤ s y ≤ t" may have lost a comma.</summary>
    public static Mistake? OfChain(string text, ProblemSyntax problem, Node middle)
    {
        if (middle is not ProductNode { IsImplicit: true, Operands: [var left, var right] })
        {
            return null;
        }

        if (!problem.Expressions.Any(HasOrdinary) || problem.UsesSemifield)
        {
            return null;
        }

        string apart = $"{left.Span.In(text)}, {right.Span.In(text)}";
        string together = $"{left.Span.In(text)} * {right.Span.In(text)}";
        return Make(
            $"'{middle.Span.Quote(text)}' could be the end of one constraint and the start of the next, "
                + $"or a product. Write '{Words.OneLine(apart)}' or '{Words.OneLine(together)}'.",
            middle.Span,
            (AsOrdinary, apart),
            ("product", together)
        );
    }

    /// <summary>Checks a run of operands for ⊕ or ⊗ beside an ordinary operator.</summary>
    public static Mistake? OfMixedOperators(string text, List<Node> operands, List<TokenKind> operators)
    {
        Span whole = Node.SpanOf(operands);
        for (int i = 1; i < operators.Count; i++)
        {
            if (operators[i - 1].IsSemifieldOperator() != operators[i].IsSemifieldOperator())
            {
                Span between = operands[i].Span;
                return OfGroupings(text, whole, whole.To(between), between.To(whole));
            }
        }

        if (operators.Exists(TokenKinds.IsSemifieldOperator))
        {
            return OfNegatedOperand(text, operands);
        }

        AggregateNode? sum = operands.Take(operators.Count).Select(OpenSum).FirstOrDefault(open => open is not null);
        return sum is null ? null : OfGroupings(text, whole, sum.Span, sum.Inner.Span.To(whole));
    }

    /// <summary>Checks the operands of ⊕ or ⊗ for a minus sign, which might cover the rest of them.</summary>
    public static Mistake? OfNegatedOperand(string text, List<Node> operands)
    {
        Span whole = Node.SpanOf(operands);
        NegationNode? negation = operands.OfType<NegationNode>().FirstOrDefault();
        return negation is null ? null : OfGroupings(text, whole, negation.Span, negation.Inner.Span.To(whole));
    }

    public static Mistake OfDividedPower(string text, Node inner, NumberNode exponent, NumberNode divisor)
    {
        Span span = inner.Span.To(divisor.Span);
        string root = $"{inner.Span.In(text)}^({exponent.Value}/{divisor.Value})";
        return Make(
            $"'{span.Quote(text)}' could be the power {exponent.Value}/{divisor.Value}, "
                + $"or the power {exponent.Value} divided by {divisor.Value}. "
                + $"For the first write '{root}'; for the second, name the power under 'where'.",
            span,
            (AsSemifield, root)
        );
    }

    /// <summary>For * or / between two operands that turn out to be vectors or matrices.</summary>
    /// <param name="inner">The inner product that they may stand for, or null.</param>
    public static Mistake OfMatrixProduct(string text, ArithmeticNode node, string? inner, bool usesSemifield)
    {
        string product = string.Join(" ⊗ ", node.Operands.Select(operand => operand.Span.In(text)));
        bool divides = node.IsInverse.Contains(true);
        List<(string, string)> readings = [];
        string message = $"'{node.Span.Quote(text)}' has more than one vector or matrix in it. ";
        if (inner is not null && !divides)
        {
            readings.Add((AsOrdinary, inner));
            message += $"For the sum of the products write '{Words.OneLine(inner)}'. ";
        }

        if (usesSemifield && !divides)
        {
            readings.Add((AsSemifield, product));
            message += $"For the semifield's product write '{Words.Shorten(product)}'. ";
        }

        return Make(message + "To go entry by entry use an index, as in a[i] * b[i].", node.Span, [.. readings]);
    }

    /// <summary>How the ordinary notation writes a power of data, or null if it cannot.</summary>
    public static string? OrdinaryPower(string inner, Rational? exponent) =>
        exponent switch
        {
            { } half when half == Rational.Half => $"sqrt({inner})",
            { IsInteger: true, Sign: > 0 } small when small < 5 =>
                $"({string.Join(" * ", Enumerable.Repeat(inner, (int)small.Numerator))})",
            _ => null,
        };

    public static Mistake Make(string message, Span span, params (string Key, string Text)[] readings)
    {
        IEnumerable<Rewrite> rewrites = readings.Select(reading => new Rewrite(
            reading.Key,
            $"Write '{Words.OneLine(reading.Text)}'",
            span,
            reading.Text
        ));
        return new(MistakeKind.TwoReadings, message, span) { Rewrites = [.. rewrites] };
    }

    private static bool HasOrdinary(Node expression) => expression.AndDescendants().Exists(IsOrdinary);

    private static bool IsOrdinary(Node node) =>
        node switch
        {
            ArithmeticNode or NegationNode or BarsNode => true,
            CallNode call => !call.IsDistance,
            AggregateNode aggregate => aggregate.Function is not null,
            _ => false,
        };

    private static bool HasOrdinaryBase(PowerNode power, bool numberPowersMislead) =>
        power.Inner.WithoutParentheses switch
        {
            CallNode call => call.IsDistance && power.Exponent.WithoutParentheses is NumberNode or ArithmeticNode,
            NumberNode => numberPowersMislead,
            _ => false,
        };

    private static bool IsBesideNumber(ProductNode product) =>
        product.Operands.Any(factor =>
            factor.WithoutParentheses is NumberNode || factor is PowerNode { Inner: NumberNode }
        );

    /// <summary>The ⊕_j that an operand ends in, which an operator after it might or might not be part of.</summary>
    private static AggregateNode? OpenSum(Node node) =>
        node switch
        {
            AggregateNode { Function: null } sum => sum,
            ProductNode product => OpenSum(product.Operands[^1]),
            NegationNode negation => OpenSum(negation.Inner),
            _ => null,
        };

    private static Mistake OfGroupings(string text, Span whole, Span left, Span right)
    {
        string Grouped(Span part) => $"{text[whole.Start..part.Start]}({part.In(text)}){text[part.End..whole.End]}";

        return Make(
            "⊕ and ⊗ have no precedence against ordinary operators, so this could be "
                + $"'{Words.OneLine(Grouped(left))}' or '{Words.OneLine(Grouped(right))}'. Add the parentheses.",
            whole,
            ("left", Grouped(left)),
            ("right", Grouped(right))
        );
    }

    private static Mistake OfMissingStar(string text, ProductNode product, Semifield semifield)
    {
        string ordinary = string.Join(" * ", product.Operands.Select(factor => factor.Span.In(text)));
        string risk = semifield.IsTimes ? "" : ", so it would add";
        string message =
            $"'{product.Span.Quote(text)}' has no operator{risk}. To multiply, write '{Words.OneLine(ordinary)}'.";
        return Make(message, product.Span, (AsOrdinary, $"({ordinary})"));
    }

    /// <summary>Someone who writes only ordinary arithmetic means the ordinary power.</summary>
    private static Mistake OfOrdinaryPower(string text, PowerNode power)
    {
        Rational? exponent = (power.Exponent.WithoutParentheses as NumberNode)?.Value;
        string? written = OrdinaryPower(power.Inner.Span.In(text), exponent);
        string advice = written is null ? "compute it before the call" : $"write '{Words.OneLine(written)}'";
        return Make(
            $"'{power.Span.Quote(text)}' would multiply by {power.Exponent.Span.Quote(text)}. "
                + $"For an ordinary power of the data, {advice}. "
                + "An unknown can have none, so least squares and Euclidean distance cannot be stated.",
            power.Span,
            written is null ? [] : [(AsOrdinary, written)]
        );
    }

    private static Mistake OfProduct(string text, ProductNode product, Semifield semifield)
    {
        List<string> factors = [.. product.Operands.Select(factor => factor.Span.In(text))];
        bool isAscii = text.All(c => c <= '~');
        string tropical = $"({string.Join(isAscii ? " (*) " : " ⊗ ", factors)})";
        string ordinary = $"({string.Join(" * ", factors)})";
        string complaint = semifield.IsTimes
            ? "has no sign beside a number or ordinary arithmetic. "
                + $"Write '{Words.OneLine(tropical)}' for the semifield's product, "
                + $"or '{Words.OneLine(ordinary)}' for the ordinary one."
            : $"looks like a multiplication, but in {semifield} it would add. "
                + $"Write '{Words.OneLine(tropical)}' to add, or '{Words.OneLine(ordinary)}' to multiply.";
        return Make(
            $"'{product.Span.Quote(text)}' {complaint}",
            product.Span,
            (AsSemifield, tropical),
            (AsOrdinary, ordinary)
        );
    }

    private static Mistake OfPower(string text, PowerNode power, Semifield semifield)
    {
        string inner = power.Inner.Span.In(text);
        string quoted = power.Span.Quote(text);
        string exponent = power.Exponent is NumberNode number
            ? number.Value.ToString()
            : $"({power.Exponent.WithoutParentheses.Span.In(text)})";
        string squared = $"({inner} * {inner})";
        (string, string)[] asSquare = exponent == "2" ? [(AsOrdinary, squared)] : [];
        if (semifield.IsTimes)
        {
            return Make(
                $"'{quoted}' is a semifield power beside ordinary arithmetic. "
                    + "Name it under 'where', or multiply it out.",
                power.Span,
                asSquare
            );
        }

        string scaled = $"({exponent} * {inner})";
        return Make(
            $"'{quoted}' looks like an ordinary power, but in {semifield} it would multiply by {exponent}. "
                + $"Write '{Words.OneLine(scaled)}' for that. "
                + $"An ordinary power is a product such as '{Words.OneLine(squared)}', and only data can have one.",
            power.Span,
            [(AsSemifield, scaled), .. asSquare]
        );
    }
}
