using Tropical.Samples.Tests.Support;

namespace Tropical.Samples.Tests;

public class PaperTests
{
    [Theory]
    [InlineData("No constraints   θ = 7, anywhere from (5, 3) to (2, 6)")]
    [InlineData("Strip            θ = 7, anywhere from (5, 3) to (4, 4)")]
    [InlineData("Reach            θ = 8, anywhere from (5, 4) to (3, 6)")]
    [InlineData("Strip and reach  θ = 8, anywhere from (5, 4) to (4, 5)")]
    public void The_default_run_prints_the_papers_answers(string line) => Assert.Contains(line, Run.Of([]).Output);

    // Loading bay to Archive is 60 + 24 along the floor and 3 + 11 up: 98, which two cables of 49 share on x + y = 50.
    // The floor ends at x = 32, and the Server room's cable, 57 + y − x, passes 49 beyond (29, 21).
    [Fact]
    public void The_control_room_names_its_critical_cameras()
    {
        Run run = Run.Of([]);

        Assert.Equal(0, run.ExitCode);
        Assert.Contains("The longest is 49 m, with the room anywhere from (32, 18) to (29, 21).", run.Output);
        Assert.Contains("The critical cameras are Loading bay and Archive.", run.Output);
        Assert.Contains("The cables of Loading bay and Archive fall 8 m short", run.Output);
    }
}
