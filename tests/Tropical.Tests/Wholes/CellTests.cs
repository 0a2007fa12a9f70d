using System.Drawing;

namespace Tropical.Tests.Wholes;

public class CellTests
{
    public static TheoryData<string> Names =>
        Published.Names(
            "integer-minimax-manhattan",
            "integer-minimax-chebyshev",
            "integer-nearest-origin-in-manhattan-balls"
        );

    [Theory]
    [MemberData(nameof(Names))]
    public void The_answer_is_the_published_one(string name)
    {
        var line = Published.Named(name);
        Point3<int>[] c =
        [
            .. line.Matrix("points").Select(p => new Point3<int>((int)p[0], (int)p[1], (int)p.ElementAtOrDefault(2))),
        ];
        long value = line.Kind switch
        {
            "integer-minimax-manhattan" => Cells.Space(c, out _).Value,
            "integer-minimax-chebyshev" => Cells.King([.. c.Select(p => new Godot.Vector2I(p.X, p.Y))], out _).Value,
            _ => Cells.InBalls(c, [.. line.Vector("radius").Select(radius => (int)radius)], out _).Value,
        };
        Assert.Equal(line.Answer.GetProperty("value").GetInt64(), value);
    }

    [Fact]
    public void A_cell_with_other_names_is_exact_in_a_float_result()
    {
        Assert.Equal(1, Cells.Tiles([(20_000_001, 0), (20_000_001, 2)], out Cells.Tile tile).Value);
        Assert.Equal(new(20_000_001, 1), tile);
    }

    [Fact]
    public void A_long_optimal_segment_with_no_cell_on_it() =>
        Assert.Equal(1_000_000_001, Cells.Plane([new(0, 0), new(1_000_000_000, 1_000_000_001)], out _).Value);

    [Theory]
    [InlineData(5)]
    [InlineData(int.MaxValue)]
    public void An_endless_strip_with_no_cell_says_that_only_whole_values_fail(int most)
    {
        Optimum<int> best = Cells.Between(0.25, 0.75, most, out int x, out _, out Witness why);
        const string Reason = "cannot hold for whole values, though fractions would do.";
        Assert.Equal($"Infeasible: \"low <= x + y <= high\" {Reason}", best.ToString());
        Assert.EndsWith("for whole values, though fractions would do.", why.ToString());
        Assert.Equal(0, x);
        Assert.DoesNotContain("whole", Cells.Between(0.75, 0.25, most, out _, out _, out _).ToString());
    }

    [Fact]
    public void A_graph_says_so_too() =>
        Assert.Contains(
            "whole values",
            Cells.OnGraph([new(0, 1, 0.25), new(1, 0, -0.75)], [0, 0], [1, 1], 0, 9, new int[2]).ToString()
        );

    [Fact]
    public void A_bound_that_is_whole_in_decimals_admits_its_cell() =>
        Assert.True(Cells.Between((0.1 + 0.2) * 10, 3, 0, out _, out _, out _).IsOptimal);

    [Fact]
    public void MaxValue_and_MinValue_are_no_limit_where_they_loosen()
    {
        Assert.Equal(SolveStatus.Unbounded, Cells.Between(0, 1, int.MaxValue, out _, out _, out _).Status);
        Assert.Equal(int.MaxValue - 1, Cells.Between(0, 1, int.MaxValue - 1, out _, out _, out _).Value);
        short[] y = new short[2];
        Assert.Equal(0, Cells.Labels([9, -9], [int.MinValue], y).Value);
        Assert.Equal([9, -9], y);
    }

    [Fact]
    public void The_end_of_a_narrow_type_is_an_ordinary_limit() =>
        Assert.Equal(5, Cells.Room([250, 0], [255, 100], out _).Value);

    [Fact]
    public void All_of_int_works_as_coordinates()
    {
        Point[] corners = [new(int.MinValue, int.MinValue), new(int.MaxValue, int.MaxValue)];
        Assert.Equal(uint.MaxValue, Cells.Plane(corners, out Point p).Value);
        Assert.Equal(-1, (long)p.X + p.Y);
    }

    [Fact]
    public void What_does_not_fit_is_an_error()
    {
        Rejects("The optimum", "would be 2147483648", () =>
            Cells.King([new(int.MinValue, 0), new(int.MaxValue, 0)], out _)
        );
        Rejects("y", "would be 40000", () => Cells.Labels([40_000], [], new short[1]));
        Rejects("wish", "wish[0] is 9007199254740993", () => Cells.Labels([(1L << 53) + 1], [], new short[1]));
        Assert.Throws<ArgumentException>(() =>
            Cells.Four(
                [
                    [1L << 53, 1, 0, 0],
                    [-1, 0, 0, 0],
                ],
                new long[4]
            )
        );
    }

    [Fact]
    public void A_min_semifield_rounds_the_other_way() =>
        Assert.Equal((5.5, 2, 3), (Cells.Reversed(0.5, 2.9, 7, out int x, out int y).Value, x, y));

    [Fact]
    public void A_pick_reaches_both_ends()
    {
        Point[] c = [new(0, 0), new(4, 4)];
        Cells.Picked(c, [0, 0], out Point first);
        Cells.Picked(c, [1, 1], out Point last);
        Cells.Plane(c, out Point middle);
        Assert.Equal([new(0, 4), new(2, 2), new(4, 0)], [first, middle, last]);
    }

    [Fact]
    public void Nothing_is_allocated()
    {
        Point3<int>[] c = [new(0, 0, 0), new(1, 1, 0), new(1, 0, 1), new(0, 1, 1)];
        Site[] s = [new(0, 0, 1, 9), new(3, 4.5, 2, 9)];
        Assert.Equal(
            0,
            Allocated(() =>
            {
                Cells.Space(c, out _);
                Cells.Explained(c, out _, out _);
                Cells.Weighted(s, 0.25, 0.75, out _, out _);
                Cells.Total(s, 0, 9, out _);
            })
        );
    }
}
