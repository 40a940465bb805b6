namespace Toolkit.Widgets;

/// <summary>
/// A column or row that scrolls when it is longer than its room, and grows to fill that. It keeps the focused widget in
/// view. Where it has no control to show, input scrolls it a line at a time, so that all of its text can be read.
/// </summary>
public sealed partial class ScrollView : Container
{
    private readonly Flex _content;
    private readonly bool _horizontal;
    private readonly GlidingOffset _scroll;
    private int _shownOffset;

    /// <summary>Creates an empty column.</summary>
    public ScrollView()
        : this(FlexDirection.Column) { }

    /// <summary>Creates an empty column, or a row that scrolls sideways.</summary>
    public ScrollView(FlexDirection direction)
    {
        Grow = 1;
        FocusableWhenEmpty = true;
        _horizontal = direction == FlexDirection.Row;
        _content = AddPart<Flex>(_horizontal ? new Row() : new Column());
        _scroll = new GlidingOffset(this);
        Content = _content;
    }

    /// <summary>The room between neighbours.</summary>
    public int Gap
    {
        get => _content.Gap;
        set => _content.Gap = value;
    }

    /// <summary>The pixels scrolled off the start. It is kept within the content at each layout.</summary>
    public int Offset
    {
        get => (int)_scroll.Target;
        set => ScrollTo(value, glide: false);
    }

    private int ViewLength => Along(ContentSize);

    private int ContentLength => Along(_content.Bounds.Size);

    private int Excess => Math.Max(0, ContentLength - ViewLength);

    /// <inheritdoc/>
    protected override void Draw(Canvas canvas)
    {
        if (_horizontal)
            Marks.ScrollBarAcross(canvas, ContentSize, _shownOffset, ContentLength, Foreground, RightToLeft);
        else
            Marks.ScrollBar(canvas, ContentSize, _shownOffset, ContentLength, Foreground, RightToLeft);
    }

    /// <inheritdoc/>
    protected override Size MeasureChildren(Size available, LayoutChildren children)
    {
        Size size = base.MeasureChildren(_horizontal ? available with { Width = Unbounded } : available, children);
        return _horizontal ? size with { Height = size.Height + Marks.ScrollBarWidth } : size;
    }

    /// <inheritdoc/>
    protected override void ArrangeChildren(Size size, LayoutChildren children)
    {
        LayoutChild content = children[_content];
        int breadth = _horizontal ? size.Height : size.Width;
        int length = WantedLength(content, breadth);
        if (length > Along(size))
        {
            breadth = Math.Max(0, breadth - Marks.ScrollBarRoom(Along(size)));
            length = WantedLength(content, breadth);
        }
        length = Math.Max(length, Along(size));

        int excess = length - Along(size);
        if (Along(size) > 0 && Offset > excess)
            _scroll.MoveTo(excess, longest: 0);
        SetAndRepaint(ref _shownOffset, (int)Math.Min(_scroll.Advance(), excess));

        Rect bounds = _horizontal ? new Rect(-_shownOffset, 0, length, breadth) : new Rect(0, -_shownOffset, breadth, length);
        bool resized = _content.Bounds.Size != bounds.Size;
        content.PlaceExactly(bounds);
        if (!resized)
            return;
        MarkDirtyRepaint();
        OfferText();
    }

    private int Along(Size size) => _horizontal ? size.Width : size.Height;

    private int WantedLength(LayoutChild content, int breadth) =>
        _horizontal
            ? content.Measure(new Size(Unbounded, breadth), Dimensions.Width).Width
            : content.Measure(new Size(breadth, Unbounded), Dimensions.Height).Height;

    private void ScrollTo(int offset, bool glide)
    {
        MarkDirtyLayout();
        _scroll.MoveTo(Bounded(offset), glide ? ViewLength : 0);
    }
}
