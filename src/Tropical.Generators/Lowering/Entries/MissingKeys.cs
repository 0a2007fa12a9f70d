using Tropical.Generators.Code;

namespace Tropical.Generators.Lowering;

/// <summary>A dictionary is read as a list. This names the key that such a reading has found missing.</summary>
internal static class MissingKeys
{
    /// <summary>The method to call in place of the given one.</summary>
    /// <remarks>It looks only after a failure, as a call may never read the keys that are missing.</remarks>
    public static Method Around(Method solve, SolverClass solver)
    {
        List<Parameter> keyed = [.. solver.Parameters.Where(parameter => parameter.Holder?.HasKeys == true)];
        if (keyed.Count == 0)
        {
            return solve;
        }

        List<Variable> parameters = [.. solve.Parameters.Where(parameter => parameter.DefaultValue is null)];
        Method method = solver.Add(new Method("SolveByKeys", solve.Result, parameters) { IsPublic = true });
        Body body = method.Body;
        using (body.Block("try"))
        {
            body.Add(new Line.Simple(solve.Result == Types.Void ? null : "return", solve.Call()));
        }

        using (body.Block("catch", new TypeName(Types.KeyNotFoundException)))
        {
            foreach (Parameter parameter in keyed)
            {
                var key = new Variable("key", Types.Int);
                using (body.For(key, solver[parameter].Variable.Dot(parameter.Holder!.Length, Types.Int)))
                {
                    const string Rule = ". It is read as a list, so its keys must count from 0.";
                    Expression message = new Text($"{parameter.Name} has no key ") + key + new Text(Rule);
                    body.ThrowIf(
                        !solver[parameter].Variable.Call("ContainsKey", Types.Bool, key),
                        new Creation(Types.ArgumentException, message, new Text(parameter.Name))
                    );
                }
            }

            body.Throw(null);
        }

        return method;
    }
}
