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
    private readonly SimplexKernel simplex;
    private readonly Variable theta = new("theta", Types.Number);
    private readonly Variable result = new("result", Types.Optimum);
    private readonly List<LimitMethods> limits;
    private Method? why;

    public ExchangeStages(SolverClass solver, ExchangePlan plan, Entry entry, Body body)
    {
        (this.solver, this.plan, this.entry, this.body) = (solver, plan, entry, body);
        simplex = new(Unknowns);
        limits = [.. plan.Limits.Select((_, number) => new LimitMethods(solver, entry, plan, number, simplex))];
    }

    public bool TestsWithAllowance => true;

    public DataReader Data => field ??= new(body, new NumberArithmetic(solver));

    public SumAtPoint? Sum =>
        field ??= Limit.SumOf(plan.Limits) is { } objective ? new(solver, entry, objective, Point) : null;

    private IEnumerable<Expression> Point => Enumerable.Range(0, Unknowns).Select(simplex.Answer);

    private int Unknowns => plan.Problem.Coordinates.Count;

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
        body.Declare(simplex.Variable, simplex.Create(longest, plan.FactorBits, solver.Number == NumberType.Float));
        for (int k = 0; k < Unknowns && solver.Problem.Find(Role.Pick) is { } pick; k++)
        {
            // In a min semifield the least solution is the greatest number.
            Expression fraction = solver[pick].At([k]);
            body.Do(simplex.Pick(k, solver.Semifield.IsMax ? fraction : 1 - fraction));
        }

        using (body.While(simplex.Next))
        {
            limits.ForEach(limit => body.Do(limit.Search.Call()));
        }

        body.Comment("Only an optimum that has passed its check is taken from doubles.");
        using (body.If(simplex.IsInDoubt))
        {
            body.Do(ExactMethod.Add(solver, entry, plan.Limits, simplex).Call());
        }

        yield return !simplex.Conflict.Dot("IsEmpty", Types.Bool);
    }

    public Expression Conflict() => simplex.Conflict;

    public Expression Theta()
    {
        Expression value = simplex.Value;
        if (plan.Limits.All(limit => limit.Statement > 0 || Limit.IsNeverNegative(limit.Value)))
        {
            body.Comment("Rounding may not take a distance below zero.");
            Expression isFinite = value.Is(">", new Real(double.NegativeInfinity, Types.Double));
            value = new Conditional(Expression.All(value.Is("<", 0), isFinite), new Real(0, Types.Double), value);
        }

        return body.Declare(theta, Runtime.FromLinear(solver.Semifield.IsMax ? value : -value));
    }

    public void ConfirmUnbounded() { }

    public Expression Optimum() => solver.ValueOf(theta, 1);

    public Expression Explain(Expression result, Outcome outcome) =>
        (why ??= AddWhy()).Call((this.result, result));

    public void Answer()
    {
        Parameter first = solver.Problem.Unknowns.First();
        bool isSegment = first.Role == Role.Segment;
        IEnumerable<Expression> numbers = isSegment
            ? Enumerable.Range(0, 4).Select(i => simplex.End(i / 2, i % 2, first.Name))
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
            new Method("Why", Types.Witness, [.. entry.Inputs(solver), result, simplex.Variable])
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
        Variable amount = inside.Declare(new Variable("amount", Types.Double), null);
        Variable cited = inside.Declare("cited", simplex.Cited(amount));
        witness.Settle(amount);
        var i = new Variable("i", Types.Int);
        using (inside.For(i, cited.Dot("Length", Types.Int)))
        {
            foreach (LimitMethods limit in limits)
            {
                using (witness.IfCited(cited.At(Types.Citation, i), limit.Number, out List<Expression> element))
                {
                    witness.Cite(limit.Limit, element);
                }
            }
        }

        witness.Return();
        return method;
    }
}
