using System.Reflection;
using System.Reflection.Metadata;
using System.Reflection.Metadata.Ecma335;
using System.Reflection.PortableExecutable;

namespace Tropical.Compatibility.Tests;

/// <summary>What each library refers to must still be there, also on the paths that no test takes.</summary>
public class LinkTests
{
    private const BindingFlags Declared =
        BindingFlags.Public
        | BindingFlags.NonPublic
        | BindingFlags.Static
        | BindingFlags.Instance
        | BindingFlags.DeclaredOnly;

    private static readonly Assembly Runtime = typeof(Witness).Assembly;

    private static readonly Dictionary<string, Assembly> Libraries = new()
    {
        ["0.1.0.0"] = typeof(FirstRelease.Solvers).Assembly,
        ["0.2.0.0"] = typeof(SecondRelease.Solvers).Assembly,
    };

    public static TheoryData<string> Releases => [.. Libraries.Keys];

    [Theory]
    [MemberData(nameof(Releases))]
    public void The_library_was_compiled_with_its_release_and_runs_on_a_later_one(string release)
    {
        AssemblyName[] references = Libraries[release].GetReferencedAssemblies();

        Assert.Equal(new(release), references.Single(name => name.Name == Runtime.GetName().Name).Version);
        Assert.True(Runtime.GetName().Version > new Version(release));
    }

    [Theory]
    [MemberData(nameof(Releases))]
    public void Every_type_that_it_names_exists_and_is_visible(string release)
    {
        Assembly library = Libraries[release];
        using PEReader image = new(File.OpenRead(library.Location));
        Type[] types =
        [
            .. image
                .GetMetadataReader()
                .TypeReferences.Select(handle => library.ManifestModule.ResolveType(MetadataTokens.GetToken(handle))),
        ];
        Type[] ours = Array.FindAll(types, type => type.Assembly == Runtime);

        Assert.NotEmpty(ours);
        Assert.All(ours, type => Assert.True(IsVisible(type), type.Name));
    }

    [Theory]
    [MemberData(nameof(Releases))]
    public void Every_member_that_it_calls_exists_with_the_same_signature_and_is_visible(string release)
    {
        Assembly library = Libraries[release];
        using PEReader image = new(File.OpenRead(library.Location));
        MetadataReader metadata = image.GetMetadataReader();
        MemberInfo[] members = [.. metadata.MemberReferences.Select(handle => Resolve(library, metadata, handle))];
        MethodBase[] ours = [.. members.OfType<MethodBase>().Where(method => method.Module.Assembly == Runtime)];

        Assert.NotEmpty(ours);
        Assert.All(ours, method => Assert.True(IsVisible(method), method.Name));
    }

    private static bool IsVisible(Type type) =>
        type.IsPublic || type.IsNestedPublic || type.IsNestedFamily || type.IsNestedFamORAssem;

    private static bool IsVisible(MethodBase method) => method.IsPublic || method.IsFamily || method.IsFamilyOrAssembly;

    /// <summary>A reference may name a generic method's TLanes, so it is tried inside each such method.</summary>
    private static MemberInfo Resolve(Assembly library, MetadataReader metadata, MemberReferenceHandle handle)
    {
        Exception failure = null;
        foreach (
            MethodInfo scope in library
                .GetTypes()
                .SelectMany(type => type.GetMethods(Declared))
                .Where(method => method.IsGenericMethod)
        )
        {
            try
            {
                return library.ManifestModule.ResolveMember(
                    MetadataTokens.GetToken(handle),
                    null,
                    scope.GetGenericArguments()
                );
            }
            catch (Exception error) when (error is ArgumentException or TypeLoadException or MissingMemberException)
            {
                failure = error;
            }
        }

        string name = metadata.GetString(metadata.GetMemberReference(handle).Name);
        throw new MissingMemberException($"The runtime no longer has {name} as released solvers call it.", failure);
    }
}
