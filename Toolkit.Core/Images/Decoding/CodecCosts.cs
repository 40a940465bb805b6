using SkiaSharp;

namespace Toolkit.Core;

/// <summary>Reads from a file's headers what Skia's decoders will allocate for it, which Skia does not tell.</summary>
internal static class CodecCosts
{
    /// <summary>The file's kind, and the bytes that its decoder needs beside the output.</summary>
    public static (string Kind, long Bytes) Estimate(Stream file, SKEncodedImageFormat format, Size size, bool animated)
    {
        long area = new Rect(size).Area;
        long resume = file.Position;
        (string Kind, long Bytes) cost = format switch
        {
            SKEncodedImageFormat.Jpeg => JpegCoefficients(file, area) is > 0 and long bytes ? ("a progressive JPEG", bytes) : ("a JPEG", 0),

            // A byte a pixel of indexes, and a second picture when it cannot decode in place.
            SKEncodedImageFormat.Gif => ("a GIF", area * (1 + RgbaRows.PixelBytes)),

            // Skia copies the file. Lossless pixels and alpha are decoded whole, and a frame is blended from a second picture.
            SKEncodedImageFormat.Webp when !animated && WebpFile.IsOpaqueAndLossy(file) => ("a WebP", file.Length),
            SKEncodedImageFormat.Webp => ("a WebP", file.Length + area * (1 + RgbaRows.PixelBytes) * (animated ? 2 : 1)),
            SKEncodedImageFormat.Ico => ("an icon file", file.Length + 2 * area * RgbaRows.PixelBytes),
            _ => ("an image", 0),
        };
        file.Position = resume;
        return cost;
    }

    /// <summary>The frames of a GIF. Skia's own count allocates for each, so it cannot guard the limit.</summary>
    public static int CountGifFrames(Stream file)
    {
        const int ScreenFlagsOffset = 10;
        const int Extension = 0x21;
        const int Frame = 0x2C;

        long resume = file.Position;
        file.Position = ScreenFlagsOffset;
        Skip(file, PaletteBytes(file.ReadByte()) + 2);
        int frames = 0;
        while (file.ReadByte() is (Extension or Frame) and int block)
        {
            if (block == Frame)
            {
                frames++;
                Skip(file, 8);
                Skip(file, PaletteBytes(file.ReadByte()));
            }

            // An extension's label or a frame's code size, then blocks of data until an empty one.
            Skip(file, 1);
            while (file.ReadByte() is > 0 and int length)
                Skip(file, length);
        }
        file.Position = resume;
        return frames;

        static int PaletteBytes(int flags) => (flags & 0x80) == 0 ? 0 : 3 << ((flags & 7) + 1);
    }

    /// <summary>A JPEG of several scans keeps two bytes for each sample, at any scale. One of a single scan gives 0.</summary>
    private static long JpegCoefficients(Stream file, long area)
    {
        const int StartOfScan = 0xDA;
        const int BytesPerSample = 2;

        bool progressive = false;
        int components = 0;
        int blocks = 0;
        int mostBlocks = 1;
        file.Position = 2;
        while (NextJpegMarker(file) is >= 0 and int marker)
        {
            long end = file.Position + Math.Max(2, file.ReadByte() << 8 | file.ReadByte());
            if (marker == StartOfScan)
                return progressive || file.ReadByte() < components ? BytesPerSample * area * blocks / mostBlocks : 0;

            // ITU-T T.81, table B.1: the start of a baseline, extended or progressive frame, with either entropy coding.
            if (marker is 0xC0 or 0xC1 or 0xC2 or 0xC9 or 0xCA)
            {
                progressive = marker is 0xC2 or 0xCA;
                Skip(file, 5);
                components = file.ReadByte();
                for (int i = 0; i < components; i++)
                {
                    Skip(file, 1);
                    int sampling = file.ReadByte();
                    Skip(file, 1);
                    int own = (sampling >> 4) * (sampling & 15);
                    blocks += own;
                    mostBlocks = Math.Max(mostBlocks, own);
                }
            }
            Skip(file, end - file.Position);
        }
        return 0;
    }

    /// <summary>The next marker that has a length, or -1. Like libjpeg, it steps over stray bytes.</summary>
    private static int NextJpegMarker(Stream file)
    {
        for (int before = 0, next; (next = file.ReadByte()) >= 0; before = next)
        {
            if (before == 0xFF && next is not (0x00 or 0x01 or 0xFF or (>= 0xD0 and <= 0xD8)))
                return next;
        }
        return -1;
    }

    private static void Skip(Stream file, long count) => file.Position = Math.Min(file.Length, file.Position + count);
}
