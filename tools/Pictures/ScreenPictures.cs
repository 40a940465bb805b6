using Gallery.Scenes;
using Microsoft.Extensions.Logging.Abstractions;
using StatusPanel;

namespace Pictures;

/// <summary>Pictures of the emulator's glass: the gallery, the controls, StatusPanel and the test card.</summary>
internal static class ScreenPictures
{
    public static void Make(string folder)
    {
        foreach ((int part, Scene[] scenes) in Scene.All.Chunk(5).Index())
        {
            Save(
                $"gallery-{part + 1}",
                2,
                scenes.Select(scene =>
                    Scene.Modules.Select(module => Shoot(scene.Name, module, 6.3, tester => scene.Show(tester.Screen, live: false)))
                )
            );
        }
        Save("controls", 2, Scene.Modules.Where((_, i) => i is 0 or 2).Append(Scene.Modules[4] with { Size = new(128, 64) }).Select(Controls));
        Save(
            "status-panel",
            2,
            Scene
                .Modules.Select(module =>
                    Enumerable.Range(0, 6).Select(page => Shoot(page == 0 ? module.Name : "", module, 1205 + 10 * page, Status))
                )
                .Transposed()
        );
        Save("test-card", 2, [Scene.Modules.Append(OledModule.FromName("sh1107-64x128")).Select(TestCard)]);

        void Save(string name, int scale, IEnumerable<IEnumerable<Sheet.Cell>> rows)
        {
            var sheet = new Sheet(scale);
            foreach (IEnumerable<Sheet.Cell> row in rows)
                sheet.AddRow(row);
            sheet.Save(Path.Combine(folder, $"{name}.png"));
        }
    }

    private static IEnumerable<IEnumerable<Sheet.Cell>> Transposed(this IEnumerable<IEnumerable<Sheet.Cell>> columns)
    {
        Sheet.Cell[][] cells = [.. columns.Select(column => column.ToArray())];
        return Enumerable.Range(0, cells[0].Length).Select(row => cells.Select(column => column[row]));
    }

    private static void Status(ScreenTester tester) =>
        StatusScreens.Build(tester.Screen, new SampleMachine(() => tester.Screen.Time.Time), new PanelSettings(), NullLogger.Instance);

    private static IEnumerable<Sheet.Cell> Controls(OledModule module)
    {
        const InputKey Next = InputKey.Next,
            Submit = InputKey.Submit;
        (string Caption, InputKey[] Keys)[] states =
        [
            ("editing", [Submit, InputKey.Previous, InputKey.Previous]),
            ("text, disabled", [Next, Next, Next, Next, Submit, Next, Submit, Next, Next, Next]),
            ("radio group", [Next, Next, Next, Next, Next, Submit, Next]),
            ("toast", [InputKey.Previous, InputKey.Previous, Submit]),
            ("dialog", [InputKey.Previous, Submit]),
        ];
        return states.Select(state => Shoot(state.Caption, module, 0.5, tester =>
            {
                Scene.FromName("settings").Show(tester.Screen, live: false);
                tester.Press(state.Keys);
            }));
    }

    private static Sheet.Cell TestCard(OledModule module)
    {
        var card = new Surface(module.Size.Width, module.Size.Height);
        Oled.TestCommand.DrawCard(new Canvas(card, module.Levels));
        return new(module.Name, Specimens.OnGlass(card, module, Dither.Bayer), module.Color);
    }

    /// <summary>With the default care's margin, but before its first shift.</summary>
    public static Sheet.Cell Shoot(string caption, OledModule module, double seconds, Action<ScreenTester> build)
    {
        using var tester = new ScreenTester(module, new() { Care = new CarePolicy { ShiftInterval = TimeSpan.FromDays(1) } });
        build(tester);
        tester.Advance(TimeSpan.FromSeconds(seconds));
        return new(caption, tester.Capture(), module.Color);
    }
}
