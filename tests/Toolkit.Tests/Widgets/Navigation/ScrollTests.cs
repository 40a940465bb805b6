using static Toolkit.Core.InputKey;

namespace Toolkit.Tests.Widgets;

public sealed class ScrollTests : IDisposable
{
    private readonly ScreenTester _tester = new(OneBit);

    public void Dispose() => _tester.Dispose();

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_row_scrolls_sideways_to_keep_the_focus_in_view(bool rightToLeft)
    {
        _tester.Screen.RightToLeft = rightToLeft;
        ScrollView view = _tester.Root.Add(new ScrollView(FlexDirection.Row));
        for (int i = 0; i < 9; i++)
            view.Add(new Button($"tab {i}"));
        foreach (Widget tab in view)
        {
            _tester.Advance(Seconds(0.5));
            Assert.True(tab.IsFocused && IsWhole(tab, view));
            _tester.Press(rightToLeft ? Left : Right);
        }
    }

    [Fact]
    public void A_lone_button_scrolls_wide_text_and_comes_round()
    {
        ScrollView view = _tester.Root.Add(new ScrollView(FlexDirection.Row) { new Label(new string('x', 28)) });
        List<int> offsets = [];
        for (int i = 0; i < 3; i++)
        {
            _tester.Press(Cycle);
            offsets.Add(view.Offset);
        }
        Assert.Equal([20, 40, 0], offsets);
    }

    /// <summary>In a layout, T is 12 lines of text, B a button, and a | is followed by a button outside the view.</summary>
    [Theory]
    [InlineData("TB")]
    [InlineData("BT")]
    [InlineData("BTB")]
    [InlineData("TBTBT")]
    [InlineData("TBT|")]
    [InlineData("BTTB|")]
    public void One_key_shows_every_line_reaches_every_button_and_never_leaves_the_focus_out_of_view(string layout)
    {
        foreach (InputKey key in (InputKey[])[Cycle, Next, Down])
        {
            _tester.Root.Clear();
            ScrollView view = _tester.Root.Add(new ScrollView());
            foreach (char part in layout)
            {
                for (int line = 0; part == 'T' && line < 12; line++)
                    view.Add(new Label("text"));
                if (part != 'T')
                    (part == 'B' ? view : (Container)_tester.Root).Add(new Button("button"));
            }
            HashSet<Widget> left = [.. view, .. _tester.Root.Query<Button>()];
            for (int press = 0; press < 45; press++)
            {
                _tester.Advance(Seconds(0.2));
                left.RemoveWhere(widget => widget is Button ? widget.IsFocused : IsWhole(widget, view));
                if (_tester.Screen.Focused is Button button)
                    Assert.True(IsWhole(button, button.IsInside(view) ? view : _tester.Root), $"{key} {press}");
                _tester.Press(key);
            }
            Assert.Empty(left);
        }
    }

    [Fact]
    public void A_long_text_before_a_button_opens_at_its_start()
    {
        ScrollView view = _tester.Root.Add(new ScrollView { new Label { Height = 200 }, new Button("Accept") });
        _tester.Advance(Seconds(1));
        Assert.Equal((0, false), (view.Offset, view.Children[1].IsFocused));
    }

    [Fact]
    public void A_press_leaves_a_page_of_scrolling_text_or_a_log()
    {
        ScreenStack stack = _tester.Root.Add(new ScreenStack(new Label()));
        foreach (Widget page in (Widget[])[new ScrollView { new Label { Height = 200 } }, new LogView { Focusable = true }])
        {
            stack.Push(page);
            _tester.Press(Cycle, Submit);
            Assert.Equal(1, stack.Count);
        }
    }

    [Fact]
    public void A_lone_button_reads_all_of_a_long_question()
    {
        var dialog = new Dialog(string.Join('\n', Enumerable.Range(0, 9)), "No", "Yes");
        _ = dialog.ShowAsync(_tester.Screen);
        ScrollView message = dialog.Require<ScrollView>();
        _tester.Press([.. Enumerable.Repeat(Cycle, 7)]);
        Assert.Equal(90, message.Offset + message.Bounds.Height);
    }

    [Fact]
    public void The_bar_on_the_smallest_panel_touches_neither_the_rule_nor_the_rows()
    {
        using var tester = new ScreenTester("OED042-7240W006-H16");
        Menu menu = tester.Root.Add(new Menu("Title"));
        for (int i = 0; i < 9; i++)
            menu.Add(new Button("row"));
        string[] lines = tester.Capture().ToAscii().Split('\n');
        int top = menu.Require<ScrollView>().BoundsIn(null).Y;
        Assert.Equal(["...", "...", "..#", "..#"], lines[(top - 1)..(top + 3)].Select(line => line[^3..]));
    }

    private static bool IsWhole(Widget widget, Widget view) => widget.BoundsIn(null).Intersect(view.BoundsIn(null)) == widget.BoundsIn(null);
}
