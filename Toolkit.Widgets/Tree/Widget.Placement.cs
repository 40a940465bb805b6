namespace Toolkit.Widgets;

public abstract partial class Widget
{
    /// <summary>The most that <see cref="Grow"/> and <see cref="Shrink"/> can be.</summary>
    internal const int MaxShare = 1000;

    private Placement _ownPlacement = new();
    private Placement _placement = new();
    private bool _hidden;

    /// <summary>A fixed width, with padding and border. Null fits the content.</summary>
    public int? Width
    {
        get => _placement.Width;
        set => SetOwn(ref _ownPlacement.Width, Bounded(value));
    }

    /// <summary>A fixed height, with padding and border. Null fits the content.</summary>
    public int? Height
    {
        get => _placement.Height;
        set => SetOwn(ref _ownPlacement.Height, Bounded(value));
    }

    /// <summary>The least width.</summary>
    public int MinWidth
    {
        get => _placement.MinWidth;
        set => SetOwn(ref _ownPlacement.MinWidth, Bounded(value));
    }

    /// <summary>The least height.</summary>
    public int MinHeight
    {
        get => _placement.MinHeight;
        set => SetOwn(ref _ownPlacement.MinHeight, Bounded(value));
    }

    /// <summary>The greatest width.</summary>
    public int MaxWidth
    {
        get => _placement.MaxWidth;
        set => SetOwn(ref _ownPlacement.MaxWidth, Bounded(value));
    }

    /// <summary>The greatest height.</summary>
    public int MaxHeight
    {
        get => _placement.MaxHeight;
        set => SetOwn(ref _ownPlacement.MaxHeight, Bounded(value));
    }

    /// <summary>Above 0, the widget takes this share of the room that the others leave in its row or column, whatever its content.</summary>
    public int Grow
    {
        get => _placement.Grow;
        set => SetOwn(ref _ownPlacement.Grow, Math.Clamp(value, 0, MaxShare));
    }

    /// <summary>How readily it gives way when room is short. Null is 1 in a row, unless it has a <see cref="Width"/>, and 0 in a column.</summary>
    public int? Shrink
    {
        get => _placement.Shrink;
        set => SetOwn(ref _ownPlacement.Shrink, value is { } shrink ? Math.Clamp(shrink, 0, MaxShare) : null);
    }

    /// <summary>Where it sits across its row or column, in place of the parent's <see cref="Flex.Align"/>.</summary>
    public Alignment? AlignSelf
    {
        get => _placement.AlignSelf;
        set => SetOwn(ref _ownPlacement.AlignSelf, value);
    }

    /// <summary>Takes it out of its row, column or grid, and puts its top left here in the parent's content.</summary>
    public Point? Position
    {
        get;
        set => SetPlacement(ref field, value is { } at ? Bounded(at) : null);
    }

    /// <summary>
    /// Whether it is drawn and takes room. It reads false too while a theme's rule hides it. Its schedule, bindings and
    /// behaviours run either way.
    /// </summary>
    public bool Visible
    {
        get => _visible;
        set
        {
            if (value != _hidden)
                return;
            Set(ref _hidden, !value);
            SyncVisible();
        }
    }

    private static int? Bounded(int? length) => length is { } value ? Bounded((long)value) : null;

    private static int Bounded(int length) => Bounded((long)length);

    private static Point Bounded(Point at) => new(Math.Clamp(at.X, -Unbounded, Unbounded), Math.Clamp(at.Y, -Unbounded, Unbounded));

    private void SetPlacement<T>(ref T field, T value)
    {
        if (Set(ref field, value))
            Parent?.MarkDirtyLayout();
    }

    private void SetOwn<T>(ref T field, T value)
    {
        if (!Set(ref field, value))
            return;
        _placement = _ownPlacement.With(ThemeStyle);
        Parent?.MarkDirtyLayout();
    }

    private void SyncVisible()
    {
        bool visible = !_hidden && ThemeStyle.Visible != false;
        if (visible == _visible)
            return;
        MarkDirtyRepaint();
        SetPlacement(ref _visible, visible);
        MarkDirtyRepaint();
        Screen?.Focus.MarkStale();
    }
}
