using Tropical.Generators.Code;
using Tropical.Generators.Forms;
using Tropical.Generators.Ir;
using Tropical.Generators.Plans;

namespace Tropical.Generators.Lowering;

/// <summary>
/// The stages of the exchange method: a pass that checks the data, and then passes until the kernel is done.
/// </summary>
internal sealed class ExchangeStages : IRealStages
{
    private readonly SolverClass solver;
    private readonly ExchangePlan plan;
    private readonly Entry entry;
    private readonly Body body;
    private readonly LibraryType size;
    private readonly Variable exchange;

    /// <summary>The same, as other methods get it.</summary>
    private readonly Variable reference;
    private readonly Variable theta = new("theta", Types.Number);
    private readonly Variable result = new("result", Types.Optimum);
    private readonly List<LimitMethods> limits;
    private Method? why;

    public ExchangeStages(SolverClass solver, ExchangePlan plan, Entry entry, Body body)
    {
        (this.solver, this.plan, this.entry, this.body) = (solver, plan, entry, body);
        size = Types.Sizes[Math.Min(Unknowns, Types.Sizes.Count) - 1];
        exchange = new("exchange", Types.Exchange.Of(size));
        reference = new(exchange.Wish, exchange.Type, "ref");
        limits = [.. plan.Limits.Select((_, number) => new LimitMethods(solver, entry, plan, number, reference))];
    }

    public bool TestsWithAllowance => true;

    public DataReader Data => field ??= new(body, new NumberArithmetic(solver));

    public SumAtPoint? Sum =>
        field ??= Limit.SumOf(plan.Limits) is { } objective ? new(solver, entry, objective, Point) : null;

    private IEnumerable<Expression> Point =>
        Enumerable.Range(0, Unknowns).Select(k => exchange.Call("Answer", Types.Double, k));

    private int Unknowns => plan.Problem.Coordinates.Count;

    private StackAlloc Memory => new(Types.Double, new TypeName(exchange.Type).Call("MemoryFor", Types.Int, Unknowns));

    public IReadOnlyList<Expression> Reduce()
    {
        List<Expression> conditions = RangeTests.AfterPasses(Data, entry);
        foreach ((Monomial negated, bool mayBeZero) in plan.SignBounds.Distinct())
        {
            Expression least = Data.Of(negated.Pow(-solver.Semifield.Doubles.Direction));
            conditions.Add(least.Is(mayBeZero ? ">=" : ">", 0));
        }

        return conditions;
    }

    public IEnumerable<Expression> Tests()
    {
        body.Comment(
            "Each pass offers the pieces that are most violated at a point, and one takes the place of a row."
        );
        IEnumerable<Dimension> families = plan
            .Limits.SelectMany(limit => limit.Indices.Take(1))
            .Select(index => index.Dimension!)
            .Distinct();
        Expression longest = (plan.HasSums ? [] : families.Select(solver.Length))
            .DefaultIfEmpty(0)
            .Aggregate((a, b) => new TypeName(Types.Math).Call("Max", Types.Int, a, b));
        Expression inFloat = new Labelled("searchesInFloat:", solver.Number == NumberType.Float);
        body.Declare(
            exchange,
            new Creation(exchange.Type, Unknowns, Memory, longest, inFloat) { IsTargetTyped = true }
        );
        for (int k = 0; k < Unknowns && solver.Problem.Find(Role.Pick) is { } pick; k++)
        {
            // In a min semifield the least solution is the greatest number.
            Expression fraction = solver[pick].At([k]);
            body.Do(exchange.Call("Pick", Types.Void, k, solver.Semifield.IsMax ? fraction : 1 - fraction));
        }

        using (body.While(exchange.Call("Next", Types.Bool)))
        {
            limits.ForEach(limit => body.Do(limit.Search.Call((reference, exchange))));
        }

        yield return exchange.Dot("IsInfeasible", Types.Bool);
    }

    public Expression Conflict() => exchange.Dot("Conflict", Types.ConstraintSet);

    public Expression Theta()
    {
        Expression value = exchange.Dot("Value", Types.Double);
        if (Sum is { } sum)
        {
            body.Comment("Far from the origin the rows of a sum are much larger than it is, so it is added up afresh.");
            value = new Conditional(exchange.Dot("HasCancelled", Types.Bool), sum.At(sum.Best), value);
        }

        return body.Declare(theta, Runtime.FromLinear(solver.Semifield.IsMax ? value : -value));
    }

    public void ConfirmUnbounded() { }

    public Expression Optimum() => solver.ValueOf(theta, 1);

    public Expression Explain(Expression result, Outcome outcome) =>
        (why ??= AddWhy()).Call((this.result, result), (reference, exchange));

    public void Answer()
    {
        Parameter first = solver.Problem.Unknowns.First();
        bool isSegment = first.Role == Role.Segment;
        IEnumerable<Expression> numbers = isSegment
            ? Enumerable.Range(0, 4).Select(i => exchange.Call("End", Types.Double, i / 2, i % 2, new Text(first.Name)))
            : Point;
        List<Expression> values = [.. numbers.Select(Runtime.FromLinear)];

        // A segment that is this flat is level but for rounding.
        Answer answer = isSegment ? new SegmentAnswer([], ((Rational)10).Pow(-12)) : new PointAnswer([]);
        var outputs = new Outputs(solver);
        foreach (Parameter unknown in solver.Problem.Unknowns)
        {
            outputs.Write(body, unknown, answer, outputs.ShareOf(unknown, values));
        }
    }

    public void End() { }

    private Method AddWhy()
    {
        Method method = solver.Add(
            new Method("Why", Types.Witness, [.. entry.Inputs(solver), result, reference])
            {
                Comment = "Names the elements whose rows decide the answer.",
            }
        );
        Body inside = method.Body;
        Expression isComplete = WitnessWriter.CanAccountFor(
            result,
            plan.Limits.Where(limit => limit.Value.HasReduction)
        );
        var witness = new WitnessWriter(solver, inside, result, isComplete, keepsOrder: false);
        Variable rows = inside.Declare(
            "rows",
            new Creation(Types.ExchangeWitness.Of(size), new Labelled("ref", reference), Memory)
            {
                IsTargetTyped = true,
            }
        );
        Variable cited = inside.Declare(new Variable("cited", Types.Citation), null);
        void ForEachLimit(
            Expression hasNext,
            IEnumerable<LimitMethods> candidates,
            Action<LimitMethods, List<Expression>> write
        )
        {
            using (inside.While(hasNext))
            {
                foreach (LimitMethods limit in candidates)
                {
                    using (witness.IfCited(cited, limit.Number, out List<Expression> element))
                    {
                        write(limit, element);
                    }
                }
            }
        }

        ForEachLimit(
            rows.Call("NextToOffer", Types.Bool, new Labelled("ref", reference), new Labelled("out", cited)),
            limits.Where(limit => limit.Limit.Statement > 0),
            (limit, element) =>
                inside.Do(limit.Offer.Call([.. limit.Indices.Zip(element, (index, value) => (index, value))]))
        );
        witness.Settle(rows.Dot("Amount", Types.Double));
        ForEachLimit(rows.Call("NextKept", Types.Bool, new Labelled("out", cited)), limits, (limit, element) =>
            witness.Cite(limit.Limit, element)
        );
        witness.Return();
        return method;
    }
}
