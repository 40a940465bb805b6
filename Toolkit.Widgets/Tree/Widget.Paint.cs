using System.Runtime.CompilerServices;

namespace Toolkit.Widgets;

public abstract partial class Widget
{
    /// <summary>With fewer children than this, testing each against the clip is quicker than a search.</summary>
    private const int FewestChildrenToIndex = 12;

    private bool _visible = true;
    private bool _concealed;
    private int _alpha = 255;
    private Point _translation;
    private PaintIndex? _paintIndex;
    private Appointment? _repaint;

    /// <summary>Moves it from where the layout put it, without moving anything else. For animation.</summary>
    public Point Translation
    {
        get => _translation;
        set
        {
            if ((value = Bounded(value)) == _translation)
                return;
            Move(value);
            Parent?._paintIndex = null;
        }
    }

    /// <summary>How strongly it and its children show, from 0 to 1.</summary>
    public double Opacity
    {
        get => _alpha / 255.0;
        set => SetAndRepaint(ref _alpha, value > 0 ? (int)(Math.Min(value, 1) * 255 + 0.5) : 0);
    }

    /// <summary>The only part of it that is drawn, from its top left corner. Null is all of it. For wipes.</summary>
    public Rect? Clip
    {
        get;
        set => SetAndRepaint(ref field, value?.Intersect(new Rect(0, 0, Unbounded, Unbounded)));
    }

    /// <summary>Whether it is laid out but not drawn, as a carousel's other pages are. Leaving its parent resets it.</summary>
    public bool Concealed
    {
        get => _concealed;
        set
        {
            if (value == _concealed)
                return;
            MarkDirtyRepaint();
            SetAndRepaint(ref _concealed, value);
        }
    }

    internal Rect Drawn => _bounds.Offset(_translation.X, _translation.Y);

    /// <summary>Asks for the whole widget to be drawn again in the next frame.</summary>
    public void MarkDirtyRepaint() => Damage(new Rect(_bounds.Size));

    /// <summary>Asks for a part of the content to be drawn again, in the coordinates of <see cref="Draw"/>.</summary>
    public void MarkDirtyRepaint(Rect part) => Damage(part.Intersect(new Rect(ContentSize)).Offset(_inset.Left, _inset.Top));

    /// <summary>
    /// Draws the content, from (0, 0) to <see cref="ContentSize"/>. The canvas is clipped to the part that needs it,
    /// so this may be called several times a frame, and must draw the same each time.
    /// </summary>
    protected virtual void Draw(Canvas canvas) { }

    /// <summary>
    /// Asks for another repaint after some of the screen's unscaled time; zero is the next frame.
    /// Call it from <see cref="Draw"/>, so that an animation which is hidden or asleep wakes nobody.
    /// </summary>
    protected void RepaintAfter(TimeSpan delay)
    {
        CheckThread();
        if (Screen is not { } screen)
            return;
        _repaint ??= new Appointment(MarkDirtyRepaint);
        screen.Agenda.Scheduled.Book(_repaint, Uptime.After(screen.Time.UnscaledTicks, Math.Max(1, delay.Ticks)));
    }

    /// <summary>Where it is drawn, in the content of an ancestor, or on the surface when that is null.</summary>
    public Rect BoundsIn(Widget? ancestor)
    {
        Rect rect = Drawn;
        for (Widget? parent = Parent; parent is not null && parent != ancestor; parent = parent.Parent)
        {
            rect = rect.Offset(parent.Drawn.X + parent._inset.Left, parent.Drawn.Y + parent._inset.Top);
        }
        return rect;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal void Paint(Canvas canvas, in PaintArea parent)
    {
        int x = _bounds.X + _translation.X,
            y = _bounds.Y + _translation.Y;
        if (y < parent.Bottom && y + _bounds.Height > parent.Top && x < parent.Right && x + _bounds.Width > parent.Left && _visible && !_concealed)
            PaintVisible(canvas, parent, x, y);
    }

    /// <summary>Draws the background and border, before <see cref="Draw"/>. The box is the whole widget, with its padding.</summary>
    protected virtual void DrawFrame(Canvas canvas, Rect box)
    {
        if (_style.Background is { } background)
            canvas.FillRect(box, background, _style.CornerRadius);
        if (_style.BorderWidth > 0)
            canvas.DrawRect(box, _style.BorderColor ?? _style.Foreground, _style.CornerRadius, _style.BorderWidth);
    }

    private void PaintVisible(Canvas canvas, in PaintArea parent, int x, int y)
    {
        var area = new PaintArea(parent, x, y, _bounds.Width, _bounds.Height, _alpha);
        if (Clip is { } clip)
        {
            var part = new PaintArea(area, clip.X, clip.Y, clip.Width, clip.Height, 255);
            area = new PaintArea(part, -clip.X, -clip.Y, _bounds.Width, _bounds.Height, 255);
        }
        if (area.IsEmpty)
            return;
        area.ApplyTo(canvas);
        PaintFrame(canvas);
        if ((_inset.Left | _inset.Top | _inset.Right | _inset.Bottom) == 0)
        {
            area.ApplyTo(canvas);
            PaintContent(canvas, area);
        }
        else if (new PaintArea(area, _inset.Left, _inset.Top, ContentSize.Width, ContentSize.Height, 255) is { IsEmpty: false } content)
        {
            content.ApplyTo(canvas);
            PaintContent(canvas, content);
        }
        if (!IsStale)
            return;
        area.ApplyTo(canvas);
        Marks.Stale(canvas, _bounds.Size);
    }

    private void PaintFrame(Canvas canvas)
    {
        try
        {
            DrawFrame(canvas, new Rect(_bounds.Size));
        }
        catch (Exception error) when (Screen is not null)
        {
            Screen.Report(error, this);
        }
    }

    private void PaintContent(Canvas canvas, in PaintArea area)
    {
        try
        {
            Draw(canvas);
        }
        catch (Exception error) when (Screen is not null)
        {
            Screen.Report(error, this);
        }
        List<Widget> children = ChildList;
        (int first, int end) = children.Count < FewestChildrenToIndex ? (0, children.Count) : (_paintIndex ??= PaintIndex.For(this)).Find(area.Clip);
        for (int i = first; i < end && i < children.Count; i++)
            children[i].Paint(canvas, area);
    }

    private void Move(Point translation)
    {
        // A short move damages one rectangle round both places, which is half the work of two.
        long stepX = Math.Abs((long)translation.X - _translation.X);
        long stepY = Math.Abs((long)translation.Y - _translation.Y);
        if (Parent is not { } parent || !_visible || _concealed || 4 * stepX > _bounds.Width || 4 * stepY > _bounds.Height)
        {
            MarkDirtyRepaint();
            SetAndRepaint(ref _translation, translation);
            return;
        }
        int left = parent._inset.Left + _bounds.X + Math.Min(translation.X, _translation.X);
        int top = parent._inset.Top + _bounds.Y + Math.Min(translation.Y, _translation.Y);
        parent.Damage(new Rect(left, top, _bounds.Width + (int)stepX, _bounds.Height + (int)stepY));
        _translation = translation;
    }

    private void Damage(Rect rect)
    {
        if (Screen is not { } screen)
            return;
        screen.CheckThread(this);
        int left = rect.X,
            top = rect.Y,
            right = rect.Right,
            bottom = rect.Bottom;
        for (Widget? widget = this; widget is not null; widget = widget.Parent)
        {
            int x = widget._bounds.X + widget._translation.X,
                y = widget._bounds.Y + widget._translation.Y;
            if (widget.Parent is { } parent)
                (x, y) = (x + parent._inset.Left, y + parent._inset.Top);
            (left, top) = (Math.Max(left, 0) + x, Math.Max(top, 0) + y);
            (right, bottom) = (Math.Min(right, widget._bounds.Width) + x, Math.Min(bottom, widget._bounds.Height) + y);
            if (left >= right || top >= bottom || !widget._visible || widget._concealed)
                return;
        }
        screen.AddDamage(Rect.FromEdges(left, top, right, bottom));
    }
}
