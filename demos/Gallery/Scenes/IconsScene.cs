using Toolkit.Core;
using Toolkit.Fonts;
using Toolkit.Widgets;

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

    public static Widget Build(Stage stage)
    {
        (int columns, int rows) =
            stage.Tiny ? (7, 4)
            : stage.Wide ? (19, 2)
            : stage.Tall ? (6, 6)
            : (9, 4);
        int side = stage.Screen.Size.Width / columns >= 20 ? 16 : 8;
        var grid = new Grid(columns);
        foreach (Sprite icon in All.Take(columns * rows))
            grid.Add(new Icon(icon.Fit(new Size(side, side))));
        return grid;
    }
}
