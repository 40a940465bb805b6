namespace Oled;

internal static class ShowCommand
{
    public static Command Create()
    {
        var image = new Argument<string>("IMAGE") { Description = "A PNG, JPEG, BMP, WebP, GIF, PBM, PGM, PPM or XBM file." };
        var command = new Command("show", "Shows an image, scaled to fit.") { image };
        return Playback.Attach(
            command,
            (result, playback) =>
            {
                Sprite sprite = Sprite.Load(result.GetRequiredValue(image), playback.Size);
                if (playback.Arguments.Diffusion is { } method)
                    sprite = sprite.Diffuse(playback.Levels, method);
                return playback.ShowStillAsync(canvas => DrawCentered(canvas, sprite));
            },
            diffusion: true
        );
    }

    public static void DrawCentered(Canvas canvas, Sprite sprite) =>
        canvas.DrawSprite(sprite, (canvas.ClipBounds.Width - sprite.Width) / 2, (canvas.ClipBounds.Height - sprite.Height) / 2);
}
