namespace Toolkit.Tests.Widgets;

public sealed class ControlTests : IDisposable
{
    private readonly ScreenTester _tester = new(OneBit);

    public void Dispose() => _tester.Dispose();

    [Fact]
    public void Only_a_confirmed_new_value_is_committed()
    {
        (var number, var toggle, var log) = (new NumberEditor("Target", 5, 30, 21), new Toggle("Fan"), new List<string>());
        number.Committed += value => log.Add($"{value}");
        toggle.Committed += value => log.Add($"{value}");
        _tester.Root.Add(new Menu { number, toggle });

        _tester.Press(InputKey.Submit, InputKey.Next, InputKey.Cancel, InputKey.Submit, InputKey.Submit);
        (number.Value, toggle.Value) = (10, true);
        Assert.Empty(log);
        _tester.Press(InputKey.Submit, InputKey.Next, InputKey.Next, InputKey.Submit, InputKey.Next, InputKey.Submit);
        Assert.Equal(["12", "False"], log);
    }

    [Fact]
    public void New_options_keep_a_choice_in_range()
    {
        Choice choice = _tester.Root.Add(new Choice("Network", ["a", "b", "c"], 2));
        choice.Options = ["home"];
        Assert.Equal(0, choice.Value);
        choice.Options = [];
        _tester.Press(InputKey.Submit, InputKey.Next);
        Assert.Equal(-1, choice.Value);
    }

    [Fact]
    public void A_control_of_your_own_looks_and_edits_like_a_built_in_one()
    {
        using var builtIn = new ScreenTester(OneBit);
        builtIn.Root.Add(new NumberEditor("Count", 0, 99));
        _tester.Root.Add(new Counter());
        foreach (InputKey key in (InputKey[])[InputKey.Next, InputKey.Submit, InputKey.Next, InputKey.Submit])
        {
            builtIn.Press(key);
            _tester.Press(key);
            AssertSame(builtIn.Capture(), _tester.Capture());
        }
    }

    [Fact]
    public void A_scrolled_menu_shows_no_sliver_of_a_row()
    {
        Menu menu = _tester.Root.Add(new Menu("Long"));
        for (int i = 0; i < 9; i++)
            menu.Add(new Button("gypsy"));
        _tester.Press([.. Enumerable.Repeat(InputKey.Next, 6)]);
        _tester.Advance(Seconds(1));
        Assert.Equal(2 * menu.Children[0].Bounds.Height, menu.Require<ScrollView>().Offset);
    }

    private sealed class Counter() : ValueControl<int>("Count", 0)
    {
        protected override void Nudge(int steps, bool wrap) => Value += steps;

        protected override int ValueWidth(int room) => Font.Measure($"{Value}").Width + 2;

        protected override void DrawValue(Canvas canvas, Rect box) => DrawValueText(canvas, box, $"{Value}");
    }
}
