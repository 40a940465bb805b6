namespace Toolkit.Widgets;

/// <summary>Runs one transition at a time between two children of a widget.</summary>
internal sealed class PageChange(Widget host)
{
    private Tween? _tween;

    /// <summary>Jumps to the end of any transition in progress.</summary>
    public void Finish() => _tween?.Cancel();

    /// <param name="from">The page that leaves.</param>
    /// <param name="to">The page that arrives.</param>
    /// <param name="transition">How. Null is at once.</param>
    /// <param name="step">1 goes on, and -1 back.</param>
    /// <param name="done">Called at the end, however that comes.</param>
    /// <param name="routine">Whether nothing but the time has caused it.</param>
    public void Start(Widget from, Widget to, PageTransition? transition, int step, Action done, bool routine = false)
    {
        Finish();
        NoteChange();
        from.Inert = true;
        to.Inert = false;
        to.Concealed = false;
        if (transition is null || host.Screen is not { Care.Stage: < CareStage.Screensaver } screen)
        {
            done();
            return;
        }

        int direction = host.RightToLeft ? -step : step;
        Action resetFrom = Resetter(from);
        Action resetTo = Resetter(to);
        Tween tween = _tween = host.Animate().Unscaled();
        tween.Ended += () =>
        {
            _tween = null;
            NoteChange();
            resetFrom();
            resetTo();
            done();
        };
        try
        {
            tween.To(0, 1, transition.Duration, Show, Ease.Linear);
        }
        catch (Exception error)
        {
            tween.Cancel();
            screen.ReportError(error, host);
        }

        void Show(double progress)
        {
            NoteChange();
            transition.Apply(new TransitionFrame(from, to, host.ContentSize, progress, direction));
        }

        void NoteChange()
        {
            if (routine)
                host.Screen?.NoteRoutineChange();
        }
    }

    private static Action Resetter(Widget page)
    {
        Point translation = page.Translation;
        double opacity = page.Opacity;
        Rect? clip = page.Clip;
        return () =>
        {
            page.Translation = translation;
            page.Opacity = opacity;
            page.Clip = clip;
        };
    }
}
