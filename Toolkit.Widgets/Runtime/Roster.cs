namespace Toolkit.Widgets;

/// <summary>
/// An ordered set that can change while it is walked, at a cost that does not grow with its size. A removed item
/// leaves a null until <see cref="Compact"/>.
/// </summary>
internal sealed class Roster<T>
    where T : class
{
    /// <summary>Up to this many places, a search is quicker and smaller than an index.</summary>
    private const int MostToSearch = 16;

    private readonly List<T?> _places = [];
    private Dictionary<T, int>? _index;
    private int _gaps;

    /// <summary>The number of places, with the gaps.</summary>
    public int Count => _places.Count;

    public bool IsEmpty => _gaps == _places.Count;

    public T? this[int place] => _places[place];

    public void Add(T item)
    {
        _index?.Add(item, _places.Count);
        _places.Add(item);
        if (_index is not null || _places.Count <= MostToSearch)
            return;
        _index = new Dictionary<T, int>(ReferenceEqualityComparer.Instance);
        Reindex();
    }

    public bool Contains(T item) => PlaceOf(item) >= 0;

    public bool Remove(T item)
    {
        int place = PlaceOf(item);
        if (place < 0)
            return false;
        _places[place] = null;
        _index?.Remove(item);
        _gaps++;
        return true;
    }

    /// <summary>Closes the gaps, once they are half of the places. That moves the items.</summary>
    public void Compact()
    {
        if (_gaps == 0 || 2 * _gaps < _places.Count)
            return;
        _places.RemoveAll(static item => item is null);
        _gaps = 0;
        Reindex();
    }

    /// <summary>A snapshot of the items of a type.</summary>
    public TItem[] OfType<TItem>() => IsEmpty ? [] : [.. _places.OfType<TItem>()];

    private int PlaceOf(T item)
    {
        if (_index is not null)
            return _index.GetValueOrDefault(item, -1);
        int place = _places.Count - 1;
        while (place >= 0 && !ReferenceEquals(_places[place], item))
            place--;
        return place;
    }

    private void Reindex()
    {
        for (int place = 0; _index is not null && place < _places.Count; place++)
        {
            if (_places[place] is { } item)
                _index[item] = place;
        }
    }
}
