using Toolkit.Markup;

namespace Toolkit.Tests.Markup;

public class HostileDataTests
{
    private static readonly DataValue[] Values =
    [
        -1,
        0,
        1e-300,
        1e300,
        -1e300,
        int.MaxValue,
        "",
        "\0\e[2J\ud800{data}",
        "../screen.xml",
        "numerals 99999",
        "2147483647 -2147483648",
        string.Join(',', Enumerable.Repeat("tiny", 2000)),
        DataValue.List(Enumerable.Range(0, 2000).Select(i => (DataValue)(i % 2 == 0 ? 1e308 : -1e308))),
        DataValue.Parse("""[[], [[1]], { "a": null }, "x"]"""),
        default,
    ];

    public static TheoryData<string> Elements => [.. WidgetCatalog.Default.Elements.Select(type => type.Name)];

    /// <summary>The tester throws whatever a widget throws as it is laid out or drawn.</summary>
    [Theory]
    [MemberData(nameof(Elements))]
    public void No_value_in_any_attribute_keeps_the_screen_from_going_on(string element)
    {
        WidgetCatalog catalog = WidgetCatalog.Default;
        IEnumerable<WidgetProperty> common = element is "Label" or "Column" ? [] : catalog.Find("Widget")!.Properties;
        string[] attributes =
        [
            .. catalog
                .PropertiesOf(catalog.Find(element)!)
                .Except(common)
                .Where(each => each.Role != PropertyRole.Fixed)
                .Select(each => each.Name),
        ];
        string bound = string.Join(' ', attributes.Select(name => $"{name}=\"{{data['{name}']}}\""));
        string required = element == "Table" ? "columns='a'" : "";
        using var shown = new Shown($"<Label name='well' text='{{data.well}}' /><{element} {bound} {required} />");
        foreach (string attribute in attributes)
        {
            foreach (DataValue value in Values)
            {
                shown.Set(DataValue.Record((attribute, value), ("well", attribute), ("visible", true)));
                shown.Tester.Advance(Seconds(0.05));
                Assert.Equal(attribute, shown.Get<Label>("well").Text);
            }
        }
    }
}
