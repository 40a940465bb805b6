using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Toolkit.Core;

/// <summary>A straight side of a shape, which passes through whole rows. Columns are in 32.32 fixed point, and whole ones are pixel corners.</summary>
/// <param name="X">Where it crosses the middle of row 0. Only its sum with the steps to a real row need fit.</param>
/// <param name="Step">How far it moves with each row.</param>
/// <param name="Fade">The pixels over which coverage rises at its full rate, if it did so all the way: at least 1.</param>
/// <param name="Easing">The pixels over which each end of that rise is rounded off: at most 1.</param>
internal readonly record struct Side(long X, long Step, float Fade, float Easing)
{
    public const long One = 1L << 32;

    /// <summary>A polygon's edge, which covers each pixel by its exact area.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Side Of(in Edge edge)
    {
        long slope = edge.Slope;
        float across = Math.Abs(slope * ((float)Edge.Unit / One));
        return new Side(edge.XAt(Edge.Unit / 2, slope), slope << Edge.Bits, float.MaxNative(across, 1), float.MinNative(across, 1));
    }

    public long At(int y) => X + y * Step;
}

/// <summary>
/// Fills the rows between two sides. It is most of a triangle, a box or a wide line.
/// The solid spans and each edge have a loop of their own, since to read what the same row has just written stalls the processor.
/// </summary>
internal static class Trapezoid
{
    /// <summary>Draws the pixels whose centres lie from the left side up to the right one. The rows are inside the clip.</summary>
    public static void DrawHard(in Brush brush, Interval rows, in Side left, in Side right) => Fill(brush, rows, left, right, 0, 0);

    /// <summary>The rows are inside the clip, and the sides do not cross in them.</summary>
    public static void DrawSmooth(in Brush brush, Interval rows, in Side left, in Side right)
    {
        var rise = new Ramp(left, 1);
        var fall = new Ramp(right, -1);
        Fill(brush, rows, left, right, rise.Reach, fall.Reach);
        for (int y = rows.Start; y < rows.End; y++)
        {
            Interval edge = rise.Columns(y);
            if (edge.End <= fall.Columns(y).Start)
            {
                brush.Cover(edge.Intersect(brush.Columns), y, ref rise);
                continue;
            }
            var both = new Sliver(rise, fall);
            brush.Cover(edge.Intersect(brush.Columns), y, ref both);
        }
        for (int y = rows.Start; y < rows.End; y++)
            brush.Cover(fall.Columns(y).From(rise.Columns(y).End).Intersect(brush.Columns), y, ref fall);
    }

    /// <summary>The first column whose centre is not left of a place.</summary>
    private static int FirstColumn(long x) => (int)(x + int.MaxValue >> 32);

    private static void Fill(in Brush brush, Interval rows, in Side left, in Side right, long leftInset, long rightInset)
    {
        long start = left.At(rows.Start) + leftInset;
        long end = right.At(rows.Start) - rightInset;
        (long startStep, long endStep) = (left.Step, right.Step);
        for (int y = rows.Start; y < rows.End; y++, start += startStep, end += endStep)
            brush.Fill(new Interval(FirstColumn(start), FirstColumn(end)), y);
    }

    /// <summary>The coverage on one hand of a side: its right for a direction of 1, and its left for -1.</summary>
    private readonly struct Ramp : ICoverage
    {
        /// <summary>How far from the side a pixel's centre can be, and the pixel still be partly covered.</summary>
        public readonly long Reach;

        private readonly long _x;
        private readonly long _step;
        private readonly Vector128<float> _reach;
        private readonly Vector128<float> _straight;
        private readonly Vector128<float> _curvature;
        private readonly Vector128<float> _rate;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public Ramp(in Side side, float direction)
        {
            const float Unit = 1 << 16;
            float reach = (side.Fade + side.Easing) / 2;
            Reach = float.ConvertToIntegerNative<long>(reach * Side.One);
            _x = side.X;
            _step = side.Step;
            _reach = Vector128.Create(reach * Unit);
            _straight = Vector128.Create((reach - side.Easing) * Unit);
            _rate = Vector128.Create(direction * 255 / (side.Fade * Unit));
            _curvature = _rate * Vector128.Create(0.5f / float.MaxNative(side.Easing * Unit, 1));
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public Interval Columns(int y) => new(FirstColumn(_x + y * _step - Reach), FirstColumn(_x + y * _step + Reach));

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public Vector128<int> At(Vector128<int> columns, int y)
        {
            // Distances are in 16.16 fixed point. The side cuts a pixel centred on it in half, which rounds up to 128.
            int side = (int)(_x + y * _step - Side.One / 2 >> 16);
            Vector128<float> beyond = Vector128.ConvertToSingle((columns << 16) - Vector128.Create(side));
            Vector128<float> eased = Within(beyond, _reach);
            Vector128<float> corner = eased - Within(beyond, _straight);
            return Vector128.ConvertToInt32Native(Vector128.Create(128f) + eased * _rate - corner * _curvature * Vector128.Abs(corner));
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        private static Vector128<float> Within(Vector128<float> values, Vector128<float> limit) => Vector128.MinNative(Vector128.MaxNative(values, -limit), limit);
    }

    /// <summary>Pixels that both sides pass through.</summary>
    private readonly struct Sliver(Ramp rise, Ramp fall) : ICoverage
    {
        private readonly Ramp _rise = rise;
        private readonly Ramp _fall = fall;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public Vector128<int> At(Vector128<int> columns, int y) =>
            Vector128.Max(_rise.At(columns, y) + _fall.At(columns, y) - Vector128.Create(255), Vector128<int>.Zero);
    }
}
