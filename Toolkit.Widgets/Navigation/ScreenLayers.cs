namespace Toolkit.Widgets;

/// <summary>The top of a screen's tree: the root, any dialogs and toasts above it, and the screensaver in place of them all.</summary>
internal sealed class ScreenLayers : Widget
{
    private readonly Saver _saver = new();

    public ScreenLayers() => AddChild(Root);

    public Column Root { get; } = new RootColumn();

    public Widget? Screensaver { get; set; }

    /// <summary>The topmost dialog, or else the root.</summary>
    public Widget FocusScope => ChildList.FindLast(static layer => layer is Dialog) ?? Root;

    public void ShowScreensaver(bool show)
    {
        if (show == (_saver.Parent is not null))
            return;
        if (show)
        {
            _saver.AddChild(Screensaver ??= new DigitalClock { Font = ContentSize.Height < 48 ? Font.Bold : Font.Large });
            AddChild(_saver);
        }
        else
        {
            _saver.RemoveFromParent();
            _saver.ChildList.FirstOrDefault()?.RemoveFromParent();
        }
    }

    private protected override void OnChildrenChanged()
    {
        // On a low panel a dialog would leave only cut lines of what is behind it.
        Widget? alone = ContentSize.Height <= 64 ? FocusScope : null;
        foreach (Widget layer in ChildList)
            layer.Concealed = _saver.Parent is not null ? layer != _saver : alone is not null && layer != alone && layer is not Toast;
    }

    private protected override void Arrange(Size size)
    {
        foreach (Widget layer in ChildList)
        {
            // An overlay spans the width, since scraps of text at its sides would be clutter.
            int width = Math.Min(size.Width, layer.ClampWidth(layer.Width ?? size.Width));
            int height = layer is Overlay ? Math.Min(size.Height, layer.Desire(new Size(width, size.Height), Axes.Height).Height) : size.Height;
            layer.Place(new Rect((size.Width - width) / 2, (size.Height - height) / (layer is Toast ? 1 : 2), width, height));
        }
    }

    /// <summary>A column, except that an only child which holds other widgets fills it.</summary>
    private sealed class RootColumn : Column
    {
        private protected override void Arrange(Size size)
        {
            if (ChildList is [Container { InFlow: true, AlignSelf: null } only] && Align == Alignment.Stretch && Justify == Justify.Start)
                only.PlaceIn(new Rect(size));
            else
                base.Arrange(size);
        }
    }

    /// <summary>Bounces its child round the screen. The two axes run at different speeds, so the path covers all of it.</summary>
    private sealed class Saver : Widget
    {
        private static readonly TimeSpan Beat = TimeSpan.FromMilliseconds(500);

        public Saver() => Schedule.Every(Beat, MarkDirtyLayout);

        private protected override void Arrange(Size size)
        {
            Size wanted = ChildList[0].Desire(size, Axes.Both);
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
