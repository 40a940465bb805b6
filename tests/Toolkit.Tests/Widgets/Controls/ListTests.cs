using System.Collections.ObjectModel;
using System.ComponentModel;

namespace Toolkit.Tests.Widgets;

public sealed class ListTests : IDisposable
{
    private readonly ScreenTester _tester = new(OneBit);
    private readonly ObservableCollection<string> _items = ["ash", "birch", "cedar"];
    private readonly ListView _list = new();

    public ListTests() => _tester.Root.Add(_list);

    public void Dispose() => _tester.Dispose();

    [Fact]
    public void A_template_shows_an_icon_a_text_and_a_value()
    {
        _list.SetItems(_items, item => new ListRow(item, $"{item.Length} m", Icons.Stop));
        Surface glass = _tester.Capture();
        Assert.True(glass.Shows("birch") && glass.Shows("5 m") && glass.Shows("3 m"));
        Assert.Equal("...#####.", glass.Corner(9, 14)[13]);
    }

    [Fact]
    public void The_selection_stays_on_its_item_while_the_collection_changes()
    {
        List<int> announced = [];
        string? activated = null;
        _list.SetItems(_items);
        _list.SelectedIndex = 1;
        _list.SelectionChanged += announced.Add;
        _list.Activated += index => activated = _items[index];

        // The press is queued before the change, so the list has not yet been told.
        _tester.Screen.SendInput(InputKey.Submit);
        _items.Insert(0, "alder");
        Assert.True(_tester.Capture().Shows("alder"));
        Assert.Equal("birch", activated);

        _items.Clear();
        Array.ForEach(["birch", "elm", "fir"], _items.Add);
        _tester.Capture();
        _items.Move(0, 2);
        _tester.Capture();
        _items.Remove("birch");
        _tester.Capture();
        _items.Clear();
        Assert.True(_tester.Capture().Shows("(empty)"));
        Assert.Equal([2, 0, 2, 1, -1], announced);
    }

    [Fact]
    public void A_list_catches_up_with_changes_made_while_it_was_off_screen()
    {
        _list.SetItems(_items, item => new ListRow(item));
        _tester.Capture();
        _list.RemoveFromParent();
        _items[1] = "beech";
        _tester.Root.Add(_list);
        Assert.True(_tester.Capture().Shows("beech"));
    }

    [Fact]
    public void A_plain_list_that_shrinks_unannounced_activates_no_missing_item()
    {
        List<string> items = ["a", "b", "c"];
        int activated = -1;
        _list.SetItems(items);
        _list.SelectedIndex = 2;
        _list.Activated += index => activated = index;
        items.RemoveRange(1, 2);
        _tester.Press(InputKey.Submit);
        Assert.Equal(0, activated);
    }

    [Fact]
    public async Task Another_thread_may_change_the_collection()
    {
        _list.SetItems(_items, item => new ListRow(item));
        Task changing = Task.Run(Churn, Cancellation);
        while (!changing.IsCompleted)
            _tester.Press(InputKey.Previous);
        await changing;
        _tester.Advance(Seconds(1));
        Assert.True(_tester.Capture().Shows("last"));
        Assert.Equal(0, _list.SelectedIndex);

        void Churn()
        {
            for (int i = 0; i < 50_000; i++)
            {
                _items.Insert(0, $"{i}");
                if (i % 10 == 9)
                    _items.Clear();
            }
            _items.Add("last");
        }
    }

    [Fact]
    public void Rows_of_your_own_are_few_and_are_bound_only_as_they_come_into_view()
    {
        int made = 0;
        List<int> bound = [];
        _list.RowHeight = 16;
        _list.SetItems([.. Enumerable.Range(0, 100_000)], () => new Label { Name = $"{made++}" }, (row, item) =>
        {
            bound.Add(item);
            row.SetText($"#{item}");
        });
        for (int i = 0; i < 5; i++)
        {
            _tester.Press(InputKey.Next);
            _tester.Advance(Seconds(1));
        }
        Assert.Equal(5, made);
        Assert.Equal([0, 1, 2, 3, 4, 5], bound);
        Assert.Equal("#5", _list.Require<Label>(className: "selected").Text);
        Assert.True(_tester.Capture().Shows("#5"));
    }

    [Fact]
    public void An_item_that_tells_of_its_changes_is_followed_while_it_is_in_view()
    {
        var lamp = new Lamp();
        _list.SetItems([lamp], item => new ListRow("Lamp", item.State));
        _tester.Capture();
        lamp.Switch("on");
        Assert.True(_tester.Capture().Shows("on"));
        _list.SetItems([]);
        _tester.Capture();
        Assert.False(lamp.IsFollowed);
    }

    [Fact, Trait(FieldReport, "46 InfiniTimeOrg/InfiniTime#152")]
    public void The_focused_row_goes_on_scrolling_in_a_list_that_is_set_every_second()
    {
        _list.Schedule.Every(Seconds(1), () => _list.SetItems(["Living room ceiling lamp, north side"]));
        _tester.Advance(Seconds(5.5));
        Assert.True(_tester.Capture().Shows("side"));
    }

    [Fact]
    public void A_template_that_throws_blanks_only_its_row()
    {
        _tester.ThrowErrors = false;
        _list.SetItems(_items, item => item == "bad" ? throw new FormatException() : new ListRow(item));
        _tester.Capture();
        _items[1] = "bad";
        Surface glass = _tester.Capture();
        Assert.True(glass.Shows("cedar") && !glass.Shows("birch"));
    }

    [Fact]
    public void A_table_aligns_text_at_the_start_and_numbers_at_the_end()
    {
        var table = new Table("", "");
        table.AddRow("a", "5");
        table.AddRow("long", "-120");
        Surface expected = Draw(128, 64, canvas =>
        {
            canvas.DrawText("a\nlong", canvas.ClipBounds, Font.Normal);
            canvas.DrawText("5\n-120", canvas.ClipBounds, Font.Normal, 255, new TextOptions { Horizontal = Alignment.End });
        });
        AssertSame(expected, Look.At(table));
    }

    [Fact, Trait(FieldReport, "41")]
    public void A_tight_table_shortens_text_before_numbers()
    {
        var table = new Table("Folder", "Bytes") { Width = 70 };
        table.AddRow("A name that is far too long", "12345678");
        Assert.True(Look.At(table).Shows("12345678", Font.Tiny));
        Assert.Contains("3 cells", Assert.Throws<ArgumentException>(() => table.AddRow("a", "b", "c")).Message);
    }

    [Theory]
    [InlineData(2)]
    [InlineData(16)]
    public void Lists_tables_charts_and_editors_allocate_nothing_in_a_steady_frame(int levels)
    {
        foreach (Func<Widget> make in RandomControls.Makers.Append(() => new Button(new string('x', 80))))
        {
            var clock = new VirtualClock();
            using var screen = new Screen(new NoDisplay(levels), new() { Care = CarePolicy.Off, Clock = clock });
            Widget widget = screen.Root.Add(make());
            (widget as Table)?.AddRow("a", "1");
            screen.SendInput(widget is ListView ? InputKey.Next : InputKey.Submit);
            int frame = 0;

            // .NET's own range searches box their arguments until the JIT has got round to them.
            Assert.True(SpinWait.SpinUntil(() => Allocated(RunFrames) == 0, Patience), $"{widget}: {Allocated(RunFrames)} bytes");

            void RunFrames()
            {
                for (int i = 0; i < 10; i++)
                {
                    frame++;
                    (widget as Chart)?.Append(frame);
                    (widget as SpectrumView)?.SetLevels(frame % 2, 0.5);
                    (widget as ValueRow)?.SetValue(frame);
                    if (widget is Table table)
                        table[0, 1] = frame % 2 == 0 ? "10" : "200";
                    widget.MarkDirtyLayout();
                    (screen.Focused ?? widget).Parent!.MarkDirtyRepaint();
                    clock.Advance(Seconds(0.05));
                    screen.Step();
                }
            }
        }
    }

    private sealed class Lamp : INotifyPropertyChanged
    {
        public event PropertyChangedEventHandler? PropertyChanged;

        public string State { get; private set; } = "off";

        public bool IsFollowed => PropertyChanged is not null;

        public void Switch(string state)
        {
            State = state;
            PropertyChanged?.Invoke(this, new PropertyChangedEventArgs(nameof(State)));
        }
    }
}
