using Gallery.Scenes;
using SkiaSharp;

namespace Pictures;

/// <summary>Animations of the gallery's scenes: the README's, and those of game objects on the five modules.</summary>
internal static class ScenePictures
{
    private static readonly TimeSpan FrameTime = TimeSpan.FromSeconds(1 / 15.0);

    public static void Make(string folder)
    {
        OledModule yellow = OledModule.FromName("OEL9M0085-Y-E");
        OledModule white = OledModule.FromName("ssd1306-128x64");
        OledModule gray = OledModule.FromName("RGS15128128WR000") with { Size = new Size(128, 64) };
        Clip[] tour = [Captioned("system", yellow), Captioned("player", white), Captioned("platformer", yellow), Captioned("mesh", gray)];
        Save(Path.Combine(folder, "tour.webp"), seconds: 8, scale: 2, [tour]);
        Save(Path.Combine(folder, "scenes-2d.webp"), seconds: 8, scale: 1, OnEachModule("platformer", "eyes", "game"));
        Save(Path.Combine(folder, "scenes-3d.webp"), seconds: 3, scale: 1, OnEachModule("mesh", "wireframe", "starfield"));
    }

    private static Clip Captioned(string scene, OledModule module) => new(scene, module, caption: scene);

    private static Clip[][] OnEachModule(params string[] scenes) =>
        [.. scenes.Select(scene => Scene.Modules.Select((module, column) => new Clip(scene, module, column == 0 ? scene : "")).ToArray())];

    private static void Save(string path, double seconds, int scale, Clip[][] rows)
    {
        List<SKBitmap> frames = [];
        for (TimeSpan time = default; time.TotalSeconds < seconds; time += FrameTime)
        {
            var sheet = new Sheet(scale);
            foreach (Clip[] row in rows)
                sheet.AddRow(row.Select(clip => clip.Next()));
            frames.Add(sheet.Render());
        }

        // For lossless pictures, the quality is the effort spent.
        var options = new SKWebpEncoderOptions(SKWebpEncoderCompression.Lossless, quality: 60);
        using SKData? webp = SKWebpEncoder.EncodeAnimated([.. frames.Select(frame => new SKWebpEncoderFrame(frame, FrameTime))], options);
        File.WriteAllBytes(path, webp!.ToArray());
        foreach (IDisposable used in frames.Concat<IDisposable>(rows.SelectMany(row => row)))
            used.Dispose();
    }

    /// <summary>One scene, running on one module.</summary>
    private sealed class Clip : IDisposable
    {
        private readonly ScreenTester _tester;
        private readonly string _caption;

        public Clip(string scene, OledModule module, string caption)
        {
            _tester = new ScreenTester(module);
            _caption = caption;
            Scene.FromName(scene).Show(_tester.Screen, live: false);
        }

        public Sheet.Cell Next()
        {
            _tester.Advance(FrameTime);
            return new Sheet.Cell(_caption, _tester.Capture(), _tester.Emulator.Module.Color);
        }

        public void Dispose() => _tester.Dispose();
    }
}
