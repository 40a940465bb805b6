using Gallery.Scenes;
using Toolkit.CommandLine;
using Toolkit.Devices;
using Toolkit.Hosting;
using Toolkit.Simulator;
using Toolkit.Widgets;

namespace Gallery;

/// <summary>Runs a scene in real time: on one panel, or on five in the browser.</summary>
internal static class LiveRun
{
    public static async Task RunAsync(PanelArguments arguments, Scene scene)
    {
        string bus = arguments.Bus ?? "sim";
        bool several = arguments.Module is null && bus.StartsWith("sim", StringComparison.OrdinalIgnoreCase);
        if (several && arguments.Options.WearFile is not null)
            throw new ArgumentException("A wear file belongs to one panel. Add --module NAME.");

        // At --fps 0 each frame waits for the bus, so none is dropped.
        DisplayAppOptions options = arguments.Options with { Synchronous = arguments.Fps == 0 };
        List<DisplayApp> apps = [];
        try
        {
            foreach (OledModule module in several ? Scene.Modules : [PanelChoice.ModuleOn(arguments.Module, bus, Scene.Modules[0])])
                apps.Add(DisplayApp.Create(module, bus, options));
            Show(apps, scene);

            using var hold = new CancellationTokenSource(arguments.HoldOrForever);
            await Task.WhenAll(apps.Select(app => app.RunAsync(hold.Token)));
        }
        finally
        {
            foreach (DisplayApp app in apps)
                await app.DisposeAsync();
        }
    }

    /// <summary>Shows a scene on apps that are not running yet, and gives their page, if they have one, a picker for the others.</summary>
    public static void Show(IReadOnlyList<DisplayApp> apps, Scene scene)
    {
        foreach (DisplayApp app in apps)
            scene.Show(app.Screen, live: true);
        BrowserSimulator
            .SessionOf(apps[0])
            ?.SetPicker(new Picker("Scene", [.. Scene.All.Select(each => each.Name)], scene.Name, name =>
                {
                    foreach (Screen screen in apps.Select(app => app.Screen))
                    {
                        screen.Post(() => Scene.FromName(name).Show(screen, live: true));
                        screen.Care.Wake();
                    }
                }));
    }
}
