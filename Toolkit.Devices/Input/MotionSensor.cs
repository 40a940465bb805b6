using Toolkit.Core;

namespace Toolkit.Devices;

/// <summary>
/// A presence sensor, such as a PIR or a radar module, whose line is high while someone is near.
/// It keeps the panel awake until they leave, and the care policy's idle times count from then.
/// </summary>
public sealed class MotionSensor : IDisposable
{
    private readonly IDisposable _watch;

#pragma warning disable RS0026 // A number and a name cannot be taken for each other, whatever else is left out.

    /// <summary>Starts to watch a line, which is pulled down. The default care policy now lets the panel dim and sleep.</summary>
    /// <param name="line">The GPIO line.</param>
    /// <param name="care">The panel to wake: a screen's <c>Care</c>.</param>
    /// <param name="options">The controller and clock.</param>
    /// <exception cref="DisplayException">The line cannot be used.</exception>
    public MotionSensor(int line, PanelCare care, InputOptions? options = null)
        : this(options ?? new(), line, care) { }

    /// <summary>Starts to watch the line that has a name, such as <c>GPIO17</c>.</summary>
    /// <inheritdoc cref="MotionSensor(int, PanelCare, InputOptions?)"/>
    public MotionSensor(string line, PanelCare care, InputOptions? options = null)
        : this(options ?? new(), GpioId.Parse(line), care) { }

#pragma warning restore RS0026

    internal MotionSensor(InputOptions options, GpioId line, PanelCare care)
    {
        ArgumentNullException.ThrowIfNull(care);
        _watch = new Decoder(care).Watch(options, line);
        care.NoteInputDevice();
    }

    /// <summary>Releases the line.</summary>
    public void Dispose() => _watch.Dispose();

    private sealed class Decoder(PanelCare care) : EdgeDecoder
    {
        /// <summary>A long lead picks up spikes, which must not light a bedroom. Sensors signal for far longer.</summary>
        private const long Debounce = 15 * TimeSpan.TicksPerMillisecond;

        /// <summary>A line that stays high for longer is stuck, and must not keep the panel lit for years.</summary>
        private const long LongestPresence = 8 * TimeSpan.TicksPerHour;

        private long _settlesAt = Uptime.Never;
        private long _stuckAt = Uptime.Never;
        private IDisposable? _awake;
        private bool _high;

        public override bool PullsUp => false;

        public override long Due => Math.Min(_settlesAt, _stuckAt);

        public override void Begin(ReadOnlySpan<bool> levels, long now) => OnEdge(0, levels[0], now);

        public override void End()
        {
            _settlesAt = Uptime.Never;
            Leave();
        }

        protected override void OnEdge(int index, bool high, long time)
        {
            _high = high;
            _settlesAt = time + Debounce;
        }

        protected override void OnDue()
        {
            long now = Due;
            if (now == _stuckAt)
            {
                Leave();
                return;
            }
            _settlesAt = Uptime.Never;
            if (!_high)
                Leave();
            else if (_awake is null)
                Arrive(now);
        }

        private void Arrive(long now)
        {
            _stuckAt = now + LongestPresence;
            _awake = care.KeepAwake();
            care.Wake();
        }

        private void Leave()
        {
            _stuckAt = Uptime.Never;
            _awake?.Dispose();
            _awake = null;
        }
    }
}
