using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace Toolkit.Core;

/// <summary>How much of each pixel a shape covers. It is asked only along the shape's edges.</summary>
internal interface ICoverage
{
    /// <summary>From 0 to 255, for each of four columns of a row.</summary>
    Vector128<int> At(Vector128<int> columns, int y);
}

/// <summary>
/// Puts one gray on a surface, with an opacity and a blend mode. Every shape ends here, in the surface's own coordinates.
/// Methods that take a pixel by reference leave clipping to the caller.
/// </summary>
internal readonly ref struct Brush
{
    /// <summary>The pixels whose coverage is worked out together.</summary>
    public const int Lanes = 4;

    /// <summary>The clip.</summary>
    public readonly Interval Columns;
    public readonly Interval Rows;
    public readonly nint Stride;
    public readonly byte Gray;

    /// <summary>Whether a wholly covered pixel just takes the gray.</summary>
    public readonly bool Replaces;

    /// <summary>Whether edges are anti-aliased.</summary>
    public readonly bool IsSmooth;

    private readonly ref byte _pixels;
    private readonly Vector128<byte> _grays;
    private readonly BlendMode _mode;
    private readonly int _opacity;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Brush(Surface surface, in CanvasState state, byte gray, bool smooth)
    {
        int left = state.Clip.X + state.OriginX;
        int top = state.Clip.Y + state.OriginY;
        Columns = new Interval(left, left + state.Clip.Width);
        Rows = new Interval(top, top + state.Clip.Height);
        Stride = surface.Width;
        Gray = gray;
        Replaces = state.Replaces;
        IsSmooth = smooth;
        _pixels = ref surface.At(0);
        _grays = Vector128.Create(gray);
        _mode = state.Blend;
        _opacity = state.Alpha;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ref byte Pixel(nint x, nint y) => ref Unsafe.Add(ref _pixels, y * Stride + x);

    /// <summary>Draws one pixel, with a coverage from 0 to 255.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Plot(ref byte pixel, int coverage)
    {
        if (Replaces)
            pixel = Blend.Mix(pixel, Gray, coverage);
        else
            PlotBlended(ref pixel, coverage);
    }

    /// <summary>Draws one pixel or more along a row, wholly covered.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Fill(ref byte first, nint length)
    {
        if (Replaces)
            RowBlend.Set(ref first, length, _grays);
        else
            Fill(ref first, length, 255);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    public void Fill(ref byte first, nint length, int coverage)
    {
        if (Replaces)
        {
            // The same rounding as for one pixel, since the clip can cut a span down to one.
            foreach (ref byte pixel in MemoryMarshal.CreateSpan(ref first, (int)length))
                pixel = Blend.Mix(pixel, Gray, coverage);
            return;
        }
        int alpha = Blend.Scale(coverage, _opacity);
        RowBlend.Flat(ref first, length, _mode, Blend.Scale(Gray, alpha), alpha);
    }

    /// <summary>Draws what the clip has of some columns, in a row that is inside it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Fill(Interval columns, int y)
    {
        columns = columns.Intersect(Columns);
        if (!columns.IsEmpty)
            Fill(ref Pixel(columns.Start, y), columns.End - columns.Start);
    }

    /// <summary>Draws what the clip has of a block.</summary>
    public void Fill(Interval columns, Interval rows)
    {
        columns = columns.Intersect(Columns);
        rows = rows.Intersect(Rows);
        if (columns.IsEmpty || rows.IsEmpty)
            return;
        int width = columns.End - columns.Start;
        if (Replaces)
        {
            BlockBlit.Fill(ref Pixel(columns.Start, rows.Start), Stride, width, rows.End - rows.Start, Gray);
            return;
        }
        for (int y = rows.Start; y < rows.End; y++)
            Fill(ref Pixel(columns.Start, y), width, 255);
    }

    /// <summary>Draws what the clip has of a run, in a row that is inside it: the solid part as a fill, and the rest by its coverage.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Draw<TCoverage>(Run run, int y, ref TCoverage shape)
        where TCoverage : struct, ICoverage
    {
        if (run.Touched.IsEmpty)
            return;

        // A short solid part costs less as lanes of the edges' vectors.
        Interval touched = run.Touched.Intersect(Columns);
        if (run.Solid.End > run.Solid.Start + Lanes)
        {
            Fill(run.Solid, y);
            Cover(touched.Before(run.Solid.Start), y, ref shape);
            touched = touched.From(run.Solid.End);
        }
        Cover(touched, y, ref shape);
    }

    /// <summary>Draws some columns inside the clip by their coverage.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Cover<TCoverage>(Interval columns, int y, ref TCoverage shape)
        where TCoverage : struct, ICoverage
    {
        for (int x = columns.Start; x < columns.End; x += Lanes)
        {
            Vector128<int> coverage = CoverageFrom(x, columns.End, y, ref shape);
            ref byte pixels = ref Pixel(x, y);
            Unsafe.WriteUnaligned(ref pixels, (uint)Blended(Unsafe.ReadUnaligned<uint>(ref pixels), Narrowing.ToWords(coverage, coverage)));
        }
    }

    /// <summary>The same, and their three mirror images too, which must be inside the clip and apart.</summary>
    /// <param name="columns">The columns.</param>
    /// <param name="y">The row.</param>
    /// <param name="mirror">The sum of any pixel and its opposite.</param>
    /// <param name="shape">The coverage.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void CoverMirrored<TCoverage>(Interval columns, int y, Point mirror, ref TCoverage shape)
        where TCoverage : struct, ICoverage
    {
        for (int x = columns.Start; x < columns.End; x += Lanes)
        {
            Vector128<int> coverage = CoverageFrom(x, columns.End, y, ref shape);
            Vector128<ushort> both = Narrowing.ToWords(coverage, Vector128.Shuffle(coverage, Vector128.Create(3, 2, 1, 0)));
            int opposite = mirror.X - x - (Lanes - 1);
            BlendFours(ref Pixel(x, y), ref Pixel(opposite, y), both);
            BlendFours(ref Pixel(x, mirror.Y - y), ref Pixel(opposite, mirror.Y - y), both);
        }
    }

    /// <summary>From 0 to 255 for four columns, and 0 for any at or past an end.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector128<int> CoverageFrom<TCoverage>(int x, int end, int y, ref TCoverage shape)
        where TCoverage : struct, ICoverage
    {
        Vector128<int> columns = Vector128.Create(x) + Vector128<int>.Indices;
        return shape.At(columns, y) & Vector128.LessThan(columns, Vector128.Create(end));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void BlendFours(ref byte first, ref byte second, Vector128<ushort> coverage)
    {
        ulong pixels = Blended(Unsafe.ReadUnaligned<uint>(ref first) | (ulong)Unsafe.ReadUnaligned<uint>(ref second) << 32, coverage);
        Unsafe.WriteUnaligned(ref first, (uint)pixels);
        Unsafe.WriteUnaligned(ref second, (uint)(pixels >> 32));
    }

    /// <summary>Up to eight pixels, after drawing on them.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ulong Blended(ulong eight, Vector128<ushort> coverage)
    {
        Vector128<ushort> pixels = Vector128.WidenLower(Vector128.CreateScalarUnsafe(eight).AsByte());
        Vector128<ushort> grays = _grays.AsUInt16() >>> 8;
        if (Replaces)
        {
            pixels = Blend.Mix(pixels, grays, coverage);
        }
        else
        {
            Vector128<ushort> alpha = Blend.Scale(coverage, Vector128.Create((ushort)_opacity));
            pixels = Blend.Apply(_mode, pixels, Blend.Scale(grays, alpha), alpha);
        }
        return Narrowing.ToBytes(pixels, pixels).AsUInt64().ToScalar();
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void PlotBlended(ref byte pixel, int coverage)
    {
        int alpha = Blend.Scale(coverage, _opacity);
        pixel = Blend.Apply(_mode, pixel, Blend.Scale(Gray, alpha), alpha);
    }
}
