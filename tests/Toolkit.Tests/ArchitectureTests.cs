using System.Reflection;
using System.Runtime.CompilerServices;
using Toolkit.Markup;
using Toolkit.Scenes;

namespace Toolkit.Tests;

public class ArchitectureTests
{
    private const string Prefix = "Toolkit.";

    /// <summary>Each project, and all that it may reach.</summary>
    private static readonly Dictionary<string, string[]> MayUse = new()
    {
        ["Core"] = [],
        ["Fonts"] = ["Core"],
        ["Widgets"] = ["Core", "Fonts"],
        ["Devices"] = ["Core"],
        ["Hosting"] = ["Core", "Fonts", "Widgets", "Devices"],
        ["Simulator"] = ["Core", "Fonts", "Widgets", "Devices", "Hosting"],
        ["Scenes"] = ["Core", "Fonts", "Widgets"],
        ["Markup"] = ["Core", "Fonts", "Widgets", "Devices", "Hosting"],
    };

    public static IEnumerable<Assembly> Libraries => MayUse.Keys.Select(name => Assembly.Load(Prefix + name));

    [Fact]
    public void Projects_use_only_those_below_them()
    {
        foreach ((string name, string[] allowed) in MayUse)
        {
            IEnumerable<string> used = Assembly
                .Load(Prefix + name)
                .GetReferencedAssemblies()
                .Select(reference => reference.Name!)
                .Where(reference => reference.StartsWith(Prefix, StringComparison.Ordinal));
            Assert.All(used, reference => Assert.Contains(reference[Prefix.Length..], allowed));
        }
    }

    [Fact]
    public void Scenes_and_Markup_see_no_internals()
    {
        string[] friends =
        [
            .. Libraries.SelectMany(library => library.GetCustomAttributes<InternalsVisibleToAttribute>()).Select(friend => friend.AssemblyName),
        ];
        Assert.DoesNotContain("Toolkit.Scenes", friends);
        Assert.DoesNotContain("Toolkit.Markup", friends);
    }

    [Fact]
    public void Changes_in_widgets_a_scene_and_a_screen_file_reach_the_display_in_one_call()
    {
        using var folder = new Scratch();
        var count = new Observable<int>(0);
        using ScreenFile file = ScreenFile.Load(
            folder.Write("screen.xml", """<Screen version="1"><Label text="{count}" /></Screen>"""),
            new() { HotReload = false, Model = new ScreenModel().Add("count", count) }
        );
        var display = new CopyingDisplay();
        using var screen = new Screen(display, new() { Care = CarePolicy.Off, Clock = new VirtualClock(DateTimeOffset.UnixEpoch, TimeZoneInfo.Utc) });
        var label = new Label();
        var scene = new SceneView();
        Widget[] parts = [label, scene, file.CreateView()];
        foreach (Widget part in parts)
        {
            part.Grow = 1;
            screen.Root.Add(part);
        }
        GameObject ball = scene.Add("ball", ShapeRenderer.Circle(4));
        screen.Step();

        label.Text = "new";
        ball.Transform.Translate(new System.Numerics.Vector2(9, 0));
        count.Value++;
        screen.Step();
        screen.Step();

        Assert.Equal(2, display.Frames.Count);
        Assert.All(parts, part => Assert.NotEqual(RowsOf(display.Frames[0], part), RowsOf(display.Frames[1], part)));

        byte[] RowsOf(byte[] frame, Widget part) => frame[(part.Bounds.Y * display.Size.Width)..(part.Bounds.Bottom * display.Size.Width)];
    }

    private sealed class CopyingDisplay : IDisplay
    {
        public List<byte[]> Frames { get; } = [];

        public Size Size => new(128, 64);

        public int Levels => 2;

        public void Present(Surface frame, ReadOnlySpan<Rect> damage, in Presentation presentation) => Frames.Add(frame.Pixels.ToArray());
    }
}
