namespace Toolkit.Core;

/// <summary>How a still image's rounding error spreads to its neighbours.</summary>
public enum ErrorDiffusion
{
    /// <summary>Spreads all of it, so every area emits the right light.</summary>
    FloydSteinberg,

    /// <summary>Spreads three quarters: more contrast, and clean highlights and shadows.</summary>
    Atkinson,
}

/// <summary>Diffuses in fixed point. The error for the next pixels of a row stays in registers, since each pixel waits for it.</summary>
internal static class ErrorDiffuser
{
    private const int FractionBits = 8;

    /// <summary>The nearest level is looked up to half a gray, which is where the levels' boundaries lie.</summary>
    private const int LookUpShift = FractionBits - 1;

    /// <summary>In half grays. An error is at most half of the widest step, and rounding adds a little.</summary>
    private const int Overshoot = 2 * 136;

    public static Sprite Apply(Sprite sprite, int levels, ErrorDiffusion method)
    {
        Span<byte> nearest = stackalloc byte[Overshoot + 2 * 255 + Overshoot];
        for (int level = 0, from = 0; level < levels; level++)
        {
            int end = level == levels - 1 ? nearest.Length : Overshoot + ((2 * level + 1) * 255 + (levels - 1) / 2) / (levels - 1);
            nearest[from..end].Fill((byte)(level * 255 / (levels - 1)));
            from = end;
        }

        // The errors that have reached this row and the two below, with a spare column at each end.
        int width = sprite.Width;
        int[] current = new int[width + 2];
        int[] next = new int[width + 2];
        int[] afterNext = new int[width + 2];
        byte[] light = Mask.Allocate(width, sprite.Height);
        for (int y = 0; y < sprite.Height; y++)
        {
            // Alternate rows run backwards, which breaks up diagonal worms.
            int direction = y % 2 == 0 ? 1 : -1;
            DiffuseRow(sprite.Light.Row(y), light.AsSpan(y * width, width), direction, method, nearest, current, next, afterNext);
            Array.Clear(current);
            (current, next, afterNext) = (next, afterNext, current);
        }
        return new Sprite(new Mask(width, sprite.Height, light), sprite.Alpha);
    }

    private static void DiffuseRow(
        ReadOnlySpan<byte> grays,
        Span<byte> shown,
        int direction,
        ErrorDiffusion method,
        ReadOnlySpan<byte> nearest,
        int[] current,
        int[] next,
        int[] afterNext
    )
    {
        int ahead = 0;
        int twoAhead = 0;
        for (int x = direction > 0 ? 0 : grays.Length - 1; (uint)x < (uint)grays.Length; x += direction)
        {
            // Unlit and fully lit areas stay clean, whatever error reaches them.
            int below = x + 1;
            int wanted = grays[x] << FractionBits;
            if (grays[x] is not (0 or 255))
                wanted += current[below] + ahead;
            byte gray = nearest[(wanted >> LookUpShift) + Overshoot];
            shown[x] = gray;
            int error = wanted - (gray << FractionBits);
            if (method == ErrorDiffusion.Atkinson)
            {
                int eighth = error >> 3;
                ahead = twoAhead + eighth;
                twoAhead = eighth;
                next[below - direction] += eighth;
                next[below] += eighth;
                next[below + direction] += eighth;
                afterNext[below] += eighth;
            }
            else
            {
                ahead = 7 * error >> 4;
                next[below - direction] += 3 * error >> 4;
                next[below] += 5 * error >> 4;
                next[below + direction] += error - ahead - (3 * error >> 4) - (5 * error >> 4);
            }
        }
    }
}
