using System.IO.Pipes;
using System.Runtime.InteropServices;

namespace Toolkit.Probe;

/// <summary>A pipe, which takes the place of this process's standard input for good.</summary>
internal sealed class StdinFeed : Feed, IDisposable
{
    private static readonly TimeSpan Life = SourceClock.LongestPause + TimeSpan.FromMinutes(5);

    private readonly AnonymousPipeServerStream _pipe = new(PipeDirection.Out);

    public StdinFeed(Rig rig)
        : base(rig, "stdin", System.Threading.Timeout.InfiniteTimeSpan)
    {
        if (Duplicate((int)_pipe.ClientSafePipeHandle.DangerousGetHandle(), 0) < 0)
            throw new IOException("Standard input could not be replaced.");
    }

    public override IReadOnlyList<Fault> Faults => [Fault.Missing, Fault.Garbage, Fault.Huge];

    public override TimeSpan TimeToNotice => Fault == Fault.Missing ? Life : TimeSpan.Zero;

    public override bool IsListening => true;

    public override string Element => $"""<Stdin name="{Name}" expires="{Vary(Life)}" />""";

    /// <summary>A new source starts at the last line, however old that is.</summary>
    protected override bool Retains => Fault == Fault.Missing;

    public void Dispose() => _pipe.Dispose();

    protected override void Offer(byte[] payload)
    {
        _pipe.Write(payload);
        _pipe.WriteByte((byte)'\n');
    }

    [DllImport("libc", EntryPoint = "dup2")]
    private static extern int Duplicate(int from, int to);
}
