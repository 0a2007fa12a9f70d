using System.CommandLine;
using System.CommandLine.Parsing;
using System.Globalization;
using Tropical.Samples.Location;

namespace Tropical.Samples.Locate;

/// <summary>An option followed by a fixed count of finite numbers, as in <c>--strip -68 167</c>.</summary>
internal sealed class NumbersOption : Option<double[]>
{
    public NumbersOption(string name, string[] values, string description)
        : base(name)
    {
        Description = description;
        HelpName = string.Join(' ', values);
        AllowMultipleArgumentsPerToken = true;
        Arity = new ArgumentArity(1, values.Length);
        CustomParser = result => Parse(result, values.Length);
    }

    private double[] Parse(ArgumentResult result, int count)
    {
        if (result.Tokens.Count != count)
        {
            result.AddError($"{Name} takes {count} numbers, {HelpName}, but has {result.Tokens.Count}.");
        }

        return [.. result.Tokens.Select(token =>
        {
            if (!double.TryParse(token.Value, NumberStyles.Float, CultureInfo.InvariantCulture, out double value) || !(Math.Abs(value) <= Site.LargestMagnitude))
            {
                result.AddError($"{Name} takes numbers such as -12.5, no larger than {Site.LargestMagnitude}, but has \"{token.Value}\".");
            }

            return value;
        })];
    }
}
