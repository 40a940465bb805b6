namespace Toolkit.Fonts;

/// <summary>Splits text at its line breaks, and wraps it. A word that is too long for a line breaks between any two clusters.</summary>
/// <param name="text">The text.</param>
/// <param name="room">The width of a line.</param>
/// <param name="wrap">Whether to wrap. If not, the last line ends as soon as it is too wide.</param>
/// <param name="tabStop">The distance between tab stops, or 0 to take a tab for a space.</param>
internal struct LineBreaker(ShapedText text, int room, bool wrap, int tabStop = 0)
{
    private const char SoftHyphen = '\u00AD';

    /// <summary>Keeps a sum of widths inside an int.</summary>
    private const int Widest = 1 << 29;

    private int _next;

    public TextLine Line { get; private set; }

    /// <summary>Whether another line follows. Empty text has one line.</summary>
    public bool HasMore { get; private set; } = true;

    public bool MoveNext()
    {
        if (!HasMore)
            return false;
        int first = _next;
        int width = 0;
        int at = first;
        for (; text.Has(at); at++)
        {
            ref Cluster cluster = ref text[at];
            if (cluster.FirstChar == '\n')
                break;
            if (cluster.FirstChar == '\t')
                cluster.Advance = TabWidth(cluster, width);
            int advance = cluster.Advance;
            if (width + advance > room && advance > 0 && !cluster.IsSpace)
            {
                if (wrap && width > 0)
                    return Wrap(first, at);
                if (!wrap && cluster.Start > text.LastLineFeed)
                {
                    Line = new TextLine(first, at + 1, width + advance);
                    HasMore = false;
                    return true;
                }
            }
            width = Math.Min(width + advance, Widest);
        }

        // Spaces may hang past the edge without making the line too wide.
        Line = width > room ? Trimmed(first, at) : new TextLine(first, at, width);
        HasMore = text.Has(at);
        _next = at + 1;
        return true;
    }

    /// <summary>The current line, cut so that it fits with an ellipsis.</summary>
    public readonly TextLine Shortened()
    {
        int end = Fitting(room - TailWidth('…'));
        return Trimmed(Line.First, OutsideNumber(Line.First, end), '…');
    }

    /// <summary>Whether the edge, or the end of the last line shown, falls inside a number.</summary>
    public readonly bool CutsNumber(bool isLastShown)
    {
        int end = Fitting(room);
        return (end < Line.End || isLastShown) && OutsideNumber(Line.First, end) < end;
    }

    private readonly int TabWidth(in Cluster tab, int x) =>
        tabStop > 0 ? tabStop - x % tabStop : text.RunOf(tab).Font.GetGlyph(' ', smooth: false).Advance;

    /// <summary>Ends the line at the last break before the cluster that overflows.</summary>
    private bool Wrap(int first, int overflowing)
    {
        int firstLetter = first;
        while (text[firstLetter].IsSpace)
            firstLetter++;
        for (_next = overflowing; _next > firstLetter; _next--)
        {
            if (!text.CanBreakBefore(_next))
                continue;
            Line = Trimmed(first, _next, text[_next - 1].FirstChar == SoftHyphen ? '-' : '\0');
            if (Line.Width <= room || Line.Tail == '\0')
                return true;
        }

        // No break is allowed, so force one, though not inside a number or after a Thai vowel that belongs to what follows.
        _next = OutsideNumber(first, overflowing);
        if (_next > first && UnicodeTables.Info(text[_next - 1].FirstChar).Is(CharTraits.LeadingVowel))
            _next--;
        if (_next <= firstLetter)
            _next = overflowing;
        Line = Trimmed(first, _next);
        return true;
    }

    private readonly int Fitting(int width)
    {
        int end = Line.First;
        while (end < Line.End && (width -= text[end].Advance) >= 0)
            end++;
        return end;
    }

    private readonly int OutsideNumber(int first, int end)
    {
        int start = text.StartOf(first);
        int cut = start + Numbers.SafeCut(text.Text[start..], text.StartOf(end) - start);
        while (end > first && text.StartOf(end) > cut)
            end--;
        return end;
    }

    private readonly TextLine Trimmed(int first, int end, char tail = '\0')
    {
        while (end > first && text[end - 1].IsSpace)
            end--;
        int width = tail == '\0' ? 0 : TailWidth(tail);
        foreach (ref readonly Cluster cluster in text.Clusters[first..end])
            width = Math.Min(width + cluster.Advance, Widest);
        return new TextLine(first, end, width, tail);
    }

    private readonly int TailWidth(char tail) => text.Font.GetGlyph(tail, smooth: false).Advance;
}
