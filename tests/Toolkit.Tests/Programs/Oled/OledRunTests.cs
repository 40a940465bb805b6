using System.Text.RegularExpressions;
using Toolkit.Markup;
using Toolkit.Tests.Markup;

namespace Toolkit.Tests.Programs;

public partial class OledRunTests
{
    private static readonly string Examples = Path.Combine(AppContext.BaseDirectory, "Examples");

    public static TheoryData<string> AllExamples =>
        [.. Directory.GetDirectories(Examples).Select(folder => Path.GetFileName(folder))];

    [Theory]
    [MemberData(nameof(AllExamples))]
    public void An_example_is_valid_and_its_sample_data_fills_every_page_on_every_module(string name)
    {
        string path = Path.Combine(Examples, name, "screen.xml");
        var options = new ScreenFileOptions { AllowCommands = true, HotReload = false };
        Assert.Empty(ScreenFile.Check(path, options));

        DataValue data = DataValue.Parse(File.ReadAllText(Path.Combine(Examples, name, "data.json")));
        using ScreenFile file = ScreenFile.Load(path, options with { Data = data });
        Assert.Empty(file.Plan.Cells.Values.OfType<SourceCell>());
        foreach (OledModule module in Gallery.Scenes.Scene.Modules)
        {
            using var tester = new ScreenTester(module, new() { Care = CarePolicy.Default });
            ScreenView view = tester.Root.Add(file.CreateView());
            Carousel pages = view.Require<Carousel>();
            for (int i = 0; i < pages.Children.Count; i++)
            {
                pages.Index = i;
                tester.Advance(Seconds(0.5));
                Widget page = pages.Children[i];
                Assert.All(page.Query<Label>().Where(label => page is not Menu && Shows(label)), label =>
                {
                    Assert.DoesNotContain("--", label.Text);
                    Assert.True(
                        label.BoundsIn(page).Bottom <= page.Bounds.Height,
                        $"{module.Name}: '{label.Text}' is cut off."
                    );
                });
            }
            Assert.Empty(tester.Screen.Overlays);
        }

        static bool Shows(Widget? widget) => widget is null || (widget.Visible && Shows(widget.Parent));
    }

    [Fact]
    public void The_manuals_screens_are_valid()
    {
        string manual = File.ReadAllText(Path.Combine(AppContext.BaseDirectory, "Manual", "screen-files.md"));
        MatchCollection samples = XmlSamples().Matches(manual);
        Assert.NotEmpty(samples);
        using var folder = new Scratch();
        foreach (string sample in samples.Select(found => found.Groups[1].Value))
        {
            string path = folder.Write(
                "a.xml",
                sample.StartsWith("<Screen", StringComparison.Ordinal) ? sample : Shown.Wrap(sample)
            );
            Assert.Empty(ScreenFile.Check(path, new() { AllowCommands = true }));
        }
    }

    [Fact]
    public async Task Run_draws_what_the_library_does_and_check_lists_errors_but_starts_nothing()
    {
        using var folder = new Scratch();
        string screen = folder.Write(
            "a.xml",
            Shown.Wrap("""<Command name="n" run="touch ran" /><Label text="{n.a:F1}" />""")
        );
        folder.Write("data.json", """{ "n": { "a": 1.25 } }""");
        string[] run =
        [
            "run",
            "a.xml",
            "--data",
            "data.json",
            "--module",
            OneBit,
            "--bus",
            "file:out.png",
            "--care",
            "off",
            "--hold",
            "0",
        ];
        Assert.Equal((0, "", ""), await ChildProgram.RunAsync("oled", run, folder: folder.Folder));
        using var expected = new Shown("""<Label text="{1.25:F1}" />""");
        Sprite shown = Sprite.Load(folder["out.png"]);
        AssertSame(expected.Tester.Capture(), Draw(128, 64, canvas => canvas.DrawSprite(shown, 0, 0)));

        File.WriteAllText(screen, File.ReadAllText(screen).Replace("<Label text", "<Rwo />\n<Label txt"));
        (int status, _, string error) = await ChildProgram.RunAsync("oled", ["check", "a.xml"], folder: folder.Folder);
        Assert.Equal(1, status);
        Assert.Matches(@"^a\.xml:2:38: .*'Row'\?\na\.xml:3:8: .*'text'\?\n$", error);
        Assert.False(File.Exists(folder["ran"]));
    }

    [Theory]
    [InlineData("KnobA=5", "KnobB: it is missing")]
    [InlineData("Sbumit=5", "no such setting")]
    public async Task Run_names_a_wrong_input(string input, string cause)
    {
        (int status, _, string error) = await ChildProgram.RunAsync("oled", ["run", "a.xml", "--input", input]);
        Assert.Equal(2, status);
        Assert.Contains(cause, error);
    }

    [GeneratedRegex("^```xml\r?\n(.*?)^```", RegexOptions.Multiline | RegexOptions.Singleline)]
    private static partial Regex XmlSamples();
}
