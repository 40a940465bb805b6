using System.Diagnostics;
using System.Net;
using System.Net.Sockets;

namespace Toolkit.Tests.Markup;

/// <summary>Debian's broker, on a loopback port of its own. The test is skipped when it is not installed.</summary>
internal sealed class Mosquitto : IDisposable
{
    private const string Program = "/usr/sbin/mosquitto";

    private readonly string _configuration;
    private Process? _process;

    public Mosquitto(Scratch folder, string settings = "allow_anonymous true")
    {
        Require();
        using (var free = new TcpListener(IPAddress.Loopback, 0))
        {
            free.Start();
            Port = ((IPEndPoint)free.LocalEndpoint).Port;
        }

        // Started by root, it would become a user who cannot read the folder.
        _configuration = folder.Write("mosquitto.conf", $"user {Environment.UserName}\nlistener {Port} 127.0.0.1\n{settings}\n");
        Start();
    }

    public int Port { get; }

    public static void Require() => Assert.SkipUnless(File.Exists(Program), "This needs Debian's mosquitto.");

    public void Start()
    {
        _process = Process.Start(new ProcessStartInfo(Program, ["-c", _configuration]) { RedirectStandardError = true })!;
        string log = "";
        while (!log.EndsWith(" running", StringComparison.Ordinal))
            log += "\n" + (_process.StandardError.ReadLine() ?? throw new InvalidOperationException($"mosquitto ended:{log}"));
    }

    public void Dispose()
    {
        _process?.Kill();
        _process?.WaitForExit();
        _process?.Dispose();
        _process = null;
    }
}
