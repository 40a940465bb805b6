using System.Net.Http.Headers;
using System.Text;
using System.Text.Json;

namespace Toolkit.Markup;

/// <summary>Fetches an address at an interval. Messages name only its host, since a path or query can hold a key.</summary>
internal sealed class HttpSource : PolledSource
{
    private const int MostRedirects = 5;

    private static readonly TimeSpan UsualInterval = TimeSpan.FromSeconds(10);

    private readonly Uri _url;
    private readonly WebAccess _access;
    private readonly TextFormat _format;
    private HttpClient? _client;

    private HttpSource(SourceElement element)
        : base(element, UsualInterval)
    {
        WebService? service = element.Read<WebService?>("service", name => WebService.Find(element.Services, name), null);
        bool isWhole = element.Text("service") is null;
        _url = element.Read("url", text => isWhole ? WebAddress.Whole(text) : service?.AddressOf(text), null)!;
        _access = new WebAccess(element, service?.Access);
        _format = TextFormat.Of(element);
    }

    public static SourceKind Kind { get; } =
        new(
            new ElementInfo(
                "Http",
                "A source that fetches JSON or text from a web service, again and again.",
                [
                    new AttributeInfo("url", "text", "The address, with http:// or https://, or what follows the service's.")
                    {
                        IsRequired = true,
                    },
                    new AttributeInfo("service", "text", "The name of the `<Service>` whose address, headers, login and `ca` it uses."),
                    TextFormat.Info,
                    Every(UsualInterval),
                    SourceLimits.TimeoutInfo,
                    .. WebAccess.Attributes,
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
        using HttpClient client = _access.CreateClient(_url, Timeout);
        _client = client;
        await base.RunAsync(output, cancellation).ConfigureAwait(false);
    }

    protected override async Task<DataValue> ReadAsync(ISourceOutput output, CancellationToken cancellation)
    {
        Dictionary<string, string> headers = await _access.HeadersAsync(output.Clock, cancellation).ConfigureAwait(false);
        return await _access.ExchangeAsync(_url, Timeout, GetAsync, output.Clock, cancellation).ConfigureAwait(false);

        async Task<DataValue> GetAsync(CancellationToken inTime)
        {
            using HttpResponseMessage reply = await FetchAsync(headers, inTime).ConfigureAwait(false);
            return await ReadBodyAsync(reply, inTime).ConfigureAwait(false);
        }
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
            throw WebAccess.Refusal(_url, status);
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
