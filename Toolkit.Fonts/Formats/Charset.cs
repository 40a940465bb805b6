using System.Globalization;
using System.Text;
using Toolkit.Core;

namespace Toolkit.Fonts;

/// <summary>Maps the character codes of an X11 font to Unicode.</summary>
internal static class Charset
{
    // The upper codes of the character sets that .NET has no code page for.
    private const string Paratype154 =
        "ҖҒӮғ„…ҶҮҲүҠӢҢҚҺҸҗ‘’“”•–—ҳҷҡӣңқһҹ\u00A0ЎўЈӨҘҰ§Ё©Ә«¬ӯ®Ҝ°ұІіҙө¶·ё№ә»јҪҫҝАБВГДЕЖЗИЙКЛМНОПРСТУФХЦЧШЩЪЫЬЭЮЯабвгдежзийклмнопрстуфхцчшщъыьэюя";
    private const string Latin6 = "\u00A0ĄĒĢĪĨĶ§ĻĐŠŦŽ\u00ADŪŊ°ąēģīĩķ·ļđšŧž―ūŋĀÁÂÃÄÅÆĮČÉĘËĖÍÎÏÐŅŌÓÔÕÖŨØŲÚÛÜÝÞßāáâãäåæįčéęëėíîïðņōóôõöũøųúûüýþĸ";
    private const string Latin8 = "\u00A0Ḃḃ£ĊċḊ§Ẁ©ẂḋỲ\u00AD®ŸḞḟĠġṀṁ¶ṖẁṗẃṠỳẄẅṡÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏŴÑÒÓÔÕÖṪØÙÚÛÜÝŶßàáâãäåæçèéêëìíîïŵñòóôõöṫøùúûüýŷÿ";
    private const string Latin10 = "\u00A0ĄąŁ€„Š§š©Ș«Ź\u00ADźŻ°±ČłŽ”¶·žčș»ŒœŸżÀÁÂĂÄĆÆÇÈÉÊËÌÍÎÏĐŃÒÓÔŐÖŚŰÙÚÛÜĘȚßàáâăäćæçèéêëìíîïđńòóôőöśűùúûüęțÿ";

    /// <summary>A function that gives each code's code point, or -1 when it has none.</summary>
    public static Func<int, int> For(string registry, string encoding, string name)
    {
        string charset = $"{registry}-{encoding}".ToUpperInvariant();
        int part = int.TryParse(encoding.ToUpperInvariant().Replace("CP", ""), CultureInfo.InvariantCulture, out int number) ? number : 0;
        return charset switch
        {
            "ISO8859-1" => Same,
            "ISO8859-10" => Upper(Latin6),
            "ISO8859-14" => Upper(Latin8),
            "ISO8859-16" => Upper(Latin10),
            "ISO8859-11" or "TIS620-0" => CodePage(874),
            "PARATYPE-PT154" => Upper(Paratype154),
            "KOI8-R" => CodePage(20866),
            "KOI8-U" or "KOI8-RU" => CodePage(21866),
            "BIG5-0" => CodePage(950),
            _ when Is("ISO8859-") => CodePage(28590 + part),
            _ when Is("MICROSOFT-CP") || Is("IBM-") || Is("WINDOWS-") => CodePage(part),
            _ when Is("JISX0201") => code =>
                code == 0x5C ? '¥'
                : code == 0x7E ? '‾'
                : code < 0x80 ? code
                : code is > 0xA0 and < 0xE0 ? code + 0xFEC0
                : -1,
            _ when Is("JISX0208") => CodePage(51932, 0x8080),
            _ when Is("GB2312") => CodePage(936, 0x8080),
            _ when Is("KSC5601") || Is("KSX1001") => CodePage(51949, 0x8080),

            // Unicode and ASCII; fonts that name no charset; and symbol fonts, whose codes stand for themselves.
            _ when Is("ISO10646") || Is("ISO646") || Is("UNICODE") || Is("-") || Is("SUNOL") || Is("DEC-") || charset.Contains("FONTSPECIFIC") =>
                Same,
            _ => throw Unknown(),
        };

        bool Is(string prefix) => charset.StartsWith(prefix, StringComparison.Ordinal);

        AssetException Unknown() => new(name, $"the character set {charset} is not known. Use the font's ISO10646 version.");

        Func<int, int> CodePage(int page, int highBits = 0)
        {
            Encoding decoder = (
                page > 0
                    ? CodePagesEncodingProvider.Instance.GetEncoding(page, EncoderFallback.ReplacementFallback, new DecoderReplacementFallback(""))
                    : null
            ) ?? throw Unknown();
            return code =>
            {
                code |= highBits;
                string text = code > 0xFFFF ? "" : decoder.GetString(code > 0xFF ? [(byte)(code >> 8), (byte)code] : [(byte)code]);
                return text.Length == 1 ? text[0] : -1;
            };
        }
    }

    private static int Same(int code) => code;

    private static Func<int, int> Upper(string upper) =>
        code =>
            code < 256 - upper.Length ? code
            : code < 256 ? upper[^(256 - code)]
            : -1;
}
