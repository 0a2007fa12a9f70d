namespace Tropical.Generators.Syntax;

/// <summary>Parses an operand, with the powers, subscripts and members that follow it.</summary>
internal sealed class OperandParser(
    TokenStream tokens,
    ExpressionParser expressions,
    Vocabulary vocabulary,
    List<Mistake> mistakes
)
{
    public bool StartsHere =>
        tokens.Kind switch
        {
            TokenKind.Name
                when tokens.Current.Text is "and" or "or"
                    && !vocabulary.IsDeclared(tokens.Current.Text)
                    && !IsDefined(tokens.Current) => false,
            TokenKind.Name or TokenKind.VerbatimName or TokenKind.Number or TokenKind.Zero or TokenKind.One => true,
            TokenKind.OpenParen or TokenKind.OpenBracket or TokenKind.SumOver or TokenKind.ProductOver => true,
            TokenKind.Bar => !tokens.IsInBars,
            _ => false,
        };

    public Node Operand()
    {
        Node node = Primary();
        int nesting = tokens.Nesting;
        while (WithSuffix(node) is { } longer)
        {
            node = longer;
            tokens.Deepen(tokens.Previous);
        }

        tokens.Nesting = nesting;
        return node;
    }

    public NumberNode Number(Token token)
    {
        if (Rational.Parse(token.Text) is not { } value)
        {
            string message = $"'{token.Span.Quote(tokens.Text)}' is outside the range of numbers.";
            throw new MistakeException(MistakeKind.Syntax, message, token.Span);
        }

        return new(token.Span, value);
    }

    private Node Primary()
    {
        switch (tokens.Kind)
        {
            case TokenKind.Number:
                return Number(tokens.Take());
            case TokenKind.Zero or TokenKind.One:
                Token identity = tokens.Take();
                return new IdentityNode(identity.Span, identity.Kind == TokenKind.Zero);
            case TokenKind.VerbatimName:
                return tokens.Take().AsName();
            case TokenKind.Name:
                return NameOrCall();
            case TokenKind.SumOver or TokenKind.ProductOver:
                return expressions.SumOver();
            case TokenKind.OpenParen when tokens.Encloses(TokenKind.Comma):
                List<Node> coordinates = tokens.Bracketed(Expressions, out Span point);
                return coordinates is [var only]
                    ? new GroupNode(point, only)
                    : new MatrixNode(point, coordinates, Columns: 1);
            case TokenKind.OpenParen:
                return Group();
            case TokenKind.Bar:
                Node inner = tokens.Bracketed(expressions.Expression, out Span bars);
                return new BarsNode(bars, inner);
            case TokenKind.OpenBracket:
                return Matrix();
            default:
                throw tokens.Unexpected("a name, a number or a bracket");
        }
    }

    private bool IsDefined(Token name) =>
        tokens.From(0).SkipWhile(token => token.Kind != TokenKind.Where).Any(token => token.Text == name.Text);

    private GroupNode Group()
    {
        Node inner = tokens.Bracketed(expressions.Expression, out Span span);
        return new(span, inner);
    }

    private List<Node> Expressions() => tokens.Separated(TokenKind.Comma, expressions.Expression);

    private Node Matrix()
    {
        List<List<Node>> rows = tokens.Bracketed(
            () => tokens.Separated(TokenKind.Semicolon, Expressions),
            out Span span
        );
        List<Node> entries = [.. rows.SelectMany(row => row)];
        if (rows.Find(row => row.Count != rows[0].Count) is { } ragged)
        {
            string message = $"This row has {ragged.Count} entries, but the first has {rows[0].Count}.";
            mistakes.Add(new(MistakeKind.Shape, message, Node.SpanOf(ragged)));
            return new BadNode(span, entries);
        }

        return new MatrixNode(span, entries, rows[0].Count);
    }

    private Node NameOrCall()
    {
        NameNode name = tokens.Take().AsName();
        if (AggregateIndices(name) is { } indices)
        {
            Node body = tokens.Nested<Node>(tokens.Previous, tokens.Kind == TokenKind.OpenParen ? Primary : Operand);
            return new AggregateNode(name.Span.To(body.Span), name, indices, body);
        }

        if (tokens.Kind != TokenKind.OpenParen)
        {
            return name;
        }

        // With a comma it cannot be a product, so it is a call even if the function is misspelt.
        if (vocabulary.IsFunction(name.Text) || tokens.Encloses(TokenKind.Comma))
        {
            List<Node> arguments = tokens.Bracketed(Expressions, out Span span);
            return new CallNode(name.Span.To(span), name, arguments, vocabulary.IsDistance(name.Text));
        }

        RefuseIndexInParentheses(name);
        return name;
    }

    /// <summary>The indices, if a name starts an aggregate such as max_j or min_{i,k}.</summary>
    private IReadOnlyList<SubscriptSyntax>? AggregateIndices(NameNode name)
    {
        if (AggregateNode.FunctionIn(name.Text) is not { } function)
        {
            return null;
        }

        if (name.Text == function)
        {
            bool hasBraces = tokens.Kind == TokenKind.Subscript && !vocabulary.IsDeclared(function);
            return hasBraces ? tokens.Take().Subscripts : null;
        }

        List<SubscriptSyntax>? indices = SubscriptSyntax.ReadSuffix(name.Word.From(function.Length));
        if (indices is null || indices.Exists(index => index.IsNumber))
        {
            return null;
        }

        // Names such as max_x and sum_w are common for data. So the user's own name wins, except for max and min before
        // a parenthesis, and a sum always needs its parentheses.
        bool mayBeUsersOwn = vocabulary.IsDeclared(name.Text) || vocabulary.IsDeclared(function);
        bool hasBareOperand = StartsHere && tokens.Kind != TokenKind.OpenBracket;
        bool isCall =
            tokens.Kind == TokenKind.OpenParen && (function is "max" or "min" || !vocabulary.IsDeclared(name.Text));
        return isCall || (hasBareOperand && !mayBeUsersOwn && function != "sum") ? indices : null;
    }

    /// <summary>w(j) would be the product of w and j, but where nothing is called j an element was meant.</summary>
    private void RefuseIndexInParentheses(NameNode name)
    {
        (Token open, Token index, Token close) = (tokens.Current, tokens.Peek(1), tokens.Peek(2));
        bool looksLikeElement =
            open.Span.Start == name.Span.End
            && index is { Kind: TokenKind.Name, Text.Length: 1 }
            && close.Kind == TokenKind.CloseParen;
        if (!looksLikeElement || !vocabulary.IsDeclared(name.Text) || vocabulary.IsDeclared(index.Text))
        {
            return;
        }

        if (!IsDefined(index))
        {
            string element = $"{name.Text}[{index.Text}]";
            string message = $"An element has its index in brackets. Write '{element}'.";
            var mistake = new Mistake(MistakeKind.Syntax, message, name.Span.To(close.Span));
            throw new MistakeException(mistake.WithChange("name", element));
        }
    }

    /// <summary>The operand with the one suffix that follows it, or null if none does.</summary>
    private Node? WithSuffix(Node node)
    {
        switch (tokens.Kind)
        {
            case TokenKind.Conjugate:
                return new ConjugateNode(node.Span.To(tokens.Take().Span), node);
            case TokenKind.Subscript:
                Token subscript = tokens.Take();
                return new ElementNode(node.Span.To(subscript.Span), node, subscript.Subscripts);
            case TokenKind.Superscript or TokenKind.Caret:
                return Power(node);
            case TokenKind.Dot:
                return Member(node);
            case TokenKind.OpenBracket when !tokens.Encloses(TokenKind.Semicolon):
                List<SubscriptSyntax> subscripts = tokens.Bracketed(
                    new SubscriptParser(tokens).List,
                    out Span brackets
                );
                return new ElementNode(node.Span.To(brackets), node, subscripts);
            default:
                return null;
        }
    }

    private MemberNode Member(Node node)
    {
        tokens.Take();
        if (!tokens.Kind.IsName())
        {
            throw tokens.Unexpected("the name of a field or property");
        }

        NameNode member = tokens.Take().AsName();
        return new(node.Span.To(member.Span), node, member);
    }

    private Node Power(Node node)
    {
        if (node is PowerNode)
        {
            Span both = node.Span.To(tokens.Current.Span);
            throw new MistakeException(MistakeKind.Syntax, "A power of a power needs parentheses.", both);
        }

        Node exponent = tokens.Kind == TokenKind.Superscript ? Number(tokens.Take()) : ExponentAfterCaret();
        if (exponent is NumberNode number && tokens.Kind == TokenKind.Slash && tokens.Peek(1).Kind == TokenKind.Number)
        {
            tokens.Take();
            NumberNode divisor = Number(tokens.Take());
            mistakes.Add(Ambiguities.OfDividedPower(tokens.Text, node, number, divisor));
            return new BadNode(node.Span.To(divisor.Span), [node]);
        }

        return new PowerNode(node.Span.To(exponent.Span), node, exponent);
    }

    private Node ExponentAfterCaret()
    {
        tokens.TakeAndContinue();
        switch (tokens.Kind)
        {
            case TokenKind.Minus when tokens.Peek(1).Kind == TokenKind.Number:
                Token sign = tokens.Take();
                NumberNode number = Number(tokens.Take());
                return new NumberNode(sign.Span.To(number.Span), -number.Value);
            case TokenKind.Number:
                return Number(tokens.Take());
            case TokenKind.Name or TokenKind.VerbatimName:
                return NameWithElements();
            case TokenKind.OpenParen or TokenKind.OpenBrace:
                return Group();
            default:
                throw tokens.Unexpected("an exponent, as in x^2, x^-1 or x^(1/2)");
        }
    }

    /// <summary>In ρ(x, r_j)^w[j] the brackets belong to the exponent.</summary>
    private Node NameWithElements()
    {
        Node node = tokens.Take().AsName();
        int nesting = tokens.Nesting;
        while (
            tokens.Kind is TokenKind.Subscript or TokenKind.Dot or TokenKind.OpenBracket
            && WithSuffix(node) is { } longer
        )
        {
            node = longer;
            tokens.Deepen(tokens.Previous);
        }

        tokens.Nesting = nesting;
        return node;
    }
}
