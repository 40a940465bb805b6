using System.Collections.ObjectModel;
using Microsoft.Extensions.Logging;
using Toolkit.Core;

namespace Toolkit.Devices;

/// <summary>How an <see cref="EventDevice"/> is read.</summary>
public sealed record EventDeviceOptions
{
    /// <summary>Keys by their Linux codes, as <c>evtest</c> shows them, which add to or replace the usual ones.</summary>
    public IReadOnlyDictionary<int, InputKey> Keys { get; init; } = ReadOnlyDictionary<int, InputKey>.Empty;

    /// <summary>Whether to take the device for this program alone, so that its keys do not also reach the console.</summary>
    public bool Exclusive { get; init; }

    /// <summary>Told when the device goes and comes, and of a handler that throws. Null is standard error.</summary>
    public ILogger? Logger { get; init; }

    internal Kernel Kernel { get; init; } = Kernel.Running;
}
