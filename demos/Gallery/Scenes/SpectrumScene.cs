using Toolkit.Widgets;

namespace Gallery.Scenes;

/// <summary>A spectrum of made-up music, with falling peaks.</summary>
internal static class SpectrumScene
{
    public static Widget Build(Stage stage)
    {
        var spectrum = new SpectrumView();
        double[] levels = new double[23];
        spectrum.Schedule.Every(TimeSpan.FromSeconds(1.0 / 30), () =>
        {
            double time = stage.Screen.Time.Time;
            double beat = 1 - 2 * time % 1 / 2;
            for (int band = 0; band < levels.Length; band++)
                levels[band] = beat * (1 - band / 36.0) * (0.65 + 0.2 * Math.Sin(band * 0.6 + 3 * time) + 0.15 * Math.Sin(band * 1.9 - 7 * time));
            spectrum.SetLevels(levels);
        });
        return spectrum;
    }
}
