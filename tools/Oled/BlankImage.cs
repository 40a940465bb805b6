namespace Oled;

/// <summary>Explains an image that leaves the panel dark, which would otherwise be taken for a fault in the wiring.</summary>
internal static class BlankImage
{
    /// <summary>Below this light, which is 50 in sRGB, a dither gives only stray dots.</summary>
    private const int Faint = 8;

    /// <param name="path">The file, for the message.</param>
    /// <param name="frames">The pictures before dithering.</param>
    /// <param name="diffused">The picture after error diffusion, where that is used.</param>
    /// <param name="playback">Gives the panel's levels and dither.</param>
    /// <param name="inverted">Whether --invert was given.</param>
    public static void Warn(string path, IEnumerable<Sprite> frames, Sprite? diffused, Playback playback, bool inverted)
    {
        bool rounds = diffused is null && playback.Arguments.Options.Dither == Dither.None;
        int least = rounds ? 128 / (playback.Levels - 1) + 1 : Faint;
        if (frames.Any(frame => Reaches(frame, least)) && (diffused is null || Reaches(diffused, 1)))
            return;
        Cli.Warn("oled", $"{ImageFile.Describe(path)} comes out blank: {Cause(frames, playback.Size, inverted)}.");
    }

    private static string Cause(IEnumerable<Sprite> frames, Size size, bool inverted)
    {
        if (!frames.Any(HasOpaquePixel))
            return "every pixel is transparent. Export it again, with its shapes or layers visible";
        string remedy = inverted ? "Leave out --invert" : "Try --invert";
        if (!frames.Any(frame => Reaches(frame, 1)))
            return $"every pixel is {(inverted ? "white" : "black")} or transparent. {remedy}";
        return $"at {size} it is too {(inverted ? "light" : "dark")}, or its lines are too thin. {remedy}, or try another --dither";
    }

    private static bool Reaches(Sprite sprite, int light) => Any(sprite, (x, y) => sprite[x, y] >= light);

    private static bool HasOpaquePixel(Sprite sprite) => Any(sprite, (x, y) => sprite.GetAlpha(x, y) > 0);

    private static bool Any(Sprite sprite, Func<int, int, bool> test) =>
        Enumerable.Range(0, sprite.Width * sprite.Height).Any(at => test(at % sprite.Width, at / sprite.Width));
}
