using System.Text;
using System.Xml;

namespace Toolkit.Markup;

/// <summary>Writes the XSD. It knows only the usual spelling of each name, and lets any other element through, as a template's would be.</summary>
internal sealed class SchemaWriter(WidgetCatalog catalog)
{
    private const string Xs = "http://www.w3.org/2001/XMLSchema";

    private XmlWriter _xml = null!;

    public string Write()
    {
        var text = new StringBuilder();
        using (
            _xml = XmlWriter.Create(
                text,
                new XmlWriterSettings
                {
                    Indent = true,
                    OmitXmlDeclaration = true,
                    NewLineChars = "\n",
                }
            )
        )
        {
            _xml.WriteComment(" Made by 'oled schema'. ");
            Tag("schema", [], WriteElements);
        }
        return text.Append('\n').ToString();
    }

    private void WriteElements()
    {
        WidgetType widget = WidgetCatalog.Default.Find("Widget")!;
        AttributeInfo[] common = [.. WidgetCatalog.Default.AttributesOf(widget)];
        AttributeInfo[] column = [.. WidgetCatalog.Default.AttributesOf(WidgetCatalog.Default.Find("Column")!)];
        Tag("attributeGroup", ["name", "widget"], () => Array.ForEach(common, WriteAttribute));
        Tag("attributeGroup", ["name", "actions"], () => Array.ForEach(Vocabulary.ActionAttributes, WriteAttribute));

        List<ElementInfo> elements =
        [
            Vocabulary.Screen with
            {
                Attributes = [.. Vocabulary.Screen.Attributes, .. column],
            },
            .. catalog.Elements.Select(Describe),
            .. Vocabulary.Structure,
            .. Vocabulary.Declarations.Select(info => info == Vocabulary.Page ? info with { Attributes = column } : info),
        ];
        foreach (ElementInfo element in elements.DistinctBy(element => element.Name))
            WriteElement(element, common);
    }

    private ElementInfo Describe(WidgetType type) =>
        new(type.Name, type.Summary, [.. catalog.AttributesOf(type)])
        {
            HoldsWidgets = type.HoldsWidgets,
            Children = catalog.TriggerOf(type) is null ? [] : [Vocabulary.Env],
        };

    private void WriteElement(ElementInfo element, AttributeInfo[] common) => Tag("element", ["name", element.Name], () =>
        {
            WriteSummary(element.Summary);
            Tag("complexType", ["mixed", "true"], () =>
            {
                if (element.HoldsWidgets)
                    Tag("choice", ["minOccurs", "0", "maxOccurs", "unbounded"], () =>
                        Tag("any", ["processContents", "lax"])
                    );
                else if (element.Children.Count > 0)
                    Tag("choice", ["minOccurs", "0", "maxOccurs", "unbounded"], () =>
                        element.Children.ToList().ForEach(child => WriteElement(child, common))
                    );

                List<AttributeInfo> own = [.. element.Attributes];
                WriteGroup("widget", common, own);
                WriteGroup("actions", Vocabulary.ActionAttributes, own);
                own.ForEach(WriteAttribute);
                if (element == Vocabulary.Template)
                    Tag("anyAttribute", ["processContents", "skip"]);
            });
        });

    /// <summary>Takes a group's attributes out of a list that has them all.</summary>
    private void WriteGroup(string name, AttributeInfo[] group, List<AttributeInfo> attributes)
    {
        if (!group.All(attributes.Contains))
            return;
        attributes.RemoveAll(group.Contains);
        Tag("attributeGroup", ["ref", name]);
    }

    private void WriteAttribute(AttributeInfo attribute) =>
        Tag(
            "attribute",
            attribute.IsRequired ? ["name", attribute.Name, "use", "required"] : ["name", attribute.Name],
            () =>
            {
                WriteSummary($"{attribute.Summary} ({attribute.Kind})");
                if (attribute.Choices.Count == 0)
                    return;

                // Any text is valid beside the choices, since it may be a binding or a path.
                Tag("simpleType", [], () =>
                    Tag("union", ["memberTypes", "xs:string"], () => WriteChoices(attribute.Choices))
                );
            }
        );

    private void WriteChoices(IReadOnlyList<string> choices) =>
        Tag("simpleType", [], () => Tag("restriction", ["base", "xs:string"], () =>
            {
                foreach (string choice in choices)
                    Tag("enumeration", ["value", choice]);
            }));

    private void WriteSummary(string summary) => Tag("annotation", [], () =>
        {
            // Text, even none, keeps the writer from indenting what is inside.
            _xml.WriteString("");
            Tag("documentation", [], () => _xml.WriteString(summary));
        });

    private void Tag(string name, string[] attributes, Action? content = null)
    {
        _xml.WriteStartElement("xs", name, Xs);
        for (int i = 0; i < attributes.Length; i += 2)
            _xml.WriteAttributeString(attributes[i], attributes[i + 1]);
        content?.Invoke();
        _xml.WriteEndElement();
    }
}
