namespace Toolkit.Widgets;

/// <summary>
/// A box that floats over a screen, with an unlit margin that sets it apart from what lies beneath. To make your own,
/// add its parts and call <see cref="Open"/>. <see cref="Widget.RemoveFromParent"/> closes it.
/// </summary>
/// <remarks>It spans the screen's width, unless it has a <see cref="Widget.Width"/> or an <see cref="Widget.AlignSelf"/>.</remarks>
public abstract class Overlay : Widget
{
    /// <summary>Creates an overlay that is closed.</summary>
    protected Overlay() { }

    /// <summary>Whether it takes all input while it is open, and gives the focus back when it closes.</summary>
    public bool IsModal { get; protected init; }

    /// <summary>Where it sits down the screen. The default is the middle.</summary>
    public Alignment VerticalAlign
    {
        get;
        set
        {
            if (Set(ref field, value))
                Parent?.MarkDirtyLayout();
        }
    } = Alignment.Center;

    /// <summary>Shows it above everything else on a screen.</summary>
    protected void Open(Screen screen)
    {
        ArgumentNullException.ThrowIfNull(screen);
        screen.CheckThread(this);
        screen.Layers.Open(this);
    }

    /// <inheritdoc/>
    protected override void DrawFrame(Canvas canvas, Rect box)
    {
        canvas.FillRect(box, 0);
        base.DrawFrame(canvas, box.Inset(new Thickness(Padding.Left / 2, Padding.Top / 2, Padding.Right / 2, Padding.Bottom / 2)));
    }
}
