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

    /// <summary>Attributes that stand for a method or for a constructor's argument, or that belong to the binding.</summary>
    private static readonly string[] NotProperties =
    [
        "aligns",
        "capacity",
        "class",
        "columns",
        "direction",
        "items",
        "levels",
        "line",
        "on-commit",
        "text",
        "value",
        "values",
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
    public void Every_attribute_is_a_property()
    {
        IEnumerable<string> others =
            from type in WidgetCatalog.Default.Elements
            from attribute in WidgetCatalog.Default.PropertiesOf(type)
            where PropertyOf(type, attribute) is null
            select attribute.Name;
        Assert.Equal(NotProperties, others.Distinct().Order(StringComparer.Ordinal));
    }

    [Fact]
    public void Every_attribute_sets_the_property_of_its_name()
    {
        string[] samples = ["true", "false", "3", "7", "0.5", "2010", "3 7", "3.0.0.7", "03:07", "2010-03-07", "F1", "wifi", "bold"];
        List<string> deaf = [];
        foreach (WidgetType type in WidgetCatalog.Default.Elements)
        {
            foreach (WidgetProperty attribute in WidgetCatalog.Default.PropertiesOf(type))
            {
                IEnumerable<string> tried = attribute.Kind.Choices.Concat(samples);
                if (PropertyOf(type, attribute) is { } property && !tried.Any(sample => Changes(type, attribute, property, sample)))
                    deaf.Add($"{type.Name}.{attribute.Name}");
            }
        }

        // These need a file or something to point into, or change a list in place.
        Assert.Equal(
            "Carousel.index ImageView.animation ListView.selected-index Sparkline.series LineChart.series BarChart.series Choice.value",
            string.Join(' ', deaf)
        );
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

    private static PropertyInfo? PropertyOf(WidgetType type, WidgetProperty attribute) =>
        type.Type.GetProperties().FirstOrDefault(property => Spelling.Same(property.Name, attribute.Name));

    private static bool Changes(WidgetType type, WidgetProperty attribute, PropertyInfo property, string text)
    {
        var given = new FixedValues { ["columns"] = (string[])["a"], ["options"] = (string[])["a", "b", "3"] };
        Widget widget = type.Create!(given);
        object? before = property.GetValue(widget);
        try
        {
            object? value = attribute.Kind.Convert(text, null);
            given[attribute.Name] = value;
            widget = attribute.Role == PropertyRole.Fixed ? type.Create(given) : widget;
            attribute.Set(widget, value);
        }
        catch (Exception error) when (error is FormatException or ArgumentException)
        {
            return false;
        }
        return !Equals(before, property.GetValue(widget));
    }
}
