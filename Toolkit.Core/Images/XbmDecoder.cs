using System.Buffers.Text;

namespace Toolkit.Core;

/// <summary>Decodes XBM, the C source that small-display libraries use for icons. As there, a set bit is lit.</summary>
internal static class XbmDecoder
{
    public static bool Matches(ReadOnlySpan<byte> file)
    {
        ReadOnlySpan<byte> head = file[..Math.Min(file.Length, 4096)];
        return !head.Contains((byte)0) && head.IndexOf("#define"u8) >= 0 && head.IndexOf("width"u8) >= 0;
    }

    public static Sprite Decode(ReadOnlySpan<byte> file, string name, Size? fit)
    {
        long width = 0,
            height = 0;
        int bits = 8;
        ReadOnlySpan<byte> word;
        while (!(word = Next(ref file, name)).SequenceEqual("{"u8))
        {
            if (word.SequenceEqual("short"u8))
                bits = 16;
            if (!word.SequenceEqual("#define"u8))
                continue;
            word = Next(ref file, name);
            if (word.EndsWith("width"u8))
                width = Number(Next(ref file, name), name);
            else if (word.EndsWith("height"u8))
                height = Number(Next(ref file, name), name);
        }
        ImageLimits.CheckImage(name, width, height);
        if (file.Length < (width + bits - 1) / bits * height)
            throw CutShort(name);

        var size = new Size((int)width, (int)height);
        var resampler = new Resampler(size, ImageDecoder.Reduced(size, fit));
        ushort[] row = new ushort[width];
        for (int y = 0; y < height; y++)
        {
            long value = 0;
            for (int x = 0; x < width; x++, value >>= 1)
            {
                if (x % bits == 0)
                    value = Number(Next(ref file, name), name);
                row[x] = (ushort)((value & 1) * 65535);
            }
            resampler.AddRow(row, row);
        }
        return resampler.ToSprite();
    }

    private static long Number(ReadOnlySpan<byte> word, string name)
    {
        if (word.SequenceEqual("}"u8))
            throw CutShort(name);
        bool hex = word is [(byte)'0', (byte)'x' or (byte)'X', ..];
        if (hex)
            word = word[2..];
        return Utf8Parser.TryParse(word, out uint value, out int used, hex ? 'x' : 'd') && used == word.Length
            ? value
            : throw new AssetException(name, "the XBM holds something other than a number where one belongs. Export it again.");
    }

    /// <summary>The next word or brace, past comments and punctuation.</summary>
    private static ReadOnlySpan<byte> Next(scoped ref ReadOnlySpan<byte> rest, string name)
    {
        while (!rest.IsEmpty)
        {
            int length = rest[0] is (byte)'{' or (byte)'}' ? 1 : 0;
            if (length == 0)
            {
                while (
                    length < rest.Length
                    && (char.IsAsciiLetterOrDigit((char)rest[length]) || rest[length] is (byte)'_' or (byte)'#' or (byte)'-' or (byte)'.')
                )
                    length++;
            }
            if (length > 0)
            {
                ReadOnlySpan<byte> word = rest[..length];
                rest = rest[length..];
                return word;
            }
            int skip =
                rest.StartsWith("/*"u8) ? rest.IndexOf("*/"u8)
                : rest.StartsWith("//"u8) ? rest.IndexOfAny("\r\n"u8)
                : 0;
            rest = skip < 0 ? default : rest[(skip + 1)..];
        }
        throw CutShort(name);
    }

    private static AssetException CutShort(string name) => new(name, "the XBM is cut short. Copy or export it again.");
}
