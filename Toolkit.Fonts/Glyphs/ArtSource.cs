using System.Globalization;
using Toolkit.Core;

namespace Toolkit.Fonts;

/// <summary>
/// A face drawn as text. Each line has a character, how many of its rows are below the baseline, and then its rows.
/// Letters are one pixel apart. A character that is not drawn there comes from another face.
/// </summary>
internal sealed class ArtSource(string art, IGlyphSource others, int space) : IGlyphSource
{
    /// <summary>Cyrillic and Greek letters that have the shape of the letter at the same place in <see cref="Originals"/>.</summary>
    private const string Copies = "АВЕКМНОРСТХІЈЅаеорсухіјѕ" + "ΑΒΕΖΗΙΚΜΝΟΡΤΥΧον" + "ΓΠΦκ\u00B5";
    private const string Originals = "ABEKMHOPCTXIJSaeopcyxijs" + "ABEZHIKMNOPTYXov" + "ГПФк\u03BC";

    private readonly Dictionary<int, string> _lines = art.Split('\n', StringSplitOptions.RemoveEmptyEntries).ToDictionary(line => (int)line[0]);

    public int Ascent => others.Ascent;

    public int Descent => others.Descent;

    public Glyph? Render(int codePoint, bool smooth) =>
        codePoint switch
        {
            ' ' or '\u00A0' => Glyph.Blank(space),

            // A fixed-width face squeezes these into one cell. Left out, they are spelt with two of this face's own.
            '℃' or '℉' => null,
            _ => Drawn(codePoint) ?? Accented(codePoint) ?? others.Render(codePoint, smooth),
        };

    private Glyph? Drawn(int codePoint)
    {
        int copy = codePoint <= char.MaxValue ? Copies.IndexOf((char)codePoint) : -1;
        if (!_lines.TryGetValue(copy < 0 ? codePoint : Originals[copy], out string? line))
            return null;
        string[] fields = line.Split(' ', 3);
        Mask mask = Glyph.Art(fields[2]);
        return Glyph.Trimmed(mask, 0, int.Parse(fields[1], CultureInfo.InvariantCulture) - mask.Height, mask.Width + 1);
    }

    /// <summary>An accented letter is made from this face's own, so that it matches its neighbours.</summary>
    private Glyph? Accented(int codePoint) => codePoint < 'À' ? null : new Accents(Ascent, Descent).Compose(codePoint, Drawn)?.Spaced();
}
