using System.Text.RegularExpressions;
using System.Xml;

namespace Toolkit.Markup;

/// <summary>Parses XML into elements that know their places. A mistake throws a <see cref="MarkupException"/>.</summary>
internal sealed partial class XmlElements
{
    private readonly string _path;
    private readonly XmlReader _reader;
    private int _count;

    private XmlElements(string path, XmlReader reader)
    {
        _path = path;
        _reader = reader;
    }

    private FilePosition Here => new(_path, ((IXmlLineInfo)_reader).LineNumber, ((IXmlLineInfo)_reader).LinePosition);

    public static Element Parse(string text, string path)
    {
        if (string.IsNullOrWhiteSpace(text))
            throw new MarkupException(
                FilePosition.StartOf(path),
                "The file is empty. Start with <Screen version=\"1\"></Screen>."
            );
        var settings = new XmlReaderSettings { DtdProcessing = DtdProcessing.Prohibit, XmlResolver = null };
        try
        {
            using var reader = XmlReader.Create(new StringReader(WithoutDeclaration(text)), settings);
            reader.MoveToContent();
            Element root = new XmlElements(path, reader).ReadElement(1);

            // Reading to the end finds anything that follows the root.
            while (reader.Read()) { }
            return root;
        }
        catch (XmlException error)
        {
            throw Explain(error, text, path);
        }
    }

    /// <summary>The encoding has been dealt with. Blanking the declaration keeps every place, and forgives a blank line above it.</summary>
    private static string WithoutDeclaration(string text) =>
        Declaration().Replace(text, found => string.Concat(found.Value.Select(c => c == '\n' ? c : ' ')));

    private static MarkupException Explain(XmlException error, string text, string path)
    {
        if (error.LineNumber == 0 && text.IndexOf("<!DOCTYPE", StringComparison.OrdinalIgnoreCase) is >= 0 and int doctype)
        {
            FilePosition start = FilePosition.StartOf(path).After(text.AsSpan(0, doctype));
            return new MarkupException(
                start,
                "A screen file cannot have a DTD. Remove <!DOCTYPE>, and use <Let> or <Include> in place of entities."
            );
        }
        var position = new FilePosition(path, Math.Max(1, error.LineNumber), Math.Max(1, error.LinePosition));
        string line = text.Split('\n').ElementAtOrDefault(position.Line - 1) ?? "";
        ReadOnlySpan<char> upTo = line.AsSpan(0, Math.Min(position.Column, line.Length));
        string advice = upTo switch
        {
            [.., '<'] => "In a value, write &lt; or lt for <.",
            [.., '&'] or [.., '&', _] => "Write &amp; for &, and 'and' for &&.",
            _ => "Mend the XML there.",
        };
        string cause = PlaceInMessage().Replace(error.Message, "");
        return new MarkupException(position, $"{(cause.Length > 200 ? $"{cause[..200]}…" : cause)} {advice}");
    }

    private Element ReadElement(int depth)
    {
        // The reader's column is the name's, just after the bracket.
        var element = new Element(_reader.LocalName, Here);
        if (depth > Limits.Nesting)
            throw new MarkupException(Here, $"Elements nest more than {Limits.Nesting} deep. Flatten them.");
        if (++_count > Limits.Elements)
            throw new MarkupException(
                Here,
                $"The file has more than {Limits.Elements} elements. Use <Repeat> or a <ListView>."
            );
        bool isEmpty = _reader.IsEmptyElement;
        ReadAttributes(element);
        while (!isEmpty && _reader.Read() && _reader.NodeType != XmlNodeType.EndElement)
        {
            if (_reader.NodeType == XmlNodeType.Element)
                element.Children.Add(ReadElement(depth + 1));
            else if (_reader.NodeType is XmlNodeType.Text or XmlNodeType.CDATA)
                AddText(element);
        }
        return element;
    }

    private void ReadAttributes(Element element)
    {
        const int MostAttributes = 200;
        if (_reader.AttributeCount > MostAttributes)
            throw new MarkupException(Here, $"The element has more than {MostAttributes} attributes. Remove some.");
        while (_reader.MoveToNextAttribute())
        {
            // Namespaces, and the schema's location, are for editors.
            if (_reader.NamespaceURI != "")
                continue;
            string name = _reader.Name;
            string value = _reader.Value;
            FilePosition position = Here;
            _reader.ReadAttributeValue();
            if (element[name] is { } twin)
                throw new MarkupException(position, $"'{name}' and '{twin.Name}' are the same attribute. Remove one.");
            element.Attributes.Add(new Attr(name, value, position, Here));
        }
    }

    private void AddText(Element element)
    {
        if (element.Content is not { } earlier)
        {
            element.Content = new Attr("text", _reader.Value, Here, Here);
            return;
        }

        // Blank lines stand for a comment between two runs of text, so that later places stay right.
        int skipped = Here.Line - earlier.ValuePosition.After(earlier.Value).Line;
        element.Content = earlier with { Value = earlier.Value + new string('\n', Math.Max(0, skipped)) + _reader.Value };
    }

    [GeneratedRegex(@"^\s*<\?xml\s[^>]*\?>", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Declaration();

    [GeneratedRegex(@" Line \d+, position \d+\.$")]
    private static partial Regex PlaceInMessage();
}
