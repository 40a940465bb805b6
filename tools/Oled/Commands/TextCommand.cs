using System.Text;
using Toolkit.Fonts;

namespace Oled;

internal static class TextCommand
{
    /// <summary>Room at each side for pixel shifting.</summary>
    public const int Margin = 2;

    private const int DefaultOutlineSize = 12;

    public static Command Create()
    {
        var text = new Argument<string>("TEXT")
        {
            Description = "The text. It wraps, and line breaks start new lines. - shows standard input as a log, each line as it comes.",
        };
        Option<string> file = PanelOptions.Text("--font", "FILE", "A BDF, PCF, PSF, TTF, OTF or OTB font. A bitmap font is drawn at its own size.");
        Option<string> size = PanelOptions.Text("--size", "PX", "The size of an outline font, or the tallest built-in font to use.");
        return Playback.Attach(new Command("text", "Shows text.") { text, file, size }, (result, playback) =>
        {
            string words = result.GetRequiredValue(text);
            int? pixels = PanelOptions.Number(result, size, 4, 256);
            Font? own = result.GetValue(file) is { } path ? Font.Load(path, pixels ?? DefaultOutlineSize) : null;
            if (words == "-")
                return new PipedLog(playback, own is null ? BuiltIn(pixels ?? Font.Normal.LineHeight) : Backed(own)).RunAsync();
            return ShowStill(playback, words, ChooseFont(own, pixels, words, playback.Size));
        });
    }

    private static Task<int> ShowStill(Playback playback, string words, Font font)
    {
        // Leave the margins wherever the text still fits with them.
        var box = new Rect(playback.Size);
        int narrow = box.Width - 2 * Margin;
        if (font.Measure(words, box.Size with { Width = narrow }).Height == font.Measure(words, box.Size).Height)
            box = box with { X = Margin, Width = narrow };
        var options = new TextOptions
        {
            Wrap = true,
            Horizontal = Alignment.Center,
            Vertical = Alignment.Center,
        };
        return playback.ShowStillAsync(canvas => canvas.DrawText(words, box, font, options: options));
    }

    private static Font ChooseFont(Font? own, int? pixels, string words, Size room)
    {
        // A fallback can change the height of the line, so it is added only where it is needed.
        if (own is not null)
            return words.EnumerateRunes().Distinct().All(letter => Rune.IsControl(letter) || own.Contains(letter.Value)) ? own : Backed(own);
        if (pixels is { } tallest)
            return BuiltIn(tallest);
        return Font.Normal.Measure(words, room).Height <= room.Height ? Font.Normal : Font.Tiny;
    }

    private static Font Backed(Font own) => own.WithFallback(BuiltIn(own.LineHeight));

    private static Font BuiltIn(int pixels) =>
        pixels switch
        {
            >= 32 => Font.Clock,
            >= 20 => Font.Large,
            >= 13 => Font.Bold,
            >= 10 => Font.Normal,
            _ => Font.Tiny,
        };
}
