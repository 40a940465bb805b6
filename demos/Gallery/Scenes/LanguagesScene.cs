using Toolkit.Fonts;
using Toolkit.Widgets;
using static Gallery.Scenes.Panels;

namespace Gallery.Scenes;

/// <summary>
/// A line in each of six scripts. Hebrew and Vietnamese need only the built-in fonts. The others show where the machine has
/// Debian's fonts-noto-core and fonts-vlgothic, or xfonts-unifont.
/// </summary>
internal static class LanguagesScene
{
    private const string Folder = "/usr/share/fonts";

    private static readonly Lazy<Font?> Unifont = new(() => Find("X11/misc/unifont.pcf.gz", 16));

    /// <summary>The fonts are read once, and shared by every panel.</summary>
    private static readonly Lazy<(string Text, bool RightToLeft, Font? Font)[]> Samples = new(() =>
        [
            ("درجة الحرارة 21", true, Script("truetype/noto/NotoSansArabic-Regular.ttf", 13)),
            ("חדר 12 (קומה 3)", true, Font.Sans),
            ("हिन्दी में तापमान", false, Script("truetype/noto/NotoSansDevanagari-Regular.ttf", 14)),
            ("อุณหภูมิห้องนั่งเล่น", false, Script("truetype/noto/NotoSansThai-Regular.ttf", 14)),
            ("Nhiệt độ 21℃", false, Font.SansLarge),
            ("今日は晴れです。", false, Script("truetype/vlgothic/VL-PGothic-Regular.ttf", 14)),
        ]
    );

    private static readonly Theme Rules = Theme.Empty
        .When(Widest, Selector.Of<Grid>(), new() { Columns = 2, Gap = 2 });

    public static Widget Build(Stage stage)
    {
        var lines = new Grid(1);
        foreach ((string text, bool rightToLeft, Font? font) in Samples.Value.Where(sample => sample.Font is not null))
            lines.Add(new Label(text) { Font = font!, IsRightToLeft = rightToLeft, Overflow = TextOverflow.Marquee });
        return new ScrollView { lines }.StyledBy(Rules);
    }

    /// <summary>Noto's own lines are twice as tall as its letters.</summary>
    private static Font? Script(string file, int size) =>
        Find(file, size)?.WithFallback(Font.SansLarge).WithLine(ascent: 14, descent: 4) ?? Unifont.Value;

    private static Font? Find(string file, int size) => File.Exists($"{Folder}/{file}") ? Font.Load($"{Folder}/{file}", size) : null;
}
