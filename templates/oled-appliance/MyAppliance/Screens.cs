namespace OledAppliance;

/// <summary>The home page and its menu. They need only a <see cref="Screen"/>, so a panel and a test both fit.</summary>
internal static class Screens
{
    private const double Dimmest = 0.1;

    private static readonly TimeSpan SampleInterval = TimeSpan.FromSeconds(1);

    public static void Build(Screen screen, ThermostatModel thermostat, StoredSettings settings)
    {
        screen.Theme = Theme.Sans(screen)
            .When(new ScreenQuery { MaxHeight = 48 }, Selector.Of<StatusBar>(), new Style { Visible = false })
            .When(new ScreenQuery { MaxWidth = 80 }, Selector.Of<Sparkline>(), new Style { Visible = false })
            .When(new ScreenQuery { MinHeight = 96 }, Selector.Of<Sparkline>(), new Style { Height = 28 });

        var history = new Sparkline { Grow = 1 };
        Column home = Home(thermostat, history);
        ScreenStack pages = screen.Root.Add(new ScreenStack(home));

        Observable<double> brightness = settings.Get("brightness", 1.0);
        var menu = new Menu("Settings")
        {
            new NumberEditor("Target", 5, 30) { Step = 0.5, Format = "0.0°" }.BindValue(thermostat.Target, onCommit: true),
            new Slider("Light", Dimmest, 1) { Step = 0.1 }.BindValue(brightness),
        };
        home.Input += input =>
        {
            input.Handled = input.Key == InputKey.Submit;
            if (input.Handled)
                pages.Push(menu);
        };

        // A covered page pauses, so what must go on under the menu belongs to the stack.
        pages.Schedule.Every(SampleInterval, () => history.Append(thermostat.Temperature.Value));
        pages.Bind(brightness, level => screen.Care.Brightness = Math.Clamp(level, Dimmest, 1));
    }

    private static Column Home(ThermostatModel thermostat, Sparkline history)
    {
        var temperature = new BigNumber { Format = "0.0", Unit = "°C", Grow = 1 };
        temperature.Bind(thermostat.Temperature, degrees => temperature.Value = degrees);

        var target = new Label { Name = "target" };
        target.Bind(thermostat.Target, degrees => target.SetText($"Set {degrees:0.0}°"));

        var heater = new Icon();
        heater.Bind(thermostat.IsHeating, on => heater.Sprite = on ? Icons.Sun : Icons.Check);

        var home = new Column(gap: 2)
        {
            new StatusBar("MyAppliance") { new DigitalClock() },
            temperature,
            new Row(gap: 3) { heater, target, history },
        };
        home.Focusable = true;
        return home;
    }
}
