using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Toolkit.Core;
using static Toolkit.Devices.EvdevAbi;

namespace Toolkit.Devices;

/// <summary>One open <c>/dev/input/eventN</c>, or a named pipe that carries the same records.</summary>
internal sealed class EventNode : IInputWatch
{
    private const int EventsInARead = 64;

    private readonly Event[] _events = new Event[EventsInARead];
    private readonly Kernel _kernel;
    private readonly EventDecoder _decoder;
    private readonly Action<EventNode> _unplugged;

    /// <summary>The bytes of an unfinished record, which only a pipe can leave.</summary>
    private int _carried;

    /// <exception cref="DisplayException">It is missing, forbidden, busy, or no event device.</exception>
    public EventNode(Kernel kernel, string path, bool exclusive, KeyMap map, HeldKeys keys, Action<EventNode> unplugged)
    {
        _kernel = kernel;
        _unplugged = unplugged;
        Path = path;
        Descriptor = Open(kernel, path, exclusive);
        _decoder = new EventDecoder(kernel, Descriptor, map, keys);
        kernel.Input.Add(this);
    }

    public string Path { get; }

    public int Descriptor { get; }

    public long Due => Uptime.Never;

    /// <summary>The name of the device at a path, or null. Sysfs is asked first, as it needs no permission and wakes no device.</summary>
    public static string? NameAt(Kernel kernel, string path)
    {
        if (kernel.ReadFile($"/sys/class/input/{System.IO.Path.GetFileName(path)}/device/name") is { } text)
            return Kernel.Text(text.AsSpan().TrimEnd((byte)'\n')).Trim();
        int descriptor = kernel.Open(path, Libc.ReadOnly | Libc.NonBlocking);
        if (descriptor is -Errno.Denied or -Errno.NotPermitted)
            throw EventErrors.Node(path, -descriptor);
        if (descriptor < 0)
            return null;
        Span<byte> name = stackalloc byte[NameSize];
        int result = kernel.Ioctl(descriptor, GetName, name);
        kernel.Close(descriptor);
        return result < 0 ? null : Kernel.Text(name).Trim();
    }

    public void OnReadable(long now)
    {
        Span<byte> buffer = MemoryMarshal.AsBytes(_events.AsSpan());
        int bytes = _kernel.Read(Descriptor, buffer[_carried..]);
        if (bytes is -Errno.Interrupted or -Errno.TryAgain)
            return;
        if (bytes <= 0)
        {
            _unplugged(this);
            return;
        }
        int filled = _carried + bytes;
        (int whole, _carried) = Math.DivRem(filled, Unsafe.SizeOf<Event>());
        foreach (ref readonly Event happened in _events.AsSpan(0, whole))
            _decoder.Decode(happened);
        buffer[(filled - _carried)..filled].CopyTo(buffer);
    }

    public void OnDue(long now) { }

    public void Close()
    {
        _kernel.Input.Remove(this);
        _kernel.Close(Descriptor);
        _decoder.LetGo();
    }

    private static int Open(Kernel kernel, string path, bool exclusive)
    {
        int descriptor = kernel.Open(path, Libc.ReadOnly | Libc.NonBlocking | Libc.NotControllingTerminal);
        if (descriptor < 0)
            throw EventErrors.Node(path, -descriptor);

        // A device that another program has grabbed would open and then stay silent. Only a grab of our own shows that.
        int result = kernel.IoctlValue(descriptor, Grab, 1);
        if (result < 0 && !kernel.IsPipe(descriptor))
        {
            kernel.Close(descriptor);
            throw EventErrors.Node(path, -result);
        }
        if (!exclusive)
            kernel.IoctlValue(descriptor, Grab, 0);
        return descriptor;
    }
}
