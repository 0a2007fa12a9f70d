using Tropical.Generators.Code;
using Tropical.Generators.Forms;
using Tropical.Generators.Ir;

namespace Tropical.Generators.Lowering;

/// <summary>The arguments by which the runtime names a bad number: a parameter, a format, and its indices.</summary>
internal static class ElementNames
{
    /// <summary>The runtime fills in so many numbers. Any further index keeps its name.</summary>
    private const int MostIndices = 3;

    public static List<Expression> Of(Expr value, DataReader data)
    {
        bool isEach = value.Data.Any(datum => datum.Parameter!.IsEach);

        // A datum's place is shown as a number. Elsewhere only loop indices are, as a lookup may be out of range.
        IEnumerable<Subscript> all =
            value.Op == Op.Datum
                ? value.Subscripts
                : value
                    .AndDescendants()
                    .SelectMany(part => part.Subscripts)
                    .Where(at => value.FreeIndices.Contains(at.Bare));
        List<Subscript> shown =
        [
            .. all.Where(at => !at.IsConstant).Distinct().Take(isEach ? MostIndices - 1 : MostIndices),
        ];

        Expr written = value.WithoutConditions();
        Expr? blamed = Guard.AlwaysRead(written).Concat(value.Data).FirstOrDefault();
        string Hole(int number) => $"{{{Words.Number(number)}}}";
        string element = new Notation(at => shown.Contains(at) ? Hole(shown.IndexOf(at)) : null).Of(written);
        List<Expression> arguments =
        [
            new Text(blamed?.Parameter!.Name ?? ""),
            new Text(isEach ? $"{element} of problem {Hole(shown.Count)}" : element),
            .. shown.Select(data.Index),
        ];
        return isEach ? [.. arguments, data.Solver.Batch.Problem] : arguments;
    }
}
