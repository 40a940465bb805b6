using System.Runtime.InteropServices;
using Toolkit.Core;

namespace Toolkit.Devices;

/// <summary>Something that the <see cref="InputLoop"/> waits on. Every member is called inside the loop's gate.</summary>
internal interface IInputWatch
{
    /// <summary>The file to wait for, or a negative number for none.</summary>
    int Descriptor { get; }

    /// <summary>When to call <see cref="OnDue"/>, in the kernel's time.</summary>
    long Due { get; }

    /// <summary>The file has data or has failed, so one read will not block.</summary>
    void OnReadable(long now);

    /// <summary>The time has come, and the file had nothing more to read.</summary>
    void OnDue(long now);
}

/// <summary>The one background thread that sleeps in <c>poll</c> for every GPIO input and event device.</summary>
internal sealed class InputLoop(Kernel kernel, bool threaded)
{
    /// <summary>The pause after a failure that would otherwise repeat at once, such as a lack of memory.</summary>
    private const int BackOffMilliseconds = 100;

    private readonly List<IInputWatch> _watches = [];
    private readonly List<IInputWatch> _polled = [];
    private readonly List<PollEntry> _entries = [];
    private int _bell = -1;
    private bool _polling;
    private long _rounds;

    /// <summary>Held while watches are served. Hold it to add, remove or change one.</summary>
    public object Gate { get; } = new();

    public void Add(IInputWatch watch)
    {
        if (threaded && _bell < 0)
            Start();
        _watches.Add(watch);
        Ring();
    }

    /// <summary>Returns once the thread has let go of the watch's file, which until then would keep its lines busy.</summary>
    public void Remove(IInputWatch watch)
    {
        _watches.Remove(watch);
        Ring();
        for (long round = _rounds; _polling && round == _rounds;)
            Monitor.Wait(Gate);
    }

    /// <summary>Makes the thread look at its watches' files and times again.</summary>
    public void Ring()
    {
        if (_polling && _bell >= 0)
            _ = Libc.SignalEvent(_bell, 1);
    }

    /// <summary>Waits for a file or a deadline, and serves it.</summary>
    public void RunOnce()
    {
        int timeout = Prepare();
        Span<PollEntry> entries = CollectionsMarshal.AsSpan(_entries);
        long before = kernel.Now;
        int ready = kernel.Poll(entries, timeout);
        lock (Gate)
        {
            _polling = false;
            _rounds++;
            Monitor.PulseAll(Gate);
            if (ready >= 0)
                Serve(entries, quietUntil: before);
        }

        // A signal, such as the SIGCONT after a stop, only means that poll must be asked again.
        if (ready < 0 && ready != -Errno.Interrupted)
            Thread.Sleep(BackOffMilliseconds);
    }

    private void Start()
    {
        _bell = Libc.CreateEvent(0, Libc.CloseOnExec | Libc.NonBlocking);
        if (_bell < 0)
        {
            throw new DisplayException(
                $"Input cannot start ({Marshal.GetLastPInvokeErrorMessage()}). Check the process's limit on open files."
            );
        }
        new Thread(Run) { IsBackground = true, Name = "Toolkit input" }.UnsafeStart();
    }

    private void Run()
    {
        while (true)
            RunOnce();
    }

    /// <summary>Lists the files to poll, with the bell last, and gives the timeout in milliseconds.</summary>
    private int Prepare()
    {
        lock (Gate)
        {
            _polled.Clear();
            _entries.Clear();
            long due = Uptime.Never;
            foreach (IInputWatch watch in _watches)
            {
                _polled.Add(watch);
                _entries.Add(new PollEntry { Descriptor = watch.Descriptor, Wanted = PollEntry.Readable });
                due = Math.Min(due, watch.Due);
            }
            _entries.Add(new PollEntry { Descriptor = _bell, Wanted = PollEntry.Readable });
            _polling = true;
            if (due == Uptime.Never)
                return Timeout.Infinite;
            return (int)Math.Clamp(Math.Ceiling(new TimeSpan(due - kernel.Now).TotalMilliseconds), 0, int.MaxValue);
        }
    }

    // A deadline counts only if it passed before a poll that found nothing. The thread may have stalled after the poll,
    // and a release that came in the meantime must not be taken for a long press.
    private void Serve(ReadOnlySpan<PollEntry> entries, long quietUntil)
    {
        if (entries[^1].Happened != 0)
            kernel.Read(_bell, stackalloc byte[sizeof(ulong)]);
        for (int i = 0; i < _polled.Count; i++)
        {
            IInputWatch watch = _polled[i];
            if (!_watches.Contains(watch))
                continue;
            if (entries[i].Happened != 0)
                watch.OnReadable(kernel.Now);
            else if (watch.Due <= quietUntil)
                watch.OnDue(quietUntil);
        }
    }
}
