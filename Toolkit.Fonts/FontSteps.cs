using Toolkit.Core;

namespace Toolkit.Fonts;

/// <summary>Steps down through smaller fonts, for text that must fit.</summary>
internal static class FontSteps
{
    extension(Font font)
    {
        /// <summary>The next smaller or narrower font, or null.</summary>
        public Font? Smaller =>
            font.LineHeight switch
            {
                > 20 => Font.Large,
                > 13 => Font.Bold,
                > 10 => Font.Normal,
                > 7 => Font.Tiny,
                _ when font.CellWidth > 0 => EmbeddedFonts.Narrow.Value,
                _ => font == EmbeddedFonts.Narrow.Value ? EmbeddedFonts.Tight.Value : null,
            };

        /// <summary>The largest font, from this one down, in which the text is no wider than a width; or else the smallest.</summary>
        public Font Fit(ReadOnlySpan<char> text, int width) => font.Fit(text, new Size(width, int.MaxValue));

        /// <summary>The largest font, from this one down, in which the text fits a box; or else the smallest.</summary>
        public Font Fit(ReadOnlySpan<char> text, Size room)
        {
            Font chosen = font;
            while (chosen.Measure(text) is var size && (size.Width > room.Width || size.Height > room.Height) && chosen.Smaller is { } smaller)
                chosen = smaller;
            return chosen;
        }
    }
}
