using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;

namespace Toolkit.Widgets;

/// <summary>The questions that a parent has asked about a widget's size, and the answers. If the answers hold, so does the parent's layout.</summary>
internal struct MeasureCache
{
    private const int Capacity = 6;

    private Entries _entries;
    private int _added;

    public readonly int Count => Math.Min(_added, Capacity);

    /// <summary>Whether an answer was pushed out, so that nobody knows if it still holds.</summary>
    public readonly bool Overflowed => _added > Capacity;

    [UnscopedRef]
    public ref Entry At(int index) => ref _entries[index];

    public readonly bool TryGet(Size available, Dimensions needed, out Size result)
    {
        for (int i = 0; i < Count; i++)
        {
            result = _entries[i].Result;
            if (_entries[i].Needed == needed && _entries[i].Available == available)
                return true;
        }
        result = default;
        return false;
    }

    public void Add(Size available, Dimensions needed, Size result)
    {
        _entries[_added % Capacity] = new Entry
        {
            Available = available,
            Needed = needed,
            Result = result,
        };
        _added = _added == 2 * Capacity ? Capacity + 1 : _added + 1;
    }

    public struct Entry
    {
        public Size Available;
        public Dimensions Needed;
        public Size Result;
    }

    [InlineArray(Capacity)]
    private struct Entries
    {
        private Entry _first;
    }
}
