using System.Numerics;
using System.Text;
using System.Text.Json;
using Gallery.Scenes;
using Toolkit.Scenes;
using Toolkit.Simulator;
using Toolkit.Tests.Scenes;

namespace Toolkit.Tests.Programs;

public class SceneProgramTests
{
    [Theory]
    [InlineData("platformer", 20)]
    [InlineData("mesh", 1)]
    [InlineData("wireframe", 1)]
    [InlineData("starfield", 8)]
    public void A_steady_frame_allocates_nothing(string name, double warmUp)
    {
        var display = new NullDisplay();
        var clock = new VirtualClock();
        using var screen = new Screen(display, new() { Clock = clock, Care = CarePolicy.Off });
        Scene.FromName(name).Show(screen, live: false);
        Run(warmUp);
        Assert.Equal(0, Allocated(() => Run(1)));
        Assert.True(screen.FramesDrawn > 100);

        void Run(double seconds)
        {
            for (int frame = 0; frame < 30 * seconds; frame++)
            {
                clock.Advance(Seconds(1 / 30.0));
                screen.Step();
            }
        }
    }

    [Fact]
    public void The_platformer_plays_its_whole_level_until_a_key_is_pressed()
    {
        using var tester = new ScreenTester("OED042-7240W006-H16");
        Scene.FromName("platformer").Show(tester.Screen, live: false);
        SceneView view = tester.Root.Require<SceneView>();
        Transform hero = view.Find("hero")!.Transform;
        float furthest = 0;
        view.Add("watch", new EachFrame(_ => furthest = Math.Max(furthest, hero.Position.X)));
        tester.Advance(Seconds(19));
        Assert.True(furthest > 570, $"It got to {furthest}.");

        tester.Press(InputKey.Down);
        tester.Advance(Seconds(2));
        Vector3 standing = hero.Position;
        tester.Advance(Seconds(1));
        Assert.Equal(standing, hero.Position);
    }

    [Fact]
    public void A_scene_fills_the_screen_as_its_screensaver()
    {
        using var tester = new ScreenTester(OneBit, new() { Care = CarePolicy.Off with { ScreensaverAfter = Seconds(5) } });
        Widget stars = StarfieldScene.Build(new Stage(tester.Screen, Live: false));
        tester.Screen.Screensaver = stars;
        tester.Press(InputKey.Down);
        tester.Advance(Seconds(6));
        Assert.Equal(tester.Screen.Size, stars.ContentSize);
        Assert.InRange(tester.Capture().Lit(), 40, 1000);
    }

    [Fact]
    public void The_inspector_lists_game_objects_under_their_view()
    {
        using var rig = new SceneRig();
        rig.View.Add("ship").Add("flag", new SpriteRenderer(SceneRig.Flag), new BoxCollider(1, 1));
        var inspector = new TreeInspector(rig.Tester.Screen, 0, rect => rect);
        rig.Advance(0.1);
        inspector.Poll();
        rig.Advance(0.1);
        using var tree = JsonDocument.Parse(Encoding.UTF8.GetString(inspector.Poll()!));
        string[] fields = ["depth", "title", "text", "x", "width"];
        Assert.Equal(
            ["0|Root||0|128", "1|SceneView||0|128", "2|ship||0|0", "3|flag|SpriteRenderer, BoxCollider|62|4"],
            tree.RootElement.GetProperty("widgets").EnumerateArray().Select(
                row => string.Join('|', fields.Select(row.GetProperty))));
    }

    [Fact]
    public async Task Oled_shows_a_model_turning_and_explains_a_damaged_one()
    {
        using var scratch = new Scratch();
        File.WriteAllBytes(scratch["part.STL"], ModelFileTests.BinaryStl("solid", 4));
        string[] show =
            ["show", scratch["part.STL"], "--module", OneBit, "--bus", $"file:{scratch["out.png"]}", "--exit", "keep"];
        Assert.Equal(0, (await ChildProgram.RunAsync("oled", show)).Status);
        Sprite first = Sprite.Load(scratch["out.png"]);
        Assert.InRange(Draw(128, 64, canvas => canvas.DrawSprite(first, 0, 0)).Lit(), 100, 1500);

        using var tester = new ScreenTester(OneBit);
        Oled.ModelScreen.Build(tester.Screen, Mesh.Load(scratch["part.STL"]));
        string before = tester.Capture().ToAscii();
        tester.Advance(Seconds(0.5));
        Assert.NotEqual(before, tester.Capture().ToAscii());

        scratch.Write("part.STL", "solid\nfacet\nvertex 1 2 x");
        (int status, _, string error) = await ChildProgram.RunAsync("oled", show);
        Assert.NotEqual(0, status);
        Assert.Contains("line 3: 'x' is not a number", error);
    }

    private sealed class NullDisplay : IDisplay
    {
        public Size Size => new(128, 64);

        public int Levels => 16;

        public void Present(Surface frame, ReadOnlySpan<Rect> damage, in Presentation presentation) { }
    }
}
