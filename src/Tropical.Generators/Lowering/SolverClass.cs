using Tropical.Generators.Code;
using Tropical.Generators.Forms;
using Tropical.Generators.Ir;
using Tropical.Generators.Plans;
using Tropical.Generators.Shared;

namespace Tropical.Generators.Lowering;

/// <summary>
/// The class that holds one solver, as it is being made: its parameters, its constants and its members.
/// </summary>
internal sealed class SolverClass
{
    private readonly Dictionary<Parameter, Storage> storages = [];

    public SolverClass(Plan plan, Target target)
    {
        (Plan, Target) = (plan, target);
        Clock = plan.Problem.HasInstants ? new("clock", Types.Clock, "ref") : null;
        NoLimits = Problem.IsWhole ? new(plan.Guards) : null;
        HashSet<Parameter> read = [.. plan.Data.Select(datum => datum.Parameter!)];
        bool IsNeeded(Parameter parameter) =>
            parameter.Role != Role.Data || read.Contains(parameter) || Layout.AxesOf(parameter).Length > 0;
        Parameters = [.. Problem.Parameters.Where(IsNeeded)];
        foreach (Parameter parameter in Parameters)
        {
            storages[parameter] = StorageOf(parameter);
        }
    }

    public Plan Plan { get; }

    public Target Target { get; }

    public Problem Problem => Plan.Problem.Declared;

    public Semifield Semifield => Problem.Semifield;

    public NumberType Number => Problem.Number;

    public Layout Layout => Plan.Problem.Layout;

    /// <summary>The parameters that the solver needs.</summary>
    public IReadOnlyList<Parameter> Parameters { get; }

    public BatchPlace Batch { get; } = new();

    /// <summary>What a reader comes for: the method that solves the problem.</summary>
    public List<Declaration> Mathematics { get; } = [];

    /// <summary>The loops and the slow paths.</summary>
    public List<Declaration> Machinery { get; } = [];

    public Variable Wording { get; } = new("Wording", Types.String);

    /// <summary>The parameter by which its methods read and make instants, if it has any.</summary>
    public Variable? Clock { get; }

    /// <summary>Null unless the unknowns are integers.</summary>
    public NoLimits? NoLimits { get; }

    private Variable Ceiling { get; } = new("Ceiling", Types.Number);

    private Variable Floor { get; } = new("Floor", Types.Number);

    public Storage this[Parameter parameter] => storages[parameter];

    public IEnumerable<Variable> VariablesOf(IEnumerable<Parameter> parameters) =>
        parameters.Select(parameter => this[parameter].Variable);

    /// <summary>What a number that tightens upwards, or else downwards, must stay short of.</summary>
    public Expression Limit(bool isUpper) => isUpper ? Ceiling : Floor;

    public Expression IsWithin(bool isUpper, Expression number) => number.Is(isUpper ? "<" : ">", Limit(isUpper));

    public Expression Length(Dimension dimension)
    {
        if (dimension.Size is { } size)
        {
            return size;
        }

        if (dimension.Whole is { } whole)
        {
            return new TypeName(Types.Math).Call("Max", Types.Int, Length(whole) - dimension.Shortfall, 0);
        }

        if (Layout.SourceOf(dimension) is { } source)
        {
            return this[source.Parameter].Length(source.Axis);
        }

        (Parameter matrix, Dimension other) = Layout.QuotientOf(dimension)!.Value;
        return this[matrix].Length() / new TypeName(Types.Math).Call("Max", Types.Int, 1, Length(other));
    }

    /// <summary>How many coordinates some unknowns have in all.</summary>
    public Expression CountOf(IEnumerable<Parameter> unknowns) =>
        unknowns
            .Select(unknown => unknown.Container == Container.Span ? LengthOf(unknown) : unknown.Type.Parts.Count())
            .Aggregate((Expression)0, (a, b) => a + b);

    /// <summary>How many elements a span of unknowns has in one problem.</summary>
    public Expression LengthOf(Parameter unknown) => unknown.IsEach ? unknown.Size!.Value : this[unknown].Length();

    /// <summary>The parameters that it takes to compute some expressions, their lengths included.</summary>
    public HashSet<Parameter> ParametersFor(IEnumerable<Expr> expressions, IEnumerable<Subscript> loops)
    {
        List<Expr> parts = [.. expressions.SelectMany(expr => expr.AndDescendants())];
        List<Parameter> read =
        [
            .. parts.Where(part => part.Op == Op.Datum).Select(datum => datum.Parameter!).Distinct(),
        ];
        IEnumerable<Dimension> lengths = parts
            .Select(part => part.Reduction?.Index.Dimension ?? part.Axis)
            .Concat(loops.Select(index => index.Dimension))
            .OfType<Dimension>()
            .Concat(read.SelectMany(Layout.AxesOf));
        return [.. read, .. lengths.Distinct().SelectMany(Layout.ParametersFor)];
    }

    /// <summary>The value of the user's objective, which is a power of a kernel's θ.</summary>
    public Expression ValueOf(Expression theta, Rational weight)
    {
        Expression value = new NumberArithmetic(this).Product(
            [(theta, Plan.Problem.Bound.Maximizes ? -weight : weight)],
            Semifield.One
        );

        // A plain negation would make −0 of 0.
        return value is Prefix negation
            ? new Binary(new Real(0, Types.Number), "-", negation.Operand, Types.Number)
            : value;
    }

    /// <summary>The line of a parameter's name in the wording.</summary>
    public int LineOf(Parameter parameter) => Plan.Problem.Bound.Statements.Count + 1 + parameter.Ordinal;

    public T Add<T>(T member)
        where T : Declaration
    {
        Machinery.Add(member);
        return member;
    }

    public void AddConstants()
    {
        List<string> lines = [.. Plan.Problem.Bound.Statements.Select(statement => statement.Text + "\n")];
        if (Problem.Find(Role.Witness) is not null)
        {
            lines.Add("\n" + string.Join("\n", Problem.Parameters.Select(parameter => parameter.Name)));
        }

        Expression words = lines.Select(line => (Expression)new Text(line)).Aggregate((a, b) => a + b);
        Add(
            new Fields([Wording], [words])
            {
                Comment = "The user's own words, by which results name what they refer to.",
            }
        );

        // These are constants, as the JIT may run out of room to inline even a property.
        Validity validity = Number.ValidityIn(Semifield);
        Add(
            new Fields(
                [Ceiling, Floor],
                [new Real(validity.Ceiling, Types.Number), new Real(validity.Floor, Types.Number)]
            )
            {
                Comment = "Numbers that tighten the problem stay between these, so that no step overflows.",
            }
        );
    }

    private Storage StorageOf(Parameter parameter)
    {
        Func<Expression>? columns = Layout.IsFlat(parameter) ? () => Length(Layout.AxesOf(parameter)[1]) : null;
        return parameter switch
        {
            { Role: Role.Witness } => new(parameter, Types.Witness, "out"),
            { Role: Role.Results } => new(parameter, Types.Optima),
            { Role: Role.Set } => new SetStorage(parameter),
            { Row: not null } => new RowsStorage(parameter),
            { IsEach: true } => new EachStorage(parameter, columns, Batch),
            _ => parameter.Container switch
            {
                Container.Matrix => new MatrixStorage(parameter),
                Container.Span => new SequenceStorage(parameter, columns),
                Container.None => new(parameter, Storage.TypeOf(parameter.Type), parameter.IsUnknown ? "out" : null),
            },
        };
    }
}
