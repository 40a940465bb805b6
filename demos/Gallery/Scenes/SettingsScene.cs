using Toolkit.Core;
using Toolkit.Widgets;

namespace Gallery.Scenes;

/// <summary>A settings menu with every kind of control.</summary>
internal static class SettingsScene
{
    public static Widget Build(Stage stage)
    {
        PanelCare panel = stage.Screen.Care;
        return new Menu("Settings")
        {
            new Slider("Light", 0.05, 1, panel.Brightness, level => panel.Brightness = level),
            new Toggle("Invert", panel.Inverted, on => panel.Inverted = on),
            new NumberEditor("Target", 5, 30, 21.5) { Step = 0.5, Format = "0.0°" },
            new Choice("Fan", ["Off", "Quiet", "Auto", "Full"], 2),
            new Menu("Network")
            {
                new Toggle("Wi-Fi", true),
                new TextEntry("Name", "nas-01"),
                new Toggle("VPN") { Enabled = false },
            },
            new Menu("Units") { new RadioGroup(["Celsius", "Fahrenheit", "Kelvin"]) },
            new Button("Save", () => new Toast("Saved").Show(stage.Screen)),
            new Button("Reset", async () =>
            {
                if (await new Dialog("Reset all?", "No", "Yes").ShowAsync(stage.Screen) == 1)
                    Scene.FromName("settings").Show(stage.Screen, stage.Live);
            }),
        };
    }
}
