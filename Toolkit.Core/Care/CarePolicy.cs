namespace Toolkit.Core;

/// <summary>The measures that guard a panel against burn-in. They combine freely; a new policy only shifts.</summary>
public sealed record CarePolicy
{
    private static readonly (string Name, CarePolicy Policy)[] Presets = CreatePresets();

    /// <summary>No measure at all.</summary>
    public static CarePolicy Off => FromName("off");

    /// <summary>Shifts the picture. A panel that has input also dims after 5 idle minutes and sleeps after 30.</summary>
    public static CarePolicy Default => FromName("default");

    /// <summary>The names that <see cref="FromName"/> takes.</summary>
    public static IReadOnlyList<string> Names { get; } = [.. Presets.Select(preset => preset.Name)];

    /// <summary>
    /// How far the picture travels on each axis, from 0 to 8. Widgets are laid out that much smaller.
    /// Null fits the panel: 2, or 1 on an axis of 72 pixels or fewer when the panel is under 64 pixels on either.
    /// </summary>
    public int? ShiftPixels
    {
        get;
        init =>
            field = value is null or >= 0 and <= Presentation.MaxShift
                ? value
                : throw new ArgumentOutOfRangeException(nameof(ShiftPixels), $"ShiftPixels is {value}. Use 0 to {Presentation.MaxShift}.");
    }

    /// <summary>The time between one-pixel steps. The default, 25 seconds, is within the 30 that datasheets allow a still image.</summary>
    public TimeSpan ShiftInterval
    {
        get;
        init => field = Checked(value, nameof(ShiftInterval))!.Value;
    } = TimeSpan.FromSeconds(25);

    /// <summary>How often the whole picture rolls once round the glass. Null is never.</summary>
    public TimeSpan? RollInterval
    {
        get;
        init => field = Checked(value, nameof(RollInterval));
    }

    /// <summary>How long the picture stays normal, and then as long inverse. Null is never. It lights more pixels.</summary>
    public TimeSpan? InvertInterval
    {
        get;
        init => field = Checked(value, nameof(InvertInterval));
    }

    /// <summary>The idle time after which the panel dims. Null is never.</summary>
    public TimeSpan? DimAfter
    {
        get;
        init => field = Checked(value, nameof(DimAfter));
    }

    /// <summary>The idle time after which the screensaver starts. Null is never.</summary>
    public TimeSpan? ScreensaverAfter
    {
        get;
        init => field = Checked(value, nameof(ScreensaverAfter));
    }

    /// <summary>The idle time after which the panel turns off. Null is never.</summary>
    public TimeSpan? SleepAfter
    {
        get;
        init => field = Checked(value, nameof(SleepAfter));
    }

    /// <summary>
    /// How long the picture may be mostly still before its brightness eases down to <see cref="FadeTo"/>. Null is never.
    /// A large change, input or <see cref="PanelCare.Wake"/> brings it back.
    /// </summary>
    public TimeSpan? FadeAfter
    {
        get;
        init => field = Checked(value, nameof(FadeAfter));
    }

    /// <summary>The share of the brightness at which a fade ends, above 0 and up to 1.</summary>
    public double FadeTo
    {
        get;
        init =>
            field = value is > 0 and <= 1
                ? value
                : throw new ArgumentOutOfRangeException(nameof(FadeTo), $"FadeTo is {value}. Use more than 0, up to 1.");
    } = 0.28;

    /// <summary>Whether the three idle times apply only to a panel that has an input device to wake it.</summary>
    public bool IdleNeedsInput { get; init; }

    /// <summary>When the panel is off each day. Input or an alert wakes it for a minute.</summary>
    public QuietHours? QuietHours { get; init; }

    /// <summary>
    /// A preset: <c>off</c>, <c>default</c>, <c>strong</c>, <c>invert</c>, <c>saver</c>, <c>night</c> or <c>long-life</c>,
    /// in any letter case.
    /// </summary>
    /// <exception cref="ArgumentException">There is no such preset.</exception>
    public static CarePolicy FromName(string name) =>
        Array.Find(Presets, preset => preset.Name.Equals(name, StringComparison.OrdinalIgnoreCase)).Policy
        ?? throw new ArgumentException($"Unknown care preset '{name}'. Use one of: {string.Join(", ", Names)}.");

    internal Size TravelOn(Size panel)
    {
        bool small = Math.Min(panel.Width, panel.Height) < 64;
        return new Size(Along(panel.Width), Along(panel.Height));

        int Along(int length) => ShiftPixels ?? (small && length <= 72 ? 1 : 2);
    }

    private static (string, CarePolicy)[] CreatePresets()
    {
        var standard = new CarePolicy
        {
            DimAfter = TimeSpan.FromMinutes(5),
            SleepAfter = TimeSpan.FromMinutes(30),
            IdleNeedsInput = true,
        };
        return
        [
            ("off", new CarePolicy { ShiftPixels = 0 }),
            ("default", standard),
            ("strong", standard with { ShiftPixels = 4, RollInterval = TimeSpan.FromHours(1) }),
            ("invert", standard with { InvertInterval = TimeSpan.FromMinutes(1) }),
            (
                "saver",
                new CarePolicy
                {
                    DimAfter = TimeSpan.FromMinutes(1),
                    ScreensaverAfter = TimeSpan.FromMinutes(3),
                    SleepAfter = TimeSpan.FromMinutes(10),
                }
            ),
            ("night", standard with { QuietHours = new QuietHours(new TimeOnly(23, 0), new TimeOnly(7, 0)) }),
            ("long-life", new CarePolicy { FadeAfter = TimeSpan.FromSeconds(30) }),
        ];
    }

    private static TimeSpan? Checked(TimeSpan? value, string name) =>
        value is null || (value >= TimeSpan.FromSeconds(1) && value <= TimeSpan.FromDays(365))
            ? value
            : throw new ArgumentOutOfRangeException(name, $"{name} is {value}. Use a time from one second to a year.");
}
