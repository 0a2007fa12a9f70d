using Tropical.Samples.Location;
using Tropical.Samples.Tests.Support;

namespace Tropical.Samples.Tests;

public class StorageTests : FileTests
{
    [Fact]
    public void Runs_of_equal_values_and_changes_are_read_back()
    {
        int[] values = [.. Enumerable.Range(0, 200_000).Select(index => index is < 70_000 or > 99_999 ? 7 : index)];
        var list = new BlockList<int>();
        Array.ForEach(values, list.Add);

        list[5] = values[5] = -1;

        Assert.Equal(values, Enumerable.Range(0, list.Count).Select(index => list[index]));
    }

    [Fact]
    public void A_row_of_two_numbers_takes_little_more_than_their_sixteen_bytes()
    {
        // The first run fills the pools, and the difference leaves out what any file costs.
        // That falls by some megabytes whenever the JIT has optimized it, so the rows must be many.
        _ = BytesAllocated(rows: 1000);

        long extra = BytesAllocated(rows: 1_501_000) - BytesAllocated(rows: 1000);

        Assert.InRange(extra / 1_500_000, 8, 24);
    }

    private long BytesAllocated(int rows)
    {
        string path = Save("x,y\n" + string.Concat(Enumerable.Range(0, rows).Select(row => $"{row},{row % 9}\n")));
        long before = GC.GetAllocatedBytesForCurrentThread();
        Run run = Run.Of(["locate", path, "--json"]);
        long bytes = GC.GetAllocatedBytesForCurrentThread() - before;
        Assert.Equal(rows, (int)run.Json["count"]!);
        return bytes;
    }
}
