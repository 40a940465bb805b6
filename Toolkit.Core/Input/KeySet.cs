namespace Toolkit.Core;

/// <summary>Some keys, as a bit for each. A value outside the enum, which a user may cast, is never in it.</summary>
internal struct KeySet
{
    private uint _bits;

    public readonly bool Contains(InputKey key) => (_bits & Bit(key)) != 0;

    /// <summary>Puts a key in or takes it out. False when that changed nothing.</summary>
    public bool Set(InputKey key, bool present)
    {
        uint before = _bits;
        _bits = present ? _bits | Bit(key) : _bits & ~Bit(key);
        return _bits != before;
    }

    private static uint Bit(InputKey key) => (uint)key < 32 ? 1u << (int)key : 0;
}
