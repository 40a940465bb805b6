using System.Globalization;
using System.Text;
using System.Xml;

namespace Toolkit.Scenes;

internal sealed partial class Document
{
    private Node ReadXml(ArraySegment<byte> text)
    {
        // Old maps name a DTD, which is neither fetched nor expanded. Text that is decoded first ignores a stale
        // declaration.
        var settings =
            new XmlReaderSettings { DtdProcessing = DtdProcessing.Ignore, XmlResolver = null, IgnoreWhitespace = true };
        try
        {
            using var decoded = new StreamReader(new MemoryStream(text.Array!, text.Offset, text.Count), Encoding.UTF8);
            using XmlReader reader = XmlReader.Create(decoded, settings);
            reader.MoveToContent();
            return ReadElement(reader);
        }
        catch (XmlException error)
        {
            throw new AssetException(
                _file, "the XML is damaged or cut short. Save it again.", Math.Max(1, error.LineNumber), error);
        }
    }

    private Node ReadElement(XmlReader reader)
    {
        int line = ((IXmlLineInfo)reader).LineNumber;
        Node node = NewNode(reader.Name, line, reader.Depth);
        bool isEmpty = reader.IsEmptyElement;
        while (reader.MoveToNextAttribute())
        {
            Node attribute = NewNode(reader.Name, line);
            attribute.Text = reader.Value;
            node.Add(attribute);
        }
        while (!isEmpty && reader.Read() && reader.NodeType != XmlNodeType.EndElement)
        {
            if (reader.NodeType is XmlNodeType.Text or XmlNodeType.CDATA)
                node.Text ??= reader.Value;
            else if (reader.NodeType == XmlNodeType.Element && (node.Name, reader.Name) is ("data" or "chunk", "tile"))
                (node.Numbers ??= []).Add(ReadCell(reader));
            else if (reader.NodeType == XmlNodeType.Element)
                node.Add(ReadElement(reader));
        }
        return node;
    }

    private uint ReadCell(XmlReader reader)
    {
        if (!uint.TryParse(reader.GetAttribute("gid") ?? "0", CultureInfo.InvariantCulture, out uint number))
            throw new AssetException(
                _file, "a cell is not a tile's number. Save the map again.", ((IXmlLineInfo)reader).LineNumber);
        if (!reader.IsEmptyElement)
            reader.ReadSubtree().Dispose();
        return number;
    }
}
