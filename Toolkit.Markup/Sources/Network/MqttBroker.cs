using System.Security.Cryptography.X509Certificates;
using MQTTnet;
using MQTTnet.Adapter;
using MQTTnet.Formatter;

namespace Toolkit.Markup;

/// <summary>Where a broker is, and how to sign in to it.</summary>
internal sealed class MqttBroker
{
    private const int PlainPort = 1883;
    private const int TlsPort = 8883;

    /// <summary>
    /// A broker drops a larger packet and says nothing. It is above the limit for a message, so that most of those that
    /// are too large do come, and can be reported.
    /// </summary>
    private const uint MostPacketBytes = 8 * SourceLimits.Bytes;

    /// <summary>How often it is asked for a sign of life.</summary>
    private static readonly TimeSpan KeepAlive = TimeSpan.FromSeconds(15);

    private readonly string _host;
    private readonly int _port;
    private readonly bool _tls;
    private readonly Login? _login;
    private readonly Trust _trust;

    public MqttBroker(SourceElement element)
    {
        Timeout = SourceLimits.Timeout(element);
        _host = element.Read("host", ReadHost, "");
        _login = Login.From(element, Timeout);
        _trust = new Trust(element);
        int? port = element.Read<int?>("port", text => Literals.Whole(text, 1, ushort.MaxValue), null);
        _tls = element.Switch("tls", _trust.HasFile || port == TlsPort);
        _port = port ?? (_tls ? TlsPort : PlainPort);
        if (_trust.HasFile && !_tls)
            element.Error("tls", "A certificate is of use only with TLS. Remove tls or ca.");
    }

    public static IReadOnlyList<AttributeInfo> Attributes { get; } =
    [
        new("host", "text", "The broker's name or address.") { IsRequired = true },
        new("port", "number", $"Its port. The default is {PlainPort}, or {TlsPort} with TLS."),
        new("tls", "switch", $"Whether to use TLS. It is on by default with `ca`, or port {TlsPort}."),
        Trust.Info,
        .. Login.Attributes,
        SourceLimits.TimeoutInfo,
    ];

    public TimeSpan Timeout { get; }

    public string Name => _host.Contains(':') ? $"[{_host}]:{_port}" : $"{_host}:{_port}";

    /// <exception cref="IOException">The password cannot be read, or the broker refused.</exception>
    public async Task ConnectAsync(IMqttClient client, TimeProvider clock, CancellationToken cancellation)
    {
        string? password = _login is null ? null : await _login.PasswordAsync(clock, cancellation).ConfigureAwait(false);
        MqttClientConnectResultCode answer;
        try
        {
            answer = await TryAsync(MqttProtocolVersion.V500).ConfigureAwait(false);
        }
        catch (MqttConnectingFailedException) when (!cancellation.IsCancellationRequested)
        {
            // An older broker hangs up on version 5, or refuses it in words of its own version.
            answer = MqttClientConnectResultCode.UnsupportedProtocolVersion;
        }
        if (answer == MqttClientConnectResultCode.UnsupportedProtocolVersion || !Enum.IsDefined(answer))
            answer = await TryAsync(MqttProtocolVersion.V311).ConfigureAwait(false);
        if (answer is MqttClientConnectResultCode.BadUserNameOrPassword or MqttClientConnectResultCode.NotAuthorized)
            throw new IOException($"{Name} refused the login. Check the user and the password.");
        if (answer != MqttClientConnectResultCode.Success)
            throw new IOException($"{Name} refused the connection ({answer}). Check the broker's log.");

        async Task<MqttClientConnectResultCode> TryAsync(MqttProtocolVersion version) =>
            (await client.ConnectAsync(Options(version, password), cancellation).ConfigureAwait(false)).ResultCode;
    }

    public IOException Explain(Exception error) => NetworkFault.Explain(error, Name, _trust);

    private static string ReadHost(string text) =>
        Uri.CheckHostName(text.Trim()) != UriHostNameType.Unknown
            ? text.Trim().Trim('[', ']')
            : throw new FormatException("Give only a name or an address here. The port, TLS and the login have attributes of their own.");

    private MqttClientOptions Options(MqttProtocolVersion version, string? password)
    {
        // Two clients with one id would throw each other off. Every broker takes 23 letters and digits.
        MqttClientOptionsBuilder options = new MqttClientOptionsBuilder()
            .WithClientId($"oled{Random.Shared.GetHexString(16, lowercase: true)}")
            .WithTcpServer(_host, _port)
            .WithProtocolVersion(version)
            .WithKeepAlivePeriod(KeepAlive)
            .WithTimeout(Timeout);
        if (version == MqttProtocolVersion.V500)
            options.WithMaximumPacketSize(MostPacketBytes);
        if (_login is not null)
            options.WithCredentials(_login.User, password);
        if (_tls)
        {
            options.WithTlsOptions(tls =>
                tls.UseTls()
                    .WithTargetHost(_host)
                    .WithRevocationMode(X509RevocationMode.NoCheck)
                    .WithCertificateValidationHandler(offer => _trust.Accepts(offer.Certificate, offer.Chain, offer.SslPolicyErrors))
            );
        }
        return options.Build();
    }
}
