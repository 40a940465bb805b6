using SkiaSharp;

namespace Toolkit.Core;

// Skia's edges depend on its clip. So it always gets the whole surface, and only the pixels inside our clip are kept:
// that makes a partial repaint equal a full one.
public sealed partial class Canvas
{
    /// <summary>Fills a Skia path, with this canvas's opacity and blend mode. Points are pixel corners.</summary>
    public void FillPath(SKPath path, byte gray = 255, SKMatrix? transform = null) => RenderPath(path, gray, null, transform);

    /// <summary>Strokes a Skia path, with this canvas's opacity and blend mode. Points are pixel corners.</summary>
    public void DrawPath(SKPath path, byte gray = 255, double width = 1, SKMatrix? transform = null)
    {
        if (width > 0)
            RenderPath(path, gray, (float)width, transform);
    }

    /// <summary>
    /// Lends out an <see cref="SKCanvas"/> on the same memory, with this canvas's translation and opacity. Only pixels inside the clip change.
    /// It is valid only during the call. Leave anti-aliasing off when <see cref="Levels"/> is 2.
    /// </summary>
    public void DrawWithSkia(Action<SKCanvas> draw)
    {
        ArgumentNullException.ThrowIfNull(draw);
        if (State.Clip.IsEmpty)
            return;
        Surface before = Spare();
        _surface.Pixels.CopyTo(before.Pixels);
        try
        {
            WithSkia(_surface, SKColorType.Gray8, draw);
        }
        finally
        {
            Rect clip = State.Clip.Offset(State.OriginX, State.OriginY);
            for (int y = clip.Y; y < clip.Bottom; y++)
                RowBlend.Picture(ref before[clip.X, y], clip.Width, BlendMode.Normal, State.Alpha, in _surface[clip.X, y], in _opaqueRow[0]);
            before.Pixels.CopyTo(_surface.Pixels);
        }
    }

    private void RenderPath(SKPath path, byte gray, float? strokeWidth, SKMatrix? transform)
    {
        ArgumentNullException.ThrowIfNull(path);
        if (State.Clip.IsEmpty)
            return;
        Surface coverage = ClearedSpare();
        WithSkia(coverage, SKColorType.Alpha8, skia =>
        {
            using var paint = new SKPaint
            {
                IsAntialias = HasSmoothEdges,
                IsStroke = strokeWidth is not null,
                StrokeWidth = strokeWidth ?? 0,
                StrokeJoin = SKStrokeJoin.Round,
            };
            skia.Concat(transform ?? SKMatrix.Identity);
            skia.DrawPath(path, paint);
        });
        DrawThrough(coverage, gray);
    }

    private void WithSkia(Surface target, SKColorType type, Action<SKCanvas> draw)
    {
        using var bitmap = new SKBitmap();
        bitmap.InstallPixels(
            new SKImageInfo(target.Width, target.Height, type, type == SKColorType.Gray8 ? SKAlphaType.Opaque : SKAlphaType.Premul),
            target.Address,
            target.Width
        );
        using var skia = new SKCanvas(bitmap);
        skia.Translate(State.OriginX, State.OriginY);
        draw(skia);
        GC.KeepAlive(target);
    }
}
