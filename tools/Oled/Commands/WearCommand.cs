namespace Oled;

internal static class WearCommand
{
    public static Command Create()
    {
        var file = new Argument<string>("FILE") { Description = "A wear file that a program saved." };
        Option<string> output = PanelOptions.Text(
            "--output",
            "PNG",
            "Where the heat map goes. The default is the file's name with .png added, in the current folder."
        );
        Option<string> scale = PanelOptions.Text("--scale", "N", "The side of each pixel in the heat map. The default is 4.");
        var command = new Command("wear", "Prints a panel's recorded wear, and writes a heat map.") { file, output, scale };
        command.SetAction(result =>
        {
            string path = result.GetRequiredValue(file),
                map = result.GetValue(output) ?? $"{Path.GetFileName(path)}.png";
            if (Path.GetFullPath(map) == Path.GetFullPath(path))
                throw new ArgumentException("The heat map would overwrite the wear file. Give --output another name.");
            int side = PanelOptions.Number(result, scale, 1, 32) ?? 4;
            WearReport report = WearReport.Load(path);
            Print(report);
            try
            {
                report.SaveHeatMap(map, side);
            }
            catch (Exception error) when (error is IOException or UnauthorizedAccessException)
            {
                throw new IOException($"Cannot write the heat map: {error.Message} Choose another place with --output.", error);
            }
            Line("Heat map", map);
        });
        return command;
    }

    private static void Print(WearReport report)
    {
        PanelRating rating = report.Rating;
        Line("Module", $"{report.Module} ({report.Size})");
        Line("Time on", $"{report.OnTime.TotalHours:N1} h");
        Line("Most worn pixel", $"{report.PeakHours:N1} h");
        Line("Mean pixel", $"{report.MeanHours:N1} h");
        Line("Largest step", $"{report.LargestStepHours:N1} h between neighbours");
        Line(
            "Rated life",
            rating.LifeHours is { } life
                ? $"{life:N0} h to half of {rating.Luminance} cd/m2, with half of the pixels lit"
                : "not known for this module"
        );
        Line("Mean power", report.MeanPowerMilliwatts is { } power ? $"about {power:0.#} mW while on" : "not known for this module");
        Line("Note", $"pixel hours are estimates of time fully lit at contrast {rating.Contrast}");
    }

    private static void Line(string name, string value) => Console.WriteLine($"{name + ":",-17}{Cli.Printable(value)}");
}
