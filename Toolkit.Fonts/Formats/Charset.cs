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

    /// <summary>Added to a two-byte code of an East Asian standard, it gives the code in that standard's EUC form.</summary>
    private const int Euc = 0x8080;

    /// <summary>The parts of an X font name, the last two of which are its character set.</summary>
    private const int XlfdFields = 15;

    /// <summary>What may stand before the number of a Windows or IBM code page. Longer words come first.</summary>
    private static readonly string[] CodePageWords = ["MICROSOFT", "WINDOWS", "WIN", "IBM", "DOS", "CP"];

    /// <summary>A function that gives each code's code point, or -1 when it has none.</summary>
    public static Func<int, int> For(string registry, string encoding, string name) =>
        Find(Plain(registry), Plain(encoding))
        ?? throw new AssetException(
            name,
            $"the character set {registry}-{encoding} is not known. Use the font's ISO10646 version, or correct its CHARSET_REGISTRY."
        );

    public static bool IsKnown(string registry, string encoding) => Find(Plain(registry), Plain(encoding)) is not null;

    /// <summary>The character set at the end of an X font name, or null for any other name.</summary>
    public static (string Registry, string Encoding)? InFontName(string fontName) =>
        fontName.Split('-') is { Length: XlfdFields } fields ? (fields[^2], fields[^1]) : null;

    /// <summary>The mapping of a code page, or null when .NET has none with that number.</summary>
    public static Func<int, int>? CodePage(int page, int highBits = 0)
    {
        if (page <= 0)
            return null;
        var dropUnknown = new DecoderReplacementFallback("");
        if (CodePagesEncodingProvider.Instance.GetEncoding(page, EncoderFallback.ReplacementFallback, dropUnknown) is not { } decoder)
            return null;
        return code =>
        {
            code |= highBits;
            if (code > 0xFFFF)
                return -1;
            string text = decoder.GetString(code > 0xFF ? [(byte)(code >> 8), (byte)code] : [(byte)code]);
            return text.Length == 1 ? text[0] : -1;
        };
    }

    private static Func<int, int>? Find(string registry, string encoding)
    {
        string charset = registry + encoding;
        return charset switch
        {
            _ when registry.StartsWith("ISO8859", StringComparison.Ordinal) && registry.Length > 7 => Iso8859(registry[7..]),
            _ when Is("ISO8859") => Iso8859(charset[7..]),
            "RAWINR" or "RAWIN" => CodePage(1251),
            "MICROSOFTANSI" => CodePage(1252),
            "APPLEROMAN" => CodePage(10000),
            "PARATYPEPT154" => Upper(Paratype154),
            "ADOBESTANDARD" => AsciiOnly,
            _ when Is("KOI8U") || Is("KOI8RU") => CodePage(21866),
            _ when Is("KOI8R") || charset is "KOI8" or "KOI81" => CodePage(20866),
            _ when Is("TIS620") => CodePage(874),
            _ when Is("BIG5") => CodePage(950),
            _ when Is("GBK") => CodePage(936),
            _ when Is("GB2312") => CodePage(936, Euc),
            _ when Is("JISX0201") => JisX0201,
            _ when Is("JISX0208") || Is("JISC6226") => CodePage(51932, Euc),
            _ when Is("KSC5601") || Is("KSX1001") => CodePage(949, Euc),
            _ when Is("ISO10646") || Is("UNICODE") || Is("UTF") || Is("ISO646") || Is("ASCII") || Is("USASCII") => Same,
            "LATIN1" => Same,

            // Symbol fonts, whose codes stand for themselves, and fonts that name no character set.
            _ when Is("SUNOL") || registry is "DEC" or "" || charset.Contains("FONTSPECIFIC") => Same,
            _ => CodePage(PageNumber(registry)) ?? CodePage(PageNumber(charset)),
        };

        bool Is(string prefix) => charset.StartsWith(prefix, StringComparison.Ordinal);
    }

    private static Func<int, int>? Iso8859(string part) =>
        part switch
        {
            "" or "0" or "1" => Same,
            "7" => Greek(CodePage(28597)!),
            "10" => Upper(Latin6),
            "11" => CodePage(874),
            "14" => Upper(Latin8),
            "16" => Upper(Latin10),
            _ => Number(part) is > 1 and < 16 and int number ? CodePage(28590 + number) : null,
        };

    /// <summary>.NET has the edition of 1987, with other quotation marks and no euro.</summary>
    private static Func<int, int> Greek(Func<int, int> older) =>
        code =>
            code switch
            {
                0xA1 => '‘',
                0xA2 => '’',
                0xA4 => '€',
                _ => older(code),
            };

    /// <summary>The number in a name such as MICROSOFTCP1251 or IBM437, or 0.</summary>
    private static int PageNumber(string name)
    {
        string rest = name;
        foreach (string word in CodePageWords)
        {
            if (rest.StartsWith(word, StringComparison.Ordinal))
                rest = rest[word.Length..];
        }
        return rest == name ? 0 : Number(rest);
    }

    private static int Number(string digits) => ushort.TryParse(digits, CultureInfo.InvariantCulture, out ushort number) ? number : 0;

    /// <summary>A name without the letter case and punctuation in which its spellings differ.</summary>
    private static string Plain(string name) => string.Concat(name.Where(char.IsAsciiLetterOrDigit)).ToUpperInvariant();

    private static int JisX0201(int code) =>
        code switch
        {
            0x5C => '¥',
            0x7E => '‾',
            < 0x80 => code,
            > 0xA0 and < 0xE0 => code - 0xA1 + '\uFF61',
            _ => -1,
        };

    private static int AsciiOnly(int code) => code < 0x80 ? code : -1;

    private static int Same(int code) => code;

    private static Func<int, int> Upper(string upper) =>
        code =>
            code < 256 - upper.Length ? code
            : code < 256 ? upper[^(256 - code)]
            : -1;
}
