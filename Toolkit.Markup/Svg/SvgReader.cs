using System.Globalization;
using System.IO.Compression;
using System.Xml;
using System.Xml.Linq;

namespace Toolkit.Markup;

/// <summary>Reads an SVG's XML, as editors save it and as people cut it from web pages.</summary>
internal static class SvgReader
{
    /// <summary>Unpacked, and with its entities expanded.</summary>
    private const int MaxCharacters = 4 << 20;

    private const string XLink = "http://www.w3.org/1999/xlink";

    public static readonly XNamespace Namespace = "http://www.w3.org/2000/svg";

    public static XElement Read(Stream stream, string name)
    {
        string text = ReadText(stream, name);
        string trimmed = text.TrimStart().TrimEnd('\0', '\u001A');
        int skippedLines = text.AsSpan(0, text.Length - text.AsSpan().TrimStart().Length).Count('\n');
        XElement root;
        try
        {
            // The depth is checked first, since building a deep tree takes time that grows with its square.
            using (XmlReader scan = Open(trimmed))
                CheckShape(scan, name);
            using XmlReader reader = Open(trimmed);
            root = XDocument.Load(reader).Root!;
        }
        catch (XmlException error)
        {
            string cause = error.Message.Split(" Line ")[0];
            int? line = error.LineNumber > 0 ? error.LineNumber + skippedLines : null;
            throw new AssetException(name, $"the SVG is damaged or cut short. {cause} Correct it, or export it again.", line, error);
        }

        foreach (XElement element in root.DescendantsAndSelf().Where(element => element.Name.Namespace == XNamespace.None))
        {
            element.Name = Namespace + element.Name.LocalName;
            element.SetAttributeValue("xmlns", null);
        }
        SizeByViewBox(root);
        return root;
    }

    /// <summary>The mark at the start decides the encoding. The declaration is often stale, and shapes are ASCII in any.</summary>
    private static string ReadText(Stream stream, string name)
    {
        MemoryStream bytes = ReadBounded(stream, name);
        try
        {
            if (bytes.GetBuffer() is [0x1F, 0x8B, ..])
            {
                using var gzip = new GZipStream(bytes, CompressionMode.Decompress);
                bytes = ReadBounded(gzip, name);
            }
        }
        catch (Exception error) when (error is InvalidDataException or IOException and not AssetException)
        {
            throw new AssetException(name, "the gzip data is damaged or cut short. Copy or download it again.", inner: error);
        }
        using var reader = new StreamReader(bytes);
        return reader.ReadToEnd();
    }

    private static MemoryStream ReadBounded(Stream stream, string name)
    {
        var bytes = new MemoryStream();
        byte[] chunk = new byte[16 << 10];
        while (stream.Read(chunk) is > 0 and int count)
        {
            bytes.Write(chunk, 0, count);
            if (bytes.Length > MaxCharacters)
                throw new AssetException(name, $"holds more than the limit of {MaxCharacters >> 20} MB for an SVG. Export it as PNG.");
        }
        bytes.Position = 0;
        return bytes;
    }

    private static XmlReader Open(string text)
    {
        // Illustrator declares entities, so a DTD is read, but never fetched.
        var settings = new XmlReaderSettings
        {
            DtdProcessing = DtdProcessing.Parse,
            XmlResolver = null,
            MaxCharactersFromEntities = MaxCharacters,
            IgnoreComments = true,
            IgnoreProcessingInstructions = true,
        };

        // Inside a web page, xlink needs no declaration.
        var prefixes = new XmlNamespaceManager(new NameTable());
        prefixes.AddNamespace("xlink", XLink);
        return XmlReader.Create(new StringReader(text), settings, new XmlParserContext(null, prefixes, null, XmlSpace.None));
    }

    private static void CheckShape(XmlReader reader, string name)
    {
        reader.MoveToContent();
        if (reader.LocalName != "svg")
        {
            string advice = reader.LocalName.Equals("html", StringComparison.OrdinalIgnoreCase)
                ? "It is a web page. Download the file itself, by its raw link."
                : "Export it as SVG.";
            throw new AssetException(name, $"not an SVG, since it starts with <{reader.LocalName}>. {advice}");
        }
        for (int elements = 0; reader.Read();)
        {
            if (reader.NodeType == XmlNodeType.Element)
                SvgScreening.CheckLimits(name, ++elements, reader.Depth);
        }
    }

    /// <summary>The view box alone gives the shape. A width such as 1em or 100% means nothing without a page round it.</summary>
    private static void SizeByViewBox(XElement root)
    {
        if (root.Attribute("viewbox") is { } lowered)
            root.SetAttributeValue("viewBox", lowered.Value);
        string[]? box = root.Attribute("viewBox")?.Value.Split([' ', ',', '\t'], StringSplitOptions.RemoveEmptyEntries);
        if (box is not [_, _, string across, string down] || !IsPositive(across) || !IsPositive(down))
            return;
        bool stretches = root.Attribute("preserveAspectRatio")?.Value is { } rule && (rule.Contains("none") || rule.Contains("slice"));
        if (stretches)
            return;
        root.SetAttributeValue("width", across);
        root.SetAttributeValue("height", down);

        static bool IsPositive(string text) => double.TryParse(text, CultureInfo.InvariantCulture, out double value) && value > 0;
    }
}
