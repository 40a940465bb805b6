using System.Text;

namespace Toolkit.Core;

/// <summary>Recognises the files that people try in place of an image or a font.</summary>
internal static class ForeignFile
{
    private const int HeadBytes = 1024;

    private const string PipeVideo =
        "Pipe it at the panel's size: ffmpeg -i FILE -r 30 -s 128x64 -f rawvideo -pix_fmt gray - | oled play -";
    private const string ConvertImage = "Convert it with ImageMagick: convert FILE out.png";

    /// <summary>What the file is and what to do with it, or null when it is not recognised.</summary>
    public static string? Advise(ReadOnlySpan<byte> file)
    {
        string head = Encoding.Latin1.GetString(file[..Math.Min(file.Length, HeadBytes)]);
        return head switch
        {
            _ when At(4, "ftyp") => AdviseIsoMedia(head[..Math.Min(head.Length, 64)]),
            _ when At(0, "\u001AE\u00DF\u00A3") => $"It is a WebM or Matroska video. {PipeVideo}",
            _ when At(0, "RIFF") && At(8, "AVI ") => $"It is an AVI video. {PipeVideo}",
            _ when At(0, "II*\0") || At(0, "MM\0*") || At(0, "II+\0") || At(0, "MM\0+") => $"It is a TIFF image. {ConvertImage}",
            _ when At(0, "\u00FF\n") || At(4, "JXL ") => "It is a JPEG XL image. Convert it: djxl FILE out.png",
            _ when At(4, "jP  ") => $"It is a JPEG 2000 image. {ConvertImage}",
            _ when At(0, "8BPS") => "It is a Photoshop document. Export it as PNG.",
            _ when At(0, "gimp xcf") => "It is a GIMP document. Export it as PNG.",
            _ when At(0, "/* XPM */") => $"It is an XPM image. {ConvertImage}",
            _ when At(0, "P7\n") => $"It is a PAM image. {ConvertImage}",
            _ when At(0, "%PDF") => "It is a PDF document. Convert it: pdftoppm -png -singlefile FILE out",
            _ when At(0, "wOFF") => "It is a WOFF web font. Convert it to TTF: fonttools ttLib -o out.ttf FILE",
            _ when At(0, "wOF2") => "It is a WOFF2 web font. Convert it to TTF: woff2_decompress FILE",
            _ when At(0, "%!PS-AdobeFont") || At(6, "%!PS-AdobeFont") => "It is a Type 1 font. Convert it to OTF with FontForge.",
            _ when At(0, "PK\u0003\u0004") => "It is a ZIP archive. Unpack it, and name a file from it.",
            _ when At(0, "\u001F\u008B") => "It is gzipped. Unpack it: gunzip FILE",
            _ when At(0, "version https://git-lfs") => "It is a Git LFS pointer. Fetch the file itself: git lfs pull",
            _ when head.TrimStart().StartsWith('<') => AdviseMarkup(head),
            _ => null,
        };

        bool At(int offset, string magic) => head.Length >= offset && head.AsSpan(offset).StartsWith(magic, StringComparison.Ordinal);
    }

    /// <summary>The first box of an ISO media file lists its brands.</summary>
    private static string AdviseIsoMedia(string brands)
    {
        if (brands.Contains("avif") || brands.Contains("avis"))
            return "It is an AVIF image. Convert it: avifdec FILE out.png";
        if (brands.Contains("heic") || brands.Contains("heix") || brands.Contains("mif1"))
            return "It is a HEIC photo. Convert it: heif-convert FILE out.jpg";
        return $"It is an MP4 or QuickTime video. {PipeVideo}";
    }

    private static string? AdviseMarkup(string head)
    {
        if (head.Contains("<html", StringComparison.OrdinalIgnoreCase) || head.Contains("<!DOCTYPE html", StringComparison.OrdinalIgnoreCase))
            return "It is a web page. Download the file itself, by its raw link.";
        return head.Contains("<svg") ? "It is an SVG drawing. Load it with SvgImage, from the package Toolkit.Markup." : null;
    }
}
