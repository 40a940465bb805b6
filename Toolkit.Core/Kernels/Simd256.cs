using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using V = System.Runtime.Intrinsics.Vector256<byte>;

namespace Toolkit.Core;

/// <summary>AVX2.</summary>
internal readonly struct Simd256 : ISimd<V>
{
    public static int Count => 32;

    public static V Create(byte value) => Vector256.Create(value);

    public static V Load(ref readonly byte source, nint offset) => Vector256.LoadUnsafe(in source, (nuint)offset);

    public static void Store(V value, ref byte destination, nint offset) => value.StoreUnsafe(ref destination, (nuint)offset);

    public static V AddSaturate(V x, V y) => Vector256.AddSaturate(x, y);

    public static V Subtract(V x, V y) => x - y;

    public static V HighNibbles(V x) => x >>> 4;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static V AddWhereAbove(V sum, V step, V x, V y) => sum + (Vector256.GreaterThan(x, y) & step);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static V JoinHighNibbles(V lower, V upper, bool highFirst)
    {
        Vector256<ushort> a = lower.AsUInt16(),
            b = upper.AsUInt16(),
            high = Vector256.Create((ushort)0xF0);
        return highFirst
            ? Vector256.Narrow(a & high | a >>> 12, b & high | b >>> 12)
            : Vector256.Narrow(Vector256.ConditionalSelect(high, a >>> 8, a >>> 4), Vector256.ConditionalSelect(high, b >>> 8, b >>> 4));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong Differences(V x, V y) => ~Vector256.Equals(x, y).ExtractMostSignificantBits();
}
