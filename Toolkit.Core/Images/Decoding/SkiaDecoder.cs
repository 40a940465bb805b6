using SkiaSharp;

namespace Toolkit.Core;

/// <summary>Decodes JPEG, BMP, WebP, GIF, ICO and WBMP through Skia, into linear light.</summary>
internal static class SkiaDecoder
{
    /// <summary>A decoder averages before linearising, so it is left to reduce only to this many times the size wanted.</summary>
    private const float Oversampling = 4;

    public static bool Matches(ReadOnlySpan<byte> head, long length) =>
        head is [0xFF, 0xD8, ..] or [0, 0, 1 or 2, 0, > 0, 0, ..]
        || head.StartsWith("GIF8"u8)
        || (head.StartsWith("BM"u8) && head.Contains((byte)0))
        || (head.StartsWith("RIFF"u8) && head.Length >= 12 && head[8..].StartsWith("WEBP"u8))
        || IsWbmp(head, length);

    public static DecodedImage Decode(ImageJob job)
    {
        using var image = new SkiaImage(job);
        Size size = image.CheckSize();
        if (job.FirstOnly)
            return DecodedImage.Still(DecodeStill(job, image, size));
        if (image.Codec.EncodedFormat == SKEncodedImageFormat.Gif)
            job.CheckFrames(size, CodecCosts.CountGifFrames(job.Stream));
        return image.Codec.FrameCount > 1 ? DecodeAnimation(job, image, size) : DecodedImage.Still(DecodeStill(job, image, size));
    }

    private static Sprite DecodeStill(ImageJob job, SkiaImage image, Size size)
    {
        SKCodec codec = image.Codec;
        SKEncodedImageFormat format = codec.EncodedFormat;
        bool opaque = codec.Info.IsOpaque;
        bool large = new Rect(size).Area > ImageJob.LargePixels;
        bool byRows = large && format is SKEncodedImageFormat.Jpeg or SKEncodedImageFormat.Bmp or SKEncodedImageFormat.Wbmp;
        Size target = job.Reduced(size, Exif.IsTurned(image.Origin));
        Size decoded = large ? Prescaled(codec, size, target) : size;

        (string kind, long working) = CodecCosts.Estimate(job.Stream, format, size, animated: false);
        working += byRows ? 0 : new Rect(decoded).Area * RgbaRows.PixelBytes;
        bool copied = image.Origin != SKEncodedOrigin.TopLeft || (byRows && format == SKEncodedImageFormat.Bmp);
        job.Reserve($"{kind} of {size}", working, target, planes: (opaque ? 1 : 2) * (copied ? 2 : 1));
        if (byRows)
            return Exif.Orient(DecodeRows(image, decoded, target, opaque), image.Origin);

        using SKBitmap bitmap = image.Allocate(decoded);
        image.Decode(bitmap);
        return Exif.Orient(RgbaRows.ToSprite(bitmap.GetPixelSpan(), decoded, target, opaque), image.Origin);
    }

    /// <summary>The size that the decoder itself can reduce to. Only those of JPEG and WebP can.</summary>
    private static Size Prescaled(SKCodec codec, Size size, Size target)
    {
        if (codec.EncodedFormat is not (SKEncodedImageFormat.Jpeg or SKEncodedImageFormat.Webp))
            return size;
        SKSizeI scaled = codec.GetScaledDimensions(Math.Min(1, Oversampling * target.Width / size.Width));
        return scaled.Width >= target.Width && scaled.Height >= target.Height ? new Size(scaled.Width, scaled.Height) : size;
    }

    private static Sprite DecodeRows(SkiaImage image, Size size, Size target, bool opaque)
    {
        using SKBitmap row = image.Allocate(size with { Height = 1 });
        image.Check(image.Codec.StartScanlineDecode(image.Rgba(size)));
        var rows = new RgbaRows(size, target, opaque);
        for (int y = 0; y < size.Height; y++)
        {
            if (image.Codec.GetScanlines(row.GetPixels(), 1, row.RowBytes) != 1)
                image.Check(SKCodecResult.IncompleteInput);
            rows.Add(row.GetPixelSpan());
        }
        bool upsideDown = image.Codec.ScanlineOrder == SKCodecScanlineOrder.BottomUp;
        return Exif.Orient(rows.ToSprite(), upsideDown ? SKEncodedOrigin.BottomLeft : SKEncodedOrigin.TopLeft);
    }

    private static DecodedImage DecodeAnimation(ImageJob job, SkiaImage image, Size size)
    {
        SKCodec codec = image.Codec;
        job.CheckFrames(size, codec.FrameCount);
        SKCodecFrameInfo[] infos = codec.FrameInfo;
        bool opaque = infos.All(frame => frame.AlphaType == SKAlphaType.Opaque);
        Size target = job.Reduced(size, Exif.IsTurned(image.Origin));
        (string kind, long working) = CodecCosts.Estimate(job.Stream, codec.EncodedFormat, size, animated: true);
        working += new Rect(size).Area * RgbaRows.PixelBytes * (infos.Any(IsUndone) ? 2 : 1);
        job.Reserve($"{kind} with {infos.Length} frames of {size}", working, target, planes: opaque ? 1 : 2, infos.Length);

        using SKBitmap bitmap = image.Allocate(size);
        var frames = new List<AnimationFrame>(infos.Length);
        byte[]? kept = null;
        for (int index = 0, prior = -1; index < infos.Length; index++)
        {
            // Skia composes onto a prior frame, but not onto one that asks to be undone. So keep the picture from before such a frame.
            SKCodecFrameInfo frame = infos[index];
            if (IsUndone(frame))
                bitmap.GetPixelSpan().CopyTo(kept ??= new byte[bitmap.ByteCount]);
            bool composes = frame.RequiredFrame >= 0 && frame.RequiredFrame <= prior;
            image.Decode(bitmap, index, composes ? prior : -1);

            Sprite sprite = RgbaRows.ToSprite(bitmap.GetPixelSpan(), size, target, opaque);
            frames.Add(new(Exif.Orient(sprite, image.Origin), DecodedImage.Delay(frame.Duration)));
            if (IsUndone(frame))
                kept.CopyTo(bitmap.GetPixelSpan());
            else
                prior = index;
        }

        // Skia counts the repeats after the first play, and gives -1 for ever.
        return new DecodedImage(frames, PlayCount: Math.Max(0, codec.RepetitionCount + 1));
    }

    private static bool IsUndone(SKCodecFrameInfo frame) => frame.DisposalMethod == SKCodecAnimationDisposalMethod.RestorePrevious;

    /// <summary>A WBMP begins with two zeros, as does many a raw dump, so its size must match its length too.</summary>
    private static bool IsWbmp(ReadOnlySpan<byte> head, long length)
    {
        if (head is not [0, 0, ..])
            return false;
        int at = 2;
        long width = Number(head);
        long height = Number(head);
        return width > 0 && height > 0 && length == at + (width + 7) / 8 * height;

        // Seven bits a byte. The top bit says that more follow.
        long Number(ReadOnlySpan<byte> bytes)
        {
            long value = 0;
            for (int end = Math.Min(bytes.Length, at + 3); at < end;)
            {
                value = value << 7 | (bytes[at] & 0x7FL);
                if (bytes[at++] < 0x80)
                    return value;
            }
            return 0;
        }
    }
}
