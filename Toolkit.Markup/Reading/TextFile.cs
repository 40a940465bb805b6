using System.Text;
using System.Text.RegularExpressions;

namespace Toolkit.Markup;

/// <summary>Reads a screen file or sheet as text, in the encoding that it marks or declares, with line feeds only.</summary>
internal static partial class TextFile
{
    private const int DeclarationBytes = 200;

    /// <param name="path">The file.</param>
    /// <param name="namedAt">Where a file that cannot be read is reported.</param>
    public static string Read(string path, FilePosition namedAt)
    {
        try
        {
            return Decode(ReadBytes(path, namedAt), path);
        }
        catch (Exception error) when (error is FileNotFoundException or DirectoryNotFoundException or ArgumentException)
        {
            throw new MarkupException(namedAt, $"There is no file {path}. Check the path.");
        }
        catch (Exception error) when (error is UnauthorizedAccessException or IOException and not MarkupException)
        {
            string cause = Directory.Exists(path)
                ? "is a folder. Name a file in it."
                : "cannot be read. Check its permissions.";
            throw new MarkupException(namedAt, $"{path} {cause}");
        }
    }

    private static ReadOnlySpan<byte> ReadBytes(string path, FilePosition namedAt)
    {
        using var stream = new FileStream(
            path,
            FileMode.Open,
            FileAccess.Read,
            FileShare.ReadWrite | FileShare.Delete,
            bufferSize: 0
        );

        // A pipe or a device tells no length.
        long expected = stream.CanSeek && stream.Length > 0 ? stream.Length : Limits.FileBytes;
        byte[] bytes = new byte[Math.Min(expected, Limits.FileBytes) + 1];
        int length = stream.ReadAtLeast(bytes, bytes.Length, throwOnEndOfStream: false);
        return length <= Limits.FileBytes
            ? bytes.AsSpan(0, length)
            : throw new MarkupException(
                namedAt,
                $"{path} holds more than the limit of {Limits.FileBytes >> 20} MB. Make it smaller."
            );
    }

    private static string Decode(ReadOnlySpan<byte> bytes, string path)
    {
        Encoding encoding = bytes switch
        {
            [0xEF, 0xBB, 0xBF, ..] => Encoding.UTF8,
            [0xFF, 0xFE, 0, 0, ..] => Encoding.UTF32,
            [0xFF, 0xFE, ..] or [not 0, 0, ..] => Encoding.Unicode,
            [0xFE, 0xFF, ..] or [0, not 0, ..] => Encoding.BigEndianUnicode,
            _ => Declared(bytes, path),
        };
        string text = encoding
            .GetString(bytes)
            .TrimStart('\uFEFF')
            .Replace("\r\n", "\n", StringComparison.Ordinal)
            .Replace('\r', '\n');
        if (encoding == Encoding.UTF8 && !System.Text.Unicode.Utf8.IsValid(bytes))
        {
            throw new MarkupException(
                FilePosition.StartOf(path).After(text.AsSpan(0, text.IndexOf('\uFFFD', StringComparison.Ordinal))),
                "This character is not UTF-8. Save the file as UTF-8, or name its encoding on the first line: "
                    + (
                        text.TrimStart().StartsWith('<')
                            ? "<?xml version=\"1.0\" encoding=\"windows-1252\"?>"
                            : "@charset \"windows-1252\";"
                    )
            );
        }
        return text;
    }

    private static Encoding Declared(ReadOnlySpan<byte> bytes, string path)
    {
        Group name = Declaration()
            .Match(Encoding.Latin1.GetString(bytes[..Math.Min(bytes.Length, DeclarationBytes)]))
            .Groups[1];

        // A declaration that reads as ASCII is not in UTF-16, whatever it says.
        if (!name.Success || name.Value.StartsWith("utf", StringComparison.OrdinalIgnoreCase))
            return Encoding.UTF8;
        try
        {
            // ASCII is part of UTF-8, whose check then finds any byte that is not.
            Encoding declared = CodePagesEncodingProvider.Instance.GetEncoding(name.Value)
                ?? Encoding.GetEncoding(name.Value);
            return declared.CodePage == Encoding.ASCII.CodePage ? Encoding.UTF8 : declared;
        }
        catch (Exception error) when (error is ArgumentException or NotSupportedException)
        {
            throw new MarkupException(
                new FilePosition(path, 1, name.Index + 1),
                $"There is no encoding {Spelling.Quote(name.Value)}. Save the file as UTF-8."
            );
        }
    }

    [GeneratedRegex(
        """^\s*(?:<\?xml[^>]*encoding\s*=|@charset)\s*["']([^"']+)["']""",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex Declaration();
}
