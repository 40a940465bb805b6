namespace Toolkit.Core;

/// <summary>Shows frames that a program draws itself, with burn-in care and without widgets. Any thread may call it.</summary>
/// <remarks>Raw frames have no margin, so a shift moves their outermost pixels off the glass. The screensaver rolls the picture.</remarks>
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

    /// <summary>Shows a frame: a byte of gray for each pixel of the display, row by row.</summary>
    public void Show(ReadOnlySpan<byte> pixels)
    {
        if (pixels.Length != _surface.Pixels.Length)
        {
            throw new ArgumentException(
                $"A {_surface.Size} frame is {_surface.Pixels.Length} bytes, but this one is {pixels.Length}.",
                nameof(pixels)
            );
        }
        lock (_gate)
        {
            ObjectDisposedException.ThrowIf(_disposed, this);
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
                _display.Present(_surface, _damage.Rects, presentation);
                _damage.Clear();
            }
            _timer.Change(_uptime.Until(Care.NextChange), Timeout.InfiniteTimeSpan);
        }
    }
}
