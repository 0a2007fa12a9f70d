using Tropical.Generators.Emission.Text;
using Tropical.Generators.Plans;

namespace Tropical.Generators.Emission;

/// <summary>Emits the method that a reader sees first: a closed form, step by step, in the order of the paper.</summary>
/// <param name="parameters">Those that the method has.</param>
/// <param name="inputs">The arguments with which it calls the methods off the fast path.</param>
internal sealed class SolveEmitter(Solver solver, ClosedForm plan, CodeWriter code, IReadOnlyList<Parameter> parameters, string inputs)
{
    /// <summary>Past this many operations the JIT may stop inlining.</summary>
    private const int LongMethod = 300;

    private readonly Names names = solver.Names.Inner();

    public bool ChecksUnbounded { get; init; }

    private Parameter? Witness => parameters.FirstOrDefault(parameter => parameter.Role == Role.Witness);

    /// <param name="sums">Gives the expression for the sums of a pass.</param>
    public void Emit(IReadOnlyList<PassEmitter> passes, Func<PassEmitter, string> sums)
    {
        var dialect = new Dialect(solver, solver.Problem.IsFloat) { AvoidsInlining = plan.Size > LongMethod };
        var data = new DataWriter(code, dialect, names);
        var formulas = new FormulaWriter(code, dialect, names, data);
        new InputChecks(solver, code).EmitLengths(parameters);
        foreach (PassEmitter pass in passes)
        {
            code.Line($"{pass.Type} {pass.Variable} = {sums(pass)};");
            foreach (Reduction sum in pass.Pass.Sums)
            {
                data.KnownAtoms[sum.Atom] = $"{pass.Variable}.{pass.Field(sum)}";
                data.Inverted.UnionWith(sum.HoldsInverse ? [sum.Atom] : []);
            }
        }

        EmitRangeCheck(data, [.. passes.Select(pass => pass.Variable + ".IsValid")]);
        foreach (Section section in plan.Sections)
        {
            code.Comment(section.Comment);
            foreach (Named step in section.Steps)
            {
                formulas.Write(step);
                EmitTestAfter(step, formulas.Of(step));
            }
        }

        code.Gap();
        if (plan.CanBeBounded)
        {
            EmitAnswer(formulas);
        }
        else
        {
            EmitWithout("Unbounded(Wording)");
        }
    }

    private void EmitRangeCheck(DataWriter data, List<string> conditions)
    {
        List<Guard> guards = Ranges.Load(code, data);
        foreach (IGrouping<(Parameter? Parameter, Tightens Side), Guard> alike in guards.GroupBy(guard => (guard.Value.Parameter, guard.Side)))
        {
            (Parameter? parameter, Tightens side) = alike.Key;
            bool isWholeSpan = parameter is { Container: Container.Span } && !solver.Semifield.IsTimes && side != Tightens.BothWays && alike.All(guard => guard.Value.IsPlain(solver.Problem))
                && alike.Count() >= 4 && alike.Count() == solver.Layout.AxesOf(parameter).Aggregate((int?)1, (size, axis) => size * axis.Size);
            conditions.AddRange(isWholeSpan
                ? [$"{(side == Tightens.Upwards ? "AllBelow" : "AllAbove")}({solver.Name(parameter!)}, {Words.Number(alike.Count())})"]
                : alike.SelectMany(guard => Ranges.Tests(guard, data.KnownAtoms[guard.Value], (value, limit) => $"{value} < {limit}", (value, limit) => $"{value} > {limit}")));
        }

        if (conditions.Count > 0)
        {
            code.Block($"if (!({Code.Chain("&&", conditions)}))", $"throw Invalid({inputs});");
        }
    }

    private void EmitTestAfter(Named step, Code value)
    {
        if (step.Equals(plan.Excess))
        {
            // In the times semifields an overflow may have left NaN, which must fail the test.
            string fails = solver.Semifield.IsTimes ? $"!({value} {(solver.Semifield.IsMax ? "<=" : ">=")} 1)" : $"{value} {(solver.Semifield.IsMax ? ">" : "<")} 0";
            code.Block($"if ({fails} && FindConflict({inputs}) is not 0 and uint {names["conflict"]})", () => EmitWithout($"Infeasible(Wording, {names["conflict"]})"));
        }
        else if (step.Equals(plan.Theta))
        {
            code.Block($"if (IsZero({value}))", () =>
            {
                if (ChecksUnbounded)
                {
                    code.Line($"{solver.Names["CheckUnbounded"]}({inputs});");
                }

                EmitWithout("Unbounded(Wording)");
            });
        }
    }

    private void EmitWithout(string result)
    {
        if (Witness is not null)
        {
            code.Line($"{solver.Name(Witness)} = Why({solver.PassInputs(result)});");
        }

        code.Line($"return Without({solver.Pass(solver.Problem.Unknowns, result)});");
    }

    private void EmitAnswer(FormulaWriter formulas)
    {
        int upper = plan.Answer is SetAnswer ? plan.Answer.Values.Count - solver.Form.Coordinates.Count : int.MaxValue;
        List<Code> values = [.. plan.Answer.Values.Select((value, i) => formulas.Of(value, i < upper ? 1 : -1))];
        Code theta = formulas.Of(plan.Theta), optimum = formulas.Of(plan.Theta, solver.Form.Bound.Maximizes ? -1 : 1);
        IEnumerable<Code> finite = plan.Answer is SetAnswer ? [theta] : [theta, .. values];
        code.Block($"if (!({Code.Chain("&&", finite.Distinct().Select(value => $"IsFinite({value})"))}))", $"throw {Outputs.NotFinite(solver, plan.Answer, theta)};");

        // The unknowns are written last, as they may share memory with the data.
        if (Witness is not null)
        {
            code.Line($"{solver.Name(Witness)} = Why({solver.PassInputs($"Optimal({optimum})")});");
        }

        var outputs = new Outputs(solver, code);
        foreach (Parameter unknown in solver.Problem.Unknowns)
        {
            outputs.Emit(unknown, plan.Answer, outputs.Share(unknown, values));
        }

        code.Line($"return Optimal({optimum});");
    }
}
