using Toolkit.Core;
using Toolkit.Fonts;
using Toolkit.Widgets;
using static Gallery.Scenes.Panels;

namespace Gallery.Scenes;

/// <summary>The status icons, in a grid.</summary>
internal static class IconsScene
{
    private static readonly Sprite[] All =
    [
        Icons.Wifi,
        Icons.Ethernet,
        Icons.Bluetooth,
        Icons.Signal,
        Icons.Download,
        Icons.Upload,
        Icons.BatteryEmpty,
        Icons.BatteryHalf,
        Icons.BatteryFull,
        Icons.Charging,
        Icons.Power,
        Icons.Temperature,
        Icons.Fan,
        Icons.Drop,
        Icons.Sun,
        Icons.Moon,
        Icons.Cpu,
        Icons.Memory,
        Icons.Disk,
        Icons.Clock,
        Icons.Play,
        Icons.Pause,
        Icons.Stop,
        Icons.SkipBack,
        Icons.SkipForward,
        Icons.Volume,
        Icons.Music,
        Icons.Warning,
        Icons.Info,
        Icons.Check,
        Icons.Cross,
        Icons.Lock,
        Icons.Settings,
        Icons.Home,
        Icons.ArrowUp,
        Icons.ArrowDown,
        Icons.ArrowLeft,
        Icons.ArrowRight,
    ];

    private static readonly Theme Rules = Theme.Empty
        .When(new() { MaxWidth = 99 }, Selector.Of<Grid>(), new() { Columns = 7 })
        .When(Tiniest, Selector.Of<Grid>(), new() { Columns = 6 })
        .When(Tall, Selector.Of<Grid>(), new() { Columns = 7 })
        .When(Widest, Selector.Of<Grid>(), new() { Columns = 19 });

    public static Widget Build(Stage stage)
    {
        var grid = new Grid(10, gap: 2, grow: 1);
        bool large = stage.Screen.Size is { Width: >= 120, Height: >= 120 };
        foreach (Sprite icon in All)
            grid.Add(new Icon(large ? Icons.Large(icon) : icon));
        return new ScrollView { grid }.StyledBy(Rules);
    }
}
