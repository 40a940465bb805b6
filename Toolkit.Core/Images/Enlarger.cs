namespace Toolkit.Core;

/// <summary>Enlarges sprites by whole pixels into one pair of buffers, so that a long animation makes little garbage.</summary>
internal sealed class Enlarger
{
    /// <summary>An animation keeps its frames enlarged while they take no more pixels than this in all.</summary>
    public const int KeptPixels = 2 << 20;

    private byte[] _light = [];
    private byte[] _alpha = [];

    /// <summary>The result holds until the next call.</summary>
    public Sprite Enlarge(Sprite sprite, int factor) =>
        new(Enlarge(sprite.Light, factor, ref _light), sprite.Alpha is { } alpha ? Enlarge(alpha, factor, ref _alpha) : null);

    private static Mask Enlarge(Mask mask, int factor, ref byte[] bytes)
    {
        int width = mask.Width * factor;
        int height = mask.Height * factor;
        if (bytes.Length != width * height + Mask.Empty.Bytes.Length)
            bytes = Mask.Allocate(width, height);
        for (int y = 0; y < mask.Height; y++)
        {
            Span<byte> band = bytes.AsSpan(y * factor * width, factor * width);
            ReadOnlySpan<byte> row = mask.Row(y);
            for (int x = 0; x < row.Length; x++)
                band.Slice(x * factor, factor).Fill(row[x]);
            for (int copy = 1; copy < factor; copy++)
                band[..width].CopyTo(band[(copy * width)..]);
        }
        return new Mask(width, height, bytes);
    }
}
