using System.Diagnostics;

namespace Toolkit.Markup;

/// <summary>A command line as the screen file has it, and the values that it gets through its environment.</summary>
internal sealed record ShellCommand(string Line, string Folder, TimeSpan Timeout, IReadOnlyDictionary<string, string> Environment);

/// <summary>Runs a screen file's commands.</summary>
internal static class Shell
{
    /// <summary>Runs a command, and gives its standard output.</summary>
    /// <exception cref="IOException">It failed or was late. The message is shown to the user.</exception>
    public static async Task<string> RunAsync(ShellCommand command, TimeProvider clock, CancellationToken cancellation)
    {
        var start = new ProcessStartInfo("/bin/sh", ["-c", command.Line]) { WorkingDirectory = command.Folder, RedirectStandardOutput = true };
        foreach ((string name, string value) in command.Environment)
            start.Environment[name] = value;
        using Process process = Process.Start(start)!;
        try
        {
            Task<string> output = process.StandardOutput.ReadToEndAsync(cancellation);
            await Task.WhenAll(output, process.WaitForExitAsync(cancellation)).WaitAsync(command.Timeout, clock, cancellation).ConfigureAwait(false);
            return process.ExitCode == 0 ? await output.ConfigureAwait(false) : throw new IOException($"The command ended with status {process.ExitCode}.");
        }
        catch (TimeoutException)
        {
            throw new IOException($"The command took more than {command.Timeout.TotalSeconds} s, and was killed.");
        }
        finally
        {
            process.Kill(entireProcessTree: true);
        }
    }
}
