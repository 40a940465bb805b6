using System.Device.Gpio;
using Toolkit.Core;

namespace Toolkit.Devices;

/// <summary>A debounced switch on a GPIO line, with an optional long press.</summary>
/// <remarks>
/// For a knob's switch use Submit and a long Cancel. For a lone button use Cycle and a long Submit.
/// </remarks>
public sealed class PushButton : IInputSource, IDisposable
{
    private static readonly TimeSpan Debounce = TimeSpan.FromMilliseconds(15),
        LongPress = TimeSpan.FromMilliseconds(600);

    private readonly Lock _gate = new();
    private readonly InputKey _press;
    private readonly InputKey? _longPress;
    private readonly GpioLease _gpio;
    private readonly ITimer _settle;
    private readonly ITimer _hold;
    private bool _low;
    private bool _down;
    private bool _spent;
    private bool _disposed;

    /// <summary>Starts to watch a line.</summary>
    /// <param name="line">The GPIO line.</param>
    /// <param name="press">What a press sends. With a long press, it is sent on release.</param>
    /// <param name="longPress">What holding for 0.6 seconds sends instead.</param>
    /// <param name="options">The controller and clock.</param>
    /// <exception cref="DisplayException">The line cannot be used.</exception>
    public PushButton(int line, InputKey press, InputKey? longPress = null, InputOptions? options = null)
    {
        options ??= new();
        (_press, _longPress) = (press, longPress);
        _gpio = GpioLease.Inputs(options.Gpio, options.Chip, line);
        _settle = options.Clock.CreateTimer(_ => Raise(Settle()), null, Timeout.InfiniteTimeSpan, Timeout.InfiniteTimeSpan);
        _hold = options.Clock.CreateTimer(_ => Raise(Held()), null, Timeout.InfiniteTimeSpan, Timeout.InfiniteTimeSpan);
        _gpio.Watch(line, OnEdge);
    }

    /// <inheritdoc/>
    public event Action<InputKey>? Input;

    /// <summary>Releases the line.</summary>
    public void Dispose()
    {
        lock (_gate)
        {
            if (_disposed)
                return;
            _disposed = true;
        }
        _settle.Dispose();
        _hold.Dispose();
        _gpio.Dispose();
    }

    private void OnEdge(object sender, PinValueChangedEventArgs edge)
    {
        lock (_gate)
        {
            _low = edge.ChangeType == PinEventTypes.Falling;
            if (!_disposed)
                _settle.Change(Debounce, Timeout.InfiniteTimeSpan);
        }
    }

    private InputKey? Settle()
    {
        lock (_gate)
        {
            if (_low == _down || _disposed)
                return null;
            _down = _low;
            if (_longPress is null)
                return _down ? _press : null;
            _hold.Change(_down ? LongPress : Timeout.InfiniteTimeSpan, Timeout.InfiniteTimeSpan);
            if (_down)
                _spent = false;
            return _down || _spent ? null : _press;
        }
    }

    private InputKey? Held()
    {
        lock (_gate)
        {
            if (!_down)
                return null;
            _spent = true;
            return _longPress;
        }
    }

    private void Raise(InputKey? key)
    {
        if (key is not null)
            Input?.Invoke(key.Value);
    }
}
