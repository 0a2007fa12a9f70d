using Tropical.Generators.Binding;
using Tropical.Generators.Emission.Text;
using Tropical.Generators.Plans;

namespace Tropical.Generators.Emission;

/// <summary>The fast path's check that the numbers which no pass has reduced are in range.</summary>
internal static class Ranges
{
    /// <summary>Reads each such atom once, into a variable unless it is there to be read already, and gives its guard.</summary>
    public static List<Guard> Load(CodeWriter code, DataWriter data)
    {
        Solver solver = data.Dialect.Solver;
        List<Guard> guards =
        [
            .. Guard
                .OnAtoms(solver.Form.Terms.Select(term => term.Coefficient))
                .Where(guard => !data.KnownAtoms.ContainsKey(guard.Value)),
        ];
        data.Hoist(guards.Select(guard => guard.Value));
        foreach (Expr atom in guards.Select(guard => guard.Value))
        {
            Code value = data.Atom(atom, -1);
            if (
                data.Dialect is LanesDialect
                || solver.Semifield.IsTimes
                || !(atom.IsPlain(solver.Problem) || atom.PackedOffset(solver.Problem) is not null)
            )
            {
                string variable = data.Names.Fresh(
                    atom.Op == Op.Datum
                        ? atom.Parameter!.Name
                            + string.Join("_", atom.Subscripts.Select(subscript => Words.Number(subscript.Number)))
                            + string.Concat(atom.Path.Select(member => member.Name))
                            + "Value"
                        : "value"
                );
                code.Line($"{data.Dialect.Type} {variable} = {value};");
                value = variable;
            }

            data.KnownAtoms[atom] = value;
        }

        return guards;
    }

    public static IEnumerable<string> Tests(
        Guard guard,
        Code value,
        Func<Code, string, string> below,
        Func<Code, string, string> above
    ) =>
        [
            .. guard.Side.HasFlag(Tightens.Upwards) ? [below(value, "Ceiling")] : (string[])[],
            .. guard.Side.HasFlag(Tightens.Downwards) ? [above(value, "Floor")] : (string[])[],
        ];
}
