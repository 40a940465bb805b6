namespace Toolkit.Markup;

/// <summary>Carries readings from the cells, on any thread, to one screen's slots.</summary>
internal sealed class Inbox
{
    /// <summary>For each sampled slot. A source that outruns the screen by more than this loses its oldest readings.</summary>
    private const int MostWaiting = 256;

    private readonly Lock _gate = new();
    private readonly List<Line> _lines = [];
    private readonly Action _deliver;
    private Screen? _screen;
    private bool _posted;
    private long _turn;

    public Inbox() => _deliver = Deliver;

    public void Add(Cell cell, Slot slot) => _lines.Add(new Line(cell, slot));

    public void Set(Slot slot, Reading reading) => slot.Set(reading, ++_turn);

    public void Open(Screen screen)
    {
        lock (_gate)
            _screen = screen;
        foreach (Line line in _lines)
        {
            line.Unsubscribe = line.Cell.Subscribe(reading => Receive(line, reading));
            if (line.Cell.Current is var current && current != line.Slot.Reading)
                Set(line.Slot, current);
        }
    }

    /// <summary>Lets go of the cells, so that a model does not keep a screen that is gone.</summary>
    public void Close()
    {
        foreach (Line line in _lines)
        {
            line.Unsubscribe?.Invoke();
            line.Unsubscribe = null;
        }
        lock (_gate)
        {
            _screen = null;
            _posted = false;
            _lines.ForEach(line => line.Waiting.Clear());
        }
    }

    private void Receive(Line line, Reading reading)
    {
        Screen? screen;
        lock (_gate)
        {
            if (_screen is null)
                return;
            if (line.Waiting.Count >= (line.Slot.IsSampled ? MostWaiting : 1))
                line.Waiting.Dequeue();
            line.Waiting.Enqueue(reading);
            screen = _posted ? null : _screen;
            _posted = true;
        }
        screen?.Post(_deliver);
    }

    private void Deliver()
    {
        lock (_gate)
            _posted = false;
        foreach (Line line in _lines)
        {
            // Bounded, so that a source which never pauses cannot keep the frame from ending.
            for (int i = 0; i < MostWaiting && TryTake(line, out Reading reading); i++)
                Set(line.Slot, reading);
        }
    }

    private bool TryTake(Line line, out Reading reading)
    {
        lock (_gate)
            return line.Waiting.TryDequeue(out reading);
    }

    private sealed record Line(Cell Cell, Slot Slot)
    {
        public Queue<Reading> Waiting { get; } = [];

        public Action? Unsubscribe { get; set; }
    }
}
