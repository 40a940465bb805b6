namespace Toolkit.Hosting;

/// <summary>How a <see cref="DisplayApp"/> drives its panel and runs its screen.</summary>
public sealed record DisplayAppOptions : DisplayOptions
{
    /// <summary>The burn-in policy. Unless set it is the default one, or off in a <see cref="ScreenTester"/>.</summary>
    public CarePolicy Care
    {
        get => ChosenCare ?? CarePolicy.Default;
        init => ChosenCare = value;
    }

    /// <summary>The most frames a second, from 1 to 1000. Nothing is drawn while nothing changes.</summary>
    public int FrameRate { get; init; } = 30;

    internal CarePolicy? ChosenCare { get; private init; }

    internal ScreenOptions ForScreen() =>
        FrameRate is >= 1 and <= 1000
            ? new()
            {
                Care = Care,
                FrameRate = FrameRate,
                Clock = Clock,
            }
            : throw new ArgumentException($"The frame rate is {FrameRate}. Use 1 to 1000.");
}
