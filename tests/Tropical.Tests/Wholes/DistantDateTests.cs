namespace Tropical.Tests.Wholes;

/// <summary>Dates of any century, and those that a condition leaves out.</summary>
public partial class DistantDateTests
{
    private static readonly DateTime Today = new DateTime(2026, 12, 24, 10, 0, 0).AddTicks(1_234_567);

    [Fact]
    public void Wishes_of_any_century_part_by_half_the_gap_beside_a_limit_of_today()
    {
        var random = new Random(1);
        for (int round = 0; round < Effort.Draws(200, 2000); round++)
        {
            var wish = new DateTime(random.NextInt64(new DateTime(2, 1, 1).Ticks, Today.AddDays(-9).Ticks));
            wish = round == 0 ? new(1990, 6, 1) : wish;
            var half = new TimeSpan(random.NextInt64(TimeSpan.TicksPerDay));
            var x = new DateTime[2];

            Assert.Equal(half, Apart([wish, wish], half + half, Today, x).Value);
            Assert.Equal([wish - half, wish + half], x);
            Assert.Equal(wish + half, Finish([wish, wish - half], half, Today, x).Value);
        }
    }

    [Fact]
    public void Random_factors_and_conditions_give_the_same_plan_in_every_century()
    {
        var random = new Random(2);
        for (int round = 0; round < Effort.Draws(200, 2000); round++)
        {
            var day = new DateTime(random.Next(2, 9000), 1, 1);
            int[] minutes = [.. new int[5].Select(_ => random.Next(600))];
            Job[] jobs = [.. minutes.Select(minute => new Job(random.Next(2) == 0 ? day.AddMinutes(minute) : null))];
            jobs[0] = new(day);
            int tenths = random.Next(1, 30);
            var x = new DateTime[jobs.Length];
            Booked(jobs, tenths / 10.0, TimeSpan.FromMinutes(10), new DateTime(9500, 1, 1).AddTicks(1), x);

            // Each starts when it is booked, or when the one before lets it.
            DateTime earliest = day;
            for (int i = 0; i < jobs.Length; i++)
            {
                earliest = jobs[i].IsBooked && jobs[i].Start > earliest ? jobs[i].Start : earliest;
                Assert.Equal(earliest, x[i]);
                earliest = earliest.AddMinutes(tenths);
            }
        }
    }

    [Fact]
    public void An_object_that_a_condition_leaves_out_may_be_null()
    {
        var x = new DateTime[2];
        Job job = new(Today);

        Assert.True(Ordered([new(job), new(null)], [true, false], x).IsOptimal);
        Assert.Equal([Today, Today], x);
        Assert.True(Ordered([new(job), null], [true, false], x).IsOptimal);
        Rejects("order", "order[1].Job is null", () => Ordered([new(job), new(null)], [true, true], x));
    }

    [TropicalProblem("minimize max_i(|x[i] - wish[i]|) subject to x[i+1] >= x[i] + gap, x <= today")]
    private static partial Optimum<TimeSpan> Apart(DateTime[] wish, TimeSpan gap, DateTime today, Span<DateTime> x);

    [TropicalProblem("minimize max_i(x[i]) subject to x >= ready, x[i+1] >= x[i] + gap, x <= today")]
    private static partial Optimum<DateTime> Finish(DateTime[] ready, TimeSpan gap, DateTime today, Span<DateTime> x);

    [TropicalProblem(
        """
            minimize   max_i(x[i])
            subject to x[i] >= job[i].Start for job[i].IsBooked
                       x[i+1] >= x[i] + f * gap, x <= end
            """
    )]
    private static partial Optimum<DateTime> Booked(Job[] job, double f, TimeSpan gap, DateTime end, Span<DateTime> x);

    [TropicalProblem("subject to x[i] >= order[i].Job.Start for isPlaced[i], x[i+1] >= x[i]")]
    private static partial Optimum<double> Ordered(Order[] order, bool[] isPlaced, Span<DateTime> x);

    private sealed record Order(Job Job);

    private sealed class Job(DateTime? booking)
    {
        public bool IsBooked => booking.HasValue;

        public DateTime Start => booking.Value;
    }
}
