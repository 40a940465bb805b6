using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace Toolkit.Core;

/// <summary>How much of each pixel a shape covers. It is asked only along the shape's edges.</summary>
internal interface ICoverage
{
    /// <summary>A share from 0 to 1 for each of four columns of a row.</summary>
    Vector128<float> At(Vector128<int> columns, int y);
}

/// <summary>
/// Puts one gray on a surface, with an opacity and a blend mode. Every shape ends here, in the surface's own coordinates.
/// Methods that take a pixel by reference leave clipping to the caller.
/// </summary>
internal readonly ref struct Brush
{
    /// <summary>The clip.</summary>
    public readonly Interval Columns;
    public readonly Interval Rows;
    public readonly nint Stride;
    public readonly byte Gray;

    /// <summary>Whether a wholly covered pixel just takes the gray.</summary>
    public readonly bool Replaces;

    /// <summary>Whether edges are anti-aliased.</summary>
    public readonly bool IsSmooth;

    private const int Lanes = 4;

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
        _pixels = ref MemoryMarshal.GetReference(surface.Pixels);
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
            pixel = (byte)(Blend.Scale(Gray, coverage) + Blend.Scale(pixel, 255 - coverage));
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
            Cover(touched.Before(run.Solid.Start), y, ref shape);
            Fill(run.Solid, y);
            touched = touched.From(run.Solid.End);
        }
        Cover(touched, y, ref shape);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Cover<TCoverage>(Interval columns, int y, ref TCoverage shape)
        where TCoverage : struct, ICoverage
    {
        for (int x = columns.Start; x < columns.End; x += Lanes)
        {
            Vector128<int> at = Vector128.Create(x) + Vector128<int>.Indices;
            Vector128<int> coverage = Vector128.ConvertToInt32Native(shape.At(at, y) * Vector128.Create(255f) + Vector128.Create(0.5f));
            coverage &= Vector128.LessThan(at, Vector128.Create(columns.End));
            PlotFour(ref Pixel(x, y), Narrowing.ToWords(coverage));
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void PlotFour(ref byte first, Vector128<ushort> coverage)
    {
        Vector128<ushort> pixels = Vector128.WidenLower(Vector128.CreateScalarUnsafe(Unsafe.ReadUnaligned<uint>(ref first)).AsByte());
        Vector128<ushort> grays = _grays.AsUInt16() >>> 8;
        if (Replaces)
        {
            pixels = Blend.Scale(grays, coverage) + Blend.Scale(pixels, Vector128.Create((ushort)255) - coverage);
        }
        else
        {
            Vector128<ushort> alpha = Blend.Scale(coverage, Vector128.Create((ushort)_opacity));
            pixels = Blend.Apply(_mode, pixels, Blend.Scale(grays, alpha), alpha);
        }
        Unsafe.WriteUnaligned(ref first, Narrowing.ToBytes(pixels, pixels).AsUInt32().ToScalar());
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void PlotBlended(ref byte pixel, int coverage)
    {
        int alpha = Blend.Scale(coverage, _opacity);
        pixel = Blend.Apply(_mode, pixel, Blend.Scale(Gray, alpha), alpha);
    }
}
