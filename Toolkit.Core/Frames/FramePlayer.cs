namespace Toolkit.Core;

/// <summary>Shows frames that a program draws itself, with burn-in care and without widgets. Any thread may call it.</summary>
/// <remarks>
/// A shift moves a frame's outermost pixels off the glass, unless <see cref="KeepEdges"/> is set. The screensaver rolls the picture.
/// </remarks>
public sealed class FramePlayer : IDisposable
{
    private readonly Lock _gate = new();
    private readonly IDisplay _display;
    private readonly Surface _surface;
    private readonly DamageList _damage;
    private readonly Uptime _uptime;
    private readonly ITimer _timer;
    private bool _started;
    private bool _disposed;

    /// <summary>Creates a player. The display stays the caller's to dispose.</summary>
    /// <param name="display">Where frames go.</param>
    /// <param name="care">The burn-in policy; <see cref="CarePolicy.Default"/> when null.</param>
    /// <param name="clock">The source of time; the system's when null.</param>
    public FramePlayer(IDisplay display, CarePolicy? care = null, TimeProvider? clock = null)
    {
        ArgumentNullException.ThrowIfNull(display);
        _display = display;
        _surface = new Surface(display.Size.Width, display.Size.Height);
        _damage = new DamageList(display.Size);
        _uptime = new Uptime(clock ?? TimeProvider.System);
        Care = new PanelCare(care ?? CarePolicy.Default, display, _uptime, Refresh) { RollsAsScreensaver = true };
        _timer = _uptime.Provider.CreateTimer(_ => Refresh(), null, Timeout.InfiniteTimeSpan, Timeout.InfiniteTimeSpan);
    }

    /// <summary>Brightness, sleep and waking.</summary>
    public PanelCare Care { get; }

    /// <summary>Whether frames are smaller than the display by the room that shifting needs, so that they never lose an edge.</summary>
    public bool KeepEdges { get; init; }

    /// <summary>The size of a frame: the display's, or a little less with <see cref="KeepEdges"/>.</summary>
    public Size Size => Area.Size;

    private Rect Area => new Rect(_surface.Size).Inset(KeepEdges ? Care.Margin : default);

    /// <summary>Shows a frame: a byte of gray for each pixel of <see cref="Size"/>, row by row.</summary>
    public void Show(ReadOnlySpan<byte> pixels)
    {
        Rect area = Area;
        if (pixels.Length != area.Width * area.Height)
        {
            throw new ArgumentException(
                $"A {area.Size} frame is {area.Width * area.Height} bytes, but this one is {pixels.Length}.",
                nameof(pixels)
            );
        }
        lock (_gate)
        {
            ObjectDisposedException.ThrowIf(_disposed, this);
            if (KeepEdges)
                CopyRows(pixels, area);
            else
                pixels.CopyTo(_surface.Pixels);
            _damage.AddAll();
            _started = true;
            Refresh();
        }
    }

    /// <summary>Stops the care timer, and ends any inversion or roll of the policy, since the picture may stay on the panel.</summary>
    public void Dispose()
    {
        lock (_gate)
        {
            if (!_disposed && Care.AtRest != Care.Presentation)
                _display.Present(_surface, [], Care.AtRest);
            _disposed = true;
        }
        _timer.Dispose();
    }

    private void CopyRows(ReadOnlySpan<byte> pixels, Rect area)
    {
        for (int y = 0; y < area.Height; y++)
            pixels.Slice(y * area.Width, area.Width).CopyTo(_surface.Row(area.Y + y)[area.X..]);
    }

    private void Refresh()
    {
        lock (_gate)
        {
            if (_disposed || !_started)
                return;
            bool changed = Care.Advance(_uptime.Now);
            ref readonly Presentation presentation = ref Care.Presentation;
            if (presentation.Asleep)
            {
                if (changed)
                    _display.Present(_surface, [], presentation);
            }
            else if (changed || !_damage.IsEmpty)
            {
                if (!_damage.IsEmpty)
                    Care.NotePicture(_surface);
                _display.Present(_surface, _damage.Rects, presentation);
                _damage.Clear();
            }
            _timer.Change(_uptime.Until(Care.NextChange), Timeout.InfiniteTimeSpan);
        }
    }
}
