using Gallery.Scenes;
using SkiaSharp;

namespace Pictures;

/// <summary>Animations of the gallery's scenes of game objects, on the five modules.</summary>
internal static class ScenePictures
{
    private static readonly TimeSpan FrameTime = TimeSpan.FromSeconds(1 / 15.0);

    public static void Make(string folder)
    {
        Save(Path.Combine(folder, "scenes-2d.webp"), seconds: 8, "platformer", "eyes", "game");
        Save(Path.Combine(folder, "scenes-3d.webp"), seconds: 3, "mesh", "wireframe", "starfield");
    }

    private static void Save(string path, double seconds, params string[] scenes)
    {
        ScreenTester[][] rows = [.. scenes.Select(name => Scene.Modules.Select(module => Start(name, module)).ToArray())];
        List<SKBitmap> frames = [];
        for (TimeSpan time = default; time.TotalSeconds < seconds; time += FrameTime)
        {
            var sheet = new Sheet(scale: 1);
            foreach ((string name, ScreenTester[] row) in scenes.Zip(rows))
                sheet.AddRow(row.Select(tester => Next(tester, caption: tester == row[0] ? name : "")));

            // The finished animation overwrites this.
            sheet.Save(path);
            frames.Add(SKBitmap.Decode(path));
        }

        // For lossless pictures, the quality is the effort spent.
        var options = new SKWebpEncoderOptions(SKWebpEncoderCompression.Lossless, quality: 60);
        using SKData? webp = SKWebpEncoder.EncodeAnimated([.. frames.Select(frame => new SKWebpEncoderFrame(frame, FrameTime))], options);
        File.WriteAllBytes(path, webp!.ToArray());
        foreach (IDisposable used in frames.Concat<IDisposable>(rows.SelectMany(row => row)))
            used.Dispose();
    }

    private static ScreenTester Start(string scene, OledModule module)
    {
        var tester = new ScreenTester(module);
        Scene.FromName(scene).Show(tester.Screen, live: false);
        return tester;
    }

    private static Sheet.Cell Next(ScreenTester tester, string caption)
    {
        tester.Advance(FrameTime);
        return new Sheet.Cell(caption, tester.Capture(), tester.Emulator.Module.Color);
    }
}
