using Gallery.Scenes;
using Toolkit.Markup;

namespace Pictures;

/// <summary>Each example's pages on the five modules, with its sample data.</summary>
internal static class ExamplePictures
{
    public static void Make(string folder)
    {
        foreach (string example in Directory.GetDirectories("examples").Order())
        {
            var options = new ScreenFileOptions
            {
                AllowCommands = true,
                HotReload = false,
                Data = DataValue.Parse(File.ReadAllText(Path.Combine(example, "data.json"))),
            };
            using ScreenFile file = ScreenFile.Load(Path.Combine(example, "screen.xml"), options);
            var sheet = new Sheet(2);
            for (int page = 0; page < file.CreateView().Require<Carousel>().Children.Count; page++)
                sheet.AddRow(Scene.Modules.Select(module => Shoot(file, module, page)));
            sheet.Save(Path.Combine(folder, $"example-{Path.GetFileName(example)}.png"));
        }
    }

    private static Sheet.Cell Shoot(ScreenFile file, OledModule module, int page) =>
        ScreenPictures.Shoot(page == 0 ? module.Name : "", module, 1, tester =>
        {
            ScreenView view = tester.Root.Add(file.CreateView());
            view.Require<Carousel>().Index = page;

            // Sample data is one reading, so a chart that gathers its own is given a past that ends in it.
            foreach (Sparkline line in view.Query<Sparkline>().Where(line => line.Count == 1))
            {
                double last = line.Series[0].Values[0];
                line.SetValues([
                    .. Enumerable
                        .Range(0, 128)
                        .Reverse()
                        .Select(age => last * (1 - 0.6 * Math.Abs(Math.Sin(age / 23.0) * Math.Cos(age / 7.0)))),
                ]);
            }
        });
}
