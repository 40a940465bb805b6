namespace Toolkit.Widgets;

public abstract partial class Widget
{
    /// <summary>The most that <see cref="Grow"/> and <see cref="Shrink"/> can be.</summary>
    internal const int MaxShare = 1000;

    private bool _hidden;

    /// <summary>A fixed width, with padding and border. Null fits the content.</summary>
    public int? Width
    {
        get => field ?? ThemeStyle.Width;
        set => SetPlacement(ref field, Bounded(value));
    }

    /// <summary>A fixed height, with padding and border. Null fits the content.</summary>
    public int? Height
    {
        get => field ?? ThemeStyle.Height;
        set => SetPlacement(ref field, Bounded(value));
    }

    /// <summary>The least width.</summary>
    public int MinWidth
    {
        get => field > 0 ? field : ThemeStyle.MinWidth ?? 0;
        set => SetPlacement(ref field, Bounded(value));
    }

    /// <summary>The least height.</summary>
    public int MinHeight
    {
        get => field > 0 ? field : ThemeStyle.MinHeight ?? 0;
        set => SetPlacement(ref field, Bounded(value));
    }

    /// <summary>The greatest width.</summary>
    public int MaxWidth
    {
        get => field < Unbounded ? field : ThemeStyle.MaxWidth ?? Unbounded;
        set => SetPlacement(ref field, Bounded(value));
    } = Unbounded;

    /// <summary>The greatest height.</summary>
    public int MaxHeight
    {
        get => field < Unbounded ? field : ThemeStyle.MaxHeight ?? Unbounded;
        set => SetPlacement(ref field, Bounded(value));
    } = Unbounded;

    /// <summary>Above 0, the widget takes this share of the room that the others leave in its row or column, whatever its content.</summary>
    public int Grow
    {
        get => ThemeStyle.Grow ?? field;
        set => SetPlacement(ref field, Math.Clamp(value, 0, MaxShare));
    }

    /// <summary>How readily it gives way when room is short. Null is 1 in a row, unless it has a <see cref="Width"/>, and 0 in a column.</summary>
    public int? Shrink
    {
        get => field ?? ThemeStyle.Shrink;
        set => SetPlacement(ref field, value is { } shrink ? Math.Clamp(shrink, 0, MaxShare) : null);
    }

    /// <summary>Where it sits across its row or column, in place of the parent's <see cref="Flex.Align"/>.</summary>
    public Alignment? AlignSelf
    {
        get => field ?? ThemeStyle.AlignSelf;
        set => SetPlacement(ref field, value);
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
