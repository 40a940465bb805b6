using System.Numerics;
using System.Runtime.CompilerServices;

namespace Toolkit.Core;

/// <summary>A set of row numbers, visited in rising order.</summary>
internal sealed class RowSet(int capacity)
{
    private readonly ulong[] _words = new ulong[(capacity + 63) / 64];

    public bool IsEmpty { get; private set; } = true;

    /// <summary>The unbroken stretches of rows. One that passes a multiple of 64 comes in two parts.</summary>
    public RangeEnumerator Ranges => new(_words);

    /// <summary>The first row, and one past the last. Both are 0 when there is none.</summary>
    public (int First, int End) Extent
    {
        get
        {
            int first = 0;
            int end = 0;
            for (int i = 0; i < _words.Length; i++)
            {
                if (_words[i] == 0)
                    continue;
                if (end == 0)
                    first = 64 * i + BitOperations.TrailingZeroCount(_words[i]);
                end = 64 * i + BitOperations.Log2(_words[i]) + 1;
            }
            return (first, end);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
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

    public struct RangeEnumerator(ulong[] words)
    {
        private int _index = -1;
        private ulong _rest;

        public (int First, int End) Current { get; private set; }

        public readonly RangeEnumerator GetEnumerator() => this;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public bool MoveNext()
        {
            while (_rest == 0)
            {
                if (++_index >= words.Length)
                    return false;
                _rest = words[_index];
            }

            // Adding the lowest bit carries through the first stretch, and leaves a bit just past it.
            ulong carried = _rest + (_rest & (0 - _rest));
            Current = (_index * 64 + BitOperations.TrailingZeroCount(_rest), _index * 64 + BitOperations.TrailingZeroCount(carried));
            _rest &= carried;
            return true;
        }
    }
}
