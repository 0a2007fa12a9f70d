using System.IO.Compression;

namespace Tropical.Package.Tests;

/// <summary>The package, made once from a copy of the sources, in a folder outside the checkout.</summary>
public sealed class Feed : IDisposable
{
    private readonly DirectoryInfo root = Directory.CreateTempSubdirectory("tropical");
    private readonly Lazy<string> package;

    public Feed() => package = new(Pack);

    /// <summary>The copy of the sources that the package was made from.</summary>
    public string Clone => Path.GetFullPath(Path.Combine(Package, "..", "..", "clone"));

    /// <summary>Asking for it skips the test, unless all tests have been asked for.</summary>
    public string Package => package.Value;

    /// <summary>Takes one file out of the package, as a user of Unity does, and gives its path.</summary>
    public string Unzip(string entry)
    {
        string folder = Path.Combine(root.FullName, "unzipped");
        ZipFile.ExtractToDirectory(Package, folder, overwriteFiles: true);
        return Path.Combine(folder, entry);
    }

    public string NewFolder(string name) => root.CreateSubdirectory(name).FullName;

    public string Reference =>
        $"""<ItemGroup><PackageReference Include="Tropical" Version="{Version}" /></ItemGroup>""";

    private string Version => Path.GetFileNameWithoutExtension(Package)["Tropical.".Length..];

    private string Source => Path.Combine(root.FullName, "feed");

    /// <summary>
    /// Writes a project that restores into a package folder of this feed's own, and gives its folder.
    /// </summary>
    public string Project(string name, string properties, string items, params (string Name, string Text)[] files) =>
        ProjectWithSdk("Microsoft.NET.Sdk", name, properties, items, files);

    public string ProjectWithSdk(
        string sdk,
        string name,
        string properties,
        string items,
        params (string Name, string Text)[] files
    )
    {
        string folder = NewFolder(name);
        File.WriteAllText(
            Path.Combine(folder, name + ".csproj"),
            $"""
            <Project Sdk="{sdk}">
              <PropertyGroup>
                <TargetFramework>net10.0</TargetFramework>
                <TreatWarningsAsErrors>true</TreatWarningsAsErrors>
                <RestoreSources>{Source}</RestoreSources>
                <RestorePackagesPath>{Path.Combine(root.FullName, "packages")}</RestorePackagesPath>
                {properties}
              </PropertyGroup>
              {items}
            </Project>
            """
        );
        Array.ForEach(files, file => File.WriteAllText(Path.Combine(folder, file.Name), file.Text));
        return folder;
    }

    /// <summary>Adds the machine's own sources, for the parts of .NET that are packages.</summary>
    public string OpenSources =>
        $"<RestoreSources></RestoreSources><RestoreAdditionalProjectSources>{Source}</RestoreAdditionalProjectSources>";

    public void Dispose() => root.Delete(recursive: true);

    private string Pack()
    {
        Skip.IfNot(Effort.IsFull, $"Real builds take minutes. Set {Effort.Switch}=1 to run them, as .ci/run does.");
        string clone = Path.Combine(root.FullName, "clone");
        IEnumerable<string> files = Directory
            .EnumerateFiles(Repository.Root)
            .Concat(Directory.EnumerateFiles(Repository.PathTo("src"), "*", SearchOption.AllDirectories));
        foreach (string file in files.Where(file => Path.GetFileName(file) != ".git"))
        {
            string copy = Path.Combine(clone, Path.GetRelativePath(Repository.Root, file));
            Directory.CreateDirectory(Path.GetDirectoryName(copy));
            File.Copy(file, copy);
        }

        Command.Run(clone, "dotnet", "pack", "src/Tropical.Runtime", "--output", Source).Succeeded();
        return Directory.GetFiles(Source).Single();
    }
}
