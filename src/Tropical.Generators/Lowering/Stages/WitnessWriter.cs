using Tropical.Generators.Code;
using Tropical.Generators.Forms;
using Tropical.Generators.Ir;

namespace Tropical.Generators.Lowering;

/// <summary>
/// Tells the runtime's witness builder of the terms that decide an answer, whichever method found them.
/// </summary>
internal sealed class WitnessWriter
{
    private readonly SolverClass solver;
    private readonly Body body;
    private readonly WitnessElements elements;

    /// <summary>Declares the builder.</summary>
    /// <param name="isComplete">Whether naming elements can account for the answer.</param>
    /// <param name="keepsOrder">Whether they are cited along a path.</param>
    public WitnessWriter(SolverClass solver, Body body, Variable result, Expression isComplete, bool keepsOrder)
    {
        (this.solver, this.body, elements) = (solver, body, new(solver));
        Variable memory = body.Declare(
            "memory",
            new StackAlloc(Types.Double, new TypeName(Types.WitnessBuilder).Dot("Memory", Types.Int))
        );
        Builder = body.Declare(
            "witness",
            Runtime.StartWitness(
                result,
                solver.Wording,
                memory,
                new Labelled("isComplete:", isComplete),
                new Labelled("keepsOrder:", keepsOrder)
            )
        );
    }

    public Variable Builder { get; }

    public static bool CanAccountFor(IEnumerable<Term> terms) =>
        !terms.Any(term => term.Coefficient.Atoms.Any(atom => atom.NeedsWholeFamily));

    /// <summary>
    /// The same, given the statements that a whole family enters. A conflict does not need the objective.
    /// </summary>
    public static Expression CanAccountFor(Variable result, IEnumerable<Limit> withWholeFamily)
    {
        List<int> statements = [.. withWholeFamily.Select(limit => limit.Statement).Distinct()];
        return statements is [0] ? !result.Dot("IsOptimal", Types.Bool) : statements.Count == 0;
    }

    public static Expression CanAccountFor(Variable result, IEnumerable<Slanted> lines) =>
        CanAccountFor(
            result,
            lines
                .Where(line => Share.Total([.. line.Inner, .. line.Outer]).HasReduction)
                .Select(line => line.Piece.Limit)
        );

    /// <summary>Gives the amount of a conflict that a kernel has settled itself.</summary>
    public void Settle(Expression amount) => Tell("Settle", amount);

    /// <summary>Opens a block for a citation that has the solver's given number, and gives its indices.</summary>
    public Body.BlockScope IfCited(Expression citation, int number, out List<Expression> element)
    {
        element = [.. ((string[])["First", "Second", "Third"]).Select(index => citation.Dot(index, Types.Int))];
        return body.If(citation.Dot("Limit", Types.Int).Is("==", number));
    }

    /// <summary>Cites a limit at some values of its indices.</summary>
    public void Cite(Limit limit, IReadOnlyList<Expression> element) =>
        Name(
            Cite(limit.Statement, limit.Indices, element),
            elements.Among(limit.Value.Data, limit.Indices),
            isDifference: false
        );

    /// <summary>
    /// Cites an arc at some values of its indices.
    /// </summary>
    public void Cite(Arc arc, IReadOnlyList<Expression> element)
    {
        bool isDifference = arc is { From: Node.Unknown, To: Node.Unknown, Limit.Statement: > 0 };
        Name(Cite(arc.Limit.Statement, arc.Indices, element), elements.Of(arc), isDifference);
    }

    public void Return() => body.Return(Builder.Call("Finish", Types.Witness));

    /// <summary>Cites a term whose coefficient the reader has computed.</summary>
    public void Cite(DataReader data, Term term)
    {
        TermOrigin origin = term.Origins[0];
        Tell("Cite", new Labelled("statement:", term.Statement), new Labelled("comparison:", origin.Comparison));
        if (!term.IsObjective)
        {
            foreach (KeyValuePair<Subscript, int> index in origin.Indices)
            {
                Tell("Choose", new Labelled("slot:", SlotOf(index.Value)), data.Index(index.Key));
            }

            foreach (Atom oplus in term.Coefficient.Atoms.Where(atom => atom.Body is not null))
            {
                Tell("Choose", new Labelled("slot:", DataReader.SlotOf(oplus)), data.Winner(oplus));
            }
        }

        NameElements(data, term);
    }

    /// <summary>Gives the builder the rows that it asks for, and returns the witness.</summary>
    public void Finish()
    {
        IEnumerable<(Term Term, TermOrigin Origin)> rows = solver
            .Plan.Terms.Where(term => !term.IsObjective)
            .SelectMany(term => term.Origins.Select(origin => (term, origin)));
        if (rows.Any())
        {
            body.Comment(
                "A conflict is settled against all the rows of each limit in it, at the elements that were cited."
            );
            Variable comparison = body.Declare(new Variable("comparison", Types.Int), null);
            using (body.While(Builder.Call("NextLimit", Types.Bool, new Labelled("out", comparison))))
            {
                foreach (var limit in rows.GroupBy(row => row.Origin.Comparison).OrderBy(limit => limit.Key))
                {
                    using (body.If(comparison.Is("==", limit.Key)))
                    {
                        WriteRows([.. limit]);
                    }
                }
            }
        }

        Return();
    }

    /// <summary>Families of data have the slots from 0 on, so indices on an unknown have those below.</summary>
    private static int SlotOf(int indexOnUnknown) => -1 - indexOnUnknown;

    private void Tell(string method, params Expression[] arguments) =>
        body.Do(Builder.Call(method, Types.Void, arguments));

    private DataReader Cite(int statement, IReadOnlyList<Subscript> indices, IReadOnlyList<Expression> element)
    {
        var data = new DataReader(body, new NumberArithmetic(solver));
        for (int i = 0; i < indices.Count; i++)
        {
            data.SetIndex(indices[i], element[i]);
        }

        Tell("Cite", new Labelled("statement:", statement), new Labelled("comparison:", 0));
        return data;
    }

    private void WriteRows(List<(Term Term, TermOrigin Origin)> rows)
    {
        var data = new DataReader(body, new InexactArithmetic(solver)) { Chooser = Builder };
        data.Hoist(rows.SelectMany(row => row.Term.Coefficient.Atoms));
        foreach ((Term term, TermOrigin origin) in rows)
        {
            body.Gap();
            using (body.Nest())
            {
                foreach (KeyValuePair<Subscript, int> index in origin.Indices)
                {
                    data.LoopOverChosen(index.Key, SlotOf(index.Value));
                }

                body.If(Builder.Call("AddRow", Types.Bool, data.Of(term.Coefficient)));
                foreach ((Coordinate coordinate, Rational exponent) in term.Exponents.Factors)
                {
                    ConvexProblem problem = solver.Plan.Problem;
                    Expression unknown = problem.IsUnrolled
                        ? problem.Coordinates.ToList().IndexOf(coordinate)
                        : data.Index(coordinate.Place);
                    Tell("AddSlope", new Labelled("unknown:", unknown), new Real(exponent.ToDouble(), Types.Double));
                }

                NameElements(data, term);
            }
        }
    }

    private void NameElements(DataReader data, Term term) => Name(data, elements.Of(term), term.IsDifference);

    private void Name(DataReader data, List<WitnessElement> named, bool isDifference)
    {
        foreach ((Parameter parameter, Atom? atom, EquatableArray<Subscript> subscripts) in named)
        {
            using DataReader.IndexScope winner = atom is null ? default : data.AtWinner(atom);
            Expression line = new Labelled("parameter:", solver.LineOf(parameter));
            List<Expression> place = [.. subscripts.Select(data.Index)];
            if (
                place.Count == 2
                && !solver.Semifield.IsTimes
                && parameter.Type is { Number: not null, IsTime: false }
                && isDifference
            )
            {
                place.Add(new Labelled("isZero:", solver[parameter].At(place).Is("==", 0)));
            }

            body.Do(Builder.Call("Name", Types.Void, [line, .. place]), parameter.Name);
        }

        if (named.Count == 0)
        {
            Tell("Name", new Labelled("parameter:", -1));
        }
    }
}
