using Tropical.Generators.Code;
using Tropical.Generators.Forms;
using Tropical.Generators.Ir;

namespace Tropical.Generators.Lowering;

/// <summary>A number of a row, with the bounds that go with it. Null stands for 1.</summary>
/// <param name="Size">The sum of the magnitudes that it is made of, which bounds its rounding.</param>
/// <param name="Spread">The same with each factor taken apart into its data, which bounds its allowance.</param>
internal sealed record RowTerm(Expression? Value, Expression? Size, Expression? Spread)
{
    public static RowTerm One { get; } = new(null, null, null);
}

/// <summary>The locals in which the slopes and the constant of a row are added up, by their places.</summary>
internal sealed class RowTotals(DataReader data, SimplexKernel simplex)
{
    private readonly SortedDictionary<int, Variable[]> totals = [];

    /// <summary>What the vector at hand adds to each total.</summary>
    private readonly List<(int Place, Expression Value, Expression Size)> pending = [];

    private Body Body => data.Body;

    private bool IsOnVectors => data.Arithmetic.Type == Types.Lanes;

    /// <summary>Declares a span of partial sums for each place that the element of a sum adds to.</summary>
    public SortedDictionary<int, Variable> DeclarePartialSums(Expr element) =>
        new(PlacesOf([element]).ToDictionary(at => at, at => Body.Declare(NameOf(at) + "Parts", simplex.Sums(at))));

    /// <summary>Starts each total that some expressions add to from zero.</summary>
    public void Start(IEnumerable<Expr> expressions, bool hasSpread)
    {
        foreach (int place in PlacesOf(expressions))
        {
            string[] suffixes = hasSpread && place != simplex.ConstantPlace ? ["", "Size", "Spread"] : ["", "Size"];
            totals[place] = [.. suffixes.Select(end => Body.Declare(NameOf(place) + end, data.Arithmetic.Exact(0)))];
        }
    }

    /// <summary>Starts each total from some lanes of its partial sums.</summary>
    public void Load(IDictionary<int, Variable> parts, Variable lane)
    {
        foreach (int place in parts.Keys)
        {
            totals[place] =
            [
                Body.Declare(NameOf(place), Lanes.Load(parts[place], lane)),
                Body.Declare(NameOf(place) + "Size", Lanes.Load(parts[place], lane + SimplexKernel.PartsOfASum)),
            ];
        }
    }

    public void Add(int place, RowTerm term)
    {
        Expression one = data.Arithmetic.Exact(1);
        Expression[] numbers = [term.Value ?? one, term.Size ?? one, term.Spread ?? one];
        if (IsOnVectors)
        {
            pending.Add((place, numbers[0], numbers[1]));
            return;
        }

        for (int i = 0; i < totals[place].Length; i++)
        {
            Body.Assign(totals[place][i], totals[place][i] + numbers[i]);
        }
    }

    /// <summary>Adds what one vector has given to each total at once, as the next vector must wait for that.</summary>
    /// <param name="needsSizes">Null for always.</param>
    public void EndVector(Expression? needsSizes)
    {
        var byPlace = pending.GroupBy(term => term.Place).ToList();
        byPlace.ForEach(terms => AddOnVectors(totals[terms.Key][0], terms.Select(term => term.Value)));
        using (Body.If(needsSizes))
        {
            byPlace.ForEach(terms => AddOnVectors(totals[terms.Key][1], terms.Select(term => term.Size)));
        }
    }

    /// <summary>Puts the totals into the partial sums: of one element, or of some lanes that were loaded.</summary>
    public void MoveTo(IDictionary<int, Variable> parts, Variable lane)
    {
        foreach (int place in parts.Keys)
        {
            for (int i = 0; i < 2; i++)
            {
                Expression at = lane.Plus(i * SimplexKernel.PartsOfASum);
                Body.Add(
                    IsOnVectors
                        ? new Line.Simple(null, Lanes.Store(totals[place][i], parts[place], at))
                        : new Line.Assign(parts[place].At(Types.Double, at), totals[place][i], "+=")
                );
            }
        }
    }

    /// <summary>Adds the totals to the row that the simplex is being offered.</summary>
    public void MoveToRow()
    {
        foreach (KeyValuePair<int, Variable[]> total in totals)
        {
            Body.Do(simplex.Add(total.Key, total.Value));
        }
    }

    private IEnumerable<int> PlacesOf(IEnumerable<Expr> expressions)
    {
        List<Coordinate> all = [.. data.Solver.Plan.Problem.Coordinates];
        return expressions
            .SelectMany(expr => Coordinate.In(expr).Select(one => all.IndexOf(one)).Append(simplex.ConstantPlace))
            .Distinct()
            .OrderBy(place => place);
    }

    private string NameOf(int place) =>
        place == simplex.ConstantPlace ? "constant" : data.Solver.Plan.Problem.Coordinates[place].ShortName + "Slope";

    /// <summary>The operators go to the multipliers, so the adders are free for the total.</summary>
    private void AddOnVectors(Variable total, IEnumerable<Expression> terms)
    {
        bool subtracts = terms.All(term => term is Prefix);
        Expression sum = terms.Select(term => subtracts ? ((Prefix)term).Operand : term).Aggregate((a, b) => a + b);
        Body.Assign(total, Lanes.Function(subtracts ? "Subtract" : "Add", total, sum));
    }
}
