using System.Text;
using System.Text.RegularExpressions;

namespace Toolkit.Core;

/// <summary>Decodes XBM and the other C arrays that small-display libraries use for icons. As there, a set bit is lit.</summary>
internal static partial class CArrayDecoder
{
    /// <summary>The text as UTF-16, and four bytes for a value that is written in as few as two.</summary>
    private const int BytesPerTextByte = 6;

    /// <summary>Null when the file is not C source.</summary>
    public static Sprite? Decode(ImageJob job)
    {
        job.Reserve($"{job.Stream.Length >> 20} MB of text", job.Stream.Length * BytesPerTextByte, target: default, planes: 0);
        string source = TerminalColor().Replace(Encoding.UTF8.GetString(job.ReadText()), "");
        if (CArray.Parse(source, job) is not { } array)
            return null;
        BitOrder? order = job.Options.BitOrder ?? (array.Name.EndsWith("_bits", StringComparison.OrdinalIgnoreCase) ? BitOrder.Xbm : null);
        Size size = FindSize(job, array, order);
        if (array.Values.Max() is uint largest && largest > uint.MaxValue >> (32 - array.ValueBits))
            throw job.Error($"the array {array.Name} holds 0x{largest:X}, which is more than {array.ValueBits} bits. Export it with 1 bit a pixel.");
        if (order is null)
        {
            throw job.Error(
                $"the bit order of the array {array.Name} is ambiguous, since only one named *_bits is surely XBM. Set ImageOptions.BitOrder to "
                    + "Rows (high bit first: Adafruit, image2cpp), Pages (LCD Assistant) or Xbm (U8g2)."
            );
        }

        Size target = job.Reduced(size);
        job.Reserve($"an image of {size}", working: 0, target, planes: 2);
        var resampler = new Resampler(size, target);
        ushort[] row = new ushort[size.Width];
        for (int y = 0; y < size.Height; y++)
        {
            for (int x = 0; x < size.Width; x++)
                row[x] = IsSet(array, size, order.Value, x, y) ? ushort.MaxValue : ushort.MinValue;
            resampler.AddRow(row, row);
        }
        return resampler.ToSprite();
    }

    /// <summary>The one size that the file gives and that the values fill. Any other would scramble the picture.</summary>
    private static Size FindSize(ImageJob job, CArray array, BitOrder? order)
    {
        List<Size> given = job.Options.ArraySize is { } chosen ? [chosen] : array.Sizes();
        if (given.Count == 0)
        {
            throw job.Error(
                $"the file does not give the size of the array {array.Name}. "
                    + $"Set ImageOptions.ArraySize, or add #define lines for {array.Name}_width and {array.Name}_height."
            );
        }
        BitOrder[] orders = order is { } known ? [known] : [BitOrder.Rows, BitOrder.Pages];
        List<Size> fitting = given.FindAll(size => orders.Any(each => Fills(array, Count(array, size, each))));
        if (fitting.Count > 1)
            throw job.Error($"the array {array.Name} could be {fitting[0]} or {fitting[1]}. Set ImageOptions.ArraySize.");
        Size size = fitting.Count == 1 ? fitting[0] : given[0];
        job.CheckSize(size.Width, size.Height);
        if (fitting.Count == 1)
            return size;
        string remedy =
            array.Values.Count >= new Rect(size).Area
                ? "It seems to be in colour or gray: export it with 1 bit a pixel"
                : "Correct the size, or export it again";
        throw job.Error(
            $"the {array.Values.Count} values of the array {array.Name} do not fit the size {size}, "
                + $"which takes {Count(array, size, orders[0])}. {remedy}."
        );
    }

    /// <summary>Some writers add a zero after the last comma. An array of arrays may be several pictures, or the rows of one.</summary>
    private static bool Fills(CArray array, long count) =>
        count == array.Values.Count || (count == array.Values.Count - 1 && array.Values[^1] == 0) || (count > 0 && count == array.InnerCount);

    private static long Count(CArray array, Size size, BitOrder order)
    {
        (long along, long across) = order == BitOrder.Pages ? (size.Height, size.Width) : (size.Width, size.Height);
        return (along + array.ValueBits - 1) / array.ValueBits * across;
    }

    private static bool IsSet(CArray array, Size size, BitOrder order, int x, int y)
    {
        int bits = array.ValueBits;
        int inRows = y * ((size.Width + bits - 1) / bits) + x / bits;
        (int index, int bit) = order switch
        {
            BitOrder.Pages => (y / bits * size.Width + x, y % bits),
            BitOrder.Rows => (inRows, bits - 1 - x % bits),
            _ => (inRows, x % bits),
        };
        return (array.Values[index] >> bit & 1) != 0;
    }

    /// <summary>What a highlighter adds to source that is piped or copied from it.</summary>
    [GeneratedRegex(@"\e\[[0-9;]*[mK]")]
    private static partial Regex TerminalColor();
}
