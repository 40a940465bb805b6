using System.ComponentModel;
using System.Diagnostics;
using System.Runtime.InteropServices;
using System.Text;

namespace Toolkit.Markup;

/// <summary>A command line as the screen file has it, and the values that it gets through its environment.</summary>
internal sealed record ShellCommand(string Line, string Folder, TimeSpan Timeout, IReadOnlyDictionary<string, string> Environment);

/// <summary>Runs a screen file's commands.</summary>
internal static class Shell
{
    private const string Sh = "/bin/sh";
    private const int SigKill = 9;
    private const int ErrorChars = 200;

    /// <summary>
    /// It gives the shell a process group, by which a child is found even after its parent has ended. It keeps the
    /// process id, since a new process never leads a group.
    /// </summary>
    private static readonly string? Setsid = Array.Find(["/usr/bin/setsid", "/bin/setsid"], File.Exists);

    /// <summary>Runs a command with no input, and gives its standard output.</summary>
    /// <exception cref="IOException">It failed, was late or said too much. The message is shown to the user.</exception>
    public static async Task<string> RunAsync(ShellCommand command, TimeProvider clock, CancellationToken cancellation)
    {
        cancellation.ThrowIfCancellationRequested();
        using var deadline = new Deadline(command.Timeout, clock, cancellation);
        using Process process = Start(command);
        using StreamReader output = process.StandardOutput;
        using StreamReader errors = process.StandardError;
        process.StandardInput.Dispose();
        Task<string> complaint = LastLineAsync(errors, deadline.Token);

        // Ctrl+C does not reach another process group.
        AppDomain.CurrentDomain.ProcessExit += KillAtExit;
        ReadOnlyMemory<byte> bytes;
        try
        {
            bytes = await SourceText.ReadAsync(output.BaseStream, "The command's output", deadline.Token).ConfigureAwait(false);
            await process.WaitForExitAsync(deadline.Token).ConfigureAwait(false);
        }
        catch (Exception error) when (error is IOException or OperationCanceledException)
        {
            KillWithChildren(process);
            if (deadline.HasPassed)
                throw SourceLimits.Late("The command was killed, since it", command.Timeout);
            throw;
        }
        finally
        {
            AppDomain.CurrentDomain.ProcessExit -= KillAtExit;
        }
        if (process.ExitCode == 0)
            return SourceText.Decode(bytes.Span);
        string cause = await complaint.ConfigureAwait(false);
        throw new IOException($"The command ended with status {process.ExitCode}{(cause.Length > 0 ? $": {cause}" : ".")}");

        void KillAtExit(object? sender, EventArgs arguments) => KillWithChildren(process);
    }

    private static Process Start(ShellCommand command)
    {
        string[] words = Setsid is null ? [Sh, "-c", command.Line] : [Setsid, Sh, "-c", command.Line];
        var start = new ProcessStartInfo(words[0], words[1..])
        {
            WorkingDirectory = command.Folder,
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            StandardErrorEncoding = Encoding.UTF8,
        };
        foreach ((string name, string value) in command.Environment)
            start.Environment[name] = value;
        try
        {
            return Process.Start(start)!;
        }
        catch (Win32Exception error)
        {
            throw new IOException($"{Sh} could not start in {command.Folder}: {Marshal.GetPInvokeErrorMessage(error.NativeErrorCode)}.");
        }
    }

    private static void KillWithChildren(Process process)
    {
        int group = process.Id;
        try
        {
            // First by parentage, which finds the children that have left the group, as those of timeout(1) do.
            process.Kill(entireProcessTree: true);
        }
        catch (Exception error) when (error is Win32Exception or AggregateException or InvalidOperationException)
        {
            // A child that runs as another user, through sudo, is out of reach.
        }
        if (Setsid is not null)
            _ = Kill(-group, SigKill);
    }

    /// <summary>Drains standard error, so that the command never waits for it, and keeps the end.</summary>
    private static async Task<string> LastLineAsync(StreamReader errors, CancellationToken cancellation)
    {
        char[] chunk = new char[1024];
        string tail = "";
        try
        {
            while (await errors.ReadAsync(chunk, cancellation).ConfigureAwait(false) is > 0 and int count)
            {
                tail += new string(chunk, 0, count);
                tail = tail[Math.Max(0, tail.Length - ErrorChars)..];
            }
        }
        catch (Exception error) when (error is OperationCanceledException or IOException or ObjectDisposedException)
        {
            // The command is over, and a child that it left behind holds the pipe.
        }
        return string.Concat(tail.TrimEnd().Split('\n')[^1].Select(letter => char.IsControl(letter) ? '?' : letter));
    }

    [DllImport("libc", EntryPoint = "kill")]
    private static extern int Kill(int process, int signal);
}
