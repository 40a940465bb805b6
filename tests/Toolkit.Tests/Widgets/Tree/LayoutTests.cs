namespace Toolkit.Tests.Widgets;

public sealed class LayoutTests : IDisposable
{
    private readonly ScreenTester _tester = new(OneBit);

    public void Dispose() => _tester.Dispose();

    [Fact]
    public void Growing_shares_the_rest_to_the_last_pixel_within_limits()
    {
        Assert.Equal(
            "0+20 22+35 59+69",
            Across(
                new Row(gap: 2)
                {
                    new Box(20, 5),
                    new Box(99, 5) { Grow = 1 },
                    new Box(1, 5) { Grow = 2 },
                }
            )
        );
        Assert.Equal(
            "0+10 10+100 110+18",
            Across(
                new Row
                {
                    new Box { Grow = 1, MaxWidth = 10 },
                    new Box { Grow = 1, MinWidth = 100 },
                    new Box { Grow = 1 },
                }
            )
        );
    }

    [Fact]
    public void Shrinking_is_in_proportion_and_spares_fixed_widths() =>
        Assert.Equal(
            "0+28 28+25 53+75",
            Across(
                new Row
                {
                    new Box { Width = 28 },
                    new Box(50, 5),
                    new Box(150, 5),
                }
            )
        );

    [Theory]
    [InlineData(Justify.Center, "44+20 64+20")]
    [InlineData(Justify.End, "88+20 108+20")]
    [InlineData(Justify.SpaceBetween, "0+20 108+20")]
    [InlineData(Justify.SpaceAround, "22+20 86+20")]
    public void Justify_places_the_spare_room(Justify justify, string expected)
    {
        Row row = [new Box(20, 5), new Box(20, 5), new Box(9, 9) { Visible = false }];
        row.Justify = justify;
        Assert.StartsWith(expected, Across(row));
    }

    [Fact]
    public void Align_margin_padding_border_and_absolute_position()
    {
        Box stretched = new(9, 4) { Margin = new Thickness(3, 1) },
            centered = new(10, 4) { AlignSelf = Alignment.Center, Padding = 2 },
            placed = new(6, 7) { Position = new Point(50, 40) };
        Column column = _tester.Root.Add(new Column { stretched, placed, centered });
        (column.Padding, column.BorderWidth) = (2, 1);
        _tester.Capture();
        Assert.Equal(
            [new Rect(3, 1, 116, 4), new Rect(54, 6, 14, 8), new Rect(50, 40, 6, 7)],
            new[] { stretched.Bounds, centered.Bounds, placed.Bounds }
        );
        Assert.Equal(new Size(10, 4), centered.ContentSize);
    }

    [Fact]
    public void A_row_is_as_tall_as_its_text_once_that_has_wrapped()
    {
        Row row = [new Box { Width = 68 }, new Label("aaaa bbbb cccc dddd eeee") { Overflow = TextOverflow.Wrap }];
        _tester.Root.Add(new Column { row });
        _tester.Capture();
        Assert.Equal(30, row.Bounds.Height);
    }

    [Fact]
    public void A_grid_has_equal_columns_and_shares_spare_height()
    {
        Grid grid = _tester.Root.Add(new Grid(3, gap: 2) { new Box(1, 10), new Box(1, 20), new Box(), new Box(1, 2) });
        _tester.Capture();
        Assert.Equal(
            [new Rect(0, 0, 41, 40), new Rect(43, 0, 41, 40), new Rect(86, 0, 42, 40), new Rect(0, 42, 41, 22)],
            grid.Select(child => child.Bounds)
        );
    }

    [Fact]
    public void One_label_changing_among_a_thousand_measures_and_draws_no_other()
    {
        Box[] boxes = [.. Enumerable.Range(0, 1000).Select(_ => new Box(5, 5))];
        Column column = _tester.Root.Add(new Column());
        Array.ForEach(boxes, box => column.Add(box));
        var label = new Label("short");
        column.Insert(3, label);
        _tester.Capture();
        (int measures, int draws) = (boxes.Sum(box => box.Measures), boxes.Sum(box => box.Draws));
        Assert.Equal(11, draws);

        label.Text = "much longer";
        _tester.Capture();
        Assert.Equal((measures, draws), (boxes.Sum(box => box.Measures), boxes.Sum(box => box.Draws)));
    }

    [Fact]
    public void Cycles_and_nesting_past_the_limit_are_refused_and_deep_trees_stay_cheap()
    {
        var leaf = new Box(5, 5);
        Container outer = _tester.Root.Add(new Row()),
            inner = outer;
        for (int depth = 3; depth < Widget.MaxDepth; depth++)
            inner = inner.Add<Container>(
                depth % 2 == 0 ? new Row { new Box(1, 1) } : new Column { Align = Alignment.Center, Padding = depth % 5 / 4 }
            );
        inner.Add(leaf);
        _tester.Capture();
        Assert.InRange(leaf.Measures, 1, 500);

        Assert.Contains("cycles", Assert.Throws<InvalidOperationException>(() => inner.Add(outer)).Message);
        Assert.Contains("64 deep", Assert.Throws<InvalidOperationException>(() => inner.Add(new Row { new Label() })).Message);
        Assert.Same(_tester.Root, outer.Parent);

        Menu top = new("Top"),
            sub = new("Sub");
        top.Add(sub);
        Assert.Contains("cycles", Assert.Throws<InvalidOperationException>(() => sub.Add(top)).Message);
    }

    [Fact]
    public void Queries_find_by_type_name_and_class()
    {
        Label first = new() { Classes = "big hot" },
            second = new() { Name = "cpu" };
        _tester.Root.Add(
            new Column
            {
                new Row { first },
                second,
            }
        );
        Assert.Equal([first, second], _tester.Root.Query<Label>());
        Assert.Equal((second, first, null), (_tester.Root.Q<Label>("cpu"), _tester.Root.Q<Widget>(className: "hot"), _tester.Root.Q<Button>()));
        Assert.Contains("no Label named 'gpu'", Assert.Throws<InvalidOperationException>(() => _tester.Root.Require<Label>("gpu")).Message);
    }

    [Fact]
    public void Themes_style_by_type_class_and_state_and_own_properties_win()
    {
        Button focused = new("a"),
            hot = new("b") { Classes = "hot" },
            own = new("c") { Classes = "hot", Foreground = 4 };
        var label = new Label();
        _tester.Root.Add(new Column { focused, hot, own, label }).Font = Font.Bold;
        _tester.Screen.Theme = Theme
            .Empty.With<Control>(new() { Foreground = 3 }, states: WidgetStates.Focused)
            .With<Widget>(new() { Foreground = 2 }, "hot")
            .With<Button>(new() { Foreground = 1 });
        _tester.Capture();
        Assert.Equal([3, 2, 4, 255], new int[] { focused.Foreground, hot.Foreground, own.Foreground, label.Foreground });
        hot.SetClass("hot", false);
        Assert.Equal((1, Font.Bold), (hot.Foreground, label.Font));
    }

    private string Across(Row row)
    {
        _tester.Root.Clear();
        _tester.Root.Add(row);
        _tester.Capture();
        return string.Join(' ', row.Select(child => $"{child.Bounds.X}+{child.Bounds.Width}"));
    }

    private sealed class Box(int width = 0, int height = 0) : Widget
    {
        public int Measures { get; private set; }

        public int Draws { get; private set; }

        protected override Size Measure(Size available)
        {
            Measures++;
            return new Size(width, height);
        }

        protected override void Draw(Canvas canvas) => Draws++;
    }
}
