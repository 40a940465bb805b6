using System.Device.Gpio;
using Toolkit.Core;

namespace Toolkit.Devices;

/// <summary>A quadrature encoder on two GPIO lines. Each detent sends <see cref="InputKey.Next"/> or <see cref="InputKey.Previous"/>.</summary>
/// <remarks>It follows every edge rather than ignoring some for a while, so a bounce cancels itself and a fast turn loses no step.</remarks>
public sealed class RotaryKnob : IInputSource, IDisposable
{
    private static readonly TimeSpan Settle = TimeSpan.FromMilliseconds(4);

    private readonly Lock _gate = new();
    private readonly int _lineA;
    private readonly int _edgesPerDetent;
    private readonly GpioLease _gpio;
    private readonly ITimer _timer;
    private bool _a;
    private bool _b;
    private int _lastLine = -1;
    private int _edges;
    private bool _disposed;

    /// <summary>Starts to watch a knob that is at rest. Swap the lines if it counts backwards.</summary>
    /// <param name="lineA">The line that changes first when turning clockwise.</param>
    /// <param name="lineB">The other line.</param>
    /// <param name="edgesPerDetent">The edges, on both lines together, from one click to the next: 1, 2 or 4.</param>
    /// <param name="options">The controller and clock.</param>
    /// <exception cref="DisplayException">A line cannot be used.</exception>
    public RotaryKnob(int lineA, int lineB, int edgesPerDetent = 4, InputOptions? options = null)
    {
        if (edgesPerDetent is not (1 or 2 or 4))
            throw new ArgumentException($"A knob cannot have {edgesPerDetent} edges a detent. Use 1, 2 or 4.");
        if (lineA == lineB)
            throw new ArgumentException($"GPIO line {lineA} is given twice. A knob needs two lines.");
        options ??= new();
        (_lineA, _edgesPerDetent) = (lineA, edgesPerDetent);
        _gpio = GpioLease.Inputs(options.Gpio, options.Chip, lineA, lineB);
        (_a, _b) = ((bool)_gpio.Controller.Read(lineA), (bool)_gpio.Controller.Read(lineB));
        _timer = options.Clock.CreateTimer(_ => OnSettled(), null, Timeout.InfiniteTimeSpan, Timeout.InfiniteTimeSpan);
        _gpio.Watch(lineA, OnEdge);
        _gpio.Watch(lineB, OnEdge);
    }

    /// <inheritdoc/>
    public event Action<InputKey>? Input;

    /// <summary>Releases the lines.</summary>
    public void Dispose()
    {
        lock (_gate)
        {
            if (_disposed)
                return;
            _disposed = true;
        }
        _timer.Dispose();
        _gpio.Dispose();
    }

    private void OnEdge(object sender, PinValueChangedEventArgs edge)
    {
        lock (_gate)
        {
            bool high = edge.ChangeType == PinEventTypes.Rising,
                onA = edge.PinNumber == _lineA;
            if (_disposed || high == (onA ? _a : _b))
                return;

            // An edge on the other line proves that the first has stopped bouncing.
            if (edge.PinNumber != _lastLine)
                Report();
            _lastLine = edge.PinNumber;
            if (onA)
                _a = high;
            else
                _b = high;
            _edges += _a != _b == onA ? 1 : -1;
            _timer.Change(Settle, Timeout.InfiniteTimeSpan);
        }
    }

    private void OnSettled()
    {
        lock (_gate)
            Report();
    }

    private void Report()
    {
        if (Math.Abs(_edges) < _edgesPerDetent)
            return;
        InputKey key = _edges > 0 ? InputKey.Next : InputKey.Previous;
        _edges -= Math.Sign(_edges) * _edgesPerDetent;
        Input?.Invoke(key);
    }
}
