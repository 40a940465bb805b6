using System.Net.Sockets;

namespace Toolkit.Probe;

/// <summary>Just enough of an MQTT 5 broker, on loopback, for one subscriber and one retained message.</summary>
internal sealed class MqttFeed : Feed, IDisposable
{
    // The first byte of each packet, from section 2.1 of the standard.
    private const byte Connect = 0x10;
    private const byte ConnectAck = 0x20;
    private const byte PublishRetainedAtLeastOnce = 0x33;
    private const byte PublishAck = 0x40;
    private const byte Subscribe = 0x82;
    private const byte SubscribeAck = 0x90;
    private const byte Ping = 0xC0;
    private const byte Pong = 0xD0;
    private const byte NoProperties = 0;

    /// <summary>The source's longest pause between connections.</summary>
    private static readonly TimeSpan LongestRetry = TimeSpan.FromSeconds(30);

    private readonly Lock _gate = new();
    private readonly LoopbackServer _server;
    private byte[] _retained = [];
    private NetworkStream? _subscriber;
    private int _unacknowledged;

    public MqttFeed(Rig rig)
        : base(rig, "mqtt", SourceClock.LongestPause + TimeSpan.FromMinutes(1)) => _server = new LoopbackServer(ServeAsync);

    public override IReadOnlyList<Fault> Faults => [Fault.Garbage, Fault.Huge, Fault.Refused, Fault.Cut];

    public override TimeSpan TimeToNotice => LongestRetry;

    public override bool IsListening
    {
        get
        {
            lock (_gate)
                return _subscriber is not null && _unacknowledged == 0;
        }
    }

    public override string Element =>
        $"""<Mqtt name="{Name}" host="127.0.0.1" port="{_server.Port}" topic="t" timeout="{Timeout.TotalSeconds}" expires="{Vary(Life)}" />""";

    private static TimeSpan Life => TimeSpan.FromDays(20);

    public void Dispose() => _server.Dispose();

    protected override void Offer(byte[] payload)
    {
        lock (_gate)
        {
            _retained = payload;
            if (Fault is Fault.Refused or Fault.Cut)
                _subscriber = null;
            Publish();
        }
        if (Fault == Fault.Refused)
            _server.Close();
        else if (Fault == Fault.Cut)
            _server.HangUp();
        else
            _server.Open();
    }

    /// <summary>A length is written seven bits at a time, lowest first.</summary>
    private static void Send(NetworkStream stream, byte kind, params ReadOnlySpan<byte> body)
    {
        using var packet = new MemoryStream();
        using var writer = new BinaryWriter(packet);
        writer.Write(kind);
        writer.Write7BitEncodedInt(body.Length);
        writer.Write(body);
        packet.WriteTo(stream);
    }

    private void Publish()
    {
        if (_subscriber is null)
            return;
        ReadOnlySpan<byte> topicAndId = [0, 1, (byte)'t', 0, 1];
        _unacknowledged++;
        Send(_subscriber, PublishRetainedAtLeastOnce, [.. topicAndId, NoProperties, .. _retained]);
    }

    private async Task ServeAsync(NetworkStream stream)
    {
        try
        {
            // Every packet that the source sends is short enough for one byte of length.
            byte[] header = new byte[2];
            while (Fault != Fault.Cut)
            {
                await stream.ReadExactlyAsync(header);
                byte[] body = new byte[header[1]];
                await stream.ReadExactlyAsync(body);
                lock (_gate)
                    Answer(stream, header[0], body);
            }
        }
        finally
        {
            lock (_gate)
                _subscriber = _subscriber == stream ? null : _subscriber;
        }
    }

    private void Answer(NetworkStream stream, byte kind, byte[] body)
    {
        const byte NoSession = 0;
        const byte Success = 0;
        const byte AtLeastOnce = 1;
        switch (kind)
        {
            case Connect:
                Send(stream, ConnectAck, NoSession, Success, NoProperties);
                break;
            case Subscribe:
                Send(stream, SubscribeAck, body[0], body[1], NoProperties, AtLeastOnce);
                _subscriber = stream;
                _unacknowledged = 0;
                Publish();
                break;
            case PublishAck when stream == _subscriber:
                _unacknowledged--;
                break;
            case Ping:
                Send(stream, Pong);
                break;
        }
    }
}
