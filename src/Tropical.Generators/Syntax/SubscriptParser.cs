using System.Globalization;

namespace Tropical.Generators.Syntax;

/// <summary>Parses what stands in brackets, and the comparisons of such things after <c>for</c>.</summary>
internal sealed class SubscriptParser(TokenStream tokens)
{
    private const int LongestOffset = 6;

    private static readonly Dictionary<TokenKind, string> Comparisons = new()
    {
        [TokenKind.Less] = "<",
        [TokenKind.AtMost] = "<=",
        [TokenKind.Greater] = ">",
        [TokenKind.AtLeast] = ">=",
        [TokenKind.Equal] = "==",
        [TokenKind.NotEqual] = "!=",
    };

    private bool IsAtAnd => tokens.Kind == TokenKind.And || tokens.Current.IsWord("and");

    public List<SubscriptSyntax> List() => tokens.Separated(TokenKind.Comma, Subscript);

    /// <summary>Chains such as 0 &lt; i &lt; k, joined by "and".</summary>
    public List<ConditionSyntax> Conditions()
    {
        List<ConditionSyntax> conditions = [];
        do
        {
            tokens.TakeAndContinue();
            conditions.AddRange(Condition());
        } while (IsAtAnd);

        return conditions;
    }

    private static bool IsWhole(Token token) => token.Kind == TokenKind.Number && token.Text.All(Characters.IsDigit);

    private List<ConditionSyntax> Condition()
    {
        bool isNegated = tokens.Kind == TokenKind.Not;
        if (isNegated)
        {
            tokens.Take();
        }

        SubscriptSyntax left = Compared();
        if (IsAtAnd || tokens.Kind.EndsStatement())
        {
            return [new(left, isNegated ? "==" : "!=", new("0", left.Span, Origin: 0), IsOfFlag: true)];
        }

        if (isNegated || !Comparisons.ContainsKey(tokens.Kind))
        {
            throw tokens.Unexpected(isNegated ? "'and' or the end of the constraint" : ConditionSyntax.Expected);
        }

        List<ConditionSyntax> chain = [];
        while (Comparisons.TryGetValue(tokens.Kind, out string? symbol))
        {
            tokens.TakeAndContinue();
            SubscriptSyntax right = Compared();
            chain.Add(new(left, symbol, right));
            left = right;
        }

        return chain;
    }

    /// <summary>A side of a condition. Unlike a subscript it may be negative, or true or false.</summary>
    private SubscriptSyntax Compared()
    {
        Token first = tokens.Current;
        if (first.Kind == TokenKind.Minus && IsOffset(tokens.Peek(1)))
        {
            tokens.Take();
            return new("0", first.Span.To(tokens.Current.Span), Origin: 0) { Offset = -TakeOffset() };
        }

        bool isBool = first.IsWord("true") || first.IsWord("false");
        return isBool ? new(first.IsWord("true") ? "1" : "0", tokens.Take().Span, Origin: 0) : Subscript();
    }

    private SubscriptSyntax Subscript()
    {
        Token first = tokens.Current;
        SubscriptSyntax subscript = Start();
        while (tokens.Kind is TokenKind.Plus or TokenKind.Minus && IsOffset(tokens.Peek(1)))
        {
            int sign = tokens.Take().Kind == TokenKind.Plus ? 1 : -1;
            subscript = subscript with { Offset = subscript.Offset + (sign * TakeOffset()) };
        }

        if (tokens.Kind.IsOperator())
        {
            Token last = tokens
                .From(tokens.Position)
                .TakeWhile(token => token.Kind != TokenKind.CloseBracket && !token.Kind.EndsStatement())
                .Last();
            throw new MistakeException(
                MistakeKind.NotSupported,
                "An index can have a whole number added or subtracted, as in x[i+1]. "
                    + "Compute any other before the call, and pass it as data, as in x[to[e]].",
                first.Span.To(last.Span)
            );
        }

        return subscript with
        {
            Span = first.Span.To(tokens.Previous.Span),
        };
    }

    private static bool IsOffset(Token token) => IsWhole(token) && token.Text.Length <= LongestOffset;

    private int TakeOffset() => int.Parse(tokens.Take().Text, CultureInfo.InvariantCulture);

    private SubscriptSyntax Start()
    {
        Token first = tokens.Current;
        if (first.Kind == TokenKind.Caret && IsOffset(tokens.Peek(1)))
        {
            tokens.Take();
            return new("^", first.Span, Origin: 0) { Offset = -TakeOffset() };
        }

        if (!first.Kind.IsName() && !IsWhole(first))
        {
            throw tokens.Unexpected("an index or a whole number from 0");
        }

        tokens.Take();
        Node? element = first.Kind.IsName() ? Element(first.AsName()) : null;
        return element is null or NameNode { IsVerbatim: false }
            ? new(first.Text, first.Span, Origin: 0)
            : new(element is NameNode ? first.Text : element.Span.Quote(tokens.Text), element.Span, Origin: 0)
            {
                From = element,
            };
    }

    /// <summary>A name with the brackets and members that follow it.</summary>
    private Node Element(Node node)
    {
        int nesting = tokens.Nesting;
        while (tokens.Kind == TokenKind.OpenBracket || (tokens.Kind == TokenKind.Dot && tokens.Peek(1).Kind.IsName()))
        {
            tokens.Deepen(tokens.Current);
            if (tokens.Kind == TokenKind.Dot)
            {
                tokens.Take();
                NameNode member = tokens.Take().AsName();
                node = new MemberNode(node.Span.To(member.Span), node, member);
                continue;
            }

            List<SubscriptSyntax> inner = tokens.Bracketed(List, out Span brackets);
            node = new ElementNode(node.Span.To(brackets), node, inner);
        }

        tokens.Nesting = nesting;
        return node;
    }
}
