using Tropical.Generators.Binding;
using Tropical.Generators.Emission.Text;
using Tropical.Generators.Plans;

namespace Tropical.Generators.Emission;

/// <summary>Writes the sums of one pass, on vectors or on plain numbers: their start, and the body of their loop.</summary>
internal sealed class SumsWriter(CodeWriter code, DataWriter data, Pass pass)
{
    private readonly List<Guard> atoms = Guard.OnAtoms(pass.Sums.Select(sum => sum.Summand));

    /// <summary>The variable that is NaN if the data are not valid.</summary>
    public string Probe { get; } = data.Names.Fresh("probe");

    private Dialect Dialect => data.Dialect;

    private Semifield Semifield => Dialect.Solver.Semifield;

    public static string NameOf(Expr value) =>
        value.Op == Op.Datum
            ? value.Parameter!.Name + string.Concat(value.Path.Select(member => member.Name).DefaultIfEmpty("j"))
            : "value";

    public string Variable(Reduction sum) => data.Names.For((sum.Atom, Probe), sum.Name);

    public void WriteStart()
    {
        foreach (Reduction sum in pass.Sums)
        {
            code.Line($"{Dialect.Type} {Variable(sum)} = {Dialect.Zero(sum.HoldsInverse)};");
        }

        code.Line($"{Dialect.Type} {Probe} = default;");
    }

    public void WriteBody()
    {
        Dictionary<Expr, string> variables = pass
            .Sums.SelectMany(sum => sum.Element.Atoms.Factors)
            .Select(factor => factor.Base)
            .Distinct()
            .OrderBy(atom => atom)
            .ToDictionary(atom => atom, Load);
        List<List<Power>> elements =
        [
            .. pass.Sums.Select(sum =>
                sum.Element.Atoms.Factors.Select(factor => new Power(variables[factor.Base], factor.Exponent)).ToList()
            ),
        ];
        ShareCommonPairs(
            elements,
            [.. atoms.Where(atom => atom.Side == Tightens.BothWays).Select(atom => variables[atom.Value])]
        );

        HashSet<Reduction> probed = Cover();
        List<(Code Element, bool IsSubtracted)> probes = [];
        foreach ((Reduction sum, List<Power> powers) in pass.Sums.Zip(elements, (sum, powers) => (sum, powers)))
        {
            Code element = Dialect.Product(powers.Select(power => ((Code)power.Variable, power.Exponent)), sum.Element.Constant);
            if (probed.Contains(sum))
            {
                element = Declare(sum.Name + "j", element);
                probes.Add((element, sum.HoldsInverse && !Semifield.IsTimes));
            }

            code.Line($"{Variable(sum)} = {Dialect.Extreme(sum.IsMax, [Variable(sum), element])};");
        }

        if (probes.Count > 0)
        {
            code.Comment("Max and Min may drop a NaN. These terms hold every input, and a sum keeps it.");
            code.Line(
                $"{Probe} = {probes.Aggregate(Probe, (sum, probe) => Dialect.Accumulate(sum, probe.Element, probe.IsSubtracted))};"
            );
        }
    }

    private string Load(Expr atom)
    {
        Code value = data.Atom(atom, -1);
        return value.Text.All(c => char.IsLetterOrDigit(c) || c == '_') ? value.Text : Declare(NameOf(atom), value);
    }

    private string Declare(string name, Code value)
    {
        string variable = data.Names.Fresh(name);
        code.Line($"{Dialect.Type} {variable} = {value};");
        return variable;
    }

    /// <summary>Finds the paper's c1 and c2: while two factors occur together twice, they are combined once.</summary>
    private void ShareCommonPairs(List<List<Power>> elements, HashSet<string> coordinates)
    {
        for (int count = 1; count <= 64 && elements.Sum(powers => powers.Count * powers.Count) < 10_000; count++)
        {
            var common = elements
                .SelectMany(powers =>
                    powers.SelectMany((first, i) => powers.Skip(i + 1).Select(second => (powers, first, second)))
                )
                .GroupBy(pair =>
                    (First: pair.first.Variable, Second: pair.second.Variable, Ratio: pair.first.Exponent / pair.second.Exponent)
                )
                .Where(uses => uses.Count() > 1)
                .OrderByDescending(uses =>
                    (uses.Count(), coordinates.Contains(uses.Key.First) && coordinates.Contains(uses.Key.Second))
                )
                .FirstOrDefault();
            if (common is null)
            {
                return;
            }

            string shared = Declare(
                "c" + Words.Number(count),
                Dialect.Product([(common.Key.First, common.Key.Ratio), (common.Key.Second, 1)], Semifield.One)
            );
            coordinates.Add(shared);
            foreach ((List<Power> powers, Power first, Power second) in common)
            {
                powers[powers.IndexOf(first)] = new(shared, second.Exponent);
                powers.Remove(second);
            }
        }
    }

    /// <summary>
    /// A few sums in which each atom occurs with each of its signs. A bad atom makes one of their elements NaN, which
    /// the probe keeps, or infinite, which the sum itself keeps.
    /// </summary>
    private HashSet<Reduction> Cover()
    {
        static IEnumerable<(Expr, int)> Signed(Reduction sum) =>
            sum.Summand.Atoms.Factors.Select(factor => (factor.Base, factor.Exponent.Sign));

        HashSet<(Expr, int)> left = [.. pass.Sums.SelectMany(Signed)];
        HashSet<Reduction> cover = [];
        while (left.Count > 0)
        {
            Reduction best = pass.Sums.OrderByDescending(sum => Signed(sum).Count(left.Contains)).First();
            left.ExceptWith(Signed(best));
            cover.Add(best);
        }

        return cover;
    }

    private readonly record struct Power(string Variable, Rational Exponent);
}
