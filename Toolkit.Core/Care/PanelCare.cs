namespace Toolkit.Core;

/// <summary>Applies a <see cref="CarePolicy"/> to one panel, and sets its brightness and sleep. Any thread may use it.</summary>
public sealed class PanelCare
{
    private const long QuietGrace = TimeSpan.TicksPerMinute;
    private const long RollStep = 30 * TimeSpan.TicksPerMillisecond;
    private const long SaverRollStep = TimeSpan.TicksPerSecond;

    private readonly Lock _gate = new();
    private readonly Uptime _uptime;
    private readonly Action _changed;
    private readonly Size _size;
    private readonly PixelShifter _shifter;
    private CarePolicy _policy;
    private Presentation _presentation;
    private long _nextChange;
    private long _lastActivity;
    private long _lastLargeChange;
    private long _lastAdvance;
    private long _litTime;
    private int _holds;
    private bool _putToSleep;
    private bool _hasInput;
    private bool _inverted;
    private double _brightness = 1;
    private double _roomBrightness = 1;
    private PictureWatcher? _watcher;

    internal PanelCare(CarePolicy policy, IDisplay display, Uptime uptime, Action changed)
    {
        _policy = policy;
        _uptime = uptime;
        _changed = changed;
        _size = display.Size;
        Size travel = policy.TravelOn(_size);
        Margin = ShiftPath.Margin(travel);
        _shifter = new PixelShifter(travel, policy.ShiftInterval, display.Wear);
        _lastActivity = _lastAdvance = uptime.Now;
    }

    /// <summary>The policy in force. A new one must shift as the old one did, since the layout depends on that.</summary>
    public CarePolicy Policy
    {
        get => _policy;
        set
        {
            ArgumentNullException.ThrowIfNull(value);
            if (value.TravelOn(_size) != _policy.TravelOn(_size) || value.ShiftInterval != _policy.ShiftInterval)
            {
                throw new ArgumentException(
                    "Shifting cannot change on a running panel. Set ShiftPixels and ShiftInterval in the options.",
                    nameof(value)
                );
            }
            Change(() => _policy = value);
        }
    }

    /// <summary>How far the panel had gone towards sleep at the last frame.</summary>
    public CareStage Stage { get; private set; }

    /// <summary>The share of the display's configured contrast, from 0 (the faintest, not off) to 1.</summary>
    public double Brightness
    {
        get => _brightness;
        set
        {
            // No closure here, since a tween may set it every frame.
            lock (_gate)
                (_brightness, _nextChange) = (new Presentation { Brightness = value }.Brightness, 0);
            _changed();
        }
    }

    /// <summary>Whether the controller swaps lit and unlit.</summary>
    public bool Inverted
    {
        get => _inverted;
        set => Change(() => _inverted = value);
    }

    /// <summary>The room to leave round a layout so that shifting clips nothing.</summary>
    internal Thickness Margin { get; }

    internal bool RollsAsScreensaver { get; init; }

    internal ref readonly Presentation Presentation => ref _presentation;

    /// <summary>The presentation without the measures that are meant to pass.</summary>
    internal Presentation AtRest => _presentation with { Roll = 0, Inverted = _inverted };

    internal long NextChange => Volatile.Read(ref _nextChange);

    /// <summary>Wakes the panel and restarts the idle times, as input does. Call it for an alert.</summary>
    public void Wake() => Change(() => (_lastActivity, _putToSleep) = (_uptime.Now, false));

    /// <summary>Turns the panel off until input, <see cref="Wake"/> or <see cref="KeepAwake"/>.</summary>
    public void Sleep() => Change(() => _putToSleep = true);

    /// <summary>Wakes the panel and holds off idle times and quiet hours until the result is disposed.</summary>
    public IDisposable KeepAwake()
    {
        Change(() => (_holds, _putToSleep) = (_holds + 1, false));
        return new Hold(this);
    }

    /// <summary>
    /// Dims the panel in a dark room, until the result is disposed. It scales <see cref="Brightness"/>, and changes smoothly.
    /// </summary>
    /// <param name="readLux">Reads a light sensor. It is called once a second on a timer's thread, and may block.</param>
    /// <param name="response">How light becomes brightness. The default suits a room.</param>
    /// <param name="failed">
    /// Told when reading starts to throw; the panel is then bright until it works again. Null writes to standard error.
    /// </param>
    /// <exception cref="ArgumentException">The response makes no sense.</exception>
    public IDisposable FollowLight(Func<double> readLux, LightResponse? response = null, Action<Exception>? failed = null)
    {
        ArgumentNullException.ThrowIfNull(readLux);
        (response ??= new()).Check();
        failed ??= error => Console.Error.WriteLine($"The light sensor failed, so the panel stays bright: {error.Message}");
        return new LightFollower(readLux, response, share => Change(() => _roomBrightness = share), failed, _uptime);
    }

    /// <summary>Looks at a picture that is about to be shown. A large change ends a fade at once, in <see cref="Presentation"/>.</summary>
    /// <param name="picture">The picture.</param>
    /// <param name="routine">Whether it is known to be no news, however much has changed.</param>
    internal void NotePicture(Surface picture, bool routine = false)
    {
        if (_policy.FadeAfter is null)
            return;
        long now = _uptime.Now;
        _watcher ??= new PictureWatcher(_size);
        if (routine)
            _watcher.Remember(picture, now);
        if (routine || !_watcher.IsLargeChange(picture, now))
            return;
        lock (_gate)
        {
            _lastLargeChange = now;
            long next = _nextChange;
            _presentation = _presentation with { Brightness = BrightnessAt(now, ref next) };
            Volatile.Write(ref _nextChange, next);
        }
    }

    internal void NoteInputDevice() => Change(() => _hasInput = true);

    /// <summary>Counts a press as activity. True when the press woke the panel, and so must do nothing else.</summary>
    internal bool NoteInput(long now)
    {
        lock (_gate)
        {
            long ignored = Uptime.Never;
            bool wakes = Stage != CareStage.Awake || StageAt(now, ref ignored) != CareStage.Awake;
            (_lastActivity, _putToSleep, _nextChange, Stage) = (now, false, 0, CareStage.Awake);
            return wakes;
        }
    }

    /// <summary>Brings <see cref="Presentation"/> up to date. True when it changed.</summary>
    internal bool Advance(long now) => now >= NextChange && Recompute(now);

    private bool Recompute(long now)
    {
        lock (_gate)
        {
            if (!_presentation.Asleep)
                _litTime += now - _lastAdvance;
            _lastAdvance = now;
            long next = Uptime.Never;
            Stage = StageAt(now, ref next);
            Presentation before = _presentation;
            _presentation = Stage == CareStage.Asleep ? before with { Asleep = true } : Lit(now, ref next);
            Volatile.Write(ref _nextChange, next);
            return _presentation != before;
        }
    }

    // Everything here runs on lit time, so sleep cannot upset the equal shares of the offsets or of normal and inverse.
    private Presentation Lit(long now, ref long next)
    {
        _shifter.Advance(_litTime, mayRebalance: Stage < CareStage.Screensaver && _presentation.Roll == 0);
        long wait = _shifter.NextStep - _litTime,
            roll = 0;
        bool inverted = _inverted;
        if (_policy.InvertInterval is { Ticks: long half })
        {
            inverted ^= _litTime / half % 2 == 1;
            wait = Math.Min(wait, half - _litTime % half);
        }
        if (Stage == CareStage.Screensaver && RollsAsScreensaver)
        {
            roll = _litTime / SaverRollStep % _size.Height;
            wait = Math.Min(wait, SaverRollStep - _litTime % SaverRollStep);
        }
        else if (_policy.RollInterval is { Ticks: long pause })
        {
            long into = _litTime % (pause + RollStep * _size.Height) - pause;
            roll = Math.Max(0, into) / RollStep;
            wait = Math.Min(wait, into < 0 ? RollStep - into : RollStep - into % RollStep);
        }
        if (wait < Uptime.Never / 2)
            next = Math.Min(next, now + wait);
        return new Presentation
        {
            Shift = _shifter.Offset,
            Roll = (int)roll,
            Brightness = BrightnessAt(now, ref next),
            Dimmed = Stage != CareStage.Awake,
            Inverted = inverted,
        };
    }

    // The fade and a dark room do not multiply, or the panel would be too faint to read.
    private double BrightnessAt(long now, ref long next)
    {
        long stillFor = _holds > 0 ? 0 : now - Math.Max(_lastActivity, _lastLargeChange);
        double fade = StillFade.Brightness(_policy, stillFor, out long wait);
        next = Math.Min(next, Uptime.After(now, wait));
        return _brightness * Math.Min(fade, _roomBrightness);
    }

    private CareStage StageAt(long now, ref long next)
    {
        if (_putToSleep)
            return CareStage.Asleep;
        if (_holds > 0)
            return CareStage.Awake;

        var stage = CareStage.Awake;
        if (_hasInput || !_policy.IdleNeedsInput)
        {
            if (IdleFor(_policy.DimAfter?.Ticks, now, ref next))
                stage = CareStage.Dimmed;
            if (IdleFor(_policy.ScreensaverAfter?.Ticks, now, ref next))
                stage = CareStage.Screensaver;
            if (IdleFor(_policy.SleepAfter?.Ticks, now, ref next))
                stage = CareStage.Asleep;
        }
        if (_policy.QuietHours is { } quiet)
        {
            // Look at least once a minute, because the wall clock can jump.
            var time = TimeOnly.FromTimeSpan(LocalTime.Now(_uptime.Provider).TimeOfDay);
            bool inside = time.IsBetween(quiet.From, quiet.Until);
            next = Math.Min(next, now + Math.Clamp(((inside ? quiet.Until : quiet.From) - time).Ticks, 1, TimeSpan.TicksPerMinute));
            if (inside && IdleFor(QuietGrace, now, ref next))
                stage = CareStage.Asleep;
        }
        return stage;
    }

    private bool IdleFor(long? ticks, long now, ref long next)
    {
        if (ticks is null)
            return false;
        long deadline = _lastActivity + ticks.Value;
        if (now < deadline)
            next = Math.Min(next, deadline);
        return now >= deadline;
    }

    private void Change(Action change)
    {
        lock (_gate)
        {
            change();
            Volatile.Write(ref _nextChange, 0);
        }
        _changed();
    }

    private sealed class Hold(PanelCare care) : IDisposable
    {
        private PanelCare? _care = care;

        public void Dispose()
        {
            if (Interlocked.Exchange(ref _care, null) is { } held)
                held.Change(() => (held._holds, held._lastActivity) = (held._holds - 1, held._uptime.Now));
        }
    }
}
