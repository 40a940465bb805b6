namespace Toolkit.Widgets;

/// <summary>Shares a table's width among its columns.</summary>
internal sealed class TableLayout(int count, string[]? header, List<string[]> rows)
{
    private const int LeastGap = 3;

    /// <summary>Past this many cells, measuring them all after each edit costs more than a whole repaint.</summary>
    private const int MostCellsToCompare = 256;

    private readonly Column[] _columns = new Column[count];
    private readonly Column[] _before = new Column[count];
    private readonly Dictionary<Font, int[]> _natural = [];
    private readonly HashSet<Font> _measured = [];
    private (Font? Font, int Width) _arrangedFor;

    /// <summary>The font of the last arrangement.</summary>
    public Font Font { get; private set; } = Font.Tiny;

    public Column this[int index] => _columns[index];

    /// <summary>Call when the cells have changed.</summary>
    public void Forget()
    {
        _measured.Clear();
        _arrangedFor = default;
    }

    /// <summary>Call when a cell has changed. False when every column stays where it was.</summary>
    public bool Changes()
    {
        (Font? font, int width) = _arrangedFor;
        Font before = Font;
        Forget();
        if (font is null || rows.Count * count > MostCellsToCompare)
            return true;
        _columns.CopyTo(_before, 0);
        Arrange(font, width);
        return before != Font || !_columns.AsSpan().SequenceEqual(_before);
    }

    /// <summary>The largest font, from the given one down, in which no cell is shortened; or else the tiny one.</summary>
    public Font FontFor(Font font, int width)
    {
        for (Font? tried = font; tried is not null; tried = tried.Smaller)
        {
            if (NaturalWidth(tried) <= width)
                return tried;
        }
        return font.LineHeight > font.Smallest.LineHeight ? font.Smallest : font;
    }

    public int NaturalWidth(Font font)
    {
        int total = (count - 1) * LeastGap;
        foreach (int width in Widths(font))
            total += width;
        return total;
    }

    public void Arrange(Font font, int width)
    {
        if (_arrangedFor == (font, width))
            return;
        _arrangedFor = (font, width);
        Font = FontFor(font, width);
        int[] natural = Widths(Font);
        for (int i = 0; i < count; i++)
            _columns[i] = new Column(0, natural[i], IsNumeric(i));

        int spare = width - NaturalWidth(Font);
        spare = Narrow(spare, numeric: false, least: 2 * Font.LineHeight);
        spare = Narrow(spare, numeric: false, least: Font.LineHeight);
        spare = Narrow(spare, numeric: true, least: 0);
        Narrow(spare, numeric: false, least: 0);

        // Spare room widens the gaps alike, so the table spans its width.
        int left = 0;
        for (int i = 0; i < count; i++)
        {
            int share = count == 1 ? 0 : (int)((long)Math.Max(0, spare) * i / (count - 1));
            _columns[i] = _columns[i] with { Left = left + share };
            left += _columns[i].Width + LeastGap;
        }
        if (count == 1)
            _columns[0] = _columns[0] with { Width = width };
    }

    /// <summary>Takes pixels from the widest columns of a kind until there is no lack, and returns the room then spare.</summary>
    private int Narrow(int spare, bool numeric, int least)
    {
        for (; spare < 0; spare++)
        {
            int widest = -1;
            for (int i = 0; i < count; i++)
            {
                if (_columns[i].IsNumeric == numeric && _columns[i].Width > (widest < 0 ? least : _columns[widest].Width))
                    widest = i;
            }
            if (widest < 0)
                break;
            _columns[widest] = _columns[widest] with { Width = _columns[widest].Width - 1 };
        }
        return spare;
    }

    /// <summary>Whether most of a column's filled cells start as numbers do.</summary>
    private bool IsNumeric(int column)
    {
        int balance = 0;
        foreach (string[] row in rows)
        {
            if (row[column].AsSpan().TrimStart("+-−.$€£ ") is [char first, ..])
                balance += char.IsAsciiDigit(first) ? 1 : -1;
        }
        return balance > 0;
    }

    private int[] Widths(Font font)
    {
        if (!_natural.TryGetValue(font, out int[]? widths))
            _natural[font] = widths = new int[count];
        if (!_measured.Add(font))
            return widths;
        for (int i = 0; i < count; i++)
        {
            widths[i] = font.Measure(RowText.Clipped(header?[i])).Width;
            foreach (string[] row in rows)
                widths[i] = Math.Max(widths[i], font.Measure(RowText.Clipped(row[i])).Width);
        }
        return widths;
    }

    internal readonly record struct Column(int Left, int Width, bool IsNumeric);
}
