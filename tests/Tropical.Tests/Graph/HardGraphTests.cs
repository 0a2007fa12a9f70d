namespace Tropical.Tests.Graph;

/// <summary>The graphs that break other libraries, and bad input.</summary>
public class HardGraphTests
{
    [Fact]
    public void With_no_edges_everything_rests_at_zero()
    {
        double[] x = [7, 7];
        Assert.Equal(0, Graphs.Feasible([], x, out _).Value);
        Assert.Equal([0, 0], x);
        Assert.True(Graphs.Feasible([], [], out _).IsOptimal);
        Assert.Equal(SolveStatus.Unbounded, Graphs.Period([], x, out _, out _).Status);
    }

    [Fact]
    public void Where_nothing_anchors_the_unknowns_the_least_is_zero()
    {
        double[] x = new double[3];
        Graphs.Feasible([new(2, 0, 5), new(0, 1, -1)], x, out _);
        Assert.Equal([5, 4, 0], x);
    }

    [Fact]
    public void Of_parallel_edges_the_one_at_fault_is_named()
    {
        Graphs.Feasible([new(0, 1, 1), new(0, 1, 3), new(1, 0, -2), new(0, 1, 2)], new double[2], out Witness why);
        List<WitnessItem> items = [.. why];
        Assert.Equal(["e[1]", "e[2]"], items.Select(item => item.ToString()).Order());
        Assert.EndsWith("cannot hold together: the gap is 1.", why.ToString());
    }

    [Fact]
    public void A_cycle_that_is_zero_in_decimals_holds_however_often_it_is_gone_round()
    {
        Edge[] ring =
        [
            .. Enumerable.Range(0, 3000).Select(i => new Edge(i, (i + 1) % 3000, new[] { 0.1, 0.2, -0.3 }[i % 3])),
        ];
        Assert.True(Graphs.Feasible(ring, new double[3000], out _).IsOptimal);
        ring[7].W += 1e-10;
        Assert.Equal(SolveStatus.Infeasible, Graphs.Feasible(ring, new double[3000], out _).Status);
    }

    [Theory]
    [InlineData(1.7e18)]
    [InlineData(-1e300)]
    [InlineData(-Huge)]
    public void A_small_cycle_is_found_beside_a_huge_bound(double bound)
    {
        double[] none = Repeat(Inf, 2);
        Optimum<double> best = Graphs.Wishes(
            [new(0, 1, 0.001), new(1, 0, 0)],
            [0, -Inf],
            none,
            [bound, bound],
            none,
            new double[2]
        );
        Assert.Equal(SolveStatus.Infeasible, best.Status);
    }

    [Fact]
    public void A_huge_limit_is_no_place_to_rest()
    {
        double[] x = new double[2];
        Graphs.Wishes([new(0, 1, 0.5)], [3, -Inf], [3, Inf], [-1e18, -1e18], [1e18, 1e300], x);
        Assert.Equal([3, 3.5], x);
    }

    [Fact]
    public void A_positive_cycle_with_no_tokens_is_a_deadlock()
    {
        Edge[] edges = [new(0, 0, 9, 1), new(1, 2, 1), new(2, 1, 0)];
        Assert.Equal(SolveStatus.Infeasible, Graphs.Period(edges, new double[3], out _, out _).Status);
        edges[1].W = 0;
        Assert.Equal(9, Graphs.Period(edges, new double[3], out _, out _).Value);
    }

    [Theory]
    [InlineData(0.001)]
    [InlineData(1e12)]
    public void Ratios_that_differ_in_the_twelfth_digit_are_told_apart(double unit)
    {
        Edge[] edges = [new(0, 0, unit, 1), new(0, 1, unit, 1), new(1, 0, unit * (1 + 2e-12), 1), new(2, 2, unit, 1)];
        Close(unit * (1 + 1e-12), Graphs.Period(edges, new double[3], out _, out _).Value, unit * 1e-15);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_shuffled_path_or_ring_of_a_million_nodes(bool isRing)
    {
        const int N = 1_000_000;
        var random = new Random(1);
        int[] node = [.. Enumerable.Range(0, N)];
        random.Shuffle(node);
        Edge[] edges =
        [
            .. Enumerable
                .Range(0, isRing ? N : N - 1)
                .Select(i => new Edge(node[i], node[(i + 1) % N], 1, i == N - 1 ? 4 : 0)),
        ];
        random.Shuffle(edges);
        double[] x = new double[N];

        Optimum<double> best = isRing ? Graphs.Period(edges, x, out _, out _) : Graphs.Feasible(edges, x, out _);

        Assert.Equal(isRing ? N / 4 : 0, best.Value);
        Assert.True(node.Index().All(at => x[at.Item] == at.Index));
    }

    /// <summary>In the order given, each step down the chain would go through all the arcs of the hub again.</summary>
    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_long_chain_into_a_busy_node(bool hasDeadlines)
    {
        const int Hub = 200_000;
        List<Edge> edges = [];
        for (int i = 0; i < Hub; i++)
        {
            edges.AddRange([new(Hub, i, 1), new(Hub + i + 1, Hub, 0), new(Hub + i + 1, Hub + i, 1)]);
            edges.AddRange(hasDeadlines ? [new(Hub + i, Hub + i + 1, -5)] : []);
        }

        double[] x = new double[(2 * Hub) + 1];
        Assert.True(Graphs.Feasible([.. edges], x, out _).IsOptimal);
        Assert.Equal([Hub + 1, Hub, 0], [x[0], x[Hub], x[^1]]);
    }

    [Fact]
    public void A_chain_may_run_downwards()
    {
        float[] y = new float[3];
        Assert.Equal(10, Graphs.Downwards([100, 10, 10], 10, y).Value);
        Assert.Equal([100, 15, 5], y);
    }

    [Fact]
    public void Bad_input_is_named()
    {
        double[] x = new double[2];
        double[] two = [0, 0];
        Rejects("e", "e[1].To is 2", () => Graphs.Feasible([new(0, 1, 0), new(0, 2, 0)], x, out _));
        Rejects("e", "e[1].W is NaN", () => Graphs.Feasible([new(0, 1, 0), new(0, 1, NaN)], x, out _));
        Rejects("e", "e[0].W is Infinity", () => Graphs.Feasible([new(0, 1, Inf)], x, out _));
        Rejects("e", "e[0].Tokens is -1", () => Graphs.Period([new(0, 1, 1, -1)], x, out _, out _));
        Rejects("w", "w[1] is -1", () => Graphs.Weighted([], two, [1, -1], two, two, x));
        Rejects("e", "e[0].W is -1", () => Graphs.InMaxTimes([new(0, 1, -1)], two, x));
        Rejects("wish", "wish[1] is NaN", () => Graphs.Labels([0, NaN], [1], 0, 9, x));
        Rejects("wish", "wish[0] is -Infinity", () => Graphs.Labels([-Inf, 0], [1], 0, 9, x));
    }

    [Fact]
    public void Nothing_is_allocated_once_the_pools_are_warm()
    {
        var n = new Network(5);
        (double[] x, double[] wish) = (new double[n.N], n.Vector(0, 9));
        Edge[] conflict = [new(0, 0, 1)];
        Assert.Equal(
            0,
            Allocated(() =>
            {
                Graphs.Wishes(n.Edges, n.P, n.Q, n.G, n.H, x);
                Graphs.Period(n.Edges, x, out _, out _);
                Graphs.Feasible(conflict, x, out _);
                Graphs.Labels(wish, wish, 0, 99, x);
            })
        );
    }

    [Fact]
    public void A_weighted_term_with_no_due_date_is_left_out()
    {
        Assert.Equal(2, Graphs.Lateness([Inf, 8], [1, 2], new double[2]).Value);
        Assert.Equal(2, Graphs.Lateness([int.MaxValue, 8], [1, 2], new int[2]).Value);
        Rejects("due", "due[1]", () => Graphs.Lateness([Inf, -Inf], [1, 2], new double[2]));
    }
}
