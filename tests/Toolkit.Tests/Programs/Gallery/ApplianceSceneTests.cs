using Gallery.Scenes;
using Microsoft.Extensions.Logging.Abstractions;
using StatusPanel;
using static Toolkit.Core.InputKey;

namespace Toolkit.Tests.Programs;

/// <summary>Whole appliances, worked by turning and pressing alone.</summary>
public class ApplianceSceneTests
{
    [Theory]
    [MemberData(nameof(FiveModules), MemberType = typeof(Shorthand))]
    public void The_thermostat_takes_a_set_point_and_follows_its_schedule(string module)
    {
        using var tester = new ScreenTester(module);
        Scene.FromName("thermostat").Show(tester.Screen, live: false);
        LineChart history = tester.Root.Require<LineChart>();
        Work(tester, Submit, Next, Submit);
        Assert.Equal(21.5, history.SetPoint);

        for (int turns = 0; tester.Screen.Focused is not TimeEditor { Text: "Night" }; turns++)
        {
            Assert.InRange(turns, 0, 8);
            Work(tester, Next);
        }
        Work(tester, Submit, Previous, Submit, Submit);
        tester.SetWallClock(new DateTimeOffset(2026, 1, 1, 21, 0, 0, TimeSpan.Zero));
        tester.Advance(Seconds(2));
        Assert.Equal(17, history.SetPoint);
    }

    [Theory]
    [MemberData(nameof(FiveModules), MemberType = typeof(Shorthand))]
    public void A_network_is_joined_with_a_password_and_a_fixed_address(string module)
    {
        using var tester = new ScreenTester(module);
        Scene.FromName("wifi").Show(tester.Screen, live: false);
        Work(tester, Submit, Submit);
        tester.Press([.. Enumerable.Repeat(Submit, 16), Previous, Submit, Next, Submit]);
        Assert.Equal("eeeeeeee", tester.Root.Require<TextEntry>().Value);
        Work(tester, Next, Submit, Next, Submit, Submit, Submit, Submit, Next, Submit, Next, Next, Submit);
        Assert.Equal("On Home", tester.Root.Require<StatusBar>().Title);
        Assert.Contains(tester.Screen.Layers.Query<Label>(), label => label.Text == "192.0.2.18");
    }

    [Fact]
    public void StatusPanels_menu_choices_outlast_a_restart()
    {
        using var scratch = new Scratch();
        Run(tester => Work(tester, Submit, Submit, Previous, Submit, Next, Submit, Previous, Submit));
        Run(tester => Assert.Equal((0.9, TimeSpan.FromMinutes(5)), (tester.Screen.Care.Brightness, tester.Screen.Care.Policy.SleepAfter)));

        void Run(Action<ScreenTester> use)
        {
            using var stored = new StoredSettings(scratch["menu.json"], warning => Assert.Fail(warning));
            using var tester = new ScreenTester(OneBit, new() { Care = CarePolicy.Default });
            StatusScreens.Build(tester.Screen, new SampleMachine(() => 0), new PanelSettings(), NullLogger.Instance, stored);
            use(tester);
        }
    }

    [Fact, Trait(FieldReport, "41 davidmoten/word-wrap#4")]
    public void StatusPanels_address_is_whole_on_the_smallest_panel()
    {
        const string Address = "192.168.178.123";
        using var tester = new ScreenTester("OED042-7240W006-H16", new() { Care = CarePolicy.Default });
        var machine = new SampleMachine(() => 0) { Address = Address };
        StatusScreens.Build(tester.Screen, machine, new PanelSettings(), NullLogger.Instance);
        tester.Advance(Seconds(3));
        Assert.True(tester.Capture().Shows(Address, Font.SansSmall));
    }

    private static void Work(ScreenTester tester, params InputKey[] keys)
    {
        foreach (InputKey key in keys)
        {
            tester.Advance(Seconds(0.1));
            tester.Press(key);
        }
        tester.Advance(Seconds(0.5));
    }
}
