using System.Text.RegularExpressions;
using CsCheck;
using Microsoft.CodeAnalysis;

namespace Tropical.Generators.Tests.Mistakes;

public class MutationTests
{
    private const string Vectors = "R B, R p, R q, R g, R h, double s, ";

    private static readonly (string Problem, string Parameters, string Options)[] Valid =
    [
        (
            "minimize ⊕_j w_j ⊗ ρ(x, r_j) subject to ρ(x, r_j) ≤ d_j, s ≤ x_1 ≤ t",
            "P r, R w, R d, double s, double t, out Segment2<double> x",
            ", Summary = \"S\""
        ),
        (
            "minimize max_j(|x - c[j].X| + 2 * |y - c[j].Y| + c[j].Height)\n"
                + "subject to |x - c[j].X| + c[j].Height <= k * d[j] // far\nx + y <= min_j(d[j])",
            "Camera[] c, int[] d, float k, out double x, out double y, out Witness why",
            ""
        ),
        ("minimize x⁻p ⊕ q⁻x subject to s B x ≤ x, g ≤ x ≤ h", Vectors + "Span<double> x, out Witness why", ""),
        (
            "minimize x^-p (+) q^-x subject to B x <= x, g <= s^2 (*) x <= h",
            Vectors + "[Size(3)] Span<double> x, out Witness why",
            ", Semifield = Semifield.MinTimes"
        ),
        (
            "maximize min_i(x[i] / p[i]) subject to x[i] >= B[i, k] * x[k], x[0] = s, g <= x <= max(h, q + 1)",
            Vectors + "SolutionSet<double> x",
            ", Semifield = Semifield.MaxTimes"
        ),
        (
            "minimize y⁻p ⊕ q⁻y subject to [𝟘, s²; t⁻², 𝟘] y ≤ y "
                + "where y = [x₁x₂; x₁⁻¹x₂], p = ⊕ⱼ wⱼ rⱼ, q⁻ = ⊕ⱼ wⱼ rⱼ⁻",
            "P r, R w, double s, double t, [Pick] R alpha, out Point2<double> x",
            ""
        ),
        (
            "minimize max_j(chebyshev(x, A[j]) + e_j) subject to A ⊗ x <= b where e_j = max_k(A[j, k]) / 3 - b_j",
            "double[,] A, R b, Span<double> x, out Witness why",
            ""
        ),
    ];

    private static readonly string[] Extra =
    [
        "0",
        "1",
        "-",
        "0.1",
        "1e300",
        "𝟙",
        "𝟘",
        "zero",
        "^",
        "⁻",
        "_",
        "[",
        "]",
        "(",
        ")",
        "|",
        ";",
        ",",
        ".",
        "=",
        "\n",
        "where",
        "min",
        "abs",
        "\"",
        "*/",
        "\u2028",
        "\ud800",
        "@",
        "{",
        "}",
    ];

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    public void A_mutated_problem_compiles_cleanly_or_gets_one_of_our_diagnostics(uint seed)
    {
        var mutants = Gen.Int[0, Valid.Length - 1]
            .SelectMany(i => Mutant(Valid[i].Problem).Select(text => Valid[i] with { Problem = text }))
            .Values(Effort.Draws(250, 1000), seed)
            .ToList();
        IEnumerable<string> classes = mutants
            .Concat(Valid)
            .Select(mutant => Build.Method("M", mutant.Problem, mutant.Parameters, mutant.Options))
            .Select((method, i) => $"partial class C{i} {{ {method}}}");
        var build = new Build(Build.Class(string.Concat(classes)));
        string[] lines = build.Compilation.SyntaxTrees.First().ToString().Split('\n');

        Assert.All(build.Reported, found => Assert.StartsWith("TROP", found.Id));
        Assert.InRange(
            build.Generated.Count(file => !file.Contains("did not compile")),
            mutants.Count / 10,
            mutants.Count * 9 / 10
        );
        Assert.DoesNotContain(build.Reported, found =>
            found.Location.GetLineSpan().StartLinePosition.Line >= lines.Length - 2 - (2 * Valid.Length)
        );
        Assert.Empty(
            build
                .Compilation.GetDiagnostics()
                .Where(found => found.Severity >= DiagnosticSeverity.Warning)
                .Select(found => $"{Build.Show(found)} in {ProblemIn(found.Location.SourceTree)}")
        );
    }

    private static string ProblemIn(SyntaxTree generated) =>
        Regex.Match(generated.ToString(), "// m[a-z]{2}imize.*?\n *//\n", RegexOptions.Singleline).Value;

    /// <summary>Most edits swap a token for another of the same kind, as others rarely get past the parser.</summary>
    private static Gen<string> Mutant(string problem)
    {
        string[] tokens =
        [
            .. Regex
                .Matches(problem, @"[A-Za-z]+|[\ud800-\udbff].|<=|>=|\(\+\)|\(\*\)|.", RegexOptions.Singleline)
                .Select(match => match.Value),
        ];
        string[][] kinds =
        [
            [.. tokens.Where(token => Regex.IsMatch(token, "^[A-Za-z]$")), "0", "2", "0.1", "𝟘", "𝟙"],
            ["+", "-", "*", "/", "⊕", "⊗"],
            ["≤", "<=", ">=", "="],
            ["max", "min"],
            ["minimize", "maximize"],
        ];
        return Gen.Select(Gen.Int[0, tokens.Length - 1], Gen.Int[0, 9], Gen.Int[0, 999])
            .Array[1, 3]
            .Select(edits =>
            {
                string[] mutant = [.. tokens];
                foreach (var (at, action, choice) in edits)
                {
                    string[] alike = kinds.FirstOrDefault(kind => kind.Contains(tokens[at])) ?? [tokens[at]];
                    mutant[at] = action switch
                    {
                        0 => "",
                        1 => tokens[choice % tokens.Length],
                        2 => tokens[at] + Extra[choice % Extra.Length],
                        _ => alike[choice % alike.Length],
                    };
                }

                return string.Concat(mutant);
            });
    }
}
