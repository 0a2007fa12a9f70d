using System.Runtime.CompilerServices;

namespace Tropical.CompilerServices;

/// <summary>A value of θ, which gives each arc a weight.</summary>
/// <param name="IsWhole">Whether the nodes are integers, so that each weight is rounded up to one.</param>
/// <param name="Scale">1; or 0 to weigh the transits alone.</param>
internal readonly record struct Level(double Theta, bool IsWhole, double Scale = 1)
{
    /// <summary>The level at which just those cycles gain that have a transit.</summary>
    public static Level OfTransits => new(Theta: -1, IsWhole: false, Scale: 0);

    /// <summary>The weight of an arc, and how much of it may be rounding.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public (Wide Weight, double Slack) Of(in Arcs arcs, int place)
    {
        ref Arc arc = ref arcs.All[place];
        (Wide weight, double slack) = (new(arc.Weight * Scale, arcs.LowAt(place) * Scale), arc.Slack * Scale);
        if (arc.Transit != 0)
        {
            // θ is rounded, and yet the cycle that fixes it must not gain.
            Wide share = Wide.Product(arc.Transit, Theta);
            weight -= share;
            slack += Magnitudes.DoubleAllowance * Math.Abs(share.High);
        }

        return IsWhole ? (Wholes.Ceiling(weight, slack), 0) : (weight, slack);
    }
}
