namespace Toolkit.Widgets;

/// <summary>Runs code on the screen's thread in unscaled time, while a widget is on a screen. The loop sleeps in between.</summary>
public sealed class Scheduler
{
    private readonly Widget _widget;

    internal Scheduler(Widget widget) => _widget = widget;

    /// <summary>Runs an action in the next frame and then regularly. Beats that are missed are skipped, not made up.</summary>
    public ScheduledItem Every(TimeSpan interval, Action action) =>
        interval > TimeSpan.Zero
            ? _widget.Keep(new ScheduledItem(_widget, action, 0, interval.Ticks))
            : throw new ArgumentOutOfRangeException(
                nameof(interval),
                $"The interval is {interval}. Use a time above zero, or a Behaviour's Update for every frame."
            );

    /// <summary>The same for asynchronous work. Beats are skipped until a run has finished, so runs never overlap.</summary>
    public ScheduledItem Every(TimeSpan interval, Func<Task> action)
    {
        ArgumentNullException.ThrowIfNull(action);
        bool running = false;
        return Every(interval, RunAlone);

        async void RunAlone()
        {
            if (running)
                return;
            running = true;
            Screen screen = _widget.Screen!;
            try
            {
                await action().ConfigureAwait(true);
            }
            catch (Exception error)
            {
                screen.Report(error, _widget);
            }
            running = false;
        }
    }

    /// <summary>Runs an action once, after a delay.</summary>
    public ScheduledItem After(TimeSpan delay, Action action) => _widget.Keep(new ScheduledItem(_widget, action, Math.Max(0, delay.Ticks), 0));
}

/// <summary>An action that a <see cref="Scheduler"/> will run. Its wait starts again when its widget returns to a screen.</summary>
public sealed class ScheduledItem : IAttachment
{
    private readonly Widget _widget;
    private readonly Action _action;
    private readonly long _interval;
    private readonly Appointment _appointment;
    private Screen? _screen;
    private Func<bool>? _until;
    private long _delay;
    private long _due;
    private bool _paused;

    internal ScheduledItem(Widget widget, Action action, long delay, long interval)
    {
        ArgumentNullException.ThrowIfNull(action);
        (_widget, _action, _delay, _interval, _appointment) = (widget, action, delay, interval, new Appointment(Fire, widget));
    }

    /// <summary>Puts off the first run, counting from now.</summary>
    public ScheduledItem StartingIn(TimeSpan delay)
    {
        _delay = Math.Max(0, delay.Ticks);
        Restart();
        return this;
    }

    /// <summary>Cancels it once a condition holds, which is tested before each run.</summary>
    public ScheduledItem Until(Func<bool> condition)
    {
        _until = condition;
        return this;
    }

    /// <summary>Stops it until <see cref="Resume"/>.</summary>
    public void Pause()
    {
        _paused = true;
        Restart();
    }

    /// <summary>Starts it again as if it were new.</summary>
    public void Resume()
    {
        if (!_paused)
            return;
        _paused = false;
        Restart();
    }

    /// <summary>Stops it for good.</summary>
    public void Cancel() => _widget.Drop(this);

    void IAttachment.Sync(Screen? screen)
    {
        if (screen == _screen)
            return;
        _screen = screen;
        Restart();
    }

    private void Restart()
    {
        _widget.CheckThread();
        _appointment.Cancel();
        if (!_paused)
            _screen?.Agenda.Scheduled.Book(_appointment, _due = Uptime.After(_screen.Time.UnscaledTicks, _delay));
    }

    private void Fire()
    {
        // Book first, so that an action which throws still runs next time.
        long late = _screen!.Time.UnscaledTicks - _due;
        if (_interval == 0)
            Cancel();
        else
            _screen.Agenda.Scheduled.Book(_appointment, _due = Uptime.After(_due + late - late % _interval, _interval));
        if (_until?.Invoke() == true)
            Cancel();
        else
            _action();
    }
}
