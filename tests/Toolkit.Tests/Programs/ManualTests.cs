using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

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

    public static TheoryData<string> PagesWithSamples =>
        [.. Directory.GetFiles(Folder).Where(page => Samples().IsMatch(File.ReadAllText(page))).Select(page => Path.GetFileName(page))];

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
        foreach (string sample in Samples().Matches(File.ReadAllText(Path.Combine(Folder, page))).Select(match => match.Groups[1].Value))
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

    [GeneratedRegex("^```csharp\n(.*?)^```", RegexOptions.Multiline | RegexOptions.Singleline)]
    private static partial Regex Samples();
}
