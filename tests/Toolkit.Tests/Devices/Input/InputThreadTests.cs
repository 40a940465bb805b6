using System.Diagnostics;
using System.Runtime.InteropServices;
using System.Threading.Channels;

namespace Toolkit.Tests.Devices;

/// <summary>The real input thread and system calls, with named pipes in place of devices.</summary>
public sealed class InputThreadTests : IDisposable
{
    private readonly Scratch _scratch = new();

    public void Dispose() => _scratch.Dispose();

    [Fact]
    [Trait(FieldReport, "61 dotnet/iot#2598")]
    [Trait(FieldReport, "63 an undisposed button with libgpiod 2")]
    public async Task Input_goes_on_after_a_stop_and_an_undisposed_device_lets_the_process_end()
    {
        string path = MakePipe("keys");
        using var child = new ChildProgram("Toolkit.Probe", ["device", path]);
        Assert.Equal("ready", await child.ReadLineAsync());
        using FileStream pipe = OpenWriter(path);

        for (int i = 0; i < 3; i++)
        {
            child.Signal("STOP");
            pipe.Write(Tap(KeyCode.KEY_DOWN));
            child.Signal("CONT");
            Assert.Equal("Down", await child.ReadLineAsync());
        }

        child.CloseInput();
        Assert.Equal((0, "", ""), await child.EndAsync());
    }

    [Fact, Trait(FieldReport, "63 dotnet/iot blocks a thread for each line")]
    public async Task Devices_share_one_background_thread_and_records_may_come_in_pieces()
    {
        var threads = Channel.CreateUnbounded<Thread>();
        HashSet<Thread> seen = [];
        foreach (string path in (string[])[MakePipe("first"), MakePipe("second")])
        {
            using var device = new EventDevice(path, new() { Logger = new ListLogger() });
            device.Input += _ => threads.Writer.TryWrite(Thread.CurrentThread);
            using FileStream pipe = OpenWriter(path);
            byte[] taps = [.. Tap(KeyCode.KEY_UP), .. Tap(KeyCode.KEY_DOWN)];
            foreach (byte[] piece in taps.Chunk(taps.Length / 2 + 5))
            {
                pipe.Write(piece);
                seen.Add(await threads.Reader.ReadAsync(Cancellation).AsTask().WaitAsync(Patience, Cancellation));
            }
        }

        Assert.True(Assert.Single(seen) is { IsBackground: true, IsThreadPoolThread: false });
    }

    [Fact]
    public void Dispose_makes_the_waiting_thread_let_go_of_the_file()
    {
        string path = MakePipe("keys");
        for (int i = 0; i < 20; i++)
        {
            var device = new EventDevice(path);
            using FileStream pipe = OpenWriter(path);
            pipe.Write(Tap(KeyCode.KEY_UP));

            device.Dispose();

            // A child that another test has forked holds a copy of every file for a moment.
            WaitUntil(() => Record.Exception(() => pipe.Write(Tap(KeyCode.KEY_UP))) is IOException);
        }
    }

    [Fact]
    public void An_ordinary_file_is_not_read_as_keys()
    {
        Assert.SkipUnless(OperatingSystem.IsLinux(), "Event devices need Linux.");

        using var device = new EventDevice(_scratch.Write("notes.txt", "text"), new() { Logger = new ListLogger() });

        Assert.Contains("is not an event device", device.LastError!.Message);
    }

    [Fact]
    public void A_file_of_sysfs_is_read_though_it_is_shorter_than_it_claims()
    {
        const string Path = "/sys/devices/system/cpu/online";
        Assert.SkipUnless(File.Exists(Path), "This needs sysfs.");

        Assert.Equal(File.ReadAllText(Path), System.Text.Encoding.UTF8.GetString(Kernel.Running.ReadFile(Path)!));
    }

    [Fact, Trait(FieldReport, "54 a handler that throws")]
    public void A_terminal_handler_that_throws_does_not_end_the_keyboard()
    {
        var log = new ListLogger();
        var events = new KeyEvents("the keyboard", new InputLog(log, new VirtualClock()));
        var typed = new Queue<ConsoleKey>([ConsoleKey.Enter, ConsoleKey.UpArrow]);
        List<InputKey> keys = [];
        events.Input += _ => throw new InvalidOperationException();
        events.Input += keys.Add;

        TerminalKeyboard.Read(() => new ConsoleKeyInfo('\0', typed.Dequeue(), shift: false, alt: false, control: false), events);

        Assert.Equal([InputKey.Submit, InputKey.Up], keys);
        Assert.Single(log.Lines);
    }

    private static FileStream OpenWriter(string path) => new(path, FileMode.Open, FileAccess.Write, FileShare.ReadWrite, bufferSize: 0);

    private static byte[] Tap(KeyCode key)
    {
        var press = new EvdevAbi.Event { Type = EventKind.EV_KEY, Code = (ushort)key, Value = 1 };
        return MemoryMarshal.AsBytes<EvdevAbi.Event>([press, press with { Value = 0 }]).ToArray();
    }

    private string MakePipe(string name)
    {
        Assert.SkipUnless(OperatingSystem.IsLinux(), "Event devices need Linux.");
        using Process maker = Process.Start("mkfifo", [_scratch[name]]);
        maker.WaitForExit();
        return _scratch[name];
    }
}
