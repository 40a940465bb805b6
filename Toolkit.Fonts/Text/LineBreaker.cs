namespace Toolkit.Fonts;

/// <summary>Splits text at line breaks, and wraps it after spaces, hyphens and CJK characters. A word that is too long breaks anywhere.</summary>
internal ref struct LineBreaker(Font font, ReadOnlySpan<char> text, int wrapWidth)
{
    private ReadOnlySpan<char> _rest = text;

    public ReadOnlySpan<char> Line { get; private set; }

    public int Width { get; private set; }

    /// <summary>Whether another line follows. Empty text has one line.</summary>
    public bool HasMore { get; private set; } = true;

    public bool MoveNext()
    {
        if (!HasMore)
            return false;
        var reader = new GlyphReader(font, _rest);
        int breakAt = 0,
            breakWidth = 0,
            previous = 0,
            width = 0;
        for (; reader.MoveNext(); previous = reader.CodePoint, width = reader.Pen)
        {
            if (_rest[reader.Start] == '\n')
                return Emit(reader.Start, width, reader.End);
            bool space = reader.CodePoint == ' ',
                advances = reader.Pen > width;
            if (previous != ' ' && advances && (space || previous == '-' || IsIdeograph(previous) || IsIdeograph(reader.CodePoint)))
            {
                (breakAt, breakWidth) = (reader.Start, width);
            }
            if (reader.Pen <= wrapWidth || width == 0 || space || !advances)
                continue;
            if (breakAt == 0)
                (breakAt, breakWidth) = (reader.Start, width);
            return Emit(breakAt, breakWidth, _rest.Length - _rest[breakAt..].TrimStart(" \t").Length);
        }
        Emit(_rest.Length, width, _rest.Length);
        HasMore = false;
        return true;
    }

    private static bool IsIdeograph(int code) => code is >= 0x3040 and <= 0x9FFF or >= 0xF900 and <= 0xFAFF or >= 0x20000 and <= 0x3FFFF;

    private bool Emit(int length, int width, int next)
    {
        Line = _rest[..length];
        Width = width;
        if (width > wrapWidth && Line.EndsWith(' '))
        {
            // Spaces may hang past the edge without making the line too wide.
            Line = Line.TrimEnd(' ');
            Width = font.Measure(Line).Width;
        }
        _rest = _rest[next..];
        return true;
    }
}
