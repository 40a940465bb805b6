namespace Toolkit.Widgets;

// While text between controls is being read, the content holds the focus, so that a press cannot reach a control that is out of view.
public sealed partial class ScrollView
{
    private readonly List<Widget> _controls = [];

    /// <summary>Whether the content took the focus where the view now is, rather than being entered at its start.</summary>
    private bool _keepsPlace;

    private int Line => _horizontal ? 2 * Font.LineHeight : Font.LineHeight;

    /// <inheritdoc/>
    protected override bool OnInput(InputKey key)
    {
        bool reading = IsFocused || _content.IsFocused;
        bool across = _horizontal ? key is InputKey.Up or InputKey.Down && !reading : key is InputKey.Left or InputKey.Right;
        int step = across ? 0 : FocusPolicy.StepOf(key, this);
        if (step == 0)
            return false;
        if (IsFocused)
            return ScrollAlone(key, step);
        if (!reading && !WouldSkipText(step))
            return false;
        if (!ScrollLine(step))
        {
            if (step < 0)
                return false;
            if (CanLeave)
            {
                LeaveFocus(forward: true);
                return true;
            }
            ScrollTo(0, glide: true);
        }
        FocusWhatShows(step);
        return true;
    }

    /// <inheritdoc/>
    protected internal override void Reveal(Widget descendant)
    {
        if (descendant == _content)
        {
            if (!_keepsPlace)
                ScrollTo(0, glide: true);
            _keepsPlace = false;
            return;
        }
        OfferText();

        // The first and last controls also bring in what lies beyond them, as far as they can and stay in view.
        int wanted = Controls() switch
        {
            _ when _keepsPlace => Offset,
            [{ IsFocused: true }, ..] => 0,
            [.., { IsFocused: true }] => Excess,
            _ => Offset,
        };
        _keepsPlace = false;
        (int start, int end) = Extent(descendant);
        ScrollTo(Math.Min(Math.Max(wanted, end - ViewLength), start), glide: true);
    }

    private bool ScrollAlone(InputKey key, int step)
    {
        if (ScrollLine(step))
            return true;

        // A lone button cannot go back, so it must find the text at its start next time.
        if (key == InputKey.Cycle)
            ScrollTo(0, glide: true);
        return key == InputKey.Cycle && !CanLeave;
    }

    private bool ScrollLine(int step)
    {
        int target = Math.Clamp(Offset + step * Line, 0, Excess);
        if (target == Offset)
            return false;
        ScrollTo(target, glide: true);
        return true;
    }

    /// <summary>Whether going to the next control, or out of the view, would pass over a line that has not been shown.</summary>
    private bool WouldSkipText(int step)
    {
        if (Screen?.Focused is not { } focused || ViewLength < Line)
            return false;
        if (FocusPolicy.Neighbour(focused, step, Controls()) is not { } next)
            return (step > 0 ? Excess - Offset : Offset) >= Line / 2 && Shows(focused);
        (int start, int end) = Extent(next);
        return step > 0 ? Math.Min(start, end - ViewLength) > Offset + ViewLength : start + ViewLength < Offset && end < Offset;
    }

    private void FocusWhatShows(int step)
    {
        Widget? focused = Screen!.Focused;
        if (focused != _content && Shows(focused!))
            return;
        List<Widget> controls = Controls();
        Widget target = (step > 0 ? controls.Find(Shows) : controls.FindLast(Shows)) ?? _content;
        if (target == _content)
            _content.Focusable = true;
        _keepsPlace = target != focused;
        target.Focus();
    }

    /// <summary>Makes the text a stop of the focus when it fills the view before the first control.</summary>
    private void OfferText() =>
        _content.Focusable = Controls() is [Widget first, ..] && (_content.IsFocused || (ViewLength > 0 && Extent(first).Start >= ViewLength));

    private bool Shows(Widget control)
    {
        (int start, int end) = Extent(control);
        return start >= Offset && Math.Min(end, start + Math.Max(1, ViewLength - Line)) <= Offset + ViewLength;
    }

    private List<Widget> Controls()
    {
        _controls.Clear();
        IReadOnlyList<Widget> targets = FocusTargets;
        for (int i = 0; i < targets.Count; i++)
        {
            if (targets[i] != this && targets[i] != _content)
                _controls.Add(targets[i]);
        }
        return _controls;
    }

    /// <summary>Where a widget is, from the start of the content.</summary>
    private (int Start, int End) Extent(Widget widget)
    {
        Rect box = widget.BoundsIn(_content);
        if (!_horizontal)
            return (box.Y, box.Bottom);
        return RightToLeft ? (ContentLength - box.Right, ContentLength - box.X) : (box.X, box.Right);
    }
}
