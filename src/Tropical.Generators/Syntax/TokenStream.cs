using System.Text;
using System.Text.RegularExpressions;

namespace Tropical.Generators.Syntax;

/// <summary>The parsers' place among the tokens, with the brackets that are open there.</summary>
internal sealed class TokenStream(string text, List<Token> tokens)
{
    private int openBrackets;

    public string Text => text;

    public int Position { get; private set; }

    /// <summary>How deep the parsers are, which <see cref="Deepen"/> keeps within the limit.</summary>
    public int Nesting { get; set; }

    /// <summary>Whether the innermost bracket is a bar, so that the next one after an operand closes it.</summary>
    public bool IsInBars { get; private set; }

    /// <summary>Inside brackets this is never a line break.</summary>
    public Token Current
    {
        get
        {
            if (openBrackets > 0)
            {
                SkipLineBreaks();
            }

            return tokens[Position];
        }
    }

    public TokenKind Kind => Current.Kind;

    public Token Previous => tokens[Position - 1];

    /// <summary>A token after the current one, or the end.</summary>
    public Token Peek(int ahead) => tokens[Math.Min(Position + ahead, tokens.Count - 1)];

    public IEnumerable<Token> From(int position) => tokens.Skip(position);

    public Token Take()
    {
        Token token = Current;
        Position++;
        return token;
    }

    /// <summary>Takes a token after which the line goes on.</summary>
    public Token TakeAndContinue()
    {
        Token token = Take();
        SkipLineBreaks();
        return token;
    }

    public void SkipLineBreaks() => SkipWhile(kind => kind == TokenKind.LineBreak);

    public void SkipWhile(Func<TokenKind, bool> isSkipped)
    {
        while (isSkipped(tokens[Position].Kind))
        {
            Position++;
        }
    }

    public List<T> Separated<T>(TokenKind separator, Func<T> parse)
    {
        List<T> items = [parse()];
        while (Kind == separator)
        {
            Take();
            items.Add(parse());
        }

        return items;
    }

    /// <summary>Parses what stands between the bracket that opens here and its partner.</summary>
    /// <param name="span">The brackets and all between them.</param>
    public T Bracketed<T>(Func<T> parse, out Span span)
    {
        Token opening = Take();
        (TokenKind closing, string symbol) = opening.Kind switch
        {
            TokenKind.OpenParen => (TokenKind.CloseParen, ")"),
            TokenKind.OpenBracket => (TokenKind.CloseBracket, "]"),
            TokenKind.OpenBrace => (TokenKind.CloseBrace, "}"),
            _ => (TokenKind.Bar, "|"),
        };
        bool wasInBars = IsInBars;
        IsInBars = closing == TokenKind.Bar;
        openBrackets++;

        T inner = Nested(opening, parse);
        if (Kind.IsRelation() && closing != TokenKind.Bar && IsClosedLater(closing))
        {
            const string Message =
                "A comparison cannot stand inside brackets, as it is no number. Put it after its constraint, as in "
                + "'… for route[e].From == i'; or pass a matrix of ones and zeros, and multiply by that.";
            throw new MistakeException(MistakeKind.Syntax, Message, Current.Span);
        }

        if (Kind.EndsSection() || Kind.IsRelation())
        {
            string message = $"This '{opening.Span.Quote(text)}' is never closed. Add '{symbol}'.";
            throw new MistakeException(MistakeKind.Syntax, message, opening.Span);
        }

        if (Kind != closing)
        {
            throw Unexpected($"'{symbol}'");
        }

        span = opening.Span.To(Take().Span);
        openBrackets--;
        IsInBars = wasInBars;
        return inner;
    }

    /// <summary>Whether the bracket that opens here has a separator directly inside it.</summary>
    public bool Encloses(TokenKind separator)
    {
        for (int i = Position + 1, depth = 1; depth > 0 && tokens[i].Kind != TokenKind.End; i++)
        {
            depth += tokens[i].Kind.DepthChange();
            if (depth == 1 && tokens[i].Kind == separator)
            {
                return true;
            }
        }

        return false;
    }

    public T Nested<T>(Token opening, Func<T> parse)
    {
        Deepen(opening);
        T result = parse();
        Nesting--;
        return result;
    }

    public void Deepen(Token token)
    {
        if (++Nesting > Limits.Nesting)
        {
            throw new MistakeException(
                MistakeKind.TooLarge,
                $"This is nested more than {Limits.Nesting} deep.",
                token.Span
            );
        }
    }

    /// <summary>Skips the rest of a statement that failed. A comma inside its brackets does not end it.</summary>
    public void Recover(int statementStart)
    {
        int failed = Position;
        int depth = 0;
        (openBrackets, Nesting, IsInBars) = (0, 0, false);
        for (Position = statementStart; !Kind.EndsSection(); Position++)
        {
            bool isAfterOperator = Position > 0 && (Previous.Kind.IsOperator() || Previous.Kind.IsRelation());
            bool isContinued = Kind == TokenKind.LineBreak && isAfterOperator;
            if (Position >= failed && depth <= 0 && Kind.EndsStatement() && !isContinued)
            {
                return;
            }

            depth += Kind.DepthChange();
        }
    }

    /// <summary>What has been taken since a position, on one line and without comments.</summary>
    public string TextFrom(int start)
    {
        var line = new StringBuilder();
        int end = tokens[start].Span.Start;
        foreach (Token token in tokens.GetRange(start, Position - start))
        {
            if (token.Kind != TokenKind.LineBreak)
            {
                line.Append(token.Span.Start > end ? " " : "").Append(token.Span.In(text));
                end = token.Span.End;
            }
        }

        return line.ToString();
    }

    public MistakeException Unexpected(string expected)
    {
        Token token = Current;
        if (token.Kind == TokenKind.And || token.IsWord("and") || token.IsWord("or"))
        {
            string message = token.IsWord("or")
                ? "A choice between constraints is not convex. Solve each case, and keep the best."
                : "Separate constraints with a comma or a line break.";
            return new(MistakeKind.Syntax, message, token.Span);
        }

        if (token.Kind is TokenKind.Less or TokenKind.Greater or TokenKind.NotEqual && ComparesIndices())
        {
            string test = Previous.Span.To(Peek(1).Span).Quote(text);
            return new(
                MistakeKind.Syntax,
                $"A condition on indices follows its constraint, as in '… for {test}'.",
                token.Span
            );
        }

        if (token.Kind == TokenKind.For)
        {
            const string OnConstraints =
                "'for' can only follow a whole constraint. For the greatest of some elements, add an unknown that "
                + "bounds them: 'minimize worst subject to cost[j] <= worst for active[j]'. In a sum, "
                + "multiply by the bool.";
            return new(MistakeKind.Syntax, OnConstraints, token.Span);
        }

        if (token.Kind is TokenKind.Less or TokenKind.Greater)
        {
            string relation = token.Span.In(text) + "=";
            string message = $"A strict '{relation[0]}' has no optimum on its edge. Write '{relation}'.";
            return new(new Mistake(MistakeKind.Syntax, message, token.Span).WithChange("relation", relation));
        }

        if (token.Kind is TokenKind.Bad or TokenKind.NotEqual)
        {
            const string NotEqual =
                "'Not equal' is a choice between two sides, which is not convex. It can only compare indices, "
                + "after 'for'.";
            return new(MistakeKind.Syntax, token.Kind == TokenKind.Bad ? token.Text : NotEqual, token.Span);
        }

        if (token.Kind is not (TokenKind.End or TokenKind.LineBreak))
        {
            return new(MistakeKind.Syntax, $"Expected {expected}, but found '{token.Span.Quote(text)}'.", token.Span);
        }

        // There are no characters to underline, so the last ones before stand in.
        Token last = tokens.Take(Position).LastOrDefault(before => before.Kind != TokenKind.LineBreak) ?? token;
        string ended = token.Kind == TokenKind.End ? "problem" : "line";
        return new(MistakeKind.Syntax, $"Expected {expected}, but the {ended} ends.", last.Span);
    }

    /// <summary>Whether the token here stands between two names that are each in brackets somewhere.</summary>
    private bool ComparesIndices()
    {
        bool IsIndex(Token name) =>
            name.Kind == TokenKind.Name
            && Regex.IsMatch(text, $@"[\[,]\s*{Regex.Escape(name.Text)}\s*\]|\[\s*{Regex.Escape(name.Text)}\s*,");

        return Position > 0 && IsIndex(Previous) && IsIndex(Peek(1));
    }

    /// <summary>Whether the bracket that is open here has a partner before its statement ends.</summary>
    private bool IsClosedLater(TokenKind closing)
    {
        int depth = 0;
        foreach (Token token in From(Position).TakeWhile(token => !token.Kind.EndsSection()))
        {
            depth += token.Kind.DepthChange();
            if (depth < 0 || (depth == 0 && token.Kind.EndsStatement()))
            {
                return token.Kind == closing;
            }
        }

        return false;
    }
}
