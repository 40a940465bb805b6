namespace Toolkit.Markup;

/// <summary>The built-in fonts and icons, by name. Each is made only when it is used.</summary>
internal static class BuiltInAssets
{
    private static readonly (string Name, Func<Font> Get)[] AllFonts =
    [
        ("tiny", () => Font.Tiny),
        ("normal", () => Font.Normal),
        ("proportional", () => Font.Proportional),
        ("bold", () => Font.Bold),
        ("large", () => Font.Large),
        ("clock", () => Font.Clock),
        ("sans-small", () => Font.SansSmall),
        ("sans-small-bold", () => Font.SansSmallBold),
        ("sans", () => Font.Sans),
        ("sans-bold", () => Font.SansBold),
        ("sans-large", () => Font.SansLarge),
        ("sans-large-bold", () => Font.SansLargeBold),
    ];

    private static readonly (string Name, Func<Sprite> Get)[] AllIcons =
    [
        ("arrow-down", () => Icons.ArrowDown),
        ("arrow-left", () => Icons.ArrowLeft),
        ("arrow-right", () => Icons.ArrowRight),
        ("arrow-up", () => Icons.ArrowUp),
        ("battery-empty", () => Icons.BatteryEmpty),
        ("battery-full", () => Icons.BatteryFull),
        ("battery-half", () => Icons.BatteryHalf),
        ("blank", () => Icons.Blank),
        ("bluetooth", () => Icons.Bluetooth),
        ("charging", () => Icons.Charging),
        ("check", () => Icons.Check),
        ("clock", () => Icons.Clock),
        ("cpu", () => Icons.Cpu),
        ("cross", () => Icons.Cross),
        ("disk", () => Icons.Disk),
        ("download", () => Icons.Download),
        ("drop", () => Icons.Drop),
        ("ethernet", () => Icons.Ethernet),
        ("fan", () => Icons.Fan),
        ("home", () => Icons.Home),
        ("info", () => Icons.Info),
        ("lock", () => Icons.Lock),
        ("memory", () => Icons.Memory),
        ("moon", () => Icons.Moon),
        ("music", () => Icons.Music),
        ("mute", () => Icons.Mute),
        ("pause", () => Icons.Pause),
        ("play", () => Icons.Play),
        ("power", () => Icons.Power),
        ("repeat", () => Icons.Repeat),
        ("settings", () => Icons.Settings),
        ("shuffle", () => Icons.Shuffle),
        ("signal", () => Icons.Signal),
        ("skip-back", () => Icons.SkipBack),
        ("skip-forward", () => Icons.SkipForward),
        ("stop", () => Icons.Stop),
        ("sun", () => Icons.Sun),
        ("temperature", () => Icons.Temperature),
        ("upload", () => Icons.Upload),
        ("volume", () => Icons.Volume),
        ("warning", () => Icons.Warning),
        ("wifi", () => Icons.Wifi),
        ("signal-0", () => Icons.SignalStrength(0)),
        ("signal-1", () => Icons.SignalStrength(1)),
        ("signal-2", () => Icons.SignalStrength(2)),
        ("signal-3", () => Icons.SignalStrength(3)),
        ("signal-4", () => Icons.SignalStrength(4)),
    ];

    private static readonly Dictionary<string, Func<Sprite>> IconsByKey = AllIcons.ToDictionary(
        icon => Spelling.Key(icon.Name),
        icon => icon.Get
    );

    public static IReadOnlyList<string> FontNames { get; } = [.. AllFonts.Select(font => font.Name)];

    public static IReadOnlyList<string> IconNames { get; } = [.. AllIcons.Select(icon => icon.Name)];

    public static Font? FindFont(string name) => Array.Find(AllFonts, font => Spelling.Same(font.Name, name)).Get?.Invoke();

    /// <summary>A name that ends in <c>-large</c> is the icon's 16x16 form.</summary>
    public static Sprite? FindIcon(string name)
    {
        const string Large = "large";
        string key = Spelling.Key(name);
        bool large = key.EndsWith(Large, StringComparison.Ordinal);
        Sprite? icon = IconsByKey.GetValueOrDefault(large ? key[..^Large.Length] : key)?.Invoke();
        return large && icon is not null ? Icons.Large(icon) : icon;
    }
}
