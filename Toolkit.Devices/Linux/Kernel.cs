using System.Diagnostics;
using System.Globalization;
using System.Runtime.InteropServices;
using System.Text;

namespace Toolkit.Devices;

/// <summary>
/// What GPIO and input ask of Linux, in one place so that a test can stand in for it.
/// A call that fails returns its error number negated, as a system call does.
/// </summary>
internal class Kernel
{
    protected Kernel(bool threaded) => Input = new InputLoop(this, threaded);

    public static Kernel Running { get; } = new(threaded: true);

    public InputLoop Input { get; }

    public virtual bool IsLinux => OperatingSystem.IsLinux();

    /// <summary>Monotonic time in ticks.</summary>
    public virtual long Now => Stopwatch.GetElapsedTime(0).Ticks;

    /// <summary>The text of a C string, with any control characters made harmless for a log or a terminal.</summary>
    public static string Text(ReadOnlySpan<byte> bytes)
    {
        string text = Encoding.UTF8.GetString(bytes.IndexOf((byte)0) is >= 0 and int end ? bytes[..end] : bytes);
        return Printable(text);
    }

    public static string Printable(string text) => string.Concat(text.Select(each => char.IsControl(each) ? '?' : each));

    /// <summary>The paths in a folder that are a prefix and a number, such as <c>gpiochip0</c>, in order of number.</summary>
    public List<string> ListNumbered(string folder, string prefix)
    {
        return [.. List(folder).Where(name => NumberOf(name) >= 0).OrderBy(NumberOf).Select(name => $"{folder}/{name}")];

        int NumberOf(string name) =>
            name.StartsWith(prefix, StringComparison.Ordinal)
            && int.TryParse(name.AsSpan(prefix.Length), NumberStyles.None, provider: null, out int number)
                ? number
                : -1;
    }

    public int Ioctl<T>(int descriptor, uint request, ref T argument)
        where T : unmanaged => Ioctl(descriptor, request, MemoryMarshal.AsBytes(new Span<T>(ref argument)));

    public virtual int Open(string path, int flags) => Checked(Libc.Open(path, flags | Libc.CloseOnExec));

    public virtual void Close(int descriptor) => _ = Libc.Close(descriptor);

    public virtual int Ioctl(int descriptor, uint request, Span<byte> argument)
    {
        int result;
        do
            result = Checked(Libc.Ioctl(descriptor, request, argument));
        while (result == -Errno.Interrupted);
        return result;
    }

    public virtual int IoctlValue(int descriptor, uint request, int value) => Checked(Libc.Ioctl(descriptor, request, value));

    public virtual int Read(int descriptor, Span<byte> buffer) => Checked((int)Libc.Read(descriptor, buffer, (nuint)buffer.Length));

    public virtual int Poll(Span<PollEntry> entries, int milliseconds) =>
        Checked(Libc.Poll(entries, (nuint)entries.Length, milliseconds));

    public virtual bool IsPipe(int descriptor) => Libc.Fcntl(descriptor, Libc.GetPipeSize) >= 0;

    /// <summary>A small file of sysfs, or null when it cannot be read.</summary>
    public virtual byte[]? ReadFile(string path)
    {
        try
        {
            if (!File.Exists(path))
                return null;

            // Sysfs claims that every file is a page long, so read to the end in place of trusting the length.
            using FileStream file = File.OpenRead(path);
            using var content = new MemoryStream();
            file.CopyTo(content);
            return content.ToArray();
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            return null;
        }
    }

    protected virtual string[] List(string folder)
    {
        try
        {
            return Directory.Exists(folder) ? [.. Directory.GetFileSystemEntries(folder).Select(Path.GetFileName)!] : [];
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            return [];
        }
    }

    private static int Checked(int result) => result < 0 ? -Marshal.GetLastPInvokeError() : result;
}
