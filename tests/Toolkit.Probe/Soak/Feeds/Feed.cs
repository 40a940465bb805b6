using System.Text;

namespace Toolkit.Probe;

/// <summary>The far end of one source, which knows what the screen should show for it.</summary>
/// <param name="rig">Gives its dice and its folder.</param>
/// <param name="name">The name of the source, and of its label.</param>
/// <param name="timeout">Unlike any other time in the file, since <see cref="SourceClock"/> tells timers by their length.</param>
internal abstract class Feed(Rig rig, string name, TimeSpan timeout)
{
    private const string Nothing = "--";

    private static readonly byte[] TooMuch = [.. Enumerable.Repeat((byte)'x', (1 << 20) + 1)];

    /// <summary>
    /// Characters from all over Unicode, but not many: a glyph cache that was still filling up to its bound would look like a leak.
    /// </summary>
    private static readonly char[] Alphabet = [.. Enumerable.Range(0, 50).Select(i => (char)(' ' + i * i * i / 2))];

    private int _serial;
    private int _definition;

    public string Name => name;

    public TimeSpan Timeout => timeout;

    public Fault Fault { get; private set; }

    public abstract IReadOnlyList<Fault> Faults { get; }

    /// <summary>The text of its label.</summary>
    public string Expected { get; private set; } = Nothing;

    /// <summary>Whether the source should count the fault as a failure. To most, garbage is only text.</summary>
    public virtual bool Fails => Fault is not (Fault.None or Fault.Garbage);

    /// <summary>The most fake time that the source may take to show a change.</summary>
    public abstract TimeSpan TimeToNotice { get; }

    /// <summary>Whether the source has taken in all that it was sent, and waits for more with no timer running.</summary>
    public virtual bool IsListening => false;

    /// <summary>The element that declares the source.</summary>
    public abstract string Element { get; }

    protected Rig Rig => rig;

    /// <summary>Whether a new source would be given the value that the old one shows.</summary>
    protected virtual bool Retains => false;

    /// <summary>Ends any fault, and gives a value that has never been seen.</summary>
    public void Mend()
    {
        Fault = Fault.None;
        Expected = $"{name[0]}{++_serial}.";
        string items = string.Join(',', Enumerable.Range(0, rig.Random.Next(6)).Select(_ => $"\"i{rig.Random.Next()}\""));
        Offer(Encoding.UTF8.GetBytes($$"""{"text":"{{Expected}}","number":{{rig.Random.Next(100)}},"items":[{{items}}]}"""));
    }

    public void Break(Fault fault)
    {
        Fault = fault;
        if (!Fails)
            Expected = Nothing;
        Offer(
            fault switch
            {
                Fault.Garbage => Garbage(),
                Fault.Huge => TooMuch,
                _ => [],
            }
        );
    }

    /// <summary>Changes <see cref="Element"/>, so that a reload replaces the source, and its last value is lost.</summary>
    public void Redefine()
    {
        _definition++;
        if (Fault != Fault.None && !Retains)
            Expected = Nothing;
    }

    /// <summary>Makes the far end give these bytes, or else act out <see cref="Fault"/>.</summary>
    protected abstract void Offer(byte[] payload);

    /// <summary>The seconds of an interval, which differ from one definition of the source to the next.</summary>
    protected int Vary(TimeSpan interval) => (int)interval.TotalSeconds - _definition % 2;

    private byte[] Garbage()
    {
        string text = "{\u001b[2J" + new string(rig.Random.GetItems(Alphabet, rig.Random.Next(300)));
        return [.. Encoding.UTF8.GetBytes(text), 0xFF, 0xC0];
    }
}
