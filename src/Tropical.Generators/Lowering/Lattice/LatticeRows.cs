using Tropical.Generators.Code;
using Tropical.Generators.Forms;
using Tropical.Generators.Ir;
using Tropical.Generators.Plans;

namespace Tropical.Generators.Lowering;

/// <summary>
/// Gives a lattice its rows. After a closed form they are its terms, which have been reduced already. Weights and a
/// witness need each element, so then they are the pieces of the problem.
/// </summary>
/// <param name="passes">A reader that knows what the passes have found.</param>
internal sealed class LatticeRows(
    SolverClass solver,
    LatticePlan plan,
    Entry entry,
    Variable lattice,
    DataReader passes
)
{
    private bool UsesTerms => plan.Real.Formulas is not null && entry.Witness is null;

    private Body Body => passes.Body;

    public void WriteConstraints()
    {
        // Beside a long integer a pass in doubles cannot tell which element's fraction is the tightest.
        List<Term> terms = [.. plan.Terms.Where(term => !term.IsObjective)];
        IEnumerable<Expr> data = terms.SelectMany(term => term.Coefficient.ToExpr().Data);
        if (!UsesTerms || data.Any(datum => solver.Number.MayRound(datum.Kind)))
        {
            Body.Do(AddPieces("GiveConstraints", isObjective: false).Call());
            return;
        }

        var inexact = new DataReader(Body, new InexactArithmetic(solver));
        inexact.Hoist(terms.Where(term => !IsExactAsComputed(term)).SelectMany(term => term.Coefficient.Atoms));
        foreach (Term term in terms)
        {
            (int direction, Rational multiple) = DirectionOf(term);
            Expression constant = IsExactAsComputed(term)
                ? Runtime.Exactly(Ordinary(passes.Of(term.Coefficient)))
                : Ordinary(inexact.Of(term.Coefficient));
            Expression[] numbers = [inexact.Arithmetic.Constant(multiple), inexact.Arithmetic.Exact(0), constant];
            Body.Do(lattice.Call("Hold", Types.Void, [direction, .. numbers, Citation(term.Statement, 0, [])]));
        }
    }

    /// <summary>Writes what the pieces of the objective need, and gives the calls that add them.</summary>
    public List<Expression> PrepareObjective()
    {
        if (!UsesTerms)
        {
            return [AddPieces("GiveObjective", isObjective: true).Call()];
        }

        // Only sums of long integers can be rounded where it matters.
        List<Term> terms = [.. plan.Terms.Where(term => term.IsObjective)];
        bool MayRound(Term term) => term.Coefficient.ToExpr().IsWhole && !IsExactAsComputed(term);
        var inexact = new DataReader(Body, new InexactArithmetic(solver));
        inexact.Hoist(terms.Where(MayRound).SelectMany(term => term.Coefficient.Atoms));
        List<Expression> calls = [];
        foreach (Term term in terms)
        {
            (int direction, Rational multiple) = DirectionOf(term);
            Expression constant = MayRound(term)
                ? Body.Declare("constant", Unrounded(term, inexact).Dot("Value", Types.Double))
                : Ordinary(passes.Of(term.Coefficient));
            Expression[] numbers = [new Real(multiple.ToDouble(), Types.Double), 0, constant];
            calls.Add(lattice.Call("Pull", Types.Void, [direction, .. numbers, Expression.Default]));
        }

        return calls;
    }

    private static Creation Citation(int statement, int number, IEnumerable<Expression> indices) =>
        new(Types.Citation, [statement, number, .. indices]) { IsTargetTyped = true };

    /// <summary>
    /// Sums of a few integers of 32 bits, with small factors, are far from what a double cannot hold.
    /// </summary>
    private static bool IsExactAsComputed(Term term)
    {
        Expr value = term.Coefficient.ToExpr();
        return value.IsWhole
            && value.Size < 64
            && value
                .AndDescendants()
                .All(part =>
                    part.Op switch
                    {
                        Op.Datum => part.Kind is NumberKind.Short or NumberKind.Int,
                        Op.Multiply => part.Operands is [{ Op: Op.Number } factor, var other]
                            && factor.Value.Abs < 1024
                            && !other.AndDescendants().Any(inner => inner.Op == Op.Multiply),
                        Op.Number => part.Value.Abs < int.MaxValue,
                        _ => part.Combiner != Op.Add || part.Op != Op.Reduce,
                    }
                );
    }

    /// <summary>A lattice minimizes, so in a min semifield each term is negated.</summary>
    private Expression Ordinary(Expression value) => solver.Semifield.IsMax ? value : -value;

    private (int, Rational) DirectionOf(Term term) =>
        plan.Directions.Of(term.Exponents.Pow(solver.Semifield.Doubles.Direction));

    private Expression Unrounded(Term term, DataReader inexact) =>
        Runtime.Function("Unrounded", Ordinary(inexact.Of(term.Coefficient)));

    private Method AddPieces(string name, bool isObjective)
    {
        Method method = solver.Add(new Method(name, Types.Void, [.. entry.Inputs(solver), lattice]));
        for (int number = 0; number < plan.Lines.Count; number++)
        {
            if ((plan.Lines[number].Piece.Statement == 0) == isObjective)
            {
                WritePiece(method.Body, plan.Lines[number], number);
            }
        }

        return method;
    }

    private void WritePiece(Body body, Slanted line, int number)
    {
        (int direction, Rational multiple) = plan.Directions.Of(line.Slopes);
        bool isObjective = line.Piece.Statement == 0;
        Expr[] parts =
        [
            Share.Times(multiple, line.Factor ?? Expr.Number(1)),
            Arc.Over(Share.Total(line.Inner), multiple),
            Share.Total(line.Outer),
        ];
        bool isPlain =
            isObjective && !parts.SelectMany(part => part.Data).Any(datum => solver.Number.MayRound(datum.Kind));
        var data = new DataReader(body, isPlain ? new DoubleArithmetic(solver) : new InexactArithmetic(solver));
        data.Hoist(parts.Select(part => new Atom(part)));
        Expression Of(Expr part) =>
            isPlain || !isObjective
                ? data.Of(part)
                : InexactArithmetic.Unrounded(data, part).Dot("Value", Types.Double);
        using (body.Nest())
        {
            data.Loops(line.Piece.Indices, line.Piece.Limit.Conditions);
            Expression origin = Citation(line.Piece.Statement, number, line.Piece.Indices.Select(data.Index));
            body.Do(lattice.Call(isObjective ? "Pull" : "Hold", Types.Void, [direction, .. parts.Select(Of), origin]));
        }
    }
}
