namespace Toolkit.Widgets;

/// <summary>Follows a source while its widget is on a screen. However many changes come between two frames, it applies once.</summary>
internal sealed class Binding : IAttachment, IDisposable
{
    private readonly Widget _widget;
    private readonly Func<Action, Action> _subscribe;
    private readonly Action _update;
    private volatile Screen? _screen;
    private Action? _unsubscribe;
    private int _posted;

    /// <param name="widget">Its owner.</param>
    /// <param name="apply">Shows the source's current value.</param>
    /// <param name="subscribe">Starts calling an action on each change, and returns what stops that.</param>
    public Binding(Widget widget, Action apply, Func<Action, Action> subscribe)
    {
        (_widget, _subscribe) = (widget, subscribe);
        _update = () =>
        {
            Interlocked.Exchange(ref _posted, 0);
            _screen?.Guard(apply, widget);
        };
    }

    public void Sync(Screen? screen)
    {
        if (screen == _screen)
            return;
        _screen = screen;
        _unsubscribe?.Invoke();
        _unsubscribe = screen is null ? null : _subscribe(OnChanged);
        if (screen is not null)
            _update();
    }

    public void Dispose() => _widget.Drop(this);

    private void OnChanged()
    {
        if (_screen is { } screen && Interlocked.Exchange(ref _posted, 1) == 0)
            screen.Post(_update);
    }
}
