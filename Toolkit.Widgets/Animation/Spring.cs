namespace Toolkit.Widgets;

/// <summary>
/// A value that follows its <see cref="Target"/> as if on a spring, in scaled time, and keeps its speed when the target
/// changes. Attach it with <see cref="Widget.AddBehaviour"/>. At rest it costs nothing.
/// </summary>
public sealed class Spring : Behaviour
{
    /// <summary>It comes to rest within this share of its furthest distance from the target.</summary>
    private const double RestShare = 0.001;

    private readonly Action<double> _apply;
    private Appointment? _nextStep;
    private double _target;
    private double _velocity;
    private double _reach;
    private long _lastStep;

    /// <summary>Creates a spring at rest.</summary>
    /// <param name="apply">Shows the value. It is called when the spring becomes active, and each frame while it moves.</param>
    /// <param name="value">The first value.</param>
    public Spring(Action<double> apply, double value = 0)
    {
        ArgumentNullException.ThrowIfNull(apply);
        _apply = apply;
        _target = value;
        Value = value;
    }

    /// <summary>The swings a second that it would make with no damping, above 0. The default is 2.</summary>
    public double Frequency
    {
        get;
        set => field = Positive(value, nameof(Frequency));
    } = 2;

    /// <summary>Above 0. Below 1 it overshoots, 1 is the quickest that does not, and more creeps. The default is 1.</summary>
    public double Damping
    {
        get;
        set => field = Positive(value, nameof(Damping));
    } = 1;

    /// <summary>Where it is now.</summary>
    public double Value { get; private set; }

    /// <summary>Where it is going. NaN or an infinity is shown at once, so that a lost reading does not look like an old one.</summary>
    public double Target
    {
        get => _target;
        set
        {
            if (IsActiveAndEnabled)
                Widget.CheckThread();
            if (value.Equals(_target))
                return;
            _target = value;
            Wake();
        }
    }

    /// <summary>Whether it has yet to come to rest.</summary>
    public bool IsMoving => !Value.Equals(_target) || _velocity != 0;

    /// <inheritdoc/>
    protected override void OnEnable()
    {
        _nextStep ??= new Appointment(Step, Widget);
        if (IsMoving)
            Wake();
        _apply(Value);
    }

    /// <inheritdoc/>
    protected override void OnDisable() => _nextStep?.Cancel();

    private static double Positive(double value, string name) =>
        value > 0 && double.IsFinite(value)
            ? value
            : throw new ArgumentOutOfRangeException(name, $"{name} is {value}. Use a number above 0.");

    private void Wake()
    {
        if (!IsActiveAndEnabled || _nextStep is not { Queue: null })
            return;
        _lastStep = -1;
        Widget.Screen!.Agenda.Tweens.Book(_nextStep, Time.ScaledTicks);
    }

    private void Step()
    {
        // The first step only notes the time, since the frame before it may be long past.
        long now = Time.ScaledTicks;
        double seconds = _lastStep < 0 ? 0 : (double)(now - _lastStep) / TimeSpan.TicksPerSecond;
        _lastStep = now;
        _reach = Math.Max(_reach, Math.Abs(_target - Value));
        Value = Motion.Spring(Value, _target, ref _velocity, Frequency, Damping, seconds);
        double swing = Math.Abs(_target - Value) + Math.Abs(_velocity) / (Math.Tau * Frequency);
        if (swing > RestShare * _reach)
        {
            Widget.Screen!.Agenda.Tweens.Book(_nextStep!, now + 1);
        }
        else
        {
            Value = _target;
            _velocity = 0;
            _reach = 0;
        }
        _apply(Value);
    }
}
