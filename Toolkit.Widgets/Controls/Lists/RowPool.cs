using System.ComponentModel;

namespace Toolkit.Widgets;

/// <summary>The few row widgets of a list. An item keeps its row while it is in view, and the row that scrolls out takes the next.</summary>
internal sealed class RowPool(ListSource source, Action<Widget> add)
{
    private readonly List<Slot> _slots = [];
    private ListSource _source = source;

    public int Count => _slots.Count;

    public Widget this[int slot] => _slots[slot].Row;

    public void Grow(int count)
    {
        while (_slots.Count < count)
        {
            Widget row = _source.MakeRow is { } make ? make() : new ListRowView();
            if (row is not { Parent: null })
                throw new InvalidOperationException("A list's makeRow gave null, or a widget that is in use. Return a new one each time.");
            add(row);
            row.Inert = true;
            _slots.Add(new Slot(row, this));
        }
    }

    /// <summary>The item that a row stands for when the view starts at an index.</summary>
    public long IndexOf(int slot, long first) => first + (slot - first % Count + Count) % Count;

    /// <summary>Gives a row its item, or with -1 puts it out of sight.</summary>
    public void Assign(int slot, int index) => _slots[slot].Assign(index);

    /// <summary>Makes every row show its item again when it is next assigned.</summary>
    public void Invalidate() => _slots.ForEach(static slot => slot.IsCurrent = false);

    /// <summary>Keeps the rows if they suit the new source, so that a list that is set again and again goes on scrolling its text.</summary>
    public void Use(ListSource next)
    {
        bool sameRows = next.MakeRow == _source.MakeRow;
        _source = next;
        if (sameRows)
            return;
        _slots.ForEach(static slot => slot.Row.Destroy());
        _slots.Clear();
    }

    private sealed class Slot(Widget row, RowPool pool)
    {
        private int _index = -1;
        private INotifyPropertyChanged? _followed;
        private Binding? _follower;

        public Widget Row => row;

        public bool IsCurrent { get; set; }

        public void Assign(int index)
        {
            if (index == _index && IsCurrent)
                return;
            _index = index;
            IsCurrent = true;
            INotifyPropertyChanged? item = Show();
            if (ReferenceEquals(item, _followed))
                return;
            _followed = item;
            _follower?.Dispose();
            _follower = item is null ? null : row.Keep(new Binding(row, () => Show(), Subscription.To(item, propertyName: null)));
        }

        /// <summary>A row whose template throws stays blank, since it would otherwise show another item's values.</summary>
        private INotifyPropertyChanged? Show()
        {
            try
            {
                INotifyPropertyChanged? item = _index < 0 ? null : pool._source.Show(row, _index);
                row.Concealed = _index < 0;
                return item;
            }
            catch (Exception error) when (row.Screen is not null)
            {
                row.Concealed = true;
                row.Screen.Report(error, row.Parent);
                return null;
            }
        }
    }
}
