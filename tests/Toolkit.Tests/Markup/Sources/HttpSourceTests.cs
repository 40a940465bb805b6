using System.Collections.Concurrent;
using System.IO.Compression;
using System.Security.Cryptography.X509Certificates;
using System.Text;
using Toolkit.Markup;

namespace Toolkit.Tests.Markup;

public sealed class HttpSourceTests : IDisposable
{
    private const string Key = "hunter2";
    private const string Ok = "HTTP/1.1 200 OK\r\nConnection: close\r\n";
    private const string Moved = "HTTP/1.1 302 Found\r\nConnection: close\r\nLocation: ";

    private readonly Scratch _folder = new();
    private readonly ConcurrentQueue<string> _requests = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public async Task Secrets_come_from_the_environment_and_from_files_that_may_change()
    {
        Environment.SetEnvironmentVariable("HTTP_SOURCE_TEST_KEY", "from-env");
        _folder.Write("token", "first\r\n");
        using ScriptedServer server = Serve(_ => Ok + "Content-Type: application/json\r\n\r\n{\"blocked\": 12}");
        await using RunningSource source = Fetch(
            server,
            """
            <Header name='X-Api-Key' env='HTTP_SOURCE_TEST_KEY'/>
            <Header name='Authorization' prefix='Bearer' file='token'/>
            <Header name='accept' value='text/plain'/>
            <Header name='Content-Type' value='application/json'/>
            """
        );
        Assert.Equal(12, (await source.ValueAsync())["blocked"]);
        Assert.Contains("X-Api-Key: from-env\n", _requests.Single());
        Assert.Contains("Authorization: Bearer first\n", _requests.Single());
        Assert.Contains("Accept: text/plain\n", _requests.Single());
        _folder.Write("token", "second");
        source.Elapse(5);
        await source.ValueAsync();
        Assert.Contains("Authorization: Bearer second\n", _requests.Last());
    }

    [Fact]
    public async Task A_login_is_sent_as_in_RFC_7617()
    {
        _folder.Write("password", "open sesame\n");
        using ScriptedServer server = Serve(_ => Ok + "Content-Type: text/plain; charset=ISO-8859-1\r\n\r\n21 °C\n");
        await using RunningSource source = Fetch(server, attributes: "user='Aladdin' password-file='password'");
        Assert.Equal("21 °C", await source.ValueAsync());
        Assert.Contains("Authorization: Basic QWxhZGRpbjpvcGVuIHNlc2FtZQ==\n", _requests.Single());
    }

    [Theory]
    [InlineData("env='HTTP_SOURCE_TEST_UNSET'", "HTTP_SOURCE_TEST_UNSET is not set")]
    [InlineData("file='none'", "There is no file")]
    [InlineData("file='two'", "not one line")]
    public async Task Nothing_is_sent_without_a_good_secret(string attribute, string cause)
    {
        _folder.Write("two", $"{Key}\nOther: header");
        using ScriptedServer server = Serve(_ => Ok + "\r\n1");
        await using RunningSource source = Fetch(server, $"<Header name='Key' {attribute}/>");
        AssertFailure(cause, await source.FailureAsync());
        Assert.Empty(_requests);
    }

    [Theory]
    [InlineData($"HTTP/1.1 401 Bad key {Key}\r\nConnection: close\r\n\r\n{Key}", "status 401. Check the login or key")]
    [InlineData("HTTP/1.1 304 Not Modified\r\nConnection: close\r\n\r\n", "status 304")]
    [InlineData($"{Key} is not HTTP\r\n\r\n", "makes no sense")]
    [InlineData(Ok + "Content-Length: 99\r\n\r\n{\"cut\":", "broke off")]
    [InlineData(Ok + "Content-Length: 9999999999\r\n\r\n", "limit of 1 MB")]
    [InlineData(Ok + $"Content-Type: application/json\r\n\r\n<html>{Key}", "says that it is JSON")]
    [InlineData(Moved + "/again\r\n\r\n", "more than 5 times")]
    public async Task A_bad_reply_is_a_failure_with_no_secret_and_the_next_one_counts(string reply, string cause)
    {
        using ScriptedServer server = Serve(_ => reply);
        await using RunningSource source = Fetch(server);
        AssertFailure(cause, await source.FailureAsync());
        reply = Ok + "\r\n7";
        source.Elapse(5);
        Assert.Equal(7, await source.ValueAsync());
    }

    [Fact]
    public async Task A_redirect_is_followed_only_within_the_service()
    {
        using ScriptedServer other = Serve(_ => Ok + "\r\n1");
        using ScriptedServer server = Serve(request =>
            request.Contains("/stats") ? Moved + "/moved\r\n\r\n" : Moved + $"http://127.0.0.1:{other.Port}/?key={Key}\r\n\r\n"
        );
        await using RunningSource source = Fetch(server);
        AssertFailure($"redirects to http://127.0.0.1:{other.Port}.", await source.FailureAsync());
        Assert.Equal(2, _requests.Count);
        Assert.StartsWith("GET /moved ", _requests.Last());
    }

    [Fact]
    public async Task The_size_limit_counts_a_compressed_reply_as_unpacked()
    {
        using var packed = new MemoryStream();
        using (var gzip = new GZipStream(packed, CompressionLevel.Fastest))
            gzip.Write(new byte[SourceLimits.Bytes + 1]);
        using ScriptedServer server = Serve(_ => Ok + "Content-Encoding: gzip\r\n\r\n" + Encoding.Latin1.GetString(packed.ToArray()));
        await using RunningSource source = Fetch(server);
        AssertFailure("limit of 1 MB", await source.FailureAsync());
    }

    [Theory]
    [InlineData("")]
    [InlineData(Ok + "\r\n[1, ")]
    public async Task A_reply_that_stalls_is_late(string start)
    {
        using ScriptedServer server = Serve(_ => start, hangUp: false);
        await using RunningSource source = Fetch(server);
        WaitUntil(() => !_requests.IsEmpty);
        source.Elapse(3);
        AssertFailure("took more than 3 s", await source.FailureAsync());
    }

    [Theory]
    [InlineData("127.0.0.1", "ca='ca.pem'", null)]
    [InlineData("192.0.2.1", "ca='server.pem'", null)]
    [InlineData("192.0.2.1", "ca='ca.pem'", "for another name")]
    [InlineData("127.0.0.1", "ca='stranger.pem'", "not trusted")]
    [InlineData("127.0.0.1", "", "not trusted")]
    [InlineData("127.0.0.1", "ca='server.key'", "holds no certificate")]
    [InlineData("127.0.0.1", "ca='none.pem'", "There is no file")]
    public async Task A_certificate_must_be_trusted(string madeFor, string attribute, string? cause)
    {
        Certificates.Write(_folder, madeFor);
        using var certificate = X509Certificate2.CreateFromPemFile(_folder["server.pem"], _folder["server.key"]);
        using ScriptedServer server = Serve(_ => Ok + "Content-Length: 1\r\n\r\n7", certificate: certificate);
        await using RunningSource source = Fetch(server, attributes: attribute, scheme: "https");
        if (cause is null)
            Assert.Equal(7, await source.ValueAsync());
        else
            AssertFailure(cause, await source.FailureAsync());
    }

    private static void AssertFailure(string cause, string failure)
    {
        Assert.Contains(cause, failure);
        Assert.DoesNotContain(Key, failure);
    }

    private RunningSource Fetch(ScriptedServer server, string headers = "", string attributes = "", string scheme = "http") =>
        new($"<Http url='{scheme}://127.0.0.1:{server.Port}/stats?key={Key}' every='5s' timeout='3s' {attributes}>{headers}</Http>", _folder);

    private ScriptedServer Serve(Func<string, string> reply, bool hangUp = true, X509Certificate2? certificate = null) =>
        new(
            async stream =>
            {
                using var reader = new StreamReader(stream);
                string request = "";
                while (await reader.ReadLineAsync() is { Length: > 0 } line)
                    request += line + "\n";
                _requests.Enqueue(request);
                await stream.WriteAsync(Encoding.Latin1.GetBytes(reply(request)));
                if (!hangUp)
                    await reader.ReadToEndAsync();
            },
            certificate
        );
}
