using Gallery.Scenes;

namespace Toolkit.Benchmarks;

/// <summary>What each gallery scene costs on I2C at 400 kHz. It counts bytes, so it is the same on every machine.</summary>
internal static class BusTable
{
    public static int Print()
    {
        // The OEL9M0085 has no I2C, so the common board with the same glass stands in.
        OledModule[] modules = [OledModule.FromName("sh1106-128x64"), .. Scene.Modules.Skip(1)];
        Row("Scene", modules.Select(module => $"{module.Controller.ToString().ToUpperInvariant()} {module.Size}"));
        Row("---", modules.Select(_ => "---"));
        Row(
            "*a full frame*",
            modules.Select(module => Cell(BusCost.I2c(400_000).Stats(module.Size.Width * module.Size.Height / (module.Levels == 2 ? 8 : 2), 1), 1))
        );
        foreach (Scene scene in Scene.All)
            Row(scene.Name, modules.Select(module => Measure(scene, module)));
        return 0;
    }

    private static string Measure(Scene scene, OledModule module)
    {
        using var tester = new ScreenTester(module, new() { Refresh = TimeSpan.Zero });
        scene.Show(tester.Screen, live: false);
        tester.Advance(TimeSpan.FromSeconds(1));
        (TransferStats total, int frames) = (default, 0);
        tester.Display.FrameSent += sent => (total, frames) = (total + sent, frames + (sent.Bytes > 0 ? 1 : 0));
        for (int second = 0; second < 20; second++)
        {
            // These two move only for input.
            if (scene.Name is "settings" or "typography")
                tester.Press(InputKey.Cycle);
            tester.Advance(TimeSpan.FromSeconds(1));
        }
        return frames == 0 ? "still" : Cell(total, frames);
    }

    private static string Cell(TransferStats total, int frames) => $"{total.Bytes / frames} B, {frames / total.BusTime.TotalSeconds:0} fps";

    private static void Row(string name, IEnumerable<string> cells) => Console.WriteLine($"| {name} | {string.Join(" | ", cells)} |");
}
