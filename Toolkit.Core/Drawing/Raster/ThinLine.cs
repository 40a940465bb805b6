using System.Runtime.CompilerServices;

namespace Toolkit.Core;

/// <summary>
/// A line one pixel wide: a step for each pixel along its longer axis, with the position across in 32.32 fixed point.
/// Steps count from the line's own start, so the clip never changes a pixel.
/// </summary>
internal static class ThinLine
{
    private const int FractionBits = 32;
    private const double One = 1L << FractionBits;

    /// <summary>More than the error of all steps together, so that a position exactly between two pixels always rounds up.</summary>
    private const long TieBreak = 1 << 15;

    /// <param name="brush">What to draw with.</param>
    /// <param name="line">The ends, as pixels.</param>
    /// <param name="skipStart">Leaves out the first step, which the line before it has drawn.</param>
    public static void Draw(in Brush brush, Segment line, bool skipStart = false)
    {
        if (!line.IsInsideGuard)
        {
            if (line.Within(Segment.Guard) is not { } near)
                return;
            line = near;
        }
        bool steep = Math.Abs(line.Y1 - line.Y0) > Math.Abs(line.X1 - line.X0);
        if (steep)
            line = line.Transposed;
        bool backwards = line.X0 > line.X1;
        if (backwards)
            line = line.Reversed;

        int start = Whole.Floor(line.X0 + 0.5);
        var steps = new Interval(start, Whole.Floor(line.X1 + 0.5) + 1);
        if (skipStart)
            steps = backwards ? steps with { End = steps.End - 1 } : steps with { Start = start + 1 };
        steps = steps.Intersect(steep ? brush.Rows : brush.Columns);
        if (steps.IsEmpty)
            return;

        double slope = line.X1 > line.X0 ? (line.Y1 - line.Y0) / (line.X1 - line.X0) : 0;
        Interval across = steep ? brush.Columns : brush.Rows;
        long step = ToFixed(slope);
        long position = ToFixed(line.Y0 + (start - line.X0) * slope) + TieBreak + (steps.Start - start) * step - ((long)across.Start << FractionBits);
        ref byte first = ref steep ? ref brush.Pixel(across.Start, steps.Start) : ref brush.Pixel(steps.Start, across.Start);
        var walk = new Walk(steps.End - steps.Start, steep ? brush.Stride : 1, steep ? 1 : brush.Stride, (nuint)(across.End - across.Start));
        if (brush.IsSmooth && slope != 0)
            walk.Smooth(brush, ref first, position, step);
        else if (brush.Replaces)
            walk.Sharp(brush.Gray, ref first, position + (1L << FractionBits - 1), step);
        else
            walk.SharpBlended(brush, ref first, position + (1L << FractionBits - 1), step);
    }

    private static long ToFixed(double value) => double.ConvertToIntegerNative<long>(value * One);

    /// <summary>The steps in the clip, the strides along and across the line, and the clip's breadth. Positions count from its side.</summary>
    private readonly struct Walk(nint steps, nint along, nint across, nuint breadth)
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void Sharp(byte gray, ref byte first, long position, long step)
        {
            for (nint at = 0, end = steps * along; at < end; at += along, position += step)
            {
                nint offset = (nint)(position >> FractionBits);
                if ((nuint)offset < breadth)
                    Unsafe.Add(ref first, at + offset * across) = gray;
            }
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void SharpBlended(in Brush brush, ref byte first, long position, long step)
        {
            for (nint at = 0, end = steps * along; at < end; at += along, position += step)
                Plot(brush, ref Unsafe.Add(ref first, at), (nint)(position >> FractionBits), 255);
        }

        /// <summary>Shares each step between the two nearest pixels.</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void Smooth(in Brush brush, ref byte first, long position, long step)
        {
            for (nint at = 0, end = steps * along; at < end; at += along, position += step)
            {
                nint offset = (nint)(position >> FractionBits);
                int spill = (byte)(position >> FractionBits - 8);
                Plot(brush, ref Unsafe.Add(ref first, at), offset, 255 - spill);
                Plot(brush, ref Unsafe.Add(ref first, at), offset + 1, spill);
            }
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        private void Plot(in Brush brush, ref byte side, nint offset, int coverage)
        {
            if ((nuint)offset < breadth)
                brush.Plot(ref Unsafe.Add(ref side, offset * across), coverage);
        }
    }
}
