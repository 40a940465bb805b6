using System.Runtime.CompilerServices;

namespace Toolkit.Core;

/// <summary>The rows of a round outline or disc at 1 bit, where the pixels that are lit decide how round it looks.</summary>
internal readonly struct HardRing
{
    private readonly Oval _outside;
    private readonly Oval _hole;
    private readonly bool _isThin;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public HardRing(double radiusX, double radiusY, double width)
    {
        _outside = new Oval(Whole.Near(radiusX), Whole.Near(radiusY));
        _isThin = width <= 1;
        _hole = _isThin ? default : new Oval(Whole.Near(radiusX - width), Whole.Near(radiusY - width));
    }

    public void Draw(in Brush brush, RoundCore core, Interval rows)
    {
        for (int y = rows.Start; y < rows.End; y++)
        {
            Row(core, y, out Run left, out Run right);
            brush.Fill(left.Solid, y);
            brush.Fill(right.Solid, y);
        }
    }

    /// <summary>Draws some rows, and those that they add up to <paramref name="mirror"/> with. All are inside the clip.</summary>
    public void DrawMirrored(in Brush brush, RoundCore core, Interval rows, int mirror)
    {
        for (int y = rows.Start; y < rows.End; y++)
        {
            Row(core, y, out Run left, out Run right);
            brush.Fill(left.Solid, y);
            brush.Fill(left.Solid, mirror - y);
            brush.Fill(right.Solid, y);
            brush.Fill(right.Solid, mirror - y);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Row(in RoundCore core, int y, out Run left, out Run right)
    {
        float down = core.Down(y);
        float half = _outside.HalfWidth(down);

        // A thin outline is the pixels whose neighbour further out or further down is outside, which doubles no corner.
        float holeHalf = _isThin ? float.MinNative(half - 1, _outside.HalfWidth(down + 1)) : _hole.HalfWidth(down);
        Interval disc = core.Within(half);
        Interval hole = core.Within(holeHalf);
        left = new Run(hole.IsEmpty ? disc : disc with { End = hole.Start });
        right = new Run(hole.IsEmpty ? default : disc with { Start = hole.End });
    }

    private readonly struct Oval
    {
        private readonly float _heightSquared;
        private readonly float _aspectSquared;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public Oval(double radiusX, double radiusY)
        {
            _heightSquared = radiusX >= 0 && radiusY >= 0 ? (float)Squared(radiusY) : -1;
            _aspectSquared = radiusX == radiusY ? 1 : (float)(Squared(radiusX) / Squared(radiusY));
        }

        /// <summary>Negative for a row that misses it.</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public float HalfWidth(float down)
        {
            float rest = _heightSquared - down * down;
            return rest >= 0 ? MathF.Sqrt(rest * _aspectSquared) : -1;
        }

        /// <summary>A little under (r + 1/2)^2, so that a radius of 1 still cuts its corner. It is never 0, since it is divided by.</summary>
        private static double Squared(double radius) => double.MaxNative(radius * (radius + 0.8), 1e-9);
    }
}
