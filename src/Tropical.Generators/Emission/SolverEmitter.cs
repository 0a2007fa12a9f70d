using Tropical.Generators.Emission.Text;
using Tropical.Generators.Plans;

namespace Tropical.Generators.Emission;

/// <summary>Emits the class that holds one solver: its mathematics first, and the loops and slow paths below.</summary>
internal static class SolverEmitter
{
    public static void Emit(CodeWriter code, Solver solver, Plan plan, Host host)
    {
        List<PassEmitter> passes = [];
        if (plan is ClosedForm && !solver.Problem.IsBatch && Pass.Of((ClosedForm)plan) is var all)
        {
            passes = [.. all.Select(pass => new PassEmitter(solver, pass, isOnly: all.Count == 1))];
        }

        SummaryEmitter? summary = solver.Problem.Summary is null ? null : new(solver, (ClosedForm)plan, passes, code);
        code.Gap();
        foreach (string line in solver.Form.Bound.Statements.Select((statement, i) => i == 0 ? statement.Text : (i == 1 ? "subject to " : "           ") + statement.Text).Append("").Append(plan.Derivation))
        {
            code.Line(("// " + Escapes.Comment(line)).TrimEnd());
        }

        code.Line(SourceFile.GeneratedCode);
        code.Block($"private sealed class {host.SolverName} : {Types.Solver(solver.T, solver.Semifield)}", () =>
        {
            if (plan is ClosedForm closed)
            {
                EmitClosedForm(code, solver, closed, passes);
            }
            else
            {
                new LoopEmitter(solver, (LoopPlan)plan, code).Emit();
            }

            summary?.Emit();
            new InputChecks(solver, code).EmitInvalid("Invalid", solver.DeclareInputs(), solver.Form.Terms.Select(term => term.Coefficient));
            if (!solver.Problem.IsBatch)
            {
                new Outputs(solver, code).EmitWithout();
                EmitWording(code, solver);
            }
        });
        summary?.EmitFacade(host.Accessibility, host.SolverName);
    }

    private static void EmitClosedForm(CodeWriter code, Solver solver, ClosedForm plan, List<PassEmitter> passes)
    {
        var secondLook = new SecondLookEmitter(solver, plan, code);
        if (solver.Problem.IsBatch)
        {
            new BatchEmitter(solver, plan, code).Emit();
        }
        else
        {
            code.Block($"public static {solver.Optimum} Solve({solver.Declare(solver.Parameters)})", () =>
                new SolveEmitter(solver, plan, code, solver.Parameters, solver.PassInputs()) { ChecksUnbounded = secondLook.ChecksUnbounded }
                    .Emit(passes, pass => $"{pass.Method}({solver.Pass(pass.Parameters)})"));
        }

        passes.ForEach(pass => pass.Emit(code, merges: solver.Problem.Summary is not null));
        secondLook.Emit();
    }

    private static void EmitWording(CodeWriter code, Solver solver)
    {
        IEnumerable<string> statements = solver.Form.Bound.Statements.Select(statement => statement.Text + "\n");
        IEnumerable<string> names = solver.Problem.Find(Role.Witness) is null ? [] : ["\n" + string.Join("\n", solver.Problem.Parameters.Select(parameter => parameter.Name))];
        code.Comment("The user's own words, by which results name what they refer to.");
        code.Line($"private const string Wording =\n    {string.Join("\n    + ", statements.Concat(names).Select(Escapes.Literal))};");
    }
}
