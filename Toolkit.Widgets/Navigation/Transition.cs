namespace Toolkit.Widgets;

/// <summary>How one page gives way to another.</summary>
public enum Transition
{
    /// <summary>The new page pushes the old one aside.</summary>
    Slide,

    /// <summary>The old page fades out, and the new one in.</summary>
    Fade,

    /// <summary>At once.</summary>
    None,
}

/// <summary>Runs one transition at a time between two children of a widget.</summary>
internal sealed class PageChange(Widget host)
{
    private static readonly TimeSpan Duration = TimeSpan.FromMilliseconds(250);

    private Tween? _tween;

    /// <summary>Jumps to the end of any transition in progress.</summary>
    public void Finish() => _tween?.Cancel();

    /// <param name="from">The page that leaves.</param>
    /// <param name="to">The page that arrives.</param>
    /// <param name="transition">How.</param>
    /// <param name="direction">1 brings the new page from the right, and -1 from the left.</param>
    /// <param name="done">Called at the end, however that comes.</param>
    public void Start(Widget from, Widget to, Transition transition, int direction, Action done)
    {
        Finish();
        (from.Inert, to.Inert, to.Concealed) = (true, false, false);
        if (transition == Transition.None || host.Screen is null || host.Screen.Care.Stage >= CareStage.Screensaver)
        {
            done();
            return;
        }

        _tween = host.Animate()
            .Unscaled()
            .To(
                0,
                1,
                Duration,
                share =>
                {
                    int width = host.ContentSize.Width,
                        moved = (int)Math.Round(share * width);
                    if (transition == Transition.Slide)
                        (from.Translation, to.Translation) = (new Point(-direction * moved, 0), new Point(direction * (width - moved), 0));
                    else
                        (from.Opacity, to.Opacity) = (1 - 2 * share, 2 * share - 1);
                },
                transition == Transition.Slide ? Ease.OutCubic : Ease.Linear
            );
        _tween.Ended += () =>
        {
            (from.Translation, to.Translation, from.Opacity, to.Opacity, _tween) = (default, default, 1, 1, null);
            done();
        };
    }
}
