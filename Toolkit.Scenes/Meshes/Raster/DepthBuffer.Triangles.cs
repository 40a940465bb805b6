using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace Toolkit.Scenes;

internal sealed partial class DepthBuffer
{
    /// <summary>Grays are stepped with this many bits of fraction.</summary>
    private const int GrayBits = 16;

    /// <summary>From this width on, it pays to work out where each row of a triangle starts and ends.</summary>
    private const int Wide = 24;

    /// <summary>
    /// Fills the pixels whose middles are inside a triangle. An edge through a middle gives it to the triangle
    /// on its right or below, so neighbours leave no gap.
    /// </summary>
    /// <param name="triangle">Its corners.</param>
    /// <param name="grays">The gray at each corner, from 0 to 255.</param>
    /// <param name="behindLines">
    /// Whether to push it back by what its depth changes in a pixel, so that lines on it show.
    /// </param>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public void Fill(in ScreenTriangle triangle, Vector128<float> grays, bool behindLines)
    {
        Vector128<int> roundUp = Vector128.Create(ScreenVertex.Subpixels - 1);
        Vector128<int> left = (ScreenTriangle.Least(triangle.X) + roundUp) >> ScreenVertex.SubpixelBits;
        Vector128<int> top = (ScreenTriangle.Least(triangle.Y) + roundUp) >> ScreenVertex.SubpixelBits;
        Vector128<int> right = ScreenTriangle.Most(triangle.X) >> ScreenVertex.SubpixelBits;
        Vector128<int> bottom = ScreenTriangle.Most(triangle.Y) >> ScreenVertex.SubpixelBits;

        // Ramps start at the corner of the whole box, and the scissor is counted from there, so it cannot change a pixel.
        var window = new Window(
            (Vector128.Max(left, Vector128.Create(_scissor.X)) - left).ToScalar(),
            (Vector128.Max(top, Vector128.Create(_scissor.Y)) - top).ToScalar(),
            (Vector128.Min(right, Vector128.Create(_scissor.Right - 1)) - left).ToScalar(),
            (Vector128.Min(bottom, Vector128.Create(_scissor.Bottom - 1)) - top).ToScalar());
        if (((window.LastColumn - window.FirstColumn) | (window.LastRow - window.FirstRow)) < 0)
            return;

        var edges = new EdgeRamps(triangle, left, top);
        Ramp depth = edges.Through(triangle.Z);
        if (behindLines)
            depth = PushedBack(depth, triangle.Z);
        Vector128<int> fixedGrays = Vector128.ConvertToInt32Native((grays + Vector128.Create(0.5f)) * (1 << GrayBits));
        Ramp gray = fixedGrays == ScreenTriangle.Next(fixedGrays)
            ? new Ramp(fixedGrays.ToScalar(), 0, 0)
            : edges.Through(fixedGrays);
        nint origin = (nint)top.ToScalar() * _stride + left.ToScalar();
        if (window.LastColumn - window.FirstColumn >= Wide || !Vector.IsHardwareAccelerated)
            FillRows(edges[0], edges[1], edges[2], depth, gray, origin, window);
        else
            FillColumns(edges, depth, gray, origin, window);
    }

    private static Ramp PushedBack(Ramp depth, Vector128<int> corners)
    {
        long slope = Math.Abs((long)depth.PerColumn) + Math.Abs((long)depth.PerRow);
        int range = (ScreenTriangle.Most(corners) - ScreenTriangle.Least(corners)).ToScalar();
        return depth with { Start = depth.Start - (int)Math.Min(slope, Math.Min(range, ScreenVertex.Farthest / 2)) };
    }

    /// <summary>
    /// Where a lane of <paramref name="inside"/> is negative the sign bit is set, so the maximum keeps what was there.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Write(ref int pixels, nint at, Vector<int> inside, Vector<int> depth, Vector<int> gray)
    {
        Vector<int> value =
            (depth & new Vector<int>(~GrayMask)) | (gray >>> GrayBits) | (inside & new Vector<int>(int.MinValue));
        Vector.Max(Vector.LoadUnsafe(ref pixels, (nuint)at), value).StoreUnsafe(ref pixels, (nuint)at);
    }

    /// <summary>
    /// For a small triangle: strips a vector wide, each as long as the last, which the processor can predict.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void FillColumns(in EdgeRamps edges, Ramp depths, Ramp grays, nint origin, Window window)
    {
        ref int pixels = ref MemoryMarshal.GetArrayDataReference(_pixels);
        nint stride = _stride;
        Vector128<int> start = edges.Start + edges.PerRow * window.FirstRow;
        Vector<int> stepA = new(edges.PerRow[0]);
        Vector<int> stepB = new(edges.PerRow[1]);
        Vector<int> stepC = new(edges.PerRow[2]);
        Vector<int> stepDepth = new(depths.PerRow);
        Vector<int> stepGray = new(grays.PerRow);
        for (int x = window.FirstColumn; x <= window.LastColumn; x += Vector<int>.Count)
        {
            Vector<int> columns = Vector<int>.Indices + new Vector<int>(x);
            Vector<int> a = new Vector<int>(start[0]) + columns * edges.PerColumn[0];
            Vector<int> b = new Vector<int>(start[1]) + columns * edges.PerColumn[1];
            Vector<int> c = new Vector<int>(start[2]) + columns * edges.PerColumn[2];
            Vector<int> depth = depths.At(columns, window.FirstRow);
            Vector<int> gray = grays.At(columns, window.FirstRow);
            nint last = origin + x + window.LastRow * stride;
            for (nint at = origin + x + window.FirstRow * stride; at <= last; at += stride)
            {
                Write(ref pixels, at, a | b | c, depth, gray);
                a += stepA;
                b += stepB;
                c += stepC;
                depth += stepDepth;
                gray += stepGray;
            }
        }
    }

    /// <summary>For a large triangle, and for any on a processor with no vectors: the exact run of each row.</summary>
    private void FillRows(Ramp a, Ramp b, Ramp c, Ramp depths, Ramp grays, nint origin, Window window)
    {
        for (int y = window.FirstRow; y <= window.LastRow; y++)
        {
            (int from, int end) = (window.FirstColumn, window.LastColumn + 1);
            a.Narrow(y, ref from, ref end);
            b.Narrow(y, ref from, ref end);
            c.Narrow(y, ref from, ref end);
            nint row = origin + (nint)y * _stride;
            if (Vector.IsHardwareAccelerated)
            {
                FillRun(depths, grays, row, y, from, end);
                continue;
            }
            for (int x = from; x < end; x++)
                _pixels[row + x] =
                    Math.Max(_pixels[row + x], (depths.At(x, y) & ~GrayMask) | (grays.At(x, y) >>> GrayBits));
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void FillRun(Ramp depths, Ramp grays, nint row, int y, int from, int end)
    {
        ref int pixels = ref MemoryMarshal.GetArrayDataReference(_pixels);
        Vector<int> columns = Vector<int>.Indices + new Vector<int>(from);
        Vector<int> remaining = new Vector<int>(end - 1) - columns;
        Vector<int> depth = depths.At(columns, y);
        Vector<int> gray = grays.At(columns, y);
        Vector<int> stepDepth = new(depths.PerColumn * Vector<int>.Count);
        Vector<int> stepGray = new(grays.PerColumn * Vector<int>.Count);
        for (nint at = row + from; at < row + end; at += Vector<int>.Count)
        {
            Write(ref pixels, at, remaining, depth, gray);
            remaining -= new Vector<int>(Vector<int>.Count);
            depth += stepDepth;
            gray += stepGray;
        }
    }

    /// <summary>The part of a triangle's box that is inside the scissor, counted from the box's corner.</summary>
    private readonly record struct Window(int FirstColumn, int FirstRow, int LastColumn, int LastRow);
}
