using Gallery.Scenes;
using Toolkit.Probe;
using Toolkit.Tests.Widgets;

namespace Toolkit.Tests.Programs;

public class GalleryTests
{
    [Theory]
    [MemberData(nameof(AllModules), MemberType = typeof(Shorthand))]
    public void Every_scene_draws_on_every_module_and_survives_any_input(string module)
    {
        using var tester = new ScreenTester(module, new() { Care = CarePolicy.Default });
        var random = new Random(1);
        foreach (Scene scene in Scene.All)
        {
            scene.Show(tester.Screen, live: false);
            tester.Advance(Seconds(0.5));
            Assert.True(tester.Capture().Lit() > 40, scene.Name);
            for (int i = 0; i < 10; i++)
            {
                tester.Press((InputKey)random.Next(9));
                tester.Advance(Seconds(0.1));
            }
            if (tester.Display.Bands.Count > 1)
                AssertBandsAreFresh(tester, scene.Name);
            else
                AssertSame(actual: tester.Capture(), expected: FreshRender.Of(tester), context: scene.Name);
        }
    }

    [Fact]
    public void The_scenes_use_every_widget_between_them()
    {
        using var tester = new ScreenTester(FourBit);
        HashSet<Type> used = [];
        foreach (Scene scene in Scene.All)
        {
            scene.Show(tester.Screen, live: false);
            for (int row = 0; row < 8; row++)
            {
                tester.Press(InputKey.Submit);
                used.UnionWith(tester.Screen.Layers.Subtree().Select(widget => widget.GetType()));
                tester.Press(InputKey.Cancel, InputKey.Next);
            }
        }
        Assert.Empty(RandomTree.Makers.Select(make => make().GetType()).Concat(RandomTree.Overlays).Except(used));
    }

    [Fact]
    public void The_system_scene_reads_this_machine()
    {
        using var tester = new ScreenTester(OneBit);
        Scene.FromName("system").Show(tester.Screen, live: true);
        tester.Advance(Seconds(1));
        Assert.Equal(Environment.MachineName, tester.Root.Require<StatusBar>().Title);
        if (OperatingSystem.IsLinux())
            Assert.InRange(tester.Root.Query<ProgressBar>()[1].Value, 0.001, 1);
    }

    [Fact]
    public async Task A_fixed_run_gives_the_same_pixels_every_time()
    {
        using var scratch = new Scratch();
        Assert.Equal(Scene.All.Select(scene => scene.Name), (await ChildProgram.RunAsync("Gallery", ["--list"])).Output.TrimEnd().Split('\n'));
        foreach ((string file, string frames) in new[] { ("a", "40"), ("b", "40"), ("c", "50") })
        {
            Assert.Equal(
                0,
                (await ChildProgram.RunAsync("Gallery", ["--scene", "game", "--frames", frames, "--bus", $"file:{scratch[file]}"])).Status
            );
        }
        Assert.Equal(File.ReadAllBytes(scratch["a"]), File.ReadAllBytes(scratch["b"]));
        Assert.NotEqual(File.ReadAllBytes(scratch["a"]), File.ReadAllBytes(scratch["c"]));
    }

    /// <summary>A band stops short if something has touched its gap lately, so it may be anywhere on the way. It loses nothing.</summary>
    private static void AssertBandsAreFresh(ScreenTester tester, string scene)
    {
        Surface glass = tester.Capture();
        Point shift = tester.Screen.Care.Presentation.Shift;
        Surface[] onTheWay =
        [
            .. Enumerable.Range(0, Math.Abs(shift.Y) + 1).Select(rows => FreshRender.Of(tester, shift: shift with { Y = Math.Sign(shift.Y) * rows })),
        ];
        foreach (Rect band in tester.Display.Bands)
        {
            Range rows = (band.Y * glass.Width)..(band.Bottom * glass.Width);
            Assert.True(onTheWay.Any(fresh => fresh.Pixels[rows].SequenceEqual(glass.Pixels[rows])), $"{scene}: the band {band} is stale.");
        }
        Assert.True(onTheWay[0].Lit() == glass.Lit(), $"{scene} lost pixels at a band's edge.");
    }
}
