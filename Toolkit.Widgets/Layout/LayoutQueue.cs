namespace Toolkit.Widgets;

/// <summary>Lays out only the widgets that asked, and those whose size or children that changes.</summary>
internal sealed class LayoutQueue(Screen screen)
{
    /// <summary>Far above any real tree. It stops a Measure that keeps asking to be measured again.</summary>
    private const int MostInOnePass = 1_000_000;

    private readonly List<Slot> _queue = [];

    public bool IsEmpty => _queue.Count == 0;

    public void Enqueue(Widget widget) => _queue.Add(new Slot(widget));

    public void Run()
    {
        // Remeasuring appends parents, so going backwards then arranges from the outside in.
        int count = 0;
        for (; count < _queue.Count && count < MostInOnePass; count++)
        {
            if (_queue[count].Widget.Screen == screen)
                _queue[count].Widget.Remeasure();
        }
        for (int i = count - 1; i >= 0; i--)
        {
            if (_queue[i].Widget.Screen == screen)
                _queue[i].Widget.ArrangeIfNeeded();
        }
        _queue.RemoveRange(0, count);
    }

    /// <summary>A struct, because storing into an array of a base class checks the type every time.</summary>
    private readonly record struct Slot(Widget Widget);
}
