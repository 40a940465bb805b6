using Toolkit.Devices;
using Toolkit.Widgets;

namespace Gallery.Scenes;

internal sealed record Scene(string Name, Func<Stage, Widget> Build)
{
    /// <summary>The five modules that have datasheets.</summary>
    public static readonly IReadOnlyList<OledModule> Modules = [.. OledModule.All.Where(module => module.Ratings.Count > 0)];

    public static readonly IReadOnlyList<Scene> All =
    [
        new("system", SystemScene.Build),
        new("settings", SettingsScene.Build),
        new("thermostat", ThermostatScene.Build),
        new("wifi", WifiScene.Build),
        new("editors", EditorsScene.Build),
        new("spectrum", SpectrumScene.Build),
        new("player", PlayerScene.Build),
        new("charts", ChartsScene.Build),
        new("gauges", GaugesScene.Build),
        new("clock", ClockScene.Build),
        new("log", LogScene.Build),
        new("list", ListScene.Build),
        new("typography", TypographyScene.Build),
        new("languages", LanguagesScene.Build),
        new("icons", IconsScene.Build),
        new("images", ImagesScene.Build),
        new("pairing", PairingScene.Build),
        new("transitions", TransitionsScene.Build),
        new("wireframe", MeshScene.BuildWireframe),
        new("game", GameScene.Build),
        new("platformer", PlatformerScene.Build),
        new("eyes", EyesScene.Build),
        new("mesh", MeshScene.BuildLit),
        new("starfield", StarfieldScene.Build),
    ];

    public static Scene FromName(string name) =>
        All.FirstOrDefault(scene => scene.Name.Equals(name, StringComparison.OrdinalIgnoreCase))
        ?? throw new ArgumentException($"Unknown scene '{name}'. Use one of: {string.Join(", ", All.Select(scene => scene.Name))}.");

    /// <summary>Replaces whatever the screen shows.</summary>
    /// <param name="screen">The screen.</param>
    /// <param name="live">Whether to read this machine, or to use sample readings that are the same every run.</param>
    public void Show(Screen screen, bool live)
    {
        foreach (Widget old in screen.Root)
            old.Destroy();
        screen.Theme = Theme.Sans(screen);
        screen.Root.Add(Build(new Stage(screen, live))).Grow = 1;
    }
}
