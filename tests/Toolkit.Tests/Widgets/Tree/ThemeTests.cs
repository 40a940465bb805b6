namespace Toolkit.Tests.Widgets;

public sealed class ThemeTests : IDisposable
{
    private static readonly Style Hidden = new() { Visible = false };

    private readonly ScreenTester _tester = new("ssd1306-128x64");

    public void Dispose() => _tester.Dispose();

    [Theory]
    [InlineData("OED042-7240W006-H16", 0, "low narrow 1-bit")]
    [InlineData("VGM256032A0W04", 0, "low wide gray")]
    [InlineData("VGM256032A0W04", 90, "narrow gray")]
    [InlineData("ssd1306-128x64", 0, "1-bit")]
    public void Rules_hold_by_the_whole_panels_size_and_depth(string module, int rotation, string hidden)
    {
        using var tester = new ScreenTester(module, new() { Care = CarePolicy.Default, Rotation = (Rotation)rotation });
        (string Name, ScreenQuery Query)[] queries =
        [
            ("low", new() { MaxHeight = 63 }),
            ("narrow", new() { MaxWidth = 127 }),
            ("wide", new() { MinAspect = 3 }),
            ("gray", new() { MinLevels = 16 }),
            ("1-bit", new() { MaxLevels = 2 }),
        ];
        foreach ((string name, ScreenQuery query) in queries)
        {
            tester.Root.Add(new Label { Name = name });
            tester.Screen.Theme = tester.Screen.Theme.When(query, Selector.Named(name), Hidden);
        }
        Assert.Equal(hidden, string.Join(' ', tester.Root.Where(label => !label.Visible).Select(label => label.Name)));
    }

    [Fact]
    public void Exchanged_fonts_reach_titles_captions_and_overlays()
    {
        using var tester = new ScreenTester(OneBit);
        tester.Screen.Theme = Theme.Sans(tester.Screen).WithFonts(font => font.WithTransliteration());
        tester.Root.Add(new Column { new StatusBar("bar"), new Label("a") { Classes = "title" }, new Label("b") { Classes = "caption" } });
        new Toast("toast").Show(tester.Screen);
        tester.Advance(Seconds(0.1));

        Label[] labels = [.. tester.Root.Query<Label>(), .. tester.Screen.Overlays[0].Query<Label>()];
        Assert.Equal(["bar", "a", "b", "toast"], labels.Select(label => label.Text));
        Assert.All(labels, label => Assert.Equal(label.Font.Measure("Ri"), label.Font.Measure("日")));
        Assert.Equal([10, 13, 7, 10], labels.Select(label => label.Font.LineHeight));
    }

    [Fact]
    public void A_hidden_widget_takes_no_room_and_no_focus_and_shows_only_when_neither_hides_it()
    {
        _tester.Screen.Theme = _tester.Screen.Theme.With(Selector.Class("detail"), Hidden);
        Button detail = _tester.Root.Add(new Button("a") { Classes = "detail" });
        Button next = _tester.Root.Add(new Button("b"));
        _tester.Capture();
        Assert.Equal((0, true), (next.Bounds.Y, next.IsFocused));

        detail.Visible = false;
        detail.Classes = "";
        Assert.False(detail.Visible);
        detail.Visible = true;
        _tester.Capture();
        Assert.Equal(10, next.Bounds.Y);
    }

    [Fact]
    public void Names_beat_classes_which_beat_ancestors_which_beat_order()
    {
        Label label = _tester.Root.Add(new Row { Classes = "box" }).Add(new Label { Name = "it", Classes = "a b" });
        Selector[] strongestFirst =
        [
            Selector.Named("it"),
            Selector.Class("b a"),
            new() { ChildOf = Selector.Class("box") },
            Selector.Class("a"),
            new() { Inside = Selector.Of<Column>() },
            Selector.Of<Label>(),
        ];
        for (int winner = 0; winner < strongestFirst.Length; winner++)
        {
            Theme theme = Theme.Empty;
            for (int i = winner; i < strongestFirst.Length; i++)
                theme = theme.With(strongestFirst[i], new Style { Background = (byte)i });
            _tester.Screen.Theme = theme;
            Assert.Equal((byte)winner, label.Background);
        }
    }

    [Fact]
    public void A_change_of_an_ancestors_class_name_or_state_restyles_what_is_in_it()
    {
        var label = new Label();
        var card = new Column { new Row { label } };
        _tester.Root.Add(new Button("first"));
        _tester.Root.Add(card).Focusable = true;
        label.Theme = Theme
            .Empty.With(new Selector { Inside = Selector.Class("alarm") }, new Style { Background = 1 })
            .With(new Selector { Inside = new() { States = WidgetStates.Focused } }, new Style { Background = 2 })
            .With(new Selector { Inside = Selector.Named("card") }, new Style { Background = 3 })
            .With(new Selector { ChildOf = Selector.Named("card") }, new Style { Background = 4 });
        Assert.Null(label.Background);
        card.SetClass("alarm");
        Assert.Equal((byte)1, label.Background);
        card.Focus();
        Assert.Equal((byte)2, label.Background);
        card.Name = "card";
        Assert.Equal((byte)3, label.Background);
    }

    [Fact]
    public void A_widgets_theme_turns_and_sizes_only_what_is_in_it_and_is_undone_with_it()
    {
        Label outside = _tester.Root.Add(new Label("o"));
        var own = new Label("a") { Width = 7 };
        var themed = new Label("b");
        Column page = _tester.Root.Add(new Column(gap: 1) { own, themed });
        page.Theme = Theme
            .Empty.With(Selector.Of<Column>(), new Style { Direction = FlexDirection.Row, Gap = 5 })
            .With(Selector.Of<Label>(), new Style { Width = 30, MinHeight = -4 });
        _tester.Capture();
        Assert.Equal((new Rect(12, 0, 30, 10), 128), (themed.Bounds, outside.Bounds.Width));

        page.Theme = null;
        _tester.Capture();
        Assert.Equal(new Rect(0, 11, 128, 10), themed.Bounds);
    }

    [Fact]
    public void A_rule_aligns_text_that_has_no_alignment_of_its_own()
    {
        Label themed = _tester.Root.Add(new Label("a"));
        Button own = _tester.Root.Add(new Button("b") { TextAlign = Alignment.Start });
        string before = _tester.Capture().ToAscii();
        _tester.Root.Theme = Theme.Empty.With(new Selector(), new Style { TextAlign = Alignment.End });
        Assert.NotEqual(before, _tester.Capture().ToAscii());
        Assert.Equal((Alignment.End, Alignment.Start), (themed.TextAlign, own.TextAlign));
    }

    [Fact]
    public void A_long_chain_of_ancestors_that_fails_at_its_end_is_not_tried_every_way()
    {
        Selector selector = Selector.Class("missing");
        Column deepest = _tester.Root;
        for (int i = 0; i < 30; i++)
        {
            selector = new Selector { Inside = selector };
            deepest = deepest.Add(new Column()).Add(new Column());
        }
        _tester.Screen.Theme = Theme.Empty.With(selector, Hidden);
        Assert.True(deepest.Visible);
    }

    [Fact]
    public void Moving_the_focus_allocates_nothing_for_styles()
    {
        Button first = _tester.Root.Add(new Button("a"));
        Button second = _tester.Root.Add(new Button("b"));
        long before = 0;
        for (int i = 0; i < 3; i++)
        {
            before = GC.GetAllocatedBytesForCurrentThread();
            first.Focus();
            second.Focus();
        }
        Assert.Equal(before, GC.GetAllocatedBytesForCurrentThread());
    }

    [Fact]
    public void Right_to_left_mirrors_places_margins_and_padding_but_not_a_part_that_declines()
    {
        var first = new Label("a") { Margin = new Thickness(3, 0, 0, 0) };
        var digit = new Label("1");
        Row digits = [digit, new Label("2")];
        digits.RightToLeft = false;
        _tester.Root.Add(new Row { first, digits }).Padding = new Thickness(10, 0, 0, 0);
        _tester.Capture();
        _tester.Screen.RightToLeft = true;
        _tester.Capture();
        Assert.Equal((128 - 13, 128 - 19 - 12), (first.BoundsIn(null).Right, digit.BoundsIn(null).X));
    }
}
