using static Toolkit.Core.InputKey;

namespace Toolkit.Tests.Widgets;

public sealed class NavigationTests : IDisposable
{
    private readonly ScreenTester _tester = new(OneBit);

    private string? Focused => (_tester.Screen.Focused as Control)?.Text ?? _tester.Screen.Focused?.GetType().Name;

    public void Dispose() => _tester.Dispose();

    [Theory, Trait(FieldReport, "36 esphome/feature-requests#2227")]
    [InlineData(Next)]
    [InlineData(Cycle)]
    public void One_step_and_one_press_reach_edit_and_leave_every_control(InputKey step)
    {
        (Toggle toggle, Slider slider, NumberEditor number, Choice choice) = (
            new("Toggle"),
            new("Slider", 0, 20),
            new("Number", 1, 3, 2),
            new("Choice", ["a", "b"])
        );
        (RadioGroup radio, TextEntry entry, ListView list, int clicks) = (new(["x", "y"]), new("Entry", "z"), new(["i", "j"]) { Grow = 0 }, 0);
        _tester.Root.Add(
            new Menu("Top")
            {
                toggle,
                slider,
                number,
                choice,
                new Button("Off") { Enabled = false },
                new Menu("Sub") { radio, entry, list },
                new Button("Go", () => clicks++),
            }
        );

        _tester.Press(Submit, step);
        _tester.Press(Submit, step, step, Submit, step);
        _tester.Press(Submit, step, step, Submit, step);
        _tester.Press(Submit, step, Submit, step);
        _tester.Press(Submit, step, Submit, step);
        _tester.Press([Submit, step, Submit, step, step, Submit, .. Enumerable.Repeat(step, entry.Alphabet.Length - 1), Submit, step]);
        _tester.Press(step, step);
        Assert.Equal("Back", Focused);
        _tester.Press(Submit);
        Assert.Equal("Sub", Focused);
        _tester.Press(step, Submit, step);

        // A knob stops at the end of a range. A lone button has no way back, so it wraps.
        Assert.Equal((true, 2, step == Cycle ? 1 : 3, 1), (toggle.Value, slider.Value, number.Value, choice.Value));
        Assert.Equal((1, "b", step == Cycle ? 0 : 1, 1, "Toggle"), (radio.Value, entry.Value, list.SelectedIndex, clicks, Focused));
    }

    [Theory, Trait(FieldReport, "36 lvgl/lvgl#277")]
    [InlineData(OneBit)]
    [InlineData("OED042-7240W006-H16")]
    [InlineData(FourBit)]
    public void Normal_focused_editing_and_disabled_all_look_different(string module)
    {
        foreach (Control control in (Control[])[new Slider("A"), new NumberEditor("A", 0, 9), new Choice("A", ["x"]), new TextEntry("A")])
        {
            using var tester = new ScreenTester(module);
            tester.Root.Add(
                new Column
                {
                    control,
                    new Button("") { Opacity = 0 },
                }
            );
            List<string> looks = [];
            foreach (
                Action change in (Action[])[() => { }, () => tester.Press(Submit), () => tester.Press(Submit, Next), () => control.Enabled = false]
            )
            {
                change();
                looks.Add(Convert.ToHexString(tester.Capture().Pixels));
            }
            Assert.Distinct(looks);
        }
    }

    [Fact]
    public void Cancel_puts_the_old_value_back()
    {
        List<double> seen = [];
        NumberEditor number = _tester.Root.Add(new NumberEditor("N", 0, 1, 0.1, seen.Add) { Step = 0.1 });
        _tester.Press(Submit, Up, Right, Down, Cancel);
        number.SetValueWithoutNotify(double.NaN);
        Assert.Equal([0.2, 0.3, 0.2, 0.1], seen);
        Assert.Equal((0, false), (number.Value, number.IsEditing));
    }

    [Fact]
    public void Input_bubbles_until_it_is_handled()
    {
        List<string> path = [];
        Button button = new("a");
        Column column = _tester.Root.Add(new Column { button, new Button("b") });
        button.Input += _ => path.Add("button");
        column.Input += input =>
        {
            path.Add("column");
            input.Handled = input.Key == Down;
        };
        _tester.Root.Input += _ => path.Add("root");
        _tester.Press(Down, Submit, Cancel);
        Assert.Equal("button column button button column root", string.Join(' ', path));
        Assert.True(button.IsFocused);
    }

    [Fact]
    public void A_scroll_view_keeps_the_focus_in_view_and_scrolls_plain_text_itself()
    {
        ScrollView view = _tester.Root.Add(new ScrollView());
        for (int i = 0; i < 20; i++)
            view.Add(new Button($"{i}"));
        _tester.Press(Previous);
        Assert.Equal(("19", 200 - 64), (Focused, view.Offset));

        view.Clear();
        view.Add(new Label(string.Join('\n', Enumerable.Range(0, 8))));
        _tester.Press(Up, Up, Down);
        Assert.Equal(("ScrollView", 10), (Focused, view.Offset));
    }

    [Theory]
    [InlineData(Transition.Slide)]
    [InlineData(Transition.Fade)]
    public void A_stack_animates_pauses_the_covered_page_and_gives_the_focus_back(Transition transition)
    {
        Column home = [new Button("first"), new Button("second")];
        ScreenStack stack = _tester.Root.Add(new ScreenStack(home));
        _tester.Press(Next);
        string before = _tester.Capture().ToAscii();
        stack.Push(new Button("pushed"), transition);
        _tester.Advance(Seconds(0.08));
        string during = _tester.Capture().ToAscii();
        _tester.Advance(Seconds(1));
        Assert.Distinct([before, during, _tester.Capture().ToAscii()]);
        Assert.Equal(("pushed", null), (Focused, home.Screen));

        _tester.Press(Cancel, Cancel);
        _tester.Advance(Seconds(1));
        Assert.Equal((before, 1), (_tester.Capture().ToAscii(), stack.Count));
    }

    [Fact]
    public void A_carousel_turns_by_time_and_by_knob_and_skips_hidden_pages()
    {
        Carousel carousel = _tester.Root.Add(
            new Carousel
            {
                new Label("0"),
                new Label("1") { Visible = false },
                new Column { new Button("inside") },
                new Label("3"),
            }
        );
        carousel.Interval = Seconds(10);
        _tester.Advance(Seconds(11));
        Assert.Equal(2, carousel.Index);
        _tester.Press(Next);
        _tester.Advance(Seconds(60));
        Assert.Equal((2, "inside"), (carousel.Index, Focused));
        _tester.Press(Next, Next);
        Assert.Equal(0, carousel.Index);
    }

    [Fact]
    public async Task A_dialog_takes_all_input_and_gives_the_focus_back()
    {
        _tester.Root.Add(new Column { new Button("a"), new Button("b") });
        _tester.Press(Next);
        Task<int> answered = new Dialog("Sure?", "No", "Yes").ShowAsync(_tester.Screen);
        _tester.Press(Next, Next, Next, Submit);
        Task<int> cancelled = new Dialog("Again?").ShowAsync(_tester.Screen);
        _tester.Press(Cancel);
        Assert.Equal((1, -1, "b"), (await answered, await cancelled, Focused));
    }

    [Fact]
    public void A_toast_goes_by_itself()
    {
        new Toast("Saved").Show(_tester.Screen);
        _tester.Advance(Seconds(1));
        Assert.True(_tester.Capture().Lit() > 50);
        _tester.Advance(Seconds(1.1));
        Assert.Equal(0, _tester.Capture().Lit());
    }
}
