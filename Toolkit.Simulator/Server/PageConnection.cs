using System.Net.WebSockets;
using System.Text.Json;

namespace Toolkit.Simulator;

/// <summary>One browser tab. It pulls the newest of everything at its own pace, so a slow tab holds up nobody and queues nothing.</summary>
internal sealed class PageConnection(WebSocket socket, Session session)
{
    private const int LongestMessage = 4096;

    /// <summary>Figures, wear and the tree go out once in this many beats.</summary>
    private const int SlowBeats = 15;

    private static readonly TimeSpan Beat = TimeSpan.FromMilliseconds(16);

    private readonly Dictionary<(int Panel, string Kind), byte[]> _sent = [];
    private readonly PageKeys _keys = new(session);
    private volatile int _inspected = -1;
    private volatile bool _wantsWear;

    public async Task RunAsync(CancellationToken stopping)
    {
        using var ending = CancellationTokenSource.CreateLinkedTokenSource(stopping);
        Task sending = SendAsync(ending.Token);
        try
        {
            WebSocketCloseStatus status = await ReceiveAsync(ending.Token).ConfigureAwait(false);
            ending.CancelAfter(TimeSpan.FromSeconds(1));
            await socket.CloseAsync(status, null, ending.Token).ConfigureAwait(false);
        }
        catch (Exception error) when (error is WebSocketException or OperationCanceledException or IOException)
        {
            // The tab has gone, or the program is ending.
        }
        _keys.LetGo();
        await ending.CancelAsync().ConfigureAwait(false);
        await sending.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
    }

    private async Task<WebSocketCloseStatus> ReceiveAsync(CancellationToken cancellation)
    {
        byte[] buffer = new byte[LongestMessage];
        for (int length = 0; length < buffer.Length;)
        {
            ValueWebSocketReceiveResult part = await socket.ReceiveAsync(buffer.AsMemory(length), cancellation).ConfigureAwait(false);
            if (part.MessageType != WebSocketMessageType.Text)
                return part.MessageType == WebSocketMessageType.Close ? WebSocketCloseStatus.NormalClosure : WebSocketCloseStatus.InvalidMessageType;
            length += part.Count;
            if (!part.EndOfMessage)
                continue;
            if (!Obey(buffer.AsMemory(0, length)))
                return WebSocketCloseStatus.InvalidPayloadData;
            length = 0;
        }
        return WebSocketCloseStatus.MessageTooBig;
    }

    private bool Obey(ReadOnlyMemory<byte> text)
    {
        try
        {
            using JsonDocument message = JsonDocument.Parse(text);
            (string type, JsonElement value) = (message.RootElement.GetProperty("type").GetString() ?? "", message.RootElement.GetProperty("value"));
            if (type == "inspect")
                _inspected = value.GetInt32();
            else if (type == "wear")
                _wantsWear = value.GetBoolean();
            else
                return _keys.Obey(type, value) || session.Obey(type, value);
            return true;
        }
        catch (Exception error) when (error is JsonException or InvalidOperationException or KeyNotFoundException or FormatException)
        {
            return false;
        }
    }

    private async Task SendAsync(CancellationToken cancellation)
    {
        using var timer = new PeriodicTimer(Beat);
        for (long beat = 0; await timer.WaitForNextTickAsync(cancellation).ConfigureAwait(false); beat++)
        {
            await SendIfNew(0, "state", session.State, WebSocketMessageType.Text).ConfigureAwait(false);
            foreach (SimulatedPanel panel in session.Panels)
            {
                await SendIfNew(panel.Id, "glass", panel.Picture, WebSocketMessageType.Binary).ConfigureAwait(false);
                if (beat % SlowBeats != 0)
                    continue;
                if (_wantsWear)
                    await SendIfNew(panel.Id, "wear", panel.Wear(), WebSocketMessageType.Binary).ConfigureAwait(false);
                if (_inspected == panel.Id)
                    await SendIfNew(0, "tree", panel.Inspector.Poll(), WebSocketMessageType.Text).ConfigureAwait(false);
            }
            if (beat % SlowBeats == 0)
                await SendIfNew(0, "totals", Json.Message("totals", WriteTotals), WebSocketMessageType.Text).ConfigureAwait(false);
        }

        ValueTask SendIfNew(int panel, string kind, byte[]? message, WebSocketMessageType type)
        {
            if (message is null || _sent.GetValueOrDefault((panel, kind)) == message)
                return default;

            // The page rebuilds its panels when the state changes, so it needs their pictures again.
            if (kind == "state")
                _sent.Clear();
            _sent[(panel, kind)] = message;
            return socket.SendAsync(message.AsMemory(), type, endOfMessage: true, cancellation);
        }
    }

    private void WriteTotals(Utf8JsonWriter json)
    {
        json.WriteNumber("seconds", TimeSpan.FromTicks(session.Clock.GetTimestamp()).TotalSeconds);
        json.WriteObjects("panels", session.Panels, panel => panel.WriteTotals(json));
    }
}
