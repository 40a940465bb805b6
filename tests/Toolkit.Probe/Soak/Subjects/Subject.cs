namespace Toolkit.Probe;

/// <summary>A program to soak, with the events and checks that are its own. It is made before the clock leaps.</summary>
internal abstract class Subject(Rig rig)
{
    /// <summary>The most time between two bursts. A subject whose events cost more rests for longer.</summary>
    public abstract TimeSpan LongestRest { get; }

    protected Rig Rig => rig;

    /// <summary>Called once the clock has leapt.</summary>
    public virtual void Start() { }

    /// <summary>Moves the fake time on.</summary>
    public virtual void Advance(TimeSpan time) => rig.Tester.Advance(time);

    /// <summary>Its turn in a burst, to do something and check the outcome.</summary>
    public virtual void Disturb() { }

    /// <summary>Passes the time between two bursts.</summary>
    public virtual void Rest(TimeSpan time) => Advance(time);

    /// <summary>Ends its faults, so that one footprint can be compared with another.</summary>
    public virtual void Calm() { }

    /// <summary>Its last checks.</summary>
    public virtual void Finish() { }
}
