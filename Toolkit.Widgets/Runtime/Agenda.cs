namespace Toolkit.Widgets;

/// <summary>Runs a frame's user code in Unity's order, and knows when any is next due.</summary>
internal sealed class Agenda(Screen screen)
{
    /// <summary>Stops a Start that adds behaviours for ever from hanging the frame.</summary>
    private const int MostStartsInAFrame = 1_000_000;

    private readonly PhaseList _starts = new(Phases.Start);
    private readonly PhaseList _fixedUpdates = new(Phases.FixedUpdate);
    private readonly PhaseList _updates = new(Phases.Update);
    private readonly PhaseList _lateUpdates = new(Phases.LateUpdate);
    private long _nextFixed = -1;

    /// <summary>Coroutines that wait in unscaled time, or for the next frame.</summary>
    public AppointmentQueue Resumed { get; } = new();

    public AppointmentQueue ResumedScaled { get; } = new();

    public AppointmentQueue AfterFixedUpdate { get; } = new();

    public AppointmentQueue EndOfFrame { get; } = new();

    /// <summary>Scheduled items, polls and repaints, in unscaled time.</summary>
    public AppointmentQueue Scheduled { get; } = new();

    /// <summary>In scaled time.</summary>
    public AppointmentQueue Tweens { get; } = new();

    /// <summary>In scaled time. They run after layout.</summary>
    public AppointmentQueue PreRenders { get; } = new();

    private bool WantsFixedSteps => !_fixedUpdates.IsEmpty || AfterFixedUpdate.NextDue != Uptime.Never;

    public void Add(Behaviour behaviour)
    {
        _starts.Add(behaviour);
        _fixedUpdates.Add(behaviour);
        _updates.Add(behaviour);
        _lateUpdates.Add(behaviour);
    }

    public void Remove(Behaviour behaviour)
    {
        _starts.Remove(behaviour);
        _fixedUpdates.Remove(behaviour);
        _updates.Remove(behaviour);
        _lateUpdates.Remove(behaviour);
    }

    public void BeginFrame(FrameTime time)
    {
        Resumed.CloseBookings(time.UnscaledTicks);
        ResumedScaled.CloseBookings(time.ScaledTicks);
    }

    public void Update(FrameTime time)
    {
        int started = 0;
        while (!_starts.IsEmpty && started < MostStartsInAFrame)
            started += _starts.Run();
        if (WantsFixedSteps)
            RunFixedSteps(time);
        else
            _nextFixed = -1;
        _updates.Run();
        Resumed.Run(screen);
        ResumedScaled.Run(screen);
        _lateUpdates.Run();
        Run(Scheduled, time.UnscaledTicks);
        Run(Tweens, time.ScaledTicks);
    }

    /// <summary>Gives whether anything ran.</summary>
    public bool PreRender(FrameTime time)
    {
        if (PreRenders.NextDue > time.ScaledTicks)
            return false;
        Run(PreRenders, time.ScaledTicks);
        return true;
    }

    public void EndFrame() => Run(EndOfFrame, 0);

    /// <summary>In unscaled ticks. Anything up to now means the next frame.</summary>
    public long NextDue(FrameTime time)
    {
        if (EndOfFrame.NextDue != Uptime.Never || !_starts.IsEmpty || !_updates.IsEmpty || !_lateUpdates.IsEmpty)
            return 0;
        long scaled = Math.Min(Math.Min(ResumedScaled.NextDue, Tweens.NextDue), PreRenders.NextDue);
        if (WantsFixedSteps)
            scaled = Math.Min(scaled, Math.Max(0, _nextFixed));
        return Math.Min(Math.Min(Resumed.NextDue, Scheduled.NextDue), time.ToUnscaled(scaled));
    }

    private void RunFixedSteps(FrameTime time)
    {
        // After a stall, catch up no more than DeltaTime would.
        long step = time.FixedTicks;
        _nextFixed = _nextFixed < 0 ? time.ScaledTicks + step : Math.Max(_nextFixed, time.ScaledTicks - Math.Max(step, time.DeltaTicks));
        for (; _nextFixed <= time.ScaledTicks; _nextFixed += step)
        {
            time.InFixedStep = true;
            _fixedUpdates.Run();
            Run(AfterFixedUpdate, 0);
            time.InFixedStep = false;
        }
    }

    private void Run(AppointmentQueue queue, long now)
    {
        queue.CloseBookings(now);
        queue.Run(screen);
    }
}
