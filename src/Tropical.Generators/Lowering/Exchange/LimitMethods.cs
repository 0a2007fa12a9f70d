using Tropical.Generators.Code;
using Tropical.Generators.Forms;
using Tropical.Generators.Ir;
using Tropical.Generators.Plans;

namespace Tropical.Generators.Lowering;

/// <summary>
/// The two methods for one limit. One finds the element that is worst at the exchange's point, and the other offers
/// the row that an element has there.
/// </summary>
internal sealed class LimitMethods
{
    private readonly SolverClass solver;
    private readonly Variable exchange;
    private readonly List<Variable> inputs;
    private readonly string name;
    private readonly bool hasFixedSizes;

    /// <param name="exchange">The parameter by which they get the exchange.</param>
    public LimitMethods(SolverClass solver, Entry entry, ExchangePlan plan, int number, Variable exchange)
    {
        Limit limit = plan.Limits[number];
        hasFixedSizes = ReferenceEquals(limit, plan.SumOfFixedSize);
        (this.solver, Limit, Number, this.exchange) = (solver, limit, number, exchange);
        name = limit.Statement == 0 ? "Objective" : "Constraint" + Words.Number(limit.Statement);
        HashSet<Parameter> needed = solver.ParametersFor([limit.WithConditions], limit.Indices);
        inputs = [.. solver.VariablesOf(solver.Parameters.Where(needed.Contains)), .. entry.Extras];
        Indices = [.. limit.Indices.Select(index => new Variable(index.Name, Types.Int))];

        Offer = solver.Add(
            new Method("Offer" + name, Types.Void, [.. inputs, .. Indices, exchange])
            {
                Comment =
                    $"Offers the piece of {Words.Shorten(Notation.Plain.Of(limit.Value))} that is attained at the "
                    + "point.",
            }
        );
        WriteOffer(Offer.Body);
        Search = Indices.Count == 0 ? Offer : AddSearch();
    }

    public Limit Limit { get; }

    public int Number { get; }

    /// <summary>The parameters by which <see cref="Offer"/> is told the element.</summary>
    public IReadOnlyList<Variable> Indices { get; }

    public Method Offer { get; }

    /// <summary>Offers whatever the exchange wants of the limit in one pass.</summary>
    public Method Search { get; }

    /// <summary>The relative allowance of its data: none for integers that are only added and multiplied.</summary>
    private double Allowance
    {
        get
        {
            List<Expr> parts = [.. Limit.Value.AndDescendants()];
            List<NumberKind> kinds = [.. parts.Where(part => part.Op == Op.Datum).Select(datum => datum.Kind)];
            bool isWhole =
                kinds.TrueForAll(NumberKinds.IsInteger)
                && parts.TrueForAll(part =>
                    part.Op is not (Op.Divide or Op.Power or Op.Log)
                    && (part.Op != Op.Number || solver.Problem.IsExact(part.Value))
                );
            bool hasFloats = kinds.Contains(NumberKind.Float) || solver.Problem.ConstantType == NumberType.Float;
            return isWhole ? 0 : (hasFloats ? Shared.Magnitudes.FloatAllowance : Shared.Magnitudes.DoubleAllowance);
        }
    }

    /// <summary>Declares the coordinates that the limit has. The others are never asked for.</summary>
    private List<Expression> DeclarePoint(Body body, CodeType type)
    {
        HashSet<Coordinate> used =
        [
            .. Limit.Value.AndDescendants().Where(part => part.Op == Op.Unknown).Select(Coordinate.Of),
        ];
        bool needsCast = type == Types.Number && solver.Number != NumberType.Double;
        Expression Declare(Coordinate coordinate, int place)
        {
            Expression value = needsCast ? exchange.At(Types.Double, place).As(type) : exchange.At(type, place);
            return used.Contains(coordinate) ? body.Declare(coordinate.ShortName, value) : value;
        }

        return [.. solver.Plan.Problem.Coordinates.Select(Declare)];
    }

    private void WriteOffer(Body body)
    {
        var data = new DataReader(body, new DoubleArithmetic(solver));
        for (int i = 0; i < Indices.Count; i++)
        {
            data.SetIndex(Limit.Indices[i], Indices[i]);
        }

        // A limit with no index has no search, whose loops would test its conditions.
        if (Indices.Count == 0 && data.Holds(Limit.Conditions) is { } holds)
        {
            using (body.If(!holds))
            {
                body.Return();
            }
        }

        List<Expression> point = DeclarePoint(body, Types.Double);
        var values = new ValueWriter(data, point)
        {
            KeepsKinks = true,
            Addend = addend => exchange.Call("Addend", Types.Double, addend),
        };
        data.Hoist(Limit.DataParts(Limit.Value).Select(part => new Atom(part)));

        // The value of the objective's sum would take a pass of its own, and its row says as much.
        if (
            Limit.Statement > 0
            || Indices.Count > 0
            || Limit.Reductions.Any(reduction => reduction.Combiner != Op.Add)
            || !Limit.Sums.Any()
        )
        {
            Expression most = Limit.Statement == 0 ? exchange.Dot("Theta", Types.Double) : 0;
            using (body.If(!body.Declare("value", values.Of(Limit.Value)).Is(">", most)))
            {
                body.Return();
            }
        }

        body.Gap();
        var row = new RowWriter(values, Limit.Value)
        {
            SumOnVectors = (sum, factor) =>
                VectorLoop
                    .For(solver, sum.Operand, sum.Reduction!.Index, isSum: true)
                    ?.CallSum(data, point, factor, exchange, hasFixedSizes),
        };
        row.Write(Limit.Value);
        body.Gap();
        row.Finish(exchange);
        if (hasFixedSizes)
        {
            body.Do(exchange.Call("KeepFirstSizes", Types.Void));
        }

        IEnumerable<Expression> lengths = Limit
            .Sums.Select(sum => solver.Length(sum.Reduction!.Index.Dimension!))
            .Take(1);
        var origin = new Creation(Types.Citation, [Limit.Statement, Number, .. Indices]) { IsTargetTyped = true };
        body.Do(
            exchange.Call(
                "Offer",
                Types.Void,
                [origin, new Labelled("allowance:", new Real(Allowance, Types.Double)), .. lengths]
            )
        );
    }

    private Method AddSearch()
    {
        var method = new Method("Search" + name, Types.Void, [.. inputs, exchange]) { Inlining = Inlining.Never };
        solver.Mathematics.Add(method);
        Body body = method.Body;
        var data = new DataReader(body, new NumberArithmetic(solver, avoidsHelpers: true));
        Expression length = solver.Length(Limit.Indices[0].Dimension!);
        Variable start = body.Declare("start", exchange.Call("From", Types.Int, length));
        Variable end = body.Declare("end", exchange.Call("Until", Types.Int, length));
        Expression OfferAt(IEnumerable<Expression> element) =>
            Offer.Call([.. Indices.Zip(element, (index, value) => (index, value))]);

        using (body.If(exchange.Dot("IsThorough", Types.Bool)))
        {
            using (OpenLoops(data, start, end))
            {
                body.Do(OfferAt(Limit.Indices.Select(data.Index)));
            }

            body.Return();
        }

        List<Expression> point = DeclarePoint(body, Types.Number);
        var values = new ValueWriter(data, point);
        values.Hoist(Limit.Value);
        if (
            Limit is { Indices: [var only], Conditions.Count: 0 }
            && VectorLoop.For(solver, Limit.Value, only, isSum: false) is { } vectors
        )
        {
            using (body.If(vectors.Suits(end - start)))
            {
                body.Do(OfferAt([vectors.CallSearch(data, point, start, end)]));
                body.Return();
            }
        }

        WritePlainSearch(values, start, end, OfferAt);
        return method;
    }

    private void WritePlainSearch(
        ValueWriter values,
        Variable start,
        Variable end,
        Func<IEnumerable<Expression>, Expression> offerAt
    )
    {
        (DataReader data, Body body) = (values.Data, values.Data.Body);
        Variable greatest = body.Declare("greatest", data.Arithmetic.Exact(double.NegativeInfinity));
        List<Variable> worst = [.. Indices.Select(index => body.Declare("worst" + Words.Capitalize(index.Wish), -1))];
        values.Within(OpenLoops(data, start, end), () =>
        {
            Variable value = body.Declare("value", values.Of(Limit.Value));
            body.If(value.Is(">", greatest));
            body.Assign(greatest, value);
            for (int i = 0; i < worst.Count; i++)
            {
                body.Assign(worst[i], data.Index(Limit.Indices[i]));
            }
        });
        using (body.If(worst[0].Is(">=", 0)))
        {
            body.Do(offerAt(worst));
        }
    }

    private Body.BlockScope OpenLoops(DataReader data, Variable start, Variable end)
    {
        Variable first = data.NewIndex(Limit.Indices[0]);
        Body.BlockScope outer = data.Body.For(new(first, start), first.Is("<", end), new Line.Assign(first, 1, "+="));
        data.Loops(Limit.Indices.Skip(1), Limit.Conditions);
        return outer;
    }
}
