namespace Toolkit.Core;

// Lines and round shapes. They are placed on pixels.
public sealed partial class Canvas
{
    /// <summary>Draws a line between two pixels, both included. A level or upright line of width 1 lights exactly one row or column.</summary>
    public void DrawLine(double x0, double y0, double x1, double y1, byte gray = 255, double width = 1)
    {
        if (!double.IsFinite(x0 + y0 + x1 + y1 + width) || width <= 0 || State.Clip.IsEmpty)
            return;
        if (width <= 1)
        {
            ThinLine.Draw(BrushOf(gray), State.OriginX + x0, State.OriginY + y0, State.OriginX + x1, State.OriginY + y1);
            return;
        }
        double x = State.OriginX + ThickLine.Centring(width);
        double y = State.OriginY + ThickLine.Centring(width);
        ThickLine.Draw(BrushOf(gray), new Segment(x + x0, y + y0, x + x1, y + y1), width);
    }

    /// <summary>Fills a circle round a pixel. It is 2 x radius + 1 pixels across.</summary>
    public void FillCircle(double x, double y, double radius, byte gray = 255) => DrawCircle(x, y, radius, gray, RoundShape.Filled);

    /// <summary>Outlines a circle round a pixel. A wider outline grows inward.</summary>
    public void DrawCircle(double x, double y, double radius, byte gray = 255, double width = 1)
    {
        if (CanDrawRound(x, y, radius, width))
            RoundShape.DrawCircle(BrushOf(gray), State.OriginX + x, State.OriginY + y, radius, width);
    }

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
        if (Math.Abs(sweepDegrees) >= 360)
            DrawCircle(x, y, radius, gray, width);
        else if (CanDrawRound(x, y, radius, width))
            RoundShape.DrawArc(BrushOf(gray), State.OriginX + x, State.OriginY + y, radius, width, startDegrees, sweepDegrees);
    }

    /// <summary>Fills an ellipse round a pixel. It is 2 x radius + 1 pixels across each way.</summary>
    public void FillEllipse(double x, double y, double radiusX, double radiusY, byte gray = 255) =>
        DrawEllipse(x, y, radiusX, radiusY, gray, RoundShape.Filled);

    /// <summary>Outlines an ellipse round a pixel. A wider outline grows inward.</summary>
    public void DrawEllipse(double x, double y, double radiusX, double radiusY, byte gray = 255, double width = 1)
    {
        if (!CanDrawRound(x, y, radiusX, width) || !CanDrawRound(x, y, radiusY, width))
            return;
        if (radiusX == radiusY)
        {
            DrawCircle(x, y, radiusX, gray, width);
            return;
        }
        if (!HasSmoothEdges)
        {
            RoundShape.DrawHardEllipse(BrushOf(gray), State.OriginX + x, State.OriginY + y, radiusX, radiusY, width);
            return;
        }

        Vertex centre = Origin + new Vertex(x + 0.5, y + 0.5);
        radiusX = Whole.Near(radiusX) + 0.5;
        radiusY = Whole.Near(radiusY) + 0.5;
        Outline outline = NewOutline();
        Curves.AddEllipse(outline, centre, radiusX, radiusY, isHole: false);
        if (width < Math.Min(radiusX, radiusY))
            Curves.AddEllipse(outline, centre, radiusX - width, radiusY - width, isHole: true);
        Fill(outline, FillRule.EvenOdd, gray);
    }

    private bool CanDrawRound(double x, double y, double radius, double width) =>
        radius >= 0 && width > 0 && double.IsFinite(x + y + radius) && !State.Clip.IsEmpty;
}
