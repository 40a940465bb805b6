using SkiaSharp;
using Toolkit.Core;

namespace Toolkit.Fonts;

/// <summary>A TTF or OTF face, rasterised by Skia: fully hinted and unsmoothed for 1 bit, smoothed for gray.</summary>
internal sealed class OutlineSource : IGlyphSource
{
    private readonly SKTypeface _typeface;
    private readonly int _size;
    private readonly bool _hasColor;

    public OutlineSource(ReadOnlySpan<byte> file, string name, int size)
    {
        SfntReader.CheckWhole(file, name);
        using SKData data = SKData.CreateCopy(file);
        _typeface = SKTypeface.FromData(data) is { GlyphCount: > 0 } typeface ? typeface : throw SfntReader.Damaged(name);
        _size = SfntReader.NearestSize(_typeface, size);
        _hasColor = SfntReader.HasColor(_typeface);

        // Fonts are published with a descender of the wrong sign, and with no ascender.
        using SKFont font = Open(smooth: false);
        SKFontMetrics metrics = font.Metrics;
        Ascent = metrics.Ascent < 0 ? (int)Math.Ceiling(-metrics.Ascent) : _size;
        Descent = Math.Max(0, (int)Math.Ceiling(metrics.Descent));
        if (Ascent > 2 * FontLimits.GlyphSide || Descent > FontLimits.GlyphSide)
            throw SfntReader.Damaged(name);
    }

    public int Ascent { get; }

    public int Descent { get; }

    public Glyph? Render(int codePoint, bool smooth)
    {
        using SKFont crisp = Open(smooth: false),
            font = Open(smooth);
        ushort glyph = crisp.GetGlyph(codePoint);
        if (glyph == 0)
            return null;
        int advance = Math.Clamp((int)Math.Round(crisp.MeasureText([glyph])), 0, FontLimits.GlyphSide);
        font.MeasureText([glyph], out SKRect bounds);
        SKRectI box = SKRectI.Ceiling(SKRect.Inflate(bounds, 1, 1), outwards: true);
        if (box.Width is < 1 or > FontLimits.GlyphSide || box.Height is < 1 or > FontLimits.GlyphSide)
            return null;

        SKColorType format = _hasColor ? SKColorType.Rgba8888 : SKColorType.Alpha8;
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
        if (_hasColor)
            ColorGlyph.ToLight(bitmap.GetPixelSpan(), bytes.AsSpan(0, box.Width * box.Height), smooth);
        else
            bitmap.GetPixelSpan().CopyTo(bytes);
        return Glyph.Trimmed(new Mask(box.Width, box.Height, bytes), box.Left, box.Top, advance);
    }

    private SKFont Open(bool smooth) =>
        new(_typeface, _size)
        {
            Edging = smooth ? SKFontEdging.Antialias : SKFontEdging.Alias,
            Hinting = SKFontHinting.Full,
            Subpixel = false,
            LinearMetrics = false,
        };
}
