using System.Collections;

namespace Toolkit.Widgets;

/// <summary>
/// Logic attached to a widget, with Unity's messages in Unity's order. It is active while it is enabled and its widget is on a screen.
/// The loop runs every frame only for behaviours that override Update or LateUpdate. An exception is reported, and the rest goes on.
/// </summary>
public abstract partial class Behaviour : IAttachment
{
    private readonly List<Coroutine> _coroutines = [];
    private Roster<Tween>? _tweens;
    private Widget? _widget;
    private Screen? _widgetScreen;

    /// <summary>The widget's screen, unless it is suspended.</summary>
    private Screen? _screen;
    private Screen? _lastScreen;
    private Screen? _activeOn;
    private bool _awake;
    private bool _waking;
    private bool _destroyed;

    /// <summary>The widget that it is attached to.</summary>
    public Widget Widget => _widget ?? throw new InvalidOperationException($"{GetType().Name} has no widget yet. Use Widget from Awake on.");

    /// <summary>The screen's time.</summary>
    public FrameTime Time =>
        _lastScreen?.Time ?? throw new InvalidOperationException($"{GetType().Name} is not on a screen yet. Use Time from Awake on.");

    /// <summary>The keys and the knob in this frame, whichever widget has the focus. Behind a modal overlay, no key is down.</summary>
    public InputState Input =>
        _lastScreen?.InputFor(Widget)
        ?? throw new InvalidOperationException($"{GetType().Name} is not on a screen yet. Use Input from Awake on.");

    /// <summary>Whether it gets updates and input. Its coroutines go on either way.</summary>
    public bool Enabled
    {
        get;
        set
        {
            _widget?.CheckThread();
            field = value;
            SyncActive();
        }
    } = true;

    /// <summary>Whether it is enabled and on a screen, so that it gets updates and input.</summary>
    public bool IsActiveAndEnabled => _activeOn is not null;

    internal Phases Wanted { get; private set; } = Phases.Start;

    internal int Order { get; private set; }

    /// <summary>Whether <see cref="Destroy"/> has taken it off its widget.</summary>
    protected bool IsDestroyed => _destroyed;

    /// <summary>Behaviours with a lower number get each message of a frame first. It is read once, when it is attached.</summary>
    protected virtual int ExecutionOrder => 0;

    /// <summary>While true, it acts as if its widget were off screen. For a behaviour that belongs to a part of its widget.</summary>
    protected bool Suspended
    {
        get;
        set
        {
            _widget?.CheckThread();
            field = value;
            SyncScreen();
        }
    }

    /// <summary>As <see cref="Widget.Animate()"/>, but the tween also ends when this behaviour is destroyed.</summary>
    public Tween Animate() => StartTween(null);

    /// <summary>The same, in place of this behaviour's running tween of that name.</summary>
    public Tween Animate(string name) => StartTween(name ?? throw new ArgumentNullException(nameof(name)));

    /// <summary>Runs a routine at once, up to its first yield. It ends early if the widget leaves the screen.</summary>
    /// <remarks>
    /// It can yield null (the next frame), any of the WaitFor, WaitUntil and WaitWhile classes, another routine, a Coroutine, a Tween or a Task.
    /// </remarks>
    public Coroutine StartCoroutine(IEnumerator routine)
    {
        ArgumentNullException.ThrowIfNull(routine);
        _widget?.CheckThread();
        if (_screen is null)
            throw new InvalidOperationException($"{GetType().Name} is not on a screen. Start coroutines from Start or OnEnable.");
        var coroutine = new Coroutine(_screen, Widget, routine, _coroutines);
        coroutine.Resume();
        return coroutine;
    }

    /// <summary>Stops every coroutine that this behaviour started.</summary>
    public void StopAllCoroutines()
    {
        foreach (Coroutine coroutine in _coroutines.ToArray())
            coroutine.Stop();
    }

    /// <summary>Takes it off its widget for good: OnDisable if it was active, then OnDestroy if it ever woke.</summary>
    public void Destroy()
    {
        if (_destroyed || _widget is null)
            return;
        _widget.CheckThread();
        _destroyed = true;
        _widget.Drop(this);
        foreach (Tween tween in _tweens?.OfType<Tween>() ?? [])
            tween.Cancel();
        if (_awake)
            _lastScreen!.Guard(OnDestroy, _widget);
    }

    void IAttachment.Sync(Screen? screen)
    {
        _widgetScreen = screen;
        _lastScreen = screen ?? _lastScreen;
        SyncScreen();
    }

    /// <summary>Called once, when the widget first joins a screen, even if the behaviour is disabled.</summary>
    protected virtual void Awake() { }

    /// <summary>Called each time it becomes active.</summary>
    protected virtual void OnEnable() { }

    /// <summary>Called once, before its first update.</summary>
    protected virtual void Start() { }

    /// <summary>Called for each <see cref="FrameTime.FixedDeltaTime"/> of scaled time: zero or more times a frame, before Update.</summary>
    protected virtual void FixedUpdate() { }

    /// <summary>Called every frame.</summary>
    protected virtual void Update() { }

    /// <summary>Called every frame, after all Updates and coroutines.</summary>
    protected virtual void LateUpdate() { }

    /// <summary>Called each time it stops being active.</summary>
    protected virtual void OnDisable() { }

    /// <summary>Called once, when it, its widget or its screen is destroyed.</summary>
    protected virtual void OnDestroy() { }

    /// <summary>Handles input that reached its widget. True stops it from going further.</summary>
    protected virtual bool OnInput(InputKey key) => false;

    internal void BindTo(Widget widget)
    {
        if (_widget is not null)
            throw new InvalidOperationException($"This {GetType().Name} already belongs to {_widget}. Create one for each widget.");
        _widget = widget;
        Order = ExecutionOrder;
        Wanted |= Overridden(FixedUpdate, Phases.FixedUpdate) | Overridden(Update, Phases.Update) | Overridden(LateUpdate, Phases.LateUpdate);

        static Phases Overridden(Action message, Phases phase) => message.Method.DeclaringType == typeof(Behaviour) ? 0 : phase;
    }

    internal bool Receive(InputKey key) => _activeOn is not null && OnInput(key);

    internal void Run(Phases phase)
    {
        // One that was added during this frame waits for its Start.
        if ((Wanted & phase) == 0 || (phase != Phases.Start && (Wanted & Phases.Start) != 0))
            return;
        Wanted &= ~Phases.Start;
        try
        {
            switch (phase)
            {
                case Phases.Start:
                    Start();
                    break;
                case Phases.FixedUpdate:
                    FixedUpdate();
                    break;
                case Phases.Update:
                    Update();
                    break;
                default:
                    LateUpdate();
                    break;
            }
        }
        catch (Exception error)
        {
            _lastScreen!.Report(error, _widget);
        }
    }

    private Tween StartTween(string? name)
    {
        Widget.CheckThread();
        Roster<Tween> tweens = _tweens ??= new();
        Tween.CancelNamed(tweens, name);
        var tween = new Tween(Widget, name, ended => tweens.Remove(ended));
        tweens.Compact();
        tweens.Add(tween);
        ((IAttachment)tween).Sync(_screen);
        return tween;
    }

    private void SyncScreen()
    {
        _screen = Suspended ? null : _widgetScreen;
        if (_screen is null)
            StopAllCoroutines();
        foreach (IAttachment tween in _tweens?.OfType<IAttachment>() ?? [])
            tween.Sync(_screen);
        if (_screen is not null && !_awake)
        {
            _awake = true;
            _waking = true;
            _screen.Guard(Awake, _widget);
            _waking = false;
        }
        SyncActive();
    }

    private void SyncActive()
    {
        if (_activeOn is { } leaving && !(Enabled && _screen == leaving))
        {
            _activeOn = null;
            leaving.Agenda.Remove(this);
            leaving.Guard(OnDisable, _widget);
        }
        if (_activeOn is not null || !Enabled || _waking || _screen is not { } joining)
            return;
        _activeOn = joining;
        joining.Agenda.Add(this);
        joining.Guard(OnEnable, _widget);
    }
}

[Flags]
internal enum Phases
{
    Start = 1,
    FixedUpdate = 2,
    Update = 4,
    LateUpdate = 8,
}
