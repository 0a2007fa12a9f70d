using System.Text.RegularExpressions;
using Tropical.Samples.Location;

namespace Tropical.Samples.Points.Csv;

/// <summary>
/// Spots a spreadsheet's row of totals, which would otherwise pass for a distant point and decide the answer.
/// </summary>
internal sealed partial class Totals
{
    /// <summary>A sheet may show its totals rounded.</summary>
    private const double Tolerance = 1e-3;

    private (double X, double Y, double Weight) sum;
    private int rows;
    private bool isLastRowSum;
    private bool isLastWeightSum;

    /// <summary>Whether the last row so far is the sum of three or more before it, with or without a label.</summary>
    public bool EndsInSum => isLastRowSum && rows > 3;

    public void Add(Site site)
    {
        isLastRowSum = rows > 1 && IsNear(site.X, sum.X) && IsNear(site.Y, sum.Y);
        isLastWeightSum = rows > 1 && site.Weight > 0 && IsNear(site.Weight, sum.Weight);
        sum = (sum.X + site.X, sum.Y + site.Y, sum.Weight + site.Weight);
        rows++;
    }

    /// <summary>
    /// Either sign alone misleads: a place may be called Total, and (3, 3) may follow (1, 1) and (2, 2).
    /// </summary>
    public bool EndsInLabelledSum(ReadOnlySpan<char> lastRow) => isLastRowSum && Label().IsMatch(lastRow);

    /// <summary>Such a row may have the mean of the coordinates, or any others.</summary>
    public bool EndsInLabelledWeights(ReadOnlySpan<char> lastRow) => isLastWeightSum && Label().IsMatch(lastRow);

    private static bool IsNear(double value, double total) => Math.Abs(value - total) <= Tolerance * Math.Abs(total);

    [GeneratedRegex(@"\b((sub)?total|sum|summe|gesamt)s?\b", RegexOptions.IgnoreCase)]
    private static partial Regex Label();
}
