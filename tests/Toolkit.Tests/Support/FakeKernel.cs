using System.Runtime.InteropServices;
using System.Text;

namespace Toolkit.Tests.Support;

/// <summary>An open file of a <see cref="FakeKernel"/>. Calls return a negated error number when they fail.</summary>
internal abstract class FakeFile
{
    public Queue<byte> Waiting { get; } = [];

    public bool IsGone { get; set; }

    public abstract int Ioctl(uint request, Span<byte> argument);

    public virtual int IoctlValue(uint request, int value) => -Errno.WrongKindOfDevice;

    public virtual void Close() { }

    public void Queue<T>(T record)
        where T : unmanaged
    {
        foreach (byte each in MemoryMarshal.AsBytes(new Span<T>(ref record)))
            Waiting.Enqueue(each);
    }

    protected static int Write(Span<byte> field, string text) => Encoding.UTF8.GetBytes(text, field);
}

/// <summary>Device files and time, for an input loop that runs on the test's own thread.</summary>
internal sealed class FakeKernel() : Kernel(threaded: false)
{
    private readonly Dictionary<int, FakeFile> _open = [];
    private long _now = TimeSpan.TicksPerHour;
    private long _runUntil;
    private bool _idle;
    private int _lastDescriptor = 100;

    public Dictionary<string, Func<FakeFile>> Devices { get; } = [];

    public Dictionary<string, string> Files { get; } = [];

    /// <summary>The error number that opening a path gives.</summary>
    public Dictionary<string, int> Refusals { get; } = [];

    /// <summary>Whether every other poll and read is interrupted by a signal.</summary>
    public bool Interrupts { get; set; }

    public int Polls { get; private set; }

    public int Reads { get; private set; }

    public int OpenFiles => _open.Count;

    public ListLogger Log { get; } = new();

    public InputOptions Options => new() { Kernel = this, Logger = Log };

    public override bool IsLinux => true;

    public override long Now => _now;

    /// <summary>Moves time on while the input thread gets no processor.</summary>
    public void Stall(double seconds) => _now += Seconds(seconds).Ticks;

    /// <summary>Moves time on while the input thread runs.</summary>
    public void Run(double seconds = 0)
    {
        _runUntil = _now + Seconds(seconds).Ticks;
        for (_idle = false; !_idle;)
            Input.RunOnce();
    }

    public int Add(FakeFile file)
    {
        _open[++_lastDescriptor] = file;
        return _lastDescriptor;
    }

    public override int Open(string path, int flags)
    {
        if (Refusals.TryGetValue(path, out int error))
            return -error;
        return Devices.TryGetValue(path, out Func<FakeFile>? open) ? Add(open()) : -Errno.NoEntry;
    }

    public override void Close(int descriptor)
    {
        Assert.True(_open.Remove(descriptor, out FakeFile? file), "A file was closed twice.");
        file.Close();
    }

    public override int Ioctl(int descriptor, uint request, Span<byte> argument) =>
        _open[descriptor].IsGone ? -Errno.NoDevice : _open[descriptor].Ioctl(request, argument);

    public override int IoctlValue(int descriptor, uint request, int value) => _open[descriptor].IoctlValue(request, value);

    public override bool IsPipe(int descriptor) => false;

    public override byte[]? ReadFile(string path) => Files.TryGetValue(path, out string? text) ? Encoding.UTF8.GetBytes(text) : null;

    public override int Read(int descriptor, Span<byte> buffer)
    {
        FakeFile file = _open[descriptor];
        if (++Reads % 2 == 0 && Interrupts)
            return -Errno.Interrupted;
        if (file.IsGone)
            return -Errno.NoDevice;
        int count = Math.Min(buffer.Length, file.Waiting.Count);
        Assert.True(count > 0, "A read would have blocked.");
        for (int i = 0; i < count; i++)
            buffer[i] = file.Waiting.Dequeue();
        return count;
    }

    public override int Poll(Span<PollEntry> entries, int milliseconds)
    {
        if (++Polls % 2 == 0 && Interrupts)
            return -Errno.Interrupted;
        int ready = 0;
        foreach (ref PollEntry entry in entries)
        {
            if (entry.Descriptor >= 0 && _open[entry.Descriptor] is { IsGone: true } or { Waiting.Count: > 0 })
                entry.Happened = PollEntry.Readable;
            ready += entry.Happened;
        }
        if (ready > 0)
            return ready;
        long wake = milliseconds < 0 ? long.MaxValue : _now + milliseconds * TimeSpan.TicksPerMillisecond;
        _idle = wake > _runUntil;
        _now = Math.Min(wake, _runUntil);
        return 0;
    }

    protected override string[] List(string folder) =>
        [.. Devices.Keys.Where(path => path.StartsWith($"{folder}/", StringComparison.Ordinal)).Select(path => path[(folder.Length + 1)..])];
}
