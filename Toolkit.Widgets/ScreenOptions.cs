namespace Toolkit.Widgets;

/// <summary>How a <see cref="Screen"/> runs.</summary>
public sealed record ScreenOptions
{
    /// <summary>The burn-in policy.</summary>
    public CarePolicy Care { get; init; } = CarePolicy.Default;

    /// <summary>The most frames a second, from 1 to 1000. Nothing is drawn while nothing changes.</summary>
    public int FrameRate { get; init; } = 30;

    /// <summary>The source of time.</summary>
    public TimeProvider Clock { get; init; } = TimeProvider.System;
}
