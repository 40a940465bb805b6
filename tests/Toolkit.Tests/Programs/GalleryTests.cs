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
        // How far a band shifts depends on what has touched its gap lately, which a fresh render cannot know.
        CarePolicy care = OledModule.FromName(module).Bands.Count > 0 ? CarePolicy.Off : CarePolicy.Default;
        using var tester = new ScreenTester(module, new() { Care = care });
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
}
