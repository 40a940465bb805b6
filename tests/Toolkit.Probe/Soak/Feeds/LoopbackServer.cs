using System.Collections.Concurrent;
using System.Net;
using System.Net.Sockets;

namespace Toolkit.Probe;

/// <summary>A port on loopback that can refuse connections. It stays bound meanwhile, so that no other program can come to own it.</summary>
internal sealed class LoopbackServer : IDisposable
{
    private readonly Func<NetworkStream, Task> _serve;
    private readonly Socket _reservation = Bind(0);
    private readonly ConcurrentDictionary<Socket, bool> _connections = [];
    private Socket? _listener;

    public LoopbackServer(Func<NetworkStream, Task> serve) => _serve = serve;

    public int Port => ((IPEndPoint)_reservation.LocalEndPoint!).Port;

    public void Open()
    {
        if (_listener is not null)
            return;
        _listener = Bind(Port);
        _listener.Listen();
        _ = AcceptAsync(_listener);
    }

    public void Close()
    {
        _listener?.Dispose();
        _listener = null;
        HangUp();
    }

    public void HangUp()
    {
        foreach (Socket connection in _connections.Keys)
            connection.Dispose();
    }

    public void Dispose()
    {
        Close();
        _reservation.Dispose();
    }

    private static Socket Bind(int port)
    {
        var socket = new Socket(AddressFamily.InterNetwork, SocketType.Stream, ProtocolType.Tcp);
        socket.SetSocketOption(SocketOptionLevel.Socket, SocketOptionName.ReuseAddress, true);
        socket.Bind(new IPEndPoint(IPAddress.Loopback, port));
        return socket;
    }

    private static bool IsHangUp(Exception error) => error is IOException or SocketException or ObjectDisposedException;

    private async Task AcceptAsync(Socket listener)
    {
        try
        {
            while (true)
                _ = ServeAsync(await listener.AcceptAsync());
        }
        catch (Exception error) when (IsHangUp(error))
        {
            // The port was closed.
        }
    }

    private async Task ServeAsync(Socket connection)
    {
        _connections[connection] = true;
        try
        {
            connection.NoDelay = true;
            await using var stream = new NetworkStream(connection);
            await _serve(stream);
        }
        catch (Exception error) when (IsHangUp(error))
        {
            // One side or the other has hung up.
        }
        finally
        {
            _connections.TryRemove(connection, out _);
            connection.Dispose();
        }
    }
}
