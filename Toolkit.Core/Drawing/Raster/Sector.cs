using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Toolkit.Core;

/// <summary>The wedge of an arc, as half-planes through the centre. One of over half a turn is everything but the opposite wedge.</summary>
internal readonly struct Sector
{
    /// <summary>Keeps a pixel whose centre is exactly on a side inside the arc.</summary>
    private const double TieBreak = 1e-6;

    private readonly HalfPlane _afterStart;
    private readonly HalfPlane _beforeEnd;

    /// <summary>Both sides of a narrow wedge also touch the ray behind the centre. This cuts that off.</summary>
    private readonly HalfPlane _ahead;
    private readonly Point _anchor;
    private readonly double _x;
    private readonly double _y;
    private readonly bool _isWide;

    /// <summary>Angles are in degrees, clockwise from twelve o'clock, and the sweep is under a turn.</summary>
    public Sector(double x, double y, double start, double sweep)
    {
        if (sweep < 0)
        {
            start += sweep;
            sweep = -sweep;
        }
        _anchor = new Point(Whole.Floor(Whole.Near(x)), Whole.Floor(Whole.Near(y)));
        _x = Whole.Near(x) - _anchor.X;
        _y = Whole.Near(y) - _anchor.Y;
        _isWide = sweep > 180;
        (double startSin, double startCos) = double.SinCosPi(start / 180);
        (double endSin, double endCos) = double.SinCosPi((start + sweep) / 180);
        int side = _isWide ? -1 : 1;
        _afterStart = new HalfPlane(side * startCos, side * startSin);
        _beforeEnd = new HalfPlane(-side * endCos, -side * endSin);
        _ahead = new HalfPlane((startSin + endSin) / 2, -(startCos + endCos) / 2);
    }

    /// <summary>What the sector has of a row, as two runs that share no pixel.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Row(int y, bool smooth, out Run first, out Run second)
    {
        double down = y - _anchor.Y - _y;
        Run wedge = smooth ? new Run(Inside(down, -0.5), Inside(down, 0.5)) : new Run(Inside(down, _isWide ? TieBreak : -TieBreak));
        if (_isWide)
        {
            new Run(Interval.All).Subtract(wedge, out first, out second);
            return;
        }
        first = smooth ? wedge with { Touched = wedge.Touched.Intersect(Columns(_ahead, down, -0.5)) } : wedge;
        second = default;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector128<float> ShareAt(Vector128<int> columns, int y)
    {
        Vector128<float> across = Vector128.ConvertToSingle(columns - Vector128.Create(_anchor.X)) - Vector128.Create((float)_x);
        double down = y - _anchor.Y - _y;
        Vector128<float> depth = Vector128.MinNative(_afterStart.Depth(across, down), _beforeEnd.Depth(across, down));
        return Share.Clamp(Vector128.Create(0.5f) + (_isWide ? -depth : depth));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Interval Inside(double down, double depth) => Columns(_afterStart, down, depth).Intersect(Columns(_beforeEnd, down, depth));

    /// <summary>The columns that lie at least so deep in a half-plane.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Interval Columns(in HalfPlane plane, double down, double depth)
    {
        double limit = Whole.Near(_x + (depth - down * plane.Y) * plane.PerX);
        return plane.PerX > 0 ? new Interval(_anchor.X + Whole.Ceiling(limit), Interval.Far) : new Interval(-Interval.Far, _anchor.X + Whole.Floor(limit) + 1);
    }

    /// <summary>The side of a line through the centre that a normal points to.</summary>
    private readonly struct HalfPlane(double x, double y)
    {
        public readonly double Y = y;

        /// <summary>1 / x, and merely huge for a level line.</summary>
        public readonly double PerX = Math.Abs(x) > 1e-30 ? 1 / x : 1e30;

        private readonly float _x = (float)x;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public Vector128<float> Depth(Vector128<float> across, double down) => across * Vector128.Create(_x) + Vector128.Create((float)(down * Y));
    }
}
