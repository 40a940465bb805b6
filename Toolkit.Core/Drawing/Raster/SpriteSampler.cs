using System.Numerics;

namespace Toolkit.Core;

/// <summary>Finds the pixel of a transformed sprite that lies under the centre of each pixel of a surface, in 32.32 fixed point.</summary>
internal readonly struct SpriteSampler
{
    /// <summary>A sprite that is shrunk further than this, some way, is too thin to see.</summary>
    private const double MaxShrink = 1 << 16;

    /// <summary>Makes a centre that lies exactly between two of the sprite's pixels take the same one everywhere.</summary>
    private const long TieBreak = 1 << 18;

    /// <summary>The pixels of the surface that the sprite can reach.</summary>
    public readonly Rect Bounds;

    private readonly Sprite _sprite;
    private readonly (long U, long V) _topLeft;
    private readonly (long U, long V) _perColumn;
    private readonly (long U, long V) _perRow;

    /// <summary>The bounds are empty for a transform that is not finite or has no inverse.</summary>
    public SpriteSampler(Sprite sprite, Matrix3x2 transform, Vertex origin, Size surface)
    {
        _sprite = sprite;
        origin += transform.Translation;
        var right = new Vertex(transform.M11, transform.M12);
        var down = new Vertex(transform.M21, transform.M22);
        Vertex toU = new Vertex(down.Y, -down.X) * (1 / right.Cross(down));
        Vertex toV = new Vertex(-right.Y, right.X) * (1 / right.Cross(down));
        if (!origin.IsFinite || !(toU.Length + toV.Length <= MaxShrink))
            return;

        Interval columns = Extent(origin.X, right.X * sprite.Width, down.X * sprite.Height, surface.Width);
        Interval rows = Extent(origin.Y, right.Y * sprite.Width, down.Y * sprite.Height, surface.Height);
        Bounds = Rect.FromEdges(columns.Start, rows.Start, columns.End, rows.End);
        Vertex centre = new Vertex(Bounds.X + 0.5, Bounds.Y + 0.5) - origin;
        _topLeft = (ToFixed(centre.Dot(toU)) + TieBreak, ToFixed(centre.Dot(toV)) + TieBreak);
        _perColumn = (ToFixed(toU.X), ToFixed(toV.X));
        _perRow = (ToFixed(toU.Y), ToFixed(toV.Y));
    }

    /// <summary>Fills a row of light and of alpha, from a pixel of the surface on. Both are 0 beside the sprite.</summary>
    public void Read(int x, int y, Span<byte> light, Span<byte> alpha)
    {
        long u = _topLeft.U + (x - Bounds.X) * _perColumn.U + (y - Bounds.Y) * _perRow.U;
        long v = _topLeft.V + (x - Bounds.X) * _perColumn.V + (y - Bounds.Y) * _perRow.V;
        (long stepU, long stepV) = _perColumn;
        (int width, int height) = _sprite.Size;
        byte[] lights = _sprite.Light.Bytes;
        byte[]? alphas = _sprite.Alpha?.Bytes;
        for (int i = 0; i < light.Length; i++, u += stepU, v += stepV)
        {
            int column = (int)(u >> 32);
            int row = (int)(v >> 32);
            if ((uint)column < (uint)width && (uint)row < (uint)height)
            {
                light[i] = lights[row * width + column];
                alpha[i] = alphas is null ? byte.MaxValue : alphas[row * width + column];
            }
            else
            {
                light[i] = 0;
                alpha[i] = 0;
            }
        }
    }

    private static long ToFixed(double value) => (long)(Whole.Near(value) * (1L << 32));

    /// <summary>What a parallelogram covers along one axis of the surface.</summary>
    private static Interval Extent(double corner, double side, double otherSide, int length)
    {
        double low = corner + Math.Min(side, 0) + Math.Min(otherSide, 0);
        double high = corner + Math.Max(side, 0) + Math.Max(otherSide, 0);
        return new Interval(Whole.Floor(Math.Clamp(low, 0, length)), Whole.Ceiling(Math.Clamp(high, 0, length)));
    }
}
