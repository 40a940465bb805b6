using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using V = System.Runtime.Intrinsics.Vector128<byte>;

namespace Toolkit.Core;

/// <summary>NEON on ARM64, and SSE on x86-64.</summary>
internal readonly struct Simd128 : ISimd<V>
{
    public static int Count => 16;

    public static V Create(byte value) => Vector128.Create(value);

    public static V Load(ref readonly byte source, nint offset) => Vector128.LoadUnsafe(in source, (nuint)offset);

    public static void Store(V value, ref byte destination, nint offset) => value.StoreUnsafe(ref destination, (nuint)offset);

    public static V AddSaturate(V x, V y) => Vector128.AddSaturate(x, y);

    public static V Subtract(V x, V y) => x - y;

    public static V HighNibbles(V x) => x >>> 4;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static V AddWhereAbove(V sum, V step, V x, V y) => sum + (Vector128.GreaterThan(x, y) & step);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static V JoinHighNibbles(V lower, V upper, bool highFirst)
    {
        return Narrowing.ToBytes(Join(lower.AsUInt16(), highFirst), Join(upper.AsUInt16(), highFirst));

        // Multiplying by 17 adds a copy of the first lane's nibble just below the second's.
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        static Vector128<ushort> Join(Vector128<ushort> pairs, bool highFirst) =>
            highFirst ? pairs & Vector128.Create((ushort)0xF0) | pairs >>> 12 : (pairs & Vector128.Create((ushort)0xF0F0)) * 17 >>> 8;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong Differences(V x, V y) => ~Vector128.Equals(x, y).ExtractMostSignificantBits() & 0xFFFF;
}
