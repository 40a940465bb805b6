using System.Reflection;
using System.Xml;
using System.Xml.Linq;
using System.Xml.Schema;
using Toolkit.Markup;

namespace Toolkit.Tests.Markup;

public class DescriptionTests
{
    /// <summary>Properties that markup gives in another way, or that only code has a use for.</summary>
    private static readonly string[] NotAttributes =
    [
        "Widget.Classes",
        "Widget.Theme",
        "Widget.Clip",
        "Widget.Concealed",
        "Carousel.CustomTransition",
        "ScreenStack.DestroyOnPop",
        "Table.Item",
    ];

    private static readonly Type[] PublicWidgets =
    [
        .. typeof(Widget)
            .Assembly.GetExportedTypes()
            .Where(type => type.IsAssignableTo(typeof(Widget)) && !type.IsGenericType),
    ];

    [Fact]
    public void Every_public_widget_is_described_under_its_own_name() =>
        Assert.Equal(
            "",
            string.Join(
                ' ',
                PublicWidgets.Where(type => WidgetCatalog.Default.Find(type.Name)?.Type != type).Select(type => type.Name)
            )
        );

    [Fact]
    public void Every_property_that_can_be_set_is_an_attribute()
    {
        IEnumerable<string> missing =
            from type in WidgetCatalog.Default.Elements
            from property in type.Type.GetProperties()
            where property.SetMethod is { IsPublic: true }
            where !WidgetCatalog.Default.PropertiesOf(type).Any(described => Spelling.Same(described.Name, property.Name))
            select $"{property.DeclaringType!.Name}.{property.Name}";
        Assert.Equal("", string.Join(' ', missing.Except(NotAttributes)));
    }

    [Fact]
    public void Every_style_property_font_and_icon_has_a_name()
    {
        Assert.All(typeof(Style).GetProperties(), property => Assert.NotNull(StyleProperty.Find(property.Name)));
        Assert.All(Statics<Font>(typeof(Font)), font =>
            Assert.Same(font.GetValue(null), BuiltInAssets.FindFont(font.Name))
        );
        Assert.All(Statics<Sprite>(typeof(Icons)), icon =>
            Assert.Same(icon.GetValue(null), BuiltInAssets.FindIcon(icon.Name))
        );

        static IEnumerable<PropertyInfo> Statics<T>(Type type) =>
            type.GetProperties(BindingFlags.Public | BindingFlags.Static)
                .Where(property => property.PropertyType == typeof(T));
    }

    [Fact]
    public void Every_element_draws_with_no_data()
    {
        foreach (WidgetType type in WidgetCatalog.Default.Elements)
        {
            IEnumerable<string> bound = WidgetCatalog
                .Default.PropertiesOf(type)
                .Where(property => property.Role != PropertyRole.Fixed && property.Name != "visible")
                .Select(property => $"{property.Name}='{{data}}'");
            using var shown = new Shown(
                $"<{type.Name} {string.Join(' ', bound)} {(type.Name == "Table" ? "columns='a'" : "")} />"
            );
            shown.Tester.Capture();
            Assert.Contains(shown.View.GetPositions().Keys, widget => widget.GetType() == type.Type);
            Assert.Empty(shown.Log.Lines);
        }
    }

    [Fact]
    public void The_manuals_reference_is_up_to_date() =>
        Assert.True(
            File.ReadAllText(Path.Combine(AppContext.BaseDirectory, "Manual", "screen-reference.md"))
                .ReplaceLineEndings("\n") == WidgetCatalog.Default.ToReference(),
            "Run: dotnet run --project tools/Oled -- schema --markdown > docs/screen-reference.md"
        );

    [Fact]
    public void The_schema_accepts_the_examples_and_finds_a_wrong_attribute()
    {
        var schemas = new XmlSchemaSet();
        schemas.Add(null, XmlReader.Create(new StringReader(WidgetCatalog.Default.ToSchema())));
        foreach (
            string path in Directory.GetFiles(
                Path.Combine(AppContext.BaseDirectory, "Examples"),
                "screen.xml",
                SearchOption.AllDirectories
            )
        )
            XDocument.Load(path).Validate(schemas, null);
        Assert.Throws<XmlSchemaValidationException>(() =>
            XDocument.Parse("<Screen><Row><Label txet='' /></Row></Screen>").Validate(schemas, null)
        );
    }
}
