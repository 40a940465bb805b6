namespace Toolkit.Widgets;

public sealed partial class Screen
{
    /// <summary>While the panel sleeps, animations get a frame this often. Schedules and polls keep their times.</summary>
    private const long SleepingFrame = TimeSpan.TicksPerSecond;

    private const int MostLayoutPasses = 4;

    private readonly Uptime _uptime;
    private readonly Alarm _alarm;
    private readonly Surface _surface;
    private readonly Canvas _canvas;
    private DamageList _damage;
    private DamageList _painting;
    private long _frameTicks;
    private long _earliestFrame;
    private bool _stepping;
    private bool _changeIsRoutine;
    private int _layersPainted;

    /// <summary>The most frames a second, from 1 to 1000.</summary>
    public int FrameRate
    {
        get;
        set
        {
            if (value is < 1 or > 1000)
                throw new ArgumentOutOfRangeException(nameof(value), $"The frame rate is {value}. Use 1 to 1000.");
            (field, _frameTicks) = (value, TimeSpan.TicksPerSecond / value);
        }
    }

    /// <summary>The frames in which anything was painted.</summary>
    public long FramesDrawn { get; private set; }

    /// <summary>Called after painting, with the rectangles painted.</summary>
    internal Action<ReadOnlySpan<Rect>>? Painted { get; set; }

    /// <summary>
    /// Runs frames on the calling thread until cancelled, and sleeps whenever nothing is due. Only this thread may then touch widgets.
    /// </summary>
    public void Run(CancellationToken cancellation)
    {
        int thread = Environment.CurrentManagedThreadId;
        if (Interlocked.CompareExchange(ref _ownerThread, thread, 0) != 0)
            throw new InvalidOperationException("The screen is already running. Run it once.");
        try
        {
            using CancellationTokenRegistration registration = cancellation.Register(_alarm.Ring);
            while (!cancellation.IsCancellationRequested)
            {
                // Work from other threads waits for the frame rate too, so a flood of updates costs no more than one.
                RunFrame();
                _alarm.Wait(NextFrame());
                while (_uptime.Now < _earliestFrame && !cancellation.IsCancellationRequested && _uptime.Provider == TimeProvider.System)
                    _alarm.Wait(_earliestFrame);
            }
        }
        finally
        {
            _ownerThread = 0;
        }
    }

    /// <summary>Runs one frame now, for a program with a loop of its own.</summary>
    /// <returns>The time until another is due, or <see cref="Timeout.InfiniteTimeSpan"/> when only input or a change can make one.</returns>
    public TimeSpan Step()
    {
        CheckThread(this);
        RunFrame();
        return NextFrame() is var next && next == Uptime.Never ? Timeout.InfiniteTimeSpan : new TimeSpan(Math.Max(0, next - Time.UnscaledTicks));
    }

    /// <summary>Draws one widget in place of everything else, awake. One that is not a container is centred.</summary>
    internal void ShowLast(Widget widget)
    {
        foreach (Widget layer in _layers.ChildList.Skip(1).ToList())
            layer.RemoveFromParent();
        foreach (Widget child in Root)
            child.Destroy();
        Root.Add(widget);
        if (widget is not Container)
            (Root.Justify, Root.Align) = (Justify.Center, Alignment.Center);
        Care.Wake();
        RunFrame();
    }

    /// <summary>Ends any inversion or roll of the care policy, for a picture that will be left on the panel.</summary>
    internal void ComeToRest()
    {
        if (Care.AtRest != Care.Presentation)
            _display.Present(_surface, [], Care.AtRest);
    }

    internal void AddDamage(Rect rect) => _damage.Add(rect);

    /// <summary>Says that this frame's change is no news, so it does not end a fade. An overlay that opens in it still does.</summary>
    internal void NoteRoutineChange() => _changeIsRoutine = true;

    private void RunFrame()
    {
        ObjectDisposedException.ThrowIf(_disposed, this);
        if (_stepping)
            throw new InvalidOperationException("A frame is already running. Do not call Step from a handler.");
        SynchronizationContext? outer = SynchronizationContext.Current;
        SynchronizationContext.SetSynchronizationContext(_dispatcher);
        _stepping = true;
        try
        {
            long now = _uptime.Now;
            _changeIsRoutine = false;
            Time.BeginFrame(now);
            Agenda.BeginFrame(Time);
            Input.BeginFrame();
            if (_dispatcher.HasWork)
                _dispatcher.Run();
            RepeatHeldKey();
            Agenda.Update(Time);
            _holdingErrors = true;
            Render(Care.Advance(now));
            RaiseErrors();
            Agenda.EndFrame();

            // Keep to the beat when a frame starts a little late, so that late wake-ups do not lower the rate.
            _earliestFrame = (now >= _earliestFrame && now - _earliestFrame < _frameTicks / 2 ? _earliestFrame : now) + _frameTicks;
        }
        finally
        {
            _stepping = false;
            SynchronizationContext.SetSynchronizationContext(outer);
        }
    }

    private void Render(bool careChanged)
    {
        ref readonly Presentation presentation = ref Care.Presentation;
        _layers.ShowScreensaver(Care.Stage == CareStage.Screensaver);

        // Layout goes on in sleep, since its queue would otherwise grow without end.
        Settle();
        if (Agenda.PreRender(Time))
            Settle();
        if (presentation.Asleep || _damage.IsEmpty)
        {
            if (careChanged)
                _display.Present(_surface, [], presentation);
            return;
        }

        // Damage done while painting goes to the next frame.
        (_painting, _damage) = (_damage, _painting);
        _damage.Clear();
        foreach (Rect rect in _painting.Rects)
        {
            _canvas.Reset(rect);
            _canvas.Clear();
            _layers.Paint(_canvas, new PaintArea(rect));
        }
        FramesDrawn++;
        Care.NotePicture(_surface, routine: _changeIsRoutine && _layers.ChildList.Count == _layersPainted);
        _layersPainted = _layers.ChildList.Count;
        _display.Present(_surface, _painting.Rects, presentation);
        Painted?.Invoke(_painting.Rects);
    }

    private void Settle()
    {
        Focus.Validate();
        LayOut();
        Focus.Reveal();
        LayOut();
    }

    /// <summary>A container may add or change children as it arranges them, which takes another pass.</summary>
    private void LayOut()
    {
        for (int pass = 0; pass < MostLayoutPasses && !Layout.IsEmpty; pass++)
            Layout.Run();
    }

    private long NextFrame()
    {
        bool asleep = Care.Presentation.Asleep;
        long due = Agenda.NextDue(Time);
        if (asleep && due <= _earliestFrame)
            due = Math.Min(Agenda.Scheduled.NextDue, Time.UnscaledTicks + SleepingFrame);
        due = Math.Min(due, _repeat.Due);
        if (_dispatcher.HasWork || !Layout.IsEmpty || Focus.IsPending || (!asleep && !_damage.IsEmpty))
            due = 0;
        return Math.Max(Math.Min(due, Care.NextChange), _earliestFrame);
    }
}
