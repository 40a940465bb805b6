namespace Toolkit.Markup;

/// <summary>A stretch of a style sheet, which can say where it is.</summary>
internal readonly record struct Piece(string Sheet, FilePosition Origin, int Start, int End)
{
    public string Text => Sheet[Start..End];

    public int Length => End - Start;

    public FilePosition Position => Origin.After(Sheet.AsSpan(0, Start));

    public char this[int index] => Sheet[Start + index];

    public Piece Slice(int start, int length) => this with { Start = Start + start, End = Start + start + length };

    public Piece Trim()
    {
        ReadOnlySpan<char> text = Sheet.AsSpan(Start, Length);
        return Slice(text.Length - text.TrimStart().Length, text.Trim().Length);
    }

    /// <summary>The first of some characters that is outside quotes, or -1.</summary>
    public int Find(string wanted)
    {
        char? quote = null;
        for (int i = 0; i < Length; i++)
        {
            char c = this[i];
            if (quote is null && wanted.Contains(c, StringComparison.Ordinal))
                return i;
            if (quote is null && c is '"' or '\'')
                quote = c;
            else if (c == quote || c == '\n')
                quote = null;
        }
        return -1;
    }

    public IEnumerable<Piece> Split(string separators)
    {
        Piece rest = this;
        for (; rest.Find(separators) is >= 0 and int at; rest = rest[(at + 1)..])
            yield return rest[..at].Trim();
        yield return rest.Trim();
    }

    public MarkupException Error(string message) => new(Position, message);
}
