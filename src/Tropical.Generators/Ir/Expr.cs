namespace Tropical.Generators.Ir;

/// <summary>
/// A scalar in ordinary arithmetic, which is what binding makes of both notations. Expressions are equal, and ordered,
/// by what they compute and not by where they were written. Making one does arithmetic on constants, exactly.
/// </summary>
internal sealed class Expr : IEquatable<Expr>, IComparable<Expr>
{
    /// <summary>A whole power of a constant is worked out if the exponent is less than this.</summary>
    public const int ExactPowers = 65;

    private readonly int hash;

    /// <summary>The comparison of a <see cref="Op.When"/>, which is between its two subscripts.</summary>
    private readonly string? symbol;

    /// <summary>How deep operations, and how deep reductions, are nested in it.</summary>
    private readonly int depth;
    private readonly int reductionDepth;

    private Expr(
        Op op,
        Span span,
        Expr[] operands,
        Rational value = default,
        Parameter? parameter = null,
        EquatableArray<Member> path = default,
        EquatableArray<Subscript> subscripts = default,
        Reduction? reduction = null,
        string? symbol = null
    )
    {
        (Op, Span, Operands, Value) = (op, span, operands, value);
        (Parameter, Path, Subscripts, Reduction, this.symbol) = (parameter, path, subscripts, reduction, symbol);
        hash = (op, value, parameter?.Ordinal, path, subscripts, reduction).GetHashCode();
        HasUnknown = op == Op.Unknown;
        Size = 1;
        foreach (Expr operand in operands)
        {
            hash = unchecked((hash * 1_000_003) + operand.hash);
            HasUnknown |= operand.HasUnknown;
            Size += operand.Size;
            depth = Math.Max(depth, operand.depth + 1);
            reductionDepth = Math.Max(reductionDepth, operand.reductionDepth);
        }

        reductionDepth += reduction is null ? 0 : 1;
        FreeIndices = FindFreeIndices();
        RequireWithinLimits();
    }

    public Op Op { get; }

    public Span Span { get; }

    public IReadOnlyList<Expr> Operands { get; }

    public Rational Value { get; }

    public Parameter? Parameter { get; }

    /// <summary>The members that lead from an element of the parameter to the number.</summary>
    public EquatableArray<Member> Path { get; }

    /// <summary>Which element of the parameter.</summary>
    public EquatableArray<Subscript> Subscripts { get; }

    /// <summary>Null unless it is an <see cref="Op.Reduce"/>.</summary>
    public Reduction? Reduction { get; }

    /// <summary>Null unless it is an <see cref="Op.When"/>.</summary>
    public Condition? Condition => symbol is null ? null : new(Subscripts[0], symbol, Subscripts[1]);

    /// <summary>Null unless it is an <see cref="Op.Length"/>.</summary>
    public Dimension? Axis => Op == Op.Length ? Subscripts[0].Dimension : null;

    public IReadOnlyList<Subscript> FreeIndices { get; }

    public bool HasUnknown { get; }

    /// <summary>The number of operations, counting shared ones each time.</summary>
    public long Size { get; }

    public bool HasReduction => reductionDepth > 0;

    /// <summary>The only or the first operand.</summary>
    public Expr Operand => Operands[0];

    /// <summary>What combines its operands or, in a reduction, its operand's values.</summary>
    public Op Combiner => Reduction?.Kind ?? Op;

    /// <summary>The declared type of a datum.</summary>
    public DataType Type => Path.Count > 0 ? Path[Path.Count - 1].Type : Parameter!.Type;

    /// <summary>Whether it is a bool of the data, read as 1 or 0.</summary>
    public bool IsFlag => Path is [.., var last] && last == Member.OfFlag;

    public NumberKind Kind => Type.Number!.Value;

    /// <summary>Whether it is an integer whatever the data, as long as its unknowns are.</summary>
    public bool IsWhole =>
        AndDescendants()
            .All(part =>
                part.Op switch
                {
                    Op.Datum => part.Kind.IsInteger(),
                    Op.Number => part.Value.IsInteger,
                    _ => part.Op is not (Op.Divide or Op.Power or Op.Log),
                }
            );

    public bool IsNegativeNumber => this is { Op: Op.Number, Value.Sign: < 0 };

    public IEnumerable<Expr> Data => AndDescendants().Where(expr => expr.Op == Op.Datum).Distinct();

    public static Expr Number(Rational value, Span span = default) => new(Op.Number, span, [], value);

    public static Expr Infinity(int sign, Span span = default) => new(Op.Infinity, span, [], sign);

    public static Expr Read(
        Parameter parameter,
        EquatableArray<Subscript> subscripts,
        EquatableArray<Member> path,
        Span span
    ) => new(parameter.IsUnknown ? Op.Unknown : Op.Datum, span, [], default, parameter, path, subscripts);

    public static Expr Unary(Op op, Expr operand, Span span) =>
        (op, operand.Op) switch
        {
            (Op.Negate, Op.Negate) => operand.Operand,
            (Op.Negate, Op.Number or Op.Infinity) => new(operand.Op, span, [], -operand.Value),
            (Op.Abs, Op.Number or Op.Infinity) => new(operand.Op, span, [], operand.Value.Abs),
            _ => new(op, span, [operand]),
        };

    /// <summary>A sum, product, maximum or minimum of one or more operands.</summary>
    public static Expr Many(Op op, IEnumerable<Expr> operands, Span span)
    {
        // Only maxima and minima are flattened, as regrouping a sum would change its rounding.
        Operator operation = Operator.Of(op);
        bool IsFlattened(Expr operand) => operand.Op == op && operation.IsIdempotent && !operand.HasUnknown;
        Expr[] all = [.. operands.SelectMany(operand => IsFlattened(operand) ? operand.Operands : [operand])];
        if (all.Length == 1)
        {
            return all[0];
        }

        return all.All(operand => operand.Op == Op.Number)
            ? all.Aggregate((a, b) => Number(operation.Fold!(a.Value, b.Value), span))
            : new(op, span, all);
    }

    public static Expr Divide(Expr dividend, Expr divisor, Span span)
    {
        if (divisor is { Op: Op.Number, Value.IsZero: true })
        {
            throw new MistakeException(MistakeKind.Semifield, "This divides by zero.", span);
        }

        return dividend.Op == Op.Number && divisor.Op == Op.Number
            ? Number(dividend.Value / divisor.Value, span)
            : new(Op.Divide, span, [dividend, divisor]);
    }

    public static Expr Power(Expr operand, Rational exponent, Span span)
    {
        if (exponent == 1 || exponent.IsZero)
        {
            return exponent.IsZero ? Number(1, span) : operand;
        }

        bool isExact = exponent.IsInteger && exponent.Abs < ExactPowers;
        return operand switch
        {
            { Op: Op.Number, Value.IsZero: true } => exponent.Sign > 0 ? operand : Infinity(1, span),
            { Op: Op.Infinity, Value.Sign: > 0 } => exponent.Sign > 0 ? operand : Number(0, span),
            { IsNegativeNumber: true } when !exponent.IsInteger => throw new MistakeException(
                MistakeKind.Semifield,
                "A negative number has no root.",
                span
            ),
            { Op: Op.Number } when exponent == Rational.Half && operand.Value.ExactRoot is { } root => Number(
                root,
                span
            ),
            { Op: Op.Number } when isExact => Number(operand.Value.Pow((int)exponent.Numerator), span),
            { Op: Op.Power } when operand.Value == -1 && exponent == -1 => operand.Operand,
            _ => new(Op.Power, span, [operand], exponent),
        };
    }

    public static Expr Reduce(Op kind, Subscript index, Expr body, Span span) =>
        new(Op.Reduce, span, [body], reduction: new(kind, index));

    public static Expr Raise(Expr operand, Expr exponent, Span span) => new(Op.Raise, span, [operand, exponent]);

    public static Expr Length(Dimension axis, Span span) =>
        axis.Size is { } size ? Number(size, span) : new(Op.Length, span, [], subscripts: [Subscript.Row(axis.Root)]);

    public static Expr When(IEnumerable<Condition> conditions, Expr then, Expr otherwise)
    {
        foreach (Condition test in conditions.Reverse())
        {
            then = test.Outcome switch
            {
                true => then,
                false => otherwise,
                null => new(
                    Op.When,
                    then.Span,
                    [then, otherwise],
                    subscripts: [test.Left, test.Right],
                    symbol: test.Symbol
                ),
            };
        }

        return then;
    }

    /// <summary>The same operation on other operands.</summary>
    public Expr With(IEnumerable<Expr> operands) =>
        new(Op, Span, [.. operands], Value, Parameter, Path, Subscripts, Reduction, symbol);

    /// <summary>As it was written, without the conditions that the compiler has put inside it.</summary>
    public Expr WithoutConditions() =>
        Op == Op.When ? Operand.WithoutConditions()
        : Operands.Count == 0 ? this
        : With(Operands.Select(operand => operand.WithoutConditions()));

    /// <summary>It and all that it is computed from, the data in its subscripts included.</summary>
    public IEnumerable<Expr> AndDescendants()
    {
        var pending = new Stack<Expr>([this]);
        while (pending.Count > 0)
        {
            Expr next = pending.Pop();
            yield return next;
            for (int i = next.Subscripts.Count - 1; i >= 0; i--)
            {
                if (next.Subscripts[i].From is { } source)
                {
                    pending.Push(source);
                }
            }

            for (int i = next.Operands.Count - 1; i >= 0; i--)
            {
                pending.Push(next.Operands[i]);
            }
        }
    }

    public Expr Replace(Subscript index, Subscript replacement)
    {
        if (!FreeIndices.Contains(index))
        {
            return this;
        }

        Expr[] operands = [.. Operands.Select(operand => operand.Replace(index, replacement))];
        Subscript[] subscripts = [.. Subscripts.Select(subscript => subscript.Replace(index, replacement))];
        return new(Op, Span, operands, Value, Parameter, Path, new(subscripts), Reduction, symbol);
    }

    /// <summary>
    /// The same expression with its operands in order, and its reductions' indices named by their depth.
    /// </summary>
    public Expr Canonical()
    {
        if (Reduction is { } reduction)
        {
            // The depth is unique among the indices around and inside this one, so renaming captures nothing.
            Subscript index = reduction.Index.OfDepth(reductionDepth);
            return Reduce(reduction.Kind, index, Operand.Replace(reduction.Index, index).Canonical(), Span);
        }

        if (Operands.Count == 0)
        {
            return this;
        }

        IEnumerable<Expr> operands = Operands.Select(operand => operand.Canonical());
        bool commutes = Op is Op.Add or Op.Multiply or Op.Max or Op.Min;
        return With(commutes ? operands.OrderBy(operand => operand) : operands);
    }

    public bool Equals(Expr? other) => other is not null && hash == other.hash && CompareTo(other) == 0;

    public override bool Equals(object? obj) => Equals(obj as Expr);

    public override int GetHashCode() => hash;

    public int CompareTo(Expr? other)
    {
        if (other is null || ReferenceEquals(this, other))
        {
            return other is null ? 1 : 0;
        }

        int order = Head().CompareTo(other.Head());
        order = order != 0 ? order : string.CompareOrdinal(symbol, other.symbol);
        order = order != 0 ? order : Order.Compare(Subscripts, other.Subscripts);
        order =
            order != 0 ? order : Order.Compare(Path, other.Path, (a, b) => string.CompareOrdinal(a.Access, b.Access));
        return order != 0 ? order : Order.Compare(Operands, other.Operands);
    }

    private (int, int, Subscript, int, Rational) Head() =>
        ((int)Op, (int)Combiner, Reduction?.Index ?? default, Parameter?.Ordinal ?? 0, Value);

    private IReadOnlyList<Subscript> FindFreeIndices()
    {
        IReadOnlyList<Subscript> free =
            Subscripts.Count == 0 || Op == Op.Length ? [] : [.. Subscripts.SelectMany(at => at.Indices).Distinct()];
        foreach (Expr operand in Operands)
        {
            // Most operands have the same one index, so the list is shared where it can be.
            if (free.Count == 0)
            {
                free = operand.FreeIndices;
            }
            else if (!operand.FreeIndices.All(free.Contains))
            {
                free = [.. free.Union(operand.FreeIndices)];
            }
        }

        return Reduction is null ? free : [.. free.Where(index => index != Reduction.Index)];
    }

    private void RequireWithinLimits()
    {
        if (Size > Limits.Expansion)
        {
            throw Budget.Exceeded(Span);
        }

        if (!Value.IsZero && Value.Digits > Limits.Digits)
        {
            throw new MistakeException(
                MistakeKind.TooLarge,
                $"This number has more than {Limits.Digits} digits.",
                Span
            );
        }

        if (depth > Limits.Depth)
        {
            string message = $"Written out, this is nested more than {Limits.Depth} deep.";
            throw new MistakeException(MistakeKind.TooLarge, message, Span);
        }
    }
}
