using System.Globalization;
using System.Text;

namespace Toolkit.Widgets;

/// <summary>Sets a reading, and a small unit after it, in the largest embedded font that fits. It is never cut.</summary>
internal static class BigText
{
    public static Size Measure(ReadOnlySpan<char> text, ReadOnlySpan<char> unit, Font font) =>
        new(
            font.Measure(text).Width - 2 * PointTrim(text, font) + (unit.IsEmpty ? 0 : 1 + UnitFont(font).Measure(unit).Width),
            Math.Min(font.LineHeight, font.CapHeight + 3)
        );

    /// <summary>Chooses the font and the position.</summary>
    /// <param name="box">The room.</param>
    /// <param name="text">The reading.</param>
    /// <param name="unit">What follows it.</param>
    /// <param name="font">The widget's font, whose family it keeps to.</param>
    /// <param name="grows">Whether it may be set larger than that font.</param>
    /// <param name="align">Where it sits across the box.</param>
    public static Placement Place(Rect box, ReadOnlySpan<char> text, ReadOnlySpan<char> unit, Font font, bool grows, Alignment align)
    {
        if (grows)
            font = font.IsSans ? LargestSans(box.Size, text, unit) : TallestIn(box.Height);
        if (Choose(box.Size, text, unit, font, out int width) is not { } chosen)
            return new Placement(null, box, align, 0);
        return new Placement(chosen, box, align, width);
    }

    public static void Draw(Canvas canvas, Rect box, ReadOnlySpan<char> text, ReadOnlySpan<char> unit, Font font, bool grows, Alignment align, byte gray) =>
        Draw(canvas, Place(box, text, unit, font, grows, align), text, unit, gray);

    public static void Draw(Canvas canvas, in Placement placement, ReadOnlySpan<char> text, ReadOnlySpan<char> unit, byte gray)
    {
        using CanvasScope saved = canvas.Save();
        canvas.Clip(placement.Bounds);
        if (canvas.ClipBounds.IsEmpty)
            return;
        if (placement.Font is not { } font)
        {
            DrawOverflow(canvas, placement.Box, placement.Align, gray);
            return;
        }
        int x = placement.X;
        int baseline = placement.Baseline;
        int top = baseline - font.Ascent;
        int trim = PointTrim(text, font);
        int point = trim > 0 ? text.IndexOfAny('.', ',') : text.Length;
        canvas.DrawText(text[..point], x, top, font, gray);
        if (trim > 0)
        {
            canvas.DrawText(text.Slice(point, 1), x + point * font.CellWidth - trim, top, font, gray);
            canvas.DrawText(text[(point + 1)..], x + (point + 1) * font.CellWidth - 2 * trim, top, font, gray);
        }
        if (!unit.IsEmpty)
            canvas.DrawText(unit, x + font.Measure(text).Width - 2 * trim + 1, baseline - UnitFont(font).Ascent, UnitFont(font), gray);
    }

    /// <summary>An alignment as seen from the left edge.</summary>
    public static Alignment Across(Alignment align, bool rightToLeft) =>
        (align, rightToLeft) switch
        {
            (Alignment.Start or Alignment.Stretch, true) => Alignment.End,
            (Alignment.End, true) => Alignment.Start,
            _ => align,
        };

    /// <summary>A number as text in the given buffer: dashes when it is not finite, and an exponent when it is too long.</summary>
    public static ReadOnlySpan<char> Format(double value, ReadOnlySpan<char> format, Span<char> buffer)
    {
        if (!double.IsFinite(value))
            return "--";
        if (!value.TryFormat(buffer, out int length, format, provider: null))
            value.TryFormat(buffer, out length, "0.#E0", provider: null);

        // A small negative value rounds to "-0".
        ReadOnlySpan<char> text = buffer[..length];
        if (!double.IsNegative(value) || text.ContainsAnyInRange('1', '9'))
            return text;
        string minus = NumberFormatInfo.CurrentInfo.NegativeSign;
        return text.StartsWith(minus) ? text[minus.Length..] : text;
    }

    public static string CheckedFormat(string format)
    {
        ArgumentNullException.ThrowIfNull(format);
        try
        {
            0.0.TryFormat(stackalloc char[32], out _, format, provider: null);
            return format;
        }
        catch (FormatException error)
        {
            throw new ArgumentException($"'{format}' is not a number format. Use one such as \"0\" or \"0.0\".", nameof(format), error);
        }
    }

    /// <summary>The largest font, from the preferred one down, in which the whole reading fits. Null when there is none.</summary>
    private static Font? Choose(Size room, ReadOnlySpan<char> text, ReadOnlySpan<char> unit, Font preferred, out int width)
    {
        width = 0;
        for (Font? font = preferred; font is not null; font = font.Smaller)
        {
            // A glyph's last column is blank.
            width = Measure(text, unit, font).Width;
            if (width <= room.Width + 1 && font.CapHeight <= room.Height)
                return font;
        }
        return null;
    }

    /// <summary>Goes by the height alone, so that a font which cannot fit is never loaded.</summary>
    private static Font TallestIn(int height) =>
        height switch
        {
            >= 21 => Font.Clock,
            >= 14 => Font.Large,
            >= 12 => Font.Bold,
            >= 9 => Font.Normal,
            _ => Font.Tiny,
        };

    /// <summary>Numerals scale evenly, so the size that fills the width follows from one measurement.</summary>
    private static Font LargestSans(Size room, ReadOnlySpan<char> text, ReadOnlySpan<char> unit)
    {
        const int Sample = 32;

        // The margin keeps it clear of its neighbours, and holds the tail of a comma.
        int margin = text.Contains(',') ? room.Height / 4 : Math.Max(2, room.Height / 9);
        int height = Math.Min(room.Height - margin, NumeralFamily.Tallest);
        if (height < NumeralFamily.Shortest)
        {
            return room.Height switch
            {
                >= 12 => Font.SansLargeBold,
                >= 9 => Font.Sans,
                _ => Font.SansSmall,
            };
        }
        int width = room.Width - (unit.IsEmpty ? 0 : 1 + SansUnitFont(height).Measure(unit).Width);
        int fitting = (int)((long)width * Sample / Math.Max(1, Font.Numerals(Sample).Measure(text).Width));
        return Font.Numerals(Math.Clamp(fitting, NumeralFamily.Shortest, height));
    }

    /// <summary>Three dots, which cannot be read as a number as part of one could.</summary>
    private static void DrawOverflow(Canvas canvas, Rect box, Alignment align, byte gray)
    {
        int dot = box.Width >= 14 && box.Height >= 9 ? 2 : 1;
        int left = box.X + align.Lead(Math.Max(0, box.Width - 5 * dot));
        for (int i = 0; i < 3; i++)
            canvas.FillRect(new Rect(left + 2 * i * dot, box.Y + (box.Height - dot) / 2, dot, dot).Intersect(box), gray);
    }

    /// <summary>What to take from each side of a decimal point, whose full cell would split a large number in two.</summary>
    private static int PointTrim(ReadOnlySpan<char> text, Font font) => font.LineHeight >= 20 && text.ContainsAny('.', ',') ? font.CellWidth / 4 : 0;

    private static Font UnitFont(Font font)
    {
        if (font.IsSans)
            return SansUnitFont(font.CapHeight);
        return font.LineHeight >= 20 ? Font.Normal : Font.Tiny;
    }

    private static Font SansUnitFont(int digitHeight) =>
        digitHeight switch
        {
            >= 30 => Font.SansLargeBold,
            >= 13 => Font.Sans,
            _ => Font.SansSmall,
        };

    /// <summary>A reading's place in its box. It has no font when it does not fit.</summary>
    public readonly struct Placement
    {
        public readonly Font? Font;
        public readonly Rect Box;
        public readonly Alignment Align;
        public readonly int X;
        public readonly int Baseline;

        /// <summary>Holds all of its ink.</summary>
        public readonly Rect Bounds;

        /// <summary>How far ink may reach past a glyph's own room. That of a fixed-width font does not.</summary>
        private readonly int _overhang;

        public Placement(Font? font, Rect box, Alignment align, int width)
        {
            Font = font;
            Box = Bounds = box;
            Align = align;
            if (font is null)
                return;
            X = box.X + align.Lead(Math.Max(0, box.Width - width));
            Baseline = box.Y + (box.Height + font.CapHeight) / 2;
            _overhang = font.CellWidth > 0 ? 0 : 1 + font.LineHeight / 8;
            Bounds = new Rect(X, Baseline - font.Ascent, width, font.LineHeight + UnitFont(font).Descent).Inset(-_overhang);
        }

        /// <summary>The part that differs between two readings that both have this place.</summary>
        public Rect Difference(ReadOnlySpan<char> before, ReadOnlySpan<char> after, bool hasUnit)
        {
            ReadOnlySpan<char> same = after[..after.CommonPrefixLength(before)];
            if (Font is not { } font || !Ascii.IsValid(same))
                return Bounds;
            int left = Bounds.X + Math.Max(0, font.Measure(same).Width - 2 * PointTrim(same, font) - _overhang);
            if (hasUnit || !font.IsCells(before) || !font.IsCells(after))
                return Rect.FromEdges(left, Bounds.Y, Bounds.Right, Bounds.Bottom);

            // Digits fill only two thirds of their line.
            Rect ink = InkRows(before[same.Length..], font).Union(InkRows(after[same.Length..], font));
            return Rect.FromEdges(left, Baseline + ink.Y, Bounds.Right, Baseline + ink.Bottom);
        }

        public bool IsSameAs(in Placement other) => Font == other.Font && Bounds == other.Bounds;

        /// <summary>From the baseline, with a spare row each side for a smooth glyph's edge.</summary>
        private static Rect InkRows(ReadOnlySpan<char> text, Font font)
        {
            Rect rows = default;
            foreach (char character in text)
            {
                Glyph glyph = font.GetGlyph(character, smooth: false);
                rows = rows.Union(new Rect(0, glyph.Top - 1, 1, glyph.Mask.Height + 2));
            }
            return rows;
        }
    }
}
