using System.Collections.Specialized;

namespace Toolkit.Widgets;

/// <summary>
/// One item's place in a changing collection. It goes by the changes that it hears of, on any thread, because a playlist can
/// hold equal items. It searches for the item only when those do not lead to it, as after a reset.
/// </summary>
internal sealed class Bookmark<T>(IReadOnlyList<T> items)
{
    private readonly Lock _gate = new();
    private T? _item;
    private int _place = -1;
    private bool _wasReset;

    /// <summary>Whether the item has been removed or replaced. The bookmark then stays where that was.</summary>
    public bool IsLost { get; private set; }

    public void Set(int index)
    {
        bool exists = ItemSource<T>.TryGet(items, index, out T item);
        lock (_gate)
        {
            _item = item;
            _place = exists ? index : -1;
            _wasReset = false;
            IsLost = false;
        }
    }

    /// <summary>The item's index, or the one that it had. Null when none is marked.</summary>
    public int? Find()
    {
        int place;
        lock (_gate)
        {
            if (_place < 0 || IsLost)
                return _place < 0 ? null : _place;
            place = _place;
        }

        // Outside the lock, since a collection may hold a lock of its own while it tells of a change.
        int? found = Search(place);
        if (found is null)
            IsLost = true;
        return found ?? place;
    }

    public void Follow(NotifyCollectionChangedEventArgs change)
    {
        lock (_gate)
        {
            _wasReset |= change.Action == NotifyCollectionChangedAction.Reset;
            if (_place < 0 || _wasReset)
            {
                IsLost = false;
                return;
            }
            int removed = change.OldStartingIndex < 0 ? 0 : change.OldItems?.Count ?? 0;
            int added = change.NewStartingIndex < 0 ? 0 : change.NewItems?.Count ?? 0;
            int among = _place - change.OldStartingIndex;
            bool isTaken = among >= 0 && among < removed;
            if (isTaken && change.Action != NotifyCollectionChangedAction.Remove)
            {
                _place = change.NewStartingIndex + among;
                IsLost |= change.Action == NotifyCollectionChangedAction.Replace;
            }
            else
            {
                _place -= Math.Clamp(among, 0, removed);
                _place += change.NewStartingIndex < _place + (IsLost ? 0 : 1) ? added : 0;
                IsLost |= isTaken;
            }

            // To remove an item and put it in elsewhere is to move it.
            if (IsLost && added == 1 && change.NewItems![0] is T item && IsItem(item))
            {
                _place = change.NewStartingIndex;
                IsLost = false;
            }
        }
    }

    /// <summary>Outward from where it should be.</summary>
    private int? Search(int place)
    {
        for (int distance = 0; distance <= Math.Max(place, items.Count - place); distance++)
        {
            if (IsAt(place + distance))
                return place + distance;
            if (IsAt(place - distance))
                return place - distance;
        }
        return null;
    }

    private bool IsAt(int index) => ItemSource<T>.TryGet(items, index, out T item) && IsItem(item);

    private bool IsItem(T item) => EqualityComparer<T>.Default.Equals(item, _item);
}
