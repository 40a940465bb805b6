using OledAppliance;

namespace Pictures;

/// <summary>The screens of the template oled-appliance.</summary>
internal static class AppliancePicture
{
    private const int Readings = 80;

    private static readonly OledModule Module = OledModule.FromName("ssd1306-128x64");

    public static void Make(string folder)
    {
        var sheet = new Sheet(2);
        sheet.AddRow([ScreenPictures.Shoot("home", Module, 0.5, Home), ScreenPictures.Shoot("after a press", Module, 0.5, Menu)]);
        sheet.Save(Path.Combine(folder, "appliance.png"));
    }

    private static void Home(ScreenTester tester)
    {
        var settings = new StoredSettings(path: null);
        var thermostat = new ThermostatModel(settings);
        Screens.Build(tester.Screen, thermostat, settings);
        for (int i = 0; i < Readings; i++)
        {
            thermostat.Report(19 + i / 50.0 + Math.Sin(i / 5.0) / 4);
            tester.Advance(TimeSpan.FromSeconds(1));
        }
    }

    private static void Menu(ScreenTester tester)
    {
        Home(tester);
        tester.Press(InputKey.Submit);
    }
}
