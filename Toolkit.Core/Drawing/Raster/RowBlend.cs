using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace Toolkit.Core;

/// <summary>
/// Blends rows of pixels, a vector at a time. Nothing here checks bounds, and every row must be followed by
/// <see cref="Overrun"/> bytes of memory: they are read, and written back unchanged.
/// </summary>
internal static class RowBlend
{
    public const int Overrun = Step;

    private const int Step = 16;

    private static ReadOnlySpan<byte> OnesThenZeros =>
        [255, 255, 255, 255, 255, 255, 255, 255, 255, 255, 255, 255, 255, 255, 255, 255, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0];

    /// <summary>All ones in the first 0 to 16 lanes.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector128<byte> FirstLanes(nint count) =>
        Vector128.LoadUnsafe(ref MemoryMarshal.GetReference(OnesThenZeros), (nuint)(Step - count));

    /// <summary>Replaces one pixel or more. A short run is a single masked store, so that its length causes no branch.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Set(ref byte pixels, nint length, Vector128<byte> grays)
    {
        if (!Vector128.IsHardwareAccelerated)
        {
            MemoryMarshal.CreateSpan(ref pixels, (int)length).Fill(grays.ToScalar());
        }
        else if (length <= Step)
        {
            Vector128.ConditionalSelect(FirstLanes(length), grays, Vector128.LoadUnsafe(ref pixels)).StoreUnsafe(ref pixels);
        }
        else
        {
            for (nint x = 0; x < length - Step; x += Step)
                grays.StoreUnsafe(ref pixels, (nuint)x);
            grays.StoreUnsafe(ref pixels, (nuint)(length - Step));
        }
    }

    /// <summary>Blends one premultiplied light into every pixel.</summary>
    public static void Flat(ref byte pixels, nint length, BlendMode mode, int light, int alpha) =>
        Run(ref pixels, length, mode, new FlatSource(light, alpha));

    /// <summary>Blends a gray through a row of coverage.</summary>
    public static void Covered(ref byte pixels, nint length, BlendMode mode, int opacity, ref readonly byte coverage, byte gray) =>
        Run(ref pixels, length, mode, new CoverageSource(in coverage, gray, opacity));

    /// <summary>Blends a row of premultiplied light.</summary>
    public static void Picture(ref byte pixels, nint length, BlendMode mode, int opacity, ref readonly byte light, ref readonly byte alpha) =>
        Run(ref pixels, length, mode, new PictureSource(in light, in alpha, opacity));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Run<TSource>(ref byte pixels, nint length, BlendMode mode, TSource source)
        where TSource : ISource, allows ref struct
    {
        if (!Vector128.IsHardwareAccelerated)
        {
            for (nint x = 0; x < length; x++)
            {
                (int light, int alpha) = source.One(x);
                Unsafe.Add(ref pixels, x) = Blend.Apply(mode, Unsafe.Add(ref pixels, x), light, alpha);
            }
            return;
        }
        for (nint x = 0; x < length; x += Step / 2)
        {
            (Vector128<ushort> light, Vector128<ushort> alpha) = source.Eight(x);
            Vector128<byte> before = Vector128.CreateScalarUnsafe(Unsafe.ReadUnaligned<ulong>(ref Unsafe.Add(ref pixels, x))).AsByte();
            Vector128<ushort> blended = Blend.Apply(mode, Vector128.WidenLower(before), light, alpha);
            Vector128<byte> after = Narrowing.ToBytes(blended, blended);
            if (length - x < Step / 2)
                after = Vector128.ConditionalSelect(FirstLanes(length - x), after, before);
            Unsafe.WriteUnaligned(ref Unsafe.Add(ref pixels, x), after.AsUInt64().ToScalar());
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector128<ushort> LoadEight(ref readonly byte row, nint x) => Vector128.WidenLower(Vector128.LoadUnsafe(in row, (nuint)x));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int LoadOne(ref readonly byte row, nint x) => Unsafe.Add(ref Unsafe.AsRef(in row), x);

    /// <summary>What is drawn at each column: its premultiplied light and its alpha.</summary>
    private interface ISource
    {
        (int Light, int Alpha) One(nint x);

        (Vector128<ushort> Light, Vector128<ushort> Alpha) Eight(nint x);
    }

    private readonly struct FlatSource(int light, int alpha) : ISource
    {
        public (int Light, int Alpha) One(nint x) => (light, alpha);

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public (Vector128<ushort> Light, Vector128<ushort> Alpha) Eight(nint x) => (Vector128.Create((ushort)light), Vector128.Create((ushort)alpha));
    }

    private readonly ref struct CoverageSource(ref readonly byte coverage, byte gray, int opacity) : ISource
    {
        private readonly ref readonly byte _coverage = ref coverage;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public (int Light, int Alpha) One(nint x)
        {
            int alpha = Blend.Scale(LoadOne(in _coverage, x), opacity);
            return (Blend.Scale(gray, alpha), alpha);
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public (Vector128<ushort> Light, Vector128<ushort> Alpha) Eight(nint x)
        {
            Vector128<ushort> alpha = Blend.Scale(LoadEight(in _coverage, x), Vector128.Create((ushort)opacity));
            return (Blend.Scale(Vector128.Create((ushort)gray), alpha), alpha);
        }
    }

    private readonly ref struct PictureSource(ref readonly byte light, ref readonly byte alpha, int opacity) : ISource
    {
        private readonly ref readonly byte _light = ref light;
        private readonly ref readonly byte _alpha = ref alpha;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public (int Light, int Alpha) One(nint x) => (Blend.Scale(LoadOne(in _light, x), opacity), Blend.Scale(LoadOne(in _alpha, x), opacity));

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public (Vector128<ushort> Light, Vector128<ushort> Alpha) Eight(nint x)
        {
            var opacities = Vector128.Create((ushort)opacity);
            return (Blend.Scale(LoadEight(in _light, x), opacities), Blend.Scale(LoadEight(in _alpha, x), opacities));
        }
    }
}
