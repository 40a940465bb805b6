using System.Net;
using System.Net.Sockets;
using System.Net.WebSockets;
using System.Text;
using Toolkit.Simulator;

namespace Toolkit.Tests.Simulator;

/// <summary>One app on the simulator, on a loopback port of its own.</summary>
internal sealed class SimulatedApp : IAsyncDisposable
{
    public SimulatedApp(Widget content, int? port = null, string module = OneBit)
    {
        BrowserSimulator.Enable();
        App = DisplayApp.Create(
            module,
            $"sim:{port ?? FreePort()}",
            new()
            {
                HandleSignals = false,
                Care = CarePolicy.Off,
                Logger = new ListLogger(),
            }
        );
        App.Root.Add(content);
        Session = BrowserSimulator.SessionOf(App)!;
        _ = App.RunAsync();
    }

    public DisplayApp App { get; }

    public Session Session { get; }

    public Emulator Emulator => Session.Panels[0].Emulator;

    public static int FreePort()
    {
        using var listener = new TcpListener(IPAddress.Loopback, 0);
        listener.Start();
        return ((IPEndPoint)listener.LocalEndpoint).Port;
    }

    public ValueTask DisposeAsync() => App.DisposeAsync();
}

public class ServerTests
{
    [Theory]
    [InlineData("/", null, null, HttpStatusCode.OK)]
    [InlineData("/main.js", "localhost:8080", "http://localhost:8080", HttpStatusCode.OK)]
    [InlineData("/", "rebound.example", null, HttpStatusCode.Forbidden)]
    [InlineData("/socket", null, "http://other.example", HttpStatusCode.Forbidden)]
    [InlineData("/socket", null, "http://127.0.0.1:1", HttpStatusCode.Forbidden)]
    [InlineData("/socket", null, "null", HttpStatusCode.Forbidden)]
    [InlineData("/secrets.json", null, null, HttpStatusCode.NotFound)]
    public async Task Only_its_own_page_is_served_and_only_on_loopback(string path, string? host, string? origin, HttpStatusCode expected)
    {
        await using var simulated = new SimulatedApp(new Label());
        using var client = new HttpClient(new SocketsHttpHandler { UseProxy = false });
        client.DefaultRequestHeaders.Host = host;
        if (origin is not null)
            client.DefaultRequestHeaders.Add("Origin", origin);
        using HttpResponseMessage response = await client.GetAsync(new Uri(simulated.Session.Address, path), Cancellation);
        Assert.Equal((expected, "127.0.0.1"), (response.StatusCode, simulated.Session.Address.Host));
    }

    [Theory]
    [InlineData("not json", 1, WebSocketCloseStatus.InvalidPayloadData)]
    [InlineData("[1]", 1, WebSocketCloseStatus.InvalidPayloadData)]
    [InlineData("""{"type":"key","value":"99"}""", 1, WebSocketCloseStatus.InvalidPayloadData)]
    [InlineData("""{"type":"speed","value":1e99}""", 1, WebSocketCloseStatus.InvalidPayloadData)]
    [InlineData("x", 5000, WebSocketCloseStatus.MessageTooBig)]
    public async Task A_bad_message_closes_that_socket_alone(string message, int copies, WebSocketCloseStatus expected)
    {
        var toggle = new Toggle("t");
        await using var simulated = new SimulatedApp(toggle);
        using ClientWebSocket bad = await ConnectAsync(simulated),
            good = await ConnectAsync(simulated);
        await SendAsync(bad, string.Concat(Enumerable.Repeat(message, copies)));
        while ((await bad.ReceiveAsync(new byte[1 << 16], Cancellation).WaitAsync(Patience, Cancellation)).MessageType != WebSocketMessageType.Close)
        { }
        Assert.Equal(expected, bad.CloseStatus);
        await SendAsync(good, """{"type":"key","value":"Submit"}""");
        WaitUntil(() => toggle.Value);
    }

    [Fact]
    public async Task A_tab_that_reads_nothing_stalls_nothing_and_time_can_be_paused_stepped_and_hurried()
    {
        await using var simulated = new SimulatedApp(new Spinner { Grow = 1 }, module: FourBit);
        using ClientWebSocket deaf = await ConnectAsync(simulated);
        (Screen screen, VirtualClock clock) = (simulated.App.Screen, simulated.Session.Clock);
        await SendAsync(deaf, """{"type":"speed","value":3600}""");
        WaitUntil(() => screen.FramesDrawn > 300 && screen.Time.Time > 3600);

        await SendAsync(deaf, """{"type":"pause","value":true}""");
        WaitUntil(() => Encoding.UTF8.GetString(simulated.Session.State).Contains("\"paused\":true"));
        await Task.Delay(100, Cancellation);
        long paused = clock.GetTimestamp();
        await SendAsync(deaf, """{"type":"step","value":true}""");
        WaitUntil(() => clock.GetTimestamp() == paused + TimeSpan.TicksPerSecond / 30);
    }

    [Fact]
    public void A_port_in_use_is_explained()
    {
        using var taken = new TcpListener(IPAddress.Loopback, 0);
        taken.Start();
        int port = ((IPEndPoint)taken.LocalEndpoint).Port;
        Assert.Contains($"Port {port} is in use", Assert.Throws<DisplayException>(() => new SimulatedApp(new Label(), port)).Message);
    }

    private static async Task<ClientWebSocket> ConnectAsync(SimulatedApp simulated)
    {
        var socket = new ClientWebSocket { Options = { Proxy = null } };
        await socket.ConnectAsync(new Uri($"ws://{simulated.Session.Address.Authority}/socket"), Cancellation);
        return socket;
    }

    private static Task SendAsync(ClientWebSocket socket, string text) =>
        socket.SendAsync(Encoding.UTF8.GetBytes(text), WebSocketMessageType.Text, endOfMessage: true, Cancellation);
}
