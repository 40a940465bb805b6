namespace Toolkit.Scenes;

/// <summary>Draws a rectangle, an ellipse, a polygon or a line, turned and scaled by its object's transform.</summary>
public sealed class ShapeRenderer : Renderer2D
{
    /// <summary>The straight pieces that stand for a quarter of a turned curve.</summary>
    private const int CornerSteps = 8;

    private readonly Kind _kind;

    /// <summary>Empty but for a polygon or a line.</summary>
    private readonly Vector2[] _points = [];
    private readonly Vector2[] _placed = [];
    private readonly Bounds _pointBounds;

    private ShapeRenderer(Kind kind, Vector2 size)
    {
        _kind = kind;
        Size = size;
    }

    private ShapeRenderer(Kind kind, ReadOnlySpan<Vector2> points)
    {
        if (points.Length < 2)
            throw new ArgumentException("A polygon or a line needs at least two points.", nameof(points));
        _kind = kind;
        _pointBounds = new Bounds(points[0], points[0]);
        foreach (Vector2 point in points)
            _pointBounds = _pointBounds.Union(new Bounds(point, point));
        _points = [.. points];
        _placed = new Vector2[points.Length];
        Size = _pointBounds.Size;
    }

    private enum Kind
    {
        Rectangle,
        Ellipse,
        Polygon,
        Line,
    }

    /// <summary>The width and height. Changing a polygon's or line's stretches it.</summary>
    public Vector2 Size { get; set => SetAndRepaint(ref field, value); }

    /// <summary>The radius of a rectangle's corners.</summary>
    public double CornerRadius { get; set => SetAndRepaint(ref field, value > 0 ? value : 0); }

    /// <summary>The gray to draw in.</summary>
    public byte Gray { get; set => SetAndRepaint(ref field, value); } = 255;

    /// <summary>
    /// The width of its edge in pixels of the view, up to 64. At 0 it is filled, and a line is one pixel wide.
    /// </summary>
    public int StrokeWidth { get; set => SetAndRepaint(ref field, Errors.InRange(value, 0, 64)); }

    internal override int Margin => 2 + StrokeWidth / 2;

    /// <inheritdoc/>
    protected override Bounds LocalBounds =>
        _points.Length == 0 ? Bounds.Around(default, Size) : new(_pointBounds.Min * Stretch, _pointBounds.Max * Stretch);

    private Vector2 Stretch
    {
        get
        {
            Vector2 own = _pointBounds.Size;
            return new Vector2(own.X > 0 ? Size.X / own.X : 1, own.Y > 0 ? Size.Y / own.Y : 1);
        }
    }

    private bool IsUprightBox => _points.Length == 0 && ToView is ({ M12: 0, M21: 0 } or { M11: 0, M22: 0 });

    /// <summary>A rectangle round its object's position.</summary>
    public static ShapeRenderer Rectangle(double width, double height, double cornerRadius = 0) =>
        new(Kind.Rectangle, new Vector2((float)width, (float)height)) { CornerRadius = cornerRadius };

    /// <summary>A circle round its object's position.</summary>
    public static ShapeRenderer Circle(double radius) => Ellipse(2 * radius, 2 * radius);

    /// <summary>An ellipse round its object's position.</summary>
    public static ShapeRenderer Ellipse(double width, double height) =>
        new(Kind.Ellipse, new Vector2((float)width, (float)height));

    /// <summary>A closed shape through points in its object's coordinates.</summary>
    public static ShapeRenderer Polygon(params ReadOnlySpan<Vector2> points) => new(Kind.Polygon, points);

    /// <summary>An open line through points in its object's coordinates.</summary>
    public static ShapeRenderer Line(params ReadOnlySpan<Vector2> points) => new(Kind.Line, points);

    /// <inheritdoc/>
    protected override void Draw(Canvas canvas, Matrix3x2 toView)
    {
        if (IsUprightBox)
        {
            DrawUpright(canvas);
        }
        else if (_points.Length > 0)
        {
            for (int i = 0; i < _points.Length; i++)
                _placed[i] = Exact.Apply(toView, _points[i] * Stretch);
            DrawOutline(canvas, _placed);
        }
        else
        {
            DrawTurned(canvas, toView);
        }
    }

    private protected override Rect Cover()
    {
        if (Size is not { X: >= 0, Y: >= 0 })
            return default;
        return IsUprightBox ? UprightBox() : base.Cover();
    }

    /// <summary>The size is rounded apart from the position, so it is the same wherever the shape is.</summary>
    private Rect UprightBox()
    {
        Vector2 size = Exact.Snap(LocalBounds.Transformed(ToView with { Translation = default }).Size);
        if (!float.IsFinite(size.X + size.Y))
            return default;
        Vector2 corner = ToView.Translation + Exact.Snap(-size / 2);
        return Exact.Covering(new Bounds(corner, corner + size));
    }

    private void DrawUpright(Canvas canvas)
    {
        Rect box = UprightBox();
        float scale = MathF.Min(MathF.Abs(ToView.M11 + ToView.M12), MathF.Abs(ToView.M21 + ToView.M22));
        int radius = Math.Min(Exact.Pixel((float)CornerRadius * scale), Math.Min(box.Width, box.Height) / 2);
        (double radiusX, double radiusY) = ((box.Width - 1) / 2.0, (box.Height - 1) / 2.0);
        switch (_kind, StrokeWidth)
        {
            case (Kind.Rectangle, 0):
                canvas.FillRect(box, Gray, radius);
                break;
            case (Kind.Rectangle, _):
                canvas.DrawRect(box, Gray, radius, StrokeWidth);
                break;
            case (_, 0):
                canvas.FillEllipse(box.X + radiusX, box.Y + radiusY, radiusX, radiusY, Gray);
                break;
            default:
                canvas.DrawEllipse(box.X + radiusX, box.Y + radiusY, radiusX, radiusY, Gray, StrokeWidth);
                break;
        }
    }

    /// <summary>Both kinds are a box with rounded corners: an ellipse's corners meet.</summary>
    private void DrawTurned(Canvas canvas, in Matrix3x2 toView)
    {
        Vector2 half = Size / 2;
        Vector2 radius = _kind == Kind.Ellipse ? half : new Vector2(Math.Min((float)CornerRadius, Math.Min(half.X, half.Y)));
        int steps = radius == default ? 0 : CornerSteps;
        Span<Vector2> points = stackalloc Vector2[4 * (steps + 1)];
        for (int i = 0; i < points.Length; i++)
        {
            (int corner, int step) = Math.DivRem(i, steps + 1);
            (float sin, float cos) = Exact.SinCos(90.0 * corner + 90.0 * step / CornerSteps);
            Vector2 side = new(corner is 0 or 3 ? 1 : -1, corner < 2 ? 1 : -1);
            points[i] = Exact.Apply(toView, (half - radius) * side + radius * new Vector2(cos, sin));
        }
        DrawOutline(canvas, points);
    }

    private void DrawOutline(Canvas canvas, Span<Vector2> points)
    {
        if (StrokeWidth == 0 && _kind != Kind.Line)
            canvas.FillPolygon(points, Gray);
        else
            canvas.DrawPolyline(points, Gray, Math.Max(1, StrokeWidth), closed: _kind != Kind.Line);
    }
}
