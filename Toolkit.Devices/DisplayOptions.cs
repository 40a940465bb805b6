using Microsoft.Extensions.Logging;
using Toolkit.Core;

namespace Toolkit.Devices;

/// <summary>What a panel does when the program ends.</summary>
public enum ExitPolicy
{
    /// <summary>Turns off, so that no still picture burns in.</summary>
    Off,

    /// <summary>Keeps the last picture.</summary>
    Keep,
}

/// <summary>How a <see cref="OledDisplay"/> drives its panel.</summary>
public record DisplayOptions
{
    /// <summary>Turns the picture clockwise.</summary>
    public Rotation Rotation { get; init; }

    /// <summary>Flips the glass left to right, for one that is wired the other way.</summary>
    public bool Mirror { get; init; }

    /// <summary>The RAM position of the glass's top left pixel, in place of the module's own.</summary>
    public Point? Offset { get; init; }

    /// <summary>The contrast setting at full brightness, in place of the module's own.</summary>
    public byte? Contrast { get; init; }

    /// <summary>Where the panel's high voltage comes from.</summary>
    public PanelSupply Supply { get; init; }

    /// <summary>How grays become the panel's levels.</summary>
    public Dither Dither { get; init; } = Dither.Bayer;

    /// <summary>How often settings and RAM are sent again, to repair what noise or a power dip has changed. Zero is never.</summary>
    public TimeSpan Refresh { get; init; } = TimeSpan.FromSeconds(60);

    /// <summary>Whether scrolling may use the controller's start line. Turn it off if a panel shows scrolled pictures in pieces.</summary>
    public bool UseStartLine { get; init; } = true;

    /// <summary>What the panel does on Dispose, SIGINT and SIGTERM.</summary>
    public ExitPolicy Exit { get; init; }

    /// <summary>Whether SIGINT and SIGTERM close the display. Turn it off when the program handles them and disposes it itself.</summary>
    public bool HandleSignals { get; init; } = true;

    /// <summary>Whether opening throws <see cref="DisplayException"/> when the panel cannot be reached. Otherwise the display keeps trying.</summary>
    public bool RequirePanel { get; init; }

    /// <summary>A file that keeps the wear ledger between runs.</summary>
    public string? WearFile { get; init; }

    /// <summary>How often the wear file is saved, from a minute to a day. It is also saved at exit.</summary>
    public TimeSpan WearSaveInterval { get; init; } = TimeSpan.FromHours(1);

    /// <summary>Whether each frame is sent inside the call that presents it, with no bus thread. For tests and benchmarks.</summary>
    public bool Synchronous { get; init; }

    /// <summary>The source of time.</summary>
    public TimeProvider Clock { get; init; } = TimeProvider.System;

    /// <summary>Where connection trouble and other contained errors go. Null writes warnings to standard error.</summary>
    public ILogger? Logger { get; init; }

    internal void Check()
    {
        if (!Enum.IsDefined(Rotation))
            throw new ArgumentException($"Rotation is {Rotation}. Use 0, 90, 180 or 270.");
        if (!Enum.IsDefined(Dither))
            throw new ArgumentException($"Dither is {Dither}. Use None, Bayer or BlueNoise.");
        if (Refresh < TimeSpan.Zero)
            throw new ArgumentException($"Refresh is {Refresh}. Use zero for never, or a longer time.");
        if (WearSaveInterval < TimeSpan.FromMinutes(1) || WearSaveInterval > TimeSpan.FromDays(1))
        {
            throw new ArgumentException($"WearSaveInterval is {WearSaveInterval}. Use a minute to a day.");
        }
        if (WearFile is not null && string.IsNullOrWhiteSpace(WearFile))
            throw new ArgumentException("WearFile is empty. Give a path, or leave it out.");
    }
}
