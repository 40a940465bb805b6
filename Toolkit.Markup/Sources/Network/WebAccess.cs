using System.Net;
using System.Text;

namespace Toolkit.Markup;

/// <summary>The headers, login and trust with which requests are made. Messages name only a host, since a path can hold a key.</summary>
internal sealed class WebAccess
{
    /// <summary>A new connection looks the name up again, and so follows a server that has moved.</summary>
    private static readonly TimeSpan ConnectionLife = TimeSpan.FromMinutes(5);

    private readonly HttpHeader[] _headers;
    private readonly Login? _login;
    private readonly Trust _trust;

    /// <param name="element">Where they are written.</param>
    /// <param name="shared">What holds where the element says nothing.</param>
    public WebAccess(SourceElement element, WebAccess? shared = null)
    {
        TimeSpan timeout = SourceLimits.Timeout(element);
        _headers = [.. shared?._headers ?? [], .. element.Children(HttpHeader.Info.Name).Select(header => new HttpHeader(header, timeout))];
        _login = Login.From(element, timeout) ?? shared?._login;
        var own = new Trust(element);
        _trust = own.HasFile || shared is null ? own : shared._trust;
    }

    public static IReadOnlyList<AttributeInfo> Attributes { get; } = [.. Login.Attributes, Trust.Info];

    public static IOException Refusal(Uri url, int status)
    {
        string advice = status switch
        {
            401 or 403 => "Check the login or key.",
            405 => "Check the address and the method.",
            429 => "Ask it less often.",
            >= 500 => "Check the service.",
            _ => "Check the address.",
        };
        return new IOException($"{url.Authority} answered with status {status}. {advice}");
    }

    public HttpClient CreateClient(Uri url, TimeSpan timeout)
    {
        var handler = new SocketsHttpHandler
        {
            // Its own redirects would carry a key in a header to any host.
            AllowAutoRedirect = false,
            AutomaticDecompression = DecompressionMethods.All,
            PooledConnectionLifetime = ConnectionLife,
            ConnectTimeout = Shorter(timeout * 2, TimeSpan.FromDays(1)),
            MaxResponseDrainSize = 0,
            UseCookies = false,
            UseProxy = !url.IsLoopback,
        };
        handler.SslOptions.RemoteCertificateValidationCallback = (_, certificate, chain, errors) => _trust.Accepts(certificate, chain, errors);
        return new HttpClient(handler) { Timeout = Timeout.InfiniteTimeSpan };

        static TimeSpan Shorter(TimeSpan first, TimeSpan second) => first < second ? first : second;
    }

    public async Task<Dictionary<string, string>> HeadersAsync(TimeProvider clock, CancellationToken cancellation)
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

    /// <summary>Runs an exchange within a time, and words its failure.</summary>
    /// <exception cref="IOException">It failed, or was late.</exception>
    public async Task<T> ExchangeAsync<T>(
        Uri url,
        TimeSpan timeout,
        Func<CancellationToken, Task<T>> exchange,
        TimeProvider clock,
        CancellationToken cancellation
    )
    {
        using var deadline = new Deadline(timeout, clock, cancellation);
        try
        {
            return await exchange(deadline.Token).ConfigureAwait(false);
        }
        catch (Exception) when (deadline.HasPassed)
        {
            throw SourceLimits.Late(url.Authority, timeout);
        }
        catch (Exception error) when (error is HttpRequestException or HttpIOException)
        {
            throw NetworkFault.Explain(error, url.Authority, _trust);
        }
    }
}
