using Tropical.Tests.Beyond;
using Tropical.Tests.Location;
using Tropical.Tests.Theorem;

namespace Tropical.Tests.Contract;

/// <summary>Data of very different sizes.</summary>
public partial class PrecisionTests
{
    [Theory]
    [InlineData(100f)]
    [InlineData(1e9f)]
    [InlineData(float.MaxValue)]
    [InlineData(float.PositiveInfinity)]
    public void A_huge_limit_does_not_send_the_point_where_differences_are_lost(float most)
    {
        float[] times = new float[2];
        Apart(3, most, out float x, out float y);
        Apart(3, most * 1e9, out double wideX, out double wideY);
        Theorems.InFloat(
            [0, float.NegativeInfinity, 5, 0],
            [0, float.NegativeInfinity],
            [0, float.PositiveInfinity],
            [0, 0],
            [most, most],
            times
        );

        Assert.Equal((3, 3), (x - y, wideX - wideY));
        Assert.InRange(times[1] - times[0], 5, 100);
    }

    [Fact]
    public void The_largest_float_is_no_limit_in_a_double_solver_too() =>
        Assert.Equal(
            SolveStatus.Unbounded,
            Theorems.FromFloat([0], [float.MinValue], [0], [float.MinValue], [float.MaxValue], new double[1]).Status
        );

    [Fact]
    public void Bounds_on_one_coordinate_hold_exactly()
    {
        foreach (Instance instance in Instance.Random(4).Values(1000))
        {
            // Huge addends leave the point itself with no digits to speak of.
            foreach (double[] w in (double[][])[instance.W, Repeat(1e17, 4)])
            {
                if (Siting.Locate(instance.R, w, instance.D, instance.S, instance.T, out Segment2<double> x).IsOptimal)
                {
                    Assert.All([x.Start.X, x.End.X], across => Assert.InRange(across, instance.S, instance.T));
                }

                if (
                    Regions
                        .Box(
                            instance.R,
                            w,
                            instance.D,
                            new(instance.S, -0.1),
                            new(instance.T, 0.7),
                            out Point2<double> point,
                            out _
                        )
                        .IsOptimal
                )
                {
                    Assert.InRange(point.X, instance.S, instance.T);
                    Assert.InRange(point.Y, -0.1, 0.7);
                }
            }
        }

        foreach (Data data in Data.Random(5, mayConflict: false).Values(300))
        {
            foreach (Theorems.Solver solve in (Theorems.Solver[])[Theorems.MaxPlus, Theorems.MaxPlus5])
            {
                double[] x = new double[5];
                bool isOptimal = solve(data.B, [.. data.P.Select(p => p + 1e15)], data.Q, data.G, data.H, x).IsOptimal;
                Assert.All(x.Index().Where(_ => isOptimal), entry =>
                    Assert.InRange(entry.Item, data.G[entry.Index], data.H[entry.Index])
                );
            }
        }
    }

    [Fact]
    public void Dividing_by_a_difference_of_large_numbers_forgives_only_what_it_must()
    {
        // However the two times were rounded, the speed is above 20.
        Assert.Equal(SolveStatus.Infeasible, Speed(100, 1.7e15, 1.7e15 + 1, 20, out _).Status);
        Assert.Equal(SolveStatus.Optimal, Speed(0.3, 1000.1, 1000.2, 3, out _).Status);
        Assert.Equal(SolveStatus.Optimal, Speed(0.3, 1000.2, 1000.3, 3, out _).Status);
    }

    [Theory]
    [InlineData(2, SolveStatus.Optimal)]
    [InlineData(4, SolveStatus.Infeasible)]
    public void Integer_timestamps_get_no_allowance_of_their_own(long apart, SolveStatus expected) =>
        Assert.Equal(expected, Within([1_700_000_000_000_000, 1_700_000_000_000_000 + apart], 1, out _).Status);

    [Fact]
    public void A_point_that_a_vector_of_floats_cannot_hold_is_an_overflow() =>
        Assert.Contains("overflows", Assert.Throws<ArgumentException>(() => Nearest(new(1e100, 0), out _)).Message);

    [TropicalProblem("minimize |x - y - a| subject to 0 <= x <= most")]
    private static partial Optimum<float> Apart(float a, float most, out float x, out float y);

    [TropicalProblem("minimize |x - y - a| subject to 0 <= x <= most")]
    private static partial Optimum<double> Apart(double a, double most, out double x, out double y);

    [TropicalProblem("minimize v subject to d / (t - s) <= v <= top")]
    private static partial Optimum<double> Speed(double d, double s, double t, double top, out double v);

    [TropicalProblem("minimize max_j(|x - a[j]|) subject to |x - a[j]| <= d")]
    private static partial Optimum<double> Within(long[] a, int d, out double x);

    [TropicalProblem("minimize manhattan(x, a)")]
    private static partial Optimum<double> Nearest(Point2<double> a, out System.Numerics.Vector2 x);
}
