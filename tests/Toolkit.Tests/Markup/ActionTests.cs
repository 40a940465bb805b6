using System.ComponentModel;
using Toolkit.Markup;
using static Toolkit.Core.InputKey;

namespace Toolkit.Tests.Markup;

public class ActionTests
{
    private static readonly ScreenFileOptions Commands = new() { AllowCommands = true };

    [Fact]
    public void A_control_and_a_model_follow_each_other_and_Cancel_undoes_the_steps()
    {
        var volume = new Observable<int>(5);
        using var shown = new Shown(
            """<NumberEditor value="{volume}" /><Label text="{volume}" />""",
            options: new() { Model = new ScreenModel().Add("volume", volume) }
        );
        shown.Tester.Press(Submit, Next, Next);
        shown.Tester.Advance(Seconds(0.1));
        Assert.Equal((7, "7"), (volume.Value, shown.Texts[0]));
        shown.Tester.Press(Cancel);
        Assert.Equal(5, volume.Value);
        volume.Value = 9;
        shown.Tester.Advance(Seconds(0.1));
        Assert.Equal(9, shown.Get<NumberEditor>().Value);
    }

    [Fact]
    public void A_choice_sets_an_enum_property_by_name_and_shows_what_the_model_made_of_it()
    {
        var model = new Planner();
        using var shown = new Shown(
            """<Choice options="Monday, Friday, Sunday" value="{day}" on-commit="true" />""",
            options: new() { Model = new ScreenModel().Add("day", model, () => model.Day, day => model.Day = day) }
        );
        shown.Tester.Press(Submit, Next);
        Assert.Equal(DayOfWeek.Monday, model.Day);
        shown.Tester.Press(Submit);
        Assert.Equal(DayOfWeek.Friday, model.Day);
        shown.Tester.Press(Submit, Next, Submit);
        Assert.Equal((DayOfWeek.Friday, 1), (model.Day, shown.Get<Choice>().Value));
    }

    [Fact]
    public void Settings_outlast_the_program()
    {
        const string Body = """
            <Setting name="fan" default="false" /><Setting name="wake" default="07:00" />
            <Template name="Switch" of=""><Toggle value="{of}" /></Template>
            <Switch of="{fan}" /><TimeEditor value="{wake}" /><Label text="{fan} {wake}" />
            """;
        using var folder = new Scratch();
        using (var settings = new StoredSettings(folder["s.json"]))
        using (var first = new Shown(Body, options: new() { Settings = settings }))
            first.Tester.Press(Submit, Next, Submit, Next, Submit, Submit);
        using var again = new StoredSettings(folder["s.json"]);
        using var second = new Shown(Body, options: new() { Settings = again });
        Assert.Equal(["true 08:00"], second.Texts);
    }

    [Fact]
    public void A_question_comes_first_and_a_double_press_declines_it()
    {
        var heater = new Observable<bool>(false);
        List<DataValue> calls = [];
        using var shown = new Shown(
            """<Toggle value="{heater}" confirm="Turn it {value ? 'on' : 'off'}?" call="heat" toast="Done" />""",
            options: new() { Model = new ScreenModel().Add("heater", heater).AddAction("heat", calls.Add) }
        );
        shown.Tester.Press(Submit);
        Assert.Equal("Turn it on?", shown.Tester.Screen.Overlays.Single().Require<Label>().Text);
        shown.Tester.Press(Submit);
        shown.Until(() => !shown.Get<Toggle>().Value);
        Assert.Equal((false, 0), (heater.Value, calls.Count));

        shown.Tester.Press(Submit, Next, Submit);
        shown.Until(() => shown.Tester.Screen.Overlays is [Toast]);
        Assert.Equal((true, true), (heater.Value, shown.Get<Toggle>().Value));
        Assert.Equal([true], calls.Select(value => value.ToBoolean()));
    }

    [Fact]
    public void A_command_gets_values_only_through_its_environment()
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "It needs a POSIX shell.");
        const string Hostile = "$(touch a); `touch b` '\" {data} \e[2J";
        using var shown = new Shown(
            """<Toggle run='printf "%s|%s|{data}" "$VALUE" "${NAME}" > out' toast="Done"><Env name="NAME" value="{data}" /></Toggle>""",
            options: Commands
        );
        shown.Set(Hostile);
        shown.Tester.Press(Submit);
        shown.Until(() => shown.Tester.Screen.Overlays is [Toast]);
        Assert.Equal($"true|{Hostile}|{{data}}", File.ReadAllText(shown.Folder["out"]));
        Assert.Equal(["out", "screen.xml"], Directory.GetFiles(shown.Folder.Folder).Select(Path.GetFileName).Order());
    }

    [Fact]
    public void A_command_that_fails_is_shown_and_logged_and_its_control_goes_back()
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "It needs a POSIX shell.");
        using var shown = new Shown("""<Toggle value="{data == 'ON'}" run="exit 3" />""", "OFF", Commands);
        shown.Tester.Press(Submit);
        shown.Until(() => shown.Tester.Screen.Overlays is [Toast]);
        Assert.False(shown.Get<Toggle>().Value);
        Assert.Matches("screen.xml:2:2: .*3", Assert.Single(shown.Log.Lines));
    }

    [Fact]
    public void A_call_that_throws_is_a_step_that_fails()
    {
        var model = new ScreenModel().AddAction("heat", _ => throw new IOException("The relay is away."));
        using var shown = new Shown("""<Toggle value="{data == 'ON'}" call="heat" toast="Done" />""", "OFF", new() { Model = model });

        // The tester throws what the screen reports.
        Assert.Throws<IOException>(() => shown.Tester.Press(Submit));
        Assert.Equal(("The relay is away.", false), (shown.Toast, shown.Get<Toggle>().Value));
    }

    [Theory]
    [InlineData("exit 0", true, "Done")]
    [InlineData("exit 0", false, "Done")]
    [InlineData("exit 3", true, "The command ended with status 3.")]
    [InlineData("exit 3", false, "The command ended with status 3.")]
    public void An_action_that_outlasts_its_control_still_tells_how_it_ended(string end, bool reloads, string toast)
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "It needs a POSIX shell.");
        string body = $$"""
            <Repeat items="{data}">
              <ScreenStack><Toggle run="until [ -e go ]; do sleep 0.01; done; {{end}}" toast="Done" open="p" /></ScreenStack>
            </Repeat>
            <Page name="p"><Label text="page" /></Page>
            """;
        using var shown = new Shown(body, "[1]", Commands);
        shown.Tester.Press(Submit);
        if (reloads)
            shown.Edit(body);
        else
            shown.SetJson("[]");
        shown.Folder.Write("go", "");
        shown.Until(() => shown.Toast is not null);
        Assert.Equal(toast, shown.Toast);
    }

    [Fact]
    public void A_page_outlasts_the_repeated_item_in_which_it_was_open()
    {
        using var shown = new Shown(
            """<Repeat items="{data}"><ScreenStack><Button open="p" /></ScreenStack></Repeat><Page name="p"><Label text="page" /></Page>""",
            "[1]"
        );
        shown.Tester.Press(Submit);
        shown.SetJson("[]");
        shown.SetJson("[1]");
        shown.Tester.Press(Submit);
        shown.Tester.Advance(Seconds(1));
        Assert.Equal(["page"], shown.Texts);
    }

    [Fact]
    public void A_control_publishes_a_message_through_a_real_broker()
    {
        Mosquitto.Require();
        using var folder = new Scratch();
        using var broker = new Mosquitto(folder);
        using var shown = new Shown(
            $$"""
            <Mqtt name="lamp" host="127.0.0.1" port="{{broker.Port}}" topic="home/lamp" />
            <Toggle publish="lamp" topic="home/lamp" payload="{value ? 'ON' : 'OFF'} {data}" retain="true" />
            <Label text="{lamp}" />
            """,
            "#/{x}"
        );
        shown.Tester.Press(Submit);
        shown.Until(() => shown.Texts is ["ON #/{x}"] || !shown.Log.Lines.IsEmpty);
        Assert.Empty(shown.Log.Lines);
    }

    [Fact]
    public void Controls_open_pages_go_back_and_turn_a_carousel()
    {
        using var shown = new Shown(
            """
            <Carousel><Button open="More" /><Label name="end" /></Carousel>
            <Page name="more"><Button name="back" back="true" /><Button open="end" /></Page>
            """
        );
        Button back = shown.View.Find<Button>("back")!;
        shown.View.Query<Button>()[0].Focus();
        Press(Submit);
        Assert.True(back.IsFocused);
        Press(Submit);
        Assert.Null(back.Screen);
        Press(Submit, Next, Submit);
        Assert.Equal(1, shown.Get<Carousel>().Index);

        void Press(params InputKey[] keys)
        {
            shown.Tester.Press(keys);
            shown.Tester.Advance(Seconds(1));
        }
    }

    [Fact]
    public void An_alert_wakes_the_panel_once_each_time_that_its_condition_comes_true()
    {
        const string Body = """<Alert when="{data > 80}" text="Hot: {data}" /><Label />""";
        using var shown = new Shown(Body, "20");
        Screen screen = shown.Tester.Screen;
        screen.Care.Sleep();
        shown.Tester.Advance(Seconds(1));
        Assert.False(shown.Tester.Emulator.IsOn);
        shown.Set(85);
        shown.Set(86);
        shown.Tester.Advance(Seconds(1));
        Assert.True(shown.Tester.Emulator.IsOn);
        Assert.Equal("Hot: 86", screen.Overlays.Single().Require<Label>().Text);

        shown.Tester.Press(Submit);
        shown.Set(87);
        shown.Edit(Body);
        Assert.Empty(screen.Overlays);
        shown.Set(20);
        shown.Set(90);
        shown.Edit(Body);
        Assert.Single(screen.Overlays);
        shown.Set(20);
        Assert.Empty(screen.Overlays);
    }

    private sealed class Planner : INotifyPropertyChanged
    {
        public event PropertyChangedEventHandler? PropertyChanged;

        /// <summary>It refuses Sunday.</summary>
        public DayOfWeek Day
        {
            get;
            set
            {
                field = value == DayOfWeek.Sunday ? field : value;
                PropertyChanged?.Invoke(this, new(nameof(Day)));
            }
        } = DayOfWeek.Monday;
    }
}
