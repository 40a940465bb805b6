using System.Net;
using System.Net.Http.Headers;
using System.Text;
using System.Text.Json;

namespace Toolkit.Markup;

/// <summary>Fetches an address at an interval. Messages name only its host, since a path or query can hold a key.</summary>
internal sealed class HttpSource : PolledSource
{
    private const int MostRedirects = 5;

    private static readonly TimeSpan UsualInterval = TimeSpan.FromSeconds(10);

    /// <summary>A new connection looks the name up again, and so follows a server that has moved.</summary>
    private static readonly TimeSpan ConnectionLife = TimeSpan.FromMinutes(5);

    private readonly Uri _url;
    private readonly HttpHeader[] _headers;
    private readonly Login? _login;
    private readonly Trust _trust;
    private readonly TextFormat _format;
    private HttpClient? _client;

    private HttpSource(SourceElement element)
        : base(element, UsualInterval)
    {
        _url = element.Read("url", ReadUrl, null!);
        _headers = [.. element.Children(HttpHeader.Info.Name).Select(header => new HttpHeader(header, Timeout))];
        _login = Login.From(element, Timeout);
        _trust = new Trust(element);
        _format = TextFormat.Of(element);
    }

    public static SourceKind Kind { get; } =
        new(
            new ElementInfo(
                "Http",
                "A source that fetches JSON or text from a web service, again and again.",
                [
                    new AttributeInfo("url", "text", "The address, with http:// or https://.") { IsRequired = true },
                    TextFormat.Info,
                    Every(UsualInterval),
                    SourceLimits.TimeoutInfo,
                    .. Login.Attributes,
                    Trust.Info,
                ]
            )
            {
                Children = [HttpHeader.Info],
            },
            element => new HttpSource(element)
        );

    private string Server => _url.Authority;

    public override async Task RunAsync(ISourceOutput output, CancellationToken cancellation)
    {
        var handler = new SocketsHttpHandler
        {
            // Its own redirects would carry a key in a header to any host.
            AllowAutoRedirect = false,
            AutomaticDecompression = DecompressionMethods.All,
            PooledConnectionLifetime = ConnectionLife,
            ConnectTimeout = Timeout * 2,
            MaxResponseDrainSize = 0,
            UseCookies = false,
            UseProxy = !_url.IsLoopback,
        };
        handler.SslOptions.RemoteCertificateValidationCallback = (_, certificate, chain, errors) => _trust.Accepts(certificate, chain, errors);
        using var client = new HttpClient(handler) { Timeout = System.Threading.Timeout.InfiniteTimeSpan };
        _client = client;
        await base.RunAsync(output, cancellation).ConfigureAwait(false);
    }

    protected override async Task<DataValue> ReadAsync(ISourceOutput output, CancellationToken cancellation)
    {
        Dictionary<string, string> headers = await HeadersAsync(output.Clock, cancellation).ConfigureAwait(false);
        using var deadline = new Deadline(Timeout, output.Clock, cancellation);
        try
        {
            using HttpResponseMessage reply = await FetchAsync(headers, deadline.Token).ConfigureAwait(false);
            return await ReadBodyAsync(reply, deadline.Token).ConfigureAwait(false);
        }
        catch (Exception) when (deadline.HasPassed)
        {
            throw SourceLimits.Late(Server, Timeout);
        }
        catch (Exception error) when (error is HttpRequestException or HttpIOException)
        {
            throw NetworkFault.Explain(error, Server, _trust);
        }
    }

    private static Uri ReadUrl(string text)
    {
        if (!Uri.TryCreate(text.Trim(), UriKind.Absolute, out Uri? url) || url.Scheme is not ("http" or "https"))
            throw new FormatException("This is not a web address. Write one such as http://127.0.0.1:8080/status.");
        return url.UserInfo.Length == 0
            ? url
            : throw new FormatException("A login does not belong in the address. Use user, with password-env or password-file.");
    }

    private static Encoding? EncodingOf(MediaTypeHeaderValue? type) =>
        type?.CharSet?.Trim('"').ToLowerInvariant() switch
        {
            null => null,
            "utf-16" or "utf-16le" => Encoding.Unicode,
            "utf-16be" => Encoding.BigEndianUnicode,
            "iso-8859-1" or "latin1" => Encoding.Latin1,
            string name => CodePagesEncodingProvider.Instance.GetEncoding(name),
        };

    private async Task<Dictionary<string, string>> HeadersAsync(TimeProvider clock, CancellationToken cancellation)
    {
        Dictionary<string, string> headers = new(StringComparer.OrdinalIgnoreCase)
        {
            ["Accept"] = "application/json, */*;q=0.5",

            // Some services refuse a request that has none.
            ["User-Agent"] = "Toolkit.Markup",
        };
        if (_login is not null)
        {
            string? password = await _login.PasswordAsync(clock, cancellation).ConfigureAwait(false);
            headers["Authorization"] = $"Basic {Convert.ToBase64String(Encoding.UTF8.GetBytes($"{_login.User}:{password}"))}";
        }
        foreach (HttpHeader header in _headers)
            headers[header.Name] = await header.ValueAsync(clock, cancellation).ConfigureAwait(false);
        return headers;
    }

    private async Task<HttpResponseMessage> FetchAsync(Dictionary<string, string> headers, CancellationToken cancellation)
    {
        Uri url = _url;
        for (int redirects = 0; redirects <= MostRedirects; redirects++)
        {
            using var request = new HttpRequestMessage(HttpMethod.Get, url);

            // This leaves out only the headers that describe a body, such as Content-Type, and there is no body.
            foreach ((string name, string value) in headers)
                request.Headers.TryAddWithoutValidation(name, value);
            HttpResponseMessage reply = await _client!.SendAsync(request, HttpCompletionOption.ResponseHeadersRead, cancellation).ConfigureAwait(false);
            if (reply.IsSuccessStatusCode)
                return reply;
            using (reply)
                url = Redirect(url, reply);
        }
        throw new IOException($"{Server} redirected more than {MostRedirects} times. Check the address.");
    }

    /// <summary>Where a reply leads, if that is the same service. Any other reply is a failure.</summary>
    private Uri Redirect(Uri from, HttpResponseMessage reply)
    {
        int status = (int)reply.StatusCode;
        if (status is not (>= 300 and < 400) || !Uri.TryCreate(from, reply.Headers.Location?.OriginalString, out Uri? to))
        {
            string advice = status switch
            {
                401 or 403 => "Check the login or key.",
                429 => "Raise 'every'.",
                >= 500 => "Check the service.",
                _ => "Check the address.",
            };
            throw new IOException($"{Server} answered with status {status}. {advice}");
        }
        bool same = to.Scheme == from.Scheme && to.Port == from.Port;
        bool secured = from.Scheme == "http" && to.Scheme == "https";
        return to.Host == from.Host && (same || secured)
            ? to
            : throw new IOException($"{Server} redirects to {to.Scheme}://{to.Authority}. If that is right, put it in 'url'.");
    }

    private async Task<DataValue> ReadBodyAsync(HttpResponseMessage reply, CancellationToken cancellation)
    {
        string what = $"The reply from {Server}";
        HttpContentHeaders about = reply.Content.Headers;
        if (about.ContentLength > SourceLimits.Bytes)
            throw SourceLimits.TooLarge(what);
        Stream body = await reply.Content.ReadAsStreamAsync(cancellation).ConfigureAwait(false);
        ReadOnlyMemory<byte> bytes = await SourceText.ReadAsync(body, what, cancellation).ConfigureAwait(false);
        string text = SourceText.Decode(bytes.Span, EncodingOf(about.ContentType));
        bool claimsJson = about.ContentType?.MediaType?.EndsWith("json", StringComparison.OrdinalIgnoreCase) == true;
        if (_format != TextFormat.Auto || !claimsJson || text.Length == 0)
            return _format.Read(text);
        try
        {
            return JsonData.Read(text);
        }
        catch (JsonException)
        {
            throw new IOException($"{what} says that it is JSON, and is not. Check the service.");
        }
    }
}
