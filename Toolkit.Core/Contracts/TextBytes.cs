using System.Text;

namespace Toolkit.Core;

internal static class TextBytes
{
    /// <summary>Drops a byte-order mark, and converts the UTF-16 that Windows tools save. Other bytes pass through.</summary>
    public static ReadOnlySpan<byte> ToUtf8(ReadOnlySpan<byte> file) =>
        file switch
        {
            [0xEF, 0xBB, 0xBF, ..] => file[3..],
            [0xFF, 0xFE, ..] => Encoding.UTF8.GetBytes(Encoding.Unicode.GetString(file[2..])),
            [0xFE, 0xFF, ..] => Encoding.UTF8.GetBytes(Encoding.BigEndianUnicode.GetString(file[2..])),
            _ => file,
        };
}
