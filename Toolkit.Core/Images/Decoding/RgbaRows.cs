namespace Toolkit.Core;

/// <summary>Turns rows of sRGB pixels with straight alpha into a sprite in linear light, reducing them as they come.</summary>
internal sealed class RgbaRows(Size source, Size target, bool opaque)
{
    public const int PixelBytes = 4;

    private readonly Resampler _resampler = new(source, target);
    private readonly ushort[] _light = new ushort[source.Width];
    private readonly ushort[] _alpha = new ushort[opaque ? 0 : source.Width];

    public static Sprite ToSprite(ReadOnlySpan<byte> rgba, Size source, Size target, bool opaque)
    {
        var rows = new RgbaRows(source, target, opaque);
        int stride = source.Width * PixelBytes;
        for (int y = 0; y < source.Height; y++)
            rows.Add(rgba.Slice(y * stride, stride));
        return rows.ToSprite();
    }

    public void Add(ReadOnlySpan<byte> rgba)
    {
        ReadOnlySpan<ushort> linear = Resampler.Linear;
        Span<ushort> light = _light;
        Span<ushort> alpha = _alpha;
        for (int x = 0; x < light.Length; x++)
        {
            ReadOnlySpan<byte> pixel = rgba.Slice(PixelBytes * x, PixelBytes);
            uint luminance = Resampler.Luminance(linear[pixel[0]], linear[pixel[1]], linear[pixel[2]]);
            if (!alpha.IsEmpty)
            {
                luminance = luminance * pixel[3] / 255;
                alpha[x] = (ushort)(257 * pixel[3]);
            }
            light[x] = (ushort)luminance;
        }
        _resampler.AddRow(light, alpha);
    }

    public Sprite ToSprite() => _resampler.ToSprite();
}
