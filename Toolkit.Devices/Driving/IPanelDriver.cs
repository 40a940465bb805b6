using Toolkit.Core;

namespace Toolkit.Devices;

/// <summary>The blocking side of a display. One thread at a time calls it, and any call may throw.</summary>
internal interface IPanelDriver
{
    /// <summary>Reaches the panel and sets it up. The next <see cref="Show"/> sends the whole picture.</summary>
    void Start(StartKind kind, in Presentation presentation);

    /// <summary>Brings the panel up to a frame, of which only <paramref name="rows"/> changed since the last one shown awake.</summary>
    TransferStats Show(PackedFrame frame, RowSet rows, in Presentation presentation);

    /// <summary>Sends the next short piece of a refresh. True when that was the last.</summary>
    bool Refresh(bool first, PackedFrame frame, in Presentation presentation);

    /// <summary>The contrast that a presentation drives the panel at.</summary>
    int ContrastOf(in Presentation presentation);

    void Stop(bool turnOff);
}

internal enum StartKind
{
    /// <summary>The program's first contact.</summary>
    First,

    /// <summary>After a glitch or a long sleep. The panel may still be lit, so nothing may blink.</summary>
    Warm,

    /// <summary>After an outage, in which the panel has probably lost power.</summary>
    Cold,
}
