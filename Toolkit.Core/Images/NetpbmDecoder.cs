namespace Toolkit.Core;

/// <summary>Decodes PBM, PGM and PPM, plain and raw. The picture looks as in a viewer: a PBM's 1 is black, so unlit.</summary>
internal ref struct NetpbmDecoder(ReadOnlySpan<byte> file, string name)
{
    private readonly ReadOnlySpan<byte> _file = file;
    private int _at = 2;

    public static bool Matches(ReadOnlySpan<byte> file) => file is [(byte)'P', >= (byte)'1' and <= (byte)'6', <= (byte)' ' or (byte)'#', ..];

    public static Sprite Decode(ReadOnlySpan<byte> file, string name, Size? fit) => new NetpbmDecoder(file, name).Read(fit);

    private Sprite Read(Size? fit)
    {
        int kind = (_file[1] - '1') % 3,
            width = Number(),
            height = Number();
        bool raw = _file[1] >= '4',
            bitmap = kind == 0;
        ImageLimits.CheckImage(name, width, height);
        int max = bitmap ? 1 : Number(),
            channels = kind == 2 ? 3 : 1;
        if (max is < 1 or > 65535)
            throw new AssetException(name, $"the largest gray is given as {max}, outside 1 to 65535. Export it again.");

        long rowBytes =
            !raw ? (long)width * channels
            : bitmap ? (width + 7) / 8
            : (long)width * channels * (max > 255 ? 2 : 1);
        if (raw)
            _at += _file[_at..].StartsWith("\r\n"u8) && _file.Length - _at - 2 == rowBytes * height ? 2 : 1;
        if (_file.Length - _at < rowBytes * height)
            throw CutShort();

        ushort[] linear = [.. Enumerable.Range(0, max + 1).Select(value => Resampler.ToLinear((double)value / max))],
            row = new ushort[width];
        var resampler = new Resampler(new Size(width, height), ImageDecoder.Reduced(new Size(width, height), fit));
        for (int y = 0; y < height; y++)
        {
            for (int x = 0; x < width; x++)
            {
                row[x] =
                    bitmap ? linear[1 - (raw ? _file[_at + x / 8] >> (7 - x % 8) & 1 : InRange(Number(digits: 1), 1))]
                    : channels == 1 ? linear[Sample(raw, max)]
                    : (ushort)Resampler.Luminance(linear[Sample(raw, max)], linear[Sample(raw, max)], linear[Sample(raw, max)]);
            }
            if (bitmap && raw)
                _at += (int)rowBytes;
            resampler.AddRow(row, default);
        }
        return resampler.ToSprite();
    }

    private int Sample(bool raw, int max) =>
        InRange(
            !raw ? Number()
                : max > 255 ? _file[_at++] << 8 | _file[_at++]
                : _file[_at++],
            max
        );

    private readonly int InRange(int value, int max) =>
        value <= max ? value : throw new AssetException(name, $"a pixel is {value}, above the largest value of {max}. Export it again.");

    private int Number(int digits = int.MaxValue)
    {
        for (bool comment = false; _at < _file.Length && (comment || _file[_at] is <= (byte)' ' or (byte)'#'); _at++)
        {
            comment = _file[_at] == '#' || (comment && _file[_at] is not ((byte)'\n' or (byte)'\r'));
        }
        if (_at >= _file.Length)
            throw CutShort();
        int start = _at;
        long value = 0;
        while (_at < _file.Length && _at - start < digits && char.IsAsciiDigit((char)_file[_at]))
            value = Math.Min(value * 10 + _file[_at++] - '0', int.MaxValue);
        return _at > start ? (int)value : throw new AssetException(name, $"a number was expected at byte {_at}. Export it again.");
    }

    private readonly AssetException CutShort() => new(name, "the image is cut short. Copy or export it again.");
}
