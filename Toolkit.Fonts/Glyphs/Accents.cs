using Toolkit.Core;

namespace Toolkit.Fonts;

/// <summary>Builds an accented letter from its base, inside the font's line: a capital is shortened to make room.</summary>
internal readonly struct Accents(int ascent, int descent)
{
    private const int Acute = 0x0301;
    private const int Tilde = 0x0303;
    private const int Macron = 0x0304;
    private const int Caron = 0x030C;
    private const int TurnedComma = 0x0312;
    private const int Horn = 0x031B;
    private const int Cedilla = 0x0327;

    /// <summary>An accent's pixels grow with the font, one step for each 8 pixels of ascent.</summary>
    private int Scale => Math.Max(1, ascent / 8);

    private Mask Tick => Glyph.Art("# #").Enlarge(Scale);

    /// <summary>The letter that a character is made from, or null when it is not a letter with accents that can be drawn here.</summary>
    public Glyph? Compose(int code, Func<int, Glyph?> render)
    {
        List<int> marks = [];
        while (UnicodeTables.Decompose(code, out DecompositionKind kind) is [char first, char mark] && kind == DecompositionKind.Canonical)
        {
            if (mark != Horn && Above(mark) is null && Below(mark) is null)
                return null;
            marks.Insert(0, mark);
            code = first;
        }
        if (marks.Count == 0 || render(code) is not { Mask.Height: > 0 } letter)
            return null;

        // Czech, Slovak, Greek and Latvian move an accent for which a letter leaves no room.
        if (marks is [Caron] && code is 'd' or 't' or 'l' or 'L')
            return WithTickAfter(letter);
        if (marks is [Acute] && code is >= 'Α' and <= 'Ω')
            return WithTickBefore(letter);
        if (marks is [Cedilla] && code == 'g')
            marks = [TurnedComma];

        // In the two rows that the smallest fonts can spare, a tilde would touch its letter and make another of it.
        if (ascent < 7 && marks is [Tilde])
            marks = [Macron];
        Mask[] above = Masks(marks, Above);
        if (above.Length > 0)
            letter = MakeRoom(code is 'i' or 'j' or 'і' ? WithoutDot(letter) : letter, above.Max(mask => mask.Height));
        List<Glyph> parts = [letter, .. PlaceAbove(letter, above)];
        foreach (Mask mask in Masks(marks, Below))
            parts.Add(PlaceBelow(letter, mask));
        if (marks.Contains(Horn))
            parts.Add(new Glyph(Tick, letter.Ink.Right, Math.Max(-ascent, letter.Top - Scale), 0));
        return Glyph.Merge([.. parts], letter.Advance);
    }

    private static string? Above(int mark) =>
        mark switch
        {
            0x0300 => "#. .#", // grave
            Acute => ".# #.",
            0x0302 => ".#. #.#", // circumflex
            0x0303 or 0x0342 => ".#.# #.#.", // tilde
            0x0304 => "###", // macron
            0x0306 => "#..# .##.", // breve
            0x0307 => "#", // dot
            0x0308 => "#.#", // diaeresis
            0x0309 or 0x0313 => "## .#", // hook, smooth breathing
            0x030A => ".#. #.# .#.", // ring
            0x030B => ".#..# #..#.", // double acute
            Caron => "#.# .#.",
            0x030F => "#..#. .#..#", // double grave
            0x0311 => ".##. #..#", // inverted breve
            TurnedComma => ".# ##",
            0x0314 => "## #.", // rough breathing
            _ => null,
        };

    private static string? Below(int mark) =>
        mark switch
        {
            0x0323 => "#", // dot
            0x0324 => "#.#", // diaeresis
            0x0326 => ".# #.", // comma
            Cedilla => ".# ##",
            0x0328 => "..#. ...#", // ogonek
            0x032D => ".#. #.#", // circumflex
            0x032E => "#..# .##.", // breve
            0x0330 => ".#.# #.#.", // tilde
            0x0331 => "###", // macron
            0x0345 => "# #", // iota
            _ => null,
        };

    private static Glyph Centred(Mask mask, Glyph letter, int top) => new(mask, letter.Left + (letter.Mask.Width - mask.Width + 1 >> 1), top, 0);

    private static Glyph WithoutDot(Glyph letter)
    {
        for (int y = 1; y < letter.Mask.Height; y++)
        {
            if (letter.Mask.Row(y).ContainsAnyExcept((byte)0))
                continue;
            Mask stem = letter.Mask.Crop(new Rect(0, y, letter.Mask.Width, letter.Mask.Height - y));
            return Glyph.Trimmed(stem, letter.Left, letter.Top + y, letter.Advance);
        }
        return letter;
    }

    /// <summary>The tick stands clear of whatever the letter has at its height.</summary>
    private Glyph WithTickAfter(Glyph letter)
    {
        int top = Math.Max(-ascent, letter.Top - Scale);
        int rows = Math.Clamp(top + 3 * Scale - letter.Top, 1, letter.Mask.Height);
        int left = letter.Left + letter.Mask.Crop(new Rect(0, 0, letter.Mask.Width, rows)).InkBounds().Right + Scale;
        return Glyph.Merge([letter, new Glyph(Tick, left, top, 0)], Math.Max(letter.Advance, left + 2 * Scale));
    }

    private Glyph WithTickBefore(Glyph letter) =>
        Glyph.Merge([new Glyph(Tick, 0, letter.Top, 0), letter.Moved(2 * Scale, 0)], letter.Advance + 2 * Scale);

    private Mask[] Masks(List<int> marks, Func<int, string?> art)
    {
        int scale = Scale;
        return [.. marks.Select(art).OfType<string>().Select(rows => Glyph.Art(rows).Enlarge(scale))];
    }

    private Glyph MakeRoom(Glyph letter, int accentHeight)
    {
        int lacking = accentHeight + Scale - (ascent + letter.Top);
        int shortest = (ascent < 7 ? 4 : 5) * Scale + letter.Ink.Bottom;
        return lacking > 0 ? letter.Squashed(Math.Max(shortest, letter.Mask.Height - lacking)) : letter;
    }

    /// <summary>A dot stands clear where there is room, and goes beside a tail that leaves none.</summary>
    private Glyph PlaceBelow(Glyph letter, Mask mask)
    {
        int bottom = letter.Ink.Bottom;
        if (bottom > 0 && bottom + mask.Height > descent)
            return new Glyph(mask, letter.Ink.Right, descent - mask.Height, 0);
        int gap = mask.Height == Scale && bottom + 2 * Scale <= descent ? Scale : 0;
        return Centred(mask, letter, bottom + gap);
    }

    /// <summary>Stacks the accents where they fit, flattened if need be. Otherwise they go side by side, as in Vietnamese type.</summary>
    private List<Glyph> PlaceAbove(Glyph letter, Mask[] masks)
    {
        int scale = Scale;
        Mask[] flat = [.. masks.Select(mask => mask.Sample(new Size(mask.Width, mask.Height / scale), (x, y) => y * scale * mask.Width + x))];
        return Stacked(letter, masks, gap: scale) ?? Stacked(letter, flat, gap: 1) ?? SideBySide(letter, masks);
    }

    private List<Glyph>? Stacked(Glyph letter, Mask[] masks, int gap)
    {
        List<Glyph> placed = [];
        int top = letter.Top;
        foreach (Mask mask in masks)
        {
            top -= mask.Height + gap;
            placed.Add(Centred(mask, letter, top));
        }
        return top >= -ascent ? placed : null;
    }

    private List<Glyph> SideBySide(Glyph letter, Mask[] masks)
    {
        List<Glyph> placed = [];
        int width = masks.Sum(mask => mask.Width);
        int gap = width < letter.Advance ? Scale : 0;
        int left = letter.Left + (letter.Mask.Width - width - gap * (masks.Length - 1) + 1 >> 1);
        foreach (Mask mask in masks)
        {
            int rise = mask.Height + (placed.Count + 1) * Scale;
            placed.Add(new Glyph(mask, left, Math.Max(-ascent, letter.Top - rise), 0));
            left += mask.Width + gap;
        }
        return placed;
    }
}
