using System.Runtime.CompilerServices;
using Toolkit.Core;

namespace Toolkit.Fonts;

/// <summary>A typeface at one size. Any thread may use it. Text runs left to right, with no shaping.</summary>
public sealed class Font
{
    private readonly IGlyphSource _source;
    private readonly GlyphCache _cache = new();

    /// <summary>Latin-1, crisp and then smooth. These never leave the cache, and need no lock.</summary>
    private readonly Glyph?[] _latin = new Glyph?[512];
    private readonly Glyph _box;
    private int _cellWidth = -1;

    internal Font(string name, IGlyphSource source)
    {
        (Name, _source, Ascent, Descent) = (name, source, source.Ascent, source.Descent);
        _box = Glyph.MissingBox(Ascent);
    }

    /// <summary>5x7, for the smallest panels.</summary>
    public static Font Tiny => EmbeddedFonts.Tiny.Value;

    /// <summary>6x10, the usual text font.</summary>
    public static Font Normal => EmbeddedFonts.Normal.Value;

    /// <summary>7x13 bold.</summary>
    public static Font Bold => EmbeddedFonts.Bold.Value;

    /// <summary><see cref="Normal"/> with each letter only as wide as it needs. Digits keep one width.</summary>
    public static Font Proportional => EmbeddedFonts.Proportional.Value;

    /// <summary>10x20 bold.</summary>
    public static Font Large => EmbeddedFonts.Large.Value;

    /// <summary>16x32 bold, for clocks and readings.</summary>
    public static Font Clock => EmbeddedFonts.Clock.Value;

    /// <summary>The embedded font's name, or the file's.</summary>
    public string Name { get; }

    /// <summary>Pixels from the top of a line down to its baseline.</summary>
    public int Ascent { get; }

    /// <summary>Pixels from the baseline down to the next line.</summary>
    public int Descent { get; }

    /// <summary>Pixels from one line to the next.</summary>
    public int LineHeight => Ascent + Descent;

    /// <summary>The height of digits and capitals above the baseline.</summary>
    public int CapHeight => GetGlyph('0', smooth: false) is { Mask.Height: > 0 } zero ? -zero.Top : Ascent;

    /// <summary>The advance when all of printable ASCII shares one and keeps inside it; otherwise 0.</summary>
    internal int CellWidth => _cellWidth >= 0 ? _cellWidth : _cellWidth = FindCellWidth();

    internal long CachedBytes => _cache.Bytes;

    /// <summary>Loads a BDF, PCF, PSF, TTF, OTF or OTB font, gzipped or not. The content decides the format.</summary>
    /// <param name="path">The file.</param>
    /// <param name="size">The em size in pixels of an outline font, from 4 to 256. A bitmap font gives the nearest size that it has.</param>
    /// <exception cref="AssetException">The file is missing, damaged, not a font or past a limit.</exception>
    public static Font Load(string path, int size = 12) => FontLoader.Load(AssetFile.Read(path, FontLimits.FileBytes), path, size);

    /// <summary>Loads a font from a stream, which stays open. The name is for error messages.</summary>
    /// <exception cref="AssetException">The data is damaged, not a font or past a limit.</exception>
    public static Font Load(Stream stream, string name, int size = 12) =>
        FontLoader.Load(AssetFile.Read(stream, name, FontLimits.FileBytes), name, size);

    /// <summary>A font that takes from <paramref name="fallback"/> the characters that this one lacks. Its lines fit both.</summary>
    public Font WithFallback(Font fallback)
    {
        ArgumentNullException.ThrowIfNull(fallback);
        return new Font($"{Name}, {fallback.Name}", new FallbackSource(_source, fallback._source));
    }

    /// <summary>Whether the font can draw a Unicode code point. One that it cannot shows as a box.</summary>
    public bool Contains(int codePoint) => codePoint >= 0 && GetGlyph(codePoint, smooth: false) != _box;

    /// <summary>The room that text needs. Lines end at line breaks, and wrap at <paramref name="wrapWidth"/>.</summary>
    public Size Measure(ReadOnlySpan<char> text, int wrapWidth = int.MaxValue)
    {
        if (IsCells(text) && (long)text.Length * CellWidth <= wrapWidth)
            return new Size(text.Length * CellWidth, LineHeight);
        var lines = new LineBreaker(this, text, wrapWidth);
        long width = 0,
            count = 0;
        for (; lines.MoveNext(); count++)
            width = Math.Max(width, lines.Width);
        return new Size((int)width, int.CreateSaturating(count * LineHeight));
    }

    /// <summary>The name.</summary>
    public override string ToString() => Name;

    /// <summary>Whether each character of the text fills exactly one cell, so that positions are a multiplication.</summary>
    internal bool IsCells(ReadOnlySpan<char> text) => CellWidth > 0 && !text.ContainsAnyExceptInRange(' ', '~');

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal Glyph GetGlyph(int codePoint, bool smooth) =>
        (codePoint < 256 ? _latin[smooth ? codePoint + 256 : codePoint] : null) ?? FindGlyph(codePoint, smooth);

    private Glyph FindGlyph(int codePoint, bool smooth)
    {
        if (codePoint < 256)
            return _latin[smooth ? codePoint + 256 : codePoint] = _source.Render(codePoint, smooth) ?? _box;
        int key = smooth ? ~codePoint : codePoint;
        return _cache.Find(key) ?? _cache.Add(key, _source.Render(codePoint, smooth) ?? _box);
    }

    private int FindCellWidth()
    {
        int cell = GetGlyph('0', smooth: false).Advance;
        for (int code = ' '; code <= '~'; code++)
        {
            if (!Fits(GetGlyph(code, smooth: false)) || !Fits(GetGlyph(code, smooth: true)))
                return 0;
        }
        return cell;

        bool Fits(Glyph glyph) => glyph.Advance == cell && glyph.Left >= 0 && glyph.Left + glyph.Mask.Width <= cell;
    }
}
