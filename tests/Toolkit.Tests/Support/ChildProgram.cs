using System.Diagnostics;

namespace Toolkit.Tests.Support;

/// <summary>One of the solution's programs, run as a user would run it.</summary>
internal sealed class ChildProgram : IDisposable
{
    private readonly Process _process;
    private readonly Task<string> _error;

    public ChildProgram(string program, string[] arguments, string? folder = null)
    {
        // The copies in the tests' folder share its dependencies.
        string[] exec =
        [
            "exec",
            "--runtimeconfig",
            Here("Toolkit.Tests.runtimeconfig.json"),
            "--depsfile",
            Here("Toolkit.Tests.deps.json"),
            Here($"{program}.dll"),
        ];
        var start = new ProcessStartInfo(Environment.GetEnvironmentVariable("DOTNET_HOST_PATH") ?? "dotnet", [.. exec, .. arguments])
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            WorkingDirectory = folder ?? "",
        };
        _process = Process.Start(start)!;
        _error = _process.StandardError.ReadToEndAsync();

        static string Here(string file) => Path.Combine(AppContext.BaseDirectory, file);
    }

    public static async Task<(int Status, string Output, string Error)> RunAsync(
        string program,
        string[] arguments,
        byte[]? input = null,
        string? folder = null
    )
    {
        using var child = new ChildProgram(program, arguments, folder);
        if (input is not null)
            await child._process.StandardInput.BaseStream.WriteAsync(input);
        child._process.StandardInput.Close();
        return await child.EndAsync();
    }

    public Task WriteAsync(string text) => _process.StandardInput.WriteAsync(text);

    public async Task<string?> ReadLineAsync() => await _process.StandardOutput.ReadLineAsync().WaitAsync(Patience);

    public void CloseInput() => _process.StandardInput.Close();

    public void Signal(string name)
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "Windows has no signals to send.");
        using Process kill = Process.Start("sh", ["-c", $"kill -{name} {_process.Id}"]);
        kill.WaitForExit();
    }

    public async Task<(int Status, string Output, string Error)> EndAsync()
    {
        string output = await _process.StandardOutput.ReadToEndAsync().WaitAsync(Patience);
        await _process.WaitForExitAsync().WaitAsync(Patience);
        return (_process.ExitCode, output.ReplaceLineEndings("\n"), (await _error).ReplaceLineEndings("\n"));
    }

    public void Dispose()
    {
        _process.Kill();
        _process.WaitForExit();
        _process.Dispose();
    }
}
