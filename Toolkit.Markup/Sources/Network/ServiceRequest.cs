using System.Text;

namespace Toolkit.Markup;

/// <summary>The request that a control sends. Only its body can hold data.</summary>
internal sealed record ServiceRequest(WebAccess Access, HttpMethod Method, Uri Url)
{
    /// <summary>Sends it once. A redirect is not followed, since that could do the thing twice.</summary>
    /// <exception cref="IOException">It failed, or the status was not 2xx. The message is shown to the user.</exception>
    public async Task SendAsync(string payload, TimeSpan timeout, TimeProvider clock, CancellationToken cancellation)
    {
        Dictionary<string, string> headers = await Access.HeadersAsync(clock, cancellation).ConfigureAwait(false);
        using HttpClient client = Access.CreateClient(Url, timeout);
        using var request = new HttpRequestMessage(Method, Url);
        if (Method != HttpMethod.Get && payload != "")
        {
            request.Content = new ByteArrayContent(Encoding.UTF8.GetBytes(payload));
            headers.TryAdd("Content-Type", payload.TrimStart() is ['{' or '[', ..] ? "application/json" : "text/plain; charset=utf-8");
        }
        foreach ((string name, string value) in headers)
        {
            // .NET keeps the headers that describe a body apart.
            if (!request.Headers.TryAddWithoutValidation(name, value))
                request.Content?.Headers.TryAddWithoutValidation(name, value);
        }
        using HttpResponseMessage reply = await Access.ExchangeAsync(Url, timeout, AskAsync, clock, cancellation).ConfigureAwait(false);
        if (!reply.IsSuccessStatusCode)
            throw WebAccess.Refusal(Url, (int)reply.StatusCode);

        Task<HttpResponseMessage> AskAsync(CancellationToken inTime) =>
            client.SendAsync(request, HttpCompletionOption.ResponseHeadersRead, inTime);
    }
}
