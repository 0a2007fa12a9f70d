using Tropical.Generators.Forms;
using Tropical.Generators.Ir;
using Tropical.Generators.Plans;
using Tropical.Generators.Shared;

namespace Tropical.Generators.Checks;

/// <summary>Evaluates the data of one call, as far as its arguments are known, with a solver's rounding.</summary>
internal sealed class Call(ConvexProblem problem, IReadOnlyList<Argument?> arguments, CancellationToken cancellation)
    : IKnownData
{
    private const int MostDescribed = 16;

    /// <summary>How many more elements this call may look at. Past that they count as not known.</summary>
    private int budget = 200_000;

    public ConvexProblem Problem => problem;

    public CancellationToken Cancellation => cancellation;

    /// <summary>The length of each dimension that is known, and the parameter that said so.</summary>
    public Dictionary<Dimension, (int Length, Parameter From)> Lengths { get; } = [];

    private Semifield Semifield => problem.Semifield;

    private NumberType Number => problem.Declared.Number;

    public Argument? this[Parameter parameter] => arguments[parameter.Ordinal];

    public int? Length(Dimension dimension) =>
        dimension.Whole is { } whole
            ? (Length(whole) is { } all ? Math.Max(all - dimension.Shortfall, 0) : null)
            : dimension.Size ?? (Lengths.TryGetValue(dimension.Root, out var known) ? known.Length : null);

    public IEnumerable<Places> Each(IEnumerable<Subscript> indices, Places outer)
    {
        IEnumerable<Places> all = [outer];
        foreach (Subscript index in indices)
        {
            IEnumerable<int> values = Enumerable.Range(0, Length(index.Dimension!) ?? 0).TakeWhile(_ => Spend());
            all = all.SelectMany(places => values.Select(value => places.With(index, value)));
        }

        return all;
    }

    public long? Place(Subscript subscript, Places places) =>
        subscript.From switch
        {
            null => places[subscript],
            { Axis: { } axis } => Length(axis) + subscript.Offset,
            var datum => (long?)Passed(datum, places) + subscript.Offset,
        };

    public bool? Holds(Condition test, Places places) =>
        Place(test.Left, places) is { } left && Place(test.Right, places) is { } right ? test.Holds(left, right) : null;

    /// <summary>A datum as it was passed, before it is made the solver's type.</summary>
    public double? Passed(Expr datum, Places places)
    {
        Argument? argument = this[datum.Parameter!];
        if (datum.Subscripts.Count > 0)
        {
            long? at = Place(datum.Subscripts[0], places);
            if (datum.Subscripts is [_, var column] && datum.Parameter!.Row is not null)
            {
                (argument, at) = (argument?.At(at), Place(column, places));
            }
            else if (datum.Subscripts is [_, var flat])
            {
                at = (at * Length(problem.Layout.AxesOf(datum.Parameter!)[1])) + Place(flat, places);
            }

            argument = argument?.At(at);
        }

        foreach (Member member in datum.Path)
        {
            argument =
                argument?.Members is { } members && members.TryGetValue(member.Access, out Argument? part)
                    ? part
                    : null;
        }

        return argument?.Number;
    }

    /// <summary>The value of an expression of the data, or null if any part of it is not known.</summary>
    public Inexact? Value(Expr expr, Places places)
    {
        if (!Spend())
        {
            return null;
        }

        if (expr.Reduction is { } reduction)
        {
            List<Inexact> elements = Known(Each([reduction.Index], places).Select(inner => Value(expr.Operand, inner)));
            return elements.Count == Length(reduction.Index.Dimension!)
                ? reduction.Operator.Evaluate([Inexact.Exact(reduction.Operator.OfNothing), .. elements])
                : null;
        }

        if (expr.Condition is { } test)
        {
            return Holds(test, places) is { } holds ? Value(expr.Operands[holds ? 0 : 1], places) : null;
        }

        if (expr.Axis is { } axis)
        {
            return Length(axis) is { } length ? Inexact.Exact(length) : null;
        }

        if (expr.Operands.Count > 0)
        {
            List<Inexact> operands = Known(expr.Operands.Select(operand => Value(operand, places)));
            return operands.Count == expr.Operands.Count ? Operator.Of(expr.Op).Evaluate(operands, expr.Value) : null;
        }

        if (expr.Op == Op.Datum)
        {
            return Passed(expr, places) is { } number ? Read(expr.Kind, number) : null;
        }

        return expr.Op == Op.Infinity ? Inexact.Exact(expr.Value.Sign * double.PositiveInfinity) : Constant(expr.Value);
    }

    /// <summary>A coefficient, in which a ⊕ is taken over those of its elements that are known.</summary>
    /// <param name="fallback">What stands for an atom that is not known, if anything.</param>
    public Estimate Estimate(Monomial monomial, Places places, Inexact? fallback = null)
    {
        var estimate = new Estimate(Constant(monomial.Constant), IsZero: false, []);
        foreach ((Atom atom, Rational exponent) in monomial.Factors)
        {
            Estimate factor = atom.Body is null
                ? new(InSemifield(Value(atom.Value, places)) ?? fallback, IsZero: false, [(atom, places)])
                : Oplus(atom.Index, atom.Body, places);
            Inexact? power = factor.Least is { } value ? Semifield.Power(value, exponent) : null;
            bool isZero = factor.IsZero || (atom.Value.Reduction is null && power?.Value == Semifield.Zero);
            estimate = new(
                estimate.Least is { } product && power is { } next ? Semifield.Multiply(product, next) : null,
                estimate.IsZero || isZero,
                [.. estimate.Elements, .. factor.Elements]
            );
        }

        return estimate;
    }

    public Inexact Least(Monomial coefficient, Places places) => OrZero(Estimate(coefficient, places).Least);

    /// <summary>A number moved towards 𝟘 by its allowance, or 𝟘 if it is not known.</summary>
    public double Loosen(Inexact? value) => OrZero(value).Loosened(Semifield.Doubles);

    /// <summary>Says what the data of some atoms are, as in "d[1] = -5".</summary>
    public string Describe(IEnumerable<(Atom Atom, Places Places)> elements)
    {
        List<string> all = [];
        foreach ((Atom atom, Places places) in elements)
        {
            foreach (Expr datum in atom.Value.Data.Where(datum => datum.FreeIndices.All(places.Has)))
            {
                if (Passed(datum, places) is { } value)
                {
                    string shown = datum.IsFlag ? (value == 0 ? "false" : "true") : Show(datum.Kind, value);
                    all.Add($"{places.Notation.Of(datum)} = {shown}");
                }
            }
        }

        all = [.. all.Distinct()];
        return Words.List(all.Count > MostDescribed ? [.. all.Take(MostDescribed), "others"] : all);
    }

    private static string Show(NumberKind kind, double value) =>
        kind switch
        {
            _ when !kind.IsTime() => (NumberType.Of(kind) ?? NumberType.Double).Digits(value),
            _ when double.IsInfinity(value) => $"{kind}.{(value > 0 ? "MaxValue" : "MinValue")}",
            NumberKind.TimeSpan => new TimeSpan((long)value).ToString(),
            _ => new DateTime(Math.Max(0, Math.Min((long)value, DateTime.MaxValue.Ticks))).ToString(
                "yyyy-MM-dd HH:mm:ss.FFFFFFF",
                System.Globalization.CultureInfo.InvariantCulture
            ) + (kind == NumberKind.DateTimeOffset ? " UTC" : ""),
        };

    private static List<Inexact> Known(IEnumerable<Inexact?> values) => [.. values.OfType<Inexact>()];

    private Inexact OrZero(Inexact? value) =>
        value is { } known && !double.IsNaN(known.Value) ? known : Inexact.Exact(Semifield.Zero);

    private Inexact Read(NumberKind kind, double number)
    {
        if (!kind.IsInteger())
        {
            return (kind == NumberKind.Float ? NumberType.Float : Number).Rounded(number);
        }

        bool isNoLimit =
            kind == NumberKind.Int && number is int.MaxValue or uint.MaxValue && Number.Round(number) != number;
        return Inexact.Exact(isNoLimit ? double.PositiveInfinity : number);
    }

    private Estimate Oplus(Subscript index, Monomial body, Places places)
    {
        List<Estimate> elements = [.. Each([index], places).Select(inner => Estimate(body, inner))];
        int direction = Semifield.Doubles.Direction;
        Estimate? best = elements.OrderByDescending(element => Loosen(element.Least) * direction).FirstOrDefault();
        bool isZero = elements.Count == Length(index.Dimension!) && elements.TrueForAll(element => element.IsZero);
        return new(best?.Least, isZero, best?.Elements ?? []);
    }

    /// <summary>A number as large as MaxValue is an infinity, and in a times semifield −0 is 0.</summary>
    private Inexact? InSemifield(Inexact? number)
    {
        if (number is not { } known)
        {
            return null;
        }

        if (Math.Abs(known.Value) >= Number.MaxValue)
        {
            return Inexact.Exact(known.Value * double.PositiveInfinity);
        }

        return Semifield.IsTimes ? Inexact.Abs(known) : known;
    }

    private Inexact Constant(Rational constant) =>
        problem.Declared.IsExact(constant)
            ? Inexact.Exact(constant.ToDouble())
            : problem.Declared.ConstantType.Rounded(constant.ToDouble());

    private bool Spend()
    {
        cancellation.ThrowIfCancellationRequested();
        return --budget > 0;
    }
}
