using static Toolkit.Core.InputKey;

namespace Toolkit.Tests.Widgets;

public sealed class PageTests : IDisposable
{
    private readonly ScreenTester _tester = new(OneBit);
    private readonly List<string> _destroyed = [];

    public void Dispose() => _tester.Dispose();

    [Fact]
    public void Replace_is_skipped_on_the_way_back_and_PopToRoot_gives_the_first_focus_back()
    {
        var opener = new Button("second");
        Column home = [new Button("first"), opener];
        ScreenStack stack = _tester.Root.Add(new ScreenStack(home));
        _tester.Press(Next);
        string before = _tester.Capture().ToAscii();
        stack.Push(Page("a"));
        stack.Replace(Page("b"));
        Assert.Equal((2, true), (stack.Count, stack.Top.IsFocused));
        stack.Push(Page("c"));
        stack.Push(Page("d"));

        Assert.Equal([true, false], [stack.PopToRoot(), stack.PopToRoot()]);
        _tester.Advance(Seconds(1));
        Assert.Equal((before, true), (_tester.Capture().ToAscii(), opener.IsFocused));
        Assert.Empty(_destroyed);

        stack.Replace(Page("new home"), Transition.None);
        Assert.Equal((1, null, false), (stack.Count, home.Parent, stack.Pop()));
    }

    [Fact, Trait(FieldReport, "53")]
    public void Pages_can_be_destroyed_when_popped_or_replaced_but_not_when_covered()
    {
        ScreenStack stack = _tester.Root.Add(new ScreenStack(Page("home")) { DestroyOnPop = true });
        stack.Push(Page("a"));
        stack.Replace(Page("b"));
        stack.Push(Page("c"));
        stack.Push(Page("d"));
        _tester.Press(Cancel);
        _tester.Advance(Seconds(1));
        Assert.Equal(["a", "d"], _destroyed);
        stack.PopToRoot();
        _tester.Advance(Seconds(1));
        Assert.Equal(["a", "d", "b", "c"], _destroyed);
    }

    [Fact]
    public void Destroying_a_menu_destroys_its_closed_submenus()
    {
        Menu menu = _tester.Root.Add(new Menu { new Menu("Sub") { Page("inner") } });
        _tester.Press(Submit, Cancel);
        _tester.Advance(Seconds(1));
        menu.Destroy();
        Assert.Equal(["inner"], _destroyed);
    }

    [Theory]
    [InlineData(Transition.Fade)]
    [InlineData(Transition.Wipe)]
    public void At_one_bit_every_column_of_a_fade_is_a_whole_column_of_one_page_or_dark(Transition transition)
    {
        ScreenStack stack = _tester.Root.Add(new ScreenStack(new Label { Background = 255 }));
        _tester.Capture();
        stack.Push(new Label { Background = 255 }, transition);
        for (int frame = 0; frame < 5; frame++)
        {
            _tester.Advance(Seconds(0.04));
            Surface glass = _tester.Capture();
            Assert.InRange(glass.Lit(), 64 * 100, 64 * 127);
            Assert.Single(glass.ToAscii().Trim().Split('\n').Distinct());
        }
    }

    [Fact]
    public void A_users_transition_runs_both_ways_and_one_that_throws_still_turns_the_page()
    {
        var page = new Label("page");
        ScreenStack stack = _tester.Root.Add(new ScreenStack(new Label()));
        stack.Push(page, new Scripted(frame => frame.To.Translation = new Point(0, frame.Direction * (int)(100 * frame.Progress))));
        _tester.Advance(Seconds(0.5));
        Assert.InRange(page.Translation.Y, 46, 50);
        _tester.Advance(Seconds(1));
        stack.Pop();
        _tester.Advance(Seconds(0.5));
        Assert.Equal(default, page.Translation);
        Assert.InRange(stack.Top.Translation.Y, -50, -46);

        stack.Push(page, new Scripted(_ => throw new FormatException()));
        Assert.Throws<FormatException>(_tester.Capture);
        Assert.Equal([page], stack.Query<Label>());
    }

    [Theory]
    [InlineData("OED042-7240W006-H16")]
    [InlineData(OneBit)]
    public async Task A_dialogs_buttons_stack_when_they_do_not_fit_and_each_comes_whole_into_view(string module)
    {
        using var tester = new ScreenTester(module);
        var dialog = new Dialog("Update ready", "Install", "Tomorrow", "Never ask", "Details");
        Task<int> answer = dialog.ShowAsync(tester.Screen);
        foreach (Button button in dialog.Query<Button>())
        {
            tester.Advance(Seconds(0.5));
            Rect box = button.BoundsIn(null);
            Assert.True(button.IsFocused && button.ContentSize.Width >= button.Font.Measure(button.Text).Width);
            Assert.Equal(box, box.Intersect(dialog.Bounds));
            tester.Press(button.Text == "Details" ? Submit : Down);
        }
        Assert.Equal(3, await answer);
    }

    [Fact, Trait(FieldReport, "52")]
    public void A_page_fills_the_root_beside_hidden_and_floating_children()
    {
        Column page = _tester.Root.Add(new Column { new Label("page") });
        _tester.Root.Add(new Label("hidden") { Visible = false });
        _tester.Root.Add(new Label("badge") { Position = new Point(90, 0) });
        _tester.Capture();
        Assert.Equal(new Rect(0, 0, 128, 64), page.Bounds);
    }

    [Fact, Trait(FieldReport, "52")]
    public void Submenus_say_the_top_menus_back_text_or_else_the_screens_word()
    {
        Menu top = _tester.Root.Add(new Menu { new Menu("a") { new Menu("b") } });
        _tester.Press(Submit, Submit);
        var back = (Button)_tester.Screen.Focused!;
        _tester.Screen.Words = new Words { Back = "Zurück", Ok = "Gut" };
        Assert.Equal("Zurück", back.Text);
        top.BackText = "Up";
        Assert.Equal("Up", back.Text);

        _ = new Dialog("?").ShowAsync(_tester.Screen);
        Assert.Equal("Gut", ((Button)_tester.Screen.Focused!).Text);
    }

    [Fact]
    public void A_menu_too_low_for_its_title_and_a_row_shows_the_row()
    {
        var row = new Button("row");
        _tester.Root.Add(new Menu("Title") { row }).Height = 15;
        _tester.Capture();
        Assert.Equal(new Rect(0, 0, 128, 10), row.BoundsIn(null));
    }

    [Fact, Trait(FieldReport, "44")]
    public void A_carousel_whose_page_goes_shows_the_next_or_at_the_end_the_one_before()
    {
        Label[] pages = [.. "abcde".Select(name => new Label($"{name}"))];
        Carousel carousel = _tester.Root.Add<Carousel>([.. pages]);
        carousel.Index = 2;
        pages[2].RemoveFromParent();
        Assert.Same(pages[3], carousel.Children[carousel.Index]);
        pages[3].Visible = false;
        _tester.Capture();
        Assert.Same(pages[4], carousel.Children[carousel.Index]);
        pages[4].RemoveFromParent();
        Assert.Same(pages[1], carousel.Children[carousel.Index]);
    }

    private Button Page(string name)
    {
        var page = new Button(name);
        page.AddBehaviour(new Witness(() => _destroyed.Add(name)));
        return page;
    }

    private sealed class Witness(Action destroyed) : Behaviour
    {
        protected override void OnDestroy() => destroyed();
    }

    private sealed class Scripted : PageTransition
    {
        private readonly Action<TransitionFrame> _apply;

        public Scripted(Action<TransitionFrame> apply)
        {
            _apply = apply;
            Duration = Seconds(1);
        }

        public override void Apply(TransitionFrame frame) => _apply(frame);
    }
}
