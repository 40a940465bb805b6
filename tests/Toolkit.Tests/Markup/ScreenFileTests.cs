using Toolkit.Markup;

namespace Toolkit.Tests.Markup;

public class ScreenFileTests
{
    [Theory]
    [MemberData(nameof(FiveModules), MemberType = typeof(Shorthand))]
    [Trait(FieldReport, "40 https://github.com/esphome/feature-requests/issues/1472")]
    public void A_file_draws_the_pixels_of_the_same_screen_in_code(string module)
    {
        using var shown = new Shown(
            """
            <Style>.alarm { background: 255; foreground: 0 }</Style>
            <Column gap="1">
              <StatusBar title="{data.host}"><DigitalClock /></StatusBar>
              <Row gap="2"><Label>CPU</Label><ProgressBar grow="1" value="{data.cpu}" maximum="100" /></Row>
              <Label text="{data.heat / 1000:F1} °C" class="{(data.heat > 70000 ? 'alarm' : '')}" />
              <Spacer />
            </Column>
            """,
            """{ "host": "nas", "cpu": 40, "heat": 71500 }""",
            module: module
        );
        using var code = new ScreenTester(module);
        code.Root.Add(
            new Column(gap: 1)
            {
                new StatusBar("nas") { new DigitalClock() },
                new Row(gap: 2)
                {
                    new Label("CPU"),
                    new ProgressBar
                    {
                        Grow = 1,
                        Value = 40,
                        Maximum = 100,
                    },
                },
                new Label("71.5 °C") { Background = 255, Foreground = 0 },
                new Spacer(),
            }
        );
        AssertSame(code.Capture(), shown.Tester.Capture());
    }

    [Fact]
    public void A_repeat_grows_and_shrinks_between_its_neighbours_and_keeps_the_focus()
    {
        using var shown = new Shown(
            """
            <Label text="first" />
            <Repeat items="{data}" as="row"><Button text="{index}{row.name}" /><Repeat items="{row.tags}"><Label text="{item}" /></Repeat></Repeat>
            <Label text="last" />
            """,
            """[{ "name": "a" }, { "name": "b", "tags": [1] }]"""
        );
        Button second = shown.View.Query<Button>()[1];
        second.Focus();
        shown.SetJson("""[{ "name": "x", "tags": [7, 8] }, { "name": "y" }, { "name": "z", "tags": [9] }]""");
        Assert.Equal(["first", "0x", "7", "8", "1y", "2z", "9", "last"], Rows());
        Assert.True(second.IsFocused);
        shown.SetJson("[]");
        Assert.Equal(["first", "last"], Rows());

        IEnumerable<string> Rows() =>
            shown.View.Query<Widget>().Select(each => (each as Label)?.Text ?? (each as Button)?.Text).OfType<string>();
    }

    [Fact]
    public void A_list_past_the_limit_is_refused_once_and_a_limit_takes_its_start()
    {
        using var shown = new Shown(
            """<Repeat items="{data}" limit="2"><Label text="{item}" /></Repeat><Row><Repeat items="{data}"><Spacer /></Repeat></Row>"""
        );
        shown.Set(DataValue.List(Enumerable.Range(0, 1001).Select(number => (DataValue)number)));
        shown.Set(DataValue.List(Enumerable.Range(5, 5000).Select(number => (DataValue)number)));
        Assert.Equal(["5", "6"], shown.Texts);
        Assert.True(shown.Get<Row>() is { IsStale: true, Children: [] });
        Assert.Contains("limit of 1000 items", Assert.Single(shown.Log.Lines));
    }

    [Fact]
    public void A_template_takes_parameters_children_and_further_attributes()
    {
        using var shown = new Shown(
            """
            <Template name="Card" title="none" top="10">
              <Column class="card"><Label text="{title}" /><Slider maximum="{top}" /><Content /></Column>
            </Template>
            <Let name="title" value="outer {data}" />
            <card TOP="50" name="one" class="big" grow="2"><Label text="{title}" /></card>
            <Card title="{data + 1}" />
            """,
            "4"
        );
        Assert.Equal(["none", "outer 4", "5"], shown.Texts);
        Assert.Equal([50.0, 10.0], shown.View.Query<Slider>().Select(slider => slider.Maximum));
        Assert.True(shown.Get<Column>("one") is { Classes: "card big", Grow: 2 });
    }

    [Fact]
    public void An_include_brings_widgets_and_declarations_with_paths_from_its_own_folder()
    {
        using var shown = new Shown(
            """<Row><Include path="parts/row.xml" /></Row><Include path="parts/row.xml" /><Tag />""",
            prepare: folder =>
            {
                folder.Write("parts/row.css", "Label { width: 9 }");
                folder.Write(
                    "parts/row.xml",
                    Shown.Wrap(
                        """<Style path="row.css" /><Template name="Tag"><Label text="tag" /></Template><Label text="in" />"""
                    )
                );
            }
        );
        Assert.Equal(["in", "in", "tag"], shown.Texts);
        Assert.Equal(9, shown.Get<Label>().Width);
    }

    [Fact]
    public void Charts_and_logs_take_every_reading_and_lists_make_rows()
    {
        var line = new Observable<double>(1);
        using var shown = new Shown(
            """
            <LineChart series="In, Out" value="{line}, {line * 2}" /><LogView line="got {line}" />
            <Table columns="Disk, Size" items="{data}" as="disk" cells="{disk.path}, {bytes(disk.size)}" />
            <ListView items="{data}" cells="{item.path}" selected-index="1" />
            """,
            """[{ "path": "a,b", "size": 2048 }, { "path": "c" }]""",
            new() { Model = new ScreenModel().Add("line", line) }
        );
        line.Value = 2;
        line.Value = 3;
        shown.Tester.Advance(TimeSpan.Zero);
        Assert.Equal([2.0, 4.0, 6.0], shown.Get<LineChart>().Series[1].Values.ToArray());
        Assert.Equal(3, shown.Get<LogView>().Count);
        Table table = shown.Get<Table>();
        Assert.Equal(["a,b", "2.0 KB", "c", "--"], [table[0, 0], table[0, 1], table[1, 0], table[1, 1]]);
        Assert.True(shown.Get<ListView>() is { Count: 2, SelectedIndex: 1 });
    }

    [Fact]
    public void Hiding_a_submenu_hides_the_row_that_opens_it()
    {
        using var shown = new Shown("""<Menu><Menu title="More" visible="{data}" /></Menu>""", "false");
        Button row = shown.View.Query<Button>().Single(button => button.Text == "More");
        Assert.False(row.Visible);
        shown.Set("ON");
        Assert.True(row.Visible);
    }

    [Fact]
    public void A_template_hides_a_built_in_element_of_its_name()
    {
        using var shown = new Shown(
            """<Template name="Label" text=""><Label text="[{text}]" /></Template><Template name="File"><Label>f</Label></Template><File />"""
        );
        Assert.Equal(["[f]"], shown.Texts);
    }

    [Fact]
    public void The_clock_turns_on_the_second()
    {
        using var shown = new Shown("""<Label text="{now:HH:mm:ss}" />""");
        shown.Tester.Advance(Seconds(2));
        Assert.Equal(["10:09:32"], shown.Texts);
    }

    [Theory]
    [InlineData("{data} {{x}} {1 + 1}")]
    [InlineData("<Label text=\"x\" /> &amp; ]]>")]
    [InlineData("$(touch x); `id` '\"")]
    [InlineData("\e[2J\e]0;title\a")]
    public void Data_stays_data(string text)
    {
        using var shown = new Shown(
            """<Label text="{data}" /><Label text="[{data}]" /><Choice options="a, {data}" /><Icon sprite="{data}" />"""
        );
        shown.Set(text);
        Assert.Equal([text, $"[{text}]"], shown.Texts);
        Assert.Equal(["a", text], shown.Get<Choice>().Options);
        Assert.DoesNotContain(Assert.Single(shown.Log.Lines), char.IsControl);
    }

    [Fact]
    public void Data_names_a_built_in_icon_but_never_a_file()
    {
        using var shown = new Shown(
            """<Icon sprite="{data}" /><Icon name="file" sprite="dot.pbm" />""",
            "\"arrow-up\"",
            prepare: folder => folder.Write("dot.pbm", "P1 1 1 0\n")
        );
        Assert.Same(Icons.ArrowUp, shown.Get<Icon>().Sprite);
        Assert.Equal(new Size(1, 1), shown.Get<Icon>("file").Sprite?.Size);
        shown.Set(shown.Folder["dot.pbm"]);
        Assert.True(shown.Get<Icon>().IsStale);
        Assert.Contains("Data cannot name a file", Assert.Single(shown.Log.Lines));
    }

    [Fact]
    public void A_drawing_takes_its_size_and_has_hard_edges()
    {
        const string Disc =
            """<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 10 10"><circle cx="5" cy="5" r="4" /></svg>""";
        using var shown = new Shown("""<Icon sprite="a.svg 24" />""", module: FourBit, prepare: folder =>
            folder.Write("a.svg", Disc)
        );
        Assert.Equal(new Size(24, 24), shown.Get<Icon>().Sprite?.Size);
        Assert.Equal([0, 255], shown.Tester.Capture().Pixels.ToArray().Distinct().Order().Select(gray => (int)gray));
    }

    [Fact]
    public void A_program_registers_a_widget_that_inherits_attributes_and_takes_styles()
    {
        WidgetCatalog widgets = WidgetCatalog.Default.With(
            new WidgetType<Fan>("Fan", "A fan.", () => new Fan()).Property<Axis?>("SpinAxis", "Its axis.", (fan, axis) =>
                fan.SpinAxis = axis
            )
        );
        using var shown = new Shown(
            """<Style>Fan { width: 12 }</Style><fan spin-axis="vertical" value="{data}" />""",
            "0.5",
            new() { Widgets = widgets }
        );
        Assert.True(shown.Get<Fan>() is { SpinAxis: Axis.Vertical, Value: 0.5, Width: 12 });
        Assert.Contains("name=\"spin-axis\"", widgets.ToSchema());
    }

    private sealed class Fan : RangeWidget
    {
        public Axis? SpinAxis { get; set; }
    }
}
