namespace Toolkit.Tests.Widgets;

/// <summary>Containers and overlays of a user's own.</summary>
public sealed class ExtendingTests : IDisposable
{
    private readonly ScreenTester _tester = new(OneBit);

    public void Dispose() => _tester.Dispose();

    [Fact]
    public void A_container_places_those_in_the_flow_and_is_called_only_when_a_side_that_it_asked_for_changes()
    {
        var first = new Label("a") { Margin = 1 };
        var last = new Label("b");
        Stairs stairs = _tester.Root.Add(new Stairs { first, new Label { Visible = false }, new Label { Position = default(Point) }, last });
        _tester.Capture();
        Assert.Equal([new Rect(1, 1, 38, 10), new Rect(5, 12, 40, 10)], [first.Bounds, last.Bounds]);

        int arranged = stairs.Arranged;
        first.Text = "wider";
        _tester.Capture();
        Assert.Equal(arranged, stairs.Arranged);
        first.Text = "two\nlines";
        _tester.Capture();
        Assert.Equal((arranged + 1, 22), (stairs.Arranged, last.Bounds.Y));
    }

    [Theory]
    [InlineData("MeasureChildren")]
    [InlineData("ArrangeChildren")]
    [InlineData("DrawFrame")]
    [InlineData("Reveal")]
    [InlineData("OnChildrenChanged")]
    [InlineData("OnStateChanged")]
    [InlineData("OnWordsChanged")]
    [InlineData("OnDestroy")]
    public void A_hook_that_throws_is_reported_with_its_widget_and_the_rest_goes_on(string hook)
    {
        _tester.ThrowErrors = false;
        List<ScreenError> errors = [];
        _tester.Screen.Error += errors.Add;
        var faulty = new Faulty(hook) { MinHeight = 10 };
        _tester.Root.Add(new Label { Background = 255 });
        _tester.Root.Add(faulty).Add(new Button("in"));
        Assert.True(_tester.Capture().Lit() >= 1280);
        faulty.IsStale = true;
        faulty.Destroy();
        Assert.Equal(1280, _tester.Capture().Lit());
        Assert.Equal([(hook, (Widget?)faulty)], errors.Select(error => (error.Exception.Message, error.Widget)).Distinct());
    }

    [Fact]
    public void A_widget_that_throws_as_its_screen_closes_is_reported_too()
    {
        var tester = new ScreenTester(OneBit);
        List<ScreenError> errors = [];
        tester.Screen.Error += errors.Add;
        tester.Root.Add(new Faulty("OnDestroy"));
        tester.Dispose();
        Assert.Single(errors);
    }

    [Fact]
    public void Modal_overlays_take_input_and_give_the_focus_back_in_whatever_order_they_close()
    {
        _tester.Root.Add(new Button("first"));
        Button second = _tester.Root.Add(new Button("second"));
        second.Focus();
        var lower = new Popup(_tester.Screen, modal: true);
        var upper = new Popup(_tester.Screen, modal: true);
        _tester.Press(InputKey.Next);
        Assert.True(_tester.Screen.Focused!.IsInside(upper));
        Assert.Equal([lower, upper], _tester.Screen.Overlays);

        lower.RemoveFromParent();
        upper.RemoveFromParent();
        Assert.True(second.IsFocused);
    }

    [Fact]
    public void A_container_of_your_own_can_cover_a_page_and_give_the_focus_back()
    {
        using var tester = new ScreenTester(OneBit);
        Button[] rows = [new("One"), new("Two"), new("Three")];
        var close = new Button("Close");
        Drawer drawer = tester.Root.Add(new Drawer(new Column { rows[0], rows[1], rows[2] }, close));
        tester.Press(InputKey.Next);
        drawer.Open();
        Assert.True(close.IsFocused);
        rows[1].RemoveFromParent();
        drawer.Close();
        Assert.True(rows[2].IsFocused);
    }

    [Fact]
    public void An_overlay_that_is_not_modal_sits_where_it_asks_and_leaves_the_focus_alone()
    {
        Button button = _tester.Root.Add(new Button("page"));
        var badge = new Popup(_tester.Screen, modal: false) { AlignSelf = Alignment.End, VerticalAlign = Alignment.Start };
        _tester.Press(InputKey.Next);
        Assert.Equal((128, 0, true), (badge.Bounds.Right, badge.Bounds.Y, button.IsFocused));
        Assert.InRange(badge.Bounds.Width, 12, 40);
    }

    private sealed class Stairs : Container
    {
        public int Arranged { get; private set; }

        protected override void ArrangeChildren(Size size, LayoutChildren children)
        {
            Arranged++;
            var slot = new Rect(-5, 0, 40, 0);
            foreach (LayoutChild child in children)
            {
                slot = new Rect(slot.X + 5, slot.Bottom, 40, child.Measure(size, Dimensions.Height).Height);
                child.Place(slot);
            }
        }
    }

    private sealed class Popup : Overlay
    {
        public Popup(Screen screen, bool modal)
        {
            IsModal = modal;
            AddPart(new Button("in"));
            Open(screen);
        }
    }

    private sealed class Faulty(string hook) : Container
    {
        protected internal override void Reveal(Widget descendant) => Fail();

        protected override Size MeasureChildren(Size available, LayoutChildren children)
        {
            Fail();
            return default;
        }

        protected override void ArrangeChildren(Size size, LayoutChildren children) => Fail();

        protected override void DrawFrame(Canvas canvas, Rect box) => Fail();

        protected override void OnChildrenChanged() => Fail();

        protected override void OnStateChanged(WidgetStates changed) => Fail();

        protected override void OnWordsChanged() => Fail();

        protected override void OnDestroy() => Fail();

        private void Fail([System.Runtime.CompilerServices.CallerMemberName] string caller = "")
        {
            if (caller == hook)
                throw new InvalidOperationException(hook);
        }
    }

    private sealed class Drawer : Widget
    {
        private readonly Widget _page;
        private readonly Widget _cover;
        private SavedFocus _before;

        public Drawer(Widget page, Widget cover)
        {
            _page = AddPart(page);
            _cover = cover;
        }

        public void Open()
        {
            _before = SaveFocus();
            _page.Inert = true;
            AddPart(_cover);
            EnterFocus();
        }

        public void Close()
        {
            _cover.RemoveFromParent();
            _page.Inert = false;
            RestoreFocus(_before);
        }
    }
}
