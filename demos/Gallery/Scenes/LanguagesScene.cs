using Toolkit.Core;
using Toolkit.Fonts;
using Toolkit.Widgets;

namespace Gallery.Scenes;

/// <summary>
/// A line in each of six scripts. Hebrew and Vietnamese need only the built-in fonts. The others show where the machine has
/// Debian's fonts-noto-core and fonts-vlgothic, or xfonts-unifont.
/// </summary>
internal static class LanguagesScene
{
    private const string Folder = "/usr/share/fonts";
    private const int Ascent = 14;
    private const int Descent = 4;

    private static readonly Lazy<Font?> Unifont = new(() => Find("X11/misc/unifont.pcf.gz", 16));

    /// <summary>The fonts are read once, and shared by every panel.</summary>
    private static readonly Lazy<Sample[]> Samples = new(() =>
        [
            new("مرحبا بالعالم", true, Script("truetype/noto/NotoSansArabic-Regular.ttf", 13)),
            new("חדר 12 (סלון)", true, Font.Sans),
            new("हिन्दी में तापमान", false, Script("truetype/noto/NotoSansDevanagari-Regular.ttf", 14)),
            new("ห้องนั่งเล่น", false, Script("truetype/noto/NotoSansThai-Regular.ttf", 14)),
            new("Nhiệt độ 21℃", false, Font.SansLarge),
            new("今日は晴れ。", false, Script("truetype/vlgothic/VL-PGothic-Regular.ttf", 14)),
        ]
    );

    /// <summary>Pages of as many lines as fit, which turn by themselves.</summary>
    public static Widget Build(Stage stage)
    {
        Size room = stage.Screen.Size;
        int columns = Math.Max(1, room.Width / 120);
        int rows = Math.Max(1, room.Height / (Ascent + Descent));
        var pages = new Carousel { Interval = TimeSpan.FromSeconds(6), ShowIndicator = false };
        foreach (Sample[] page in Samples.Value.Where(sample => sample.Font is not null).Chunk(columns * rows))
        {
            Grid grid = pages.Add(new Grid(columns));
            foreach ((string text, bool rightToLeft, Font? font) in page)
                grid.Add(new Label(text) { Font = font!, RightToLeft = rightToLeft, Overflow = TextOverflow.Marquee });
        }
        return pages;
    }

    /// <summary>Noto's own lines are twice as tall as its letters.</summary>
    private static Font? Script(string file, int size) =>
        Find(file, size)?.WithFallback(Font.SansLarge).WithLine(Ascent, Descent) ?? Unifont.Value;

    private static Font? Find(string file, int size) => File.Exists($"{Folder}/{file}") ? Font.Load($"{Folder}/{file}", size) : null;

    private sealed record Sample(string Text, bool RightToLeft, Font? Font);
}
