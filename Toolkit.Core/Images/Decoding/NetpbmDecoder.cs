namespace Toolkit.Core;

/// <summary>Decodes PBM, PGM and PPM, plain and raw, by rows. The picture looks as in a viewer: a PBM's 1 is black, so unlit.</summary>
internal sealed class NetpbmDecoder(ImageJob job, Stream file)
{
    private const int End = -1;

    /// <summary>The byte after the last number, which is already taken from the file.</summary>
    private int _next = ' ';

    public static bool Matches(ReadOnlySpan<byte> file) => file is [(byte)'P', >= (byte)'1' and <= (byte)'6', <= (byte)' ' or (byte)'#', ..];

    public static Sprite Decode(ImageJob job, Stream file) => new NetpbmDecoder(job, file).Read();

    private Sprite Read()
    {
        file.Position = 1;
        int kind = file.ReadByte();
        bool raw = kind >= '4';
        bool bitmap = kind is '1' or '4';
        int channels = kind is '3' or '6' ? 3 : 1;
        Size size = job.CheckSize(Number(), Number());
        int max = bitmap ? 1 : Number();
        if (max is < 1 or > ushort.MaxValue)
            throw job.Error($"the largest gray is given as {max}, outside 1 to {ushort.MaxValue}. Export it again.");

        // In a plain file, a sample takes a byte at least.
        int[] samples = new int[size.Width * channels];
        int rawRowBytes = bitmap ? (size.Width + 7) / 8 : samples.Length * (max > byte.MaxValue ? 2 : 1);
        long needed = (long)size.Height * (raw ? rawRowBytes : samples.Length);
        if (raw && _next == '\r' && file.Length - file.Position == needed + 1 && file.ReadByte() != '\n')
            file.Position--;
        Size target = job.Reduced(size);
        job.Reserve($"an image of {size}", working: 0, target, planes: 1);
        if (file.Length - file.Position < needed)
            throw job.CutShort();

        ushort[] linear = bitmap ? [ushort.MaxValue, 0] : [.. Enumerable.Range(0, max + 1).Select(value => Resampler.ToLinear((double)value / max))];
        byte[] bytes = new byte[rawRowBytes];
        ushort[] row = new ushort[size.Width];
        var resampler = new Resampler(size, target);
        for (int y = 0; y < size.Height; y++)
        {
            if (raw)
                ReadRawRow(bytes, samples, bitmap);
            else
                ReadPlainRow(samples, bitmap);
            if (samples.Max() is int largest && largest > max)
                throw job.Error($"a pixel is {largest}, above the largest value of {max}. Export it again.");
            for (int x = 0, at = 0; x < row.Length; x++, at += channels)
            {
                ushort first = linear[samples[at]];
                row[x] = channels == 1 ? first : (ushort)Resampler.Luminance(first, linear[samples[at + 1]], linear[samples[at + 2]]);
            }
            resampler.AddRow(row, default);
        }
        return resampler.ToSprite();
    }

    private void ReadRawRow(byte[] bytes, int[] samples, bool bitmap)
    {
        file.ReadExactly(bytes);
        bool wide = bytes.Length > samples.Length;
        for (int i = 0; i < samples.Length; i++)
        {
            if (bitmap)
                samples[i] = bytes[i / 8] >> (7 - i % 8) & 1;
            else
                samples[i] = wide ? bytes[2 * i] << 8 | bytes[2 * i + 1] : bytes[i];
        }
    }

    private void ReadPlainRow(int[] samples, bool bitmap)
    {
        for (int i = 0; i < samples.Length; i++)
            samples[i] = Number(digits: bitmap ? 1 : int.MaxValue);
    }

    private int Number(int digits = int.MaxValue)
    {
        for (bool comment = false; _next != End && (comment || _next is <= ' ' or '#'); _next = file.ReadByte())
            comment = _next == '#' || (comment && _next is not ('\n' or '\r'));
        if (_next == End)
            throw job.CutShort();
        if (_next is < '0' or > '9')
            throw job.Error($"a number was expected at byte {file.Position - 1}. Export it again.");
        long value = 0;
        for (; digits > 0 && _next is >= '0' and <= '9'; digits--, _next = file.ReadByte())
            value = Math.Min(value * 10 + _next - '0', int.MaxValue);
        return (int)value;
    }
}
