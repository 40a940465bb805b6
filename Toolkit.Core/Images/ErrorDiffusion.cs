namespace Toolkit.Core;

/// <summary>How a still image's rounding error spreads to its neighbours.</summary>
public enum ErrorDiffusion
{
    /// <summary>Spreads all of it, so every area emits the right light.</summary>
    FloydSteinberg,

    /// <summary>Spreads three quarters: more contrast, and clean highlights and shadows.</summary>
    Atkinson,
}

internal static class ErrorDiffuser
{
    private static readonly (int X, int Y, int Sixteenths)[] FloydSteinberg = [(1, 0, 7), (-1, 1, 3), (0, 1, 5), (1, 1, 1)];
    private static readonly (int X, int Y, int Sixteenths)[] Atkinson = [(1, 0, 2), (2, 0, 2), (-1, 1, 2), (0, 1, 2), (1, 1, 2), (0, 2, 2)];

    public static Sprite Apply(Sprite sprite, int levels, ErrorDiffusion method)
    {
        (int X, int Y, int Sixteenths)[] spread = method == ErrorDiffusion.Atkinson ? Atkinson : FloydSteinberg;
        int width = sprite.Width,
            stride = width + 4;
        byte[] light = Mask.Allocate(width, sprite.Height);
        float[] errors = new float[3 * stride];
        for (int y = 0; y < sprite.Height; y++)
        {
            // Alternate rows run backwards, which breaks up diagonal worms.
            int direction = y % 2 == 0 ? 1 : -1;
            ReadOnlySpan<byte> row = sprite.Light.Row(y);
            for (int x = direction > 0 ? 0 : width - 1; (uint)x < width; x += direction)
            {
                // Unlit and fully lit areas stay clean, whatever error reaches them.
                float wanted = row[x] is 0 or 255 ? row[x] : row[x] + errors[y % 3 * stride + x + 2];
                int shown = Math.Clamp((int)(wanted * (levels - 1) / 255 + 0.5f), 0, levels - 1) * 255 / (levels - 1);
                light[y * width + x] = (byte)shown;
                foreach ((int dx, int dy, int sixteenths) in spread)
                    errors[(y + dy) % 3 * stride + x + 2 + dx * direction] += (wanted - shown) * sixteenths / 16;
            }
            errors.AsSpan(y % 3 * stride, stride).Clear();
        }
        return new Sprite(new Mask(width, sprite.Height, light), sprite.Alpha);
    }
}
