using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;

namespace Toolkit.Widgets;

/// <summary>A widget tree on a display, with its time, focus and frame loop.</summary>
public sealed partial class Screen : IDisposable
{
    private readonly IDisplay _display;
    private readonly ScreenLayers _layers = new();
    private readonly Dispatcher _dispatcher;
    private Theme _theme;
    private int _ownerThread;
    private bool _disposed;

    /// <summary>Creates a screen. Nothing is drawn until <see cref="Run"/> or <see cref="Step"/>. The display stays yours to dispose.</summary>
    public Screen(IDisplay display, ScreenOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(display);
        options ??= new();
        (_display, FrameRate, _uptime) = (display, options.FrameRate, new Uptime(options.Clock));
        _alarm = new Alarm(_uptime);
        _surface = new Surface(display.Size.Width, display.Size.Height);
        (_canvas, _damage, _painting) = (new Canvas(_surface, display.Levels), new DamageList(display.Size), new DamageList(display.Size));
        (Time, Agenda, Layout, Focus) = (new FrameTime(_uptime), new Agenda(this), new LayoutQueue(this), new FocusManager(this, _layers));
        _dispatcher = new Dispatcher(this, _alarm.Ring);
        _inputQueue = new InputQueue(_uptime, _dispatcher, HandleInput);
        Care = new PanelCare(options.Care, display, _uptime, _alarm.Ring);
        DefaultTheme = Theme.For(display.Size, display.Levels);
        _theme = DefaultTheme;
        Cascade = CascadeOf(_theme);
        _layers.Attach(this);
        _layers.Place(new Rect(display.Size).Inset(Care.Margin));
        _damage.AddAll();
    }

    /// <summary>The top of the tree. It is a column, but a container fills it when no other child takes room.</summary>
    public Column Root => _layers.Root;

    /// <summary>The room for widgets: the display's size, less the margin for pixel shifting.</summary>
    public Size Size => _layers.Bounds.Size;

    /// <summary>The display's gray levels: 2 or 16.</summary>
    public int Levels => _canvas.Levels;

    /// <summary>The time of the current frame.</summary>
    public FrameTime Time { get; }

    /// <summary>Brightness, sleep and waking.</summary>
    public PanelCare Care { get; }

    /// <summary>The style rules. The default suits the display's size and depth.</summary>
    public Theme Theme
    {
        get => _theme;
        set
        {
            ArgumentNullException.ThrowIfNull(value);
            CheckThread(this);
            _theme = value;
            Cascade = CascadeOf(value);
            NoteSelectorsOf(Cascade);
            _layers.Restyle();
        }
    }

    /// <summary>Whether the screen is mirrored for a language such as Arabic or Hebrew: rows, menus, scroll bars and slides.</summary>
    public bool RightToLeft
    {
        get => _layers.RightToLeft;
        set => _layers.RightToLeft = value;
    }

    /// <summary>What the built-in widgets say, such as Back and OK. It can change while the screen runs.</summary>
    public Words Words
    {
        get;
        set
        {
            ArgumentNullException.ThrowIfNull(value);
            CheckThread(this);
            field = value;
            foreach (Widget widget in _layers.Subtree())
            {
                widget.Reword(this);
                widget.MarkDirtyLayout();
            }
            _damage.AddAll();
        }
    } = Words.English;

    /// <summary>The overlays that are open, such as dialogs and toasts, lowest first.</summary>
    public IReadOnlyList<Overlay> Overlays => [.. _layers.ChildList.OfType<Overlay>()];

    /// <summary>The widget that gets input first.</summary>
    public Widget? Focused => Focus.Current;

    /// <summary>The widget that drifts round the panel when the care policy's screensaver next starts. Null is a clock.</summary>
    public Widget? Screensaver
    {
        get => _layers.Screensaver;
        set =>
            _layers.Screensaver =
                value?.Parent is null || value == Screensaver
                    ? value
                    : throw new ArgumentException($"{value} is already in a tree. Give the screensaver a widget of its own.", nameof(value));
    }

    internal Cascade Cascade { get; private set; }

    /// <summary>Whether any rule so far has tested a name.</summary>
    internal bool StylesByName { get; private set; }

    /// <summary>Whether any rule so far has tested an ancestor's name, classes or states.</summary>
    internal bool StylesByAncestor { get; private set; }

    internal Theme DefaultTheme { get; }

    internal Agenda Agenda { get; }

    internal LayoutQueue Layout { get; }

    internal FocusManager Focus { get; }

    internal ScreenLayers Layers => _layers;

    /// <summary>Polls that have started but not yet returned from their read function. A test waits for these.</summary>
    internal List<Task> StartedReads { get; } = [];

    /// <summary>Runs an action on the screen's thread, at the start of the next frame. Any thread may call it.</summary>
    public void Post(Action action)
    {
        ArgumentNullException.ThrowIfNull(action);
        _dispatcher.Post(static state => ((Action)state!)(), action);
    }

    /// <summary>Destroys the tree's behaviours, and lets go of its inputs and bindings. Stop <see cref="Run"/> first.</summary>
    public void Dispose()
    {
        CheckThread(this);
        if (_disposed)
            return;
        _disposed = true;
        _inputQueue.DisconnectAll();
        _layers.Detach();
        _layers.Destroy(this);
        _dispatcher.Close();
    }

    internal void NoteSelectorsOf(Cascade cascade)
    {
        StylesByName |= cascade.UsesNames;
        StylesByAncestor |= cascade.LooksUp;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal void CheckThread(object touched)
    {
        if (_ownerThread != 0 && _ownerThread != Environment.CurrentManagedThreadId)
            ThrowWrongThread(touched);
    }

    private Cascade CascadeOf(Theme theme) => new(theme.FittedToBands(_display, Care.Margin), _display);

    [DoesNotReturn]
    private static void ThrowWrongThread(object touched) =>
        throw new InvalidOperationException(
            $"{touched} was changed from a thread that is not its screen's. Use Screen.Post(() => ...), or set an Observable<T> and Bind the widget to it."
        );
}
