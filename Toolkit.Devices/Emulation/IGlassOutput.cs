namespace Toolkit.Devices;

/// <summary>Shows an emulator's glass to a person. It is called on the bus thread, and may throw <see cref="DisplayException"/>.</summary>
internal interface IGlassOutput
{
    void Open();

    /// <summary>Called after each write.</summary>
    void Changed(Emulator emulator, TransferStats sent);

    void Close();
}
