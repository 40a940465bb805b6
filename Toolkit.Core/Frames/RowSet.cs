using System.Numerics;
using System.Runtime.CompilerServices;

namespace Toolkit.Core;

/// <summary>A set of row numbers, visited in rising order.</summary>
internal sealed class RowSet(int capacity)
{
    private readonly ulong[] _words = new ulong[(capacity + 63) / 64];

    public bool IsEmpty { get; private set; } = true;

    public void Add(int row)
    {
        _words[row >> 6] |= 1UL << row;
        IsEmpty = false;
    }

    public void Add(int first, int end)
    {
        for (; first < end; first = (first | 63) + 1)
        {
            _words[first >> 6] |= ~0UL >> (64 - Math.Min(64, end - first)) << first;
            IsEmpty = false;
        }
    }

    public void AddAll() => Add(0, capacity);

    public void Add(RowSet other)
    {
        for (int i = 0; i < _words.Length; i++)
            _words[i] |= other._words[i];
        IsEmpty &= other.IsEmpty;
    }

    public void Clear()
    {
        for (int i = 0; i < _words.Length; i++)
            _words[i] = 0;
        IsEmpty = true;
    }

    public Enumerator GetEnumerator() => new(_words);

    public struct Enumerator(ulong[] words)
    {
        private int _index = -1;
        private ulong _rest;

        public int Current { get; private set; }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public bool MoveNext()
        {
            while (_rest == 0)
            {
                if (++_index >= words.Length)
                    return false;
                _rest = words[_index];
            }
            Current = _index * 64 + BitOperations.TrailingZeroCount(_rest);
            _rest &= _rest - 1;
            return true;
        }
    }
}
