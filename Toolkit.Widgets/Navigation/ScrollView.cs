namespace Toolkit.Widgets;

/// <summary>
/// A column that scrolls when it is taller than its room. It keeps the focused widget in view.
/// With nothing focusable inside, it takes the focus itself and input scrolls it. It grows to fill its room.
/// </summary>
public sealed class ScrollView : Container
{
    private readonly Column _content = [];
    private readonly Appointment _nextStep;
    private Glide _scroll;
    private int _shownOffset;

    /// <summary>Creates an empty view.</summary>
    public ScrollView()
    {
        Grow = 1;
        FocusableWhenEmpty = true;
        Content = AddPart(_content);
        _nextStep = new Appointment(MarkDirtyLayout);
    }

    /// <summary>The room between neighbours.</summary>
    public int Gap
    {
        get => _content.Gap;
        set => _content.Gap = value;
    }

    /// <summary>The pixels scrolled off the top. It is kept within the content at each layout.</summary>
    public int Offset
    {
        get => (int)_scroll.Target;
        set => ScrollTo(value, glide: false);
    }

    private int Excess => Math.Max(0, _content.Bounds.Height - ContentSize.Height);

    /// <inheritdoc/>
    protected override void Draw(Canvas canvas) => Marks.ScrollBar(canvas, ContentSize, _shownOffset, _content.Bounds.Height, Foreground);

    /// <inheritdoc/>
    protected override void OnDetached() => _nextStep.Cancel();

    /// <inheritdoc/>
    protected override bool OnInput(InputKey key)
    {
        if (!IsFocused || key.ListStep() == 0)
            return false;
        int target = Math.Clamp(Offset + key.ListStep() * Font.LineHeight, 0, Excess);
        bool atEnd = target == Offset;
        if (!atEnd || key == InputKey.Cycle)
            ScrollTo(atEnd ? 0 : target, glide: true);
        return !atEnd || (key == InputKey.Cycle && !CanLeave);
    }

    /// <inheritdoc/>
    protected internal override void Reveal(Widget descendant)
    {
        Rect box = descendant.BoundsIn(_content);

        // The first and last controls also bring in what lies beyond them, as far as they can and stay in view.
        int wanted = FocusTargets switch
        {
            [{ IsFocused: true }, ..] => 0,
            [.., { IsFocused: true }] => Excess,
            _ => Offset,
        };
        ScrollTo(Math.Min(Math.Max(wanted, box.Bottom - ContentSize.Height), box.Y), glide: true);
    }

    /// <inheritdoc/>
    protected override void ArrangeChildren(Size size, LayoutChildren children)
    {
        LayoutChild content = children[_content];
        int width = size.Width,
            height = content.Measure(new Size(width, Unbounded), Axes.Height).Height;
        if (height > size.Height)
            height = content.Measure(new Size(width = Math.Max(0, width - Marks.ScrollBarWidth), Unbounded), Axes.Height).Height;
        height = Math.Max(height, size.Height);

        long now = Screen!.Time.UnscaledTicks;
        int excess = height - size.Height;
        if (size.Height > 0 && Offset > excess)
            _scroll.MoveTo(excess, now, 0);
        if (_scroll.IsMoving(now))
            Screen.Agenda.Scheduled.Book(_nextStep, now + 1);
        SetAndRepaint(ref _shownOffset, (int)Math.Min(_scroll.At(now), excess));
        if (_content.Bounds.Size != new Size(width, height))
            MarkDirtyRepaint();
        content.PlaceExactly(new Rect(0, -_shownOffset, width, height));
    }

    private void ScrollTo(int offset, bool glide)
    {
        MarkDirtyLayout();
        _scroll.MoveTo(Bounded(offset), Screen?.Time.UnscaledTicks ?? 0, glide ? ContentSize.Height : 0);
    }
}
