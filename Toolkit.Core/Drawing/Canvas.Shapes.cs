using System.Numerics;

namespace Toolkit.Core;

public sealed partial class Canvas
{
    /// <summary>Draws a line between two pixels, both included. A level or upright line of width 1 lights exactly one row or column.</summary>
    public void DrawLine(double x0, double y0, double x1, double y1, byte gray = 255, double width = 1)
    {
        if (!double.IsFinite(x0 + y0 + x1 + y1 + width) || width <= 0 || State.Clip.IsEmpty)
            return;
        if (width <= 1)
            LineShape.DrawThin(this, x0, y0, x1, y1, gray);
        else
            LineShape.DrawThick(this, x0, y0, x1, y1, width, gray);
    }

    /// <summary>Fills a circle round a pixel. It is 2 x radius + 1 pixels across.</summary>
    public void FillCircle(double x, double y, double radius, byte gray = 255) =>
        RoundShape.Circle(x, y, radius, double.PositiveInfinity).Draw(this, gray);

    /// <summary>Outlines a circle round a pixel. A wider outline grows inward.</summary>
    public void DrawCircle(double x, double y, double radius, byte gray = 255, double width = 1) =>
        RoundShape.Circle(x, y, radius, width).Draw(this, gray);

    /// <summary>Draws part of a circle's outline. A width above the radius gives a pie slice.</summary>
    /// <param name="x">The centre's column.</param>
    /// <param name="y">The centre's row.</param>
    /// <param name="radius">The outer radius.</param>
    /// <param name="startDegrees">Where it starts, clockwise from twelve o'clock.</param>
    /// <param name="sweepDegrees">How far it goes; negative is anticlockwise.</param>
    /// <param name="gray">The gray to draw in.</param>
    /// <param name="width">The width, which grows inward.</param>
    public void DrawArc(double x, double y, double radius, double startDegrees, double sweepDegrees, byte gray = 255, double width = 1)
    {
        if (!double.IsFinite(startDegrees) || !(Math.Abs(sweepDegrees) > 0))
            return;
        RoundShape.Circle(x, y, radius, width).Draw(this, gray, Math.Abs(sweepDegrees) >= 360 ? null : new Sector(startDegrees, sweepDegrees));
    }

    /// <summary>Outlines a closed polygon with one-pixel lines between the pixels named.</summary>
    public void DrawPolygon(ReadOnlySpan<Vector2> points, byte gray = 255)
    {
        for (int i = 0; i < points.Length; i++)
        {
            Vector2 from = points[i],
                to = points[(i + 1) % points.Length];
            DrawLine(from.X, from.Y, to.X, to.Y, gray);
        }
    }

    /// <summary>Fills a polygon by the even-odd rule. Points are pixel corners, so (0,0) to (4,4) covers 4 by 4 pixels.</summary>
    public void FillPolygon(ReadOnlySpan<Vector2> points, byte gray = 255) => PolygonShape.Fill(this, points, gray);

    /// <summary>The pixels in the clip from one position to another, both rounded outward. Empty for NaN.</summary>
    internal Rect Visible(double left, double top, double right, double bottom)
    {
        Rect clip = State.Clip;
        (left, top) = (Math.Max(Math.Floor(left), clip.X), Math.Max(Math.Floor(top), clip.Y));
        (right, bottom) = (Math.Min(Math.Ceiling(right) + 1, clip.Right), Math.Min(Math.Ceiling(bottom) + 1, clip.Bottom));
        return left < right && top < bottom ? Rect.FromEdges((int)left, (int)top, (int)right, (int)bottom) : default;
    }

    /// <summary>A share of a pixel as a byte: all or nothing on a 1-bit panel.</summary>
    internal byte Coverage(double share) =>
        IsSmooth ? (byte)(share > 0 ? Math.Min(share, 1) * 255 + 0.5 : 0)
        : share >= 0.5 ? (byte)255
        : (byte)0;
}
