using System.Runtime.CompilerServices;
using Toolkit.Devices.Chips;

namespace Toolkit.Devices;

/// <summary>How the write pointer moves after each byte.</summary>
internal enum Stepping
{
    /// <summary>Along a page.</summary>
    Page,

    /// <summary>Down a column of pages (SH1107).</summary>
    Column,

    /// <summary>Row by row through a window.</summary>
    Window,
}

/// <summary>What the controller's address registers hold, so that a command which would change nothing can be left out. -1 is unknown.</summary>
internal struct AddressState(Stepping stepping)
{
    public readonly Stepping Stepping = stepping;
    public int Column = -1;
    public int Row = -1;
    public int Left = -1;
    public int Right = -1;
    public int Top = -1;
    public int Bottom = -1;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void MoveTo(Script script, int column, int page)
    {
        // Which commands are needed follows the picture, so they are gathered with no branch, from the last to the first.
        int changed = column ^ Column | Column >> 31;
        uint opcodes = 0;
        int count = 0;
        Prepend((uint)changed > 0x0F, OneBitCommands.ColumnHigh | column >> 4);
        Prepend((changed & 0x0F) != 0, OneBitCommands.ColumnLow | column & 0x0F);
        Prepend(page != Row, OneBitCommands.Page | page);
        if (count > 0)
            script.Commands(opcodes, count);
        (Column, Row) = (column, page);

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        void Prepend(bool needed, int opcode)
        {
            int bytes = needed ? 1 : 0;
            opcodes = opcodes << 8 * bytes | (uint)(opcode & -bytes);
            count += bytes;
        }
    }

    /// <summary>
    /// Notes bytes written in page or column stepping. Where the pointer goes after the last cell is not documented for most chips.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Step(Chip chip, int count)
    {
        if (Stepping == Stepping.Page)
            Column = Column + count < chip.Columns ? Column + count : -1;
        else
            Row = Row + count < chip.Rows ? Row + count : -1;
    }

    /// <summary>Prepares for whole rows of a rectangle, in RAM bytes with the ends included, and notes that they are written.</summary>
    /// <param name="script">Gets the commands.</param>
    /// <param name="chip">The controller.</param>
    /// <param name="left">The first byte.</param>
    /// <param name="right">The last byte.</param>
    /// <param name="top">The first row.</param>
    /// <param name="bottom">The last row.</param>
    /// <param name="open">Leaves the window open below, so that a rectangle straight underneath needs no row command.</param>
    public void OpenWindow(Script script, Chip chip, int left, int right, int top, int bottom, bool open)
    {
        (byte columns, byte rows) = chip.Windows!.Value;
        if (left != Left || right != Right)
        {
            script.RangeCommand(columns, left >> (chip.ColumnBytes - 1), right >> (chip.ColumnBytes - 1));
            (Left, Right) = (left, right);
        }
        if (top != Row || bottom > Bottom)
        {
            (Top, Bottom) = (top, open ? chip.Rows - 1 : bottom);
            script.RangeCommand(rows, Top, Bottom);
        }
        Row = bottom == Bottom ? Top : bottom + 1;
        if (chip.WriteRam is { } prefix)
            script.Command(prefix);
    }
}
