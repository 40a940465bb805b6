using System.Net.Sockets;
using System.Security.Authentication;

namespace Toolkit.Markup;

/// <summary>Words a failed connection. A library's own message is never used, since it can quote what was sent.</summary>
internal static class NetworkFault
{
    public static IOException Explain(Exception error, string server, Trust trust) => new($"{server}: {Cause(error, trust)}");

    private static string Cause(Exception? error, Trust trust) =>
        error switch
        {
            null => "It broke off, or gave an answer that makes no sense. Check the port, and whether it wants TLS.",
            AuthenticationException => trust.Refusal ?? "TLS could not be agreed. Check that this port has it.",
            SocketException { SocketErrorCode: SocketError.ConnectionRefused } =>
                "It refused the connection. Check the port, and that the service runs.",
            SocketException { SocketErrorCode: SocketError.HostNotFound or SocketError.TryAgain or SocketError.NoData } =>
                "The name was not found. Check its spelling, and the network.",
            SocketException { SocketErrorCode: not SocketError.ConnectionReset } socket =>
                $"It cannot be reached ({socket.SocketErrorCode}). Check the address, and the network.",
            _ => Cause(error.InnerException, trust),
        };
}
