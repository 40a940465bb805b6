namespace Toolkit.Widgets;

/// <summary>Follows a source while its widget is on a screen. However many changes come between two frames, it applies once.</summary>
internal sealed class Binding : IAttachment, IDisposable
{
    private readonly Widget _widget;
    private readonly Subscribe _subscribe;
    private readonly Action _update;
    private volatile Screen? _screen;
    private Action? _unsubscribe;
    private int _posted;

    /// <param name="widget">Its owner.</param>
    /// <param name="apply">Shows the source's current value.</param>
    /// <param name="subscribe">Follows the source.</param>
    public Binding(Widget widget, Action apply, Subscribe subscribe)
    {
        _widget = widget;
        _subscribe = subscribe;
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
        _unsubscribe = screen is null ? null : _subscribe(RequestUpdate);
        if (screen is not null)
            _update();
    }

    public void Dispose() => _widget.Drop(this);

    /// <summary>Applies the source again at the start of the next frame. Any thread may call it.</summary>
    public void RequestUpdate()
    {
        if (_screen is { } screen && Interlocked.Exchange(ref _posted, 1) == 0)
            screen.Post(_update);
    }
}
