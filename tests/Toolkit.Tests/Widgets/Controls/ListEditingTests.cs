using System.Collections.ObjectModel;
using static Toolkit.Core.InputKey;

namespace Toolkit.Tests.Widgets;

/// <summary>A list whose items are moved and removed, as a playlist's are.</summary>
public sealed class ListEditingTests : IDisposable
{
    private readonly ScreenTester _tester = new(OneBit);
    private readonly ObservableCollection<string> _items = ["a", "b", "c", "d", "b"];
    private readonly ListView _list;

    public ListEditingTests()
    {
        _list = _tester.Root.Add(new ListView(_items) { SelectedIndex = 1 });
        _tester.Capture();
    }

    private string Order => string.Concat(_items);

    public void Dispose() => _tester.Dispose();

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void When_the_selected_item_goes_the_selection_stays_put_and_says_so(bool replaced)
    {
        List<int> announced = [];
        _list.SelectionChanged += announced.Add;
        if (replaced)
            _items[1] = "x";
        else
            _items.RemoveAt(1);
        _tester.Capture();
        Assert.Equal([1], announced);
    }

    [Fact]
    public void Among_equal_items_the_selection_keeps_to_its_own()
    {
        var random = new Random(7);
        List<object> identities = [.. _items.Select(_ => new object())];
        object selected = identities[1];
        for (int step = 0; step < 500; step++)
        {
            int at = random.Next(_items.Count);
            int to = random.Next(_items.Count);
            object identity = identities[at];
            switch (random.Next(3))
            {
                case 0:
                    _items.Insert(at, "b");
                    identities.Insert(at, new object());
                    break;
                case 1 when identity != selected:
                    _items.RemoveAt(at);
                    identities.RemoveAt(at);
                    break;
                default:
                    _items.Move(at, to);
                    identities.RemoveAt(at);
                    identities.Insert(to, identity);
                    break;
            }
            if (random.Next(3) == 0)
                _tester.Capture();
            Assert.Equal(identities.IndexOf(selected), _list.SelectedIndex);
        }
    }

    [Theory]
    [InlineData("xyzbw", 3)]
    [InlineData("vwxyz", 1)]
    public void After_a_reload_the_selection_finds_its_item_or_keeps_its_place(string reloaded, int expected)
    {
        _items.Clear();
        foreach (char item in reloaded)
            _items.Add($"{item}");
        _tester.Capture();
        Assert.Equal(expected, _list.SelectedIndex);
    }

    [Theory]
    [InlineData(new[] { Next, Next, Submit }, "acdbb", 3)]
    [InlineData(new[] { Up, Up, Up, Submit }, "bacdb", 0)]
    [InlineData(new[] { Cycle, Cycle, Cycle, Cycle, Submit }, "bacdb", 0)]
    [InlineData(new[] { Next, Next, Cancel, Next }, "abcdb", 2)]
    public void Input_carries_an_item_to_another_place(InputKey[] keys, string order, int selected)
    {
        Assert.True(_list.BeginMove(_items.Move));
        _tester.Press(keys);
        Assert.Equal((order, selected), (Order, _list.SelectedIndex));
    }

    [Fact]
    public void A_carried_item_shows_in_its_new_place_before_the_collection_changes()
    {
        _list.BeginMove(_items.Move);
        _tester.Press(Next, Next);
        IEnumerable<Widget> rows = _list.Query<ListRowView>().Where(row => !row.Concealed).OrderBy(row => row.Bounds.Y);
        Assert.Equal(("acdbb", "abcdb"), (string.Concat(rows.Select(row => row.Summary)), Order));
        Assert.Equal([false, false, false, true, false], rows.Select(row => row.Bounds.X > 0));
    }

    [Fact]
    public void A_move_follows_its_item_through_other_changes_and_ends_if_that_goes()
    {
        _list.BeginMove(_items.Move);
        _items.RemoveAt(0);
        _tester.Press(Next, Submit);
        Assert.Equal("cdbb", Order);

        _list.BeginMove(_items.Move);
        _items.RemoveAt(2);
        _tester.Press(Previous, Submit);
        Assert.Equal("cdb", Order);
    }

    [Fact]
    public void A_move_ends_when_the_focus_leaves()
    {
        _list.BeginMove(_items.Move);
        _tester.Press(Next);
        _ = new Dialog("Low battery").ShowAsync(_tester.Screen);
        _tester.Press(Submit, Submit);
        Assert.Equal("abcdb", Order);
    }

    [Fact]
    public void A_plain_list_can_be_reordered_too()
    {
        List<string> items = ["a", "b", "c"];
        _list.SetItems(items);
        _list.BeginMove((from, to) => (items[from], items[to]) = (items[to], items[from]));
        _tester.Press(Next, Submit);
        Assert.Equal(("acb", 2), (string.Concat(items), _list.SelectedIndex));
    }

    [Fact]
    public void The_item_that_takes_a_scrolling_row_starts_at_its_beginning()
    {
        _items[1] = "The quick brown fox jumps over the lazy dog";
        _items[2] = "Pack my box with five dozen liquor jugs";
        _tester.Advance(Seconds(4));
        _items.RemoveAt(1);
        Assert.True(_tester.Capture().Shows("Pack my"));
    }
}
