using SkiaSharp;
using Toolkit.Core;

namespace Toolkit.Fonts;

/// <summary>A TTF or OTF face, rasterised by Skia: fully hinted and unsmoothed for 1 bit, smoothed for gray.</summary>
internal sealed class OutlineSource : IGlyphSource
{
    private readonly SKTypeface _typeface;
    private readonly int _size;

    public OutlineSource(ReadOnlySpan<byte> file, string name, int size)
    {
        using SKData data = SKData.CreateCopy(file);
        _typeface = SKTypeface.FromData(data) is { GlyphCount: > 0 } typeface ? typeface : throw Damaged(name);
        _size = size;
        using SKFont font = Open(smooth: false);
        (Ascent, Descent) = ((int)Math.Ceiling(-font.Metrics.Ascent), (int)Math.Ceiling(font.Metrics.Descent));
        if (Ascent is < 1 or > 2 * FontLimits.GlyphSide || Descent is < 0 or > FontLimits.GlyphSide)
            throw Damaged(name);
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

        using var bitmap = new SKBitmap(box.Width, box.Height, SKColorType.Alpha8, SKAlphaType.Premul);
        using var canvas = new SKCanvas(bitmap);
        using var paint = new SKPaint { IsAntialias = smooth };
        using var builder = new SKTextBlobBuilder();
        builder.AddRun([glyph], font);
        using SKTextBlob? blob = builder.Build();
        canvas.Clear();
        if (blob is not null)
            canvas.DrawText(blob, -box.Left, -box.Top, paint);

        byte[] bytes = Mask.Allocate(box.Width, box.Height);
        for (int y = 0; y < box.Height; y++)
            bitmap.GetPixelSpan().Slice(y * bitmap.RowBytes, box.Width).CopyTo(bytes.AsSpan(y * box.Width));
        return Glyph.Trimmed(new Mask(box.Width, box.Height, bytes), box.Left, box.Top, advance);
    }

    public static AssetException Damaged(string name) => new(name, "the outline font is damaged or cut short. Copy or download it again.");

    private SKFont Open(bool smooth) =>
        new(_typeface, _size)
        {
            Edging = smooth ? SKFontEdging.Antialias : SKFontEdging.Alias,
            Hinting = SKFontHinting.Full,
            Subpixel = false,
            LinearMetrics = false,
        };
}
