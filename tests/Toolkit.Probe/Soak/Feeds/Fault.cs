namespace Toolkit.Probe;

/// <summary>What can be wrong at the far end of a source.</summary>
internal enum Fault
{
    None,

    /// <summary>There is no such file or page, or the sender has gone quiet.</summary>
    Missing,

    /// <summary>Random characters and bytes that are not UTF-8.</summary>
    Garbage,

    /// <summary>More than a source takes.</summary>
    Huge,

    /// <summary>No answer ever comes.</summary>
    Slow,

    /// <summary>The port is closed, or the path is a folder.</summary>
    Refused,

    /// <summary>The connection breaks in the middle of a reply.</summary>
    Cut,
}
