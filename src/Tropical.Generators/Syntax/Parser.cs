namespace Tropical.Generators.Syntax;

/// <summary>Parses a problem's statements by recursive descent. After a mistake it goes on with the next.</summary>
internal sealed class Parser
{
    private readonly TokenStream tokens;
    private readonly ExpressionParser expressions;
    private readonly List<Mistake> mistakes;

    private Parser(string text, Vocabulary vocabulary, List<Mistake> mistakes)
    {
        this.mistakes = mistakes;
        tokens = new(text, new Lexer(text, vocabulary.IsDeclared).Read());
        expressions = new(tokens, vocabulary, mistakes);
    }

    public static ProblemSyntax Parse(string text, Vocabulary vocabulary, List<Mistake> mistakes)
    {
        if (text.Length > Limits.Length)
        {
            throw new MistakeException(
                MistakeKind.TooLarge,
                $"The problem has {text.Length} characters, and the limit is {Limits.Length}. "
                    + "Use an index to state like constraints once.",
                new Span(0, text.Length)
            );
        }

        return new Parser(text, vocabulary, mistakes).Problem();
    }

    private ProblemSyntax Problem()
    {
        tokens.SkipLineBreaks();
        // With no objective any feasible point will do, which is to minimize a constant.
        ObjectiveSyntax? objective =
            tokens.Kind == TokenKind.SubjectTo
                ? new(tokens.Current.Span, "", Maximizes: false, new IdentityNode(tokens.Current.Span, IsZero: false))
                : Statement(Objective);
        if (objective is not null && !tokens.Kind.EndsSection())
        {
            mistakes.Add(tokens.Unexpected("'subject to', 'where' or the end of the problem").Mistake);
        }

        tokens.SkipWhile(kind => !kind.EndsSection());
        List<ConstraintSyntax> constraints = Section(TokenKind.SubjectTo, Constraint);

        int reported = mistakes.Count;
        IEnumerable<Token> names = tokens.From(tokens.Position).Where(token => token.Kind == TokenKind.Name);
        List<DefinitionSyntax> definitions = Section(TokenKind.Where, Definition);
        List<string> lostNames = mistakes.Count == reported ? [] : [.. names.Select(name => name.Text)];

        if (tokens.Kind != TokenKind.End)
        {
            mistakes.Add(
                new(
                    MistakeKind.Syntax,
                    "A problem is an objective, then one 'subject to', then one 'where'. "
                        + "Separate constraints or definitions with commas or line breaks.",
                    tokens.Current.Span
                )
            );
        }

        return new(objective, constraints, definitions, lostNames);
    }

    private List<T> Section<T>(TokenKind keyword, Func<T> parse)
        where T : class
    {
        if (tokens.Kind != keyword)
        {
            return [];
        }

        tokens.TakeAndContinue();
        List<T> statements = [];
        do
        {
            if (Statement(parse) is { } statement)
            {
                statements.Add(statement);
            }
        } while (!tokens.Kind.EndsSection());

        return statements;
    }

    /// <summary>Null if it has a mistake, which is then reported.</summary>
    private T? Statement<T>(Func<T> parse)
        where T : class
    {
        int start = tokens.Position;
        T? statement = null;
        try
        {
            T parsed = parse();
            if (!tokens.Kind.EndsStatement())
            {
                throw tokens.Unexpected("an operator, a comma or a line break");
            }

            statement = parsed;
        }
        catch (MistakeException exception) when (!exception.IsFatal)
        {
            mistakes.Add(exception.Mistake);
            tokens.Recover(start);
        }

        tokens.SkipWhile(kind => kind is TokenKind.Comma or TokenKind.LineBreak);
        return statement;
    }

    private ObjectiveSyntax Objective()
    {
        int start = tokens.Position;
        Token keyword = tokens.Current;
        if (!keyword.IsWord("minimize") && !keyword.IsWord("maximize"))
        {
            Mistake mistake = tokens
                .Unexpected("'minimize' or 'maximize', or 'subject to' if any feasible point will do")
                .Mistake;
            string? meant =
                keyword.Kind == TokenKind.Name ? Spelling.Nearest(keyword.Text, ["minimize", "maximize"]) : null;
            throw new MistakeException(
                meant is null ? mistake with { Rewrites = [] } : mistake.WithChange("name", meant)
            );
        }

        tokens.TakeAndContinue();
        Node body = expressions.Expression();
        return new(keyword.Span.To(body.Span), tokens.TextFrom(start), keyword.IsWord("maximize"), body);
    }

    private ConstraintSyntax Constraint()
    {
        int start = tokens.Position;
        List<Node> sides = [expressions.Expression()];
        List<TokenKind> relations = [];
        while (tokens.Kind.IsRelation())
        {
            relations.Add(tokens.TakeAndContinue().Kind);
            sides.Add(expressions.Expression());
        }

        if (relations.Count > 0)
        {
            bool isOnNextLine = tokens.Kind == TokenKind.LineBreak && tokens.Peek(1).Kind == TokenKind.For;
            if (isOnNextLine)
            {
                tokens.SkipLineBreaks();
            }

            List<ConditionSyntax> conditions =
                tokens.Kind == TokenKind.For ? new SubscriptParser(tokens).Conditions() : [];
            return new(sides[0].Span.To(tokens.Previous.Span), tokens.TextFrom(start), sides, relations, conditions);
        }

        if (!tokens.Kind.EndsStatement())
        {
            throw tokens.Unexpected("'<=', '>=' or '='");
        }

        throw new MistakeException(
            MistakeKind.Syntax,
            "A constraint needs '<=', '>=' or '='. To continue the line before, end that line with the operator.",
            sides[0].Span
        );
    }

    private DefinitionSyntax Definition()
    {
        Node head = expressions.Operand();
        if (tokens.Kind != TokenKind.Equal)
        {
            throw tokens.Unexpected(
                tokens.Kind.IsRelation()
                    ? "'=', as 'where' only defines names and constraints follow 'subject to'"
                    : "'=', as in 'c_j = …'"
            );
        }

        tokens.TakeAndContinue();
        return new(head, expressions.Expression());
    }
}
