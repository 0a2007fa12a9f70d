using System.Globalization;

namespace Tropical.Samples.Locate;

/// <summary>Hides the last bits of binary arithmetic, so that 0.1 + 0.2 − 0.3 is reported as 0.</summary>
internal sealed class Rounding
{
    private const int SignificantDigits = 14;
    private const int MillimetreDecimals = 3;

    private readonly string format;

    public Rounding(Outcome outcome)
    {
        // The error is relative to the numbers that made the answer, which may be far larger than the answer.
        (Point2<double> start, Point2<double> end) = outcome.Answer.Segment;
        double scale = outcome
            .Answer.Sites.Select(deciding => outcome.Problem.Sites[deciding.Index])
            .SelectMany(site => new[] { site.X, site.Y, site.Addend })
            .Concat([start.X, start.Y, end.X, end.Y, outcome.Answer.Gap])
            .Where(double.IsFinite)
            .Max(Math.Abs);
        int wholeDigits = scale == 0 ? 0 : (int)Math.Ceiling(Math.Log10(scale));
        format = $"F{(outcome.Plane is null ? Math.Max(SignificantDigits - wholeDigits, 2) : MillimetreDecimals)}";
    }

    /// <summary>Adding zero turns −0 into 0.</summary>
    public double Apply(double value) =>
        double.Parse(value.ToString(format, CultureInfo.InvariantCulture), CultureInfo.InvariantCulture) + 0.0;

    public Point2<double> Apply(Point2<double> point) => new(Apply(point.X), Apply(point.Y));

    /// <summary>A conflict is never reported as a gap of zero, however small it is.</summary>
    public double ApplyToGap(double gap) => Apply(gap) is > 0 and double rounded ? rounded : gap;
}
