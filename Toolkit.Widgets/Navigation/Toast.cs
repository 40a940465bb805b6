namespace Toolkit.Widgets;

/// <summary>A short message that slides up from the bottom and goes by itself. It takes no input, and does not wake the panel.</summary>
public sealed class Toast : Overlay
{
    private static readonly TimeSpan Slide = TimeSpan.FromMilliseconds(150);

    private ScheduledItem? _stay;

    /// <summary>Creates a toast.</summary>
    public Toast(string message)
    {
        VerticalAlign = Alignment.End;
        AddPart(new Label(message) { Overflow = TextOverflow.Wrap, TextAlign = Alignment.Center });
    }

    /// <summary>Shows it in place of any other toast, for a time that is 2 seconds when null.</summary>
    public void Show(Screen screen, TimeSpan? duration = null)
    {
        ArgumentNullException.ThrowIfNull(screen);
        screen.CheckThread(this);
        screen.Overlays.OfType<Toast>().FirstOrDefault()?.RemoveFromParent();
        Open(screen);
        Animate().Unscaled().To(1, 0, Slide, Lower, Ease.OutQuad);
        _stay = Schedule.After(duration ?? TimeSpan.FromSeconds(2), RemoveFromParent);
    }

    /// <inheritdoc/>
    protected override void OnDetached() => _stay?.Cancel();

    private void Lower(double share) => Translation = new Point(0, (int)Math.Round(share * Math.Max(Bounds.Height, 12)));
}
