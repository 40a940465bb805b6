using SkiaSharp;

namespace Toolkit.Core;

/// <summary>Writes pictures as PNG, enlarged by whole pixels.</summary>
internal static class Png
{
    public const int MaxScale = 32;

    private static readonly SKColor[] HeatStops = [new(0, 0, 0), new(80, 20, 120), new(200, 55, 85), new(250, 145, 30), new(255, 250, 190)];

    public static byte[] Encode(ReadOnlySpan<byte> pixels, Size size, int scale, bool heat = false)
    {
        if (scale is < 1 or > MaxScale)
            throw new ArgumentOutOfRangeException(nameof(scale), $"The scale is {scale}. Use 1 to {MaxScale}.");
        using var bitmap = new SKBitmap(size.Width * scale, size.Height * scale, heat ? SKColorType.Rgba8888 : SKColorType.Gray8, SKAlphaType.Opaque);
        Span<byte> bytes = bitmap.GetPixelSpan();
        for (int y = 0, width = bitmap.Width, stride = bitmap.RowBytes; y < size.Height * scale; y++)
        {
            Span<byte> row = bytes.Slice(y * stride, stride);
            for (int x = 0; x < width; x++)
            {
                byte value = pixels[y / scale * size.Width + x / scale];
                if (heat)
                    WriteHeat(value, row[(4 * x)..]);
                else
                    row[x] = value;
            }
        }
        using SKData data = bitmap.Encode(SKEncodedImageFormat.Png, 100);
        return data.ToArray();
    }

    private static void WriteHeat(byte value, Span<byte> rgba)
    {
        double at = value * (HeatStops.Length - 1) / 256.0,
            share = at % 1;
        SKColor low = HeatStops[(int)at],
            high = HeatStops[(int)at + 1];
        (rgba[0], rgba[1], rgba[2], rgba[3]) = (Mix(low.Red, high.Red), Mix(low.Green, high.Green), Mix(low.Blue, high.Blue), 255);

        byte Mix(byte from, byte to) => (byte)Math.Round(double.Lerp(from, to, share));
    }
}
