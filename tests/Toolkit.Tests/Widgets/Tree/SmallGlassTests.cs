namespace Toolkit.Tests.Widgets;

/// <summary>Every built-in widget on the smallest glass, with the room that shifting takes.</summary>
public class SmallGlassTests
{
    public static TheoryData<string> Modules => ["ssd1306-96x16", "ssd1306-64x32", "ssd1306-64x48", "ssd1306-128x64-yellow-blue"];

    [Theory]
    [MemberData(nameof(Modules))]
    public void Each_view_lies_inside_the_screen_and_shows_something(string module) =>
        Assert.All(WidgetSamples.Views(), view =>
        {
            using ScreenTester tester = Open(module);
            tester.Root.Add(view);
            Assert.InRange(tester.Capture().Lit(), 10, int.MaxValue);
            AssertWhole(view, tester);
        });

    [Theory]
    [MemberData(nameof(Modules))]
    public void Each_control_in_a_titled_menu_shows_a_whole_row(string module) =>
        Assert.All(WidgetSamples.Rows(), row =>
        {
            using ScreenTester tester = Open(module);
            tester.Root.Add(new Menu("Settings") { new Button("One"), new Button("Two"), new Button("Three"), row });
            tester.Press(InputKey.Next, InputKey.Next, InputKey.Next);
            tester.Advance(Seconds(1));
            Widget focused = tester.Screen.Focused!;
            Assert.True(focused.IsInside(row));
            AssertWhole(focused, tester);

            // Its highlight is on the glass, and not under the title or a clip.
            Rect box = focused.BoundsIn(tester.Root).Offset(tester.Screen.Care.Margin.Left, tester.Screen.Care.Margin.Top);
            Surface glass = tester.Capture();
            Assert.Equal((255, 255), (glass[box.X, box.Y + 1], glass[box.X, box.Bottom - 2]));
        });

    [Theory]
    [MemberData(nameof(Modules))]
    public void Each_overlay_and_its_focus_lie_inside_the_screen(string module) =>
        Assert.All(WidgetSamples.Overlays(), open =>
        {
            using ScreenTester tester = Open(module);
            open(tester.Screen);
            tester.Advance(Seconds(1));
            Overlay overlay = Assert.Single(tester.Screen.Overlays);
            Assert.All(overlay.Query<Label>().Where(label => label.Visible), label => AssertWhole(label, tester));
            AssertWhole(tester.Screen.Focused ?? overlay, tester);
        });

    private static ScreenTester Open(string module) => new(module, new() { Care = CarePolicy.Default });

    private static void AssertWhole(Widget widget, ScreenTester tester)
    {
        Rect box = widget.BoundsIn(tester.Screen.Layers);
        Assert.False(box.IsEmpty, $"{widget} has no room");
        Assert.Equal(box, box.Intersect(new Rect(tester.Screen.Size)));
    }
}
