using Toolkit.Core;

namespace Toolkit.Fonts;

/// <summary>The built-in family: unchanged files from Debian's xfonts-base and xfonts-terminus, each read on first use.</summary>
internal static class EmbeddedFonts
{
    public static readonly Lazy<Font> Tiny = new(() => new Font("tiny", Read("5x7")));
    public static readonly Lazy<Font> Normal = new(() => new Font("normal", new SquareDotSource(Read("6x10"))));
    public static readonly Lazy<Font> Bold = new(() => new Font("bold", Read("7x13B")));
    public static readonly Lazy<Font> Proportional = new(() => new Font("proportional", new ProportionalSource(new SquareDotSource(Read("6x10")))));
    public static readonly Lazy<Font> Narrow = new(() => new Font("narrow", new ProportionalSource(Read("5x7"))));
    public static readonly Lazy<Font> Tight = new(() => new Font("tight", new ThinDotSource(new ProportionalSource(Read("5x7")))));
    public static readonly Lazy<Font> Large = new(() => new Font("large", Read("ter-u20b_unicode")));
    public static readonly Lazy<Font> Clock = new(() => new Font("clock", Read("ter-u32b_unicode")));

    private static BitmapSource Read(string name)
    {
        using Stream stream = typeof(Font).Assembly.GetManifestResourceStream($"{name}.pcf.gz")!;
        return PcfReader.Read(FontLoader.Unpack(AssetFile.Read(stream, name, FontLimits.FileBytes), name), name);
    }
}
