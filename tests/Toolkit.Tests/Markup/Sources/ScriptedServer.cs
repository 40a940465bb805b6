using System.Net;
using System.Net.Security;
using System.Net.Sockets;
using System.Security.Authentication;
using System.Security.Cryptography.X509Certificates;

namespace Toolkit.Tests.Markup;

/// <summary>A server on loopback whose every byte a test chooses, so that it can also misbehave.</summary>
internal sealed class ScriptedServer : IDisposable
{
    private readonly TcpListener _listener = new(IPAddress.Loopback, 0);

    public ScriptedServer(Func<Stream, Task> serve, X509Certificate2? certificate = null)
    {
        _listener.Start();
        Port = ((IPEndPoint)_listener.LocalEndpoint).Port;
        _ = Task.Run(async () =>
        {
            // Disposing of the listener ends this.
            while (true)
                _ = ServeAsync(await _listener.AcceptTcpClientAsync(), serve, certificate);
        });
    }

    public int Port { get; }

    public void Dispose() => _listener.Dispose();

    private static async Task ServeAsync(TcpClient client, Func<Stream, Task> serve, X509Certificate2? certificate)
    {
        using TcpClient connection = client;
        await using Stream stream = certificate is null ? client.GetStream() : new SslStream(client.GetStream());
        try
        {
            if (stream is SslStream secure)
                await secure.AuthenticateAsServerAsync(certificate!);
            await serve(stream);
        }
        catch (Exception error) when (error is IOException or AuthenticationException)
        {
            // The source hung up, as many tests expect.
        }
    }
}
