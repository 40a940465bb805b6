using System.Text;
using Toolkit.Core;
using static Toolkit.Fonts.EditedSource;

namespace Toolkit.Fonts;

/// <summary>The fixed-width family: unchanged files from Debian's xfonts-base and xfonts-terminus, each read on first use.</summary>
internal static class EmbeddedFonts
{
    public static readonly Lazy<Font> Tiny = new(() => new Font("tiny", Read("5x7")));
    public static readonly Lazy<Font> Normal = new(() => new Font("normal", SquareDots(Read("6x10"))));
    public static readonly Lazy<Font> Bold = new(() => new Font("bold", Read("7x13B")) { IsBold = true });
    public static readonly Lazy<Font> Proportional = new(() => new Font("proportional", EditedSource.Proportional(SquareDots(Read("6x10")))));
    public static readonly Lazy<Font> Narrow = new(() => new Font("narrow", EditedSource.Proportional(Read("5x7"))));
    public static readonly Lazy<Font> Tight = new(() => new Font("tight", ThinDots(EditedSource.Proportional(Read("5x7")))));
    public static readonly Lazy<Font> Large = new(() => new Font("large", Read("ter-u20b_unicode")) { IsBold = true });
    public static readonly Lazy<Font> Clock = new(() => new Font("clock", Read("ter-u32b_unicode")) { IsBold = true });

    public static BitmapSource Read(string name) => PcfReader.Read(FontLoader.Unpack(Bytes($"{name}.pcf.gz"), name), name);

    public static string Text(string name) => Encoding.UTF8.GetString(Bytes($"{name}.txt"));

    public static ArraySegment<byte> Bytes(string file)
    {
        using Stream stream = typeof(Font).Assembly.GetManifestResourceStream(file)!;
        return AssetFile.Read(stream, file, FontLimits.FileBytes);
    }
}
