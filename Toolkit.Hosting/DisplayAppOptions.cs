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

    /// <summary>More kinds of bus string, such as <c>BrowserSimulator.Bus</c>. They come before the built-in ones.</summary>
    public IReadOnlyList<IBusProvider> Buses
    {
        get;
        init => field = value ?? [];
    } = [];

    /// <summary>Only for <c>BrowserSimulator.Enable</c>, which promises its bus to apps whose options do not list it.</summary>
    internal static IBusProvider? ImplicitBus { get; set; }

    /// <summary>Stands in for the running kernel, for a frame buffer that gives its own size.</summary>
    internal Kernel? Kernel { get; init; }

    internal CarePolicy? ChosenCare { get; private init; }

    /// <summary>The provider of a bus string's kind, or null for a built-in kind.</summary>
    internal IBusProvider? ProviderOf(string? bus)
    {
        string? kind = bus?.Split(':', ',')[0].Trim();
        return Buses.Append(ImplicitBus).FirstOrDefault(provider => provider?.Kind.Equals(kind, StringComparison.OrdinalIgnoreCase) == true);
    }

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
