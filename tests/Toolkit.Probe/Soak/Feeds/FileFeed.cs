using System.Runtime.InteropServices;
using System.Text;
using Microsoft.Win32.SafeHandles;

namespace Toolkit.Probe;

/// <summary>A file. When it is slow it is a pipe that nobody writes to, which blocks its reader as a dead network share does.</summary>
internal sealed class FileFeed(Rig rig) : Feed(rig, "file", TimeSpan.FromSeconds(5)), IDisposable
{
    private const string FileName = "file.json";

    private static readonly TimeSpan Interval = TimeSpan.FromMinutes(4);

    private SafeFileHandle? _pipe;

    public override IReadOnlyList<Fault> Faults => [Fault.Missing, Fault.Garbage, Fault.Huge, Fault.Slow, Fault.Refused];

    /// <summary>The first reading after a hang may still be the one that hung.</summary>
    public override TimeSpan TimeToNotice => 2 * Interval + Timeout;

    public override string Element => $"""<File name="{Name}" path="{FileName}" every="{Vary(Interval)}" timeout="{Timeout.TotalSeconds}" />""";

    public void Dispose() => _pipe?.Dispose();

    protected override void Offer(byte[] payload)
    {
        string path = Rig.PathOf(FileName);
        if (Directory.Exists(path))
            Directory.Delete(path);
        File.Delete(path);
        _pipe?.Dispose();
        switch (Fault)
        {
            case Fault.Missing:
                break;
            case Fault.Refused:
                Directory.CreateDirectory(path);
                break;
            case Fault.Slow:
                if (MakePipe(Encoding.UTF8.GetBytes(path + '\0'), UnixFileMode.UserRead | UnixFileMode.UserWrite) != 0)
                    throw new IOException($"The pipe {path} could not be made.");
                _pipe = File.OpenHandle(path, FileMode.Open, FileAccess.ReadWrite, FileShare.ReadWrite);
                break;
            default:
                Rig.Write(FileName, payload);
                break;
        }
    }

    [DllImport("libc", EntryPoint = "mkfifo")]
    private static extern int MakePipe(byte[] path, UnixFileMode mode);
}
