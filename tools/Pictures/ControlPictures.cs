using Gallery.Scenes;
using static Toolkit.Core.InputKey;

namespace Pictures;

/// <summary>The pictures on the manual's pages about controls and charts.</summary>
internal static class ControlPictures
{
    private static readonly OledModule[] Modules = [Scene.Modules[0], Scene.Modules[2], Scene.Modules[4] with { Size = new(128, 64) }];

    public static void Make(string folder)
    {
        Save(
            Path.Combine(folder, "editors.png"),
            ("table, rows", Play("editors")),
            ("list", Play("wifi", Next, Next)),
            ("keyboard", Play("wifi", Submit, Submit, Submit, Submit, Next, Submit, Next)),
            ("address", Play("wifi", Submit, Next, Submit, Next, Submit, Submit, Submit))
        );
        Save(Path.Combine(folder, "charts.png"), ("two series", Play("thermostat", Next)), ("bars", Bars), ("spectrum", Play("spectrum")));
    }

    private static void Bars(ScreenTester tester) =>
        tester.Root.Add(new BarChart { Labels = ["M", "T", "W", "T", "F", "S", "S"] }).SetValues(4, 7, 2, -3, -5, 1, 6);

    private static Action<ScreenTester> Play(string scene, params InputKey[] keys) =>
        tester =>
        {
            Scene.FromName(scene).Show(tester.Screen, live: false);
            tester.Advance(TimeSpan.FromSeconds(4));
            tester.Press(keys);
        };

    private static void Save(string path, params (string Caption, Action<ScreenTester> Build)[] columns)
    {
        var sheet = new Sheet(2);
        foreach (OledModule module in Modules)
            sheet.AddRow(columns.Select(column => ScreenPictures.Shoot(column.Caption, module, 0.5, column.Build)));
        sheet.Save(path);
    }
}
