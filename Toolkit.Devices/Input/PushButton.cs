using Toolkit.Core;

namespace Toolkit.Devices;

/// <summary>A debounced switch on a GPIO line, with an optional long press.</summary>
/// <remarks>
/// For a knob's switch use Submit and a long Cancel. For a lone button use Cycle and a long Submit.
/// </remarks>
public sealed class PushButton : IInputSource, IDisposable
{
    private readonly KeyEvents _events;
    private readonly IDisposable _watch;

#pragma warning disable RS0026, RS0027 // A number and a name cannot be taken for each other, whatever else is left out.

    /// <summary>Starts to watch a line.</summary>
    /// <param name="line">The GPIO line.</param>
    /// <param name="press">What a press sends. With a long press, it is sent on release.</param>
    /// <param name="longPress">What holding for 0.6 seconds sends instead.</param>
    /// <param name="options">The controller and clock.</param>
    /// <exception cref="DisplayException">The line cannot be used.</exception>
    public PushButton(int line, InputKey press, InputKey? longPress = null, InputOptions? options = null)
        : this((GpioId)line, press, longPress, options ?? new()) { }

    /// <summary>Starts to watch the line that has a name, such as <c>GPIO17</c>.</summary>
    /// <inheritdoc cref="PushButton(int, InputKey, InputKey?, InputOptions?)"/>
    public PushButton(string line, InputKey press, InputKey? longPress = null, InputOptions? options = null)
        : this(GpioId.Parse(line), press, longPress, options ?? new()) { }

#pragma warning restore RS0026, RS0027

    internal PushButton(GpioId line, InputKey press, InputKey? longPress, InputOptions options)
    {
        _events = new KeyEvents($"the button on line {line}", new InputLog(options.Logger, options.Clock));
        _watch = new Decoder(_events, press, longPress).Watch(options, line);
    }

    /// <inheritdoc/>
    public event Action<InputKey>? Input
    {
        add => _events.Input += value;
        remove => _events.Input -= value;
    }

    /// <summary>Raised when the switch closes and opens, with the key of its short press.</summary>
    public event Action<InputKey, bool>? KeyChanged
    {
        add => _events.KeyChanged += value;
        remove => _events.KeyChanged -= value;
    }

    /// <summary>Releases the line.</summary>
    public void Dispose() => _watch.Dispose();

    private sealed class Decoder(KeyEvents events, InputKey press, InputKey? longPress) : EdgeDecoder
    {
        private const long Debounce = 15 * TimeSpan.TicksPerMillisecond;
        private const long LongPress = 600 * TimeSpan.TicksPerMillisecond;

        private long _settlesAt = Uptime.Never;
        private long _longAt = Uptime.Never;
        private bool _low;
        private bool _down;

        public override long Due => Math.Min(_settlesAt, _longAt);

        // A line that is low at the start is no press: it may be stuck, or its capacitor may still be charging.
        public override void Begin(ReadOnlySpan<bool> levels, long now) => _low = false;

        public override void End()
        {
            _settlesAt = Uptime.Never;
            _longAt = Uptime.Never;
            SetDown(false);
        }

        protected override void OnEdge(int index, bool high, long time)
        {
            _low = !high;
            _settlesAt = time + Debounce;
        }

        protected override void OnDue()
        {
            if (_longAt <= _settlesAt)
            {
                _longAt = Uptime.Never;
                events.Step(longPress!.Value);
                return;
            }
            long now = _settlesAt;
            _settlesAt = Uptime.Never;
            if (_low && !_down)
                Press(now);
            else if (!_low && _down)
                Release();
        }

        private void Press(long now)
        {
            if (longPress is not null)
                _longAt = now + LongPress;
            SetDown(true);
            if (longPress is null)
                events.Step(press);
        }

        private void Release()
        {
            bool wasShort = _longAt != Uptime.Never;
            _longAt = Uptime.Never;
            if (wasShort)
                events.Step(press);
            SetDown(false);
        }

        private void SetDown(bool down)
        {
            if (down == _down)
                return;
            _down = down;
            events.Change(press, down);
        }
    }
}
