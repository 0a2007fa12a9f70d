namespace Tropical.Generators.Ir;

/// <summary>Writes expressions in the ordinary notation, for people to read in comments and messages.</summary>
/// <param name="subscript">How to write a subscript, or null where it is written as it was.</param>
internal sealed class Notation(Func<Subscript, string?>? subscript = null)
{
    private const int Additive = 1;
    private const int Multiplicative = 2;
    private const int Tight = 3;

    public static Notation Plain { get; } = new();

    /// <summary>A semifield product of named things, such as "x1 - 2 * x2" or "x1 / x2^2".</summary>
    public static string Product(Semifield semifield, IEnumerable<(string Name, Rational Exponent)> factors)
    {
        (string times, string over, string inverse) = semifield.IsTimes ? (" * ", " / ", "1 / ") : (" + ", " - ", "-");
        string text = "";
        foreach ((string name, Rational exponent) in factors.OrderBy(factor => factor.Exponent.Sign < 0))
        {
            if (exponent.IsZero)
            {
                continue;
            }

            string before = (text.Length == 0, exponent.Sign > 0) switch
            {
                (true, true) => "",
                (true, false) => inverse,
                (false, true) => times,
                (false, false) => over,
            };
            string power = semifield.IsTimes ? $"{name}^{Exponent(exponent.Abs)}" : $"{exponent.Abs} * {name}";
            text += before + (exponent.Abs == 1 ? name : power);
        }

        return text.Length > 0 ? text : Words.Number(semifield.One);
    }

    public string Of(Expr expr) => Of(expr, 0);

    public string Of(Condition condition)
    {
        bool isOfFlag =
            condition is { Left.From.IsFlag: true, Symbol: "==" or "!=", Right: { IsConstant: true, Number: 0 } };
        return isOfFlag
            ? (condition.Symbol == "==" ? "!" : "") + Of(condition.Left)
            : $"{Of(condition.Left)} {condition.Symbol} {Of(condition.Right)}";
    }

    public string Of(Subscript at)
    {
        string offset = at.Offset == 0 ? "" : (at.Offset > 0 ? "+" : "") + Words.Number(at.Offset);
        return subscript?.Invoke(at)
            ?? at switch
            {
                { IsConstant: true } => Words.Number(at.Number),
                { From.Op: Op.Length, Offset: < 0 } => "^" + Words.Number(-at.Offset),
                { From: { } source } => Of(source) + offset,
                _ => at.Name + offset,
            };
    }

    private static string Exponent(Rational exponent) => exponent.IsInteger ? exponent.ToString() : $"({exponent})";

    private string Of(Expr expr, int outer)
    {
        (string text, int strength) = expr.Op switch
        {
            Op.Datum or Op.Unknown => (Element(expr), Tight),
            Op.Number => (expr.Value.ToString(), expr.Value.ToString().Contains('/') ? Multiplicative : Tight),
            Op.Infinity => (expr.Value.Sign > 0 ? "∞" : "-∞", Tight),
            Op.Add => (Sum(expr), Additive),
            Op.Negate => ("-" + Of(expr.Operand, Multiplicative), Multiplicative),
            Op.Multiply => (Product(expr), Multiplicative),
            Op.Divide => ($"{Of(expr.Operand, Multiplicative)} / {Of(expr.Operands[1], Tight)}", Multiplicative),
            Op.Power when expr.Value == Rational.Half => ($"sqrt({Of(expr.Operand)})", Tight),
            Op.Power => ($"{Of(expr.Operand, Tight)}^{Exponent(expr.Value)}", Multiplicative),
            Op.Abs => ($"|{Of(expr.Operand)}|", Tight),
            Op.Max or Op.Min => (
                $"{Operator.Of(expr.Op).Noun}({Words.Commas(expr.Operands.Select(operand => Of(operand)))})",
                Tight
            ),
            Op.Reduce => ($"{expr.Reduction!.Operator.Noun}_{expr.Reduction.Index}({Of(expr.Operand)})", Tight),
            Op.Raise => ($"{Of(expr.Operand, Tight)}^{Of(expr.Operands[1], Tight)}", Multiplicative),
            Op.Log => ($"log({Of(expr.Operand)})", Tight),
            Op.Length => (expr.Axis!.Origin + ".Length", Tight),
            Op.When => ($"({Of(expr.Operand)} for {Of(expr.Condition!)})", Tight),
        };
        return strength < outer ? $"({text})" : text;
    }

    private string Element(Expr datum)
    {
        string indices = Words.Commas(datum.Subscripts.Select(Of));
        string brackets = datum.Parameter!.Container == Container.None ? "" : $"[{indices}]";
        IEnumerable<Member> written = datum.Path.Where(member => member != Member.OfFlag);
        return datum.Parameter.Name + brackets + string.Concat(written.Select(member => "." + member.Name));
    }

    private string Product(Expr product)
    {
        ILookup<bool, Expr> byDivisor = product.Operands.ToLookup(factor =>
            factor.Op == Op.Power && factor.Value == -1
        );
        IEnumerable<string> factors = byDivisor[false].Select(factor => Of(factor, Multiplicative));
        IEnumerable<string> divisors = byDivisor[true].Select(divisor => " / " + Of(divisor.Operand, Tight));
        return string.Join(" * ", factors.DefaultIfEmpty("1")) + string.Concat(divisors);
    }

    private string Sum(Expr sum)
    {
        static bool IsSubtracted(Expr term) => term.Op == Op.Negate || term.IsNegativeNumber;

        // "p - x" reads better than "-x + p".
        List<Expr> terms = [.. sum.Operands];
        int first = Math.Max(0, terms.FindIndex(term => !IsSubtracted(term)));
        string text = Of(terms[first], Additive);
        terms.RemoveAt(first);
        foreach (Expr term in terms)
        {
            text += IsSubtracted(term)
                ? " - " + Of(Expr.Unary(Op.Negate, term, default), Multiplicative)
                : " + " + Of(term, Additive);
        }

        return text;
    }
}
