using Toolkit.Core;

namespace Toolkit.Devices;

/// <summary>A quadrature encoder on two GPIO lines. Each detent sends <see cref="InputKey.Next"/> or <see cref="InputKey.Previous"/>.</summary>
/// <remarks>It follows every edge rather than ignoring some for a while, so a bounce cancels itself and a fast turn loses no step.</remarks>
public sealed class RotaryKnob : IInputSource, IDisposable
{
    private readonly KeyEvents _events;
    private readonly IDisposable _watch;

#pragma warning disable RS0026, RS0027 // A number and a name cannot be taken for each other, whatever else is left out.

    /// <summary>Starts to watch a knob that is at rest. Swap the lines if it counts backwards.</summary>
    /// <param name="lineA">The line that changes first when turning clockwise.</param>
    /// <param name="lineB">The other line.</param>
    /// <param name="edgesPerDetent">The edges, on both lines together, from one click to the next: 1, 2 or 4.</param>
    /// <param name="options">The controller and clock.</param>
    /// <exception cref="DisplayException">A line cannot be used.</exception>
    public RotaryKnob(int lineA, int lineB, int edgesPerDetent = 4, InputOptions? options = null)
        : this((GpioId)lineA, (GpioId)lineB, edgesPerDetent, options ?? new()) { }

    /// <summary>Starts to watch a knob on the lines that have these names, such as <c>GPIO5</c> and <c>GPIO6</c>.</summary>
    /// <inheritdoc cref="RotaryKnob(int, int, int, InputOptions?)"/>
    public RotaryKnob(string lineA, string lineB, int edgesPerDetent = 4, InputOptions? options = null)
        : this(GpioId.Parse(lineA), GpioId.Parse(lineB), edgesPerDetent, options ?? new()) { }

#pragma warning restore RS0026, RS0027

    internal RotaryKnob(GpioId lineA, GpioId lineB, int edgesPerDetent, InputOptions options)
    {
        if (edgesPerDetent is not (1 or 2 or 4))
            throw new ArgumentException($"A knob cannot have {edgesPerDetent} edges a detent. Use 1, 2 or 4.");
        if (lineA == lineB)
            throw new ArgumentException($"GPIO line {lineA} is given twice. A knob needs two lines.");
        _events = new KeyEvents($"the knob on lines {lineA} and {lineB}", new InputLog(options.Logger, options.Clock));
        _watch = new Decoder(_events, edgesPerDetent).Watch(options, lineA, lineB);
    }

    /// <inheritdoc/>
    public event Action<InputKey>? Input
    {
        add => _events.Input += value;
        remove => _events.Input -= value;
    }

    /// <summary>Releases the lines.</summary>
    public void Dispose() => _watch.Dispose();

    private sealed class Decoder(KeyEvents events, int edgesPerDetent) : EdgeDecoder
    {
        private const long Settle = 4 * TimeSpan.TicksPerMillisecond;

        /// <summary>A knob that has been still for this long, with its contacts as they are in a detent, is in one.</summary>
        private const long Rest = TimeSpan.TicksPerSecond / 2;

        private readonly bool[] _levels = new bool[2];
        private long _settlesAt = Uptime.Never;
        private long _lastEdge;
        private int _lastLine = -1;
        private int _edges;

        public override long Due => _settlesAt;

        private bool LooksLikeDetent => _levels[0] == _levels[1] && (_levels[0] || edgesPerDetent < 4);

        public override void Begin(ReadOnlySpan<bool> levels, long now)
        {
            levels.CopyTo(_levels);
            _lastEdge = now;
        }

        public override void End()
        {
            _settlesAt = Uptime.Never;
            _edges = 0;
        }

        protected override void OnEdge(int index, bool high, long time)
        {
            if (high == _levels[index])
                return;

            // The count is out of phase if the knob was moving at the start, or its capacitors were still charging.
            if (time - _lastEdge >= Rest && LooksLikeDetent)
                _edges = 0;
            _lastEdge = time;
            _settlesAt = time + Settle;

            // An edge on the other line proves that the first has stopped bouncing.
            if (index != _lastLine)
                Report();
            _lastLine = index;
            _levels[index] = high;

            // Clockwise, A moves away from B, and B follows.
            bool apart = _levels[0] != _levels[1];
            _edges += apart == (index == 0) ? 1 : -1;
        }

        protected override void OnDue()
        {
            _settlesAt = Uptime.Never;
            Report();
        }

        private void Report()
        {
            if (Math.Abs(_edges) < edgesPerDetent)
                return;
            InputKey key = _edges > 0 ? InputKey.Next : InputKey.Previous;
            _edges -= Math.Sign(_edges) * edgesPerDetent;
            events.Step(key);
        }
    }
}
