using Toolkit.Scenes;

namespace Oled;

internal static class ShowCommand
{
    public static Command Create()
    {
        var image = new Argument<string>("IMAGE")
        {
            Description = "A PNG, JPEG, SVG, BMP, WebP, GIF, PNM, XBM or C array file, an STL or OBJ model, or - for standard input.",
        };
        var command = new Command("show", "Shows an image, scaled to fit, or a 3D model, turning.") { image };
        var reading = new ImageArguments(command);
        return Playback.Attach(
            command,
            (result, playback) =>
            {
                string path = result.GetRequiredValue(image);
                if (ModelScreen.Takes(path))
                {
                    Mesh mesh = Mesh.Load(path);
                    return playback.RunScreenAsync(screen => ModelScreen.Build(screen, mesh));
                }
                Sprite sprite = reading.LoadStill(result, path, playback);
                Sprite? diffused = playback.Arguments.Diffusion is { } method ? sprite.Diffuse(playback.Levels, method) : null;
                BlankImage.Warn(path, [sprite], diffused, playback, reading.Inverts(result));
                return playback.ShowStillAsync(canvas => DrawCentered(canvas, diffused ?? sprite));
            },
            diffusion: true
        );
    }

    public static void DrawCentered(Canvas canvas, Sprite sprite) =>
        canvas.DrawSprite(sprite, (canvas.ClipBounds.Width - sprite.Width) / 2, (canvas.ClipBounds.Height - sprite.Height) / 2);
}
