namespace Toolkit.Widgets;

/// <summary>Reads the wall clock at the start of each of its seconds, so that a clock follows a jump within one.</summary>
internal sealed class WallClockWatch : IAttachment
{
    private readonly Action<DateTimeOffset> _show;
    private readonly Appointment _appointment;
    private Screen? _screen;

    public WallClockWatch(Action<DateTimeOffset> show) => (_show, _appointment) = (show, new Appointment(Tick));

    public void Sync(Screen? screen)
    {
        _screen = screen;
        _appointment.Cancel();
        if (screen is not null)
            Tick();
    }

    private void Tick()
    {
        DateTimeOffset now = _screen!.Time.LocalNow;
        _screen.Agenda.Scheduled.Book(_appointment, _screen.Time.UnscaledTicks + TimeSpan.TicksPerSecond - now.Ticks % TimeSpan.TicksPerSecond);
        _show(now);
    }
}
