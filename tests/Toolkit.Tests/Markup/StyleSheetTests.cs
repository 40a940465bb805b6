using Toolkit.Markup;

namespace Toolkit.Tests.Markup;

public class StyleSheetTests
{
    [Theory]
    [InlineData("Label { width: 5 }", "5 5 -")]
    [InlineData("* { width: 90 } .a.b { width: 5px }", "5 90 90")]
    [InlineData("#two { width: 7 } .a, Button { width: 5 }", "5 7 5")]
    [InlineData("Row Label { width: 5 } Screen > Label { width: 6 }", "- 5 -")]
    [InlineData("Row>.a { width: 5 } /* Label { width: 6 } */", "- 5 -")]
    [InlineData("Control:focus { width: 5 } Button:disabled { width: 6 }", "- - 5")]
    [InlineData("LABEL.A#TWO { WIDTH: 5PX; }", "- 5 -")]
    [InlineData(".b { width: var(--w) } Button { width: var(--no, 3) } :root { --v: 8; --w: var(--v) }", "8 - 3")]
    public void Selectors_reach_their_widgets(string sheet, string widths)
    {
        using var shown = new Shown(
            $"""<Style>{sheet}</Style><Label class="a B" /><Row><Label name="two" class="a" /></Row><Button />"""
        );
        shown.Get<Button>().Focus();
        Widget[] widgets = [.. shown.View.Query<Label>(), shown.Get<Button>()];
        Assert.Equal(widths, string.Join(' ', widgets.Select(widget => widget.Width is { } width ? $"{width}" : "-")));
    }

    [Theory]
    [InlineData("(max-height: 40px)", "OED042-7240W006-H16 VGM256032A0W04")]
    [InlineData("(min-depth: 4)", "RGS15128128WR000 VGM256032A0W04")]
    [InlineData("screen and (levels: 2) and (min-width: 96px)", "OEL9M0085-Y-E OEL9M1007-Y-E")]
    [InlineData("(min-aspect-ratio: 4/1), (width: 72)", "OED042-7240W006-H16 VGM256032A0W04")]
    [InlineData("(orientation: portrait)", "OEL9M1007-Y-E RGS15128128WR000")]
    public void A_media_query_picks_panels_for_rules_and_for_variables(string query, string expected)
    {
        Theme theme = StyleSheet.Parse(
            $$""":root { --side: 1 } Label { padding: 0 var(--side) } @media {{query}} { Label { height: 9 } :root { --side: 2 } }"""
        );
        List<string> picked = [];
        foreach (OledModule module in Gallery.Scenes.Scene.Modules)
        {
            using var tester = new ScreenTester(module);
            tester.Screen.Theme = tester.Screen.Theme.With(theme);
            Label label = tester.Root.Add(new Label());
            Assert.Equal(new Thickness(label.Height is null ? 1 : 2, 0), label.Padding);
            if (label.Height == 9)
                picked.Add(module.Name);
        }
        Assert.Equal(expected, string.Join(' ', picked.Order(StringComparer.Ordinal)));
    }

    [Fact]
    public void Values_are_spelled_as_in_CSS()
    {
        using var shown = new Shown(
            "<Style>Label { color: 50%; background: #fff; margin: 1 2 3 4; font: Bold; align-self: END }</Style><Label />"
        );
        Label label = shown.Get<Label>();
        Assert.True(label is { Foreground: 128, Background: 255, AlignSelf: Alignment.End });
        Assert.Equal(new Thickness(4, 1, 2, 3), label.Margin);
        Assert.Same(Font.Bold, label.Font);
    }

    [Theory]
    [InlineData("Lable { }", "1:1", "Did you mean 'Label'?")]
    [InlineData("Label:focsu { }", "1:7", "Did you mean 'focus'?")]
    [InlineData("Label {\n  widht: 3 }", "2:3", "Did you mean 'width'?")]
    [InlineData("Label { overflow: wrap }", "1:9", "as an attribute")]
    [InlineData("Label { width: 3\n height: 4 }", "1:16", "Put ; between")]
    [InlineData("Label { font: tiney }", "1:15", "Did you mean 'tiny'?")]
    [InlineData("Label { gap: var(--gpa) } :root { --gap: 1 }", "1:14", "Did you mean '--gap'?")]
    [InlineData(":root { --a: var(--a) var(--a) } Label { gap: var(--a) }", "1:47", "refers to itself")]
    [InlineData("@media (max-hieght: 4) { }", "1:9", "Did you mean 'max-height'?")]
    [InlineData("Label { width: 3", "1:1", "no end")]
    [InlineData("Label { } /* and", "1:11", "no end")]
    [InlineData("Label + Label { }", "1:7", "Expected a selector")]
    public void A_mistake_is_placed_and_explained(string sheet, string place, string cause)
    {
        string error = $"{Assert.Throws<MarkupException>(() => StyleSheet.Parse(sheet)).Errors.Single()}";
        Assert.StartsWith($"sheet:{place}: ", error);
        Assert.Contains(cause, error);
    }

    [Fact]
    public void A_damaged_sheet_compiles_or_gives_markup_errors()
    {
        string sheet =
            File.ReadAllText(Path.Combine(AppContext.BaseDirectory, "Examples", "common.css"))
            + "Row > #a:focus { font: bold; margin: 1 2 }";
        var random = new Random(2);
        for (int i = 0; i < 500; i++)
        {
            string damaged = sheet.Remove(random.Next(sheet.Length - 4), random.Next(4));
            damaged = damaged.Insert(random.Next(damaged.Length), $"{"{};:,>()'@#/*"[random.Next(13)]}");
            Assert.True(Record.Exception(() => StyleSheet.Parse(damaged)) is null or MarkupException, damaged);
        }
    }
}
