using System.Buffers;

namespace Toolkit.Widgets;

/// <summary>Sets the name and the value of a row, as controls and lists do. While the row has the focus, what does not fit scrolls.</summary>
internal struct RowText()
{
    /// <summary>The room between a name and its value.</summary>
    public const int Spacing = 3;

    private const int Longest = 256;

    private static readonly SearchValues<char> NumberParts = SearchValues.Create("0123456789.,:-+E°% ");

    private Marquee _marquee = new();
    private long? _now;

    /// <summary>The time until something that was drawn since <see cref="Begin"/> moves.</summary>
    public TimeSpan? NextMove { get; private set; }

    /// <summary>More than any panel shows, and quick to measure.</summary>
    public static ReadOnlySpan<char> Clipped(ReadOnlySpan<char> text) =>
        text.Length <= Longest ? text : text[..(char.IsHighSurrogate(text[Longest - 1]) ? Longest - 1 : Longest)];

    /// <summary>The room for a value beside a name. A long one gets a smaller font, and only a number may crowd the name out.</summary>
    public static int ValueWidth(ReadOnlySpan<char> name, ReadOnlySpan<char> value, Font font, int room)
    {
        int natural = font.Measure(value).Width;
        if (natural <= room / 2)
            return natural;
        int share = name.IsEmpty ? room : Math.Max(room * 2 / 3, room - font.Measure(Clipped(name)).Width - Spacing);
        int fitted = font.Fit(value, share).Measure(value).Width;
        return Math.Min(fitted, IsNumber(value) ? room : share);
    }

    /// <summary>The width of a value in the smallest font that has its characters.</summary>
    public static int LeastWidth(ReadOnlySpan<char> value, Font font) => font.Fit(value, 0).Measure(value).Width;

    public static bool IsNumber(ReadOnlySpan<char> text) => !text.ContainsAnyExcept(NumberParts);

    /// <summary>A box of a row, at the other end when the row reads from the right.</summary>
    public static Rect Mirrored(Rect box, Widget row) => row.RightToLeft ? box with { X = row.ContentSize.Width - box.Right } : box;

    /// <summary>Goes back to the start of the text.</summary>
    public void Restart(Widget row) => _marquee.Restart(row.Screen?.Time.UnscaledTicks ?? 0);

    public void Begin(Widget row, bool scrolls)
    {
        _now = scrolls ? row.Screen?.Time.UnscaledTicks : null;
        NextMove = null;
    }

    public void DrawName(Canvas canvas, Widget row, ReadOnlySpan<char> text, Rect box, Alignment align = Alignment.Start) =>
        Draw(canvas, row, text, box, row.Font, row.Foreground, align);

    public void DrawValue(Canvas canvas, Widget row, ReadOnlySpan<char> text, Rect box, byte gray)
    {
        Font font = row.Font.Fit(text, box.Width);
        if (font.Measure(text).Width > box.Width)
            font = row.Font;
        Draw(canvas, row, text, box.Offset(0, row.Font.Ascent - font.Ascent), font, gray, Alignment.End);
    }

    private void Draw(Canvas canvas, Widget row, ReadOnlySpan<char> text, Rect box, Font font, byte gray, Alignment align)
    {
        // A stub of one letter says nothing.
        text = Clipped(text);
        bool cut = font.Measure(text).Width > box.Width;
        if (cut && box.Width < font.LineHeight && align != Alignment.End)
            return;

        // Part of a scrolling number would read as another number.
        if (cut && _now is { } now && !IsNumber(text) && !text.Contains('\n'))
        {
            TimeSpan wait = _marquee.Draw(canvas, text, box, font, gray, now, row.RightToLeft);
            NextMove = NextMove < wait ? NextMove : wait;
            return;
        }
        canvas.DrawText(text, box, font, gray, new TextOptions { Horizontal = align, RightToLeft = row.RightToLeft });
    }
}
