namespace Toolkit.Widgets;

/// <summary>Something to do at a time. It can be booked again and again without allocating.</summary>
internal sealed class Appointment(Action action, Widget? owner = null)
{
    public Action Action => action;

    /// <summary>The widget to name if the action throws.</summary>
    public Widget? Owner => owner;

    public AppointmentQueue? Queue { get; set; }

    public long Due { get; set; }

    /// <summary>Keeps equal times in the order of booking.</summary>
    public long Ticket { get; set; }

    public int Index { get; set; }

    public void Cancel() => Queue?.Remove(this);
}

/// <summary>A heap of appointments. PriorityQueue cannot remove an entry without searching for it.</summary>
internal sealed class AppointmentQueue
{
    private readonly List<Appointment> _heap = [];
    private long _tickets;
    private long _cutOff;
    private long _now;

    public long NextDue { get; private set; } = Uptime.Never;

    public void Book(Appointment appointment, long due)
    {
        appointment.Cancel();
        (appointment.Queue, appointment.Due, appointment.Ticket, appointment.Index) = (this, Math.Max(due, _now), _tickets++, _heap.Count);
        _heap.Add(appointment);
        Settle(appointment);
    }

    public void Remove(Appointment appointment)
    {
        Appointment last = _heap[^1];
        _heap.RemoveAt(_heap.Count - 1);
        appointment.Queue = null;
        last.Index = appointment.Index;
        if (last != appointment)
            Settle(last);
        else if (_heap.Count == 0)
            NextDue = Uptime.Never;
    }

    /// <summary>Whatever is booked from now on waits for a later run, so that nothing can run for ever.</summary>
    public void CloseBookings(long now) => (_cutOff, _now) = (_tickets, now);

    public void Run(Screen screen)
    {
        while (NextDue <= _now && _heap[0] is { } first && first.Ticket < _cutOff)
        {
            Remove(first);
            screen.Guard(first.Action, first.Owner);
        }
    }

    private static bool Before(Appointment x, Appointment y) => x.Due != y.Due ? x.Due < y.Due : x.Ticket < y.Ticket;

    private void Settle(Appointment appointment)
    {
        int at = appointment.Index;
        for (; at > 0 && Before(appointment, _heap[(at - 1) / 2]); at = (at - 1) / 2)
            Put(_heap[(at - 1) / 2], at);
        for (int child; (child = 2 * at + 1) < _heap.Count; at = child)
        {
            if (child + 1 < _heap.Count && Before(_heap[child + 1], _heap[child]))
                child++;
            if (!Before(_heap[child], appointment))
                break;
            Put(_heap[child], at);
        }
        Put(appointment, at);
        NextDue = _heap[0].Due;
    }

    private void Put(Appointment appointment, int index) => (_heap[index], appointment.Index) = (appointment, index);
}
