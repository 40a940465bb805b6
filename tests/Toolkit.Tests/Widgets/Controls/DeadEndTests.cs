namespace Toolkit.Tests.Widgets;

/// <summary>Screens that could leave someone with only a knob or a button stuck.</summary>
public sealed class DeadEndTests : IDisposable
{
    private readonly ScreenTester _tester = new(OneBit);

    public void Dispose() => _tester.Dispose();

    [Theory]
    [InlineData(true, 2)]
    [InlineData(false, 1)]
    public void Submit_leaves_a_page_of_only_a_list_unless_a_handler_above_the_stack_takes_it(bool handled, int pages)
    {
        ScreenStack stack = _tester.Root.Add(new ScreenStack(new Label("Home")));
        stack.Push(new ListView(["a", "b"]), Transition.None);
        _tester.Root.Input += input => input.Handled = handled;
        _tester.Press(InputKey.Submit);
        Assert.Equal(pages, stack.Count);
    }

    [Theory]
    [InlineData(InputKey.Cancel)]
    [InlineData(InputKey.Submit)]
    public void A_page_with_no_controls_can_be_left(InputKey key)
    {
        var about = new Button("About");
        ScreenStack stack = _tester.Root.Add(new ScreenStack(about));
        about.Clicked += () => stack.Push(new Label("v1"));
        Assert.Equal([2], Repeat(InputKey.Submit, 1, () => stack.Count));
        Assert.Equal([1], Repeat(key, 1, () => stack.Count));
        Assert.True(about.IsFocused);
    }

    [Fact]
    public void A_dialog_that_comes_after_the_screen_has_closed_does_not_throw()
    {
        _tester.Screen.Dispose();
        Assert.Null(Record.Exception(() => { _ = new Dialog("Too late").ShowAsync(_tester.Screen); }));
    }

    [Fact]
    public void A_press_leaves_a_page_whose_list_or_carousel_has_no_use_for_it()
    {
        ScreenStack stack = _tester.Root.Add(new ScreenStack(new Button("Home")));
        var empty = new ListView();
        empty.Activated += _ => Assert.Fail("There is no item.");
        Assert.All<Widget>([new ListView(["a", "b"]), empty, new Carousel { new Label("1"), new Label("2") }], page =>
        {
            stack.Push(page);
            Assert.Equal([1], Repeat(InputKey.Submit, 1, () => stack.Count));
        });
    }

    [Fact]
    public void A_menu_that_was_popped_from_a_submenu_opens_at_its_top_but_a_covered_one_keeps_its_place()
    {
        var pump = new Toggle("Pump");
        var menu = new Menu("Setup") { new Menu("Water") { new Menu("Garden") { pump } } };
        ScreenStack stack = _tester.Root.Add(new ScreenStack(new Button("Home")));
        stack.Push(menu);
        Repeat(InputKey.Submit, 2, () => 0);
        stack.Push(new Label("Alarm"));
        Repeat(InputKey.Cancel, 1, () => 0);
        Assert.True(pump.IsFocused);

        stack.PopToRoot();
        stack.Push(menu);
        Assert.Equal("Water", (_tester.Screen.Focused as Button)?.Text);
        Repeat(InputKey.Submit, 1, () => 0);
        Assert.Equal("Garden", (_tester.Screen.Focused as Button)?.Text);
    }

    [Theory]
    [InlineData(InputKey.Next)]
    [InlineData(InputKey.Previous)]
    [InlineData(InputKey.Cycle)]
    public void A_list_lets_its_carousel_turn(InputKey key)
    {
        var list = new ListView(["a", "b", "c"]);
        Carousel pages = _tester.Root.Add(new Carousel { list, new Label("two") });
        list.Focus();
        Assert.Contains(1, Repeat(key, 5, () => pages.Index));
    }

    [Fact]
    public void A_lone_button_comes_back_to_the_start_of_a_list_and_a_scroll_view()
    {
        ListView list = _tester.Root.Add(new ListView(["a", "b", "c"]));
        _tester.Root.Add(new Button("Back"));
        Assert.Equal([1, 2, -1, 0, 1], Repeat(InputKey.Cycle, 5, () => list.IsFocused ? list.SelectedIndex : -1));

        list.RemoveFromParent();
        var view = new ScrollView { new Label { Height = 70 } };
        _tester.Root.Insert(0, view);
        view.Focus();
        Assert.Equal([10, 16, -1, 0, 10], Repeat(InputKey.Cycle, 5, () => view.IsFocused ? view.Offset : -1));
    }

    [Fact]
    public void A_pause_menu_slides_in_while_time_stands_still()
    {
        (ScreenStack stack, var menu) = (_tester.Root.Add(new ScreenStack(new Label("game"))), new Menu("Paused"));
        stack.Push(menu);
        _tester.Screen.Time.TimeScale = 0;
        _tester.Advance(Seconds(1));
        Assert.Equal(default, menu.Translation);
    }

    [Fact]
    public void A_page_that_pops_itself_leaves_the_one_below()
    {
        var home = new Button("home");
        ScreenStack stack = _tester.Root.Add(new ScreenStack(home));
        var page = new Button("page");
        page.Bind(new Observable<int>(0), _ => stack.Pop());
        stack.Push(page);
        _tester.Advance(Seconds(1));
        Assert.Equal((stack, null, true), (home.Parent, page.Parent, home.IsFocused));
    }

    private int[] Repeat(InputKey key, int times, Func<int> read) =>
        [
            .. Enumerable
                .Range(0, times)
                .Select(_ =>
                {
                    _tester.Press(key);
                    _tester.Advance(Seconds(0.5));
                    return read();
                }),
        ];
}
