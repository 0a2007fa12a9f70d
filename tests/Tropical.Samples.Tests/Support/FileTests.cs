using System.Text;

namespace Tropical.Samples.Tests.Support;

/// <summary>Gives each test a folder of its own, and ways to run a command on a file there.</summary>
public abstract class FileTests : IDisposable
{
    /// <summary>The points, addends and reaches of the paper's section 6.</summary>
    protected const string Paper = "x,y,w,d\n1,2,2,7\n5,9,1,5\n7,5,1,5\n";

    protected string Folder { get; } = Directory.CreateTempSubdirectory("tropical-").FullName;

    public void Dispose()
    {
        Directory.Delete(Folder, recursive: true);
        GC.SuppressFinalize(this);
    }

    protected string Save(string text) => Save(Encoding.UTF8.GetBytes(text));

    protected string Save(byte[] bytes)
    {
        string path = Path.Combine(Folder, "input");
        File.WriteAllBytes(path, bytes);
        return path;
    }

    protected Run Locate(string text, string options = "") =>
        Run.Of(["locate", Save(text), .. options.Split(' ', StringSplitOptions.RemoveEmptyEntries)]);

    protected Run LocateJson(string text, string options = "") => Locate(text, $"{options} --json");
}
