namespace Tropical.Tests.Wholes;

public partial class TimeTests
{
    private static readonly DateTime Noon = new(2026, 3, 2, 12, 0, 0, DateTimeKind.Utc);

    [Fact]
    public void A_conflict_of_one_tick_is_found_in_a_schedule_that_spans_years()
    {
        var random = new Random(1);
        TimeSpan[] length =
        [
            .. Enumerable
                .Range(0, 12)
                .Select(_ => new TimeSpan(random.NextInt64(300 * TimeSpan.TicksPerDay, 301 * TimeSpan.TicksPerDay))),
        ];
        DateTime first = Noon.AddTicks(1);
        DateTime end = length.Aggregate(first, (time, one) => time + one);
        var start = new DateTime[length.Length];

        Assert.Equal(end, InTurn(length, first, end, start, out _).Value);
        Assert.Equal((end - length[^1], DateTimeKind.Utc), (start[^1], start[^1].Kind));
        Assert.Equal(SolveStatus.Infeasible, InTurn(length, first, end.AddTicks(-1), start, out Witness why).Status);
        Assert.EndsWith("late by 00:00:00.0000001.", why.ToString());
        Assert.All(start, time => Assert.Equal(default, time));
    }

    [Fact]
    public void Results_show_times_as_times()
    {
        TimeSpan[] length = [TimeSpan.FromMinutes(65)];
        Optimum<DateTime> best = InTurn(length, Noon, DateTime.MaxValue, new DateTime[1], out Witness why);
        Assert.Equal("Optimal: 2026-03-02 13:05:00", best.ToString());
        Assert.StartsWith("The optimum 2026-03-02 13:05:00 is fixed by", why.ToString());

        InTurn(length, Noon, Noon.AddHours(1), new DateTime[1], out why);
        Assert.EndsWith("late by 00:05:00.", why.ToString());
        Assert.Equal(TimeSpan.FromMinutes(5).Ticks, why.Amount);
    }

    [Fact]
    public void An_answer_keeps_the_offset_of_the_data_and_is_the_best_whole_tick()
    {
        var first = new DateTimeOffset(1990, 1, 1, 9, 0, 0, TimeSpan.FromHours(2));
        DateTimeOffset second = first.AddHours(2).AddTicks(1).ToOffset(TimeSpan.FromHours(-5));
        Assert.Equal(
            TimeSpan.FromHours(1) + new TimeSpan(1),
            Meet([new(first, 1), new(second, 1)], out DateTimeOffset at).Value
        );
        Assert.Equal((10, first.Offset), (at.Hour, at.Offset));

        Assert.Equal(TimeSpan.FromHours(3), Meet([new(first, 3), new(first.AddHours(4), 1)], out at).Value);
        Assert.Equal(first.AddHours(1), at);
    }

    [Fact]
    public void Distant_dates_may_stand_anywhere_among_the_data()
    {
        DateTime now = Noon.AddTicks(1);
        (DateTime always, DateTime never) = (DateTime.UnixEpoch, new(2099, 12, 31, 0, 0, 0, DateTimeKind.Utc));
        Assert.Equal(now, Soonest([always, now], [never, never], out _).Value);
        Assert.Equal(now, Soonest([now, always], [never, now], out _).Value);
    }

    [Fact]
    public void A_cycle_time_is_a_length_of_time()
    {
        Assert.Equal(new TimeSpan(4), Cycle([new(4), new(6)], tokens: 3, new TimeSpan[2], out TimeSpan period).Value);
        Assert.Equal(4, period.Ticks);
    }

    [Fact]
    public void The_members_of_a_time_are_numbers() =>
        Assert.Equal(45, InMinutes([TimeSpan.FromMinutes(30), TimeSpan.FromHours(2)], out _).Value);

    [Fact]
    public void Bad_times_are_named()
    {
        TimeSpan[] one = [TimeSpan.FromHours(1)];
        var start = new DateTime[1];
        DateTime local = DateTime.SpecifyKind(Noon, DateTimeKind.Local);
        Assert.Contains(
            "local time",
            Assert.Throws<ArgumentException>(() => InTurn(one, Noon, local, start, out _)).Message
        );
        Rejects("due", "due is MinValue", () => InTurn(one, Noon, default, start, out _));
        Rejects("length", "length[0] is MaxValue", () => InTurn([TimeSpan.MaxValue], Noon, Noon, start, out _));
        DateTime[] distant =
        [
            Noon.AddYears(99).AddTicks(1),
            new(4999, 12, 31, 23, 59, 59),
            new(9999, 12, 31, 23, 59, 59, 997),
        ];
        Assert.All(distant, due => Assert.Equal(Noon.AddHours(1), InTurn(one, Noon, due, start, out _).Value));
    }

    [TropicalProblem(
        """
            minimize max_i(start[i] + length[i])
            subject to start >= first, start[i+1] >= start[i] + length[i], start[i] + length[i] <= due
            """
    )]
    private static partial Optimum<DateTime> InTurn(
        TimeSpan[] length,
        DateTime first,
        DateTime due,
        Span<DateTime> start,
        out Witness why
    );

    [TropicalProblem("minimize max_j(guest[j].Rank * |at - guest[j].Wish|)")]
    private static partial Optimum<TimeSpan> Meet(List<Guest> guest, out DateTimeOffset at);

    [TropicalProblem("minimize T subject to s[i+1] >= s[i] + time[i], s[0] >= s[^1] + time[^1] - tokens * T, s >= 0")]
    private static partial Optimum<TimeSpan> Cycle(TimeSpan[] time, int tokens, Span<TimeSpan> s, out TimeSpan T);

    [TropicalProblem("minimize max_j(|x - wait[j].TotalMinutes|)")]
    private static partial Optimum<double> InMinutes(TimeSpan[] wait, out double x);

    [TropicalProblem("minimize t subject to t <= due[j], t >= release[j]")]
    private static partial Optimum<DateTime> Soonest(DateTime[] release, DateTime[] due, out DateTime t);

    private sealed record Guest(DateTimeOffset Wish, int Rank);
}
