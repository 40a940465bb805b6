using SkiaSharp;

namespace Toolkit.Core;

/// <summary>Decodes PNG: a small picture through Skia, a large one by rows, and an animated one frame by frame.</summary>
internal sealed class PngDecoder
{
    private readonly ImageJob _job;
    private readonly SkiaImage _image;
    private readonly PngFile _png;
    private readonly PngRowReader _reader;
    private readonly Size _size;
    private readonly Size _target;

    private PngDecoder(ImageJob job, SkiaImage image)
    {
        _job = job;
        _image = image;
        _size = image.CheckSize();

        // Skia goes on from where it stopped.
        long resume = job.Stream.Position;
        _png = new PngFile(job);
        job.Stream.Position = resume;
        _reader = new PngRowReader(job, _png);
        _target = job.Reduced(_size, Exif.IsTurned(_png.Origin));
    }

    private long Area => new Rect(_size).Area;

    public static DecodedImage Decode(ImageJob job, long largePixels = ImageJob.LargePixels)
    {
        using var image = new SkiaImage(job);
        var decoder = new PngDecoder(job, image);

        // The still picture stands in for an animation that has no frame.
        bool animated = decoder._png is { FrameCount: > 0, Frames.Count: > 0 };
        return animated ? decoder.DecodeAnimation() : DecodedImage.Still(decoder.DecodeStill(largePixels));
    }

    private Sprite DecodeStill(long largePixels)
    {
        bool opaque = _image.Codec.Info.IsOpaque;
        bool large = Area > largePixels;
        bool byRows = large && !_png.Interlaced;
        long working = byRows ? 0 : Area * RgbaRows.PixelBytes;
        if (_png.Interlaced && !large)
            working += Area * Math.Max(RgbaRows.PixelBytes, _reader.PixelBytes);
        int planes = (opaque ? 1 : 2) * (_png.Origin == SKEncodedOrigin.TopLeft ? 1 : 2);
        _job.Reserve($"{(_png.Interlaced ? "an interlaced" : "a")} PNG of {_size}", working, _target, planes);

        if (byRows)
        {
            var rows = new RgbaRows(_size, _target, opaque);
            _reader.Read(_png.DataOffset, _size, (rgba, _, _, _) => rows.Add(ToSrgb(rgba)));
            return Exif.Orient(rows.ToSprite(), _png.Origin);
        }
        using SKBitmap bitmap = _image.Allocate(_size);
        if (large)
            Draw(new PngFrame(new Rect(_size), _png.DataOffset), bitmap);
        else
            _image.Decode(bitmap);
        return ToSprite(bitmap, opaque);
    }

    private DecodedImage DecodeAnimation()
    {
        long count = _job.FirstOnly ? 1 : _png.FrameCount;
        _job.CheckFrames(_size, count);
        if (_png.Frames.Count < count)
            throw _job.CutShort();
        List<PngFrame> wanted = _png.Frames[..(int)count];
        int pictures = wanted.Any(frame => frame.Disposal == PngDisposal.Undo) ? 2 : 1;
        _job.Reserve($"a PNG with {count} frames of {_size}", pictures * Area * RgbaRows.PixelBytes, _target, planes: 2, wanted.Count);

        using SKBitmap bitmap = _image.Allocate(_size);
        bitmap.Erase(SKColors.Transparent);
        var frames = new List<AnimationFrame>(wanted.Count);
        byte[]? kept = null;
        foreach (PngFrame frame in wanted)
        {
            if (frame.Box.IsEmpty || frame.Box.Intersect(new Rect(_size)) != frame.Box || frame.Disposal > PngDisposal.Undo)
                throw _job.Damaged();
            if (frame.Disposal == PngDisposal.Undo)
                bitmap.GetPixelSpan().CopyTo(kept ??= new byte[bitmap.ByteCount]);
            Draw(frame, bitmap);
            frames.Add(new(ToSprite(bitmap, opaque: false), DecodedImage.Delay(frame.Milliseconds)));
            if (frame.Disposal == PngDisposal.Undo)
                kept.CopyTo(bitmap.GetPixelSpan());
            else if (frame.Disposal == PngDisposal.Clear)
                bitmap.Erase(SKColors.Transparent, new SKRectI(frame.Box.X, frame.Box.Y, frame.Box.Right, frame.Box.Bottom));
        }
        return new DecodedImage(frames, _png.PlayCount);
    }

    private Sprite ToSprite(SKBitmap bitmap, bool opaque) =>
        Exif.Orient(RgbaRows.ToSprite(bitmap.GetPixelSpan(), _size, _target, opaque), _png.Origin);

    private void Draw(PngFrame frame, SKBitmap bitmap) =>
        _reader.Read(
            frame.DataOffset,
            frame.Box.Size,
            (rgba, x, y, step) =>
            {
                const int Bytes = RgbaRows.PixelBytes;
                Span<byte> row = bitmap.GetPixelSpan()[(((frame.Box.Y + y) * _size.Width + frame.Box.X + x) * Bytes)..];
                ToSrgb(rgba);
                for (int at = 0; at < rgba.Length; at += Bytes)
                {
                    if (frame.Blends)
                        BlendOver(rgba.Slice(at, Bytes), row.Slice(at * step, Bytes));
                    else
                        rgba.Slice(at, Bytes).CopyTo(row[(at * step)..]);
                }
            }
        );

    /// <summary>The PNG specification, "Alpha channel processing", for a background that has an alpha of its own.</summary>
    private static void BlendOver(ReadOnlySpan<byte> over, Span<byte> under)
    {
        if (over[3] == 0)
            return;
        int overWeight = over[3] * 255;
        int underWeight = under[3] * (255 - over[3]);
        int total = overWeight + underWeight;
        for (int channel = 0; channel < 3; channel++)
            under[channel] = (byte)((over[channel] * overWeight + under[channel] * underWeight + total / 2) / total);
        under[3] = (byte)((total + 127) / 255);
    }

    /// <summary>Applies the file's gamma or colour profile in place, as Skia does when it decodes the picture itself.</summary>
    private unsafe Span<byte> ToSrgb(Span<byte> rgba)
    {
        if (_image.FileColors is not { IsSrgb: false } colors)
            return rgba;
        SKImageInfo srgb = _image.Rgba(new Size(rgba.Length / RgbaRows.PixelBytes, 1));
        fixed (byte* pixels = rgba)
        {
            using var row = new SKPixmap(srgb.WithColorSpace(colors), (nint)pixels);
            row.ReadPixels(srgb, (nint)pixels, srgb.RowBytes);
        }
        return rgba;
    }
}
