using Tropical.Samples.Tests.Support;

namespace Tropical.Samples.Tests;

/// <summary>What can be solved but is probably not meant gets a warning, and the advice of a refusal works.</summary>
public class LikelyMistakeTests : FileTests
{
    private const string NewYork = "name,lat,lon\nA,40.71,-74.0\nB,40.8,-73.9\n";

    [Theory]
    [InlineData("100,90\n0,0\n2,2", "--x 100 --y 90", "row 1 was taken as the header")]
    [InlineData(NewYork + "C,40.6,73.95\nD,40.7,-73.8", "", "a lost sign or a swapped pair in row 4")]
    [InlineData(NewYork, "--box 40.7 -74 40.8 -73.9", "longitude first")]
    [InlineData("n,x,y,w\nA,1,9,1\nB,2,3,2\nTotal,1.5,6,3", "--weight w", "row 4 has the total weight")]
    [InlineData("x,y\n530100,180200\n0,0\n530900,181000", "", "row 3 is at (0, 0)")]
    public void It_warns(string file, string options, string warning)
    {
        Run run = LocateJson(file, options);
        Assert.Equal(0, run.ExitCode);
        Assert.Contains(warning, run.Error);
    }

    [Theory]
    [InlineData(NewYork, "--box -73 41 -72 42")]
    [InlineData("n,x,y,w\nA,1,9,1\nB,2,3,2\nC,7,6,3\nTotal,5,5,2", "--weight w")]
    [InlineData("x,y\n0,0\n30,40\n50,10", "")]
    public void It_is_quiet_about_what_is_ordinary(string file, string options)
    {
        Run run = LocateJson(file, options);
        Assert.Equal((0, ""), (run.ExitCode, run.Error));
    }

    [Theory]
    [InlineData("100,90\n0,0\n2,2")]
    [InlineData("a,100,90\nb,0,0\nc,2,2")]
    [InlineData("x y\n1 2\n3 4")]
    public void It_does_not_advise_naming_columns_that_have_no_names(string file)
    {
        Run run = LocateJson(file);
        run.AssertRefused("header");
        Assert.DoesNotContain("--x", run.Error);
    }

    [Fact]
    public void Swapped_columns_get_the_options_that_swap_them_back()
    {
        const string Swapped = "lat,lon\n-122.4,37.7\n-122.3,37.8";
        LocateJson(Swapped).AssertRefused("--coordinates degrees --x \"lat\" --y \"lon\"");
        Assert.Equal(
            (double)LocateJson(Swapped.Replace("lat,lon", "lon,lat")).Json["value"]!,
            (double)LocateJson(Swapped, "--coordinates degrees --x lat --y lon").Json["value"]!
        );
    }

    [Fact]
    public void A_placeholder_is_not_blamed_on_the_kind_of_coordinates() =>
        LocateJson(NewYork + "C,-999,-999").AssertRefused("empty it and pass --skip-missing");

    [Fact]
    public void Only_the_decimal_mark_that_can_work_is_offered()
    {
        const string File = "x,y,w\n0.5,0,\"1,200\"\n10.5,0,800";
        Run run = LocateJson(File, "--weight w");
        run.AssertRefused("--decimal point");
        Assert.DoesNotContain("--decimal comma", run.Error);
        Assert.Equal(10.0 * 1200 * 800 / 2000, (double)LocateJson(File, "--weight w --decimal point").Json["value"]!);
    }

    [Theory]
    [InlineData("g\nSRID=4326;POINT(10 50)\nSRID=4326;POINT(12 52)", true)]
    [InlineData("g\nSRID=3857;POINT(10.25 50.1)\nSRID=3857;POINT(12.3 52.7)", false)]
    public void A_stated_reference_system_decides(string file, bool isInDegrees) =>
        Assert.Equal(isInDegrees, LocateJson(file).Json["degrees"] is not null);
}
