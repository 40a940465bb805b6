namespace Toolkit.Widgets;

/// <summary>
/// A sequence of animation steps in scaled time, from <see cref="Widget.Animate()"/>. Its position depends only on the time,
/// however few frames there are. A coroutine can yield it.
/// </summary>
public sealed class Tween : IAttachment
{
    private readonly Widget _widget;
    private readonly string? _name;
    private readonly Action<Tween> _forget;
    private readonly Appointment _appointment;
    private readonly List<Step> _steps = [];
    private TaskCompletionSource<bool>? _completion;
    private Screen? _screen;
    private long _start;
    private long _length;
    private long _passes = 1;
    private bool _pingPong;
    private bool _finished;
    private bool _unscaled;
    private bool _resumable;

    /// <summary>The ticks that it had run for when it last left a screen.</summary>
    private long _elapsed;

    /// <summary>How far it has got: the pass, the steps done in it, and their ticks.</summary>
    private (long Pass, int Steps, long Ticks) _done;

    internal Tween(Widget widget, string? name, Action<Tween> forget)
    {
        _widget = widget;
        _name = name;
        _forget = forget;
        _appointment = new Appointment(Tick, widget);
    }

    internal event Action? Ended;

    /// <summary>Whether it has neither finished nor been cancelled.</summary>
    public bool IsRunning { get; private set; } = true;

    /// <summary>Completes with true when it finishes, and with false when it is cancelled or ends with its widget.</summary>
    public Task<bool> Completion =>
        IsRunning ? (_completion ??= new(TaskCreationOptions.RunContinuationsAsynchronously)).Task : Task.FromResult(_finished);

    private long Now => _unscaled ? _screen!.Time.UnscaledTicks : _screen!.Time.ScaledTicks;

    private AppointmentQueue Queue => _unscaled ? _screen!.Agenda.Scheduled : _screen!.Agenda.Tweens;

    /// <summary>Adds a step that moves a value. If it is the first step, its start value is applied at once.</summary>
    public Tween To(double from, double to, TimeSpan duration, Action<double> apply, Ease ease = Ease.InOutQuad) =>
        Move(from, to, duration, apply, share => ease.At(share));

    /// <summary>
    /// Adds a step that moves a value along a curve, whose keys are spread over the duration. Where the curve is 0 the
    /// value is <paramref name="from"/>, and where it is 1, <paramref name="to"/>.
    /// </summary>
    public Tween Along(AnimationCurve curve, double from, double to, TimeSpan duration, Action<double> apply)
    {
        ArgumentNullException.ThrowIfNull(curve);
        return Move(from, to, duration, apply, curve.AtShare);
    }

    /// <summary>Adds a pause, through which the loop sleeps.</summary>
    public Tween Wait(TimeSpan duration) => Add(new Step(duration.Ticks, null, null));

    /// <summary>Adds a step that calls an action.</summary>
    public Tween Call(Action action) => Add(new Step(0, null, action ?? throw new ArgumentNullException(nameof(action))));

    /// <summary>Repeats the whole sequence.</summary>
    /// <param name="count">The number of passes; null is for ever.</param>
    /// <param name="pingPong">Whether every second pass runs backwards.</param>
    public Tween Loop(int? count = null, bool pingPong = false)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(count ?? 1, 1, nameof(count));
        (_passes, _pingPong) = (count ?? long.MaxValue, pingPong);
        return this;
    }

    /// <summary>Makes it run in real time, whatever <see cref="FrameTime.TimeScale"/> is, as a pause menu's must.</summary>
    public Tween Unscaled()
    {
        _widget.CheckThread();
        Screen? screen = _screen;
        RunOn(null);
        _unscaled = true;
        RunOn(screen);
        return this;
    }

    /// <summary>Makes it wait while its widget is off screen, as on a covered page, and go on from there. Destroy still ends it.</summary>
    public Tween Resumable()
    {
        _resumable = true;
        return this;
    }

    /// <summary>Stops it where it is.</summary>
    public void Cancel()
    {
        _widget.CheckThread();
        if (!IsRunning)
            return;
        IsRunning = false;
        _appointment.Cancel();
        _forget(this);
        _completion?.SetResult(_finished);
        Ended?.Invoke();
    }

    void IAttachment.Sync(Screen? screen)
    {
        if (screen == _screen)
            return;
        RunOn(screen);
        if (screen is null && !_resumable)
            Cancel();
    }

    internal static void CancelNamed<T>(Roster<T>? owned, string? name)
        where T : class
    {
        for (int i = 0; name is not null && i < owned?.Count; i++)
        {
            if (owned[i] is Tween tween && tween._name == name)
                tween.Cancel();
        }
    }

    private void RunOn(Screen? screen)
    {
        if (_screen is not null)
            _elapsed = Now - _start;
        _appointment.Cancel();
        _screen = screen;
        if (screen is null || !IsRunning)
            return;
        _start = Now - _elapsed;
        Queue.Book(_appointment, Now);
    }

    private Tween Move(double from, double to, TimeSpan duration, Action<double> apply, Func<double, double> shape)
    {
        ArgumentNullException.ThrowIfNull(apply);
        Add(new Step(duration.Ticks, share => apply(double.Lerp(from, to, shape(share))), null));
        if (_steps.Count == 1)
            apply(double.Lerp(from, to, shape(0)));
        return this;
    }

    private Tween Add(Step step)
    {
        _widget.CheckThread();
        if (!IsRunning)
            throw new InvalidOperationException("This tween has ended. Start another with Animate.");
        if (step.Ticks is < 0 or > 3650 * TimeSpan.TicksPerDay)
            throw new ArgumentException($"A step cannot last {TimeSpan.FromTicks(step.Ticks)}. Use zero to ten years.");
        _steps.Add(step);
        _length += step.Ticks;
        return this;
    }

    private void Tick()
    {
        try
        {
            Advance(Now);
        }
        catch
        {
            Cancel();
            throw;
        }
    }

    private void Advance(long now)
    {
        // A step may take the widget off the screen.
        while (IsRunning && _screen is not null)
        {
            if (_done.Steps == _steps.Count)
            {
                // Whole passes that fell between two frames are skipped.
                _finished = _done.Pass + 1 >= _passes || _length == 0;
                if (_finished)
                    Cancel();
                else
                    _done = (Math.Min((now - _start) / _length, _passes - 1), 0, 0);
                continue;
            }

            bool backwards = _pingPong && _done.Pass % 2 == 1;
            Step step = _steps[backwards ? ^(_done.Steps + 1) : _done.Steps];
            long begins = _start + _done.Pass * _length + _done.Ticks;
            bool over = now - begins >= step.Ticks;
            double share = over ? 1 : (double)(now - begins) / step.Ticks;
            step.Apply?.Invoke(backwards ? 1 - share : share);
            if (!over)
            {
                if (IsRunning && _screen is not null)
                    Queue.Book(_appointment, step.Apply is null ? begins + step.Ticks : now + 1);
                return;
            }
            _done = (_done.Pass, _done.Steps + 1, _done.Ticks + step.Ticks);
            step.Call?.Invoke();
        }
    }

    private sealed record Step(long Ticks, Action<double>? Apply, Action? Call);
}
