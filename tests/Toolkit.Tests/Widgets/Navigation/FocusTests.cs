using static Toolkit.Core.InputKey;

namespace Toolkit.Tests.Widgets;

public sealed class FocusTests : IDisposable
{
    private readonly ScreenTester _tester = new(OneBit);

    public static MatrixTheoryData<string, string> Losses => new(["remove", "destroy", "hide", "disable", "unfocusable"], ["c>d", "e>d"]);

    private string? Focused => (_tester.Screen.Focused as Control)?.Text;

    public void Dispose() => _tester.Dispose();

    [Theory, Trait(FieldReport, "44 lvgl/lvgl#474")]
    [MemberData(nameof(Losses))]
    public void The_focus_of_a_lost_row_goes_to_the_next_or_at_the_end_the_one_before(string loss, string move)
    {
        _tester.Root.Add(new Column { Fill(new Column(), "abcde"), new Button("z") });
        Button row = Focus(move[0]);
        Action lose = loss switch
        {
            "remove" => row.RemoveFromParent,
            "destroy" => row.Destroy,
            "hide" => () => row.Visible = false,
            "disable" => () => row.Enabled = false,
            _ => () => row.Focusable = false,
        };
        lose();
        _tester.Capture();
        Assert.Equal(move[2..], Focused);
    }

    [Fact, Trait(FieldReport, "44 lvgl/lvgl#337")]
    public void That_holds_for_several_rows_at_once_and_behind_a_page_or_a_dialog()
    {
        Menu menu = Fill(new Menu(), "abcdefgh");
        ScreenStack stack = _tester.Root.Add(new ScreenStack(menu));
        Widget[] rows = [.. menu];
        Focus('c');
        foreach (Widget row in rows[1..4])
            row.RemoveFromParent();
        _tester.Capture();
        Assert.Equal("e", Focused);

        stack.Push(new Button("details"), Transition.None);
        rows[4].RemoveFromParent();
        stack.Pop();
        Assert.Equal("f", Focused);

        _ = new Dialog("Sure?").ShowAsync(_tester.Screen);
        rows[5].RemoveFromParent();
        _tester.Press(Submit);
        Assert.Equal("g", Focused);

        menu.Enabled = false;
        _tester.Capture();
        menu.Enabled = true;
        _tester.Capture();
        Assert.Equal("g", Focused);
    }

    [Fact]
    public void A_refilled_container_starts_at_its_first_row()
    {
        Column rows = _tester.Root.Add(Fill(new Column(), "abc"));
        Focus('c');
        rows.Clear();
        Fill(rows, "xyz");
        _tester.Capture();
        Assert.Equal("x", Focused);
    }

    [Theory, Trait(FieldReport, "51")]
    [InlineData(true)]
    [InlineData(false)]
    public void Arrows_move_by_position_and_a_knob_by_order(bool grid)
    {
        _tester.Root.Add<Widget>(grid ? Fill(new Grid(3), "123456789") : new Column { Keys("123"), Keys("456"), Keys("789") });
        Assert.Equal("45854123", Walk(Down, Right, Down, Up, Left, Up, Next, Cycle));
    }

    [Fact]
    public void Two_arrows_reach_everything_and_a_wide_row_keeps_the_column()
    {
        _tester.Root.Add(new Column { Keys("ab"), new Button("w"), Fill(new Grid(3), "12345") });
        Focus('b');
        Assert.Equal("wb", Walk(Down, Up));
        foreach (InputKey key in (InputKey[])[Down, Up, Right, Left])
            Assert.Equal("12345abw", string.Concat(Walk([.. Enumerable.Repeat(key, 40)]).Distinct().Order()));
    }

    [Fact]
    public void Arrows_go_through_rows_that_are_scrolled_out_before_they_leave_the_view()
    {
        _tester.Root.Add(new Column { new Button("^"), Fill(new ScrollView(), "abcdefghij"), new Button("$") });
        Assert.Equal("abcdefghij$^", Walk([.. Enumerable.Repeat(Down, 12)]));
        Assert.Equal("$jihgfedcba^", Walk([.. Enumerable.Repeat(Up, 12)]));
    }

    [Fact]
    public void Left_goes_left_on_a_right_to_left_screen()
    {
        _tester.Screen.RightToLeft = true;
        _tester.Root.Add(Fill(new Grid(2), "1234"));
        Assert.Equal("2432", Walk(Left, Down, Right, Right));
    }

    [Fact]
    public void A_users_policy_decides_inside_its_widget()
    {
        Grid grid = _tester.Root.Add(Fill(new Grid(2), "1234"));
        grid.FocusPolicy = new EndsOnUp();
        Assert.Equal("43", Walk(Up, Left));
        grid.FocusPolicy = FocusPolicy.InOrder;
        Assert.Equal("2", Walk(Up));
    }

    private static T Fill<T>(T container, string names)
        where T : Container
    {
        foreach (char name in names)
            container.Add(new Button($"{name}") { Name = $"{name}" });
        return container;
    }

    private static Row Keys(string names)
    {
        Row row = Fill(new Row(), names);
        foreach (Widget key in row)
            key.Grow = 1;
        return row;
    }

    private Button Focus(char name)
    {
        Button button = _tester.Root.Require<Button>($"{name}");
        button.Focus();
        _tester.Capture();
        return button;
    }

    private string Walk(params InputKey[] keys) =>
        string.Concat(
            keys.Select(key =>
            {
                _tester.Press(key);
                return Focused;
            })
        );

    private sealed class EndsOnUp : FocusPolicy
    {
        public override Widget? Move(Widget current, InputKey key, IReadOnlyList<Widget> targets) => key == Up ? targets[^1] : null;
    }
}
