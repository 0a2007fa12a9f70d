using Tropical.Generators.Code;
using Tropical.Generators.Forms;
using Tropical.Generators.Ir;
using Tropical.Generators.Plans;

namespace Tropical.Generators.Lowering;

/// <summary>
/// The two methods for one limit. One finds the element that is worst at the simplex's point, and the other offers
/// the row that an element has there.
/// </summary>
internal sealed class LimitMethods
{
    private readonly SolverClass solver;
    private readonly SimplexKernel simplex;
    private readonly List<Variable> inputs;
    private readonly string name;
    private readonly bool hasFixedSizes;

    public LimitMethods(SolverClass solver, Entry entry, ExchangePlan plan, int number, SimplexKernel simplex)
    {
        Limit limit = plan.Limits[number];
        hasFixedSizes = ReferenceEquals(limit, plan.SumOfFixedSize);
        (this.solver, Limit, Number, this.simplex) = (solver, limit, number, simplex);
        name = limit.Statement == 0 ? "Objective" : "Constraint" + Words.Number(limit.Statement);
        HashSet<Parameter> needed = solver.ParametersFor([limit.WithConditions], limit.Indices);
        inputs = [.. solver.VariablesOf(solver.Parameters.Where(needed.Contains)), .. entry.Extras];
        Indices = [.. limit.Indices.Select(index => new Variable(index.Name, Types.Int))];

        Offer = solver.Add(
            new Method("Offer" + name, Types.Void, [.. inputs, .. Indices, simplex.Variable])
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
    private IReadOnlyList<Variable> Indices { get; }

    private Method Offer { get; }

    /// <summary>Offers whatever the simplex wants of the limit in one pass.</summary>
    public Method Search { get; }

    /// <summary>Whether some factor is a sum or a difference of fractions, in which their allowances add up.</summary>
    private bool HasSpread =>
        Limit.Factors.Any(factor => factor.AndDescendants().Any(part => part is { Op: Op.Add, IsWhole: false }));

    private Expression PointInOwnNumber(int place) =>
        solver.Number == NumberType.Double
            ? new Retyped(simplex.Point(place), Types.Number)
            : simplex.Point(place).As(Types.Number);

    /// <summary>Declares the coordinates of a point that the limit has. The others are never asked for.</summary>
    private List<Expression> Declare(Body body, string suffix, Func<int, Expression> point)
    {
        HashSet<Coordinate> used = [.. Coordinate.In(Limit.Value)];
        return
        [
            .. solver.Plan.Problem.Coordinates.Select(
                (one, place) => used.Contains(one) ? body.Declare(one.ShortName + suffix, point(place)) : point(place)
            ),
        ];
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

        List<Expression> point = Declare(body, "", simplex.Point);
        var values = new ValueWriter(data, point) { KeepsKinks = true, Addend = simplex.Addend };
        data.Hoist(Limit.DataParts(Limit.Value).Select(part => new Atom(part)));

        // The value of the objective's sum would take a pass of its own, and its row says as much.
        if (
            Limit.Statement > 0
            || Indices.Count > 0
            || Limit.Reductions.Any(reduction => reduction.Combiner != Op.Add)
            || !Limit.Sums.Any()
        )
        {
            using (body.If(!simplex.Wants(values.Of(Limit.Value), isObjective: Limit.Statement == 0)))
            {
                body.Return();
            }
        }

        body.Gap();
        WriteRow(values, point);
    }

    private void WriteRow(ValueWriter values, List<Expression> point)
    {
        (DataReader data, Body body) = (values.Data, values.Data.Body);
        Expr? sum = Limit.Sums.FirstOrDefault();
        List<Expression>? origin = sum is null ? null : Declare(body, "Origin", simplex.Origin);
        var totals = new RowTotals(data, simplex);
        totals.Start(RowWriter.OutsideSums(Limit.Value), HasSpread);
        new RowWriter(values, simplex, totals, origin)
        {
            HasSpread = HasSpread,
            SumOnVectors = loop =>
                VectorLoop
                    .For(solver, loop.Sum.Operand, loop.Sum.Reduction!.Index, isSum: true)
                    ?.CallSum(data, simplex, (point, origin!), loop, hasFixedSizes),
        }.Write(Limit.Value, RowTerm.One);

        body.Gap();
        totals.MoveToRow();
        Expression citation = SimplexKernel.Citation(Limit.Statement, Number, Indices);
        body.Do(
            sum is null
                ? simplex.Offer(citation)
                : simplex.OfferSum(citation, solver.Length(sum.Reduction!.Index.Dimension!), hasFixedSizes)
        );
    }

    private Method AddSearch()
    {
        Method method = new("Search" + name, Types.Void, [.. inputs, simplex.Variable]) { Inlining = Inlining.Never };
        solver.Mathematics.Add(method);
        Body body = method.Body;
        var data = new DataReader(body, new NumberArithmetic(solver, avoidsHelpers: true));
        Expression length = solver.Length(Limit.Indices[0].Dimension!);
        Variable start = body.Declare(new Variable("start", Types.Int), null);
        Variable end = body.Declare("end", simplex.Window(length, start));
        Expression OfferAt(IEnumerable<Expression> element) =>
            Offer.Call([.. Indices.Zip(element, (index, value) => (index, value))]);

        using (body.If(simplex.IsThorough))
        {
            using (OpenLoops(data, start, end))
            {
                body.Do(OfferAt(Limit.Indices.Select(data.Index)));
            }

            body.Return();
        }

        List<Expression> point = Declare(body, "", PointInOwnNumber);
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
