using System.Runtime.CompilerServices;

namespace Toolkit.Core;

/// <summary>
/// A line one pixel wide: a step for each pixel along its longer axis, with the position across in 32.32 fixed point.
/// Steps count from the line's own start, so the clip never changes a pixel.
/// </summary>
internal static class ThinLine
{
    private const int EndBits = 16;
    private const int PositionBits = 32;
    private const long HalfEnd = 1 << EndBits - 1;
    private const long HalfPosition = 1L << PositionBits - 1;

    /// <summary>More than the error of all steps together, so that a position exactly between two pixels always rounds up.</summary>
    private const long TieBreak = 1 << 15;

    /// <summary>Draws between two pixels. It can leave out the first step, for when the line before has drawn that.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Draw(in Brush brush, double x0, double y0, double x1, double y1, bool skipStart = false)
    {
        if (Segment.IsInsideGuard(x0, y0, x1, y1))
            DrawFixed(brush, ToFixed(x0), ToFixed(y0), ToFixed(x1), ToFixed(y1), skipStart);
        else
            DrawFar(brush, new Segment(x0, y0, x1, y1), skipStart);
    }

    private static void DrawFar(in Brush brush, Segment line, bool skipStart)
    {
        if (line.Within(Segment.Guard) is { } near)
            DrawFixed(brush, ToFixed(near.X0), ToFixed(near.Y0), ToFixed(near.X1), ToFixed(near.Y1), skipStart);
    }

    /// <summary>Rounds to 16.16 fixed point. The conversion cuts towards zero, so it is done on a positive number.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int ToFixed(double value)
    {
        const int Offset = 2 * Segment.Guard << EndBits;
        return double.ConvertToIntegerNative<int>(value * (1 << EndBits) + (Offset + 0.5)) - Offset;
    }

    /// <summary>Swaps two numbers if a mask is all ones. Which way a line runs is hard to predict, so this does not branch.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void SwapIf(int mask, ref int a, ref int b)
    {
        int difference = (a ^ b) & mask;
        a ^= difference;
        b ^= difference;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Distance(int a, int b) => (a - b ^ a - b >> 31) - (a - b >> 31);

    private static void DrawFixed(in Brush brush, int x0, int y0, int x1, int y1, bool skipStart)
    {
        // From here on X is along the line, and rises.
        int steep = Distance(x0, x1) - Distance(y0, y1) >> 31;
        SwapIf(steep, ref x0, ref y0);
        SwapIf(steep, ref x1, ref y1);
        int backwards = x1 - x0 >> 31;
        SwapIf(backwards, ref x0, ref x1);
        SwapIf(backwards, ref y0, ref y1);
        long step = ((long)(y1 - y0) << PositionBits) / Math.Max(1, x1 - x0);

        (int alongStart, int alongEnd) = brush.Columns;
        (int acrossStart, int acrossEnd) = brush.Rows;
        (int along, int across) = (1, (int)brush.Stride);
        SwapIf(steep, ref alongStart, ref acrossStart);
        SwapIf(steep, ref alongEnd, ref acrossEnd);
        SwapIf(steep, ref along, ref across);

        int skipped = skipStart ? 1 : 0;
        int start = (int)(x0 + HalfEnd >> EndBits);
        int first = Math.Max(alongStart, start + (skipped & ~backwards));
        int end = Math.Min(alongEnd, (int)(x1 + HalfEnd >> EndBits) + 1 - (skipped & backwards));
        if (first >= end)
            return;

        long position = ((long)y0 << PositionBits - EndBits) + (((start << EndBits) - x0) * step >> EndBits) + TieBreak;
        position += (first - start) * step - ((long)acrossStart << PositionBits);
        ref byte side = ref brush.Pixel(first * along + acrossStart * across, 0);
        var walk = new Walk((end - first) * along, along, across, (nuint)(acrossEnd - acrossStart));
        if (brush.IsSmooth && step != 0)
            Smooth(brush, ref side, walk, position, step);
        else if (brush.Replaces)
            Hard(brush.Gray, ref side, walk, position + HalfPosition, step);
        else
            HardBlended(brush, ref side, walk, position + HalfPosition, step);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Hard(byte gray, ref byte side, Walk walk, long position, long step)
    {
        for (nint at = 0; at < walk.End; at += walk.Along, position += step)
        {
            nint offset = (nint)(position >> PositionBits);
            if ((nuint)offset < walk.Breadth)
                Unsafe.Add(ref side, at + offset * walk.Across) = gray;
        }
    }

    private static void HardBlended(in Brush brush, ref byte side, Walk walk, long position, long step)
    {
        for (nint at = 0; at < walk.End; at += walk.Along, position += step)
            Plot(brush, ref Unsafe.Add(ref side, at), walk, (nint)(position >> PositionBits), 255);
    }

    /// <summary>Shares each step between the two nearest pixels.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static void Smooth(in Brush brush, ref byte side, Walk walk, long position, long step)
    {
        (nint end, nint along, nint across, nuint breadth) = walk;
        nuint pairs = brush.Replaces ? breadth - 1 : 0;
        int gray = brush.Gray;
        for (nint at = 0; at < end; at += along, position += step)
        {
            nint offset = (nint)(position >> PositionBits);
            int spill = (byte)(position >> PositionBits - 8);
            if ((nuint)offset < pairs)
            {
                ref byte pixel = ref Unsafe.Add(ref side, at + offset * across);
                pixel = Blend.Mix(pixel, gray, 255 - spill);
                Unsafe.Add(ref pixel, across) = Blend.Mix(Unsafe.Add(ref pixel, across), gray, spill);
            }
            else if ((nuint)(offset + 1) <= breadth)
            {
                Plot(brush, ref Unsafe.Add(ref side, at), walk, offset, 255 - spill);
                Plot(brush, ref Unsafe.Add(ref side, at), walk, offset + 1, spill);
            }
        }
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static void Plot(in Brush brush, ref byte side, in Walk walk, nint offset, int coverage)
    {
        if ((nuint)offset < walk.Breadth)
            brush.Plot(ref Unsafe.Add(ref side, offset * walk.Across), coverage);
    }

    /// <summary>In bytes: how far the steps in the clip go, and the strides along and across the line. Then the clip's breadth in pixels.</summary>
    private readonly record struct Walk(nint End, nint Along, nint Across, nuint Breadth);
}
