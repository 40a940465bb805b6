namespace Oled;

internal static class PlayCommand
{
    private static readonly TimeSpan RawFrame = TimeSpan.FromSeconds(1 / 30.0);

    private enum Gamma
    {
        Linear,
        Srgb,
    }

    public static Command Create()
    {
        var file = new Argument<string>("FILE")
        {
            Description =
                "An animated GIF, PNG or WebP, or - for raw frames on standard input: a byte a pixel, row by row, 30 a second unless --fps is given.",
        };
        var loop = new Option<bool>("--loop") { Description = "Repeats a file until interrupted." };
        Option<string> gamma = PanelOptions.Text(
            "--gamma",
            "linear|srgb",
            "How raw frames code their grays. Video, as ffmpeg gives it, is srgb. The default is linear."
        );
        var command = new Command("play", "Plays an animation or raw video.") { file, loop, gamma };
        var reading = new ImageArguments(command);
        return Playback.Attach(command, (result, playback) =>
        {
            string path = result.GetRequiredValue(file);
            byte[] light = LightTable(PanelOptions.Value(result, gamma, PanelOptions.Name<Gamma>, Gamma.Linear), reading.Inverts(result));
            if (path == "-")
                return playback.RunAsync(() => PlayRaw(playback, light));
            SpriteAnimation animation = reading.LoadAnimation(result, path, playback);
            BlankImage.Warn(path, animation.Frames.Select(frame => frame.Sprite), diffused: null, playback, reading.Inverts(result));
            return playback.RunAsync(() => Play(playback, animation, result.GetValue(loop)));
        });
    }

    private static void Play(Playback playback, SpriteAnimation animation, bool loop)
    {
        var surface = new Surface(playback.Size.Width, playback.Size.Height);
        var canvas = new Canvas(surface, playback.Levels);
        do
        {
            foreach (AnimationFrame frame in animation.Frames)
            {
                canvas.Clear();
                ShowCommand.DrawCentered(canvas, frame.Sprite);
                playback.Show(surface.Pixels, frame.Duration);
            }
        } while (loop);
    }

    /// <summary>The light for each byte of a raw frame.</summary>
    private static byte[] LightTable(Gamma gamma, bool invert)
    {
        byte[] table = new byte[256];
        for (int gray = 0; gray < table.Length; gray++)
        {
            int light = gamma == Gamma.Srgb ? (Resampler.Linear[gray] + 128) / 257 : gray;
            table[gray] = (byte)(invert ? 255 - light : light);
        }
        return table;
    }

    private static void PlayRaw(Playback playback, byte[] light)
    {
        using Stream input = Console.OpenStandardInput();
        byte[] frame = new byte[playback.Size.Width * playback.Size.Height];
        for (long count = 0; ; count++)
        {
            // A read from a pipe cannot be cancelled, so a signal abandons it.
            int length = Task.Run(() => input.ReadAtLeast(frame, frame.Length, throwOnEndOfStream: false))
                .WaitAsync(playback.Interrupted)
                .GetAwaiter()
                .GetResult();
            if (length == 0 && count > 0)
                return;
            if (length < frame.Length)
            {
                string cause = length == 0 ? "Standard input is empty" : $"Frame {count + 1} is cut short: it has {length} of {frame.Length} bytes";
                throw new InvalidDataException(
                    $"{cause}. Send whole {playback.Size} frames, as ffmpeg does with -s {playback.Size} -f rawvideo -pix_fmt gray."
                );
            }
            for (int i = 0; i < frame.Length; i++)
                frame[i] = light[frame[i]];
            playback.Show(frame, RawFrame);
        }
    }
}
