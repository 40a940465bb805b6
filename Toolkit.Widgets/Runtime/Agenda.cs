namespace Toolkit.Widgets;

/// <summary>Runs a frame's user code in Unity's order, and knows when any is next due.</summary>
internal sealed class Agenda(Screen screen)
{
    /// <summary>Null where one was removed while the list was being walked.</summary>
    private readonly List<Behaviour?> _behaviours = [];
    private bool _hasGaps;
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

    public void Add(Behaviour behaviour) => _behaviours.Add(behaviour);

    public void Remove(Behaviour behaviour)
    {
        _behaviours[_behaviours.IndexOf(behaviour)] = null;
        _hasGaps = true;
    }

    public void BeginFrame(FrameTime time)
    {
        Resumed.CloseBookings(time.UnscaledTicks);
        ResumedScaled.CloseBookings(time.ScaledTicks);
    }

    public void Update(FrameTime time)
    {
        for (int i = 0; i < _behaviours.Count && i < Behaviour.MostStartsInAFrame; i++)
            _behaviours[i]?.Run(Phases.Start);
        if (AnyWants(Phases.FixedUpdate) || AfterFixedUpdate.NextDue != Uptime.Never)
            RunFixedSteps(time);
        else
            _nextFixed = -1;
        RunAll(Phases.Update);
        Resumed.Run(screen);
        ResumedScaled.Run(screen);
        RunAll(Phases.LateUpdate);
        Run(Scheduled, time.UnscaledTicks);
        Run(Tweens, time.ScaledTicks);
        if (_hasGaps)
            _behaviours.RemoveAll(static behaviour => behaviour is null);
        _hasGaps = false;
    }

    public void EndFrame() => Run(EndOfFrame, 0);

    /// <summary>In unscaled ticks. Anything up to now means the next frame.</summary>
    public long NextDue(FrameTime time)
    {
        if (EndOfFrame.NextDue != Uptime.Never || AnyWants(Phases.Start | Phases.Update | Phases.LateUpdate))
            return 0;
        long scaled = Math.Min(ResumedScaled.NextDue, Tweens.NextDue);
        if (AnyWants(Phases.FixedUpdate) || AfterFixedUpdate.NextDue != Uptime.Never)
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
            RunAll(Phases.FixedUpdate);
            Run(AfterFixedUpdate, 0);
            time.InFixedStep = false;
        }
    }

    private void Run(AppointmentQueue queue, long now)
    {
        queue.CloseBookings(now);
        queue.Run(screen);
    }

    private void RunAll(Phases phase)
    {
        for (int i = 0, count = _behaviours.Count; i < count; i++)
            _behaviours[i]?.Run(phase);
    }

    private bool AnyWants(Phases phases)
    {
        foreach (Behaviour? behaviour in _behaviours)
        {
            if (behaviour is not null && (behaviour.Wanted & phases) != 0)
                return true;
        }
        return false;
    }
}
