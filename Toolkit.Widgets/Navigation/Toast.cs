namespace Toolkit.Widgets;

/// <summary>A short message that slides up from the bottom and goes by itself. It takes no input, and does not wake the panel.</summary>
public sealed class Toast : Overlay
{
    private static readonly TimeSpan Slide = TimeSpan.FromMilliseconds(150);

    private ScheduledItem? _stay;

    /// <summary>Creates a toast.</summary>
    public Toast(string message)
        : this(new Label(message) { Overflow = TextOverflow.Wrap, TextAlign = Alignment.Center }) { }

    /// <summary>Creates a toast that holds any widget, such as a row with a volume bar.</summary>
    public Toast(Widget content)
    {
        VerticalAlign = Alignment.End;
        AddPart(content);
    }

    /// <summary>Shows it in place of any other toast, for a time that is 2 seconds when null. If it shows already, the time starts again.</summary>
    public void Show(Screen screen, TimeSpan? duration = null)
    {
        ArgumentNullException.ThrowIfNull(screen);
        screen.CheckThread(this);
        if (Screen != screen)
            TakePlaceOn(screen);
        _stay?.Cancel();
        _stay = Schedule.After(duration ?? TimeSpan.FromSeconds(2), RemoveFromParent);
    }

    /// <inheritdoc/>
    protected override void OnDetached() => _stay?.Cancel();

    /// <summary>Only the first of a run slides in. One for each detent of a knob would otherwise never rise into view.</summary>
    private void TakePlaceOn(Screen screen)
    {
        Toast? other = screen.Overlays.OfType<Toast>().FirstOrDefault();
        other?.RemoveFromParent();
        Open(screen);
        Translation = default;
        if (other is null)
            Animate().Unscaled().To(1, 0, Slide, Lower, Ease.OutQuad);
    }

    private void Lower(double share) => Translation = new Point(0, (int)Math.Round(share * Math.Max(Bounds.Height, 12)));
}
