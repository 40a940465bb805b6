using System.IO.Compression;

namespace Toolkit.Core;

/// <summary>Takes a row of RGBA pixels. They belong in row <paramref name="y"/>, from <paramref name="x"/> on, a step apart.</summary>
internal delegate void PngRowHandler(Span<byte> rgba, int x, int y, int step);

/// <summary>Inflates and unfilters a PNG's pixels a row at a time. Skia's codec gives only a whole picture, and no frame but the first.</summary>
internal sealed class PngRowReader(ImageJob job, PngFile png)
{
    private const int Gray = 0;
    private const int Rgb = 2;
    private const int Indexed = 3;
    private const int GrayAndAlpha = 4;

    private static readonly (int X, int Y, int Across, int Down)[] OnePass = [(0, 0, 1, 1)];
    private static readonly (int X, int Y, int Across, int Down)[] Adam7 =
    [
        (0, 0, 8, 8),
        (4, 0, 8, 8),
        (0, 4, 4, 8),
        (2, 0, 4, 4),
        (0, 2, 2, 4),
        (1, 0, 2, 2),
        (0, 1, 1, 2),
    ];

    private readonly int _depth = png.Depth;
    private readonly int _channels = png.ColorType switch
    {
        Gray or Indexed => 1,
        GrayAndAlpha => 2,
        Rgb => 3,
        _ => 4,
    };

    private enum Filter
    {
        None,
        Left,
        Up,
        Average,
        Paeth,
    }

    public int PixelBytes => Math.Max(1, _channels * _depth / 8);

    public void Read(long dataOffset, Size size, PngRowHandler handle)
    {
        if (dataOffset == 0)
            throw job.CutShort();
        try
        {
            using var data = new ZLibStream(new PngDataStream(job.Stream, dataOffset), CompressionMode.Decompress);
            foreach ((int x, int top, int across, int down) in png.Interlaced ? Adam7 : OnePass)
            {
                int width = (size.Width - x + across - 1) / across;
                byte[] row = new byte[1 + (width * _channels * _depth + 7) / 8];
                byte[] above = new byte[row.Length];
                byte[] rgba = new byte[width * RgbaRows.PixelBytes];
                for (int y = top; y < size.Height && width > 0; y += down)
                {
                    data.ReadExactly(row);
                    Unfilter((Filter)row[0], row.AsSpan(1), above.AsSpan(1));
                    Expand(row.AsSpan(1), rgba);
                    handle(rgba, x, y, across);
                    (row, above) = (above, row);
                }
            }

            // The checksum is tested only by reading on to the end.
            data.ReadByte();
        }
        catch (EndOfStreamException)
        {
            throw job.CutShort();
        }
        catch (Exception error) when (error is InvalidDataException or IOException and not AssetException)
        {
            throw job.Damaged();
        }
    }

    /// <summary>The PNG specification, section 9, "Filtering".</summary>
    private void Unfilter(Filter filter, Span<byte> row, ReadOnlySpan<byte> above)
    {
        int step = PixelBytes;
        switch (filter)
        {
            case Filter.None:
                break;
            case Filter.Left:
                for (int i = step; i < row.Length; i++)
                    row[i] += row[i - step];
                break;
            case Filter.Up:
                for (int i = 0; i < row.Length; i++)
                    row[i] += above[i];
                break;
            case Filter.Average:
                for (int i = 0; i < row.Length; i++)
                    row[i] += (byte)(((i < step ? 0 : row[i - step]) + above[i]) / 2);
                break;
            case Filter.Paeth:
                for (int i = 0; i < row.Length; i++)
                    row[i] += i < step ? above[i] : Paeth(row[i - step], above[i], above[i - step]);
                break;
            default:
                throw job.Damaged();
        }
    }

    private static byte Paeth(byte left, byte up, byte corner)
    {
        int fromLeft = Math.Abs(up - corner);
        int fromUp = Math.Abs(left - corner);
        int fromCorner = Math.Abs(left + up - 2 * corner);
        if (fromLeft <= fromUp && fromLeft <= fromCorner)
            return left;
        return fromUp <= fromCorner ? up : corner;
    }

    private void Expand(ReadOnlySpan<byte> row, Span<byte> rgba)
    {
        bool indexed = png.ColorType == Indexed;
        bool hasAlpha = _channels is 2 or 4;
        bool hasKey = !hasAlpha && png.Transparency.Length == 2 * _channels;
        int colorStep = _channels < 3 ? 0 : 1;
        for (int at = 0, sample = 0; at < rgba.Length; at += RgbaRows.PixelBytes, sample += _channels)
        {
            Span<byte> pixel = rgba.Slice(at, RgbaRows.PixelBytes);
            if (indexed)
            {
                LookUp(Sample(row, sample), pixel);
                continue;
            }
            pixel[0] = Level(row, sample);
            pixel[1] = Level(row, sample + colorStep);
            pixel[2] = Level(row, sample + 2 * colorStep);
            pixel[3] = hasAlpha ? Level(row, sample + _channels - 1) : byte.MaxValue;
            if (hasKey && IsKey(row, sample))
                pixel[3] = 0;
        }
    }

    private void LookUp(int index, Span<byte> pixel)
    {
        if (3 * index + 3 > png.Palette.Length)
            throw job.Damaged();
        png.Palette.AsSpan(3 * index, 3).CopyTo(pixel);
        pixel[3] = index < png.Transparency.Length ? png.Transparency[index] : byte.MaxValue;
    }

    /// <summary>Whether a pixel has the one colour that stands for transparent.</summary>
    private bool IsKey(ReadOnlySpan<byte> row, int sample)
    {
        for (int channel = 0; channel < _channels; channel++)
        {
            // Only as many of its low bits count as a sample has.
            int key = (png.Transparency[2 * channel] << 8 | png.Transparency[2 * channel + 1]) & ((1 << _depth) - 1);
            if (Sample(row, sample + channel) != key)
                return false;
        }
        return true;
    }

    private byte Level(ReadOnlySpan<byte> row, int index) =>
        _depth >= 8 ? row[index * (_depth >> 3)] : (byte)(Sample(row, index) * 255 / ((1 << _depth) - 1));

    private int Sample(ReadOnlySpan<byte> row, int index)
    {
        if (_depth == 16)
            return row[2 * index] << 8 | row[2 * index + 1];
        int bit = index * _depth;
        return row[bit / 8] >> (8 - _depth - bit % 8) & ((1 << _depth) - 1);
    }
}
