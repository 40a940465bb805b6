using Toolkit.Core;

namespace Toolkit.Devices;

/// <summary>
/// Makes sense of the edges on some lines. It has no clock and no thread: it is told the time, in ticks, so edges that
/// are read late mean what they meant when they happened. Calls never overlap.
/// </summary>
internal abstract class EdgeDecoder
{
    /// <summary>True for switches to ground, and false for a signal that rests low.</summary>
    public virtual bool PullsUp => true;

    /// <summary>When something will happen if no edge comes first.</summary>
    public abstract long Due { get; }

    /// <summary>Opens the lines that some options name, and feeds this until the result is disposed.</summary>
    /// <exception cref="DisplayException">A line cannot be used.</exception>
    public IDisposable Watch(InputOptions options, params GpioId[] lines)
    {
        GpioBank bank = GpioBank.Of(options.Gpio, options.Kernel);
        return bank.Watch(bank.Find(lines, options.ChipId), this, options);
    }

    /// <summary>Gives the lines' levels, at the start and after a chip has come back.</summary>
    public abstract void Begin(ReadOnlySpan<bool> levels, long now);

    public void Edge(int index, bool high, long time)
    {
        Advance(time);
        OnEdge(index, high, time);
    }

    public void Advance(long now)
    {
        while (Due <= now && Due != Uptime.Never)
            OnDue();
    }

    /// <summary>The lines have gone. Let go of whatever is held, and leave nothing due.</summary>
    public abstract void End();

    protected abstract void OnEdge(int index, bool high, long time);

    /// <summary>Does what was due, and moves <see cref="Due"/> on.</summary>
    protected abstract void OnDue();
}
