using System.Buffers.Binary;
using System.IO.Compression;
using System.Text;
using SkiaSharp;

namespace Toolkit.Tests.Core;

/// <summary>Writes small image files, in forms that Skia's encoders do not, and loads them.</summary>
internal static class ImageFiles
{
    public static byte[] Encode(int width, int height, Func<int, int, SKColor> color, SKEncodedImageFormat format = SKEncodedImageFormat.Png)
    {
        using var bitmap = new SKBitmap(width, height, SKColorType.Rgba8888, SKAlphaType.Unpremul);
        bitmap.Pixels = [.. Enumerable.Range(0, width * height).Select(i => color(i % width, i / width))];
        using SKData data = bitmap.Encode(format, 100);
        return data.ToArray();
    }

    public static byte[] Png(int width, int height, byte depth, byte colorType, byte[] row, params (string Type, byte[] Data)[] chunks) =>
        Png([("IHDR", [.. Big(width), .. Big(height), depth, colorType, 0, 0, 0]), .. chunks, ("IDAT", Zlib([0, .. row]))]);

    public static byte[] Zlib(byte[] bytes)
    {
        using var packed = new MemoryStream();
        using (var zlib = new ZLibStream(packed, CompressionLevel.Fastest))
            zlib.Write(bytes);
        return packed.ToArray();
    }

    public static byte[] Png(IEnumerable<(string Type, byte[] Data)> chunks)
    {
        IEnumerable<byte> all = chunks.Append((Type: "IEND", Data: [])).SelectMany(chunk => Chunk([.. Encoding.ASCII.GetBytes(chunk.Type), .. chunk.Data]));
        return [0x89, .. "PNG\r\n\x1A\n"u8, .. all];

        static byte[] Chunk(byte[] body)
        {
            uint crc = uint.MaxValue;
            for (int bit = 0; bit < 8 * body.Length; bit++)
                crc = crc >> 1 ^ (((crc ^ body[bit / 8] >> bit % 8) & 1) == 1 ? 0xEDB88320 : 0);
            return [.. Big(body.Length - 4), .. body, .. Big((int)~crc)];
        }
    }

    /// <summary>A GIF of one row, whose frames are runs of white.</summary>
    public static byte[] Gif(int width, int height, params (int X, int Length, int Disposal, int Hundredths)[] frames)
    {
        List<byte> file = [.. "GIF89a"u8, .. Little(width), .. Little(height), 0x86, 0, 0, 0, 0, 0, 255, 255, 255, .. new byte[126 * 3]];
        foreach ((int x, int length, int disposal, int hundredths) in frames)
        {
            // With 7-bit colours each LZW code is one byte: clear, the pixels, and end.
            file.AddRange([0x21, 0xF9, 4, (byte)(disposal << 2), .. Little(hundredths), 0, 0, 0x2C, .. Little(x), 0, 0, .. Little(length), 1, 0, 0]);
            file.AddRange([7, (byte)(length + 2), 0x80, .. Enumerable.Repeat((byte)1, length), 0x81, 0]);
        }
        return [.. file, 0x3B];
    }

    /// <summary>Adds the extension that gives a GIF's repeats, after its palette.</summary>
    public static byte[] WithRepeats(byte[] gif, int repeats)
    {
        const int AfterPalette = 13 + 128 * 3;
        return [.. gif[..AfterPalette], 0x21, 0xFF, 11, .. "NETSCAPE2.0"u8, 3, 1, .. Little(repeats), 0, .. gif[AfterPalette..]];
    }

    public static byte[] Exif(byte orientation) => [.. "MM\0*\0\0\0\b"u8, 0, 1, 0x01, 0x12, 0, 3, .. Big(1), 0, orientation, 0, 0, .. Big(0)];

    public static byte[] WithOrientation(byte[] jpeg, byte orientation) =>
        [0xFF, 0xD8, 0xFF, 0xE1, 0, 34, .. "Exif\0\0"u8, .. Exif(orientation), .. jpeg[2..]];

    public static Sprite Load(byte[] file, ImageOptions? options = null) => Sprite.Load(new MemoryStream(file), "picture.dat", options ?? new());

    public static SpriteAnimation LoadAnimation(byte[] file, ImageOptions? options = null) =>
        SpriteAnimation.Load(new MemoryStream(file), "picture.dat", options ?? new());

    public static string Refusal(byte[] file, ImageOptions? options = null) => Assert.Throws<AssetException>(() => Load(file, options)).Message;

    public static Surface Drawn(Sprite sprite) => Draw(sprite.Width, sprite.Height, canvas => canvas.DrawSprite(sprite, 0, 0));

    public static string Art(Sprite sprite) => Drawn(sprite).ToAscii();

    public static byte[] Big(int value)
    {
        byte[] bytes = new byte[4];
        BinaryPrimitives.WriteInt32BigEndian(bytes, value);
        return bytes;
    }

    private static byte[] Little(int value) => [(byte)value, (byte)(value >> 8)];
}
