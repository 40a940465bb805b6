using Gallery.Scenes;

namespace Pictures;

/// <summary>The built-in type, with each proportional font beside the fixed-width one of its line, and the other scripts.</summary>
internal static class TypeSpecimens
{
    private const string Sample = "Mem 40% Wi-Fi Il1 O0 Åéñ Жук";
    private const int Width = 200;

    public static void Make(string folder)
    {
        var fonts = new Sheet(3);
        fonts.AddRow([Specimen(Font.Tiny), Specimen(Font.SansSmall, Font.SansSmallBold)]);
        fonts.AddRow([Specimen(Font.Normal, Font.Proportional), Specimen(Font.Sans, Font.SansBold)]);
        fonts.AddRow([Specimen(Font.Bold), Specimen(Font.SansLarge, Font.SansLargeBold)]);
        fonts.AddRow([
            Cell("Large, Clock", height: 56, levels: 2, canvas =>
            {
                canvas.DrawText("12:48 -3.5°C", 0, 0, Font.Large);
                canvas.DrawText("12:48 -3.5°C", 0, 22, Font.Clock);
            }),
            Cell("Numerals(50), at 16 levels", height: 56, levels: 16, canvas => canvas.DrawText("-21.5°C", 0, 3, Font.Numerals(50))),
        ]);
        fonts.AddRow([IconSheet("Icons", icon => icon), IconSheet("Icons.Large", Icons.Large)]);
        fonts.Save(Path.Combine(folder, "fonts.png"));

        var languages = new Sheet(3);
        languages.AddRow([Languages("OEL9M1007-Y-E"), Languages("ssd1327-128x128")]);
        languages.Save(Path.Combine(folder, "languages.png"));
    }

    private static Sheet.Cell Specimen(params Font[] fonts) =>
        Cell(string.Join(", ", fonts.Select(PropertyName)), fonts.Sum(font => font.LineHeight + 1), levels: 2, canvas =>
        {
            foreach ((int row, Font font) in fonts.Index())
                canvas.DrawText(Sample, 0, row * (font.LineHeight + 1), font);
        });

    private static string PropertyName(Font font) => string.Concat(font.Name.Split('-').Select(word => char.ToUpperInvariant(word[0]) + word[1..]));

    private static Sheet.Cell IconSheet(string caption, Func<Sprite, Sprite> form) =>
        Cell(caption, height: 76, levels: 2, canvas =>
        {
            foreach ((int index, Sprite icon) in typeof(Icons).GetProperties().Select(icon => (Sprite)icon.GetValue(null)!).Index())
                canvas.DrawStencil(form(icon), 2 + index % 11 * 18, 1 + index / 11 * 19);
        });

    private static Sheet.Cell Languages(string module)
    {
        using var tester = new ScreenTester(module);
        Scene.FromName("languages").Show(tester.Screen, live: false);
        return new Sheet.Cell($"{tester.Screen.Levels} levels", tester.Capture());
    }

    private static Sheet.Cell Cell(string caption, int height, int levels, Action<Canvas> draw) =>
        Specimens.Cell(caption, new Size(Width, height), levels, draw);
}
