using System.Buffers.Binary;
using SkiaSharp;

namespace Toolkit.Core;

/// <summary>Reads and applies the orientation that a camera records.</summary>
internal static class Exif
{
    /// <summary>How much of a block to read. Its orientation comes early.</summary>
    public const int LongestRead = 1 << 16;

    private const int OrientationTag = 0x0112;
    private const int EntryBytes = 12;

    /// <summary>The orientation in a block of EXIF data. A damaged block leaves the picture as it is.</summary>
    public static SKEncodedOrigin ReadOrigin(ReadOnlySpan<byte> exif)
    {
        // Some writers keep the prefix that the block has in a JPEG.
        if (exif.StartsWith("Exif\0\0"u8))
            exif = exif[6..];
        if (exif.Length < 8)
            return SKEncodedOrigin.TopLeft;
        bool big = exif.StartsWith("MM"u8);
        long directory = big ? BinaryPrimitives.ReadUInt32BigEndian(exif[4..]) : BinaryPrimitives.ReadUInt32LittleEndian(exif[4..]);
        for (int i = 0; i < Short(exif, directory); i++)
        {
            long entry = directory + 2 + i * EntryBytes;
            if (Short(exif, entry) == OrientationTag && Short(exif, entry + 8) is >= 1 and <= 8 and int origin)
                return (SKEncodedOrigin)origin;
        }
        return SKEncodedOrigin.TopLeft;

        int Short(ReadOnlySpan<byte> bytes, long at)
        {
            if (at + 2 > bytes.Length)
                return 0;
            return big ? BinaryPrimitives.ReadUInt16BigEndian(bytes[(int)at..]) : BinaryPrimitives.ReadUInt16LittleEndian(bytes[(int)at..]);
        }
    }

    public static bool IsTurned(SKEncodedOrigin origin) => origin >= SKEncodedOrigin.LeftTop;

    public static Sprite Orient(Sprite sprite, SKEncodedOrigin origin)
    {
        if (origin == SKEncodedOrigin.TopLeft)
            return sprite;
        bool turned = IsTurned(origin);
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
}
