namespace Toolkit.Devices;

/// <summary>Where a modelled chip writes its next byte. A column is one byte, and a row is a row of bytes.</summary>
internal sealed class RamPointer(int columns, int rows, RamPointer.Motion atReset)
{
    private int _left;
    private int _right;
    private int _top;
    private int _bottom;

    public enum Motion
    {
        /// <summary>Where it goes after the last column is not documented, so it runs off the end.</summary>
        AlongPage,
        RoundPage,
        RoundColumn,
        AcrossWindow,
        DownWindow,
    }

    public Motion Moves { get; set; }

    public int Column { get; set; }

    public int Row { get; set; }

    public bool IsPastEnd => Column >= columns;

    public void Reset()
    {
        Moves = atReset;
        SetColumns(0, columns - 1);
        SetRows(0, rows - 1);
    }

    public void SetColumns(int first, int last)
    {
        Column = _left = first % columns;
        _right = last % columns;
    }

    public void SetRows(int first, int last)
    {
        Row = _top = first % rows;
        _bottom = last % rows;
    }

    public void Step()
    {
        switch (Moves)
        {
            case Motion.AlongPage:
                Column++;
                break;
            case Motion.RoundPage:
                Column = (Column + 1) % columns;
                break;
            case Motion.RoundColumn:
                Row = (Row + 1) % rows;
                break;
            case Motion.AcrossWindow:
                if (NextColumnWraps())
                    NextRowWraps();
                break;
            case Motion.DownWindow:
                if (NextRowWraps())
                    NextColumnWraps();
                break;
        }
    }

    private bool NextColumnWraps()
    {
        bool wraps = Column == _right;
        Column = wraps ? _left : (Column + 1) % columns;
        return wraps;
    }

    private bool NextRowWraps()
    {
        bool wraps = Row == _bottom;
        Row = wraps ? _top : (Row + 1) % rows;
        return wraps;
    }
}
