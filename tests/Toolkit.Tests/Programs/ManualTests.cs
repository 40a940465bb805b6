using System.Runtime.CompilerServices;
using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Toolkit.Markup;

namespace Toolkit.Tests.Programs;

public partial class ManualTests
{
    /// <summary>What the manual lets a sample take for granted: the namespaces, and an <c>app</c> and a <c>canvas</c>.</summary>
    private const string Given = """
        global using System; global using System.Collections.Generic; global using System.IO; global using System.Linq;
        global using System.Threading; global using System.Threading.Tasks;
        global using Toolkit.Core; global using Toolkit.Devices; global using Toolkit.Fonts; global using Toolkit.Hosting; global using Toolkit.Widgets;
        global using static Given;
        static class Given { public static DisplayApp app = null!; public static Canvas canvas = null!; }
        """;

    private static readonly string Folder = Path.Combine(AppContext.BaseDirectory, "Manual");

    private static readonly string[] Pages = [.. Directory.GetFiles(Folder).Select(page => Path.GetFileName(page))];

    public static TheoryData<string> PagesWithSamples => [.. Pages.Where(page => Samples().IsMatch(Read(page)))];

    [Theory]
    [MemberData(nameof(PagesWithSamples))]
    public void Every_sample_compiles_against_the_public_API(string page)
    {
        MetadataReference[] references =
        [
            .. ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")!)
                .Split(Path.PathSeparator)
                .Select(path => MetadataReference.CreateFromFile(path)),
        ];
        foreach (string sample in Samples().Matches(Read(page)).Select(match => match.Groups[1].Value))
        {
            SyntaxTree[] trees = [.. ((string[])[Given, sample]).Select(text => CSharpSyntaxTree.ParseText(text, cancellationToken: Cancellation))];
            var compilation = CSharpCompilation.Create(
                "Sample",
                trees,
                references,
                new(OutputKind.ConsoleApplication, nullableContextOptions: NullableContextOptions.Enable)
            );

            // CS5001: a sample of only a class has no Main.
            string[] problems =
            [
                .. compilation
                    .GetDiagnostics(Cancellation)
                    .Where(found => found.Severity >= DiagnosticSeverity.Warning && found.Id is not ("CS5001" or "CS1701"))
                    .Select(found => $"{found}"),
            ];
            Assert.True(problems.Length == 0, $"{string.Join('\n', problems)}\n{sample}");
        }
    }

    [Fact]
    public void Every_public_type_is_named()
    {
        // The reference is generated, and explains no C#. Nobody writes the name of a class of extension methods.
        string manual = string.Concat(Pages.Where(page => page != "screen-reference.md").Select(Read));
        HashSet<string> words = [.. Words().Matches(manual).Select(word => word.Value)];
        IEnumerable<string> types = ArchitectureTests
            .Libraries.SelectMany(library => library.GetExportedTypes())
            .Where(type => !type.IsNested && !type.IsDefined(typeof(ExtensionAttribute), inherit: false))
            .Select(type => type.Name.Split('`')[0]);
        AssertNone(types.Where(type => !words.Contains(type)));
    }

    [Fact]
    public void Every_link_to_a_page_finds_it_and_its_heading() =>
        AssertNone(
            from page in Pages
            from link in PageLinks().Matches(Read(page))
            let target = link.Groups["page"].Success ? link.Groups["page"].Value : page
            where !Pages.Contains(target) || (link.Groups["heading"].Success && !AnchorsOf(target).Contains(link.Groups["heading"].Value))
            select $"{page}: {link.Value}"
        );

    [Fact]
    public void The_README_links_to_every_page() =>
        AssertNone(Pages.Where(page => page != "README.md" && !Read("README.md").Contains($"(docs/{page})", StringComparison.Ordinal)));

    [Fact]
    public void The_READMEs_screen_file_is_valid()
    {
        using var folder = new Scratch();
        string sample = Read("README.md").Split("```xml")[1].Split("```")[0];
        Assert.Empty(ScreenFile.Check(folder.Write("screen.xml", sample)));
    }

    private static string Read(string page) => File.ReadAllText(Path.Combine(Folder, page));

    private static void AssertNone(IEnumerable<string> faults) => Assert.True(!faults.Any(), string.Join('\n', faults));

    private static IEnumerable<string> AnchorsOf(string page) =>
        Headings()
            .Matches(Read(page))
            .Select(heading => heading.Groups[1].Value.Trim().ToLowerInvariant().Replace(' ', '-'))
            .Select(anchor => string.Concat(anchor.Where(letter => char.IsLetterOrDigit(letter) || letter == '-')));

    [GeneratedRegex(@"\w+")]
    private static partial Regex Words();

    [GeneratedRegex("^#+ (.*)", RegexOptions.Multiline)]
    private static partial Regex Headings();

    [GeneratedRegex(@"\]\((?:(?:docs/|\.\./)?(?<page>(?:README|[a-z0-9-]+)\.md))?(?:#(?<heading>[^)]+))?\)")]
    private static partial Regex PageLinks();

    [GeneratedRegex("^```csharp\n(.*?)^```", RegexOptions.Multiline | RegexOptions.Singleline)]
    private static partial Regex Samples();
}
