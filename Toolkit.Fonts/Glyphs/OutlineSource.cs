using SkiaSharp;
using Toolkit.Core;

namespace Toolkit.Fonts;

/// <summary>A TTF or OTF face at one size, rasterised by Skia: fully hinted and unsmoothed for 1 bit, smoothed for gray.</summary>
internal sealed class OutlineSource : IGlyphSource
{
    private readonly OutlineFace _face;

    /// <summary>Gives glyph numbers and advances. It is also the lock for itself and for <see cref="_advances"/>.</summary>
    private readonly SKFont _crisp;
    private readonly Dictionary<ushort, short> _advances = [];

    public OutlineSource(ReadOnlySpan<byte> file, string name, int size)
        : this(OutlineFace.Of(file, name), size)
    {
        if (Ascent > 2 * FontLimits.GlyphSide || Descent > FontLimits.GlyphSide)
            throw SfntReader.Damaged(name);
    }

    public OutlineSource(OutlineFace face, int size)
    {
        _face = face;
        Size = SfntReader.NearestSize(face.Typeface, size);
        _crisp = Open(smooth: false);

        // Fonts are published with a descender of the wrong sign, and with no ascender.
        SKFontMetrics metrics = _crisp.Metrics;
        Ascent = metrics.Ascent < 0 ? (int)Math.Ceiling(-metrics.Ascent) : Size;
        Descent = Math.Max(0, (int)Math.Ceiling(metrics.Descent));
    }

    public int Ascent { get; }

    public int Descent { get; }

    /// <summary>The em, in pixels.</summary>
    public int Size { get; }

    public bool HasShapingRules => _face.HasShapingRules;

    public Shaper? Shaper => _face.Shaper;

    /// <summary>The same face about an eighth smaller, or null when it is a font of bitmaps that has no smaller size.</summary>
    public OutlineSource? Smaller() =>
        Enumerable.Range(1, 4).Select(steps => new OutlineSource(_face, Size - steps * Math.Max(1, Size / 8))).FirstOrDefault(next => next.Size < Size);

    /// <summary>0 when the face lacks the character.</summary>
    public ushort GlyphId(int codePoint)
    {
        lock (_crisp)
            return _crisp.GetGlyph(codePoint);
    }

    /// <summary>The hinted advance, found without drawing the glyph.</summary>
    public int Advance(ushort glyph)
    {
        lock (_crisp)
        {
            if (!_advances.TryGetValue(glyph, out short advance))
                _advances[glyph] = advance = (short)Math.Clamp(Math.Round(_crisp.MeasureText([glyph])), 0, FontLimits.GlyphSide);
            return advance;
        }
    }

    public Glyph? Render(int codePoint, bool smooth) => GlyphId(codePoint) is > 0 and ushort glyph ? RenderById(glyph, smooth) : null;

    /// <summary>Null for a glyph past the size limit.</summary>
    public Glyph? RenderById(ushort glyph, bool smooth)
    {
        // A thin decimal point or minus can miss the centre of every pixel, and without it a number is another number.
        Glyph? drawn = Rasterise(glyph, smooth);
        return !smooth && drawn is { Mask.Width: 0 } && Rasterise(glyph, smooth: true) is { Mask.Width: > 0 } faint ? Strongest(faint) : drawn;
    }

    /// <summary>A hard glyph of the pixels that a smooth one covers most.</summary>
    private static Glyph Strongest(Glyph smooth)
    {
        const double LitShare = 0.75;
        double threshold = LitShare * smooth.Mask.Bytes.Max();
        byte[] bytes = [.. smooth.Mask.Bytes.Select(cover => cover >= threshold ? byte.MaxValue : byte.MinValue)];
        return Glyph.Trimmed(new Mask(smooth.Mask.Width, smooth.Mask.Height, bytes), smooth.Left, smooth.Top, smooth.Advance);
    }

    private Glyph? Rasterise(ushort glyph, bool smooth)
    {
        using SKFont font = Open(smooth);
        font.MeasureText([glyph], out SKRect bounds);
        SKRectI box = SKRectI.Ceiling(SKRect.Inflate(bounds, 1, 1), outwards: true);
        if (box.Width is < 1 or > FontLimits.GlyphSide || box.Height is < 1 or > FontLimits.GlyphSide)
            return null;

        SKColorType format = _face.HasColor ? SKColorType.Rgba8888 : SKColorType.Alpha8;
        using var bitmap = new SKBitmap(box.Width, box.Height, format, SKAlphaType.Premul);
        using var canvas = new SKCanvas(bitmap);
        using var paint = new SKPaint { IsAntialias = smooth, Color = SKColors.White };
        using var builder = new SKTextBlobBuilder();
        builder.AddRun([glyph], font);
        using SKTextBlob? blob = builder.Build();
        canvas.Clear();
        if (blob is not null)
            canvas.DrawText(blob, -box.Left, -box.Top, paint);

        byte[] bytes = Mask.Allocate(box.Width, box.Height);
        if (_face.HasColor)
            ColorGlyph.ToLight(bitmap.GetPixelSpan(), bytes.AsSpan(0, box.Width * box.Height), smooth);
        else
            bitmap.GetPixelSpan().CopyTo(bytes);
        return Glyph.Trimmed(new Mask(box.Width, box.Height, bytes), box.Left, box.Top, Advance(glyph));
    }

    private SKFont Open(bool smooth) =>
        new(_face.Typeface, Size)
        {
            Edging = smooth ? SKFontEdging.Antialias : SKFontEdging.Alias,
            Hinting = SKFontHinting.Full,
            Subpixel = false,
            LinearMetrics = false,
        };
}
