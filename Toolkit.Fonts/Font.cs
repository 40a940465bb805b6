using System.Buffers;
using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using AnyAscii;
using Toolkit.Core;

namespace Toolkit.Fonts;

/// <summary>A typeface at one size. Any thread may use it.</summary>
public sealed partial class Font
{
    /// <summary>Keys from here up are an outline face's own glyph numbers, and those below are code points.</summary>
    internal const int FirstGlyphId = 0x200000;

    /// <summary>ContainsAnyExceptInRange would do, but it allocates until the JIT has optimised it.</summary>
    private static readonly SearchValues<char> PrintableAscii = SearchValues.Create(
        " !\"#$%&'()*+,-./0123456789:;<=>?@ABCDEFGHIJKLMNOPQRSTUVWXYZ[\\]^_`abcdefghijklmnopqrstuvwxyz{|}~"
    );

    private readonly IGlyphSource _source;
    private readonly GlyphCache _cache = new();

    /// <summary>Latin-1, crisp and then smooth. These never leave the cache, and need no lock.</summary>
    private readonly Glyph?[] _latin = new Glyph?[512];

    /// <summary>The fonts of a fallback chain in their order, or else this font alone.</summary>
    private readonly Font[] _faces;
    private readonly bool _hasOutlines;
    private readonly Glyph _box;
    private int _cellWidth = -1;

    internal Font(string name, IGlyphSource source)
        : this(name, source, faces: null) { }

    private Font(string name, IGlyphSource source, Font[]? faces)
    {
        Name = name;
        Ascent = source.Ascent;
        Descent = source.Descent;
        Outline = source as OutlineSource;
        _source = source;
        _faces = faces ?? [this];
        _hasOutlines = Array.Exists(_faces, face => face.Outline is not null);
        _box = Glyph.MissingBox(Ascent);
    }

    /// <summary>The embedded font's name, or the file's.</summary>
    public string Name { get; }

    /// <summary>Pixels from the top of a line down to its baseline.</summary>
    public int Ascent { get; }

    /// <summary>Pixels from the baseline down to the next line.</summary>
    public int Descent { get; }

    /// <summary>Pixels from one line to the next.</summary>
    public int LineHeight => Ascent + Descent;

    /// <summary>The height of digits and capitals above the baseline.</summary>
    public int CapHeight => CapHeightFrom(GetGlyph('0', smooth: false), Ascent);

    /// <summary>The advance when all of printable ASCII shares one and keeps inside it; otherwise 0.</summary>
    internal int CellWidth => _cellWidth >= 0 ? _cellWidth : _cellWidth = FindCellWidth();

    internal long CachedBytes => _cache.Bytes;

    /// <summary>Null for a bitmap font and for a chain.</summary>
    internal OutlineSource? Outline { get; }

    /// <summary>Gives ASCII for a code point. It is a delegate so that a program which never asks for it is trimmed of the tables.</summary>
    internal Func<int, string>? Transliterate { get; private init; }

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
        (int, int) line = (Math.Max(Ascent, fallback.Ascent), Math.Max(Descent, fallback.Descent));
        return Chain([.. _faces, .. fallback._faces], Transliterate ?? fallback.Transliterate, line);
    }

    /// <summary>The same font on a line of another height. Many outline fonts leave more room than a small panel can spare.</summary>
    /// <param name="ascent">Pixels from the top of a line down to its baseline, from 1 to 512.</param>
    /// <param name="descent">Pixels from the baseline down to the next line, from 0 to 512.</param>
    public Font WithLine(int ascent, int descent)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(ascent, 1);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(ascent, FontLimits.GlyphSide);
        ArgumentOutOfRangeException.ThrowIfNegative(descent);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(descent, FontLimits.GlyphSide);
        return Chain(_faces, Transliterate, (ascent, descent));
    }

    /// <summary>A font that spells in ASCII what it cannot draw in any other way, so that 北京 reads "BeiJing" and not as two boxes.</summary>
    public Font WithTransliteration() => Chain(_faces, static code => char.ConvertFromUtf32(code).Transliterate(), (Ascent, Descent));

    /// <summary>Whether the font can draw a Unicode code point, if need be by composing it. One that it cannot shows as a box.</summary>
    public bool Contains(int codePoint) =>
        codePoint is >= 0 and < FirstGlyphId && (FaceFor(codePoint) is not null || GetGlyph(codePoint, smooth: false) != _box);

    /// <summary>One character as a sprite, as wide as its advance and as tall as a line. This is how to use an icon font.</summary>
    /// <param name="codePoint">The character, as the font's own list gives it.</param>
    /// <param name="levels">The panel's gray levels. With 2, the edges are hard.</param>
    /// <exception cref="ArgumentException">The font has no such character.</exception>
    public Sprite GetIcon(int codePoint, int levels = 2)
    {
        if (!Contains(codePoint))
            throw new ArgumentException($"{Name} has no character U+{codePoint:X4}. Look the icon up in the font's own list.", nameof(codePoint));
        Glyph glyph = GetGlyph(codePoint, smooth: levels > 2);
        Mask mask = Glyph.Flatten([glyph], new Rect(0, -Ascent, Math.Max(1, glyph.Advance), LineHeight).Union(glyph.Ink));
        return new Sprite(mask, mask);
    }

    /// <summary>The room that text needs. Lines end at line breaks, and wrap at <paramref name="wrapWidth"/>.</summary>
    [SuppressMessage("ApiDesign", "RS0027", Justification = "The overload with a box ranks lower, so no older call changes.")]
    public Size Measure(ReadOnlySpan<char> text, int wrapWidth = int.MaxValue) => Measure(text, new Size(wrapWidth, int.MaxValue));

    /// <summary>The room that text needs when it wraps in a box. It stops at the first line that overflows, so long text costs little.</summary>
    [OverloadResolutionPriority(-1)]
    public Size Measure(ReadOnlySpan<char> text, Size box) =>
        PlainWidth(text, box.Width) is >= 0 and int width
            ? new Size(width, LineHeight)
            : TextBlock.Measure(ShapeCache.Get(text, this, rightToLeft: false), box);

    /// <summary>The name.</summary>
    public override string ToString() => Name;

    /// <summary>A symbol font may have anything, or nothing, in the place of the zero.</summary>
    internal static int CapHeightFrom(Glyph? zero, int ascent) => zero is { Mask.Height: > 0, Top: < 0 } ? -zero.Top : ascent;

    internal static bool IsPrintableAscii(ReadOnlySpan<char> text) => !text.ContainsAnyExcept(PrintableAscii);

    /// <summary>Whether each character of the text fills exactly one cell, so that positions are a multiplication.</summary>
    internal bool IsCells(ReadOnlySpan<char> text) => CellWidth > 0 && IsPrintableAscii(text);

    /// <summary>Whether each character is one glyph at its own advance, left to right, so that the text needs no layout.</summary>
    internal bool IsPlain(ReadOnlySpan<char> text)
    {
        if (_faces[0].Outline is { HasShapingRules: true })
            return false;
        if (IsPrintableAscii(text))
            return true;
        foreach (char unit in text)
        {
            if (unit is < ' ' or > '~' && !(StandsAlone(unit) && !_hasOutlines && Transliterate is null))
                return false;
        }
        return true;

        // Latin, Greek and Cyrillic; punctuation; currencies; symbols. No soft hyphen, mark or invisible character is among them.
        static bool StandsAlone(char unit) =>
            unit is (>= '\u00A0' and <= '\u02FF' and not '\u00AD') or (>= '\u0370' and <= '\u0482')
                or (>= '\u2010' and <= '\u2027') or (>= '\u2070' and <= '\u20CF') or (>= '\u2100' and <= '\u2BFF');
    }

    /// <summary>The width of plain text that is no wider than a limit; otherwise -1.</summary>
    internal int PlainWidth(ReadOnlySpan<char> text, int limit)
    {
        long width = 0;
        if (IsCells(text))
        {
            width = (long)text.Length * CellWidth;
        }
        else
        {
            if (!IsPlain(text))
                return -1;
            for (int i = 0; i < text.Length && width <= limit; i++)
                width += GetGlyph(text[i], smooth: false).Advance;
        }
        return width <= limit ? (int)Math.Max(0, width) : -1;
    }

    /// <summary>The first font of the chain that has a glyph of its own for a character.</summary>
    internal Font? FaceFor(int codePoint)
    {
        foreach (Font face in _faces)
        {
            bool has = face.Outline is { } outline
                ? outline.GlyphId(codePoint) != 0
                : face.GetGlyph(codePoint, smooth: false) is { IsStandIn: false, IsLeftEmpty: false };
            if (has)
                return face;
        }
        return null;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal Glyph GetGlyph(int key, bool smooth) => (key < 256 ? _latin[smooth ? key + 256 : key] : null) ?? FindGlyph(key, smooth);

    private static Font Chain(Font[] faces, Func<int, string>? transliterate, (int Ascent, int Descent) line)
    {
        var source = new FallbackSource([.. faces.Select(face => face._source)], line.Ascent, line.Descent);
        return new Font(string.Join(", ", faces.Select(face => face.Name)), source, faces) { Transliterate = transliterate };
    }

    private Glyph FindGlyph(int key, bool smooth)
    {
        if (key < 256)
            return _latin[smooth ? key + 256 : key] = Render(key, smooth);
        int cached = smooth ? ~key : key;
        return _cache.Find(cached) ?? _cache.Add(cached, Render(key, smooth));
    }

    private Glyph Render(int key, bool smooth) =>
        key >= FirstGlyphId
            ? Outline!.RenderById((ushort)(key - FirstGlyphId), smooth) ?? Glyph.Nothing
            : _source.Render(key, smooth) ?? new StandIns(_source, smooth).For(key) ?? _box;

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
