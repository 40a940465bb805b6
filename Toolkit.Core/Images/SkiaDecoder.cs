using SkiaSharp;

namespace Toolkit.Core;

/// <summary>Decodes PNG, JPEG, BMP, WebP and GIF through Skia, into linear light.</summary>
internal static class SkiaDecoder
{
    /// <summary>Past this, a JPEG is decoded at a fraction of its size. That averages before linearising, so small images avoid it.</summary>
    private const int LargePixels = 4_000_000;

    public static List<AnimationFrame> Decode(ArraySegment<byte> file, string name, Size? fit, bool firstOnly)
    {
        using var stream = new SKMemoryStream(SKData.CreateCopy(file));
        using SKCodec codec = SKCodec.Create(stream, out SKCodecResult opened) ?? throw Failure(name, opened, file);
        var size = new Size(codec.Info.Width, codec.Info.Height);
        ImageLimits.CheckImage(name, size.Width, size.Height);
        int count = firstOnly ? 1 : Math.Max(1, codec.FrameCount);
        ImageLimits.CheckAnimation(name, size, count);

        bool turned = codec.EncodedOrigin >= SKEncodedOrigin.LeftTop;
        Size target = ImageDecoder.Reduced(size, turned && fit is { } box ? new Size(box.Height, box.Width) : fit);
        if (codec.EncodedFormat == SKEncodedImageFormat.Jpeg && new Rect(size).Area > LargePixels)
        {
            SKSizeI scaled = codec.GetScaledDimensions(Math.Min(1, 4f * target.Width / size.Width));
            if (scaled.Width >= target.Width && scaled.Height >= target.Height)
                size = new Size(scaled.Width, scaled.Height);
        }

        using SKColorSpace srgb = SKColorSpace.CreateSrgb();
        var info = new SKImageInfo(size.Width, size.Height, SKColorType.Rgba8888, SKAlphaType.Unpremul, srgb);
        using var bitmap = new SKBitmap();
        if (!bitmap.TryAllocPixels(info))
            throw new AssetException(name, $"there is not enough memory to decode {size} pixels. Scale it down first.");

        var frames = new List<AnimationFrame>(count);
        byte[]? kept = null;
        for (int index = 0, prior = -1; index < count; index++)
        {
            codec.GetFrameInfo(index, out SKCodecFrameInfo frame);

            // Skia composes onto a prior frame, but not onto one that asks to be undone. So keep the picture from before such a frame.
            bool undone = count > 1 && frame.DisposalMethod == SKCodecAnimationDisposalMethod.RestorePrevious;
            if (undone)
                bitmap.GetPixelSpan().CopyTo(kept ??= new byte[info.BytesSize]);
            bool composes = count > 1 && frame.RequiredFrame >= 0 && frame.RequiredFrame <= prior;
            if (!composes)
                bitmap.Erase(SKColors.Transparent);
            SKCodecResult result = codec.GetPixels(info, bitmap.GetPixels(), new SKCodecOptions(index, composes ? prior : -1));
            if (result != SKCodecResult.Success)
                throw Failure(name, result, file);

            Sprite sprite = Orient(ToLinear(bitmap.GetPixelSpan(), size, target, codec.Info.IsOpaque && count == 1), codec.EncodedOrigin);
            frames.Add(new(sprite, frame.Duration > 10 ? TimeSpan.FromMilliseconds(frame.Duration) : ImageDecoder.DefaultDelay));
            if (undone)
                kept.CopyTo(bitmap.GetPixelSpan());
            else
                prior = index;
        }
        return frames;
    }

    private static Sprite ToLinear(ReadOnlySpan<byte> rgba, Size size, Size target, bool opaque)
    {
        var resampler = new Resampler(size, target);
        ushort[] light = new ushort[size.Width],
            alpha = new ushort[opaque ? 0 : size.Width];
        ReadOnlySpan<ushort> linear = Resampler.Linear;
        for (int y = 0; y < size.Height; y++)
        {
            ReadOnlySpan<byte> row = rgba.Slice(y * size.Width * 4, size.Width * 4);
            for (int x = 0; x < light.Length; x++)
            {
                uint luminance = Resampler.Luminance(linear[row[4 * x]], linear[row[4 * x + 1]], linear[row[4 * x + 2]]);
                light[x] = (ushort)(opaque ? luminance : luminance * row[4 * x + 3] / 255);
                if (!opaque)
                    alpha[x] = (ushort)(257 * row[4 * x + 3]);
            }
            resampler.AddRow(light, alpha);
        }
        return resampler.ToSprite();
    }

    /// <summary>Applies the EXIF orientation.</summary>
    private static Sprite Orient(Sprite sprite, SKEncodedOrigin origin)
    {
        if (origin == SKEncodedOrigin.TopLeft)
            return sprite;
        bool turned = origin >= SKEncodedOrigin.LeftTop;
        bool flipX = origin is SKEncodedOrigin.TopRight or SKEncodedOrigin.BottomRight or SKEncodedOrigin.RightBottom or SKEncodedOrigin.LeftBottom;
        bool flipY = origin is SKEncodedOrigin.BottomRight or SKEncodedOrigin.BottomLeft or SKEncodedOrigin.RightTop or SKEncodedOrigin.RightBottom;
        Size size = turned ? new Size(sprite.Height, sprite.Width) : sprite.Size;
        return new Sprite(sprite.Light.Sample(size, Index), sprite.Alpha?.Sample(size, Index));

        int Index(int x, int y)
        {
            if (turned)
                (x, y) = (y, x);
            return (flipY ? sprite.Height - 1 - y : y) * sprite.Width + (flipX ? sprite.Width - 1 - x : x);
        }
    }

    private static AssetException Failure(string name, SKCodecResult result, ReadOnlySpan<byte> file)
    {
        bool known =
            file is [0x89, (byte)'P', ..] or [0xFF, 0xD8, ..] || file.StartsWith("GIF8"u8) || file.StartsWith("RIFF"u8) || file.StartsWith("BM"u8);
        return new(
            name,
            !known ? "not an image that can be read. Use PNG, JPEG, BMP, WebP, GIF, PBM, PGM, PPM or XBM."
                : result == SKCodecResult.IncompleteInput ? "the image is cut short. Copy or export it again."
                : "the image is damaged, or too large for its format's decoder. Copy or export it again."
        );
    }
}
