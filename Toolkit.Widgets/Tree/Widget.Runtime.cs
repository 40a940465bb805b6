using System.Runtime.CompilerServices;

namespace Toolkit.Widgets;

public abstract partial class Widget
{
    private Roster<IAttachment>? _attachments;
    private Screen? _announced;
    private Appointment? _preRender;

    /// <summary>Runs code later or regularly, while the widget is on a screen.</summary>
    public Scheduler Schedule => new(this);

    /// <summary>Attaches a behaviour, and returns it. It wakes when the widget is on a screen.</summary>
    public T AddBehaviour<T>(T behaviour)
        where T : Behaviour
    {
        ArgumentNullException.ThrowIfNull(behaviour);
        CheckThread();
        behaviour.BindTo(this);
        return Keep(behaviour);
    }

    /// <summary>The first attached behaviour of a type, or null.</summary>
    public T? GetBehaviour<T>()
        where T : Behaviour => _attachments?.OfType<T>().FirstOrDefault();

    /// <summary>Starts a tween, to which steps are then added. It runs once the widget is on a screen, and ends if the widget leaves.</summary>
    public Tween Animate() => Keep(new Tween(this, null, Drop));

    /// <summary>The same, in place of this widget's running tween of that name. Name it after the value that it moves.</summary>
    public Tween Animate(string name)
    {
        ArgumentNullException.ThrowIfNull(name);
        Tween.CancelNamed(_attachments, name);
        return Keep(new Tween(this, name, Drop));
    }

    /// <summary>
    /// Reads a value off the screen's thread, now and regularly, and applies it on that thread. A read that throws or is late makes the widget stale.
    /// </summary>
    /// <param name="interval">The time from one read to the next.</param>
    /// <param name="read">Gets the value. It may block.</param>
    /// <param name="apply">Shows the value.</param>
    /// <param name="timeout">How long a read may take; 5 seconds when null.</param>
    /// <returns>Disposing it stops the polling, which also pauses while the widget is off screen.</returns>
    public IDisposable Poll<T>(TimeSpan interval, Func<T> read, Action<T> apply, TimeSpan? timeout = null)
    {
        ArgumentNullException.ThrowIfNull(read);
        return Poll(interval, _ => Task.FromResult(read()), apply, timeout);
    }

    /// <summary>The same for an asynchronous read.</summary>
    [OverloadResolutionPriority(1)]
    public IDisposable Poll<T>(TimeSpan interval, Func<Task<T>> read, Action<T> apply, TimeSpan? timeout = null)
    {
        ArgumentNullException.ThrowIfNull(read);
        return Poll(interval, _ => read(), apply, timeout);
    }

    /// <summary>The same for an asynchronous read whose token is cancelled at the timeout.</summary>
    public IDisposable Poll<T>(TimeSpan interval, Func<CancellationToken, Task<T>> read, Action<T> apply, TimeSpan? timeout = null) =>
        Keep(new Poller<T>(this, interval, timeout ?? TimeSpan.FromSeconds(5), read, apply));

    /// <summary>
    /// Asks for one call of <see cref="OnPreRender"/>: in this frame, or after some scaled time. The earliest request stands.
    /// It does nothing while the widget is on no screen.
    /// </summary>
    protected void RequestPreRender(TimeSpan delay = default)
    {
        if (Screen is not { } screen)
            return;
        screen.CheckThread(this);
        long due = Uptime.After(screen.Time.ScaledTicks, Math.Max(0, delay.Ticks));
        _preRender ??= new Appointment(OnPreRender, this);
        if (_preRender.Queue is null || due < _preRender.Due)
            screen.Agenda.PreRenders.Book(_preRender, due);
    }

    /// <summary>
    /// Called on request, after the frame's updates, tweens and layout and before it is painted.
    /// A widget with many changes a frame can work out its damage here, once. A request made here is for a later frame.
    /// </summary>
    protected virtual void OnPreRender() { }

    internal T Keep<T>(T attachment)
        where T : IAttachment
    {
        CheckThread();
        _attachments ??= new();
        _attachments.Compact();
        _attachments.Add(attachment);
        if (_announced is not null)
            attachment.Sync(Screen);
        return attachment;
    }

    internal void Drop(IAttachment attachment)
    {
        CheckThread();
        if (_attachments?.Remove(attachment) == true)
            attachment.Sync(null);
    }

    /// <summary>Tells the widget and its attachments that it has joined or left a screen. A handler may have moved it again meanwhile.</summary>
    private void Announce(Screen reporter)
    {
        if (_announced is not null && _announced != Screen)
        {
            _announced = null;
            _repaint?.Cancel();
            _preRender?.Cancel();
            SyncAttachments();
            reporter.Guard(OnDetached, this);
        }
        if (_announced is not null || Screen is null)
            return;
        _announced = Screen;
        reporter.Guard(OnAttached, this);
        SyncAttachments();
    }

    private void SyncAttachments()
    {
        foreach (IAttachment attachment in _attachments?.OfType<IAttachment>() ?? [])
        {
            if (_attachments!.Contains(attachment))
                attachment.Sync(_announced);
        }
    }
}
