namespace Toolkit.Core;

/// <summary>Scales rows of 16-bit linear light down by exact area, holding only one row of sums.</summary>
internal sealed class Resampler(Size source, Size target)
{
    private static readonly ushort[] LinearTable = [.. Enumerable.Range(0, 256).Select(value => ToLinear(value / 255.0))];

    private readonly Plane _light = new(source, target);
    private readonly Plane _alpha = new(source, target);

    /// <summary>16-bit linear light for each sRGB byte.</summary>
    public static ReadOnlySpan<ushort> Linear => LinearTable;

    public static ushort ToLinear(double srgb) =>
        (ushort)Math.Round(65535 * (srgb <= 0.04045 ? srgb / 12.92 : Math.Pow((srgb + 0.055) / 1.055, 2.4)));

    /// <summary>The Rec. 709 weights, in 65536ths.</summary>
    public static uint Luminance(uint red, uint green, uint blue) => (13933 * red + 46871 * green + 4732 * blue) >> 16;

    public static Size FitSize(Size size, Size box)
    {
        if (box.Width is < 1 or > Surface.MaxSide || box.Height is < 1 or > Surface.MaxSide)
        {
            throw new ArgumentOutOfRangeException(nameof(box), $"An image cannot fit {box}. Use 1 to {Surface.MaxSide} pixels each way.");
        }
        double scale = Math.Min((double)box.Width / size.Width, (double)box.Height / size.Height);
        if (scale >= 1)
            scale = Math.Floor(scale);
        return new Size(Math.Max(1, (int)Math.Round(size.Width * scale)), Math.Max(1, (int)Math.Round(size.Height * scale)));
    }

    public static bool Enlarges(Size size, Size box) => size.Width * 2 <= box.Width && size.Height * 2 <= box.Height;

    /// <summary>Takes the next row. An empty alpha is opaque, and must then be empty for every row.</summary>
    public void AddRow(ReadOnlySpan<ushort> light, ReadOnlySpan<ushort> alpha)
    {
        _light.AddRow(light);
        if (!alpha.IsEmpty)
            _alpha.AddRow(alpha);
    }

    public Sprite ToSprite()
    {
        bool opaque = _alpha.Bytes is null || !_alpha.Bytes.AsSpan(0, target.Width * target.Height).ContainsAnyExcept((byte)255);
        return new Sprite(new Mask(target.Width, target.Height, _light.Bytes!), opaque ? null : new Mask(target.Width, target.Height, _alpha.Bytes!));
    }

    // Lengths are in units of 1 / (source x target) of the picture, so every overlap is a whole number.
    private sealed class Plane(Size source, Size target)
    {
        private readonly long[] _across = new long[target.Width];
        private readonly long[] _sums = new long[target.Width];
        private int _row;
        private int _rowRoom = source.Height;

        public byte[]? Bytes { get; private set; }

        public void AddRow(ReadOnlySpan<ushort> values)
        {
            Bytes ??= Mask.Allocate(target.Width, target.Height);
            long sum = 0;
            int room = source.Width,
                column = 0,
                size = target.Width;
            foreach (ushort value in values)
            {
                if (size < room)
                {
                    (sum, room) = (sum + (long)value * size, room - size);
                    continue;
                }
                _across[column++] = sum + (long)value * room;
                (sum, room) = ((long)value * (size - room), source.Width - (size - room));
            }

            int weight = Math.Min(target.Height, _rowRoom),
                carried = target.Height - weight;
            for (int x = 0; x < _sums.Length; x++)
                _sums[x] += _across[x] * weight;
            if ((_rowRoom -= weight) > 0)
                return;

            long divisor = 257L * source.Width * source.Height;
            for (int x = 0; x < _sums.Length; x++)
            {
                Bytes[_row * target.Width + x] = (byte)((_sums[x] + divisor / 2) / divisor);
                _sums[x] = _across[x] * carried;
            }
            (_row, _rowRoom) = (_row + 1, source.Height - carried);
        }
    }
}
