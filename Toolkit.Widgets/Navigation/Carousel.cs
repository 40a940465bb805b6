namespace Toolkit.Widgets;

/// <summary>
/// Shows one of its children at a time, and turns to the next by input or by time. It grows to fill its room.
/// The other pages stay in the tree, so their data keeps coming, but they draw nothing. A page that is not visible is skipped.
/// </summary>
public sealed class Carousel : Container
{
    private const int IndicatorHeight = 4;

    private readonly PageChange _change;
    private readonly List<Widget> _pages = [];
    private Widget? _current;

    /// <summary>The index of the current page, which is still known after it has been removed.</summary>
    private int _place;
    private ScheduledItem? _turning;
    private (int Index, int Count) _indicator;

    /// <summary>Creates an empty carousel.</summary>
    public Carousel()
    {
        Grow = 1;
        Focusable = true;
        _change = new PageChange(this);
    }

    /// <summary>The index of the child that shows, or -1 when there is none.</summary>
    public int Index
    {
        get => _current is null ? -1 : ChildList.IndexOf(_current);
        set
        {
            if (ChildList.Count > 0)
                TurnTo(ChildList[Math.Clamp(value, 0, ChildList.Count - 1)], value > Index ? 1 : -1);
        }
    }

    /// <summary>How pages change.</summary>
    public Transition Transition { get; set; }

    /// <summary>A transition of your own, in place of <see cref="Transition"/>.</summary>
    public PageTransition? CustomTransition { get; set; }

    /// <summary>How long each page stays. Null turns only by input. It waits while the focus is on a page's control.</summary>
    public TimeSpan? Interval
    {
        get;
        set
        {
            ScheduledItem? turning = value is { } interval ? Schedule.Every(interval, TurnByTime).StartingIn(interval) : null;
            _turning?.Cancel();
            _turning = turning;
            field = value;
        }
    }

    /// <summary>Whether a row of dashes at the bottom shows which page this is.</summary>
    public bool ShowIndicator
    {
        get;
        set => SetAndRemeasure(ref field, value);
    } = true;

    internal bool CanTurn => Pages().Count > 1;

    /// <inheritdoc/>
    protected override void Draw(Canvas canvas)
    {
        (int index, int count) = _indicator;
        int pitch = Math.Clamp(ContentSize.Width / Math.Max(1, count), 2, 7),
            x = (ContentSize.Width - count * pitch) / 2 + 1,
            y = ContentSize.Height - 1;
        for (int i = 0; ShowIndicator && count > 1 && i < count; i++, x += pitch)
        {
            if (i == (RightToLeft ? count - 1 - index : index))
                canvas.FillRect(new Rect(x, y - 1, Math.Max(1, pitch - 2), 2), Foreground);
            else
                canvas.FillRect(new Rect(x + 1, y, Math.Max(1, pitch - 4), 1), canvas.IsSmooth ? Marks.Faint(Foreground) : Foreground);
        }
    }

    /// <inheritdoc/>
    protected override bool OnInput(InputKey key)
    {
        int step = FocusPolicy.StepOf(key, this);
        bool sideways = key is InputKey.Left or InputKey.Right;
        if (step == 0 || !CanTurn)
            return false;

        // A knob goes through a page's controls before it turns the page, and leaves the carousel after the last page.
        if (!sideways && FocusTargets is [_, ..] targets && !targets[step > 0 ? ^1 : 0].IsFocused)
            return false;
        bool wraps = _current == _pages[step > 0 ? ^1 : 0];
        Turn(step);
        Focus();
        if (Interval is { } interval)
            _turning!.StartingIn(interval);
        if (!sideways && wraps)
            LeaveFocus(forward: step > 0);
        return true;
    }

    /// <inheritdoc/>
    protected override void OnChildrenChanged()
    {
        _change.Finish();
        if (_current?.Parent != this)
            _current = PageNear(_place);
        ShowOnlyCurrent();
    }

    /// <inheritdoc/>
    protected override Size MeasureChildren(Size available, LayoutChildren children)
    {
        Size size = base.MeasureChildren(available, children);
        return size with { Height = size.Height + (ShowIndicator ? IndicatorHeight : 0) };
    }

    /// <inheritdoc/>
    protected override void ArrangeChildren(Size size, LayoutChildren children)
    {
        if (Pages().Count > 0 && _current?.Visible == false)
        {
            _current = PageNear(Index);
            ShowOnlyCurrent();
        }
        SetAndRepaint(ref _indicator, (_pages.IndexOf(_current!), _pages.Count));
        base.ArrangeChildren(size with { Height = Math.Max(0, size.Height - (ShowIndicator ? IndicatorHeight : 0)) }, children);
    }

    private List<Widget> Pages()
    {
        _pages.Clear();
        foreach (Widget page in ChildList)
        {
            if (page.Visible)
                _pages.Add(page);
        }
        return _pages;
    }

    private void TurnByTime()
    {
        if (CanTurn && Screen!.Focused?.IsInside(_current!) != true)
            Turn(1, byTime: true);
    }

    private void Turn(int step, bool byTime = false) =>
        TurnTo(_pages[(_pages.IndexOf(_current!) + step + _pages.Count) % _pages.Count], step, byTime);

    private void TurnTo(Widget page, int direction, bool byTime = false)
    {
        if (page == _current)
            return;
        MarkDirtyLayout();
        _change.Finish();
        Widget leaving = _current!;
        _current = page;
        _place = Index;
        _change.Start(leaving, page, CustomTransition ?? PageTransition.For(Transition), direction, ShowOnlyCurrent, routine: byTime);
    }

    /// <summary>In place of a page that has gone: the next one, or at the end the one before.</summary>
    private Widget? PageNear(int index) =>
        Children.Skip(index).FirstOrDefault(page => page.Visible)
        ?? Children.LastOrDefault(page => page.Visible)
        ?? (Children.Count > 0 ? Children[0] : null);

    private void ShowOnlyCurrent()
    {
        foreach (Widget page in ChildList)
        {
            page.Inert = page != _current;
            page.Concealed = page != _current;
        }
        if (_current?.Parent == this)
            _place = Index;
    }
}
