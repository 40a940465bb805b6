namespace Toolkit.Widgets;

/// <summary>The top of a screen's tree: the root, any overlays above it, and the screensaver in place of them all.</summary>
internal sealed class ScreenLayers : Widget
{
    private readonly Saver _saver = new();

    /// <summary>The open modal overlays, lowest first, each with where the focus was before it.</summary>
    private readonly List<(Overlay Overlay, FocusMark? FocusBefore)> _modals = [];

    public ScreenLayers() => AddChild(Root);

    public Column Root { get; } = new RootColumn();

    public Widget? Screensaver { get; set; }

    /// <summary>The topmost modal overlay, or else the root.</summary>
    public Widget FocusScope => _modals is [.., var top] ? top.Overlay : Root;

    public void Open(Overlay overlay)
    {
        overlay.RemoveFromParent();
        if (overlay.IsModal)
            _modals.Add((overlay, Screen?.Focus.Mark()));
        AddPart(overlay);
        if (overlay.IsModal && Screen is not null && Screen.Focused?.IsInside(overlay) != true)
            Screen.Focus.Enter(overlay);
    }

    public void ShowScreensaver(bool show)
    {
        if (show == (_saver.Parent is not null))
            return;
        if (show)
        {
            _saver.AddChild(Screensaver ??= new DigitalClock { Font = ClockFont() });
            AddChild(_saver);
        }
        else
        {
            _saver.RemoveFromParent();
            _saver.ChildList.FirstOrDefault()?.RemoveFromParent();
        }
    }

    protected override void OnChildrenChanged()
    {
        ForgetClosedModal();

        // On a low panel a dialog would leave only cut lines of what is behind it.
        Widget? alone = ContentSize.Height <= 64 ? FocusScope : null;
        foreach (Widget layer in ChildList)
            layer.Concealed = _saver.Parent is not null ? layer != _saver : alone is not null && layer != alone && layer is not Overlay { IsModal: false };
    }

    protected override void ArrangeChildren(Size size, LayoutChildren children)
    {
        foreach (LayoutChild layer in children)
        {
            // A layer spans the width unless it asks otherwise, since scraps of text at its sides would be clutter.
            Widget widget = layer.Widget;
            Alignment across = (widget is Overlay ? widget.AlignSelf : null) ?? Alignment.Stretch;
            Alignment down = (widget as Overlay)?.VerticalAlign ?? Alignment.Stretch;
            int width = across == Alignment.Stretch ? widget.ClampWidth(widget.Width ?? size.Width) : widget.Desire(size, Dimensions.Width).Width;
            width = Math.Min(width, size.Width);
            int height = down == Alignment.Stretch ? size.Height : widget.Desire(new Size(width, size.Height), Dimensions.Height).Height;
            height = Math.Min(height, size.Height);
            int x = (across == Alignment.Stretch ? Alignment.Center : across).Lead(size.Width - width);
            layer.PlaceExactly(new Rect(x, down.Lead(size.Height - height), width, height));
        }
    }

    private void ForgetClosedModal()
    {
        int index = _modals.FindIndex(modal => modal.Overlay.Parent != this);
        if (index < 0)
            return;
        FocusMark? focusBefore = _modals[index].FocusBefore;
        _modals.RemoveAt(index);
        if (index == _modals.Count)
            Screen?.Focus.Restore(focusBefore);
        else
            _modals[index] = (_modals[index].Overlay, focusBefore);
    }

    private Font ClockFont()
    {
        if (ContentSize.Height < 48)
            return Font.IsSans ? Font.SansLargeBold : Font.Bold;
        return Font.IsSans ? Font.Numerals(16) : Font.Large;
    }

    /// <summary>A column, except that a container fills it when no other child takes room.</summary>
    private sealed class RootColumn : Column
    {
        protected override void ArrangeChildren(Size size, LayoutChildren children)
        {
            LayoutChildren.Enumerator inFlow = children.GetEnumerator();
            Widget? only = inFlow.MoveNext() ? inFlow.Current.Widget : null;
            if (only is Container { AlignSelf: null } && !inFlow.MoveNext() && Align == Alignment.Stretch && Justify == Justify.Start)
                children[only].Place(new Rect(size));
            else
                base.ArrangeChildren(size, children);
        }
    }

    /// <summary>Bounces its child round the screen. The two axes run at different speeds, so the path covers all of it.</summary>
    private sealed class Saver : Widget
    {
        private static readonly TimeSpan Beat = TimeSpan.FromMilliseconds(500);

        public Saver() => Schedule.Every(Beat, MarkDirtyLayout);

        protected override void ArrangeChildren(Size size, LayoutChildren children)
        {
            Size wanted = ChildList[0].Desire(size, Dimensions.Both);
            long beats = Screen!.Time.UnscaledTicks / Beat.Ticks;
            ChildList[0]
                .Place(
                    new Rect(
                        Bounce(beats, size.Width - wanted.Width),
                        Bounce(beats * 89 / 144, size.Height - wanted.Height),
                        wanted.Width,
                        wanted.Height
                    )
                );
        }

        private static int Bounce(long steps, int room) => room <= 0 ? 0 : room - Math.Abs((int)(steps % (2 * room)) - room);
    }
}
