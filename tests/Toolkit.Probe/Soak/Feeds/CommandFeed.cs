namespace Toolkit.Probe;

/// <summary>A script. When it is slow it has a child, and both must be killed.</summary>
internal sealed class CommandFeed(Rig rig) : Feed(rig, "command", TimeSpan.FromSeconds(6))
{
    private static readonly TimeSpan Interval = SourceClock.LongestPause;

    public override IReadOnlyList<Fault> Faults => [Fault.Missing, Fault.Garbage, Fault.Huge, Fault.Slow, Fault.Cut];

    public override TimeSpan TimeToNotice => Interval + Timeout;

    public override string Element =>
        $"""<Command name="{Name}" run=". ./command.sh" every="{Vary(Interval)}" timeout="{Timeout.TotalSeconds}" />""";

    protected override void Offer(byte[] payload)
    {
        Rig.Write("command.json", payload);
        Rig.Write(
            "command.sh",
            Fault switch
            {
                Fault.Missing => "./no-such-program"u8,
                Fault.Slow => "sleep 600 & sleep 600"u8,
                Fault.Cut => "printf '{\"text\":'; kill -9 $$"u8,
                _ => "exec cat command.json"u8,
            }
        );
    }
}
