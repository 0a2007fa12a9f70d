using Tropical.Generators.Code;
using Tropical.Generators.Forms;
using Tropical.Generators.Ir;

namespace Tropical.Generators.Lowering;

/// <summary>A limit's loop on vectors: the search for its worst element, or the tangent of a sum.</summary>
internal sealed class VectorLoop
{
    /// <summary>A sum is swept once for each few of its parts, so it goes by blocks that stay cached.</summary>
    private const int BlockLength = 1024;

    private readonly SolverClass solver;
    private readonly Expr element;
    private readonly Subscript index;
    private readonly VectorInputs inputs;
    private readonly Variable count = new("count", Types.Int);

    /// <summary>A parameter for each coordinate that the element has, by its place.</summary>
    private readonly SortedDictionary<int, Variable> coordinates = [];

    private VectorLoop(SolverClass solver, Expr element, Subscript index)
    {
        (this.solver, this.element, this.index) = (solver, element, index);
        inputs = new(solver, index, Limit.DataParts(element).Select(part => new Atom(part)));
        List<Coordinate> all = [.. solver.Plan.Problem.Coordinates];
        foreach (Coordinate used in Coordinate.In(element))
        {
            coordinates[all.IndexOf(used)] = new(used.ShortName, Types.Number);
        }
    }

    /// <summary>
    /// Null unless vectors can be loaded from all the data in place. Copying them out would gain nothing.
    /// </summary>
    public static VectorLoop? For(SolverClass solver, Expr element, Subscript index, bool isSum)
    {
        bool hasInnerLoop = Limit.ReductionsIn(element).Any();
        bool isPreciseEnough = !isSum || solver.Number == NumberType.Double;
        if (
            !solver.Target.UsesVectors
            || solver.Problem.IsBatch
            || solver.Semifield.IsTimes
            || hasInnerLoop
            || !isPreciseEnough
        )
        {
            return null;
        }

        var loop = new VectorLoop(solver, element, index);
        return loop.inputs.Staged.Count == 0 ? loop : null;
    }

    public Expression Suits(Expression length) =>
        Expression.All([Lanes.AnySuits(length), Lanes.AreWarm(length), .. LayoutTests.For(solver, element.Data)]);

    /// <summary>Gives the first element of a window whose value is greatest.</summary>
    public Expression CallSearch(DataReader caller, IReadOnlyList<Expression> point, Variable start, Variable end)
    {
        (Method method, ValueWriter values) = Add("Worst", keepsKinks: false);
        (Body body, Arithmetic lanes) = (method.Body, values.Data.Arithmetic);
        Variable greatest = body.Declare("greatest", lanes.Exact(double.NegativeInfinity));
        Variable where = body.Declare("where", lanes.Exact(0));
        Variable next = body.Declare("next", Runtime.SecondVector(count, Lanes.Count));
        Variable j = values.Data.NewIndex(index, Types.NativeInt);
        using (body.For(new(j, 0), j.Is("<=", count - Lanes.Count), new(j, next), new(next, Lanes.Count, "+=")))
        {
            inputs.Load(values.Data, j, needsOrder: true);
            Variable value = body.Declare("value", values.Of(element));
            body.Assign(where, Lanes.IfLess(greatest, value, Lanes.All(j), where));
            body.Assign(greatest, Runtime.Function("Raised", greatest, value));
        }

        // A float rounds a very large index.
        body.Return(Blocks.Least(Runtime.FirstGreatest(greatest, where), count - 1));
        return start + caller.Body.Declare("worst", Call(method, caller, point, start, end - start));
    }

    /// <summary>Adds to the partial sums as many elements as fill all of them, and gives how many that was.</summary>
    public Expression CallSum(
        DataReader caller,
        SimplexKernel simplex,
        (IReadOnlyList<Expression> Point, IReadOnlyList<Expression> Origin) at,
        SumLoop loop,
        bool hasFixedSizes
    )
    {
        var origin = coordinates.ToDictionary(
            coordinate => coordinate.Key,
            coordinate => new Variable(coordinate.Value.Wish + "Origin", Types.Number)
        );
        var extras = origin.Select(one => (Parameter: one.Value, Value: at.Origin[one.Key])).ToList();
        Variable? Pass(string name, Expression? number)
        {
            var parameter = new Variable(name, number?.Type == Types.Bool ? Types.Bool : Types.Number);
            extras.AddRange(number is null ? [] : [(parameter, number)]);
            return number is null ? null : parameter;
        }

        (Variable? value, Variable? size) = (Pass("factor", loop.Factor.Value), Pass("factorSize", loop.Factor.Size));
        Variable? needsSizes = Pass("needsSizes", hasFixedSizes ? simplex.NeedsSizes : null);
        (Method method, ValueWriter values) = Add(
            "Tangent",
            keepsKinks: true,
            [.. extras.Select(extra => extra.Parameter), .. loop.Parts.Values]
        );
        Body body = method.Body;
        var totals = new RowTotals(values.Data, simplex);
        var row = new RowWriter(values, simplex, totals, InEachLane(body, origin));
        RowTerm inEachLane = new(
            value is null ? null : InEachLane(body, value),
            size is null ? null : InEachLane(body, size),
            null
        );
        WriteSweeps(values.Data, totals, loop.Parts, () =>
        {
            row.Write(element, inEachLane);
            totals.EndVector(needsSizes);
        });

        Expression length = solver.Length(index.Dimension!);
        Variable done = caller.Body.Declare("done", 0);
        using (caller.Body.If(Expression.All(!simplex.IsAlongRay, Suits(length))))
        {
            caller.Body.Assign(done, Call(method, caller, at.Point, null, length, [.. extras]));
        }

        return done;
    }

    private void WriteSweeps(DataReader data, RowTotals totals, IDictionary<int, Variable> parts, Action write)
    {
        const int Parts = SimplexKernel.PartsOfASum;
        Body body = data.Body;
        body.Comment("Each element goes to the same partial sum at any width. The last few are left to the caller.");
        Variable done = body.Declare("done", new Binary(count, "&", -Parts, Types.Int));
        Variable start = body.Declare("start", 0);
        using (body.While(start.Is("<", done)))
        {
            Variable end = body.Declare("end", start + Blocks.Least(done - start, BlockLength));
            var part = new Variable("part", Types.Int);
            using (body.For(new(part, 0), part.Is("<", Parts), new Line.Assign(part, Lanes.Count, "+=")))
            {
                totals.Load(parts, part);
                Variable j = data.NewIndex(index, Types.NativeInt);
                using (body.For(new(j, start + part), j.Is("<", end), new Line.Assign(j, Parts, "+=")))
                {
                    inputs.Load(data, j, needsOrder: true);
                    write();
                }

                totals.MoveTo(parts, part);
            }

            body.Assign(start, end);
        }

        body.Return(done);
    }

    private static Variable InEachLane(Body body, Variable number) =>
        body.Declare(number.Wish + "InEachLane", Lanes.All(number));

    private (Method, ValueWriter) Add(string name, bool keepsKinks, params Variable[] extras)
    {
        Method method = solver.Add(
            new Method(name + "OnVectors", Types.Int, [count, .. inputs.Parameters, .. coordinates.Values, .. extras])
            {
                Inlining = Inlining.Never,
                IsOverLanes = true,
            }
        );
        var data = new DataReader(method.Body, new LanesArithmetic(solver));
        inputs.Spread(data);
        return (method, new(data, InEachLane(method.Body, coordinates)) { KeepsKinks = keepsKinks });
    }

    private Expression[] InEachLane(Body body, IDictionary<int, Variable> numbers)
    {
        var point = new Expression[solver.Plan.Problem.Coordinates.Count];
        foreach (KeyValuePair<int, Variable> number in numbers)
        {
            point[number.Key] = InEachLane(body, number.Value);
        }

        return point;
    }

    private Expression Call(
        Method method,
        DataReader caller,
        IReadOnlyList<Expression> point,
        Expression? start,
        Expression length,
        params (Variable, Expression)[] extras
    )
    {
        (Variable, Expression)[] arguments =
        [
            (count, length),
            .. inputs.GivenArguments(caller),
            .. inputs.InPlace.Select(span => (span.Value, inputs.View(span.Key, start))),
            .. coordinates.Select(coordinate => (coordinate.Value, point[coordinate.Key])),
            .. extras,
        ];
        return Lanes.AtWidest(Types.Widths, length, width => method.Call(null, [width], arguments));
    }
}
