namespace Toolkit.Hosting;

/// <summary>How a <see cref="DisplayApp"/> drives its panel and runs its screen.</summary>
public sealed record DisplayAppOptions : DisplayOptions
{
    /// <summary>The burn-in policy.</summary>
    public CarePolicy Care { get; init; } = CarePolicy.Default;

    /// <summary>The most frames a second, from 1 to 1000. Nothing is drawn while nothing changes.</summary>
    public int FrameRate { get; init; } = 30;

    internal ScreenOptions ForScreen() => FrameRate is >= 1 and <= 1000
        ? new() { Care = Care, FrameRate = FrameRate, Clock = Clock }
        : throw new ArgumentException($"The frame rate is {FrameRate}. Use 1 to 1000.");
}
