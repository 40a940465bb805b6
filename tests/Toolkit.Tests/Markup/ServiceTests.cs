using System.Collections.Concurrent;
using System.Text;
using static Toolkit.Core.InputKey;

namespace Toolkit.Tests.Markup;

public sealed class ServiceTests : IDisposable
{
    private readonly ConcurrentQueue<string> _requests = new();
    private readonly ScriptedServer _server;
    private string _status = "200 OK";

    public ServiceTests() => _server = new ScriptedServer(ServeAsync);

    public void Dispose() => _server.Dispose();

    [Fact]
    public void Sources_share_a_services_address_and_keys_and_start_again_when_it_is_edited()
    {
        const string Body = """
            <Http name="a" service="api" url="/one?x=http://y" every="1h"><Header name="Own" value="mine" /></Http>
            <Label text="{a}" />
            """;
        using var shown = new Shown(Body + Service("first"));
        shown.Until(() => shown.Texts is ["1"]);
        Assert.StartsWith("GET /rest/one?x=http://y ", _requests.Single());
        Assert.Contains("Key: first\nOwn: mine\n", _requests.Single());

        shown.Edit(Service("first") + Body);
        Assert.Equal(["1"], shown.Texts);
        shown.Edit(Body + Service("second"));
        shown.Until(() => shown.Texts is ["2"]);
        Assert.Contains("Key: second\n", _requests.Last());
    }

    [Theory]
    [InlineData("<Button ACTION />", "POST", "Content-Length: 0\n\n")]
    [InlineData("<Toggle ACTION method='GET' />", "GET", "br\n\n")]
    [InlineData("<Toggle ACTION method='put' />", "PUT", "text/plain; charset=utf-8\nContent-Length: 4\n\ntrue")]
    [InlineData("""<Button ACTION payload='{{"id": {json(data)}}}' />""", "POST", "application/json\nContent-Length: 20\n\n" + """{"id": "\", \"a\":"}""")]
    public void A_control_sends_its_request_once(string control, string method, string end)
    {
        using var shown = new Shown(Service("hunter2") + control.Replace("ACTION", "request='api' url='do' toast='Done'"));
        shown.Set("\", \"a\":");
        shown.Tester.Press(Submit);
        Assert.Equal("Done", ToastOf(shown));
        Assert.StartsWith($"{method} /rest/do ", _requests.Single());
        Assert.Contains("Key: hunter2\n", _requests.Single());
        Assert.EndsWith(end, _requests.Single());
    }

    [Theory]
    [InlineData("403 hunter2", "status 403. Check the login or key.")]
    [InlineData("307 Again\r\nLocation: /other", "status 307")]
    public void A_request_that_is_refused_is_shown_with_no_secret_and_its_control_goes_back(string status, string cause)
    {
        _status = status;
        using var shown = new Shown(Service("hunter2") + "<Toggle request='api' url='do?key=hunter2' toast='Done' />");
        shown.Tester.Press(Submit);
        Assert.Contains(cause, ToastOf(shown));
        Assert.DoesNotContain("hunter2", Assert.Single(shown.Log.Lines));
        Assert.False(shown.Get<Toggle>().Value);
        Assert.Single(_requests);
    }

    [Theory]
    [InlineData("<Button request='api' url='eject/{data}' />", "'url' cannot follow data")]
    [InlineData("<Button request='api' url='http://127.0.0.1:1/' />", "Write only the rest")]
    [InlineData("<Button request='apj' />", "Did you mean 'api'?")]
    [InlineData("<Button request='api' method='get' payload='x' />", "has no body")]
    [InlineData("<Button url='x' />", "Add request=")]
    [InlineData("<Http name='a' service='apj' url='x' />", "Did you mean 'api'?")]
    [InlineData("<Service name='API' url='http://127.0.0.1' />", "already a service")]
    [InlineData("<Service name='b' url='http://127.0.0.1/?key=1' /><Button request='b' />", "cannot have a ?")]
    public void A_mistake_is_one_error(string body, string cause) => Assert.Contains(cause, Assert.Single(Shown.ErrorsOf(Service("k") + body)));

    [Fact]
    public void The_longest_timeout_is_usable()
    {
        using var shown = new Shown(Service("k") + "<Http name='a' service='api' url='x' timeout='31d' /><Label text='{a}' />");
        shown.Until(() => shown.Texts is ["1"] || !shown.Log.Lines.IsEmpty);
        Assert.Empty(shown.Log.Lines);
    }

    private static string ToastOf(Shown shown)
    {
        shown.Until(() => shown.Toast is not null);
        return shown.Toast!;
    }

    private string Service(string key) =>
        $"<Service name='api' url='http://127.0.0.1:{_server.Port}/rest'><Header name='Key' value='{key}' /></Service>";

    /// <summary>It answers with the count of requests so far.</summary>
    private async Task ServeAsync(Stream stream)
    {
        const string LengthHeader = "Content-Length: ";
        using var reader = new StreamReader(stream);
        string head = "";
        char[] body = [];
        while (await reader.ReadLineAsync() is { Length: > 0 } line)
        {
            head += line + "\n";
            if (line.StartsWith(LengthHeader, StringComparison.Ordinal))
                body = new char[int.Parse(line[LengthHeader.Length..])];
        }
        if (body.Length > 0)
            await reader.ReadBlockAsync(body);
        _requests.Enqueue($"{head}\n{new string(body)}");
        await stream.WriteAsync(Encoding.ASCII.GetBytes($"HTTP/1.1 {_status}\r\nConnection: close\r\n\r\n{_requests.Count}"));
    }
}
