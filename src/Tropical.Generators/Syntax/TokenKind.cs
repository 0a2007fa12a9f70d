namespace Tropical.Generators.Syntax;

internal enum TokenKind
{
    Name,

    /// <summary>A name after <c>@</c>, which is taken whole and is never a keyword.</summary>
    VerbatimName,
    Number,
    Zero,
    One,
    Superscript,
    Subscript,
    Conjugate,
    Caret,
    Oplus,
    Otimes,
    SumOver,
    ProductOver,
    Plus,
    Minus,
    Star,
    Slash,
    Bar,
    Dot,
    OpenParen,
    CloseParen,
    OpenBracket,
    CloseBracket,
    OpenBrace,
    CloseBrace,
    Comma,
    Semicolon,
    AtMost,
    AtLeast,
    Equal,
    Less,
    Greater,
    NotEqual,
    Not,
    And,
    For,
    SubjectTo,
    Where,
    LineBreak,
    Bad,
    End,
}

/// <summary>The groups that tokens fall into.</summary>
internal static class TokenKinds
{
    public static bool IsName(this TokenKind kind) => kind is TokenKind.Name or TokenKind.VerbatimName;

    public static bool IsSemifieldOperator(this TokenKind kind) => kind is TokenKind.Oplus or TokenKind.Otimes;

    public static bool IsOperator(this TokenKind kind) =>
        kind.IsSemifieldOperator() || kind is TokenKind.Plus or TokenKind.Minus or TokenKind.Star or TokenKind.Slash;

    public static bool IsRelation(this TokenKind kind) =>
        kind is TokenKind.AtMost or TokenKind.AtLeast or TokenKind.Equal;

    public static bool EndsSection(this TokenKind kind) =>
        kind is TokenKind.SubjectTo or TokenKind.Where or TokenKind.End;

    public static bool EndsStatement(this TokenKind kind) =>
        kind.EndsSection() || kind is TokenKind.Comma or TokenKind.LineBreak;

    public static bool TakesSubscript(this TokenKind kind) =>
        kind.IsName()
        || kind is TokenKind.CloseParen or TokenKind.CloseBracket or TokenKind.Conjugate or TokenKind.Subscript;

    /// <summary>How a token changes the number of open parentheses and square brackets.</summary>
    public static int DepthChange(this TokenKind kind) =>
        kind switch
        {
            TokenKind.OpenParen or TokenKind.OpenBracket => 1,
            TokenKind.CloseParen or TokenKind.CloseBracket => -1,
            _ => 0,
        };
}
