using System.Net.Sockets;
using System.Text;

namespace Toolkit.Probe;

/// <summary>A web service on loopback, which keeps its connections alive.</summary>
internal sealed class HttpFeed : Feed, IDisposable
{
    private static readonly TimeSpan Interval = TimeSpan.FromMinutes(3);

    private readonly LoopbackServer _server;
    private volatile byte[] _reply = [];

    public HttpFeed(Rig rig)
        : base(rig, "http", TimeSpan.FromSeconds(7)) => _server = new LoopbackServer(ServeAsync);

    public override IReadOnlyList<Fault> Faults => [Fault.Missing, Fault.Garbage, Fault.Huge, Fault.Slow, Fault.Refused, Fault.Cut];

    /// <summary>Its garbage claims to be JSON.</summary>
    public override bool Fails => Fault != Fault.None;

    public override TimeSpan TimeToNotice => Interval + Timeout;

    public override string Element =>
        $"""<Http name="{Name}" url="http://127.0.0.1:{_server.Port}/" every="{Vary(Interval)}" timeout="{Timeout.TotalSeconds}" />""";

    public void Dispose() => _server.Dispose();

    protected override void Offer(byte[] payload)
    {
        // In a chunk, so that the source cannot tell a huge reply by its header.
        const string Ok = "HTTP/1.1 200 OK\r\nContent-Type: application/json\r\nTransfer-Encoding: chunked\r\n\r\n";
        _reply = Fault switch
        {
            Fault.Missing => [.. "HTTP/1.1 404 Not Found\r\nContent-Length: 0\r\n\r\n"u8],
            Fault.Slow or Fault.Cut => Encoding.ASCII.GetBytes($"{Ok}40\r\n{{\"text\":"),
            _ => [.. Encoding.ASCII.GetBytes($"{Ok}{payload.Length:X}\r\n"), .. payload, .. "\r\n0\r\n\r\n"u8],
        };
        if (Fault == Fault.Refused)
            _server.Close();
        else
            _server.Open();
    }

    private async Task ServeAsync(NetworkStream stream)
    {
        using var requests = new StreamReader(stream, Encoding.ASCII);
        while (await requests.ReadLineAsync() is { } line)
        {
            if (line.Length > 0)
                continue;
            bool cuts = Fault == Fault.Cut;
            await stream.WriteAsync(_reply);
            if (cuts)
                return;
        }
    }
}
