namespace Toolkit.Devices;

/// <summary>Whether a panel is taking writes. SPI and the parallel buses cannot tell that a panel is missing.</summary>
public enum ConnectionState
{
    /// <summary>The first attempt has not finished.</summary>
    Connecting,

    /// <summary>The last write succeeded.</summary>
    Connected,

    /// <summary>The last write failed, and the display is retrying.</summary>
    Disconnected,
}
