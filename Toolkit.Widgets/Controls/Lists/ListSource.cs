using System.Collections.Specialized;
using System.ComponentModel;

namespace Toolkit.Widgets;

/// <summary>A list's items, and how to show one in a row.</summary>
internal abstract class ListSource
{
    public abstract int Count { get; }

    /// <summary>Follows changes to the items, if the collection tells of them.</summary>
    public virtual Subscribe? Changes => null;

    /// <summary>Whether the remembered item has been removed or replaced.</summary>
    public virtual bool HasLostItem => false;

    /// <summary>Makes a row of the user's. Null stands for the built-in one.</summary>
    public Func<Widget>? MakeRow { get; init; }

    /// <summary>Shows an item in a row, and returns the item if it tells of its own changes.</summary>
    public abstract INotifyPropertyChanged? Show(Widget row, int index);

    /// <summary>Notes which item is selected, for <see cref="Find"/>.</summary>
    public virtual void Remember(int index) { }

    /// <summary>Where the remembered item is now, or the index that it had when it has gone.</summary>
    public virtual int Find(int index) => index;
}

/// <summary>Texts that are asked for whenever they are drawn.</summary>
internal sealed class TextSource(int count, Func<int, string> text) : ListSource
{
    public override int Count => count;

    public override INotifyPropertyChanged? Show(Widget row, int index)
    {
        ((ListRowView)row).Show(text, index);
        return null;
    }
}

/// <summary>A collection that may change at any moment, even on another thread.</summary>
internal sealed class ItemSource<T>(IReadOnlyList<T> items, Action<Widget, T, int> show) : ListSource
{
    private readonly Bookmark<T> _bookmark = new(items);

    public override int Count => items.Count;

    public override Subscribe? Changes => items is INotifyCollectionChanged notifier ? Subscription.To(notifier, _bookmark.Follow) : null;

    public override bool HasLostItem => _bookmark.IsLost;

    public static bool TryGet(IReadOnlyList<T> items, int index, out T item)
    {
        item = default!;
        try
        {
            if (index < 0 || index >= items.Count)
                return false;
            item = items[index];
            return true;
        }
        catch (ArgumentOutOfRangeException)
        {
            // Another thread has just shortened it, and will say so.
            return false;
        }
    }

    public override INotifyPropertyChanged? Show(Widget row, int index)
    {
        if (!TryGet(items, index, out T item))
            return null;
        show(row, item, index);
        return typeof(T).IsValueType ? null : item as INotifyPropertyChanged;
    }

    public override void Remember(int index)
    {
        if (items is INotifyCollectionChanged)
            _bookmark.Set(index);
    }

    public override int Find(int index) => _bookmark.Find() ?? index;
}
