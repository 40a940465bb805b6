using System.Net;
using System.Net.Sockets;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;

namespace Toolkit.Simulator;

/// <summary>Serves the embedded page and its WebSocket, to this machine only.</summary>
internal sealed class PageServer : IDisposable
{
    private static readonly Dictionary<string, string> ContentTypes = new()
    {
        [".html"] = "text/html",
        [".css"] = "text/css",
        [".js"] = "text/javascript",
    };

    private readonly WebApplication _web;
    private readonly Session _session;

    public PageServer(int port, Session session)
    {
        // The empty builder reads no configuration or environment, so nothing there can widen the address.
        WebApplicationBuilder builder = WebApplication.CreateEmptyBuilder(new WebApplicationOptions { ContentRootPath = AppContext.BaseDirectory });
        builder.WebHost.UseKestrelCore().ConfigureKestrel(kestrel => kestrel.Listen(IPAddress.Loopback, port));
        builder.Services.AddSingleton<IHostLifetime, GuestLifetime>();
        (_session, _web) = (session, builder.Build());
        _web.UseWebSockets();
        _web.Run(HandleAsync);
        try
        {
            Task.Run(() => _web.StartAsync()).GetAwaiter().GetResult();
        }
        catch (Exception error) when (error is IOException or SocketException)
        {
            ((IDisposable)_web).Dispose();
            string cause = error is SocketException { SocketErrorCode: SocketError.AccessDenied }
                ? "needs more permission"
                : "is in use, perhaps by another copy of this program";
            throw new DisplayException($"Port {port} {cause}. Choose another with the bus sim:PORT, or sim:0 for any free one.", error);
        }
        Address = new Uri(_web.Urls.First());
    }

    public Uri Address { get; }

    public void Dispose() =>
        Task.Run(async () =>
            {
                using var patience = new CancellationTokenSource(TimeSpan.FromSeconds(1));
                await _web.StopAsync(patience.Token).ConfigureAwait(false);
                await _web.DisposeAsync().ConfigureAwait(false);
            })
            .GetAwaiter()
            .GetResult();

    /// <summary>A foreign Host is DNS rebinding, and a foreign Origin is another site's script. Any port will do, for SSH tunnels.</summary>
    private static bool IsOurs(HttpRequest request) =>
        request.Host.Host.ToLowerInvariant() is "localhost" or "127.0.0.1" or "[::1]"
        && (request.Headers.Origin.Count == 0 || string.Equals(request.Headers.Origin, $"http://{request.Host}", StringComparison.OrdinalIgnoreCase));

    private async Task HandleAsync(HttpContext context)
    {
        (HttpRequest request, HttpResponse response) = (context.Request, context.Response);
        if (!IsOurs(request))
        {
            response.StatusCode = StatusCodes.Status403Forbidden;
            await response.WriteAsync($"The simulator answers only its own page. Open {Address}").ConfigureAwait(false);
            return;
        }
        if (request.Path == "/socket" && context.WebSockets.IsWebSocketRequest)
        {
            using var socket = await context.WebSockets.AcceptWebSocketAsync().ConfigureAwait(false);
            await new PageConnection(socket, _session).RunAsync(_web.Lifetime.ApplicationStopping).ConfigureAwait(false);
            return;
        }

        string name = request.Path.Value is null or "" or "/" ? "index.html" : request.Path.Value[1..];
        using Stream? file = ContentTypes.TryGetValue(Path.GetExtension(name), out string? type)
            ? typeof(PageServer).Assembly.GetManifestResourceStream(name)
            : null;
        if (file is null)
        {
            response.StatusCode = StatusCodes.Status404NotFound;
            return;
        }
        response.ContentType = $"{type}; charset=utf-8";
        response.Headers.CacheControl = "no-store";
        response.Headers.XContentTypeOptions = "nosniff";
        response.Headers.ContentSecurityPolicy = "default-src 'self'; img-src 'self' data: blob:; frame-ancestors 'none'";
        await file.CopyToAsync(response.Body).ConfigureAwait(false);
    }

    /// <summary>Leaves Ctrl+C and SIGTERM to the program that we are a guest in.</summary>
    private sealed class GuestLifetime : IHostLifetime
    {
        public Task WaitForStartAsync(CancellationToken cancellationToken) => Task.CompletedTask;

        public Task StopAsync(CancellationToken cancellationToken) => Task.CompletedTask;
    }
}
