using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using V = System.Runtime.Intrinsics.Vector512<byte>;

namespace Toolkit.Core;

/// <summary>AVX-512.</summary>
internal readonly struct Simd512 : ISimd<V>
{
    public static int Count => 64;

    public static V Create(byte value) => Vector512.Create(value);

    public static V Load(ref readonly byte source, nint offset) => Vector512.LoadUnsafe(in source, (nuint)offset);

    public static void Store(V value, ref byte destination, nint offset) => value.StoreUnsafe(ref destination, (nuint)offset);

    public static V AddSaturate(V x, V y) => Vector512.AddSaturate(x, y);

    public static V Subtract(V x, V y) => x - y;

    public static V HighNibbles(V x) => x >>> 4;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static V AddWhereAbove(V sum, V step, V x, V y) => sum + (Vector512.GreaterThan(x, y) & step);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static V JoinHighNibbles(V lower, V upper, bool highFirst)
    {
        Vector512<ushort> a = lower.AsUInt16(),
            b = upper.AsUInt16(),
            high = Vector512.Create((ushort)0xF0);
        return highFirst
            ? Vector512.Narrow(a & high | a >>> 12, b & high | b >>> 12)
            : Vector512.Narrow(Vector512.ConditionalSelect(high, a >>> 8, a >>> 4), Vector512.ConditionalSelect(high, b >>> 8, b >>> 4));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong Differences(V x, V y) => ~Vector512.Equals(x, y).ExtractMostSignificantBits();
}
