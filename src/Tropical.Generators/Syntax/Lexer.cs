namespace Tropical.Generators.Syntax;

/// <summary>Cuts a problem into tokens. What has no meaning becomes a bad token, for the parser to report.</summary>
/// <param name="isDeclared">Whether C# declares a name, which decides where one with unusual letters ends.</param>
internal sealed class Lexer(string text, Func<string, bool> isDeclared)
{
    private static readonly (string Text, TokenKind Kind)[] LongSymbols =
    [
        ("(+)", TokenKind.Oplus),
        ("(*)", TokenKind.Otimes),
        ("(∗)", TokenKind.Otimes),
        ("<=", TokenKind.AtMost),
        (">=", TokenKind.AtLeast),
        ("==", TokenKind.Equal),
        ("!=", TokenKind.NotEqual),
        ("≠", TokenKind.NotEqual),
        ("!", TokenKind.Not),
        ("<", TokenKind.Less),
        (">", TokenKind.Greater),
        ("&&", TokenKind.And),
        ("𝟘", TokenKind.Zero),
        ("𝟙", TokenKind.One),
    ];

    private readonly List<Token> tokens = [];
    private int position;

    private Token? Previous => tokens.LastOrDefault();

    /// <summary>The character here, as a plain letter if it is a bold or italic one.</summary>
    private char Letter => Characters.FromMathematical(text, position) ?? (Peek() == '∑' ? 'Σ' : Peek());

    public List<Token> Read()
    {
        while (position < text.Length)
        {
            if (At("//"))
            {
                Skip(c => !Characters.IsLineBreak(c));
            }
            else if (Characters.IsSpace(Peek()) && !Characters.IsLineBreak(Peek()))
            {
                position++;
            }
            else
            {
                Add(Next());
            }
        }

        tokens.Add(new(TokenKind.End, new(text.Length, text.Length)));
        return tokens;
    }

    private static string Complaint(string symbol) =>
        symbol switch
        {
            "%" => "There is no remainder. To close a ring, add a constraint between x[0] and x[^1].",
            "×" or "·" or "⋅" =>
                $"'{symbol}' is not an operator here. Write '*' to multiply numbers, or dot(a, b) for vectors.",
            [var c] when char.IsControl(c) || char.IsSurrogate(c) => FormattableString.Invariant(
                $"U+{(int)c:X4} has no meaning in a problem."
            ),
            _ => $"'{symbol}' has no meaning in a problem.",
        };

    /// <summary>Makes keywords of names, and one line break of several.</summary>
    private void Add(Token token)
    {
        int before = tokens.FindLastIndex(earlier => earlier.Kind != TokenKind.LineBreak);
        if (token.IsWord("to") && before >= 0 && tokens[before].IsWord("subject"))
        {
            Span both = tokens[before].Span.To(token.Span);
            tokens.RemoveRange(before, tokens.Count - before);
            tokens.Add(new(TokenKind.SubjectTo, both));
        }
        else if (token.IsWord("where"))
        {
            tokens.Add(token with { Kind = TokenKind.Where });
        }
        else if (token.IsWord("for") && !isDeclared("for"))
        {
            tokens.Add(token with { Kind = TokenKind.For });
        }
        else if (token.Kind != TokenKind.LineBreak || Previous?.Kind != TokenKind.LineBreak)
        {
            tokens.Add(token);
        }
    }

    private Token Next()
    {
        int start = position;
        char c = Peek();
        if (Characters.IsLineBreak(c))
        {
            position++;
            return Make(TokenKind.LineBreak, start);
        }

        if (Previous?.Kind != TokenKind.Dot && UnsupportedSpellings.At(text, position, isDeclared) is { } bad)
        {
            position = bad.Span.End;
            return bad;
        }

        bool isAttached = Previous is { } previous && previous.Span.End == start && previous.Kind.TakesSubscript();
        if (Characters.IsSubscript(c) || At("_{") || (c == '_' && isAttached))
        {
            return Subscript(TokenKind.Subscript, start);
        }

        if (IsNumberAt(0))
        {
            return Number(start);
        }

        if (Characters.IsSuperscript(c) || (c == '⁻' && Characters.IsSuperscript(Peek(1))))
        {
            return Superscript(start);
        }

        if (c == '@' && Characters.StartsName(Peek(1)))
        {
            position++;
            string name = Skip(Characters.ContinuesName);
            return Make(TokenKind.VerbatimName, start, Word.MadeUp(name, new(start, position)));
        }

        return Characters.StartsName(Letter) ? Name(start) : Symbol(start);
    }

    private Token Symbol(int start)
    {
        TokenKind? kind = TakeSymbol();
        if (kind is TokenKind.Oplus or TokenKind.Otimes && (Peek() == '_' || Characters.IsSubscript(Peek())))
        {
            return Subscript(kind == TokenKind.Oplus ? TokenKind.SumOver : TokenKind.ProductOver, start);
        }

        if (kind == TokenKind.Caret && Characters.Symbol(Peek()) == TokenKind.Minus && !IsNumberAt(1))
        {
            position++;
            return Make(TokenKind.Conjugate, start);
        }

        return kind is null ? Make(TokenKind.Bad, start, Complaint(text[start..position])) : Make(kind.Value, start);
    }

    private TokenKind? TakeSymbol()
    {
        foreach ((string symbol, TokenKind kind) in LongSymbols)
        {
            if (At(symbol))
            {
                position += symbol.Length;
                return kind;
            }
        }

        char c = Peek();
        position += char.IsSurrogatePair(text, position) ? 2 : 1;
        return Characters.Symbol(c);
    }

    private Token Number(int start)
    {
        Skip(Characters.IsDigit);
        if (Peek() == '.' && Characters.IsDigit(Peek(1)))
        {
            position++;
            Skip(Characters.IsDigit);
        }

        int toDigits = Characters.Symbol(Peek(1)) is TokenKind.Plus or TokenKind.Minus ? 2 : 1;
        if (Peek() is 'e' or 'E' && Characters.IsDigit(Peek(toDigits)))
        {
            position += toDigits;
            Skip(Characters.IsDigit);
        }

        IEnumerable<char> plain = text[start..position].Select(c => Characters.Symbol(c) == TokenKind.Minus ? '-' : c);
        return Make(TokenKind.Number, start, string.Concat(plain));
    }

    private Token Superscript(int start)
    {
        string sign = At("⁻") ? "-" : "";
        position += sign.Length;
        string digits = string.Concat(Skip(Characters.IsSuperscript).Select(Characters.FromSuperscript));
        return Make(TokenKind.Superscript, start, sign + digits);
    }

    /// <summary>A name keeps its subscripts, as only the binder can tell w_j from a parameter of that name.</summary>
    private Token Name(int start)
    {
        Word name = TakeWord(c => Characters.ContinuesName(c) && !At("_{"));
        if (isDeclared(name.Text))
        {
            return Make(TokenKind.Name, start, name);
        }

        // x₁x₂ is a product, so the name ends with its first lowered letters.
        int lowered = name.EndOfRun(0, c => !Characters.IsSubscript(c));
        name = name.Part(0, name.EndOfRun(lowered, Characters.IsSubscript));
        position = name.Span.End;
        return Make(TokenKind.Name, start, name.WithoutTypesetting());
    }

    private Token Subscript(TokenKind kind, int start)
    {
        Func<char, bool> belongs = At("_") ? Characters.ContinuesName : Characters.IsSubscript;
        List<SubscriptSyntax>? items = At("_{")
            ? BracedSubscripts()
            : SubscriptSyntax.ReadSuffix(TakeWord(belongs).WithoutTypesetting());
        return items is null
            ? Make(TokenKind.Bad, start, "A subscript is an index or a number, as in w_j, x_1 or B_{i,k}.")
            : new(kind, new(start, position)) { Subscripts = items };
    }

    private List<SubscriptSyntax>? BracedSubscripts()
    {
        position += "_{".Length;
        Word inside = TakeWord(c => Characters.ContinuesName(c) || c is ',' or ' ' or '+' or '-' or '−');
        if (!At("}"))
        {
            return null;
        }

        position++;
        return SubscriptSyntax.ReadList(inside.WithoutTypesetting());
    }

    /// <summary>All names and subscripts are read here, so bold and italic letters are plain in each.</summary>
    private Word TakeWord(Func<char, bool> belongs)
    {
        List<(char, Span)> letters = [];
        while (position < text.Length && belongs(Letter))
        {
            int end = position + (char.IsHighSurrogate(Peek()) ? 2 : 1);
            letters.Add((Letter, new(position, end)));
            position = end;
        }

        return new(letters);
    }

    private Token Make(TokenKind kind, int start, string value = "") => new(kind, new(start, position), value);

    private Token Make(TokenKind kind, int start, Word name) => Make(kind, start, name.Text) with { Word = name };

    private bool IsNumberAt(int ahead) =>
        Characters.IsDigit(Peek(ahead)) || (Peek(ahead) == '.' && Characters.IsDigit(Peek(ahead + 1)));

    private char Peek(int ahead = 0) => position + ahead < text.Length ? text[position + ahead] : '\0';

    private bool At(string prefix) => string.CompareOrdinal(text, position, prefix, 0, prefix.Length) == 0;

    private string Skip(Func<char, bool> belongs)
    {
        int start = position;
        while (position < text.Length && belongs(text[position]))
        {
            position++;
        }

        return text[start..position];
    }
}
