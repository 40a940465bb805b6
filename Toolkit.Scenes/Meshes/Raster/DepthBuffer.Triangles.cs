using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Toolkit.Scenes;

internal sealed partial class DepthBuffer
{
    /// <summary>Grays are stepped with this many bits of fraction.</summary>
    private const int GrayBits = 16;

    /// <summary>From this width on, it pays to work out where each row of a triangle starts and ends.</summary>
    private const int Wide = 24;

    /// <summary>The pixels whose middles lie in the box round a triangle. Most triangles of a dense mesh have none.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Rect BoxOf(ScreenVertex a, ScreenVertex b, ScreenVertex c)
    {
        const int RoundUp = ScreenVertex.Subpixels - 1;
        int left = (Least(a.X, b.X, c.X) + RoundUp) >> ScreenVertex.SubpixelBits;
        int top = (Least(a.Y, b.Y, c.Y) + RoundUp) >> ScreenVertex.SubpixelBits;
        int right = Most(a.X, b.X, c.X) >> ScreenVertex.SubpixelBits;
        int bottom = Most(a.Y, b.Y, c.Y) >> ScreenVertex.SubpixelBits;
        return new Rect(left, top, right - left + 1, bottom - top + 1);
    }

    /// <summary>
    /// Fills the pixels whose middles are inside a clockwise triangle. An edge through a middle gives it to the triangle
    /// on its right or below, so neighbours leave no gap.
    /// </summary>
    /// <param name="triangle">Its corners.</param>
    /// <param name="grays">The gray at each corner, from 0 to 255.</param>
    /// <param name="behindLines">Whether to push it back by what its depth changes in a pixel, so that lines on it show.</param>
    public void Fill(in ScreenTriangle triangle, Vector3 grays, bool behindLines)
    {
        (ScreenVertex a, ScreenVertex b, ScreenVertex c) = (triangle.A, triangle.B, triangle.C);
        Rect box = triangle.Box;
        int left = Most(box.X, _scissor.X);
        int top = Most(box.Y, _scissor.Y);
        int width = Least(box.Right, _scissor.Right) - left;
        int height = Least(box.Bottom, _scissor.Bottom) - top;
        if (width <= 0 || height <= 0)
            return;

        var slopes = new Slopes(triangle);
        Ramp depth = slopes.Through(a.Z, b.Z - a.Z, c.Z - a.Z).From(left - box.X, top - box.Y);
        if (behindLines)
        {
            long slope = Math.Abs((long)depth.PerColumn) + Math.Abs((long)depth.PerRow);
            int range = Most(a.Z, b.Z, c.Z) - Least(a.Z, b.Z, c.Z);
            depth = depth with { Start = depth.Start - (int)Math.Min(slope, Least(range, ScreenVertex.Farthest / 2)) };
        }
        grays = (grays + new Vector3(0.5f)) * (1 << GrayBits);
        Ramp gray = slopes.Through(float.ConvertToIntegerNative<int>(grays.X), grays.Y - grays.X, grays.Z - grays.X);
        var ramps = new Ramps(Edge(a, b, left, top), Edge(b, c, left, top), Edge(c, a, left, top), depth, gray.From(left - box.X, top - box.Y));

        ref int first = ref Unsafe.Add(ref MemoryMarshal.GetArrayDataReference(_pixels), top * _stride + left);
        if (width >= Wide || !Vector.IsHardwareAccelerated)
            FillRows(ramps, ref first, width, height);
        else
            FillColumns(ramps, ref first, width, height);
    }

    // Masks and not branches: which corner is least is as good as random.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Least(int a, int b) => b + ((a - b) & ((a - b) >> 31));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Most(int a, int b) => a - ((a - b) & ((a - b) >> 31));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Least(int a, int b, int c) => Least(Least(a, b), c);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Most(int a, int b, int c) => Most(Most(a, b), c);

    /// <summary>Negative outside the edge. Only its sign matters, so the subpixel bits are dropped to keep it in an int.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Ramp Edge(ScreenVertex from, ScreenVertex to, int column, int row)
    {
        (int across, int down) = (to.X - from.X, to.Y - from.Y);
        long value = (long)across * ((row << ScreenVertex.SubpixelBits) - from.Y) - (long)down * ((column << ScreenVertex.SubpixelBits) - from.X);

        // -1 unless the edge runs up, or runs level to the right: the top-left rule.
        long bias = (across - ((long)down << 32) - 1) >> 63;
        return new Ramp((int)((value + bias) >> ScreenVertex.SubpixelBits), -down, across);
    }

    /// <summary>Outside the triangle the sign bit is set, so the maximum keeps what was there.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Write(ref int pixels, Vector<int> edges, Vector<int> depth, Vector<int> gray)
    {
        Vector<int> value = (depth & new Vector<int>(~GrayMask)) | (gray >>> GrayBits) | (edges & new Vector<int>(int.MinValue));
        Vector.Max(Vector.LoadUnsafe(ref pixels), value).StoreUnsafe(ref pixels);
    }

    /// <summary>For a small triangle: strips a vector wide, each as long as the last, which the processor can predict.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void FillColumns(in Ramps ramps, ref int first, int width, int height)
    {
        nint stride = _stride;
        for (int x = 0; x < width; x += Vector<int>.Count)
        {
            Vector<int> columns = Vector<int>.Indices + new Vector<int>(x);
            (Vector<int> a, Vector<int> b, Vector<int> c) = (ramps.A.At(columns), ramps.B.At(columns), ramps.C.At(columns));
            (Vector<int> depth, Vector<int> gray) = (ramps.Depth.At(columns), ramps.Gray.At(columns));
            (Vector<int> stepA, Vector<int> stepB, Vector<int> stepC) = (new(ramps.A.PerRow), new(ramps.B.PerRow), new(ramps.C.PerRow));
            (Vector<int> stepDepth, Vector<int> stepGray) = (new(ramps.Depth.PerRow), new(ramps.Gray.PerRow));
            for (nint at = x, end = height * stride; at < end; at += stride)
            {
                Write(ref Unsafe.Add(ref first, at), a | b | c, depth, gray);
                a += stepA;
                b += stepB;
                c += stepC;
                depth += stepDepth;
                gray += stepGray;
            }
        }
    }

    /// <summary>For a large triangle, and for any on a processor with no vectors: the exact run of each row.</summary>
    private void FillRows(in Ramps ramps, ref int first, int width, int height)
    {
        Vector<int> stepDepth = new(ramps.Depth.PerColumn * Vector<int>.Count);
        Vector<int> stepGray = new(ramps.Gray.PerColumn * Vector<int>.Count);
        for (int y = 0; y < height; y++)
        {
            (int from, int end) = (0, width);
            ramps.A.Narrow(y, ref from, ref end);
            ramps.B.Narrow(y, ref from, ref end);
            ramps.C.Narrow(y, ref from, ref end);
            ref int row = ref Unsafe.Add(ref first, y * _stride);
            (Ramp depths, Ramp grays) = (ramps.Depth.From(0, y), ramps.Gray.From(0, y));
            if (Vector.IsHardwareAccelerated)
            {
                Vector<int> columns = Vector<int>.Indices + new Vector<int>(from);
                (Vector<int> depth, Vector<int> gray, Vector<int> left) = (depths.At(columns), grays.At(columns), new Vector<int>(end - 1) - columns);
                for (nint x = from; x < end; x += Vector<int>.Count)
                {
                    Write(ref Unsafe.Add(ref row, x), left, depth, gray);
                    depth += stepDepth;
                    gray += stepGray;
                    left -= new Vector<int>(Vector<int>.Count);
                }
                continue;
            }
            for (int x = from; x < end; x++)
            {
                ref int pixel = ref Unsafe.Add(ref row, x);
                pixel = Math.Max(pixel, (depths.From(x, 0).Start & ~GrayMask) | (grays.From(x, 0).Start >>> GrayBits));
            }
        }
    }

    private readonly record struct Ramps(Ramp A, Ramp B, Ramp C, Ramp Depth, Ramp Gray);

    /// <summary>A value that is linear across the screen. Outside its triangle it may wrap round, which stepping undoes.</summary>
    private readonly record struct Ramp(int Start, int PerColumn, int PerRow)
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public Ramp From(int column, int row) => new(Start + column * PerColumn + row * PerRow, PerColumn, PerRow);

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public Vector<int> At(Vector<int> columns) => new Vector<int>(Start) + columns * PerColumn;

        /// <summary>Narrows a row's run of columns to those where it is not negative.</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void Narrow(int row, ref int from, ref int end)
        {
            int value = Start + row * PerRow;
            if (PerColumn > 0)
                from = value < 0 ? Most(from, (PerColumn - 1 - value) / PerColumn) : from;
            else if (value < 0)
                end = 0;
            else if (PerColumn < 0)
                end = Least(end, value / -PerColumn + 1);
        }
    }

    /// <summary>How a value changes across a triangle, for each unit by which its second and third corners exceed the first.</summary>
    private readonly struct Slopes
    {
        private readonly Vector4 _second;
        private readonly Vector4 _third;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public Slopes(in ScreenTriangle triangle)
        {
            (ScreenVertex a, ScreenVertex b, ScreenVertex c) = (triangle.A, triangle.B, triangle.C);
            const int Unit = ScreenVertex.Subpixels;
            long x = triangle.Box.X * Unit - a.X;
            long y = triangle.Box.Y * Unit - a.Y;
            float scale = 1f / triangle.Area;
            _second = new Vector4(x * (c.Y - a.Y) - y * (c.X - a.X), (c.Y - a.Y) * Unit, (a.X - c.X) * Unit, 0) * scale;
            _third = new Vector4(y * (b.X - a.X) - x * (b.Y - a.Y), (a.Y - b.Y) * Unit, (b.X - a.X) * Unit, 0) * scale;
        }

        /// <summary>The ramp from the corner of the triangle's box.</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public Ramp Through(int first, float toSecond, float toThird)
        {
            Vector4 ramp = _second * toSecond + _third * toThird;
            return new Ramp(first + Wrapped(ramp.X), Wrapped(ramp.Y), Wrapped(ramp.Z));
        }

        private static int Wrapped(float value) => (int)float.ConvertToIntegerNative<long>(value);
    }
}

/// <summary>Three corners that run clockwise, with <see cref="ScreenVertex.Area"/> and <see cref="DepthBuffer.BoxOf"/>.</summary>
internal readonly record struct ScreenTriangle(ScreenVertex A, ScreenVertex B, ScreenVertex C, long Area, Rect Box);
