using Toolkit.Markup;

namespace Toolkit.Tests.Markup;

public class FormatTests
{
    [Theory]
    [InlineData("default")]
    [InlineData("sans")]
    public void A_fallback_font_reaches_the_theme_the_sheets_and_attributes(string theme)
    {
        const int Advance = 31;
        using var folder = new Scratch();
        folder.Write(
            "sun.bdf",
            "STARTFONT 2.1\nFONTBOUNDINGBOX 1 1 0 0\nCHARS 1\n"
                + $"STARTCHAR sun\nENCODING {(int)'日'}\nDWIDTH {Advance} 0\nBBX 1 1 0 0\nBITMAP\n80\nENDCHAR\nENDFONT\n"
        );
        string path = folder.Write(
            "screen.xml",
            $$"""
            <Screen theme="{{theme}}" fallback-font="sun.bdf">
              <Style>.loud { font: bold }</Style>
              <StatusBar title="a" /><Label /><Label class="loud" /><Label font="tiny" />
            </Screen>
            """
        );
        using var tester = new ScreenTester(OneBit);
        using ScreenFile file = ScreenFile.Load(path, new() { HotReload = false });
        ScreenView view = tester.Root.Add(file.CreateView());
        tester.Capture();
        Assert.Equal(
            [Advance, Advance, Advance, Advance],
            view.Query<Label>().Select(label => label.Font.Measure("日日").Width - label.Font.Measure("日").Width)
        );
    }

    [Fact]
    public void A_template_hides_a_declaration_of_its_name_in_an_included_file_too()
    {
        using var shown = new Shown(
            """
            <Label text="top" />
            <Column><Include path="a.xml" /><Include path="a.xml" /></Column>
            <Template name="Service" unit=""><Label text="{unit}" /></Template>
            """,
            prepare: folder =>
            {
                folder.Write("a.xml", Shown.Wrap("""<Service unit="{first}" /><Include path="b.xml" />"""));
                folder.Write("b.xml", Shown.Wrap("""<Let name="first" value="ssh" /><Service unit="cron" />"""));
            }
        );
        Assert.Equal(["top", "ssh", "cron", "ssh", "cron"], shown.Texts);
    }

    [Fact]
    public void Format_1_opens_whole()
    {
        DataValue data = DataValue.Parse(
            """
            { "heat": 71500, "load": "0.42 0.30", "dns": { "queries": { "blocked": 25 } }, "lamp": { "on": true }, "line": "up",
              "system": { "host": "nas", "uptime": 90000, "disks": [{ "path": "/", "free": 1536 }, { "path": "/a", "free": 0 }, {}] } }
            """
        );
        using var tester = new ScreenTester(OneBit);
        using ScreenFile file = OpenFixture("format-1.screen.xml", data, tester);
        ScreenView view = tester.Root.Add(file.CreateView());
        tester.Capture();

        Assert.Equal(
            ["nas", "{T}", " 71.5", "0: / 1.5 KB", "1: /a 0 B", "1d 1h 2.0 KB/s 3:07 1970 0.42 n/a --"],
            view.Require<Column>("main").Query<Label>().Select(label => label.Text)
        );
        Assert.Equal((byte)255, view.Require<Row>("hot").Background);
        Assert.Equal(new Thickness(3, 0), view.Require<Label>(className: "figure").Padding);
        Assert.Equal(Seconds(90), view.Require<Carousel>().Interval);
        Assert.Equal(new Thickness(2, 1), view.Require<Grid>().Padding);
        Assert.Equal(15, view.Require<Grid>().Children.Count);
        Assert.Equal([71.5], view.Require<LineChart>().Series[1].Values.ToArray());
        Assert.Equal(
            (70, 1, true),
            (view.Require<NumberEditor>().Value, view.Require<Choice>().Value, view.Require<Toggle>().Value)
        );
        Assert.Equal("1.5k", view.Find<Table>("table")?[0, 1]);
    }

    [Fact]
    public void Format_1_with_services_opens_whole()
    {
        DataValue data = DataValue.Parse(
            """
            { "devices": [{ "name": "a", "online": true, "size": 1 }, { "name": "b", "size": 3 }, { "name": "c", "online": true, "size": 2 }],
              "node": { "sent": 5 }, "ups": { "battery.charge": "98" }, "release": "1.10" }
            """
        );
        using var tester = new ScreenTester(OneBit);
        using ScreenFile file = OpenFixture("format-1-services.screen.xml", data, tester);
        ScreenView view = tester.Root.Add(file.CreateView());
        tester.Capture();

        Assert.Equal(["c \"c\"", "a \"a\"", "up -- 98 1.10"], view.Query<Label>().Select(label => label.Text));
        Assert.Equal("Pause", view.Require<Button>().Text);
    }

    private static ScreenFile OpenFixture(string name, DataValue data, ScreenTester tester)
    {
        var options = new ScreenFileOptions
        {
            Data = data,
            AllowCommands = true,
            HotReload = false,
            Clock = tester.Clock,
        };
        return ScreenFile.Load(Path.Combine(AppContext.BaseDirectory, "Fixtures", name), options);
    }
}
