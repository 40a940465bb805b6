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
        Icons.Shuffle,
        Icons.Repeat,
        Icons.Mute,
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

    private static readonly ScreenQuery Largest = new() { MinWidth = 120, MinHeight = 120 };

    private static readonly Theme Rules = Theme.Empty
        .With(Selector.Class("large"), Hidden)
        .When(Largest, Selector.Class("large"), Shown)
        .When(Largest, Selector.Class("small"), Hidden)
        .When(new() { MaxWidth = 99 }, Selector.Of<Grid>(), new() { Columns = 7 })
        .When(Tiniest, Selector.Of<Grid>(), new() { Columns = 6 })
        .When(Tall, Selector.Of<Grid>(), new() { Columns = 7 })
        .When(Widest, Selector.Of<Grid>(), new() { Columns = 21 });

    public static Widget Build(Stage stage) =>
        new ScrollView { Sheet(All).As("small"), Sheet(All.Select(Icons.Large)).As("large") }.StyledBy(Rules);

    private static Grid Sheet(IEnumerable<Sprite> icons)
    {
        var grid = new Grid(10, gap: 2, grow: 1);
        foreach (Sprite icon in icons)
            grid.Add(new Icon(icon));
        return grid;
    }
}
