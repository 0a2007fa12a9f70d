using System.Globalization;
using CsCheck;

namespace Tropical.Generators.Tests.Compiling;

/// <summary>
/// A random problem in any semifield, with constants and arbitrary expressions of the data. Taking logarithms, and
/// negating where the order is reversed, makes it a linear program.
/// </summary>
/// <param name="IsLong">Whether the unknown has no [Size], so that the runtime's kernel solves it.</param>
internal sealed record SemifieldProblem(
    Semifield Semifield,
    int Unknowns,
    bool IsLong,
    SemifieldProblem.Piece[] Objective,
    SemifieldProblem.Piece[] Constraints
)
{
    public bool IsTimes => Semifield is Semifield.MaxTimes or Semifield.MinTimes;

    public string Text
    {
        get
        {
            IEnumerable<string> terms = Objective.Select((piece, i) => piece.InObjective(i));
            IEnumerable<string> definitions = Objective.Concat(Constraints).Select((piece, i) => piece.Definition(i));
            return $"minimize {string.Join(" ⊕ ", terms)}\nsubject to {string.Join(", ", Statements)}\n"
                + $"where {string.Join(", ", definitions)}";
        }
    }

    /// <summary>The text of each constraint.</summary>
    public string[] Statements => [.. Constraints.Select((piece, i) => piece.AsConstraint(Objective.Length + i))];

    private int Direction => Semifield is Semifield.MaxPlus or Semifield.MaxTimes ? 1 : -1;

    public static Gen<SemifieldProblem> In(Semifield semifield)
    {
        bool isTimes = semifield is Semifield.MaxTimes or Semifield.MinTimes;
        return from unknowns in Gen.Int[1, 3]
               from isLong in Gen.Int[0, 3].Select(draw => draw == 0)
               from objective in Piece.Any(unknowns, isTimes, isLong, isObjective: true).Array[1, 3]
               from constraints in Piece.Any(unknowns, isTimes, isLong, isObjective: false).Array[1, 4]
               select new SemifieldProblem(semifield, unknowns, isLong, objective, constraints);
    }

    public string Method(string name)
    {
        string size = IsLong ? "" : $"[Size({Unknowns})] ";
        string parameters = $"{RandomData.Parameters}, {size}Span<double> x, out Witness why";
        return Build.Method(name, Text, parameters, $", Semifield = Semifield.{Semifield}");
    }

    /// <summary>A number of the semifield as one of the linear program.</summary>
    public double Linear(double value) => Direction * (IsTimes ? Math.Log(value) : value);

    public LinearProgram Program(RandomData data)
    {
        var program = new LinearProgram(Unknowns);
        foreach (Piece piece in Objective)
        {
            Rows(piece, data).ForEach(row => program.Objective(row.Slopes, row.Constant));
        }

        foreach (Piece piece in Constraints)
        {
            Rows(piece, data).ForEach(row => program.Constraint(row.Slopes, row.Constant - Linear(piece.Limit)));
        }

        return program;
    }

    /// <summary>The least total by which some constraints, each for one element, must be loosened.</summary>
    public double Loosening(RandomData data, IReadOnlyList<(int Constraint, int Element)> limits)
    {
        var program = new LinearProgram(Unknowns + limits.Count);
        program.Objective([.. new double[Unknowns], .. limits.Select(_ => 1.0)], 0);
        foreach (var (slack, (constraint, element)) in limits.Index())
        {
            Piece piece = Constraints[constraint];
            double[] gives = program.Slopes((Unknowns + slack, -1));
            program.Constraint(gives, 0);
            foreach (var row in Rows(piece, data).Where(row => row.Element == element))
            {
                program.Constraint([.. row.Slopes, .. gives[Unknowns..]], row.Constant - Linear(piece.Limit));
            }
        }

        return program.Solve().Value;
    }

    private List<(double[] Slopes, double Constant, int Element)> Rows(Piece piece, RandomData data) =>
        [
            .. from j in Enumerable.Range(0, data.Length(piece.Family))
            where piece.Filter.Holds(data, j)
            from power in piece.Powers
            let constant = Linear(piece.Constant) + Linear(piece.Data.Value(data, j))
            select (piece.Exponents.Select(exponent => exponent * power).ToArray(), constant * power, j),
        ];

    /// <summary>The ⊕ of one or two powers of: a constant, times powers of the unknowns, times data.</summary>
    internal sealed record Piece(
        double[] Exponents,
        double[] Powers,
        double Constant,
        Family Family,
        DataExpression Data,
        double Limit,
        Filter Filter
    )
    {
        public static Gen<Piece> Any(int n, bool isTimes, bool isLong, bool isObjective)
        {
            // A long span's objective has one weight throughout, and no differences.
            double[][] powers =
                isLong && isObjective
                    ?
                    [
                        [1],
                        [-1],
                        [1, -1],
                    ]
                    :
                    [
                        [1],
                        [-1],
                        [0.5],
                        [-0.5],
                        [1, -1],
                        [2, -0.5],
                        [1, -3],
                    ];
            return from first in Gen.Int[0, n - 1]
                   from second in isObjective ? Gen.Const(first) : Gen.Int[0, n - 1]
                   from any in Gen.OneOf(0, 0, 1, -1, 2, 0.5).Array[n]
                   from isSimple in Gen.Bool
                   from power in Gen.OneOf(powers)
                   from constant in Gen.OneOf(1, 2, 4, 0.5)
                   from family in Gen.Enum<Family>()
                   from data in DataExpression.Over(family, isTimes)
                   from limit in Gen.OneOf(1, 3, 6, 0.25)
                   from filter in isObjective ? Gen.Const(Filter.None) : Filter.Over(family)
                   let simple = any.Select((_, i) => i == first ? 1.0 : (i == second ? -1 : 0)).ToArray()
                   select new Piece(isSimple || isLong ? simple : any, power, constant, family, data, limit, filter);
        }

        public string Definition(int number) => $"{Name(number)} = {Data.Text}";

        public string InObjective(int number) =>
            Family == Family.None ? $"({Oplus(number)})" : $"(⊕_j ({Oplus(number)}))";

        public string AsConstraint(int number) => $"{Oplus(number)} ≤ {Show(Limit)}{Filter.Text}";

        private static string Show(double value) => value.ToString(CultureInfo.InvariantCulture);

        private string Name(int number) => $"data{number}" + (Family == Family.None ? "" : "[j]");

        private string Oplus(int number)
        {
            IEnumerable<string> unknowns = Exponents
                .Index()
                .Where(power => power.Item != 0)
                .Select(power => $"x[{power.Index}]^({Show(power.Item)})");
            string product = string.Join(" ⊗ ", [Show(Constant), .. unknowns, Name(number)]);
            return string.Join(" ⊕ ", Powers.Select(power => $"({product})^({Show(power)})"));
        }
    }
}
